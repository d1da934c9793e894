package number

import "calc/internal/number/bigint"

// Sinh returns the hyperbolic sine of x.
func (c *Context) Sinh(x Number) (Number, error) { return c.growing(opSinh, x, zero) }

// Cosh returns the hyperbolic cosine of x.
func (c *Context) Cosh(x Number) (Number, error) { return c.growing(opCosh, x, one) }

// growing applies a function that grows as e^|x|.
func (c *Context) growing(o op, x, atZero Number) (_ Number, err error) {
	switch {
	case x == zero:
		return atZero, nil
	case x.IsFloat():
		return c.apply(o, x)
	}
	defer bigint.Catch(&err)
	if err := c.checkLogarithm(c.step(opAbs, x, zero).number()); err != nil {
		return zero, err
	}
	return c.apply(o, x)
}

// Tanh returns the hyperbolic tangent of x.
func (c *Context) Tanh(x Number) (Number, error) { return c.oddFunction(opTanh, x) }

// Asinh returns the inverse hyperbolic sine of x.
func (c *Context) Asinh(x Number) (Number, error) { return c.oddFunction(opAsinh, x) }

// Acosh returns the inverse hyperbolic cosine of x.
func (c *Context) Acosh(x Number) (_ Number, err error) {
	if x.Varies() {
		return c.apply(opAcosh, x)
	}
	defer bigint.Catch(&err)
	switch order, err := c.Compare(x, one); {
	case err != nil:
		return zero, err
	case order < 0:
		return zero, fault("acosh needs a number that is at least 1")
	case order == 0 && !x.IsFloat():
		return zero, nil
	}
	return c.apply(opAcosh, x)
}

// Atanh returns the inverse hyperbolic tangent of x.
func (c *Context) Atanh(x Number) (Number, error) {
	if x.Varies() {
		return c.apply(opAtanh, x)
	}
	switch toMinusOne, toOne, err := c.sides(x); {
	case err != nil:
		return zero, err
	case toMinusOne <= 0 || toOne >= 0:
		return zero, fault("atanh needs a number strictly between -1 and 1")
	}
	return c.oddFunction(opAtanh, x)
}
