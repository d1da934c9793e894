// Package cmplx is the arithmetic of complex numbers whose parts are exact, real or float.
//
// Each part of a result is a formula in real operations, so package number proves its digits. The formulas
// are chosen so that a part which is zero comes out as an exact zero, and so that nearly equal numbers are not
// subtracted: a part of 10^-1000000 costs no more than any other. The branch cuts are those of PARI/GP.
package cmplx

import (
	"math/big"

	"calc/internal/number"
)

// A Number is Re + Im·i.
type Number struct{ Re, Im number.Number }

// A Calc does operations, and keeps the first error. After that its results mean nothing.
type Calc struct {
	Numbers *number.Context
	Err     error
}

// A part is the real or the imaginary part of a Number.
type part = number.Number

var zero part

func integer(n int64) part { return number.Int(n) }

// FromReal returns x + 0i.
func FromReal(x part) Number { return Number{Re: x} }

func (z Number) hasFloat() bool { return z.Re.IsFloat() || z.Im.IsFloat() }

type fault string

func (f fault) Error() string { return string(f) }

func (c *Calc) fail(err error) {
	if c.Err == nil {
		c.Err = err
	}
}

type reals = number.Context

// of and of2 do an operation of package number.
func (c *Calc) of(f func(*reals, part) (part, error), x part) (result part) {
	if c.Err == nil {
		result, c.Err = f(c.Numbers, x)
	}
	return result
}

func (c *Calc) of2(f func(*reals, part, part) (part, error), x, y part) (result part) {
	if c.Err == nil {
		result, c.Err = f(c.Numbers, x, y)
	}
	return result
}

func (c *Calc) add(x, y part) part   { return c.of2((*reals).Add, x, y) }
func (c *Calc) sub(x, y part) part   { return c.of2((*reals).Sub, x, y) }
func (c *Calc) mul(x, y part) part   { return c.of2((*reals).Mul, x, y) }
func (c *Calc) div(x, y part) part   { return c.of2((*reals).Div, x, y) }
func (c *Calc) atan2(y, x part) part { return c.of2((*reals).Atan2, y, x) }
func (c *Calc) neg(x part) part      { return c.of((*reals).Neg, x) }
func (c *Calc) abs(x part) part      { return c.of((*reals).Abs, x) }
func (c *Calc) sqrt(x part) part     { return c.of((*reals).Sqrt, x) }
func (c *Calc) square(x part) part   { return c.mul(x, x) }
func (c *Calc) twice(x part) part    { return c.mul(integer(2), x) }
func (c *Calc) half(x part) part     { return c.div(x, integer(2)) }

// sign is for a choice on which the value depends.
func (c *Calc) sign(x part) (sign int) {
	if c.Err == nil {
		sign, c.Err = c.Numbers.Compare(x, zero)
	}
	return sign
}

// glance is for a choice between formulas that are both right. It may return 0 for any tiny x.
func (c *Calc) glance(x part) (sign int) {
	if c.Err == nil {
		sign, c.Err = c.Numbers.SignAtAGlance(x)
	}
	return sign
}

// varies reports whether z is a formula in the variable of an integral or the like. Nothing can be decided about
// one, and its domain is checked when it is run.
func (z Number) varies() bool { return z.Re.Varies() || z.Im.Varies() }

func (c *Calc) isZero(z Number) bool {
	return !z.varies() && c.glance(z.Re) == 0 && c.glance(z.Im) == 0 && c.sign(z.Re) == 0 && c.sign(z.Im) == 0
}

// ToFloat returns the nearest floats to both parts.
func (c *Calc) ToFloat(z Number) Number {
	return Number{c.of((*reals).ToFloat, z.Re), c.of((*reals).ToFloat, z.Im)}
}

// roundedOnce applies f to the exact value of a z that has a float, and rounds the result.
// In floats, the steps of f would overflow or lose digits where the result does not.
func (c *Calc) roundedOnce(f func(*Calc, Number) Number, z Number) Number {
	return c.ToFloat(f(c, c.withoutFloats(z)))
}

func (c *Calc) withoutFloats(z Number) Number { return Number{c.exactValue(z.Re), c.exactValue(z.Im)} }

func (c *Calc) exactValue(x part) part {
	f, isFloat := x.Float64()
	if !isFloat {
		return x
	}
	exact, err := number.FromRat(new(big.Rat).SetFloat64(f))
	c.fail(err)
	return exact
}
