// Package limb has the simple methods for integers of up to a few hundred words. They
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

// mulWordGo sets the first len(x) words of z to x·y, and returns the word that is carried out.
func mulWordGo(z, x []big.Word, y big.Word) big.Word {
	var carry, low uint
	for i, word := range x {
		carry, low = plusProduct(0, carry, uint(word), uint(y))
		z[i] = big.Word(low)
	}
	return big.Word(carry)
}

// mulGo adds x·y to z, which has the length of both together, and is zero above the length of x.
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

// foldGo returns two words that are congruent to x with rest before its top word, given the residues
// of the powers of the base. The length of x is a multiple of 4, and five products must fit in two words.
func foldGo(rest uint, x []big.Word, powers *[6]uint) (high, low uint) {
	for low = rest; len(x) > 0; x = x[:len(x)-4] {
		four := (*[4]big.Word)(x[len(x)-4:])
		h, l := plusProduct(0, uint(four[0]), uint(four[1]), powers[1])
		h, l = plusProduct(h, l, uint(four[2]), powers[2])
		h, l = plusProduct(h, l, uint(four[3]), powers[3])
		h, l = plusProduct(h, l, low, powers[4])
		high, low = plusProduct(h, l, high, powers[5])
	}
	return high, low
}

func plusProduct(high, low, a, b uint) (uint, uint) {
	h, l := bits.Mul(a, b)
	low, carry := bits.Add(low, l, 0)
	high, _ = bits.Add(high, h, carry)
	return high, low
}

// exactHalvesGo divides each half of x, less what it owes, by an odd m. It returns what the next word would owe.
func exactHalvesGo(quotient, x []big.Word, m, inverse, lowOwes, highOwes uint) uint {
	half := len(x) / 2
	for i := range half {
		quotient[i], lowOwes = exactDigit(x[i], lowOwes, m, inverse)
		quotient[half+i], highOwes = exactDigit(x[half+i], highOwes, m, inverse)
	}
	return highOwes
}

func exactDigit(word big.Word, owed, m, inverse uint) (big.Word, uint) {
	digit, borrow := bits.Sub(uint(word), owed, 0)
	digit *= inverse
	owed, _ = bits.Mul(digit, m)
	return big.Word(digit), owed + borrow
}
