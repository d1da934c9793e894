package table

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"calc/internal/number"
)

// A figure is a cell that has the shape of a number, taken apart.
type figure struct {
	digits   string // with the marks between them
	exponent string // "e-3", or the "/4" of a fraction
	currency string
	negative bool
	percent  bool
	// These tell with which decimal marks it is a number: 1,234.5 has one, and 12 and 1,234 have both.
	withPoint, withComma bool
}

// isAmbiguous holds for 1,234 and 1.234.
func (f *figure) isAmbiguous() bool {
	return f.withPoint && f.withComma && (strings.IndexByte(f.digits, '.') >= 0 || strings.IndexByte(f.digits, ',') >= 0)
}

func (f *figure) allows(mark byte) bool {
	return mark == '.' && f.withPoint || mark == ',' && f.withComma
}

func isNumber(cell string) bool { return new(figure).read(cell) }

// read reports whether cell is a number in some style.
func (f *figure) read(cell string) bool {
	*f = figure{}
	if !isASCII(cell) {
		cell = PlainSigns(cell)
	}
	start, end := 0, len(cell)
	for start < end && !isDigit(cell[start]) {
		start++
	}
	if start == end { // an accountant's zero is a dash beside the currency
		before, after, dashed := strings.Cut(cell, "-")
		f.digits, f.withPoint, f.withComma = "0", true, true
		return dashed && f.readSymbols(before, after) && f.currency != ""
	}
	if digits := strings.TrimLeft(cell, "+-"); len(digits) > 2 && digits[0] == '0' && strings.IndexByte("xXbBoO", digits[1]) >= 0 {
		_, err := new(number.Context).Parse(cell)
		f.exponent, f.withPoint, f.withComma = cell, true, true
		return err == nil
	}
	for !isDigit(cell[end-1]) {
		end--
	}
	if start > 0 && (cell[start-1] == '.' || cell[start-1] == ',') && (start == 1 || !unicode.IsLetter(rune(cell[start-2]))) {
		start-- // .5
	} else if cell[end:] == "." {
		cell = cell[:end]
	}
	f.digits = cell[start:end]
	for i := range len(f.digits) {
		if char := f.digits[i]; char|0x20 == 'e' || char == '/' {
			f.digits, f.exponent = f.digits[:i], f.digits[i:]
			break
		}
	}
	f.withPoint, f.withComma = fits(f.digits, '.'), fits(f.digits, ',')
	if f.exponent != "" && f.isAmbiguous() { // digits before an exponent are not grouped
		f.withPoint = strings.Contains(f.digits, ".")
		f.withComma = !f.withPoint
	}
	return (f.withPoint || f.withComma) && f.hasProperExponent() && f.readSymbols(cell[:start], cell[end:])
}

// fits reports whether digits has at most one decimal mark, and before that, groups with one kind of sign between them:
// of three digits, or as in India of two and then three.
func fits(digits string, mark byte) bool {
	whole := digits
	if i := strings.IndexByte(digits, mark); i >= 0 {
		if whole = digits[:i]; leadingDigits(digits[i+1:]) != len(digits)-i-1 {
			return false
		}
	}
	first := leadingDigits(whole)
	if first == len(whole) {
		return true
	}
	between, size := utf8.DecodeRuneInString(whole[first:])
	if first == 0 || first > 3 || whole[0] == '0' || !strings.ContainsRune(",. '’_\u00a0\u2007\u2009\u202f", between) {
		return false
	}
	sign, inner := whole[first:first+size], 0
	for rest := whole[first:]; strings.HasPrefix(rest, sign); {
		length := leadingDigits(rest[size:])
		if rest = rest[size+length:]; rest == "" {
			return length == 3
		}
		if inner != 0 && length != inner || length != 3 && (length != 2 || between != ',' || first > 2) {
			break
		}
		inner = length
	}
	return false
}

func leadingDigits(text string) (n int) {
	for n < len(text) && isDigit(text[n]) {
		n++
	}
	return n
}

func (f *figure) hasProperExponent() bool {
	if f.exponent == "" {
		return true
	}
	rest := f.exponent[1:]
	if f.exponent[0] == '/' { // 01/02 is a date
		return leadingDigits(f.digits) == len(f.digits) && leadingDigits(rest) == len(rest) && rest[0] != '0' && (f.digits[0] != '0' || f.digits == "0")
	}
	if rest[0] == '+' || rest[0] == '-' {
		rest = rest[1:]
	}
	return leadingDigits(rest) == len(rest)
}

// readSymbols takes what stands around the digits: one sign or a pair of brackets, and a currency or a percent sign.
func (f *figure) readSymbols(before, after string) bool {
	if before == "" && after == "" {
		return true
	}
	for _, sign := range [...][2]string{{"-", ""}, {"(", ")"}, {"+", ""}, {"", "-"}} {
		left, okLeft := cutAtEitherEnd(before, sign[0])
		right, okRight := cutAtEitherEnd(after, sign[1])
		if okLeft && okRight {
			before, after, f.negative = left, right, sign[0] != "+"
			break
		}
	}
	switch before, after = trim(before), trim(after); {
	case before == "" && (after == "" || after == "%"):
		f.percent = after != ""
		return true
	case before == "":
		f.currency = currency(after)
	case after == "":
		f.currency = currency(before)
	}
	return f.currency != ""
}

func cutAtEitherEnd(text, sign string) (rest string, found bool) {
	if rest, found = strings.CutPrefix(trim(text), sign); found {
		return rest, true
	}
	return strings.CutSuffix(rest, sign)
}

var currencyWords = [...]string{"AED", "ARS", "AUD", "BGN", "BRL", "CAD", "CHF", "CLP", "CNY", "COP", "CZK", "DKK", "HKD", "HUF", "IDR",
	"ILS", "INR", "JPY", "KRW", "MXN", "MYR", "NOK", "NZD", "PLN", "RON", "RUB", "SAR", "SEK", "SGD", "THB", "TRY", "TWD", "UAH", "ZAR",
	"kr", "kr.", "zł", "Kč", "Ft", "Fr.", "Rs", "Rs.", "Rp", "lei", "руб.", "円", "元"}

// currency returns one spelling of the currency that text names, or "".
func currency(text string) string {
	switch text {
	case "EUR":
		return "€"
	case "GBP":
		return "£"
	case "USD":
		return "$"
	}
	symbol, size := utf8.DecodeLastRuneInString(text)
	country := text[:len(text)-size] // as in R$
	if unicode.Is(unicode.Sc, symbol) && len(country) <= 2 && strings.Trim(country, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == "" ||
		slices.Contains(currencyWords[:], text) {
		return text
	}
	return ""
}

// value returns the number that f is with a decimal mark that it allows.
func (r *Reader) value(f *figure, mark byte) (x number.Number, err error) {
	var units int64
	var length, places int
	for i := range len(f.digits) {
		if char := f.digits[i]; isDigit(char) {
			units, length = units*10+int64(char-'0'), length+1
		} else if char == mark {
			places = len(f.digits) - i - 1
		}
	}
	if f.percent {
		places += 2
	}
	if f.exponent == "" && max(length, places) <= number.WordDigits {
		if f.negative {
			units = -units
		}
		return r.decimals.Make(units, places), nil
	}
	plain := strings.Map(func(char rune) rune {
		if char == rune(mark) {
			return '.'
		} else if char < '0' || char > '9' {
			return -1
		}
		return char
	}, f.digits)
	top, bottom, isFraction := strings.Cut(plain+f.exponent, "/")
	if f.negative {
		top = "-" + top
	}
	if x, err = r.Numbers.Parse(top); err == nil && isFraction {
		var divisor number.Number
		if divisor, err = r.Numbers.Parse(bottom); err == nil {
			x, err = r.Numbers.Div(x, divisor)
		}
	}
	if err == nil && f.percent {
		return r.Numbers.Div(x, number.Int(100))
	}
	return x, err
}

// PlainSigns respells typeset minus signs and full-width characters in ASCII, as the scanner does.
func PlainSigns(text string) string {
	return strings.Map(func(char rune) rune {
		switch {
		case char == '−' || char == '–':
			return '-'
		case '！' <= char && char <= '～':
			return char - '！' + '!'
		}
		return char
	}, text)
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// isPlaceholder reports whether cell is one of the ways to say that a number is missing, and so is no header.
func isPlaceholder(cell string) bool {
	switch strings.ToLower(strings.TrimLeft(cell, "+-")) {
	case "", "na", "n/a", "n.a.", "nan", "null", "none", "inf", "infinity", "?":
		return true
	}
	return isSpreadsheetError(cell)
}

// isSpreadsheetError holds for #N/A, #DIV/0! and their like in any language.
func isSpreadsheetError(cell string) bool {
	return len(cell) > 2 && cell[0] == '#' && cell == strings.ToUpper(cell) && !strings.Contains(cell, " ") &&
		(cell == "#N/A" || cell == "#NV" || strings.HasSuffix(cell, "!") || strings.HasSuffix(cell, "?"))
}
