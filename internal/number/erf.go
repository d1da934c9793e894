package number

import (
	"math/big"

	"calc/internal/number/bigint"
	"calc/internal/number/special"
)

// Erf returns the error function of x.
func (c *Context) Erf(x Number) (Number, error) { return c.oddFunction(opErf, x) }

// Erfc returns 1 - erf(x).
func (c *Context) Erfc(x Number) (_ Number, err error) {
	const reach = 480_000 // beyond it, e^(-x²) is beyond MaxExponent
	defer bigint.Catch(&err)
	if x == zero {
		return one, nil
	}
	if !x.Varies() {
		if err := c.checkReach(x, reach, false); err != nil {
			return zero, err
		}
	}
	return c.apply(opErfc, x)
}

// NormCDF returns the standard normal distribution function of x, as erfc(x/-√2)/2.
func (c *Context) NormCDF(x Number) (Number, error) {
	if f, ok := x.Float64(); ok {
		return floatResult(special.NormCDFFloat(f))
	}
	if x == zero {
		return ratio{1, 2}.number(), nil
	}
	if p, ok := x.operandOf(opNormInv); ok {
		return p, nil
	}
	if size, ok := x.operandOf(opNeg); ok {
		if p, ok := size.operandOf(opNormInv); ok {
			return c.Sub(one, p)
		}
	}
	scaled, err := c.Div(x, c.minusRootTwo())
	if err != nil {
		return zero, err
	}
	twice, err := c.Erfc(scaled)
	if err != nil {
		return zero, err
	}
	return c.Div(twice, two)
}

func (c *Context) minusRootTwo() Number {
	return c.step(opNeg, c.step(opSqrt, two, zero).number(), zero).number()
}

// operandOf returns the first operand of x, if x is a real whose last step is o.
func (x Number) operandOf(o op) (Number, bool) {
	if !x.IsReal() || x.node().op != o {
		return zero, false
	}
	return x.node().x, true
}

// normCDFArgument returns the x from which NormCDF made p, if it did.
func (c *Context) normCDFArgument(p Number) (Number, bool) {
	twice, _ := p.operandOf(opDiv)
	scaled, _ := twice.operandOf(opErfc)
	x, ok := scaled.operandOf(opDiv)
	return x, ok && p.node().y == two && sameRecipe(scaled.node().y, c.minusRootTwo(), 2)
}

// NormInv returns the x at which NormCDF is p.
func (c *Context) NormInv(p Number) (_ Number, err error) {
	if p.Varies() {
		return c.apply(opNormInv, p)
	}
	defer bigint.Catch(&err)
	if x, ok := c.normCDFArgument(p); ok {
		return x, nil
	}
	if whole, ok := p.operandOf(opSub); ok && whole == one {
		return c.mirroredNormInv(p.node().y)
	}
	for end, inside := range []int{1, -1} {
		if order, err := c.Compare(p, Int(int64(end))); err != nil {
			return zero, err
		} else if order != inside {
			return zero, fault("norminv needs a probability strictly between 0 and 1")
		}
	}
	if exact := p.exactIfKnown(); exact.IsExact() {
		a := exact.asFraction()
		switch bigint.Shift(a.num, 1).Cmp(a.den) {
		case 0:
			return zero, nil
		case 1:
			return c.mirroredNormInv(fraction{new(big.Int).Sub(a.den, a.num), a.den}.number())
		}
	}
	return c.apply(opNormInv, p)
}

// mirroredNormInv returns norminv(1 - p), without the digits that the subtraction would lose.
func (c *Context) mirroredNormInv(p Number) (Number, error) {
	x, err := c.NormInv(p)
	if err != nil {
		return zero, err
	}
	return c.Neg(x)
}
