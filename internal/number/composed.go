package number

import (
	"math"

	"calc/internal/number/bigint"
)

// These functions are made of other steps, so whatever can be proved of those holds for them.

// isTiny reports whether 1 + x would plainly lose digits of x.
func (c *Context) isTiny(x Number) bool { return !x.Varies() && c.near(x).Below(-32) }

// Log1p returns ln(1 + x).
func (c *Context) Log1p(x Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	if !x.Varies() {
		if order, err := c.Compare(x, Int(-1)); err != nil {
			return zero, err
		} else if order <= 0 {
			return zero, fault("log1p needs a number above -1")
		}
	}
	if f, ok := x.Float64(); ok {
		return floatResult(math.Log1p(f))
	}
	if x != zero && c.isTiny(x) { // 2·atanh(x/(x + 2))
		ratio := c.step(opDiv, x, c.step(opAdd, x, two).number())
		return c.newReal(opMul, two, c.step(opAtanh, ratio.number(), zero).number())
	}
	sum, err := c.Add(one, x)
	if err != nil {
		return zero, err
	}
	return c.Ln(sum)
}

// Expm1 returns e^x - 1.
func (c *Context) Expm1(x Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	if f, ok := x.Float64(); ok {
		return floatResult(math.Expm1(f))
	}
	if x != zero && c.isTiny(x) { // 2·sinh(x/2)·e^(x/2)
		half := c.step(opDiv, x, two).number()
		twice := c.step(opMul, two, c.step(opSinh, half, zero).number())
		return c.newReal(opMul, twice.number(), c.step(opExp, half, zero).number())
	}
	if !x.Varies() && c.near(x).Sign() < 0 && !c.near(x).Below(36) {
		// Here e^x may be too small to be a real. With t = tanh(x/2), the result is 2t/(1 - t).
		t := c.step(opTanh, c.step(opDiv, x, two).number(), zero).number()
		return c.newReal(opDiv, c.step(opMul, two, t).number(), c.step(opSub, one, t).number())
	}
	power, err := c.Exp(x)
	if err != nil {
		return zero, err
	}
	return c.Sub(power, one)
}

// Cot returns the cotangent of x.
func (c *Context) Cot(x Number) (Number, error) {
	cos, err := c.Cos(x)
	if err != nil {
		return zero, err
	}
	return c.over(cos, c.Sin, x, "cot is undefined at a multiple of pi")
}

// Sec returns the secant of x.
func (c *Context) Sec(x Number) (Number, error) {
	return c.over(one, c.Cos, x, "sec is undefined at an odd multiple of pi/2")
}

// Csc returns the cosecant of x.
func (c *Context) Csc(x Number) (Number, error) {
	return c.over(one, c.Sin, x, "csc is undefined at a multiple of pi")
}

// over returns top/f(x).
func (c *Context) over(top Number, f func(Number) (Number, error), x Number, atPole fault) (Number, error) {
	bottom, err := f(x)
	if err != nil {
		return zero, err
	}
	quotient, err := c.Div(top, bottom)
	if err == ErrDivisionByZero {
		return zero, atPole
	}
	return quotient, err
}
