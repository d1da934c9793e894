package number

import (
	"math"
	"math/big"

	"calc/internal/number/bigint"
)

// apply returns a function of x, whose domain has been checked.
func (c *Context) apply(o op, x Number) (Number, error) {
	if f, ok := x.Float64(); ok {
		return floatResult(operations[o].float(f))
	}
	return c.newReal(o, x, zero)
}

// Exp returns e^x.
func (c *Context) Exp(x Number) (_ Number, err error) {
	if x == zero {
		return one, nil
	}
	defer bigint.Catch(&err)
	if err := c.checkLogarithm(x); err != nil {
		return zero, err
	}
	return c.apply(opExp, x)
}

// checkLogarithm applies MaxExponent to e^x, before that is computed.
func (c *Context) checkLogarithm(x Number) error {
	if x.IsFloat() || x.Varies() || c.near(x).Below(37) {
		return nil
	}
	limit := int64(math.Ceil(MaxExponent * math.Ln10))
	for _, side := range []int{1, -1} {
		if order, err := c.Compare(x, Int(int64(side)*limit)); err != nil {
			return err
		} else if order == side {
			return errOutOfRange(side > 0)
		}
	}
	return nil
}

// Ln returns the natural logarithm of x.
func (c *Context) Ln(x Number) (Number, error) { return c.logarithm(opLn, x, zero) }

// Log2 returns the logarithm of x to base 2.
func (c *Context) Log2(x Number) (Number, error) { return c.logarithm(opLog2, x, two) }

// Log10 returns the logarithm of x to base 10.
func (c *Context) Log10(x Number) (Number, error) { return c.logarithm(opLog10, x, Int(10)) }

// logarithm takes a base of zero for e.
func (c *Context) logarithm(o op, x, base Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	if err := c.checkPositive(x); err != nil || x == one {
		return zero, err
	}
	if exact, ok := c.exactLog(x, base); ok {
		return exact, nil
	}
	return c.apply(o, x)
}

func (c *Context) checkPositive(x Number) error {
	if x.Varies() {
		return nil
	}
	switch sign, err := c.sign(x); {
	case err != nil || sign > 0:
		return err
	case sign == 0:
		return fault("logarithm of zero")
	}
	return fault("logarithm of a negative number")
}

// Log returns the logarithm of x to the given base.
func (c *Context) Log(x, base Number) (_ Number, err error) {
	if eitherVaries(x, base) {
		return Formula("/", Formula("ln", x), Formula("ln", base)), nil
	}
	defer bigint.Catch(&err)
	if err := c.checkPositive(x); err != nil {
		return zero, err
	}
	for _, forbidden := range []Number{zero, one} {
		if order, err := c.Compare(base, forbidden); err != nil {
			return zero, err
		} else if order == 0 || order < 0 && forbidden == zero {
			return zero, fault("the base of a logarithm must be positive, and not 1")
		}
	}
	switch {
	case eitherFloat(x, base):
		return c.onFloats(x, base, logFloat)
	case x == one:
		return zero, nil
	}
	if exact, ok := c.exactLog(x, base); ok {
		return exact, nil
	}
	return c.newReal(opDiv, c.step(opLn, x, zero).number(), c.step(opLn, base, zero).number())
}

// exactLog returns the logarithm of x > 0 if that is a fraction. Neither x nor the base is 1.
func (c *Context) exactLog(x, base Number) (Number, bool) {
	x, base = x.exactIfKnown(), base.exactIfKnown()
	if base == zero || !x.IsExact() || !base.IsExact() ||
		x.box == nil && base.box == nil && max(x.word, base.word)%min(x.word, base.word) != 0 {
		return zero, false
	}
	a, b, negative := x.asFraction(), base.asFraction(), false
	for _, f := range []*fraction{&a, &b} {
		if f.num.Cmp(f.den) < 0 {
			*f, negative = f.inverse(), !negative
		}
	}
	// Both are in lowest terms, so their numerators and denominators must agree separately.
	exponent, ok := c.integerLog(a.num, b.num)
	if ok && !(bigint.IsOne(a.den) && bigint.IsOne(b.den)) {
		other, found := c.integerLog(a.den, b.den)
		ok = found && other == exponent
	}
	if !ok {
		return zero, false
	}
	if negative {
		exponent = exponent.neg()
	}
	return exponent.number(), true
}

// integerLog is Euclid's algorithm on exponents: if x = base^k·rest, the
// logarithm of x is k plus the inverse of the logarithm of base to base rest.
func (c *Context) integerLog(x, base *big.Int) (ratio, bool) {
	if bigint.IsOne(x) || bigint.IsOne(base) {
		return ratio{}, false
	}
	// Most long powers are recognised by their size, without a division.
	if k := math.Round(bigint.Log2(x) / bigint.Log2(base)); math.Abs(k*bigint.Log2(base)-bigint.Log2(x)) < 1e-6 &&
		c.ints().Pow(base, uint64(k)).Cmp(x) == 0 {
		return ratio{int64(k), 1}, true
	}
	rest, count := c.ints().RemoveFactor(x, base, math.MaxUint64)
	if bigint.IsOne(rest) {
		return ratio{int64(count), 1}, true
	}
	if rest.Cmp(base) > 0 {
		return ratio{}, false
	}
	inverse, ok := c.integerLog(base, rest)
	return ratio{int64(count)*inverse.num + inverse.den, inverse.num}, ok
}
