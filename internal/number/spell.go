package number

// The digits of a number, for those who lay them out themselves.

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"calc/internal/number/bigint"
)

// Significant returns exactly count digits of |x|, correctly rounded with ties away from zero, and the power of ten of
// the first. It is an error if a real has lost one of them.
func (c *Context) Significant(x Number, count int) (digits string, exponent int64, err error) {
	defer bigint.Catch(&err)
	var d decimal
	if x.IsReal() {
		if d, err = c.significantOfReal(x, count); err != nil {
			return "", 0, err
		}
	} else if x.plainSign() != 0 {
		if d, _ = c.expand(x.unfloat(), count); len(d.digits) > count {
			d = d.round(count)
		}
	}
	return d.digits + strings.Repeat("0", count-len(d.digits)), d.exponent, nil
}

func (c *Context) significantOfReal(x Number, count int) (decimal, error) {
	printed, err := c.Format(x)
	if err != nil || printed.Value == "0" {
		return decimal{}, err
	}
	// Printing may have rounded up to a power of ten, so the search starts below.
	_, exponent := SplitPrinted(printed.Value)
	for exponent--; ; exponent++ {
		places := int64(count) - 1 - exponent
		units, err := c.roundScaled(x, places)
		if err != nil {
			return decimal{}, err
		}
		if d := c.newDecimal(units, places); len(d.digits) <= count {
			return d, nil
		}
	}
}

// SplitPrinted returns the significant digits in a text from Format, and the power of ten of the first.
func SplitPrinted(text string) (digits string, exponent int64) {
	mantissa, power, _ := strings.Cut(strings.TrimPrefix(text, "-"), "e")
	whole, decimals, _ := strings.Cut(mantissa, ".")
	if digits = strings.TrimLeft(whole+decimals, "0"); digits == "" {
		return "0", 0
	}
	exponent, _ = strconv.ParseInt(power, 10, 64) // 0 if there is none
	return strings.TrimRight(digits, "0"), exponent + int64(len(digits)-len(decimals)-1)
}

// InBase prints the integer x without a prefix, in a base from 2 to 36.
func (c *Context) InBase(x Number, base int) (_ string, err error) {
	defer bigint.Catch(&err)
	if x, err = c.integerFor(fmt.Sprintf("only an integer can be written in base %d", base), x); err != nil {
		return "", err
	}
	digits := c.digitsInBase(bigint.Abs(x.asBig()), base)
	if x.plainSign() < 0 {
		return "-" + digits, nil
	}
	return digits, nil
}

// digitsInBase halves a long number itself, since math/big cannot be interrupted.
func (c *Context) digitsInBase(n *big.Int, base int) string {
	const shortBits, mostBitsPerDigit = 1 << 16, 6
	if n.BitLen() <= shortBits || base&(base-1) == 0 {
		return n.Text(base)
	}
	lowDigits := n.BitLen() / 2 / min(big.NewInt(int64(base)).BitLen(), mostBitsPerDigit)
	high, low := c.ints().QuoRem(n, c.ints().Pow(big.NewInt(int64(base)), uint64(lowDigits)))
	tail := c.digitsInBase(low, base)
	return c.digitsInBase(high, base) + strings.Repeat("0", lowDigits-len(tail)) + tail
}

// TwosComplement returns the unsigned integer that has the bits of x in a word of that width. x may be signed or unsigned.
func (c *Context) TwosComplement(x Number, width int) (Number, error) {
	if width < 1 {
		return zero, errors.New("the number of bits must be at least 1")
	}
	if width > MaxIntegerBits {
		return zero, errTooLarge()
	}
	x, err := c.integerFor("two's complement needs an integer", x)
	if err != nil {
		return zero, err
	}
	n := x.asBig()
	needed := n.BitLen()
	if n.Sign() < 0 {
		needed = new(big.Int).Not(n).BitLen() + 1
		n = new(big.Int).Add(n, bigint.Shift(bigint.One(), int64(width)))
	}
	if needed > width {
		return zero, fmt.Errorf("the number needs %d bits, and does not fit in %d", needed, width)
	}
	return BigInt(n), nil
}
