package limb

import (
	"math/big"
	"math/bits"
)

const wordBits = bits.UintSize

// Divide is long division (Knuth's algorithm D). The top bit of y is set, y has two words or more, and the top word of x is
// below that of y. The quotient has len(x)-len(y) words. The remainder is left in the low len(y) words of x.
func Divide(quotient, x, y []big.Word) {
	// Adding to the complement of x is subtracting from x.
	complement(x)
	n := len(y)
	y1, y0 := uint(y[n-1]), uint(y[n-2])
	top := newWordDivisor(y1)
	for j := len(quotient) - 1; j >= 0; j-- {
		x2, x1, x0 := ^uint(x[j+n]), ^uint(x[j+n-1]), ^uint(x[j+n-2])
		digit := ^uint(0)
		if x2 < y1 {
			var rest, overflow uint
			for digit, rest = top.divide(x2, x1); overflow == 0; digit-- {
				if high, low := bits.Mul(digit, y0); high < rest || high == rest && low <= x0 {
					break
				}
				rest, overflow = bits.Add(rest, y1, 0)
			}
		}
		// The digit is never too small, and seldom too large.
		part := x[j : j+n]
		for taken := AddMul(part, y, big.Word(digit)); uint(taken) > x2; digit-- {
			taken -= sub(part, part, y)
		}
		quotient[j] = big.Word(digit)
	}
	complement(x[:n])
}

// A wordDivisor is a word with its top bit set, and its reciprocal: (B²-1)/value - B, where B is the base.
type wordDivisor struct{ value, reciprocal uint }

func newWordDivisor(value uint) wordDivisor {
	reciprocal, _ := bits.Div(^value, ^uint(0), value)
	return wordDivisor{value, reciprocal}
}

// divide is bits.Div by two products, which is quicker (Möller and Granlund's method).
func (d wordDivisor) divide(high, low uint) (quotient, rest uint) {
	quotient, fraction := bits.Mul(high, d.reciprocal)
	fraction, carry := bits.Add(fraction, low, 0)
	quotient, _ = bits.Add(quotient, high+1, carry)
	rest = low - quotient*d.value
	_, tooLarge := bits.Sub(fraction, rest, 0) // as often as not, so a branch would be guessed wrong
	quotient, rest = quotient-tooLarge, rest+d.value&-tooLarge
	if rest >= d.value {
		return quotient + 1, rest - d.value
	}
	return quotient, rest
}

// ShortWords is the longest dividend of ShortRem.
const ShortWords = 18

// ShortRem sets rest to x modulo y, without allocating. Both rest and y have two words or more, and no more than x.
func ShortRem(rest, x, y []big.Word) {
	var dividend, divisor, quotient [ShortWords + 1]big.Word
	shift := uint(bits.LeadingZeros(uint(y[len(y)-1])))
	shiftUp(dividend[:], x, shift)
	shiftUp(divisor[:], y, shift)
	Divide(quotient[:len(x)-len(y)+1], dividend[:len(x)+1], divisor[:len(y)])
	dividend[len(y)] = 0
	for i := range rest {
		rest[i] = window(dividend[i+1], dividend[i], wordBits-shift)
	}
}

// shiftUp sets z, which is longer than x, to x·2^count.
func shiftUp(z, x []big.Word, count uint) {
	var below big.Word
	for i, word := range x {
		z[i], below = window(word, below, count), word
	}
	z[len(x)] = window(0, below, count)
}

func complement(x []big.Word) {
	for i := range x {
		x[i] = ^x[i]
	}
}
