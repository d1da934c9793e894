package ball

import (
	"math"

	"calc/internal/number/bigint"
)

// SinCos returns the sine and cosine of x.
func (c Calc) SinCos(x Ball) (sin, cos Ball) {
	switch {
	case !x.IsKnown():
		return Unknown(), Unknown()
	case !x.rad.below(0):
		return aroundZero(powerOfTwo(0)), aroundZero(powerOfTwo(0))
	}
	angle, quarters := c.reduceAngle(x)
	sin, cos = c.more(guardBits).sinCosOfCenter(angle.center())
	// Each is the other's slope, and changes by no more than the radius.
	radius := angle.rad
	sin, cos = c.Round(sin.widened(cos.upper().plus(radius).times(radius))),
		c.Round(cos.widened(sin.upper().plus(radius).times(radius)))
	for range quarters {
		sin, cos = cos, sin.Neg()
	}
	return sin, cos
}

// reduceAngle returns x less a whole number of quarter turns, and that number
// modulo 4. The midpoint of the angle is at most 1 in size.
func (c Calc) reduceAngle(x Ball) (angle Ball, quarters uint) {
	if x.midSize().below(0) || x.exp == 0 && bigint.IsOne(bigint.Abs(x.mid)) {
		return x, 0
	}
	work := c.more(x.top() + guardBits) // the bits before the point all cancel
	quarter := work.Pi().Shift(-1)
	count := Calc{c.Ints, x.top() + guardBits}.Div(x.center(), quarter).NearestInteger()
	angle = work.Sub(x.center(), work.Mul(quarter, Exact(count)))
	return angle.widened(x.rad), 2*count.Bit(1) + count.Bit(0)
}

func sineDivisor(k int64) int64    { return 2 * k * (2*k + 1) }
func versineDivisor(k int64) int64 { return (2*k + 1) * (2*k + 2) }

// sinCosOfCenter takes an exact x with |x| <= 1.
func (c Calc) sinCosOfCenter(x Ball) (sin, cos Ball) {
	if size := x.upper(); size.below(-c.Prec / 2) {
		return x.widened(size.times(size).times(size)), Int(1).widened(size.times(size))
	}
	if c.burstsPay(x) {
		return c.more(max(-x.Magnitude(), 0)).sinCosByBursts(x)
	}
	// The versine v = 1 - cos stays accurate for small angles, and v(2x) = 2·sin²x = 2·(2v - v²).
	halvings := max(x.Magnitude()+max(c.reduction()-4, 1), 0)
	work, two := c.more(halvings), Int(2)
	square := work.Mul(x, x).Shift(-2 * halvings)
	versine := work.Mul(square, work.taylor(square.Neg(), versineDivisor)).Shift(-1)
	for range halvings {
		versine = work.Sub(versine.Shift(1), work.Mul(versine, versine)).Shift(1)
	}
	return c.Sqrt(c.Mul(versine, c.Sub(two, versine))).withSignOf(x), c.Sub(Int(1), versine)
}

// A turn is the sine and cosine of an angle.
type turn struct{ sin, cos Ball }

// sinCosByBursts turns through each piece of x, which is not tiny.
func (c Calc) sinCosByBursts(x Ball) (sin, cos Ball) {
	whole := overBursts(c.Ints, c.bursts(x), func(piece Ball) turn {
		square := Ball{mid: c.Ints.Mul(piece.mid, piece.mid), exp: 2 * piece.exp}
		sin := c.Mul(piece, c.splitTaylor(square.Neg(), sineDivisor))
		return turn{sin, c.Sqrt(c.Sub(Int(1), c.Mul(sin, sin)))}
	}, func(a, b turn) turn {
		return turn{c.Add(c.Mul(a.sin, b.cos), c.Mul(a.cos, b.sin)), c.Sub(c.Mul(a.cos, b.cos), c.Mul(a.sin, b.sin))}
	})
	leftOut := powerOfTwo(-c.Prec)
	return whole.sin.widened(leftOut), whole.cos.widened(leftOut)
}

// Sin returns the sine of x.
func (c Calc) Sin(x Ball) Ball {
	sin, _ := c.SinCos(x)
	return sin
}

// Cos returns the cosine of x.
func (c Calc) Cos(x Ball) Ball {
	_, cos := c.SinCos(x)
	return cos
}

// Tan returns the tangent of x.
func (c Calc) Tan(x Ball) Ball { return c.Div(c.SinCos(x)) }

// Atan returns the inverse tangent of x.
func (c Calc) Atan(x Ball) Ball {
	if !x.IsKnown() {
		return Unknown()
	}
	work, center := c.more(guardBits), x.center()
	var value Ball
	if center.upper().below(1) {
		value = work.atanOfSmall(center)
	} else {
		value = work.Sub(work.Pi().Shift(-1).withSignOf(x), work.atanOfSmall(work.Div(Int(1), center)))
	}
	// The slope 1/(1 + x²) is steepest at the end nearest zero.
	lower := x.lower()
	flattening := powerOfTwo(0).plus(lower.times(lower))
	flattening.frac *= 1 - 0x1p-47 // undoes the two roundings up
	return c.Round(value.widened(x.rad.over(flattening)))
}

// atanOfSmall corrects a guess g, for |x| <= 2: atan x = g + atan t, where
// t = (x·cos g - sin g)/(cos g + x·sin g) is tiny.
func (c Calc) atanOfSmall(x Ball) Ball {
	var guess Ball
	switch {
	case x.upper().below(-max(c.Prec/guessRatio, 24)):
		return c.oddSeries(x, -1)
	case c.Prec > floatGuessBits:
		guess = Calc{c.Ints, c.Prec / guessRatio}.atanOfSmall(x).center()
	default:
		guess = fromFloat(math.Atan(x.approx()))
	}
	sin, cos := c.SinCos(guess)
	t := c.Div(c.Sub(c.Mul(x, cos), sin), c.Add(cos, c.Mul(x, sin)))
	return c.Add(guess, c.oddSeries(t, -1))
}

// Asin returns the inverse sine of x, for |x| < 1.
func (c Calc) Asin(x Ball) Ball {
	return c.Atan(c.Div(x, c.Sqrt(c.Mul(c.Sub(Int(1), x), c.Add(Int(1), x)))))
}

// Acos returns the inverse cosine of x, for |x| < 1.
func (c Calc) Acos(x Ball) Ball {
	return c.Atan(c.Sqrt(c.Div(c.Sub(Int(1), x), c.Add(Int(1), x)))).Shift(1)
}
