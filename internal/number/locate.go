package number

import (
	"errors"
	"math"
	"math/big"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/proof"
)

// These find the integer or the float that belongs to a real. They ask for a decision only where it matters.

// integerNear returns an integer that is less than 1 from n.
func (c *Context) integerNear(n *node) (Number, error) {
	b, err := c.pursue(n, 0, func(b ball.Ball, prec int64) int64 {
		if !b.IsKnown() {
			return prec
		}
		return b.Error() + 2
	})
	switch {
	case err != nil:
		return zero, err
	case b.Magnitude() > MaxIntegerBits:
		return zero, errTooLarge()
	}
	return BigInt(b.NearestInteger()), nil
}

// realInteger returns an integer near n, and whether n equals it.
func (c *Context) realInteger(n *node) (_ Number, whole bool, err error) {
	if below, ok := n.near.Between(); ok {
		return Int(below), false, nil
	}
	candidate, err := c.integerNear(n)
	if err != nil {
		return zero, false, err
	}
	order, err := c.relate(n.number(), candidate, proof.WhetherZero, isInteger)
	return candidate, order == 0, err
}

// locate returns the floor of n, and whether n equals it. Beside an integer
// at which the rounding does not jump, it answers as if n were that integer.
func (c *Context) locate(n *node, mode rounding) (floor Number, whole bool, err error) {
	if below, ok := n.near.Between(); ok {
		return Int(below), false, nil
	}
	candidate, err := c.integerNear(n)
	if err != nil || mode == nearest && candidate.asBig().Bit(0) == 0 || mode == towardZero && candidate == zero {
		return candidate, true, err
	}
	doubt := isInteger
	if mode == nearest {
		doubt = isTie
	}
	order, err := c.relate(n.number(), candidate, proof.Sign, doubt)
	if order < 0 {
		candidate = BigInt(new(big.Int).Sub(candidate.asBig(), bigint.One()))
	}
	return candidate, order == 0, err
}

func (c *Context) roundReal(n *node, mode rounding) (Number, error) {
	if mode == nearest {
		n = c.step(opMul, n.number(), two) // so that ties are odd integers
	}
	floor, whole, err := c.locate(n, mode)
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
	b, err := c.pursue(n, 0, func(b ball.Ball, prec int64) int64 {
		if b.IsKnown() && b.Magnitude() < -beyondFloats { // the float is 0, whether or not n is
			return 0
		}
		return toAccuracy(floatBits+4)(b, prec)
	})
	sign := b.Sign()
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
	order, err := c.relate(n.number(), fraction{middle.Num(), middle.Denom()}.number(), proof.Sign, isTie)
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
