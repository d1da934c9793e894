package number

import (
	"cmp"
	"math"

	"calc/internal/number/bigint"
	"calc/internal/number/proof"
)

// Each operator tries machine words first. What remains is sorted by kind: a
// float operand makes the result a float, and otherwise a real makes it a real.

func eitherFloat(x, y Number) bool { return x.IsFloat() || y.IsFloat() }
func eitherReal(x, y Number) bool  { return x.IsReal() || y.IsReal() }
func bothInteger(x, y Number) bool { return x.IsInteger() && y.IsInteger() }

// Add returns x + y.
func (c *Context) Add(x, y Number) (_ Number, err error) {
	if a, b, ok := asRatios(x, y); ok {
		if sum, ok := a.add(b); ok {
			return sum.number(), nil
		}
	}
	defer bigint.Catch(&err)
	switch {
	case eitherFloat(x, y):
		return c.onFloats(x, y, func(a, b float64) float64 { return a + b })
	case x == zero:
		return y, nil
	case y == zero:
		return x, nil
	case eitherReal(x, y):
		return c.newReal(opAdd, x, y)
	case x.box == nil && y.IsInteger():
		return integerResult(bigint.AddWord(y.asBig(), x.word))
	case y.box == nil && x.IsInteger():
		return integerResult(bigint.AddWord(x.asBig(), y.word))
	case bothInteger(x, y):
		return integerResult(bigint.Add(x.asBig(), y.asBig()))
	}
	return c.addFractions(x.asFraction(), y.asFraction())
}

// Sub returns x - y.
func (c *Context) Sub(x, y Number) (_ Number, err error) {
	if a, b, ok := asRatios(x, y); ok {
		if difference, ok := a.add(b.neg()); ok {
			return difference.number(), nil
		}
	}
	defer bigint.Catch(&err)
	switch {
	case eitherFloat(x, y):
		return c.onFloats(x, y, func(a, b float64) float64 { return a - b })
	case x == y:
		return zero, nil
	case y == zero:
		return x, nil
	case eitherReal(x, y):
		return c.newReal(opSub, x, y)
	case y.box == nil && y.word != math.MinInt64 && x.IsInteger():
		return integerResult(bigint.AddWord(x.asBig(), -y.word))
	case bothInteger(x, y):
		return integerResult(bigint.Sub(x.asBig(), y.asBig()))
	}
	return c.addFractions(x.asFraction(), y.asFraction().neg())
}

// Mul returns x * y.
func (c *Context) Mul(x, y Number) (_ Number, err error) {
	if a, b, ok := asRatios(x, y); ok {
		if product, ok := a.mul(b); ok {
			return product.number(), nil
		}
	}
	defer bigint.Catch(&err)
	switch {
	case eitherFloat(x, y):
		return c.onFloats(x, y, func(a, b float64) float64 { return a * b })
	case x == zero || y == one:
		return x, nil
	case y == zero || x == one:
		return y, nil
	case eitherReal(x, y):
		return c.newReal(opMul, x, y)
	case bothInteger(x, y):
		if x.exactBits()+y.exactBits()-1 > MaxIntegerBits {
			return zero, errTooLarge()
		}
		if x.box == nil {
			x, y = y, x
		}
		if y.box == nil {
			return integerResult(bigint.MulWord(x.asBig(), y.word))
		}
		return integerResult(c.ints().Mul(x.asBig(), y.asBig()))
	}
	if x == y { // nothing cancels in a square
		return c.powExact(x, two)
	}
	return c.mulFractions(x.asFraction(), y.asFraction())
}

// Div returns x / y.
func (c *Context) Div(x, y Number) (_ Number, err error) {
	if a, b, ok := asRatios(x, y); ok && b.num != 0 {
		if quotient, ok := a.mul(b.inverse()); ok {
			return quotient.number(), nil
		}
	}
	defer bigint.Catch(&err)
	if err := c.checkDivisor(y); err != nil {
		return zero, err
	}
	switch {
	case eitherFloat(x, y):
		return c.onFloats(x, y, func(a, b float64) float64 { return a / b })
	case x == zero || y == one:
		return x, nil
	case x == y:
		return one, nil
	case eitherReal(x, y):
		return c.newReal(opDiv, x, y)
	}
	return c.mulFractions(x.asFraction(), y.asFraction().inverse())
}

func (c *Context) checkDivisor(y Number) error {
	if y.Varies() {
		return nil
	}
	vanishes, err := c.isZero(y)
	if err == nil && vanishes {
		return ErrDivisionByZero
	}
	return err
}

// FloorDiv returns x // y, the floor of x / y.
func (c *Context) FloorDiv(x, y Number) (_ Number, err error) {
	if a, b, ok := asRatios(x, y); ok && b.num != 0 {
		if quotient, ok := a.mul(b.inverse()); ok {
			return Int(quotient.floor()), nil
		}
	}
	defer bigint.Catch(&err)
	if err := c.checkDivisor(y); err != nil {
		return zero, err
	}
	switch {
	case eitherFloat(x, y):
		return c.onFloats(x, y, floorDivFloats)
	case eitherReal(x, y):
		quotient, err := c.Div(x, y)
		if err != nil {
			return zero, err
		}
		return c.Floor(quotient)
	case x.form() == bigForm && y.box == nil && 0 < y.word && y.word <= math.MaxInt:
		return BigInt(bigint.FloorDivWord(x.big(), int(y.word))), nil
	case bothInteger(x, y):
		return BigInt(c.floorDiv(x.asBig(), y.asBig())), nil
	}
	z, a, b := c.ints(), x.asFraction(), y.asFraction()
	return integerResult(c.floorDiv(z.Times(a.num, b.den), z.Times(b.num, a.den)))
}

// Mod returns x % y, which has the sign of y.
func (c *Context) Mod(x, y Number) (_ Number, err error) {
	if x.box == nil && y.box == nil && y.word != 0 {
		rest := x.word % y.word
		if rest != 0 && (rest < 0) != (y.word < 0) {
			rest += y.word
		}
		return Int(rest), nil
	}
	defer bigint.Catch(&err)
	if err := c.checkDivisor(y); err != nil {
		return zero, err
	}
	switch {
	case eitherFloat(x, y):
		return c.onFloats(x, y, modFloats)
	case x.form() == bigForm && y.box == nil:
		return modWord(x.big(), y.word), nil
	case bothInteger(x, y):
		rest, ok := bigint.ShortMod(x.asBig(), y.asBig())
		if !ok {
			_, rest = c.floorDivMod(x.asBig(), y.asBig())
		}
		return BigInt(rest), nil
	}
	quotient, err := c.FloorDiv(x, y)
	if err != nil {
		return zero, err
	}
	whole, err := c.Mul(quotient, y)
	if err != nil {
		return zero, err
	}
	return c.Sub(x, whole)
}

// Neg returns -x.
func (c *Context) Neg(x Number) (_ Number, err error) {
	if a, ok := x.asRatio(); ok {
		return a.neg().number(), nil
	}
	if f, ok := x.Float64(); ok {
		return Float(-f), nil
	}
	if x.IsReal() {
		defer bigint.Catch(&err)
		return c.newReal(opNeg, x, zero)
	}
	return x.asFraction().neg().number(), nil
}

// Abs returns the absolute value of x.
func (c *Context) Abs(x Number) (_ Number, err error) {
	if f, ok := x.Float64(); ok {
		return Float(math.Abs(f)), nil
	}
	if x.IsReal() {
		defer bigint.Catch(&err)
		return c.newReal(opAbs, x, zero)
	}
	if x.plainSign() < 0 {
		return c.Neg(x)
	}
	return x, nil
}

// Sign returns -1, 0 or 1; a float if x is one.
func (c *Context) Sign(x Number) (_ Number, err error) {
	if x.Varies() {
		return Formula("sign", x), nil
	}
	defer bigint.Catch(&err)
	sign, err := c.sign(x)
	if x.IsFloat() {
		return Float(float64(sign)), err
	}
	return Int(int64(sign)), err
}

func (c *Context) sign(x Number) (int, error) {
	if x.IsReal() {
		return c.realSign(x.node())
	}
	return x.plainSign(), nil
}

func (c *Context) isZero(x Number) (bool, error) {
	if !x.IsReal() {
		return x.plainSign() == 0, nil
	}
	sign, err := c.decide(x.node(), proof.WhetherZero, isZero)
	return sign == 0, err
}

// Compare returns -1, 0 or 1 as x is less than, equal to or greater than y.
// A float is compared by its exact value, so float(0.1) is above 0.1. The
// order of reals is proved, or else leaves an Assumption.
func (c *Context) Compare(x, y Number) (_ int, err error) {
	if a, b, ok := asRatios(x, y); ok {
		left, ok1 := mulWords(a.num, b.den)
		right, ok2 := mulWords(b.num, a.den)
		if ok1 && ok2 {
			return cmp.Compare(left, right), nil
		}
	}
	if order, ok := compareAsFloats(x, y); ok {
		return order, nil
	}
	defer bigint.Catch(&err)
	switch {
	case x == y:
		return 0, nil
	case eitherReal(x, y):
		return c.compareReals(x.unfloat(), y.unfloat())
	}
	return c.compareFractions(x.asFraction(), y.asFraction()), nil
}

// Equal reports whether x equals y. It can tell apart numbers that are too close for Compare to put in order.
func (c *Context) Equal(x, y Number) (_ bool, err error) {
	if x == y || !eitherReal(x, y) {
		order, err := c.Compare(x, y)
		return order == 0, err
	}
	defer bigint.Catch(&err)
	order, err := c.relate(x.unfloat(), y.unfloat(), proof.WhetherZero, areEqual)
	return order == 0, err
}
