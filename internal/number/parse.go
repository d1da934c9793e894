package number

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"calc/internal/number/bigint"
)

// Parse returns the exact value of an ASCII literal with an optional sign:
// 12, 007, 1_000, .5, 5., 1.5e-3, 0xFF, 0b101 or 0o17. Text of any other shape
// gives ErrSyntax; any other error is a limit or a cancellation.
func (c *Context) Parse(text string) (x Number, err error) {
	if n, ok := parseWord(text); ok {
		return Int(n), nil
	}
	defer bigint.Catch(&err)
	negative, text := cutSign(text)
	if base := prefixBase(text); base != 10 {
		x, err = parseInBase(text[2:], base)
	} else {
		x, err = c.parseDecimal(text)
	}
	if err != nil || !negative {
		return x, err
	}
	return c.Neg(x)
}

// parseWord reads the commonest literal: a few plain digits.
func parseWord(text string) (n int64, ok bool) {
	if len(text) == 0 || len(text) > 18 {
		return 0, false
	}
	for i := range len(text) {
		digit := text[i] - '0'
		if digit > 9 {
			return 0, false
		}
		n = n*10 + int64(digit)
	}
	return n, true
}

func cutSign(text string) (negative bool, rest string) {
	if rest, negative = strings.CutPrefix(text, "-"); negative {
		return true, rest
	}
	return false, strings.TrimPrefix(text, "+")
}

func prefixBase(text string) int {
	if len(text) >= 2 && text[0] == '0' {
		switch text[1] {
		case 'x', 'X':
			return 16
		case 'o', 'O':
			return 8
		case 'b', 'B':
			return 2
		}
	}
	return 10
}

// plainDigits checks a run of digits, maybe empty, and drops the underscores between them.
func plainDigits(text string, base int) (string, bool) {
	for i := range len(text) {
		if text[i] == '_' && i > 0 && i < len(text)-1 && text[i-1] != '_' {
			continue
		}
		if digitValue(text[i]) >= base {
			return "", false
		}
	}
	return strings.ReplaceAll(text, "_", ""), true
}

func digitValue(char byte) int {
	switch lower := char | 0x20; {
	case '0' <= char && char <= '9':
		return int(char - '0')
	case 'a' <= lower && lower <= 'f':
		return int(lower-'a') + 10
	}
	return math.MaxInt
}

func parseInBase(text string, base int) (Number, error) {
	digits, ok := plainDigits(strings.TrimPrefix(text, "_"), base)
	if !ok || digits == "" {
		return zero, ErrSyntax
	}
	return integerResult(bigint.ParseBinaryBase(digits, base))
}

func (c *Context) parseDecimal(text string) (Number, error) {
	var exponent int64
	if i := strings.IndexAny(text, "eE"); i >= 0 {
		var ok bool
		if exponent, ok = parseExponent(text[i+1:]); !ok {
			return zero, ErrSyntax
		}
		text = text[:i]
	}
	whole, decimals, _ := strings.Cut(text, ".")
	whole, ok1 := plainDigits(whole, 10)
	decimals, ok2 := plainDigits(decimals, 10)
	if !ok1 || !ok2 || whole == "" && decimals == "" {
		return zero, ErrSyntax
	}
	padded := strings.TrimLeft(whole+decimals, "0")
	digits := strings.TrimRight(padded, "0")
	return c.decimalValue(digits, exponent+int64(len(padded)-len(digits)-len(decimals)))
}

// parseExponent caps its result far beyond every limit, where it cannot overflow.
func parseExponent(text string) (int64, bool) {
	negative, text := cutSign(text)
	digits, ok := plainDigits(text, 10)
	if !ok || digits == "" {
		return 0, false
	}
	exponent, _ := strconv.ParseInt(digits, 10, 48) // saturates when out of range
	if negative {
		exponent = -exponent
	}
	return exponent, true
}

// decimalValue returns digits·10^exponent. The digits have no zero at either end.
func (c *Context) decimalValue(digits string, exponent int64) (Number, error) {
	if digits == "" {
		return zero, nil
	}
	if n, ok := parseWord(digits); ok && magnitude(exponent) <= 18 {
		scale := ratio{int64(math.Pow10(int(magnitude(exponent)))), 1}
		if exponent < 0 {
			scale = scale.inverse()
		}
		if value, ok := (ratio{n, 1}).mul(scale); ok {
			return value.number(), nil
		}
	}
	if float64(max(int64(len(digits)-1)+max(exponent, 0), -exponent))*bitsPerDigit > MaxIntegerBits {
		return zero, errTooLarge()
	}
	z := c.ints()
	num := z.ParseDecimal(digits)
	if exponent >= 0 {
		return integerResult(z.Times(num, z.Pow10(uint64(exponent))))
	}
	return c.overPowerOfTen(num, uint64(-exponent)).number(), nil
}

// overPowerOfTen returns num/10^power. Only twos and fives can cancel, so no gcd is needed.
func (c *Context) overPowerOfTen(num *big.Int, power uint64) fraction {
	if num.Sign() == 0 {
		return fraction{num, bigint.One()}
	}
	z, five := c.ints(), big.NewInt(5)
	twos := min(uint64(num.TrailingZeroBits()), power)
	num, fives := z.RemoveFactor(bigint.Shift(num, -int64(twos)), five, power)
	return fraction{num, bigint.Shift(z.Pow(five, power-fives), int64(power-twos))}
}
