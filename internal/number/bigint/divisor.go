package bigint

import (
	"math/big"
	"math/bits"
)

// A Divisor is a positive integer made ready for division. It may serve several goroutines at once.
type Divisor struct {
	z           Arith
	value       *big.Int
	*reciprocal // nil if that would not pay
}

// A reciprocal turns a division into two products, of which one factor each is transformed in advance.
type reciprocal struct {
	bits     int64
	inverse  Factor // about 2^(Len(value)+bits) / value
	multiple wrapped
}

// NewDivisor prepares y > 0 for quotients of the given size. Longer ones take several steps.
func (z Arith) NewDivisor(y *big.Int, quotientBits int64) Divisor {
	if !transformPays(int(min(quotientBits, Len(y)) / bits.UintSize)) {
		return Divisor{z: z, value: y}
	}
	r := &reciprocal{bits: quotientBits + 8}
	z.Both(Len(y) > 4*parallelBits,
		func() { r.multiple = z.newWrapped(y, r.bits+2) },
		func() { r.inverse = z.NewFactor(z.invert(y, r.bits), r.bits) })
	return Divisor{z, y, r}
}

// With returns the divisor for use under another Arith.
func (d Divisor) With(z Arith) Divisor {
	d.z = z
	return d
}

// invert returns 2^(Len(y)+precision) / y, within 4 units, by Newton's method.
func (z Arith) invert(y *big.Int, precision int64) *big.Int {
	const guard = 16
	y = Shift(y, min(precision+guard-Len(y), 0))
	half := precision/2 + guard
	if !transformPays(int(half / bits.UintSize)) {
		inverse, _ := z.longDivision(Shift(one, Len(y)+precision), y)
		return inverse
	}
	// With e = 1 - y·r, the better reciprocal is r + r·e. It is off by r·e², which the guard bits make
	// a fraction of a unit. So does cutting y; cutting e and the result cost a unit each at most.
	rough := z.invert(y, half)
	multiple := z.newWrapped(y, half+2)
	shortfall := Shift(multiple.takenFrom(z, Shift(one, Len(y)+half), rough), half-Len(y))
	multiple.Release()
	return joined(rough, precision-half, Shift(z.Mul(rough, shortfall), precision-3*half))
}

// FloorDivMod returns the floor of x/d, and the remainder, which is never negative.
func (d Divisor) FloorDivMod(x *big.Int) (quotient, rest *big.Int) {
	if x.Sign() >= 0 {
		return d.QuoRem(x)
	}
	quotient, rest = d.QuoRem(new(big.Int).Not(x)) // -x - 1
	return quotient.Not(quotient), rest.Add(rest.Not(rest), d.value)
}

// QuoRem divides x >= 0.
func (d Divisor) QuoRem(x *big.Int) (quotient, rest *big.Int) {
	size := Len(d.value)
	quotientBits := Len(x) - size
	switch {
	case d.reciprocal == nil:
		return d.z.QuoRem(x, d.value)
	case !transformPays(int(2 * quotientBits / bits.UintSize)):
		return d.z.longDivision(x, d.value)
	case quotientBits > d.bits:
		return inHalves(x, quotientBits/2, d.QuoRem)
	}
	// The estimate is a few units off at most, and the remainder shows by how many.
	quotient = d.inverse.Times(d.z, Shift(x, -size))
	quotient.Rsh(quotient, uint(d.bits))
	rest = d.multiple.takenFrom(d.z, x, quotient)
	for rest.Sign() < 0 {
		quotient.Sub(quotient, one)
		rest.Add(rest, d.value)
	}
	for rest.Cmp(d.value) >= 0 {
		quotient.Add(quotient, one)
		rest.Sub(rest, d.value)
	}
	return quotient, rest
}
