package quick

import (
	"math"
	"math/bits"
	"sync"
)

// inverseFactorials holds 1/k! in units of 2^-127, rounded down. It is filled on first use.
var (
	inverseFactorials [34]uint128
	tableOnce         sync.Once
)

func fillTable() {
	table := &inverseFactorials
	table[0].hi = 1 << 63
	for k := uint64(1); k < uint64(len(table)); k++ {
		var rest uint64
		table[k].hi, rest = bits.Div64(0, table[k-1].hi, k)
		table[k].lo, _ = bits.Div64(rest, table[k-1].lo, k)
	}
}

// taylor returns the sum of z^i/(first + i·step)! up to the term in 1/last!,
// by Horner's rule in fixed point. It needs |z| <= 0.64, a sum below 2, and a
// tail below one unit. Each round adds 3 units of error (the coefficient, the
// product and z are all cut) to 0.64 of the last: under 9 in all.
func taylor(z Ball, first, step, last int) Ball {
	if !z.IsKnown() {
		return Unknown()
	}
	tableOnce.Do(fillTable)
	table := &inverseFactorials
	factor := z.mant.shiftRight(uint64(-128 - z.exp))
	sum := table[last]
	for k := last - step; k >= first; k -= step {
		product, _ := sum.mul(factor)
		if z.negative() {
			sum, _ = table[k].sub(product)
		} else {
			sum, _ = table[k].add(product)
		}
	}
	return finish(sum, -127, 10, false)
}

// A period is a constant split in two. The head is short, so that its
// multiples are exact, and subtracting them loses nothing.
type period struct {
	value      float64
	head, tail Ball
}

var (
	quarterTurn = period{math.Pi / 2,
		Ball{mant: uint128{hi: 0xc90fdaa22168c234}, exp: -127},
		Ball{mant: uint128{0xc4c6628b80dc1cd1, 0x29024e088a67cc74}, exp: -191, signedRad: 1}}
	doubling = period{math.Ln2,
		Ball{mant: uint128{hi: 0xb17217f7d1cf79ab}, exp: -128},
		Ball{mant: uint128{0xc9e3b39803f2f6af, 0x40f343267298b62d}, exp: -192, signedRad: 1}}
)

// reduce writes x as count·p + rest, where the rest is at most 0.501·p and has a radius below 2^-8.
func (p *period) reduce(x Ball) (rest Ball, count int64, ok bool) {
	if !x.Below(40) || x.radius() > 0x1p-9 {
		return x, 0, false
	}
	if count = int64(math.Round(x.approx() / p.value)); count == 0 {
		return x, 0, true
	}
	multiple := Int(count)
	return x.Sub(multiple.Mul(p.head)).Sub(multiple.Mul(p.tail)), count, true
}

// widened adds an absolute error to x, which must be near 1.
func (x Ball) widened(by float64) Ball {
	return finish(x.mant, x.exp, x.rad()+by*powerOfTwo(-x.exp), x.negative())
}

// Exp returns e^x.
func (x Ball) Exp() Ball {
	rest, doublings, ok := doubling.reduce(x)
	if !ok {
		return Unknown()
	}
	value, radius := taylor(rest, 0, 1, 26), rest.radius()
	// e^(m+r) - e^m = e^m·(e^r - 1), and e^r - 1 <= r + r² for r <= 1.
	return value.widened(value.approx() * radius * (1 + radius)).Shift(doublings)
}

// Sin returns the sine of x.
func (x Ball) Sin() Ball { return x.sineAfter(0) }

// Cos returns the cosine of x.
func (x Ball) Cos() Ball { return x.sineAfter(1) }

// Tan returns the tangent of x.
func (x Ball) Tan() Ball { return x.Sin().Div(x.Cos()) }

// sineAfter returns the sine of x plus a number of quarter turns.
func (x Ball) sineAfter(quarters int64) Ball {
	angle, count, ok := quarterTurn.reduce(x)
	if !ok {
		return Ball{signedRad: 1}
	}
	quarters += count
	center := angle.center()
	square := center.Mul(center).Neg()
	var value Ball
	// Both series change by less than the square does, hence its radius.
	if size, radius := math.Abs(center.approx()), angle.radius(); quarters&1 == 1 {
		// The slope of the cosine is at most the angle.
		value = taylor(square, 0, 2, 32).widened(square.radius() + (size+radius)*radius)
	} else {
		// The slope of the sine is at most 1 - 0.45a² for a <= 0.8, plus the radius.
		slope := min(1-0.45*size*size+radius, 1)
		value = center.Mul(taylor(square, 1, 2, 33).widened(square.radius()))
		value = value.Add(Ball{exp: value.exp, signedRad: angle.rad() * slope * roundUp * powerOfTwo(angle.exp-value.exp)})
	}
	if quarters&2 == 2 {
		return value.Neg()
	}
	return value
}

// oddSeries returns atanh(t) if sign is 1, and atan(t) if it is -1, for |t| < 2^-16.
func (t Ball) oddSeries(sign int64) Ball {
	if t.Below(-42) {
		return t.plusPowerOf(3)
	}
	if !t.Below(-16) {
		return Unknown()
	}
	square, sum := t.Mul(t).Mul(Int(sign)), Int(15)
	for _, coefficient := range [...]int64{21, 35} { // 105 times 1/7, 1/5 and 1/3
		sum = sum.Mul(square).Add(Int(coefficient))
	}
	sum = sum.Mul(square).Div(Int(105)).Add(Int(1))
	return t.Mul(sum.widened(0x1p-128)) // the terms left out are below t⁸
}

// plusPowerOf widens t, which is below 1, by |t|^n, for n >= 1.
func (t Ball) plusPowerOf(n int) Ball {
	units := t.mant.float() + t.rad()
	size, extra := units*powerOfTwo(min(t.exp, 300)), units
	for range n - 1 {
		extra *= max(size, 0x1p-100)
	}
	return finish(t.mant, t.exp, t.rad()+extra, t.negative())
}

// Ln returns the natural logarithm of x > 0. As in package ball, it corrects a float64 guess.
func (x Ball) Ln() Ball {
	if x.Sign() <= 0 {
		return Unknown()
	}
	var guess Ball
	if !x.Sub(Int(1)).Below(-16) {
		guess = FromFloat(math.Log(x.mant.float()*0x1p-128) + float64(x.Magnitude())*math.Ln2)
		x = x.Mul(guess.Neg().Exp())
	}
	// Written so that x appears once where it matters, which keeps the radius tight.
	return guess.Add(x.Sub(Int(1)).Div(x.Add(Int(1))).oddSeries(1).Shift(1))
}

// Log2 returns the logarithm of x > 0 to base 2.
func (x Ball) Log2() Ball { return x.Ln().Div(ln2) }

// Log10 returns the logarithm of x > 0 to base 10.
func (x Ball) Log10() Ball { return x.Ln().Div(ln10) }

// Pow returns x^y, for x > 0.
func (x Ball) Pow(y Ball) Ball { return y.Mul(x.Ln()).Exp() }

// Atan returns the inverse tangent of x. As in package ball, it corrects a float64 guess.
func (x Ball) Atan() Ball {
	switch {
	case x.Below(-16):
		return x.oddSeries(-1)
	case x.Below(1):
		guess := FromFloat(math.Atan(x.approx()))
		sin, cos := guess.Sin(), guess.Cos()
		return guess.Add(x.Mul(cos).Sub(sin).Div(cos.Add(x.Mul(sin))).oddSeries(-1))
	case x.Accurate(8):
		return Pi.Shift(-1).timesSignOf(x).Sub(Int(1).Div(x).Atan())
	}
	return Unknown()
}

// The rest are the textbook formulas. Where one cancels, the ball comes out
// wide, and package ball takes over.

// Asin returns the inverse sine of x, for |x| < 1.
func (x Ball) Asin() Ball { return x.Div(Int(1).Sub(x).Mul(Int(1).Add(x)).Sqrt()).Atan() }

// Acos returns the inverse cosine of x, for |x| < 1.
func (x Ball) Acos() Ball { return Int(1).Sub(x).Div(Int(1).Add(x)).Sqrt().Atan().Shift(1) }

// Sinh returns the hyperbolic sine of x.
func (x Ball) Sinh() Ball {
	if x.Below(-1) { // the series, like the sine's, changes by less than the square does
		square := x.Mul(x)
		return x.Mul(taylor(square, 1, 2, 33).widened(square.radius()))
	}
	return x.Exp().Sub(x.Neg().Exp()).Shift(-1)
}

// Cosh returns the hyperbolic cosine of x.
func (x Ball) Cosh() Ball { return x.Exp().Add(x.Neg().Exp()).Shift(-1) }

// Tanh returns the hyperbolic tangent of x.
func (x Ball) Tanh() Ball {
	if x.Below(-1) {
		return x.Sinh().Div(x.Cosh())
	}
	return Int(1).Sub(Int(2).Div(x.Shift(1).Exp().Add(Int(1))))
}

// Asinh returns the inverse hyperbolic sine of x.
func (x Ball) Asinh() Ball {
	return x.Abs().Add(x.Mul(x).Add(Int(1)).Sqrt()).Ln().timesSignOf(x)
}

// Acosh returns the inverse hyperbolic cosine of x > 1.
func (x Ball) Acosh() Ball { return x.Sub(Int(1)).Shift(-1).Sqrt().Asinh().Shift(1) }

// Atanh returns the inverse hyperbolic tangent of x, for |x| < 1.
func (x Ball) Atanh() Ball { return Int(1).Add(x).Div(Int(1).Sub(x)).Ln().Shift(-1) }
