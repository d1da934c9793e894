package number

import (
	"errors"
	"math"
	"math/big"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
)

// Every question about a real comes down to the sign of a difference, and
// realSign is the only place where anything is taken on trust.

// maxScale is the largest power of two, up or down, that counts as the size of
// an irrational operand. Following exp(-10^9) down would never end.
const maxScale = 1 << 18

// noteMagnitude takes into the scale of n that it is about 2^exponent.
func (n *node) noteMagnitude(exponent int64) {
	if size := magnitude(exponent); size <= maxScale || n.rational {
		n.scale = max(n.scale, int32(min(size, saturated)))
	}
}

// equalityBits is how many places n must be zero to, to count as zero. The
// size of the operands counts up to three times, since a cancellation such as
// sin(x) - x leaves only the cube of a tiny x.
func (c *Context) equalityBits(n *node) int64 {
	const maxExtra = 1 << 18
	scale := int64(n.scale)
	return bitsFor(c.digits()+EqualityDigits) + scale + min(2*scale, maxExtra)
}

func (c *Context) realSign(n *node) (int, error) {
	if n.op == opFormula {
		return 0, ErrVaries
	}
	if sign := n.near.Sign(); sign != 0 {
		return sign, nil
	}
	const lookBack = 6
	if n.op == opSub && sameRecipe(n.x, n.y, lookBack) {
		return 0, nil
	}
	b, err := c.narrow(n, 0, noCeiling, func(b ball.Ball, prec int64) int64 {
		switch {
		case b.Sign() != 0 || b.IsZero():
			return 0
		case !b.IsKnown() || n.memory != intact: // lost digits prove nothing, however small the interval
			return prec
		}
		// A narrow interval is not enough: a tiny factor narrows it at any precision.
		places := c.equalityBits(n)
		return max(places-prec, b.Error()+places)
	})
	return b.Sign(), err
}

// compareReals takes operands that are exact or real.
func (c *Context) compareReals(x, y Number) (int, error) {
	if sign := c.near(x).Sub(c.near(y)).Sign(); sign != 0 {
		return sign, nil
	}
	if x, y := x.exactIfKnown(), y.exactIfKnown(); x.IsExact() && y.IsExact() {
		return c.compareFractions(x.asFraction(), y.asFraction()), nil
	}
	return c.realSign(c.step(opSub, x, y))
}

// locate returns the floor of n, and whether n equals it.
func (c *Context) locate(n *node) (floor Number, whole bool, err error) {
	if below, ok := n.near.Between(); ok {
		return Int(below), false, nil
	}
	b, err := c.narrow(n, 0, noCeiling, func(b ball.Ball, prec int64) int64 {
		if !b.IsKnown() {
			return prec
		}
		return b.Error() + 2
	})
	if err != nil {
		return zero, false, err
	}
	if b.Magnitude() > MaxIntegerBits {
		return zero, false, errTooLarge()
	}
	candidate := b.NearestInteger()
	order, err := c.compareReals(n.number(), BigInt(candidate))
	if order < 0 {
		candidate = new(big.Int).Sub(candidate, bigint.One())
	}
	return BigInt(candidate), order == 0, err
}

func (c *Context) roundReal(n *node, mode rounding) (Number, error) {
	if n.op == opFormula {
		return mode.formula(n.number()), nil
	}
	if mode == nearest {
		n = c.step(opMul, n.number(), two) // so that ties are integers
	}
	floor, whole, err := c.locate(n)
	if err != nil {
		return zero, err
	}
	negative := floor.plainSign() < 0
	if mode == nearest && !(whole && negative) || !whole && (mode == up || mode == towardZero && negative) {
		floor, err = c.Add(floor, one)
	}
	if mode != nearest || err != nil {
		return floor, err
	}
	return c.ShiftRight(floor, one)
}

// roundRealScaled returns the integer nearest to n·10^places.
func (c *Context) roundRealScaled(n *node, places int64) (*big.Int, error) {
	power := c.step(opPowInt, Int(10), Int(places))
	units, err := c.roundReal(c.step(opMul, n.number(), power.number()), nearest)
	if err != nil {
		return nil, err
	}
	return units.asBig(), nil
}

// realToFloat returns the float nearest to n.
func (c *Context) realToFloat(n *node) (float64, error) {
	const floatBits, beyondFloats = 53, 1100
	if f, ok := n.near.Float(); ok {
		return finite(f)
	}
	sign, err := c.realSign(n)
	if sign == 0 || err != nil {
		return 0, err
	}
	b, err := c.narrow(n, 0, noCeiling, toAccuracy(floatBits+4))
	switch {
	case err != nil:
		return 0, err
	case b.Magnitude() > beyondFloats:
		return 0, ErrFloatOverflow
	case b.Magnitude() < -beyondFloats:
		return 0, nil
	}
	unit := b.Magnitude() - 2*floatBits
	lowUnits, highUnits := b.Ends(unit)
	low, high := scaledFloat(lowUnits, unit), scaledFloat(highUnits, unit)
	if low == high || math.IsInf(low, 0) || math.IsInf(high, 0) {
		return finite(max(math.Abs(low), math.Abs(high)) * float64(sign))
	}
	return c.nearerFloat(n, low, high)
}

// nearerFloat chooses between the neighbouring floats on either side of n.
func (c *Context) nearerFloat(n *node, low, high float64) (float64, error) {
	middle := new(big.Rat).SetFloat64(low)
	middle.Add(middle, new(big.Rat).SetFloat64(high)).Mul(middle, big.NewRat(1, 2))
	order, err := c.compareReals(n.number(), fraction{middle.Num(), middle.Denom()}.number())
	switch {
	case err != nil && !errors.As(err, new(shortfall)):
		return 0, err
	case order < 0:
		return low, nil
	case order > 0:
		return high, nil
	}
	even, _ := middle.Float64() // also when it is too close to call: floats promise no digit
	return even, nil
}

func scaledFloat(units *big.Int, exponent int64) float64 {
	exact := new(big.Float).SetInt(units)
	f, _ := exact.SetMantExp(exact, int(exponent)).Float64()
	return f
}
