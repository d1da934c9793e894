package quick

import "math/bits"

type uint128 struct{ hi, lo uint64 }

func (a uint128) isZero() bool { return a.hi|a.lo == 0 }

// float is within 2^-52 of a, relatively, if the top bit of a is set.
func (a uint128) float() float64 { return float64(int64(a.hi>>1)) * 0x1p65 }

func (a uint128) add(b uint128) (sum uint128, carry uint64) {
	sum.lo, carry = bits.Add64(a.lo, b.lo, 0)
	sum.hi, carry = bits.Add64(a.hi, b.hi, carry)
	return sum, carry
}

func (a uint128) sub(b uint128) (difference uint128, borrow uint64) {
	difference.lo, borrow = bits.Sub64(a.lo, b.lo, 0)
	difference.hi, borrow = bits.Sub64(a.hi, b.hi, borrow)
	return difference, borrow
}

func (a uint128) shiftLeft(n uint64) uint128 {
	return uint128{a.hi<<n | a.lo>>(64-n) | a.lo<<(n-64), a.lo << n}
}

func (a uint128) shiftRight(n uint64) uint128 {
	return uint128{a.hi >> n, a.lo>>n | a.hi<<(64-n) | a.hi>>(n-64)}
}

func (a uint128) leadingZeros() uint64 {
	if a.hi == 0 {
		return 64 + uint64(bits.LeadingZeros64(a.lo))
	}
	return uint64(bits.LeadingZeros64(a.hi))
}

func (a uint128) mul(b uint128) (upper, lower uint128) {
	upper.hi, upper.lo = bits.Mul64(a.hi, b.hi)
	lower.hi, lower.lo = bits.Mul64(a.lo, b.lo)
	hi1, lo1 := bits.Mul64(a.hi, b.lo)
	hi2, lo2 := bits.Mul64(a.lo, b.hi)
	var carry uint64
	lower.hi, carry = bits.Add64(lower.hi, lo1, 0)
	upper.lo, carry = bits.Add64(upper.lo, hi1, carry)
	upper.hi += carry
	lower.hi, carry = bits.Add64(lower.hi, lo2, 0)
	upper.lo, carry = bits.Add64(upper.lo, hi2, carry)
	upper.hi += carry
	return upper, lower
}

// divideStep divides a·2^64 + next by d, where a < d and the top bit of d is
// set. Its estimate is at most two too large (Knuth, TAOCP 4.3.1).
func (a uint128) divideStep(next uint64, d uint128) (digit uint64, rest uint128) {
	digit = 1<<64 - 1
	if a.hi < d.hi {
		digit, _ = bits.Div64(a.hi, a.lo, d.hi)
	}
	upper, lower := d.mul(uint128{0, digit})
	rest, borrow := uint128{a.lo, next}.sub(lower)
	for overflow := a.hi - upper.lo - borrow; overflow != 0; digit-- {
		var carry uint64
		rest, carry = rest.add(d)
		overflow += carry
	}
	return digit, rest
}
