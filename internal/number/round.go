package number

import (
	"fmt"
	"math"
	"math/big"

	"calc/internal/number/bigint"
)

// A rounding is a way to choose an integer near a value.
type rounding int

const (
	down rounding = iota
	up
	towardZero
	nearest // ties go away from zero
)

// Floor returns the largest integer that is not above x. Like Ceil, Trunc and
// Round, it returns a float for a float and an exact integer otherwise.
func (c *Context) Floor(x Number) (Number, error) { return c.round(x, down, math.Floor) }

// Ceil returns the smallest integer that is not below x.
func (c *Context) Ceil(x Number) (Number, error) { return c.round(x, up, math.Ceil) }

// Trunc returns x without its fractional part.
func (c *Context) Trunc(x Number) (Number, error) { return c.round(x, towardZero, math.Trunc) }

// Round returns the integer nearest to x. Ties go away from zero.
func (c *Context) Round(x Number) (Number, error) { return c.round(x, nearest, math.Round) }

func (c *Context) round(x Number, mode rounding, onFloat func(float64) float64) (_ Number, err error) {
	switch x.form() {
	case wordForm, bigForm:
		return x, nil
	case ratioForm:
		return Int(x.ratio().round(mode)), nil
	case floatForm:
		f, _ := x.Float64()
		return Float(onFloat(f)), nil
	}
	if x.Varies() {
		return mode.formula(x), nil
	}
	defer bigint.Catch(&err)
	if x.IsReal() {
		return c.roundReal(x.node(), mode)
	}
	return BigInt(c.roundQuotient(x.fraction().num, x.fraction().den, mode)), nil
}

// awayFromZero tells whether a value that is not an integer rounds away from zero.
func (mode rounding) awayFromZero(negative, halfOrMore bool) bool {
	return mode == down && negative || mode == up && !negative || mode == nearest && halfOrMore
}

func (a ratio) round(mode rounding) int64 {
	quotient, rest := a.num/a.den, magnitude(a.num%a.den)
	switch {
	case rest == 0 || !mode.awayFromZero(a.num < 0, 2*rest >= uint64(a.den)):
		return quotient
	case a.num < 0:
		return quotient - 1
	}
	return quotient + 1
}

// roundQuotient rounds num/den, for den > 0.
func (c *Context) roundQuotient(num, den *big.Int, mode rounding) *big.Int {
	quotient, rest := c.ints().QuoRem(num, den)
	if rest.Sign() != 0 && mode.awayFromZero(num.Sign() < 0, rest.Lsh(rest, 1).CmpAbs(den) >= 0) {
		quotient.Add(quotient, big.NewInt(int64(num.Sign())))
	}
	return quotient
}

// RoundTo returns x rounded to a number of decimal places, which may be
// negative. The result is exact unless x is a float.
func (c *Context) RoundTo(x, places Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	count, err := c.places(places)
	if err != nil || x.IsInteger() && count >= 0 {
		return x, err
	}
	if x.Varies() {
		return c.roundFormula(x, count)
	}
	if units, scale, ok := roundRatioScaled(x, count); ok {
		return c.Div(Int(units), Int(scale))
	}
	units, err := c.roundScaled(x, count)
	if err != nil {
		return zero, err
	}
	if count < 0 {
		units = c.ints().Times(units, c.ints().Pow10(uint64(-count)))
	}
	result := c.overPowerOfTen(units, uint64(max(count, 0))).number()
	if x.IsFloat() {
		return c.ToFloat(result)
	}
	return result, nil
}

// roundRatioScaled is roundScaled within machine words, as sums of money allow.
func roundRatioScaled(x Number, places int64) (units, scale int64, ok bool) {
	a, ok := x.asRatio()
	if !ok || places < 0 || places > 18 {
		return 0, 0, false
	}
	scale = int64(math.Pow10(int(places)))
	if a.num, ok = mulWords(a.num, scale); !ok {
		return 0, 0, false
	}
	return a.round(nearest), scale, true
}

func (c *Context) places(places Number) (int64, error) {
	places, err := c.integerFor("the number of places must be an integer", places)
	if err != nil {
		return 0, err
	}
	if count, ok := places.Int64(); ok && magnitude(count) <= MaxDigits {
		return count, nil
	}
	return 0, limitError("too many places", MaxDigits, "")
}

// roundScaled returns the integer nearest to x·10^places.
func (c *Context) roundScaled(x Number, places int64) (*big.Int, error) {
	if units, _, ok := roundRatioScaled(x, places); ok {
		return big.NewInt(units), nil
	}
	if x.IsReal() {
		return c.roundRealScaled(x.node(), places)
	}
	num, den := c.scaled(x.asFraction(), places)
	return c.roundQuotient(num, den, nearest), nil
}

// scaled returns a·10^power, not in lowest terms.
func (c *Context) scaled(a fraction, power int64) (num, den *big.Int) {
	z := c.ints()
	if power < 0 {
		return a.num, z.Times(a.den, z.Pow10(uint64(-power)))
	}
	return z.Times(a.num, z.Pow10(uint64(power))), a.den
}

// Integer returns the exact integer that x equals, and ok is false if there is
// none. It accepts whole floats, and reals such as sqrt(2)^2. Use it for
// indexes, counts and the ends of ranges.
func (c *Context) Integer(x Number) (n Number, ok bool, err error) {
	if x.IsInteger() {
		return x, true, nil
	}
	if f, ok := x.Float64(); ok && math.Abs(f) < 1<<63 {
		return Int(int64(f)), f == math.Trunc(f), nil
	}
	if x.IsReal() {
		defer bigint.Catch(&err)
		return c.realInteger(x.node())
	}
	x = x.unfloat()
	return x, x.IsInteger(), nil
}

// integerFor is Integer, with an error that states the requirement.
func (c *Context) integerFor(requirement string, x Number) (Number, error) {
	n, ok, err := c.Integer(x)
	if err != nil || ok {
		return n, err
	}
	text, err := c.Format(x)
	if err != nil || len(text.Value) > 40 || !x.IsFloat() && text.Rounded && !hasPoint(text.Value) {
		return zero, fault(requirement)
	}
	return zero, fmt.Errorf("%s, not %s", requirement, text.Value)
}
