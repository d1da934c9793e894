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
	for j := len(quotient) - 1; j >= 0; j-- {
		x2, x1, x0 := ^uint(x[j+n]), ^uint(x[j+n-1]), ^uint(x[j+n-2])
		digit := ^uint(0)
		if x2 < y1 {
			var rest, overflow uint
			for digit, rest = bits.Div(x2, x1, y1); overflow == 0; digit-- {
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

func complement(x []big.Word) {
	for i := range x {
		x[i] = ^x[i]
	}
}

// foldedWords is the length from which it pays to avoid the processor's division.
const foldedWords = 16

// MaxQuickWord bounds the divisors that RemWord and DivWord are quickest for.
const MaxQuickWord = 1 << (wordBits - 3)

// RemWord returns x modulo m.
func RemWord(x []big.Word, m uint) uint { return remWord(0, x, m) }

// remWord puts rest < m before the top word of x.
func remWord(rest uint, x []big.Word, m uint) uint {
	if m&(m-1) == 0 && len(x) > 0 {
		return uint(x[0]) & (m - 1)
	}
	if len(x) >= foldedWords && m < MaxQuickWord {
		// Four words at a time are folded in by the residues of powers of the base. Five products fit in two words.
		var powers [6]uint
		powers[0] = 1
		for i := range 5 {
			_, powers[i+1] = bits.Div(powers[i], 0, m)
		}
		high, low := uint(0), rest
		for ; len(x) >= 4; x = x[:len(x)-4] {
			four := (*[4]big.Word)(x[len(x)-4:])
			h, l := plusProduct(0, uint(four[0]), uint(four[1]), powers[1])
			h, l = plusProduct(h, l, uint(four[2]), powers[2])
			h, l = plusProduct(h, l, uint(four[3]), powers[3])
			h, l = plusProduct(h, l, low, powers[4])
			high, low = plusProduct(h, l, high, powers[5])
		}
		rest = bits.Rem(high, low, m)
	}
	for i := len(x) - 1; i >= 0; i-- {
		_, rest = bits.Div(rest, uint(x[i]), m)
	}
	return rest
}

func plusProduct(high, low, a, b uint) (uint, uint) {
	h, l := bits.Mul(a, b)
	low, carry := bits.Add(low, l, 0)
	high, _ = bits.Add(high, h, carry)
	return high, low
}

// DivWord sets quotient, which may be x itself, to x/m, and returns the remainder.
func DivWord(quotient, x []big.Word, m uint) (rest uint) {
	if len(x) < foldedWords || m >= MaxQuickWord {
		for i := len(x) - 1; i >= 0; i-- {
			var digit uint
			digit, rest = bits.Div(rest, uint(x[i]), m)
			quotient[i] = big.Word(digit)
		}
		return rest
	}
	twos := uint(bits.TrailingZeros(m))
	dropped := uint(x[0]) & (1<<twos - 1)
	if twos > 0 {
		shiftDown(quotient, x, twos)
		x = quotient
	}
	if m >>= twos; m > 1 {
		rest = divOdd(quotient, x, m)
	} else if twos == 0 {
		copy(quotient, x)
	}
	return rest<<twos | dropped
}

// shiftDown sets z, which may be x itself, to x/2^count.
func shiftDown(z, x []big.Word, count uint) {
	var from, to big.Int
	to.SetBits(z[:0:len(x)])
	clear(z[len(to.Rsh(from.SetBits(x), count).Bits()):len(x)])
}

// divOdd finds the remainder first. What is left divides exactly, which can be done from the low end
// by the inverse of m (Jebelean's method), and for both halves at once, so that neither waits for its last product.
func divOdd(quotient, x []big.Word, m uint) uint {
	half, inverse := len(x)/2, inverseOf(m)
	owedHigh := RemWord(x[half:], m)
	rest := remWord(owedHigh, x[:half], m)
	owedLow := rest
	lows, highs, toLows, toHighs := x[:half], x[half:][:half], quotient[:half], quotient[half:][:half]
	for i := range lows {
		toLows[i], owedLow = exactDigit(lows[i], owedLow, m, inverse)
		toHighs[i], owedHigh = exactDigit(highs[i], owedHigh, m, inverse)
	}
	if last := len(x) - 1; last == 2*half {
		quotient[last], _ = exactDigit(x[last], owedHigh, m, inverse)
	}
	return rest
}

func exactDigit(word big.Word, owed, m, inverse uint) (big.Word, uint) {
	digit, borrow := bits.Sub(uint(word), owed, 0)
	digit *= inverse
	owed, _ = bits.Mul(digit, m)
	return big.Word(digit), owed + borrow
}

// inverseOf returns 1/odd modulo the base.
func inverseOf(odd uint) uint {
	inverse := odd // right to 3 bits, and each of Newton's steps doubles that
	for range 5 {
		inverse *= 2 - odd*inverse
	}
	return inverse
}

// A Montgomery multiplies modulo an odd m without dividing. It belongs to one goroutine.
type Montgomery struct {
	m, product []big.Word
	inverse    big.Word
}

// NewMontgomery prepares for the modulus m.
func NewMontgomery(m []big.Word) *Montgomery {
	return &Montgomery{m, make([]big.Word, 2*len(m)), -big.Word(inverseOf(uint(m[0])))}
}

// Mul sets z, which may be a factor, to something congruent to x·y/B^len(m), where B is the base. All are as long as m.
func (r *Montgomery) Mul(z, x, y []big.Word) {
	clear(r.product)
	if &x[0] == &y[0] {
		Square(r.product, x)
	} else {
		Mul(r.product, x, y)
	}
	montgomery(r.product, r.m, r.inverse)
	// The sum is below B^len(m) + m, so one subtraction makes it fit.
	if n := len(r.m); add(z, r.product[:n], r.product[n:]) != 0 {
		sub(z, z, r.m)
	}
}
