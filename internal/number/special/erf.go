package special

import (
	"math"

	"calc/internal/number/ball"
)

// Erf returns the error function of x.
func Erf(c ball.Calc, x ball.Ball) ball.Ball {
	switch {
	case !x.IsKnown() || x.IsZero():
		return x
	case x.Magnitude() < -c.Prec/2: // the series alternates, and its second term is below |x|³
		return c.Div(c.Add(x, within(c, c.Mul(x, c.Mul(x, x)))), rootPi(c)).Shift(1)
	case isWide(x):
		return betweenEnds(c, Erf, x)
	case x.Sign() < 0:
		return Erf(c, x.Neg()).Neg()
	}
	work, lost := more(c, guardBits), tailBits(x)
	switch {
	case lost > float64(2*work.Prec): // erfc x < e^(-x²), and x is narrow
		return c.Add(one(), unitError(-work.Prec))
	case lost > float64(work.Prec/2+guardBits):
		return c.Sub(one(), Erfc(withPrec(c, work.Prec-int64(lost)), x))
	}
	return c.Add(erfBySeries(work, center(x)), erfChange(c, x))
}

// Erfc returns 1 - erf(x).
func Erfc(c ball.Calc, x ball.Ball) ball.Ball {
	switch {
	case !x.IsKnown():
		return x
	case isWide(x) && x.Magnitude() > -c.Prec/2:
		return betweenEnds(c, Erfc, x)
	case roughly(x) < 1:
		return c.Sub(one(), Erf(more(c, 4), x))
	}
	work, lost := more(c, guardBits), tailBits(x)
	if lost > float64(work.Prec+guardBits) {
		return c.Round(erfcOfLarge(work, x))
	}
	work = more(work, int64(lost))
	return c.Sub(work.Sub(one(), erfBySeries(work, center(x))), erfChange(c, x))
}

// tailBits returns roughly how many bits below 1 e^(-x²) lies.
func tailBits(x ball.Ball) float64 { return roughly(x) * roughly(x) / math.Ln2 }

// bell returns e^(-x²).
func bell(c ball.Calc, x ball.Ball) ball.Ball {
	const bitsBeforePoint = 48 // of any argument that Exp takes
	if !x.IsKnown() {
		return x
	}
	if isWide(x) && x.Magnitude() > -8 {
		// It falls as |x| grows.
		low, high := ends(x.Abs())
		if low.Sign() < 0 {
			low = ball.Int(0)
		}
		return hull(c, bell(withPrec(c, 64), low), bell(withPrec(c, 64), high))
	}
	return c.Exp(more(c, bitsBeforePoint).Mul(x, x).Neg())
}

// erfChange bounds how far erf moves from the midpoint of x. Its slope is 2/√π·e^(-x²), and 2/√π < 2.
func erfChange(c ball.Calc, x ball.Ball) ball.Ball {
	radius := c.Sub(x, center(x))
	if radius.IsZero() {
		return radius
	}
	return c.Mul(radius, bell(withPrec(c, 0), x)).Shift(1)
}

// erfBySeries returns erf x = 2x/√π·e^(-x²)·Σ z^k/(1·3·…·(2k+1)), where z = 2x². No term is negative.
// Once z/(2k+3) <= 1/2, the terms from the kth on add up to at most twice the kth.
func erfBySeries(c ball.Calc, x ball.Ball) ball.Ball {
	z := c.Mul(x, x).Shift(1)
	roughZ, last := max(roughly(z), 0x1p-1000), int64(0)
	// The sum is about e^(x²).
	for size := -roughZ / 2 / math.Ln2; size > -float64(c.Prec) || float64(last) < roughZ; {
		last++
		size += math.Log2(roughZ / float64(2*last+1))
	}
	sum := ratioSeries(c, z, last, func(s ball.Ball, k int64) ball.Ball { return c.Div(s, ball.Int(2*k+1)) })
	return c.Div(c.Mul(c.Mul(x, sum), bell(c, x)), rootPi(c)).Shift(1)
}

// erfcOfLarge returns erfc x = e^(-x²)/(x·√π)·Σ 1·3·…·(2k-1)·z^k, where z = -1/(2x²) and x > 0.
// The error is smaller than the first term left out (DLMF 7.12(i)), and the least term is about e^(-x²).
func erfcOfLarge(c ball.Calc, x ball.Ball) ball.Ball {
	twiceSquare, last := 2*roughly(x)*roughly(x), int64(0)
	for size := 0.0; size > -float64(c.Prec) && float64(2*last) < twiceSquare; {
		last++
		size += math.Log2(float64(2*last-1) / twiceSquare)
	}
	z := c.Div(half(), c.Mul(x, x)).Neg()
	sum := ratioSeries(c, z, last, func(s ball.Ball, k int64) ball.Ball { return c.Mul(s, ball.Int(2*k-1)) })
	return c.Div(c.Mul(sum, bell(c, x)), c.Mul(x, rootPi(c)))
}

// ratioSeries returns 1 + r(1)·z + r(1)·r(2)·z² + …, where scale multiplies by the short fraction r(k). The terms from
// the last on must add up to at most twice its size. It is Horner's rule with Smith's saving: from a table
// of the first m powers of z, only every mth round needs a long multiplication.
func ratioSeries(c ball.Calc, z ball.Ball, last int64, scale func(s ball.Ball, k int64) ball.Ball) ball.Ball {
	const largestTable = 256
	m := min(int64(math.Sqrt(float64(last)))+1, largestTable)
	powers := powersOf(c, z, m)
	sum := within(c, powers[last%m].Shift(1))
	for k := last; k > 0; k-- {
		if k%m == 0 {
			c.Ints.Check()
			sum = c.Mul(sum, powers[m])
		}
		sum = c.Add(powers[(k-1)%m], scale(sum, k))
	}
	return sum
}
