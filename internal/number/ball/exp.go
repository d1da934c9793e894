package ball

import (
	"math"
	"math/bits"
)

// The elementary functions work on the midpoint with guard bits, and then
// widen the result by the radius times the steepest slope within the ball.
const guardBits = 24

// maxExpArgument is the log2 of the largest argument that Exp attempts.
const maxExpArgument = 44

func expDivisor(k int64) int64 { return k }

// Exp returns e^x.
func (c Calc) Exp(x Ball) Ball {
	switch {
	case !x.IsKnown():
		return Unknown()
	case x.Sign() < 0 && !x.lower().below(maxExpArgument-1):
		return aroundZero(powerOfTwo(-1 << (maxExpArgument - 1)))
	case !x.upper().below(maxExpArgument) || !x.rad.below(0):
		return Unknown()
	}
	value := c.expOfCenter(x.center())
	// e^(m+r) - e^m = e^m·(e^r - 1), and e^r - 1 <= r + r² for r <= 1.
	return c.Round(value.widened(value.upper().times(x.rad.plus(x.rad.times(x.rad)))))
}

// ExpOfRatio returns e^(num/den), for den > 0. The terms of its series are short fractions, which suits binary splitting.
func (c Calc) ExpOfRatio(num, den int64) Ball {
	const short = 1 << 30
	if c.Prec < oneBurstBits || num == 0 || num <= -short || num >= short || den >= short {
		return c.Exp(c.more(64).Div(Int(num), Int(den)))
	}
	halvings := int64(bits.Len64(uint64(max(num, -num) / den))) // then the argument is below 1
	work := c.more(halvings + guardBits)
	// With x = num/2^halvings and d(k) = k·den, the ratio of the terms is at most 1/k.
	value := work.splitTaylor(Int(num).Shift(-halvings), func(k int64) int64 { return k * den })
	for range halvings {
		value = work.Mul(value, value)
	}
	return c.Round(value)
}

// expOfCenter halves x until the series is quick, and squares the sum back.
func (c Calc) expOfCenter(x Ball) Ball {
	const sinhBits = 4000 // from here on, half the terms are worth a square root
	if x.IsZero() {
		return Int(1)
	}
	halvings := max(x.Magnitude()+1, 0)
	inBursts := c.burstsPay(x.Shift(-halvings))
	if !inBursts {
		halvings = max(x.Magnitude()+c.reduction(), 0)
	}
	work := c.more(halvings + guardBits)
	x = x.Shift(-halvings)

	var value Ball
	switch {
	case inBursts && x.top() > -c.Prec:
		value = overBursts(c.Ints, work.bursts(x), func(piece Ball) Ball { return work.splitTaylor(piece, expDivisor) }, work.Mul)
		value = value.widened(powerOfTwo(1 - work.Prec)) // what the bursts left out, times a slope below 2
	case c.Prec < sinhBits:
		value = work.taylor(x, expDivisor)
	default:
		sinh := work.Mul(x, work.taylor(work.Mul(x, x), sineDivisor))
		value = work.Add(sinh, work.Sqrt(work.Add(Int(1), work.Mul(sinh, sinh))))
	}
	for range halvings {
		value = work.Mul(value, value)
	}
	return value
}

// Ln returns the natural logarithm of x > 0.
func (c Calc) Ln(x Ball) Ball {
	if x.Sign() <= 0 {
		return Unknown()
	}
	return c.Round(c.lnOfCenter(x.center()).widened(x.rad.over(x.lower()))) // the slope is 1/x
}

// Log2 returns the logarithm of x > 0 to base 2.
func (c Calc) Log2(x Ball) Ball { return c.Div(c.Ln(x), c.Ln2()) }

// Log10 returns the logarithm of x > 0 to base 10.
func (c Calc) Log10(x Ball) Ball { return c.Div(c.Ln(x), c.Ln10()) }

// lnOfCenter corrects a guess g: ln x = g + ln u, where u = x·e^-g is so near 1
// that ln u = 2·atanh((u-1)/(u+1)) takes few terms. A poor guess costs only time.
func (c Calc) lnOfCenter(x Ball) Ball {
	const nearOne = 24
	work, guess := c.more(guardBits), Int(0)
	distance := work.Sub(x, Int(1)).Magnitude()
	switch {
	case distance < -max(c.Prec/guessRatio, nearOne):
	case c.Prec > floatGuessBits:
		guess = Calc{c.Ints, c.Prec / guessRatio}.lnOfCenter(x).center()
	default:
		size := sizeOf(x.mid, x.exp, 1)
		guess = fromFloat(math.Log(size.frac) + float64(size.exp)*math.Ln2)
	}
	if !guess.IsZero() {
		work = work.more(max(-distance, 0)) // near 1 the result is small, and needs more places
		x = work.Mul(x, work.Exp(guess.Neg()))
	}
	t := work.Div(work.Sub(x, Int(1)), work.Add(x, Int(1)))
	return work.Add(guess, work.oddSeries(t, 1).Shift(1))
}

// Up to floatGuessBits, Ln and Atan start from a float64. Above, they start
// from their own value at 1/guessRatio of the precision.
const (
	floatGuessBits = 1500
	guessRatio     = 16
)

// odd evaluates a function that is x + O(x³), as are sinh, tanh and their
// inverses, from a formula for x > 0 that loses as many bits as x is small.
func (c Calc) odd(x Ball, formula func(work Calc, x Ball) Ball) Ball {
	if !x.IsKnown() {
		return Unknown()
	}
	if size := x.upper(); size.below(-1) && (size.below(-c.Prec/2) || x.Sign() == 0) {
		return c.Round(x.widened(size.times(size).times(size))) // each is within |x|³ of x for |x| < 1/2
	}
	return c.Round(formula(c.more(guardBits+max(-x.Magnitude(), 0)), x.Abs()).withSignOf(x))
}

// Sinh returns the hyperbolic sine of x.
func (c Calc) Sinh(x Ball) Ball {
	return c.odd(x, func(c Calc, x Ball) Ball {
		power := c.Exp(x)
		return c.Sub(power, c.Div(Int(1), power)).Shift(-1)
	})
}

// Cosh returns the hyperbolic cosine of x.
func (c Calc) Cosh(x Ball) Ball {
	power := c.Exp(x.Abs())
	return c.Add(power, c.Div(Int(1), power)).Shift(-1)
}

// Tanh returns the hyperbolic tangent of x, as 2/(1 + e^-2x) - 1.
func (c Calc) Tanh(x Ball) Ball {
	return c.odd(x, func(c Calc, x Ball) Ball {
		if !x.lower().minus(newBound(float64(c.Prec), 0)).isZero() { // x > Prec, and 1 - tanh x < 2e^-2x
			return Int(1).widened(powerOfTwo(-c.Prec))
		}
		return c.Sub(c.Div(Int(2), c.Add(Int(1), c.Exp(x.Neg().Shift(1)))), Int(1))
	})
}

// Asinh returns the inverse hyperbolic sine of x.
func (c Calc) Asinh(x Ball) Ball {
	return c.odd(x, func(c Calc, x Ball) Ball { return c.Ln(c.Add(x, c.Sqrt(c.Add(c.Mul(x, x), Int(1))))) })
}

// Acosh returns the inverse hyperbolic cosine of x > 1, as 2·asinh(√((x-1)/2)).
func (c Calc) Acosh(x Ball) Ball { return c.Asinh(c.Sqrt(c.Sub(x, Int(1)).Shift(-1))).Shift(1) }

// Atanh returns the inverse hyperbolic tangent of x, for |x| < 1.
func (c Calc) Atanh(x Ball) Ball {
	return c.odd(x, func(c Calc, x Ball) Ball { return c.Ln(c.Div(c.Add(Int(1), x), c.Sub(Int(1), x))).Shift(-1) })
}
