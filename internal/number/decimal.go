package number

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"calc/internal/number/bigint"
)

const bitsPerDigit = math.Ln10 / math.Ln2

// A decimal is ±d.ddd × 10^exponent.
type decimal struct {
	negative bool
	digits   string
	exponent int64
}

// newDecimal returns units·10^-places.
func (c *Context) newDecimal(units *big.Int, places int64) decimal {
	digits := c.ints().Decimal(bigint.Abs(units))
	return decimal{units.Sign() < 0, digits, int64(len(digits)) - 1 - places}
}

// expand returns more than count significant digits of the fraction x, or all
// if it has no more, and tells whether any were cut off.
func (c *Context) expand(x Number, count int) (_ decimal, cut bool) {
	if a, ok := x.asRatio(); ok {
		return a.expand(count)
	}
	a := x.asFraction()
	exponent := int64(math.Floor(float64(a.num.BitLen()-a.den.BitLen()-1) / bitsPerDigit))
	places := int64(count) + 1 - exponent
	units, rest := c.ints().QuoRem(c.scaled(a, places))
	return c.newDecimal(units, places), rest.Sign() != 0
}

// expand is long division, a word of digits at a time.
func (a ratio) expand(count int) (_ decimal, cut bool) {
	const wordDigits, wordScale = 18, 1_000_000_000_000_000_000
	den := uint64(a.den)
	digits, places := make([]byte, 0, 64), 0
	for word, rest := magnitude(a.num)/den, magnitude(a.num)%den; ; places += wordDigits {
		if end := len(digits); end > 0 {
			digits = strconv.AppendUint(digits, wordScale+word, 10) // the leading 1 keeps the zeros
			digits = slices.Delete(digits, end, end+1)
		} else if word != 0 {
			digits = strconv.AppendUint(digits, word, 10)
		}
		if rest == 0 || len(digits) > count {
			return decimal{a.num < 0, string(digits), int64(len(digits) - 1 - places)}, rest != 0
		}
		hi, lo := bits.Mul64(rest, wordScale)
		word, rest = bits.Div64(hi, lo, den)
	}
}

// round keeps count digits of d, which has more. Ties go away from zero.
func (d decimal) round(count int) decimal {
	roundUp := d.digits[count] >= '5'
	d.digits = d.digits[:count]
	if !roundUp {
		return d
	}
	kept := strings.TrimRight(d.digits, "9")
	if kept == "" {
		return decimal{d.negative, "1", d.exponent + 1}
	}
	last := len(kept) - 1
	d.digits = kept[:last] + string(kept[last]+1)
	return d
}

// layout writes d without trailing zeros, and with an exponent if it is below
// 1e-7 or has more than maxWhole digits before the point.
func (d decimal) layout(maxWhole int) string {
	digits := strings.TrimRight(d.digits, "0")
	var text string
	switch whole := d.exponent + 1; {
	case digits == "":
		return "0"
	case d.exponent < -7 || whole > int64(maxWhole):
		text = withPoint(digits, len(digits)-1) + "e" + strconv.FormatInt(d.exponent, 10)
	default:
		text = withPoint(digits, len(digits)-int(whole))
	}
	if d.negative {
		return "-" + text
	}
	return text
}

// withPoint writes digits·10^-places.
func withPoint(digits string, places int) string {
	switch whole := len(digits) - places; {
	case places <= 0:
		return digits + strings.Repeat("0", -places)
	case whole <= 0:
		return "0." + strings.Repeat("0", -whole) + digits
	default:
		return digits[:whole] + "." + digits[whole:]
	}
}
