package number

// Making and adding millions of small decimals, with neither a gcd nor an allocation for each.

import (
	"math/big"
	"math/bits"
)

// WordDigits is how many decimal digits always fit a machine word.
const WordDigits = 18

// DecimalBytes is the most memory that a number from Decimals holds beyond its own two words.
const DecimalBytes = 16

// Decimals makes many decimals, and takes their memory a block at a time. The zero value is ready to use.
type Decimals struct {
	block []ratio
	used  int
}

// Make returns units/10^places, for places from 0 to WordDigits.
func (d *Decimals) Make(units int64, places int) Number {
	if places == 0 || units == 0 {
		return Int(units)
	}
	// Only twos and fives can cancel.
	twos, fives := min(bits.TrailingZeros64(uint64(units)), places), places
	for units >>= twos; fives > 0 && units%5 == 0; fives-- {
		units /= 5
	}
	den := powersOfFive[fives] << (places - twos)
	if den == 1 {
		return Int(units)
	}
	if d.used == len(d.block) {
		const longestBlock = 1 << 14
		d.block, d.used = make([]ratio, min(2*d.used+1, longestBlock)), 0
	}
	made := &d.block[d.used]
	*made = ratio{units, den}
	d.used++
	return boxed(ratioForm, made)
}

var powersOfFive = [WordDigits + 1]int64{1, 5, 25, 125, 625, 3125, 15625, 78125, 390625, 1953125, 9765625, 48828125,
	244140625, 1220703125, 6103515625, 30517578125, 152587890625, 762939453125, 3814697265625}

// Scan reads what starts text, if that has the form -12.5 or 1.25e-3 with the given decimal mark, and fits machine
// words. The length is 0 if not. Places counts the digits after the mark.
func (d *Decimals) Scan(text string, mark byte) (x Number, length, places int) {
	var units int64
	i, negative := 0, text != "" && text[0] == '-'
	if negative || text != "" && text[0] == '+' {
		i++
	}
	start := i
	for ; i < len(text) && text[i]-'0' <= 9; i++ {
		units = units*10 + int64(text[i]-'0')
	}
	whole := i - start
	if i < len(text) && text[i] == mark {
		for i++; i < len(text) && text[i]-'0' <= 9; i++ {
			units = units*10 + int64(text[i]-'0')
			places++
		}
	}
	if whole == 0 || whole+places > WordDigits {
		return zero, 0, 0
	}
	if negative {
		units = -units
	}
	shift := places
	if i < len(text) && text[i]|0x20 == 'e' {
		exponent, length := scanExponent(text[i+1:])
		if shift -= exponent; length == 0 || shift > WordDigits || whole+places-shift > WordDigits {
			return zero, 0, 0
		}
		for i += 1 + length; shift < 0; shift++ {
			units *= 10
		}
	}
	return d.Make(units, shift), i, places
}

// scanExponent reads a sign and up to three digits.
func scanExponent(text string) (exponent, length int) {
	negative, digits := cutSign(text)
	for ; length < min(len(digits), 3) && digits[length]-'0' <= 9; length++ {
		exponent = exponent*10 + int(digits[length]-'0')
	}
	if length == 0 {
		return 0, 0
	}
	if negative {
		exponent = -exponent
	}
	return exponent, length + len(text) - len(digits)
}

// Sum adds xs. Floats and reals are added from left to right.
func (c *Context) Sum(xs []Number) (Number, error) { return c.sumOfPowers(xs, false) }

// SumOfSquares adds the squares of xs.
func (c *Context) SumOfSquares(xs []Number) (Number, error) { return c.sumOfPowers(xs, true) }

func (c *Context) sumOfPowers(xs []Number, squared bool) (total Number, err error) {
	const worthTallying = 64
	for ; !squared && len(xs) > 0 && xs[0].box == nil; xs = xs[1:] { // machine integers, for as long as the total is one
		sum, fits := addWords(total.word, xs[0].word)
		if !fits {
			break
		}
		total.word = sum
	}
	var t *tally
	if len(xs) >= worthTallying {
		t = new(tally)
	}
	for i, x := range xs {
		if a, small := x.asRatio(); t != nil && small && t.add(a, squared) {
			continue
		}
		if t != nil && !x.IsExact() { // from here on the order matters
			if total, err = c.addTally(total, t, squared); err != nil {
				return zero, err
			}
			t = nil
		}
		if squared {
			if x, err = c.Mul(x, x); err != nil {
				return zero, err
			}
		}
		if total, err = c.Add(total, x); err != nil {
			return zero, err
		}
		if c.Cancel != nil && (i%worthTallying == 0 || total.Size() > 1<<10) && c.Cancel.Err() != nil {
			return zero, c.Cancel.Err()
		}
	}
	if t == nil {
		return total, nil
	}
	return c.addTally(total, t, squared)
}

// A tally is a hash table with a sum of numerators for each denominator. Decimals have few denominators between them.
type tally [1 << tallyBits]struct {
	den int64
	sum [3]uint64 // in two's complement, lowest word first
}

const tallyBits = 8

// add reports false if there is no room for the denominator.
func (t *tally) add(a ratio, squared bool) bool {
	const goldenRatio, probes = 0x9E3779B97F4A7C15, 8
	home := uint64(a.den) * goldenRatio >> (64 - tallyBits)
	for probe := range uint64(probes) {
		slot := &t[(home+probe)%uint64(len(t))]
		if slot.den != a.den && slot.den != 0 {
			continue
		}
		low, middle, high := uint64(a.num), uint64(a.num>>63), uint64(a.num>>63)
		if squared {
			middle, low = bits.Mul64(magnitude(a.num), magnitude(a.num))
			high = 0
		}
		var carry uint64
		slot.den = a.den
		slot.sum[0], carry = bits.Add64(slot.sum[0], low, 0)
		slot.sum[1], carry = bits.Add64(slot.sum[1], middle, carry)
		slot.sum[2] += high + carry
		return true
	}
	return false
}

func (c *Context) addTally(total Number, t *tally, squared bool) (Number, error) {
	for _, slot := range t {
		if slot.den == 0 {
			continue
		}
		num, den := big.NewInt(int64(slot.sum[2])), big.NewInt(slot.den)
		num.Lsh(num, 64).Add(num, new(big.Int).SetUint64(slot.sum[1]))
		num.Lsh(num, 64).Add(num, new(big.Int).SetUint64(slot.sum[0]))
		if squared {
			den.Mul(den, den)
		}
		part, err := c.Div(BigInt(num), BigInt(den))
		if err == nil {
			total, err = c.Add(total, part)
		}
		if err != nil {
			return zero, err
		}
	}
	return total, nil
}
