package sieve

// Arithmetic modulo a prime of the factor base.

import (
	"math/big"
	"math/bits"

	"calc/internal/number/bigint/limb"
)

func remainder(words []big.Word, p uint32) uint32 { return uint32(limb.RemWord(words, uint(p))) }

// divide divides words in place by p, which must be a factor.
func divide(words []big.Word, p uint32) []big.Word {
	limb.DivWord(words, words, uint(p))
	if last := len(words) - 1; words[last] == 0 {
		return words[:last]
	}
	return words
}

func mulMod(a, b, p uint32) uint32 { return uint32(uint64(a) * uint64(b) % uint64(p)) }

func powMod(x, n, p uint32) uint32 {
	power := uint32(1)
	for ; n > 0; x, n = mulMod(x, x, p), n>>1 {
		if n&1 == 1 {
			power = mulMod(power, x, p)
		}
	}
	return power
}

// inverse is Euclid's algorithm. It returns 0 for 0.
func inverse(x, p uint32) uint32 {
	times, nextTimes := int32(0), int32(1)
	for rest := p; x != 0; {
		times, nextTimes = nextTimes, times-int32(rest/x)*nextTimes
		rest, x = x, rest%x
	}
	return wrapped(times, p)
}

// wrapped adds p to a negative x. It masks where it could branch, since the processor cannot predict the sign.
func wrapped(x int32, p uint32) uint32 { return uint32(x) + p&uint32(x>>31) }

// squareRoot is the method of Tonelli and Shanks.
func squareRoot(x, p uint32) (root uint32, exists bool) {
	if x == 0 || powMod(x, p/2, p) != 1 {
		return 0, x == 0
	}
	twos := bits.TrailingZeros32(p - 1)
	odd := p >> twos
	root, excess := powMod(x, odd/2+1, p), powMod(x, odd, p) // root² = x·excess
	if excess == 1 {
		return root, true
	}
	nonSquare := uint32(2)
	for powMod(nonSquare, p/2, p) == 1 {
		nonSquare++
	}
	for unit := powMod(nonSquare, odd, p); excess != 1; twos-- {
		square := mulMod(unit, unit, p)
		if powMod(excess, 1<<(twos-2), p) != 1 {
			root, excess = mulMod(root, unit, p), mulMod(excess, square, p)
		}
		unit = square
	}
	return root, true
}
