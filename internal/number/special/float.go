package special

import (
	"math"

	"calc/internal/number/ball"
	"calc/internal/number/quick"
)

// These take floats inside the domain, and return an infinity on overflow.

// GammaFloat returns Γ(x). That of package math is off by some units, even at integers.
func GammaFloat(x float64) float64 {
	if math.Abs(x) < 200 {
		return throughBalls(QuickGamma, Gamma, x)
	}
	return math.Gamma(x)
}

// LnGammaFloat returns ln|Γ(x)|.
func LnGammaFloat(x float64) float64 {
	if x < 0x1p-1000 { // package math loses digits near the zeros on the left, and of subnormal numbers
		return throughBalls(QuickLnGamma, LnGamma, x)
	}
	logarithm, _ := math.Lgamma(x)
	return logarithm
}

// ZetaFloat returns ζ(x).
func ZetaFloat(x float64) float64 {
	if x < 0 && math.Mod(x, 2) == 0 {
		return 0
	}
	return throughBalls(QuickZeta, Zeta, x)
}

func throughBalls(fast func(quick.Ball) quick.Ball, fine function, x float64) float64 {
	if f, ok := fast(quick.FromFloat(x)).Float(); ok {
		return f
	}
	value := fine(ball.Calc{Prec: quick.Bits}, fromFloat(x))
	if !value.IsKnown() {
		return math.Inf(1)
	}
	return roughly(value)
}

// NormCDFFloat returns Φ(x).
func NormCDFFloat(x float64) float64 {
	const high = math.Sqrt2 / 2
	const low = high - 0x1.6a09e667f3bcdp-1 // what a float loses of it
	y := -x * high
	if y < 1 || y > 28 {
		return math.Erfc(y) / 2
	}
	// In the tail, rounding y would cost 2y² units.
	lost := math.FMA(-x, high, -y) - x*low
	return math.Erfc(y) * (0.5 - y*lost)
}

// NormInvFloat returns the x at which Φ(x) is p.
func NormInvFloat(p float64) float64 {
	switch {
	case p > 0.75:
		return -NormInvFloat(1 - p)
	case p >= 0.25:
		return math.Sqrt2 * math.Erfinv(2*p-1)
	}
	frac, exp := math.Frexp(p) // math.Log is wrong for subnormal numbers on some processors
	return tailQuantile(math.Log(frac) + float64(exp)*math.Ln2)
}
