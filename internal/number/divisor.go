package number

import (
	"math/big"

	"calc/internal/number/bigint"
)

// A lastDivisor remembers a long divisor, since loops tend to divide by the same one again and again.
type lastDivisor struct {
	value    *big.Int
	prepared *bigint.Divisor // nil until the value comes a second time
}

// floorDivMod is FloorDivMod of package bigint, with the help of the last divisor.
func (c *Context) floorDivMod(x, y *big.Int) (quotient, rest *big.Int) {
	const shortest, longest = 1 << 12, 1 << 22 // in bits: below, preparing gains nothing; above, it holds too much memory
	z, size, last := c.ints(), bigint.Len(y), &c.lastDivisor
	if size < shortest || size > longest || y.Sign() < 0 || bigint.Len(x)-size < size/2 {
		return z.FloorDivMod(x, y)
	}
	if last.value == nil || last.value.Cmp(y) != 0 {
		*last = lastDivisor{value: y}
		return z.FloorDivMod(x, y)
	}
	if last.prepared == nil {
		prepared := z.NewDivisor(y, size)
		last.prepared = &prepared
	}
	return last.prepared.With(z).FloorDivMod(x)
}

// floorDiv spares the remainder where it can.
func (c *Context) floorDiv(x, y *big.Int) *big.Int {
	if x.Sign() == y.Sign() {
		if quotient, ok := c.ints().LeadingQuo(x, y); ok {
			return quotient
		}
	}
	quotient, _ := c.floorDivMod(x, y)
	return quotient
}

// modWord returns x % y for a long x and a word y other than zero, without working out the quotient.
func modWord(x *big.Int, y int64) Number {
	rest := int64(bigint.RemWord(x, magnitude(y))) * int64(x.Sign())
	if rest != 0 && (rest < 0) != (y < 0) {
		rest += y
	}
	return Int(rest)
}
