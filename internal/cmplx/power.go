package cmplx

import (
	"fmt"
	"math"
	"math/bits"

	"calc/internal/number"
)

// Sqrt returns the root whose real part is positive, or else the one whose imaginary part is not negative.
func (c *Calc) Sqrt(z Number) Number {
	if z.hasFloat() {
		return c.roundedOnce((*Calc).Sqrt, z)
	}
	x, y := z.Re, z.Im
	if y == zero || !z.varies() && c.glance(x) <= 0 && c.sign(y) == 0 {
		if c.sign(x) < 0 {
			return Number{zero, c.sqrt(c.neg(x))}
		}
		return FromReal(c.sqrt(x))
	}
	// The parts are √((|z| ± x)/2). One is a sum, and their product y/2 gives the other.
	if z.varies() || c.glance(x) >= 0 {
		re := c.sqrt(c.half(c.add(c.Abs(z), x)))
		return Number{re, c.div(y, c.twice(re))}
	}
	im := c.sqrt(c.half(c.sub(c.Abs(z), x)))
	if c.sign(y) < 0 {
		im = c.neg(im)
	}
	return Number{c.div(y, c.twice(im)), im}
}

// Cbrt returns z^(1/3).
func (c *Calc) Cbrt(z Number) Number { return c.Root(z, FromReal(integer(3))) }

// Root returns z^(1/n).
func (c *Calc) Root(z, n Number) Number {
	if c.isZero(n) {
		c.fail(fault("there is no root of degree zero"))
	}
	return c.Pow(z, c.inverse(n))
}

// Pow returns exp(w·ln z).
func (c *Calc) Pow(z, w Number) Number {
	if n, isWord := w.Re.Int64(); isWord && w.Im == zero && n != math.MinInt64 {
		return c.powInt(z, n)
	}
	if z.hasFloat() || w.hasFloat() {
		return c.ToFloat(c.powRounded(c.withoutFloats(z), c.withoutFloats(w)))
	}
	if c.isZero(z) {
		return c.powerOfZero(w)
	}
	if halves, isWord := c.twice(w.Re).Int64(); isWord && w.Im == zero && halves != math.MinInt64 {
		return c.powInt(c.Sqrt(z), halves)
	}
	return c.powPolar(z, w)
}

// powRounded is Pow for a result that will be rounded, so that no huge power is worked out exactly.
func (c *Calc) powRounded(z, w Number) Number {
	if c.isZero(z) {
		return c.powerOfZero(w)
	}
	return c.powPolar(z, w)
}

func (c *Calc) powerOfZero(w Number) Number {
	switch sign := c.sign(w.Re); {
	case sign < 0:
		c.fail(number.ErrDivisionByZero)
	case sign == 0 && c.sign(w.Im) == 0:
		return FromReal(integer(1))
	case sign == 0:
		c.fail(fault("zero has no imaginary power"))
	}
	return Number{}
}

// powInt squares and multiplies, which keeps exact parts exact.
func (c *Calc) powInt(z Number, n int64) Number {
	switch {
	case z.Im == zero:
		return FromReal(c.of2((*reals).Pow, z.Re, integer(n)))
	case z.Re == zero:
		return c.quarterTurns(FromReal(c.of2((*reals).Pow, z.Im, integer(n))), n)
	case n == 0 && z.hasFloat():
		return c.ToFloat(FromReal(integer(1)))
	case n == 0:
		return FromReal(integer(1))
	case n < 0:
		z, n = c.inverse(z), -n
	}
	c.checkSize(z, n)
	power := z
	for bit := bits.Len64(uint64(n)) - 2; bit >= 0; bit-- {
		// The product of a sum and a difference is plainly zero on the diagonals.
		power = Number{c.mul(c.sub(power.Re, power.Im), c.add(power.Re, power.Im)), c.twice(c.mul(power.Re, power.Im))}
		if n>>bit&1 == 1 {
			power = c.Mul(power, z)
		}
	}
	return power
}

// checkSize refuses, before the work, a power whose parts would be integers beyond the limit.
func (c *Calc) checkSize(z Number, n int64) {
	if !z.Re.IsInteger() || !z.Im.IsInteger() || n <= 2 {
		return
	}
	if size := c.Numbers.Approx(c.of((*reals).Log2, c.norm(z))) / 2; size*float64(n) > number.MaxIntegerBits+1 {
		c.fail(fmt.Errorf("the number is too large: the limit is %d bits for each part", number.MaxIntegerBits))
	}
}

// quarterTurns returns z·i^count.
func (c *Calc) quarterTurns(z Number, count int64) Number {
	if count&2 != 0 {
		z = c.Neg(z)
	}
	if count&1 != 0 {
		z = c.timesI(z)
	}
	return z
}

// powPolar takes a z other than zero.
func (c *Calc) powPolar(z, w Number) Number {
	if recipe, _ := z.Re.Recipe(); recipe.Op == "e" && z.Im == zero {
		return c.Exp(w)
	}
	var size, twist part // twist is the part of the angle that comes from the size of z
	if w.Im == zero && !w.Re.IsInteger() {
		size = c.of2((*reals).Pow, c.Abs(z), w.Re)
	} else {
		logSize := c.lnAbs(z)
		size, twist = c.of((*reals).Exp, c.sub(c.mul(w.Re, logSize), c.mul(w.Im, c.Arg(z)))), c.mul(w.Im, logSize)
	}
	if eighths, found := c.eighthsOfATurn(z); found && twist == zero && w.Re.IsExact() {
		return c.scale(c.cisQuarters(c.half(c.mul(integer(eighths), w.Re))), size)
	}
	return c.scale(c.Cis(c.add(c.mul(w.Re, c.Arg(z)), twist)), size)
}

// eighthsOfATurn finds the angle of a z on an axis or a diagonal.
// No other point with exact parts has an angle that is a fraction of a turn.
func (c *Calc) eighthsOfATurn(z Number) (eighths int64, found bool) {
	onDiagonal := z.Re.IsExact() && z.Im.IsExact() && c.sub(c.abs(z.Re), c.abs(z.Im)) == zero
	if z.varies() || z.Re != zero && z.Im != zero && !onDiagonal {
		return 0, false
	}
	angle := math.Atan2(float64(c.sign(z.Im)), float64(c.sign(z.Re)))
	return int64(math.Round(angle / (math.Pi / 4))), true
}

// cisQuarters is Cis for an exact number of quarter turns. It turns by the nearest whole number
// of them exactly, so that no part near zero is left to the digits of π.
func (c *Calc) cisQuarters(quarters part) Number {
	whole := c.of((*reals).Round, quarters)
	count, _ := c.of2((*reals).Mod, whole, integer(4)).Int64()
	rest := c.sub(quarters, whole)
	point := c.Cis(c.mul(c.half(rest), number.Pi()))
	if thirds := c.mul(rest, integer(3)); c.abs(thirds) == integer(1) {
		point = Number{c.half(c.sqrt(integer(3))), c.half(thirds)}
	}
	return c.quarterTurns(point, count)
}
