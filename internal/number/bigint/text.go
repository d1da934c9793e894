package bigint

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
	"strconv"

	"calc/internal/number/bigint/limb"
)

// leafDigits is the length of text that is best converted a word at a time.
const leafDigits = 400

// A rung is a power 10^digits at which numbers are split. It is kept as
// 5^digits, since the twos are only a shift.
type rung struct {
	digits int
	fives  *big.Int
}

// ladder returns the rungs that halve a text again and again, shortest first.
func (z Arith) ladder(length int) []rung {
	levels := bits.Len(uint(length-1) / leafDigits)
	rungs := make([]rung, levels)
	for i := range rungs {
		if i == 0 {
			digits := (length-1)>>levels + 1
			rungs[i] = rung{digits, z.Pow(big.NewInt(5), uint64(digits))}
		} else {
			rungs[i] = rung{2 * rungs[i-1].digits, z.Mul(rungs[i-1].fives, rungs[i-1].fives)}
		}
	}
	return rungs
}

// Decimal returns x in base ten.
func (z Arith) Decimal(x *big.Int) string {
	if x.IsInt64() {
		return strconv.FormatInt(x.Int64(), 10)
	}
	length := int(float64(Len(x))*(math.Ln2/math.Ln10)) + 2
	printer := printer{z: z, rungs: z.ladder(length)}
	for i, rung := range printer.rungs {
		divisor := Divisor{z: z, value: rung.fives}
		if i < len(printer.rungs)-1 { // the top rung is used only once
			divisor = z.NewDivisor(rung.fives, Len(rung.fives)+int64(rung.digits))
		}
		printer.divisors = append(printer.divisors, divisor)
	}
	text := make([]byte, 1+length)
	printer.fill(text[1:], Abs(x), len(printer.rungs)-1)
	start := 1
	for text[start] == '0' {
		start++
	}
	if x.Sign() < 0 {
		start--
		text[start] = '-'
	}
	return string(text[start:])
}

type printer struct {
	z        Arith
	rungs    []rung
	divisors []Divisor
}

// fill writes x into text, padded with zeros on the left.
func (p *printer) fill(text []byte, x *big.Int, level int) {
	p.z.Check()
	for level >= 0 && p.rungs[level].digits >= len(text) { // the leftmost piece can be short
		level--
	}
	if level < 0 {
		fillLeaf(text, x)
		return
	}
	digits := int64(p.rungs[level].digits)
	high, low := p.divisors[level].QuoRem(Shift(x, -digits))
	split := len(text) - int(digits)
	p.z.Both(Len(x) > 2*parallelBits,
		func() { p.fill(text[:split], high, level-1) },
		func() { p.fill(text[split:], joined(low, digits, lowBits(x, digits)), level-1) })
}

// fillLeaf is fill for at most leafDigits.
func fillLeaf(text []byte, x *big.Int) {
	const (
		wordDigits = 9 + 10*(bits.UintSize/64)
		wordScale  = 1e9 + (1e19-1e9)*(bits.UintSize/64)
	)
	words := slices.Clone(x.Bits())
	for end := len(text); end > 0; {
		word := limb.DivWord(words, words, wordScale)
		if n := len(words); n > 0 && words[n-1] == 0 {
			words = words[:n-1]
		}
		var room [wordDigits]byte
		digits, start := strconv.AppendUint(room[:0], uint64(word), 10), max(end-wordDigits, 0)
		copy(text[start:end], "0000000000000000000")
		copy(text[end-len(digits):], digits)
		end = start
	}
}

// ParseDecimal returns the value of one or more decimal digits.
func (z Arith) ParseDecimal(digits string) *big.Int {
	return z.parseDecimal(digits, z.ladder(len(digits)))
}

func (z Arith) parseDecimal(digits string, rungs []rung) *big.Int {
	if len(rungs) == 0 {
		n, _ := new(big.Int).SetString(digits, 10)
		return n
	}
	top, below := rungs[len(rungs)-1], rungs[:len(rungs)-1]
	split := len(digits) - top.digits
	if split <= 0 {
		return z.parseDecimal(digits, below)
	}
	high := z.Mul(z.parseDecimal(digits[:split], below), top.fives)
	return joined(high, int64(top.digits), z.parseDecimal(digits[split:], below))
}

// ParseBinaryBase returns the value of one or more digits in base 2, 8 or 16.
func ParseBinaryBase(digits string, base int) *big.Int {
	if len(digits) <= leafDigits {
		n, _ := new(big.Int).SetString(digits, base)
		return n
	}
	high, low := digits[:len(digits)/2], digits[len(digits)/2:]
	lowBits := int64(len(low) * bits.TrailingZeros(uint(base)))
	return joined(ParseBinaryBase(high, base), lowBits, ParseBinaryBase(low, base))
}
