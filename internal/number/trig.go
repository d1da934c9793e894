package number

import (
	"math"

	"calc/internal/number/bigint"
	"calc/internal/number/proof"
)

// Sin returns the sine of x.
func (c *Context) Sin(x Number) (Number, error) { return c.ofAngle(opSin, x, zero) }

// Cos returns the cosine of x.
func (c *Context) Cos(x Number) (Number, error) { return c.ofAngle(opCos, x, one) }

// Tan returns the tangent of x.
func (c *Context) Tan(x Number) (Number, error) { return c.ofAngle(opTan, x, zero) }

func (c *Context) ofAngle(o op, x, atZero Number) (_ Number, err error) {
	switch {
	case x == zero:
		return atZero, nil
	case x.IsFloat() || x.Varies():
		return c.apply(o, x)
	}
	defer bigint.Catch(&err)
	if err := c.checkAngle(x); err != nil {
		return zero, err
	}
	n := c.step(o, x, zero)
	if o == opTan && x.IsReal() && !n.near.IsKnown() { // no pole is a fraction
		if sign, err := c.decide(c.step(opCos, x, zero), proof.WhetherZero, isPole); err != nil {
			return zero, err
		} else if sign == 0 {
			return zero, fault("tan is undefined at an odd multiple of pi/2")
		}
	}
	return c.publish(n)
}

func (c *Context) checkAngle(x Number) error {
	if x.box == nil || c.near(x).Below(bitsFor(MaxAngleDigits)-1) {
		return nil
	}
	// The half keeps the limit off the round numbers, where comparing would take all their digits.
	limit := c.step(opMul, c.step(opPowInt, Int(10), Int(MaxAngleDigits)).number(), ratio{3, 2}.number())
	order, err := c.compareReals(c.step(opAbs, x, zero).number(), limit.number())
	if err == nil && order > 0 {
		return limitError("the angle is too large", MaxAngleDigits, " digits before the point")
	}
	return err
}

// sides compares x with both ends of the interval from -1 to 1.
func (c *Context) sides(x Number) (toMinusOne, toOne int, err error) {
	if toMinusOne, err = c.Compare(x, Int(-1)); err == nil {
		toOne, err = c.Compare(x, one)
	}
	return toMinusOne, toOne, err
}

// Asin returns the inverse sine of x.
func (c *Context) Asin(x Number) (_ Number, err error) {
	if x.Varies() {
		return c.apply(opAsin, x)
	}
	defer bigint.Catch(&err)
	switch toMinusOne, toOne, err := c.sides(x); {
	case err != nil || x == zero:
		return zero, err
	case toMinusOne < 0 || toOne > 0:
		return zero, fault("asin needs a number from -1 to 1")
	case !x.IsFloat() && (toMinusOne == 0 || toOne == 0):
		return c.quarterTurns(toMinusOne + toOne)
	}
	return c.apply(opAsin, x)
}

// Acos returns the inverse cosine of x.
func (c *Context) Acos(x Number) (_ Number, err error) {
	if x.Varies() {
		return c.apply(opAcos, x)
	}
	defer bigint.Catch(&err)
	switch toMinusOne, toOne, err := c.sides(x); {
	case err != nil:
		return zero, err
	case toMinusOne < 0 || toOne > 0:
		return zero, fault("acos needs a number from -1 to 1")
	case !x.IsFloat() && (toMinusOne == 0 || toOne == 0):
		return c.quarterTurns(-2 * toOne)
	}
	return c.apply(opAcos, x)
}

// quarterTurns returns count·π/2.
func (c *Context) quarterTurns(count int) (Number, error) {
	halves, _ := ratio{int64(count), 1}.mul(ratio{1, 2})
	return c.Mul(Pi(), halves.number())
}

// Atan returns the inverse tangent of x.
func (c *Context) Atan(x Number) (Number, error) { return c.oddFunction(opAtan, x) }

// oddFunction applies a function that is defined everywhere, and zero at zero.
func (c *Context) oddFunction(o op, x Number) (_ Number, err error) {
	if x == zero {
		return zero, nil
	}
	defer bigint.Catch(&err)
	return c.apply(o, x)
}

// Atan2 returns the angle of the point (x, y), above -π and up to π.
func (c *Context) Atan2(y, x Number) (_ Number, err error) {
	if eitherVaries(y, x) {
		return Formula("atan2", y, x), nil
	}
	defer bigint.Catch(&err)
	across, err := c.sign(x)
	if err != nil {
		return zero, err
	}
	upward := 0 // not needed on the right, where the angle is continuous
	if across <= 0 {
		if upward, err = c.sign(y); err != nil {
			return zero, err
		}
	}
	switch {
	case across == 0 && upward == 0:
		return zero, fault("atan2 is undefined when both numbers are zero")
	case eitherFloat(x, y):
		return c.onFloats(y, x, atan2Float)
	case across == 0:
		return c.quarterTurns(upward)
	case across < 0 && upward == 0:
		return Pi(), nil
	}
	slope, err := c.Div(y, x)
	if err != nil {
		return zero, err
	}
	angle, err := c.Atan(slope)
	if err != nil {
		return zero, err
	}
	halfTurns, err := c.quarterTurns(2 * upward)
	if err != nil {
		return zero, err
	}
	return c.Add(angle, halfTurns)
}

// Degrees returns the angle x, given in radians, in degrees.
func (c *Context) Degrees(x Number) (Number, error) {
	if f, ok := x.Float64(); ok {
		return floatResult(f * (180 / math.Pi))
	}
	return c.rescale(x, Int(180), Pi())
}

// Radians returns the angle x, given in degrees, in radians: x°.
func (c *Context) Radians(x Number) (Number, error) {
	if f, ok := x.Float64(); ok {
		return floatResult(f * (math.Pi / 180))
	}
	return c.rescale(x, Pi(), Int(180))
}

func (c *Context) rescale(x, times, over Number) (Number, error) {
	product, err := c.Mul(x, times)
	if err != nil {
		return zero, err
	}
	return c.Div(product, over)
}
