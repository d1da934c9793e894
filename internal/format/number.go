package format

import (
	"strconv"
	"strings"

	"calc/internal/number"
)

// Number lays out x, correctly rounded with ties away from zero. The warning is that of [number.Text].
func (s Spec) Number(c *number.Context, x number.Number) (text, warning string, err error) {
	body, warning, err := s.magnitude(c, x)
	if err != nil {
		return "", "", err
	}
	body, negative := strings.CutPrefix(body, "-")
	if mantissa, _, _ := strings.Cut(body, "e"); !negative && !s.noNegativeZero && strings.Trim(mantissa, "0.%") == "" && s.base() == 10 {
		if negative, err = isNegative(c, x); err != nil { // what is rounded to zero keeps its sign
			return "", "", err
		}
	}
	lead := ""
	if negative {
		lead = "-"
	} else if s.sign == '+' || s.sign == ' ' {
		lead = string(s.sign)
	}
	whole, groupSize := len(body), 4
	if s.base() == 10 {
		whole, groupSize = len(body)-len(strings.TrimLeft(body, "0123456789")), 3
	} else if s.alternate {
		lead += "0" + s.kind
	}
	digits, tail := body[:whole], body[whole:]
	if s.alternate && s.base() == 10 && s.kind != "d" && s.kind != "" && !strings.HasPrefix(tail, ".") {
		tail = "." + tail
	}
	if s.kind == "X" || s.kind == "E" || s.kind == "G" {
		digits, tail = strings.ToUpper(digits), strings.ToUpper(tail)
	}
	if s.align != '=' && (s.align != 0 || !s.zeros) {
		return s.Pad(lead+group(digits, s.group, groupSize)+tail, '>'), warning, nil
	}
	// The padding goes after the sign, and if it is zeros, they are grouped like the other digits.
	s.width -= len(lead)
	if room := s.width - len(tail); s.fill == "0" && s.group != 0 {
		wanted := room - (room-1)/(groupSize+1)
		digits = strings.Repeat("0", max(wanted-len(digits), 0)) + digits
	}
	return lead + s.Pad(group(digits, s.group, groupSize)+tail, '>'), warning, nil
}

func isNegative(c *number.Context, x number.Number) (bool, error) {
	order, err := c.Compare(x, number.Int(0))
	return order < 0, err
}

func (s Spec) base() int {
	switch s.kind {
	case "x", "X":
		return 16
	case "o":
		return 8
	case "b":
		return 2
	}
	return 10
}

// magnitude returns x with neither groups nor padding. It has a minus sign unless it is rounded to zero.
func (s Spec) magnitude(c *number.Context, x number.Number) (text, warning string, err error) {
	const defaultPrecision = 6
	precision := s.precision
	if precision < 0 {
		precision = defaultPrecision
	}
	switch s.kind {
	case "d", "x", "X", "o", "b":
		text, err = c.InBase(x, s.base())
		return text, "", err
	case "f", "F":
		text, err = c.Fixed(x, number.Int(int64(precision)))
		return text, "", err
	case "%":
		text, err = c.Fixed(x, number.Int(int64(min(precision+2, number.MaxDigits+1))))
		return timesHundred(text) + "%", "", err
	case "", "s", "E3":
		if s.precision < 0 {
			printed, err := c.Format(x)
			if s.kind == "E3" && err == nil {
				digits, exponent := number.SplitPrinted(printed.Value)
				printed.Value = signOf(printed.Value) + scientific(digits, exponent, engineeringWhole(exponent))
			}
			return printed.Value, printed.Warning(), err
		}
	}
	if text, err = s.significant(c, x, precision); err != nil {
		return "", "", err
	}
	negative, err := isNegative(c, x)
	if negative {
		text = "-" + text
	}
	return text, "", err
}

func signOf(text string) string { return text[:len(text)-len(strings.TrimPrefix(text, "-"))] }

// timesHundred moves the point, since multiplying would round a float.
func timesHundred(text string) string {
	whole, decimals, found := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	if !found {
		return text
	}
	whole = strings.TrimLeft(whole+decimals[:1], "0") + decimals[1:2]
	return signOf(text) + withPoint(whole+decimals[2:], len(whole))
}

// significant spells |x| for the types that count significant digits.
func (s Spec) significant(c *number.Context, x number.Number, precision int) (string, error) {
	switch s.kind {
	case "e", "E":
		digits, exponent, err := c.Significant(x, precision+1)
		return scientific(digits, exponent, 1), err
	case "E3":
		return engineering(c, x, precision)
	}
	digits, exponent, err := c.Significant(x, max(precision, 1))
	count := int64(len(digits))
	if err == nil && !s.alternate {
		digits = digits[:max(len(strings.TrimRight(digits, "0")), 1)]
	}
	const smallestPlain = -4
	switch {
	case exponent < smallestPlain || exponent >= count:
		return scientific(digits, exponent, 1), err
	case exponent < 0:
		return "0." + strings.Repeat("0", int(-exponent-1)) + digits, err
	}
	return withPoint(digits, int(exponent)+1), err
}

// engineering has an exponent that is a multiple of three, and so many places after the point.
func engineering(c *number.Context, x number.Number, places int) (string, error) {
	// The most digits that can be needed show how many are. If they round up to a power of ten, so do fewer.
	_, exponent, err := c.Significant(x, places+3)
	if err != nil {
		return "", err
	}
	digits, exponent, err := c.Significant(x, places+engineeringWhole(exponent))
	whole := engineeringWhole(exponent)
	return scientific((digits + "000")[:min(whole+places, len(digits)+3)], exponent, whole), err
}

func engineeringWhole(exponent int64) int { return int(exponent%3+3)%3 + 1 }

// scientific puts so many digits before the point. The exponent is that of the first digit.
func scientific(digits string, exponent int64, whole int) string {
	return withPoint(digits, whole) + "e" + strconv.FormatInt(exponent-int64(whole-1), 10)
}

func withPoint(digits string, whole int) string {
	if len(digits) <= whole {
		return digits + strings.Repeat("0", whole-len(digits))
	}
	return digits[:whole] + "." + digits[whole:]
}

func group(digits string, sign byte, size int) string {
	if sign == 0 {
		return digits
	}
	var grouped strings.Builder
	for i := range len(digits) {
		if i > 0 && (len(digits)-i)%size == 0 {
			grouped.WriteByte(sign)
		}
		grouped.WriteByte(digits[i])
	}
	return grouped.String()
}

// GroupLong puts "_" into a printed number that has five or more digits before its point. A year is left alone.
func GroupLong(printed string) string {
	const longestUngrouped = 4
	sign := signOf(printed)
	tail := strings.TrimLeft(printed[len(sign):], "0123456789")
	if digits := printed[len(sign) : len(printed)-len(tail)]; len(digits) > longestUngrouped {
		return sign + group(digits, '_', 3) + tail
	}
	return printed
}
