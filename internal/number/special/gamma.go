package special

import (
	"math"
	"math/big"
	"math/bits"
	"sync/atomic"

	"calc/internal/number/ball"
	"calc/internal/number/prime"
)

// Gamma returns Γ(x).
func Gamma(c ball.Calc, x ball.Ball) ball.Ball {
	const maxMagnitude = 40 // beyond it, the result is beyond ball.Exp
	switch {
	case x.Sign() == 0 || x.Magnitude() > maxMagnitude:
		return ball.Unknown()
	case x.Sign() < 0: // Γ(x)·Γ(1-x) = π/sin(πx)
		sine := sinPi(more(c, guardBits), x)
		work := more(noFinerThan(c, sine), guardBits)
		return c.Div(work.Pi(), work.Mul(sine, Gamma(work, more(c, 2*maxMagnitude).Sub(one(), x))))
	case isWide(x):
		return aroundMinimum(c, Gamma, x, 0.8856031944)
	case x.Magnitude() < -c.Prec:
		return c.Div(Gamma(c, c.Add(x, one())), x)
	}
	if n, rest, _ := nearestWord(c, x); 1 <= n && n <= 1000 && rest.Magnitude() < -c.Prec {
		// Here the slope of ln Γ is below 7 in size.
		factorial := ball.Exact(prime.Factorial(c.Ints, uint64(n-1)))
		return c.Mul(factorial, c.Add(one(), within(c, rest.Shift(3))))
	}
	// Exp turns the bits before the point of ln Γ into error.
	work := more(noFinerThan(c, x), guardBits+max(x.Magnitude(), int64(bits.Len64(uint64(c.Prec)))))
	logarithm, divisor := shiftedLnGamma(work, x)
	return c.Div(work.Exp(logarithm), divisor)
}

// LnGamma returns ln|Γ(x)|.
func LnGamma(c ball.Calc, x ball.Ball) ball.Ball {
	work := more(c, guardBits)
	switch {
	case x.Sign() == 0:
		return ball.Unknown()
	case x.Sign() < 0:
		sine, mirror := sinPi(work, x), work.Sub(one(), x)
		work = more(noFinerThan(c, sine), guardBits)
		return c.Sub(work.Ln(work.Div(work.Pi(), sine.Abs())), LnGamma(work, mirror))
	case isWide(x):
		return aroundMinimum(c, LnGamma, x, -0.1214862906)
	}
	if n, rest, _ := nearestWord(c, x); (n == 1 || n == 2) && rest.Magnitude() < -c.Prec/2 {
		// By Taylor's theorem, as the second derivative is below 2 here.
		slope := digamma(noFinerThan(withPrec(c, min(c.Prec, ampleBits)), rest), ball.Int(n))
		return c.Mul(rest, c.Add(slope, within(c, rest)))
	} else if 1 <= n && n <= 1000 && rest.Magnitude() < -c.Prec {
		return c.Ln(Gamma(c, x))
	}
	work = more(noFinerThan(c, x), guardBits)
	logarithm, divisor := shiftedLnGamma(work, x)
	return c.Sub(logarithm, work.Ln(divisor))
}

// aroundMinimum encloses Γ or ln Γ on a wide x > 0. Each falls to one minimum, which is above least, and then rises.
func aroundMinimum(c ball.Calc, f function, x ball.Ball, least float64) ball.Ball {
	const place = 1.4616321449683623
	c = withPrec(c, 64)
	if c.Sub(x, c.Add(fromFloat(place), unitError(-48))).Sign() != 0 {
		return betweenEnds(c, f, x)
	}
	low, high := ends(x)
	left, right := f(c, low), f(c, high)
	greater := c.Add(c.Add(left, right), c.Sub(left, right).Abs()).Shift(-1)
	return hull(c, fromFloat(least), greater)
}

// shiftFor returns how far to move x for Stirling's series, whose terms get no smaller than e^(-2πx).
// Going further than that asks saves Bernoulli numbers, which cost ever more as the precision grows.
func shiftFor(c ball.Calc, x ball.Ball) int64 {
	prec := float64(c.Prec)
	return int64(max(prec*min(0.25+prec/40_000, 2)-roughly(x), 0))
}

// shiftedLnGamma returns ln Γ(x+n) and x(x+1)…(x+n-1), which is Γ(x+n)/Γ(x), for x > 0 and a suitable n.
func shiftedLnGamma(c ball.Calc, x ball.Ball) (logarithm, divisor ball.Ball) {
	checkPrecision(c, "the gamma function")
	pairs := (shiftFor(c, x) + 1) / 2
	return stirling(c, c.Add(x, ball.Int(2*pairs))), risingProduct(c, x, pairs)
}

// stirling returns ln Γ(z) = (z - 1/2)·ln z - z + ln(2π)/2 + Σ B(2k) / (2k·(2k-1)·z^(2k-1)), for a large z.
// For z > 0 the error is smaller than the first term left out (DLMF 5.11(ii)).
func stirling(c ball.Calc, z ball.Ball) ball.Ball {
	sizes := correctionSizes(1, roughly(z), c.Prec)
	coefficients := stirlingCoefficients(c, sizes)
	inverse := c.Div(one(), z)
	inverseSquare := c.Mul(inverse, inverse)
	sum := within(c, coefficients[len(sizes)-1])
	for i := len(sizes) - 2; i >= 0; i-- {
		c.Ints.Check()
		work := forTerm(c, sizes[i])
		sum = work.Add(coefficients[i], work.Mul(sum, inverseSquare))
	}
	leading := c.Sub(c.Mul(c.Sub(z, half()), c.Ln(z)), z)
	return c.Add(c.Add(leading, lnRootTau(c)), c.Mul(sum, inverse))
}

type stirlingTable struct {
	prec         int64
	coefficients []ball.Ball
}

// lastStirling spares a loop the divisions. Like every table here, it never changes once it is stored.
var lastStirling atomic.Pointer[stirlingTable]

// stirlingCoefficients returns B(2k) / (2k·(2k-1)), precise enough for terms of the given sizes.
func stirlingCoefficients(c ball.Calc, sizes []int64) []ball.Ball {
	const leeway, mostKept = 64, 4096
	// With the same precision and number of terms, the sizes are much the same.
	if last := lastStirling.Load(); last != nil && len(last.coefficients) == len(sizes) && c.Prec <= last.prec && last.prec <= c.Prec+leeway {
		return last.coefficients
	}
	c = more(c, leeway/2)
	table, coefficients := evenBernoullis(c.Ints, len(sizes)), make([]ball.Ball, len(sizes))
	for i, size := range sizes {
		c.Ints.Check()
		coefficients[i] = table[i].over(forTerm(more(c, leeway), size), int64((2*i+2)*(2*i+1)))
	}
	if len(sizes) <= mostKept {
		lastStirling.Store(&stirlingTable{c.Prec, coefficients})
	}
	return coefficients
}

// risingProduct returns x(x+1)…(x+2·pairs-1), for x > 0. The jth factors from either end multiply to y + j·(last-j),
// where y = x(x+last). A block of those is a polynomial in y with short coefficients, and so takes one long multiplication.
func risingProduct(c ball.Calc, x ball.Ball, pairs int64) ball.Ball {
	last, size := 2*pairs-1, min(int64(math.Sqrt(float64(c.Prec))/6)+1, 48)
	powers := powersOf(c, c.Mul(x, c.Add(x, ball.Int(last))), min(size, pairs))
	product, coefficients := one(), make([]big.Int, size+1)
	var constant, scratch big.Int
	for start := int64(0); start < pairs; start += size {
		c.Ints.Check()
		degree := min(size, pairs-start)
		coefficients = coefficients[:degree+1]
		coefficients[0].SetInt64(1)
		for j := start; j < start+degree; j++ {
			constant.SetInt64(j * (last - j))
			coefficients[j-start+1].SetInt64(1)
			for i := j - start; i > 0; i-- {
				coefficients[i].Add(scratch.Mul(&coefficients[i], &constant), &coefficients[i-1])
			}
			coefficients[0].Mul(&coefficients[0], &constant)
		}
		product = c.Mul(product, c.Combination(coefficients, powers))
	}
	return product
}

// powersOf returns x^0 to x^last.
func powersOf(c ball.Calc, x ball.Ball, last int64) []ball.Ball {
	powers := []ball.Ball{one(), x}
	for j := int64(2); j <= last; j++ {
		powers = append(powers, c.Mul(powers[j/2], powers[j-j/2]))
	}
	return powers
}

// digamma returns the slope of ln Γ at x > 0. It is the limit of ln(x+n) - Σ 1/(x+j) over j < n, which
// Euler and Maclaurin's formula reaches from a small n.
func digamma(c ball.Calc, x ball.Ball) ball.Ball {
	shift := shiftFor(c, x)
	a := c.Add(x, ball.Int(shift))
	slope := c.Sub(c.Ln(a), c.Div(corrections(c, one(), a), a))
	for j := range shift {
		slope = c.Sub(slope, c.Div(one(), c.Add(x, ball.Int(j))))
	}
	return slope
}
