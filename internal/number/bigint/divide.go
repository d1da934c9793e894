package bigint

import "math/big"

// Division by a reciprocal costs a few multiplications, and so beats math/big
// once the FFT is in use: sooner if the reciprocal serves many divisions.
const (
	newtonBits = 600_000
	reusedBits = 200_000
)

// QuoRem returns x/y cut toward zero, and the remainder, which has the sign of x.
func (z Arith) QuoRem(x, y *big.Int) (quotient, rest *big.Int) {
	quotientBits := Len(x) - Len(y) + 1
	if min(quotientBits, Len(y)) < newtonBits {
		return z.plainQuoRem(x, y)
	}
	quotient, rest = z.NewDivisor(Abs(y), min(quotientBits/2+1, Len(y))).QuoRem(Abs(x))
	if x.Sign() != y.Sign() {
		quotient.Neg(quotient)
	}
	if x.Sign() < 0 {
		rest.Neg(rest)
	}
	return quotient, rest
}

func (z Arith) plainQuoRem(x, y *big.Int) (quotient, rest *big.Int) {
	if len(x.Bits()) < slowWords/4 || len(y.Bits()) < 16 {
		return new(big.Int).QuoRem(x, y, new(big.Int))
	}
	remainder := new(big.Int)
	return z.abandonable(func() *big.Int {
		q, _ := new(big.Int).QuoRem(x, y, remainder)
		return q
	}), remainder
}

// FloorDivMod returns the floor of x/y, and the remainder, which has the sign of y.
func (z Arith) FloorDivMod(x, y *big.Int) (quotient, rest *big.Int) {
	quotient, rest = z.QuoRem(x, y)
	if rest.Sign() != 0 && rest.Sign() != y.Sign() {
		quotient.Sub(quotient, one)
		rest.Add(rest, y)
	}
	return quotient, rest
}

// A Divisor is a positive integer made ready for division.
type Divisor struct {
	z       Arith
	value   *big.Int
	inverse *big.Int // about 2^(Len(value)+bits) / value; nil if that would not pay
	bits    int64
}

// NewDivisor prepares y > 0 for quotients of the given size. Longer ones take several steps.
func (z Arith) NewDivisor(y *big.Int, quotientBits int64) Divisor {
	if min(quotientBits, Len(y)) < reusedBits {
		return Divisor{z: z, value: y}
	}
	bits := quotientBits + 8
	return Divisor{z, y, z.reciprocal(y, bits), bits}
}

// reciprocal returns 2^(Len(y)+bits) / y, within a few units, by Newton's method.
func (z Arith) reciprocal(y *big.Int, bits int64) *big.Int {
	const guard = 16
	y = Shift(y, min(bits+guard-Len(y), 0))
	if bits < reusedBits/4 {
		return new(big.Int).Quo(Shift(one, Len(y)+bits), y)
	}
	half := bits/2 + guard
	rough := z.reciprocal(y, half)
	// With e = 1 - y·r, the better reciprocal is r + r·e. Only the top of e matters.
	shortfall := Shift(one, Len(y)+half)
	shortfall = Shift(shortfall.Sub(shortfall, z.Mul(y, rough)), half-Len(y))
	return joined(rough, bits-half, Shift(z.Mul(rough, shortfall), bits-3*half))
}

// QuoRem divides x >= 0.
func (d Divisor) QuoRem(x *big.Int) (quotient, rest *big.Int) {
	size := Len(d.value)
	quotientBits := Len(x) - size
	switch {
	case d.inverse == nil:
		return d.z.QuoRem(x, d.value)
	case quotientBits < reusedBits/4:
		return d.z.plainQuoRem(x, d.value)
	case quotientBits > d.bits:
		half := quotientBits / 2
		upper, rest := d.QuoRem(Shift(x, -half))
		lower, rest := d.QuoRem(joined(rest, half, lowBits(x, half)))
		return joined(upper, half, lower), rest
	}
	// The estimate is a few units off at most, and the remainder shows by how many.
	quotient = Shift(d.z.Mul(Shift(x, -size), Shift(d.inverse, quotientBits-d.bits)), -quotientBits)
	rest = d.z.Mul(quotient, d.value)
	correction, rest := new(big.Int).DivMod(rest.Sub(x, rest), d.value, new(big.Int))
	return quotient.Add(quotient, correction), rest
}

// RemoveFactor divides x by factor > 1 as often as it goes evenly, up to limit
// times, and says how often that was. The result may be x itself.
func (z Arith) RemoveFactor(x, factor *big.Int, limit uint64) (_ *big.Int, count uint64) {
	if limit == 0 {
		return x, 0
	}
	quotient, rest := z.QuoRem(x, factor)
	if rest.Sign() != 0 {
		return x, 0
	}
	// Removing the square next keeps the divisions to twice the logarithm of the count.
	if limit > 2 && 2*Len(factor)-1 <= Len(quotient) {
		quotient, count = z.RemoveFactor(quotient, z.Mul(factor, factor), (limit-1)/2)
	}
	x, count = quotient, 2*count+1
	if count < limit {
		if quotient, rest = z.QuoRem(x, factor); rest.Sign() == 0 {
			return quotient, count + 1
		}
	}
	return x, count
}
