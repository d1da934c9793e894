package number

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"calc/internal/number/bigint"
)

// Text is a printed number, and what a reader should know about it.
type Text struct {
	// Value is plain ASCII that Parse reads back.
	Value string
	// Rounded is set when Value may differ from the number: for a real, and
	// for a fraction whose digits were cut. A float's text is never Rounded.
	Rounded bool
	// Certain is zero when all the digits asked for were found. Otherwise
	// digits were lost, and Value is rounded to this many significant digits.
	Certain int
}

// Warning returns what to tell the user when digits were lost, or else "".
func (t Text) Warning() string {
	if t.Certain == 0 {
		return ""
	}
	count := fmt.Sprintf("%d digits are", t.Certain)
	if t.Certain == 1 {
		count = "1 digit is"
	}
	return "only " + count + " certain after so long a computation; a larger --digits keeps more"
}

// Format prints x: an integer in full, a float as the shortest text that reads
// back, and anything else correctly rounded to c.Digits significant digits.
// It is an error if no digit of a real is certain.
func (c *Context) Format(x Number) (_ Text, err error) {
	if n, ok := x.Int64(); ok {
		return Text{Value: strconv.FormatInt(n, 10)}, nil
	}
	if f, ok := x.Float64(); ok {
		return Text{Value: formatFloat(f)}, nil
	}
	defer bigint.Catch(&err)
	switch x.form() {
	case bigForm:
		return Text{Value: c.ints().Decimal(x.big())}, nil
	case realForm:
		return c.formatReal(x.node())
	}
	digits := c.digits()
	long, cut := c.expand(x, digits)
	if len(long.digits) <= digits {
		return Text{Value: long.layout(digits)}, nil
	}
	return Text{Value: long.round(digits).layout(digits), Rounded: cut || strings.Trim(long.digits[digits:], "0") != ""}, nil
}

// String is Format with the default settings, for tests and debugging.
func (x Number) String() string {
	text, err := new(Context).Format(x)
	if err != nil {
		return "<" + err.Error() + ">"
	}
	return text.Value
}

func hasPoint(text string) bool { return strings.Contains(text, ".") }

func formatFloat(f float64) string {
	mantissa, exponentText, _ := strings.Cut(strconv.FormatFloat(math.Abs(f), 'e', -1, 64), "e")
	exponent, _ := strconv.ParseInt(exponentText, 10, 64)
	return decimal{f < 0, strings.Replace(mantissa, ".", "", 1), exponent}.layout(DefaultDigits)
}

// Fixed prints x with exactly the given number of places after the point, or
// rounded to tens, hundreds and so on if that is negative. It is an error if a
// real has lost one of those digits.
func (c *Context) Fixed(x, places Number) (_ string, err error) {
	defer bigint.Catch(&err)
	count, err := c.places(places)
	if err != nil {
		return "", err
	}
	units, err := c.roundScaled(x, count)
	if err != nil {
		return "", err
	}
	digits := c.ints().Decimal(bigint.Abs(units))
	switch units.Sign() {
	case 0:
		count = max(count, 0)
	case -1:
		return "-" + withPoint(digits, int(count)), nil
	}
	return withPoint(digits, int(count)), nil
}

// Fraction prints x as "3/4", or as "3" if it is an integer.
func (c *Context) Fraction(x Number) (_ string, err error) {
	defer bigint.Catch(&err)
	a, err := c.fractionFor("fraction", x)
	if err != nil {
		return "", err
	}
	if bigint.IsOne(a.den) {
		return c.ints().Decimal(a.num), nil
	}
	return c.ints().Decimal(a.num) + "/" + c.ints().Decimal(a.den), nil
}

// Hex prints the integer x as "0xff" or "-0xff".
func (c *Context) Hex(x Number) (string, error) { return c.inBase(x, "hex", "0x", 16) }

// Oct prints the integer x as "0o17".
func (c *Context) Oct(x Number) (string, error) { return c.inBase(x, "oct", "0o", 8) }

// Bin prints the integer x as "0b101".
func (c *Context) Bin(x Number) (string, error) { return c.inBase(x, "bin", "0b", 2) }

func (c *Context) inBase(x Number, function, prefix string, base int) (string, error) {
	x, err := c.integerFor(function+" needs an integer", x)
	if err != nil {
		return "", err
	}
	if x.plainSign() < 0 {
		prefix = "-" + prefix
	}
	return prefix + bigint.Abs(x.asBig()).Text(base), nil
}

// An Abridged is the two ends of a long integer.
type Abridged struct {
	Head   string // the sign and the first digits, not rounded
	Tail   string // the last digits; empty if Head is the whole integer
	Digits int    // how many digits the whole integer has
}

// Abridge returns the first and last keep digits of the integer x, without
// converting the rest. An integer of up to 2·keep digits is all in Head.
func (c *Context) Abridge(x Number, keep int) (_ Abridged, err error) {
	defer bigint.Catch(&err)
	if x, err = c.integerFor("only an integer can be abridged", x); err != nil {
		return Abridged{}, err
	}
	z, n, sign := c.ints(), bigint.Abs(x.asBig()), ""
	if x.plainSign() < 0 {
		sign = "-"
	}
	keep = max(keep, 1)
	skipped := max(int(float64(n.BitLen())/bitsPerDigit)-2*keep-2, 0)
	head := z.Decimal(c.dropDigits(n, skipped))
	if len(head)+skipped <= 2*keep {
		return Abridged{Head: sign + head, Digits: len(head)}, nil
	}
	_, last := z.QuoRem(n, z.Pow10(uint64(keep)))
	tail := z.Decimal(last)
	return Abridged{sign + head[:keep], strings.Repeat("0", keep-len(tail)) + tail, len(head) + skipped}, nil
}
