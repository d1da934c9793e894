// Package limb has the quadratic methods for integers of up to a few hundred words. They
// work in place on slices of words, low word first, which math/big does not offer.
package limb

import (
	"math/big"
	"math/bits"
)

// These are the inner loops in plain Go. No slice may be empty.

// addMulGo adds x·y to z, which is as long as x, and returns the word that is carried out.
func addMulGo(z, x []big.Word, y big.Word) big.Word {
	var carry uint
	for i, word := range x {
		high, low := bits.Mul(uint(word), uint(y))
		low, first := bits.Add(low, uint(z[i]), 0)
		low, second := bits.Add(low, carry, 0)
		z[i], carry = big.Word(low), high+first+second
	}
	return big.Word(carry)
}

// mulGo sets z to x·y. It has the length of both together, and starts as zero.
func mulGo(z, x, y []big.Word) {
	for i, word := range y {
		z[i+len(x)] = addMulGo(z[i:], x, word)
	}
}

// montgomeryGo adds the multiple of m to z that clears its low half, given -1/m modulo the base.
// The carries are left in that half, and are still to be added to the high one.
func montgomeryGo(z, m []big.Word, inverse big.Word) {
	for i := range m {
		z[i] = addMulGo(z[i:], m, z[i]*inverse)
	}
}

// addGo sets z to x + y, all of one length, and returns the carry.
func addGo(z, x, y []big.Word) big.Word {
	var sum, carry uint
	for i := range z {
		sum, carry = bits.Add(uint(x[i]), uint(y[i]), carry)
		z[i] = big.Word(sum)
	}
	return big.Word(carry)
}

// subGo sets z to x - y, all of one length, and returns the borrow.
func subGo(z, x, y []big.Word) big.Word {
	var difference, borrow uint
	for i := range z {
		difference, borrow = bits.Sub(uint(x[i]), uint(y[i]), borrow)
		z[i] = big.Word(difference)
	}
	return big.Word(borrow)
}

// applyGo sets x to s.xx·x - s.xy·y and y to s.yy·y - s.yx·x, in two's complement.
func applyGo(x, y []big.Word, s *Steps) {
	var xCarry, yCarry int
	for i := range x {
		a, b := uint(x[i]), uint(y[i])
		x[i], xCarry = difference(s.xx, a, s.xy, b, xCarry)
		y[i], yCarry = difference(s.yy, b, s.yx, a, yCarry)
	}
}

// difference returns p·a - q·b + carry in two words, for p and q below a quarter of the base.
func difference(p, a, q, b uint, carry int) (big.Word, int) {
	high, low := bits.Mul(p, a)
	lessHigh, lessLow := bits.Mul(q, b)
	low, borrow := bits.Sub(low, lessLow, 0)
	low, overflow := bits.Add(low, uint(carry), 0)
	return big.Word(low), int(high-lessHigh-borrow+overflow) + carry>>(bits.UintSize-1)
}
