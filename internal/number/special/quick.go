package special

import (
	"sync"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/quick"
)

// viaBalls encloses a function at 128 bits, by way of its version for any precision.
func viaBalls(f function, x quick.Ball) quick.Ball {
	return quick.From(f(ball.Calc{Prec: quick.Bits}, x.Ball()))
}

// From quickStart on, the last of quickTerms terms of Stirling's series is below 2^-110.
const quickStart, quickTerms = 20, 18

// quickStirling holds the constants of the series. It is filled on first use.
var quickStirling struct {
	once         sync.Once
	coefficients [quickTerms]quick.Ball // the last stands for the error
	lnRootTau    quick.Ball
}

func fillQuickStirling() {
	c := ball.Calc{Prec: quick.Bits + guardBits}
	for i, b := range evenBernoullis(bigint.Arith{}, quickTerms)[:quickTerms] {
		coefficient := b.over(c, int64((2*i+2)*(2*i+1)))
		if i == quickTerms-1 {
			coefficient = within(c, coefficient)
		}
		quickStirling.coefficients[i] = quick.From(coefficient)
	}
	quickStirling.lnRootTau = quick.From(lnRootTau(c))
}

// quickShifted is shiftedLnGamma without allocation. It declines all but ordinary arguments.
func quickShifted(x quick.Ball) (logarithm, divisor quick.Ball, ok bool) {
	const leastArgument = -200
	rough, ok := x.Float()
	if !ok || rough < leastArgument {
		return logarithm, divisor, false
	}
	divisor = quick.Int(1)
	z := x
	for j := int64(1); rough < quickStart; j, rough = j+1, rough+1 {
		divisor, z = divisor.Mul(z), x.Add(quick.Int(j))
	}
	table := &quickStirling
	table.once.Do(fillQuickStirling)
	inverse := quick.Int(1).Div(z)
	inverseSquare, sum := inverse.Mul(inverse), table.coefficients[quickTerms-1]
	for i := quickTerms - 2; i >= 0; i-- {
		sum = sum.Mul(inverseSquare).Add(table.coefficients[i])
	}
	leading := z.Sub(quick.Int(1).Shift(-1)).Mul(z.Ln()).Sub(z)
	return leading.Add(table.lnRootTau.Add(sum.Mul(inverse))), divisor, true
}

// QuickGamma is Gamma at 128 bits.
func QuickGamma(x quick.Ball) quick.Ball {
	if logarithm, divisor, ok := quickShifted(x); ok && x.Below(20) {
		return logarithm.Exp().Div(divisor)
	}
	return viaBalls(Gamma, x)
}

// QuickLnGamma is LnGamma at 128 bits.
func QuickLnGamma(x quick.Ball) quick.Ball {
	if logarithm, divisor, ok := quickShifted(x); ok {
		return logarithm.Sub(divisor.Abs().Ln())
	}
	return viaBalls(LnGamma, x)
}

// QuickErf is Erf at 128 bits.
func QuickErf(x quick.Ball) quick.Ball { return viaBalls(Erf, x) }

// QuickErfc is Erfc at 128 bits.
func QuickErfc(x quick.Ball) quick.Ball { return viaBalls(Erfc, x) }

// QuickZeta is Zeta at 128 bits.
func QuickZeta(x quick.Ball) quick.Ball { return viaBalls(Zeta, x) }

// QuickNormInv is NormInv at 128 bits.
func QuickNormInv(x quick.Ball) quick.Ball { return viaBalls(NormInv, x) }
