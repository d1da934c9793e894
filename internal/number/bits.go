package number

import (
	"math/big"

	"calc/internal/number/bigint"
)

// Bit operators treat integers as two's complement of unbounded width.

const bitRequirement = "bit operators need integers"

// And returns x & y.
func (c *Context) And(x, y Number) (Number, error) {
	return c.bitwise(x, y, func(a, b int64) int64 { return a & b }, (*big.Int).And)
}

// Or returns x | y.
func (c *Context) Or(x, y Number) (Number, error) {
	return c.bitwise(x, y, func(a, b int64) int64 { return a | b }, (*big.Int).Or)
}

// Xor returns x xor y.
func (c *Context) Xor(x, y Number) (Number, error) {
	return c.bitwise(x, y, func(a, b int64) int64 { return a ^ b }, (*big.Int).Xor)
}

// Not returns ~x.
func (c *Context) Not(x Number) (Number, error) { return c.Xor(x, Int(-1)) }

func (c *Context) bitwise(x, y Number, onWords func(a, b int64) int64, onBig func(z, a, b *big.Int) *big.Int) (Number, error) {
	x, y, err := c.integerPair(bitRequirement, x, y)
	if err != nil {
		return zero, err
	}
	if x.box == nil && y.box == nil {
		return Int(onWords(x.word, y.word)), nil
	}
	return integerResult(onBig(new(big.Int), x.asBig(), y.asBig()))
}

// ShiftLeft returns x << count.
func (c *Context) ShiftLeft(x, count Number) (Number, error) {
	x, places, err := c.shiftOperands(x, count)
	switch {
	case err != nil || x == zero:
		return zero, err
	case x.exactBits()+places < 64:
		return Int(x.word << places), nil
	case x.exactBits()+places > MaxIntegerBits:
		return zero, errTooLarge()
	}
	return BigInt(bigint.Shift(x.asBig(), int64(places))), nil
}

// ShiftRight returns x >> count, which rounds down.
func (c *Context) ShiftRight(x, count Number) (Number, error) {
	x, places, err := c.shiftOperands(x, count)
	if err != nil {
		return zero, err
	}
	if n, ok := x.Int64(); ok {
		return Int(n >> places), nil
	}
	return BigInt(bigint.Shift(x.big(), -int64(places))), nil
}

// shiftOperands caps the count at MaxIntegerBits, past which all counts act alike.
func (c *Context) shiftOperands(x, count Number) (Number, int, error) {
	x, count, err := c.integerPair(bitRequirement, x, count)
	switch {
	case err != nil:
		return zero, 0, err
	case count.plainSign() < 0:
		return zero, 0, fault("cannot shift by a negative count")
	case count.box != nil:
		return x, MaxIntegerBits, nil
	}
	return x, int(min(count.word, MaxIntegerBits)), nil
}
