package special

import (
	"math"
	"sync"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/quick"
)

// These are the functions at 128 bits. Ordinary arguments take no allocation; the others go by way of package ball.

func viaBalls(f function, x quick.Ball) quick.Ball {
	return quick.From(f(ball.Calc{Prec: quick.Bits}, x.Ball()))
}

// From quickStart on, the last of quickTerms terms of Euler and Maclaurin's formula is below 2^-110.
const quickStart, quickTerms = 20, 18

// quickTable is filled on first use. The last coefficient of each series stands for its error.
var quickTable quickConstants

type quickConstants struct {
	once              sync.Once
	stirling          [quickTerms]quick.Ball // B(2k) / (2k·(2k-1))
	corrections       [quickTerms]quick.Ball // B(2k) / (2k)! / quickStart^(2k-1)
	logarithms        [quickStart + 1]quick.Ball
	lnRootTau, rootPi quick.Ball
	zeroToOne         quick.Ball
}

func quickly() *quickConstants {
	quickTable.once.Do(quickTable.fill)
	return &quickTable
}

func (t *quickConstants) fill() {
	c := ball.Calc{Prec: quick.Bits + guardBits}
	scale := ball.Int(quickStart)
	for i, b := range evenBernoullis(bigint.Arith{}, quickTerms)[:quickTerms] {
		pair := int64((2*i + 2) * (2*i + 1))
		coefficient := b.over(c, pair)
		if i == quickTerms-1 {
			coefficient = within(c, coefficient)
		}
		scale = c.Div(scale, ball.Int(quickStart*quickStart))
		t.stirling[i], t.corrections[i] = quick.From(coefficient), quick.From(c.Mul(coefficient, scale))
		scale = c.Div(scale, ball.Int(pair))
	}
	for k := int64(2); k <= quickStart; k++ {
		t.logarithms[k] = quick.Int(k).Ln()
	}
	t.lnRootTau, t.rootPi = quick.From(lnRootTau(c)), quick.From(rootPi(c))
	t.zeroToOne = quick.From(hull(c, ball.Int(0), one()))
}

func quickHalf() quick.Ball { return quick.Int(1).Shift(-1) }

// quickShifted is shiftedLnGamma. The product changes sign at each pole, so x may be negative.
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
	table, inverse := quickly(), quick.Int(1).Div(z)
	inverseSquare, sum := inverse.Mul(inverse), table.stirling[quickTerms-1]
	for i := quickTerms - 2; i >= 0; i-- {
		sum = sum.Mul(inverseSquare).Add(table.stirling[i])
	}
	leading := z.Sub(quickHalf()).Mul(z.Ln()).Sub(z)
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

// QuickZeta is Zeta at 128 bits: reflectedZeta, or zetaBySum with n = quickStart.
func QuickZeta(s quick.Ball) quick.Ball {
	rough, ok := s.Float()
	switch {
	case !ok || math.Abs(rough) > 1000:
		return viaBalls(Zeta, s)
	case rough < -0.5:
		mirror, sine := quick.Int(1).Sub(s), quick.Pi.Mul(s).Shift(-1).Sin()
		return sine.Mul(QuickGamma(mirror)).Mul(QuickZeta(mirror)).Div(quick.Pi.Shift(1).Pow(mirror)).Shift(1)
	}
	table := quickly()
	var powers [quickStart + 1]quick.Ball
	sum := quick.Int(0)
	for k := int64(2); k <= quickStart; k++ {
		factor := int64(2)
		if k%2 == 1 {
			factor = leastOddFactor(k)
		}
		if factor == k {
			powers[k] = s.Mul(table.logarithms[k]).Neg().Exp()
		} else {
			powers[k] = powers[factor].Mul(powers[k/factor])
		}
		sum = sum.Add(powers[k])
	}
	series := table.corrections[quickTerms-1]
	for k := int64(quickTerms - 1); k >= 1; k-- {
		series = series.Mul(s.Add(quick.Int(2*k - 1))).Mul(s.Add(quick.Int(2 * k))).Add(table.corrections[k-1])
	}
	// The sum has all of the last power, where the formula wants half.
	rest := quick.Int(quickStart).Div(s.Sub(quick.Int(1))).Sub(quickHalf()).Add(series.Mul(s))
	return quick.Int(1).Add(sum.Add(powers[quickStart].Mul(rest)))
}

// From quickTail on, erfc has a formula of its own. Below, 1 - erf loses 16 bits at most.
const quickTail = 3

// QuickErf is Erf at 128 bits.
func QuickErf(x quick.Ball) quick.Ball {
	rough, ok := x.Float()
	switch {
	case !ok || math.Abs(rough) > 1000:
		return viaBalls(Erf, x)
	case rough < 0:
		return QuickErf(x.Neg()).Neg()
	case rough >= quickTail:
		return quick.Int(1).Sub(QuickErfc(x))
	}
	// As in erfBySeries. No term is small enough before z/(2k+3) <= 1/2, since z is below 18.
	table, z := quickly(), x.Mul(x).Shift(1)
	sum, term := quick.Int(0), x
	for k := int64(1); !term.Below(x.Magnitude() - quick.Bits + 8); k++ {
		sum, term = sum.Add(term), term.Mul(z).Div(quick.Int(2*k+1))
	}
	sum = sum.Add(term.Shift(1).Mul(table.zeroToOne))
	return sum.Mul(z.Shift(-1).Neg().Exp()).Div(table.rootPi).Shift(1)
}

// QuickErfc is Erfc at 128 bits. In the tail, √π·e^(x²)·erfc x = 1/(x + (1/2)/(x + (2/2)/(x + (3/2)/(x + …)))), by
// Laplace (DLMF 7.9.1). All parts being positive, the value lies between any two successive convergents.
func QuickErfc(x quick.Ball) quick.Ball {
	rough, ok := x.Float()
	switch {
	case !ok || math.Abs(rough) > 1000:
		return viaBalls(Erfc, x)
	case rough < quickTail:
		return quick.Int(1).Sub(QuickErf(x))
	}
	lastNum, lastDen, num, den := quick.Int(0), quick.Int(1), quick.Int(1), x
	for k := range int64(500/(rough*rough) + 130/rough + 12) {
		part := quick.Int(k + 1).Shift(-1)
		lastNum, num = num, x.Mul(num).Add(part.Mul(lastNum))
		lastDen, den = den, x.Mul(den).Add(part.Mul(lastDen))
	}
	table, value := quickly(), num.Div(den)
	value = value.Add(lastNum.Div(lastDen).Sub(value).Mul(table.zeroToOne))
	return value.Mul(x.Mul(x).Neg().Exp()).Div(table.rootPi)
}

// QuickNormInv is NormInv at 128 bits.
func QuickNormInv(p quick.Ball) quick.Ball { return viaBalls(NormInv, p) }
