package number

import (
	"math"

	"calc/internal/number/bigint"
	"calc/internal/number/prime"
)

const (
	errNegativeSqrt fault = "square root of a negative number"
	errEvenRoot     fault = "even root of a negative number"
	errNegativeBase fault = "a negative number has no real power unless the exponent is an integer or a fraction with an odd denominator"
)

// Pow returns x^y. A negative x takes an integer y, or a fraction whose denominator is odd.
func (c *Context) Pow(x, y Number) (_ Number, err error) {
	if power, ok := powWords(x, y); ok {
		return power, nil
	}
	defer bigint.Catch(&err)
	switch {
	case eitherFloat(x, y):
		return c.powFloats(x, y)
	case y == zero || x == one:
		return one, nil
	case y == one:
		return x, nil
	case eitherVaries(x, y):
		return Formula("^", x, y), nil
	case x.IsReal() && y.box == nil && 0 < y.word && y.word <= 1024: // any base will do
		return c.newReal(opPowInt, x, y)
	}
	sign, err := c.sign(x)
	switch {
	case err != nil:
		return zero, err
	case sign == 0:
		return c.powerOfZero(y)
	case x.IsExact() && y.IsInteger():
		return c.powExact(x, y)
	case sign > 0:
		return c.powPositive(x, y)
	}
	y, odd, err := c.exponentOfNegative(y)
	if err != nil {
		return zero, err
	}
	if x, err = c.Neg(x); err != nil {
		return zero, err
	}
	power, err := c.Pow(x, y)
	if !odd || err != nil {
		return power, err
	}
	return c.Neg(power)
}

// powWords raises a word or a ratio to a small power, if the result is as short.
func powWords(x, y Number) (Number, bool) {
	base, ok := x.asRatio()
	if !ok || y.box != nil || magnitude(y.word) > 63 || y.word < 0 && base.num == 0 {
		return zero, false
	}
	if y.word < 0 {
		base = base.inverse()
	}
	power := ratio{1, 1}
	for range magnitude(y.word) {
		num, ok1 := mulWords(power.num, base.num)
		den, ok2 := mulWords(power.den, base.den)
		if !ok1 || !ok2 {
			return zero, false
		}
		power = ratio{num, den}
	}
	return power.number(), true
}

func (c *Context) powerOfZero(y Number) (Number, error) {
	switch sign, err := c.sign(y); {
	case err != nil || sign > 0:
		return zero, err
	case sign < 0:
		return zero, ErrDivisionByZero
	}
	return one, nil
}

// exponentOfNegative returns y as an exact number, and whether a negative base stays negative.
func (c *Context) exponentOfNegative(y Number) (_ Number, odd bool, err error) {
	if y = y.exactIfKnown(); !y.IsExact() {
		var whole bool
		if y, whole, err = c.Integer(y); err != nil {
			return zero, false, err
		} else if !whole {
			return zero, false, errNegativeBase
		}
	}
	a := y.asFraction()
	if a.den.Bit(0) == 0 {
		return zero, false, errNegativeBase
	}
	return y, a.num.Bit(0) == 1, nil
}

// powExact takes an exact x other than 0 and 1, and an integer y.
func (c *Context) powExact(x, y Number) (Number, error) {
	if x == Int(-1) {
		return Int(1 - 2*int64(y.asBig().Bit(0))), nil
	}
	if n, ok := y.Int64(); ok && x.IsInteger() && 0 < n && n <= MaxIntegerBits/int64(x.exactBits()) { // no limit is near
		return BigInt(c.ints().Pow(x.asBig(), uint64(n))), nil
	}
	a := x.asFraction()
	if y.plainSign() < 0 {
		a = a.inverse()
	}
	count := math.Exp2(min(bigint.Log2(y.asBig()), 100))
	numBits, denBits := count*bigint.Log2(a.num), count*bigint.Log2(a.den)
	tooLarge := max(numBits, denBits) > MaxIntegerBits+1
	switch {
	case !c.Exact && denBits > 0 && (tooLarge || denBits > MaxFractionBits+1):
		return c.realPower(x, y)
	case tooLarge:
		return zero, errTooLarge()
	}
	n := magnitude(y.word)
	return c.exactResult(fraction{c.ints().Pow(a.num, n), c.ints().Pow(a.den, n)})
}

func (c *Context) powPositive(x, y Number) (Number, error) {
	if exponent, ok := y.asRatio(); ok && exponent.den > 1 {
		if root, ok := c.exactRoot(x, exponent.den); ok {
			return c.Pow(root, Int(exponent.num))
		}
		if exponent == (ratio{1, 2}) {
			return c.newReal(opSqrt, x, zero)
		}
	} else if y.form() == fractionForm && y.fraction().den.IsInt64() {
		if root, ok := c.exactRoot(x, y.fraction().den.Int64()); ok {
			return c.Pow(root, BigInt(y.fraction().num))
		}
	}
	return c.realPower(x, y)
}

// realPower takes a positive x, or a negative x and an exact integer y.
func (c *Context) realPower(x, y Number) (_ Number, err error) {
	size, negate := x, false
	if x.IsExact() && x.plainSign() < 0 {
		size, negate = x.asFraction().abs().number(), y.asBig().Bit(0) == 1
	}
	o := opPow
	if y.box == nil {
		o = opPowInt
	}
	n := c.step(o, size, y)
	n.rational = n.rational || x.IsExact() && y.IsInteger()
	if n.near.Sign() == 0 { // it may be too far out of range for the estimate
		logarithm := c.step(opMul, y, c.step(opLn, size, zero).number())
		if err := c.checkLogarithm(logarithm.number()); err != nil {
			return zero, err
		}
	}
	power, err := c.publish(n)
	if !negate || err != nil {
		return power, err
	}
	return c.Neg(power)
}

// exactRoot returns the exact nth root of x >= 0, if there is one.
func (c *Context) exactRoot(x Number, n int64) (Number, bool) {
	if a, ok := x.asRatio(); ok && n == 2 {
		root := ratio{int64(bigint.SqrtWord(uint64(a.num))), int64(bigint.SqrtWord(uint64(a.den)))}
		if root.num*root.num != a.num || root.den*root.den != a.den {
			return zero, false
		}
		return root.number(), true
	}
	if x = x.exactIfKnown(); !x.IsExact() {
		return zero, false
	}
	a := x.asFraction()
	var root fraction
	var ok bool
	if root.den, ok = prime.ExactRoot(c.ints(), a.den, n); ok {
		root.num, ok = prime.ExactRoot(c.ints(), a.num, n)
	}
	if !ok {
		return zero, false
	}
	return root.number(), true
}

func (c *Context) powFloats(x, y Number) (Number, error) {
	base, err := c.nearestFloat(x)
	if err != nil {
		return zero, err
	}
	exponent, err := c.nearestFloat(y)
	if err != nil {
		return zero, err
	}
	sign := 1.0
	switch {
	case exponent == 2:
		return floatResult(base * base)
	case base == 0 && exponent < 0:
		return zero, ErrDivisionByZero
	case base < 0:
		_, odd, err := c.exponentOfNegative(y)
		if err != nil {
			return zero, err
		}
		if base = -base; odd {
			sign = -1
		}
	}
	if a, ok := y.asRatio(); ok && a.num == 1 {
		return floatResult(sign * rootFloat(base, float64(a.den)))
	}
	return floatResult(sign * powFloat(base, exponent))
}

// Sqrt returns the square root of x.
func (c *Context) Sqrt(x Number) (_ Number, err error) {
	if x.Varies() {
		return c.apply(opSqrt, x)
	}
	defer bigint.Catch(&err)
	switch sign, err := c.sign(x); {
	case err != nil:
		return zero, err
	case sign < 0:
		return zero, errNegativeSqrt
	case sign == 0 && x.IsReal():
		return zero, nil
	}
	if root, ok := c.exactRoot(x, 2); ok {
		return root, nil
	}
	return c.apply(opSqrt, x)
}

// Cbrt returns the cube root of x.
func (c *Context) Cbrt(x Number) (Number, error) {
	if f, ok := x.Float64(); ok {
		return Float(math.Cbrt(f)), nil
	}
	return c.Root(x, Int(3))
}

// Root returns the nth root of x, which is x^(1/n).
func (c *Context) Root(x, n Number) (Number, error) {
	degree, whole, err := c.Integer(n)
	switch {
	case err != nil:
		return zero, err
	case !whole:
		degree = n
	case degree == zero:
		return zero, fault("there is no root of degree zero")
	}
	if n.IsFloat() {
		if x, err = c.ToFloat(x); err != nil {
			return zero, err
		}
	}
	exponent, err := c.Div(one, degree)
	if err != nil {
		return zero, err
	}
	root, err := c.Pow(x, exponent)
	if err == errNegativeBase && whole {
		err = errEvenRoot
	}
	return root, err
}

// Hypot returns sqrt(x^2 + y^2).
func (c *Context) Hypot(x, y Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	if eitherFloat(x, y) {
		return c.onFloats(x, y, math.Hypot)
	}
	if x, err = c.Mul(x, x); err != nil {
		return zero, err
	}
	if y, err = c.Mul(y, y); err != nil {
		return zero, err
	}
	if x, err = c.Add(x, y); err != nil {
		return zero, err
	}
	return c.Sqrt(x)
}
