package limb

import (
	"math/big"
	"math/bits"
)

// foldedWords is the length from which it pays to avoid the processor's division.
const foldedWords = 16

// MaxQuickWord bounds the divisors that RemWord and DivWord are quickest for.
const MaxQuickWord = 1 << (wordBits - 3)

// RemWord returns x modulo m.
func RemWord(x []big.Word, m uint) uint {
	r := newReducer(m, len(x))
	return r.reduce(0, x)
}

// A reducer takes remainders by a word.
type reducer struct {
	m      uint
	powers [6]uint // of the base, modulo m; all zero if folding would not pay
}

func newReducer(m uint, length int) reducer {
	r := reducer{m: m}
	if length >= foldedWords && m < MaxQuickWord && m&(m-1) != 0 {
		r.powers[0] = 1
		for i := range 5 {
			_, r.powers[i+1] = bits.Div(r.powers[i], 0, m)
		}
	}
	return r
}

// reduce puts rest < m before the top word of x.
func (r *reducer) reduce(rest uint, x []big.Word) uint {
	if r.m&(r.m-1) == 0 && len(x) > 0 {
		return uint(x[0]) & (r.m - 1)
	}
	if r.powers[0] != 0 {
		high, low := fold(rest, x[len(x)%4:], &r.powers)
		rest, x = bits.Rem(high, low, r.m), x[:len(x)%4]
	}
	for i := len(x) - 1; i >= 0; i-- {
		_, rest = bits.Div(rest, uint(x[i]), r.m)
	}
	return rest
}

// DivWord sets quotient, which may be x itself, to x/m, and returns the remainder.
func DivWord(quotient, x []big.Word, m uint) (rest uint) {
	if m>>(wordBits-1) == 1 {
		d := newWordDivisor(m)
		for i := len(x) - 1; i >= 0; i-- {
			var digit uint
			digit, rest = d.divide(rest, uint(x[i]))
			quotient[i] = big.Word(digit)
		}
		return rest
	}
	if len(x) < foldedWords || m >= MaxQuickWord {
		for i := len(x) - 1; i >= 0; i-- {
			var digit uint
			digit, rest = bits.Div(rest, uint(x[i]), m)
			quotient[i] = big.Word(digit)
		}
		return rest
	}
	upper, rest := remainders(x, m)
	divideHalves(quotient, x, m, upper, rest)
	return rest
}

// Cancel returns x, of two words or more, divided by its gcd with m, and that gcd. If the gcd is 1, the quotient is x itself.
func Cancel(x []big.Word, m uint, room func(length int) []big.Word) (quotient []big.Word, common uint) {
	upper, rest := remainders(x, m)
	if common = uint(GCD(uint64(rest), uint64(m))); common == 1 {
		return x, 1
	}
	quotient = room(len(x))
	divideHalves(quotient, x, common, upper%common, 0)
	return quotient, common
}

// remainders returns the upper half of x modulo m, and all of it.
func remainders(x []big.Word, m uint) (upper, rest uint) {
	r := newReducer(m, len(x)/2)
	upper = r.reduce(0, x[len(x)/2:])
	return upper, r.reduce(upper, x[:len(x)/2])
}

// divideHalves is DivWord for two words or more, given the remainders. Without its remainder x divides exactly, which can be
// done from the low end by an inverse (Jebelean's method), and for both halves at once, so that neither waits for its last product.
func divideHalves(quotient, x []big.Word, m, upper, rest uint) {
	twos := uint(bits.TrailingZeros(m))
	if odd := m >> twos; odd > 1 {
		half, inverse := len(x)/2, uint(InverseOfOdd(uint64(odd)))
		owed := exactHalves(quotient, x[:2*half], odd, inverse, rest%odd, upper%odd)
		if last := len(x) - 1; last == 2*half {
			quotient[last], _ = exactDigit(x[last], owed, odd, inverse)
		}
		x = quotient
	}
	if twos > 0 || m == 1 {
		var from, to big.Int
		to.SetBits(quotient[:0:len(x)])
		clear(quotient[len(to.Rsh(from.SetBits(x), twos).Bits()):len(x)])
	}
}

// InverseOfOdd returns 1/n modulo 2^64, and so modulo any smaller base.
func InverseOfOdd(n uint64) uint64 {
	inverse := 3*n ^ 2 // right to 5 bits, and each of Newton's steps doubles that
	for range 4 {
		inverse *= 2 - n*inverse
	}
	return inverse
}
