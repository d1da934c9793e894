package published

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// charSet is a list of ranges, each with its first and last character.
type charSet [][2]rune

func (s charSet) meets(other charSet) bool {
	for _, a := range s {
		for _, b := range other {
			if a[0] <= b[1] && b[0] <= a[1] {
				return true
			}
		}
	}
	return false
}

func (s charSet) complement() charSet {
	var others charSet
	next := rune(0)
	for _, span := range slices.SortedFunc(slices.Values(s), func(a, b [2]rune) int { return cmp.Compare(a[0], b[0]) }) {
		if span[0] > next {
			others = append(others, [2]rune{next, span[0] - 1})
		}
		next = max(next, span[1]+1)
	}
	return append(others, [2]rune{next, unicode.MaxRune + 1})
}

// rangesIn returns the set that the inside of a class such as [a-z_] lists.
func rangesIn(chars []rune) (set charSet) {
	for i := 0; i < len(chars); i++ {
		if i+2 < len(chars) && chars[i+1] == '-' {
			set, i = append(set, [2]rune{chars[i], chars[i+2]}), i+2
		} else {
			set = append(set, [2]rune{chars[i], chars[i]})
		}
	}
	return set
}

// unescape undoes the escapes of C, and \u{…}. An unknown one keeps its backslash.
func unescape(text string) string {
	var plain strings.Builder
	for text != "" {
		char, _, tail, err := strconv.UnquoteChar(text, 0)
		if err != nil {
			char, tail = unusualEscape(text)
		}
		plain.WriteRune(char)
		text = tail
	}
	return plain.String()
}

func unusualEscape(text string) (char rune, tail string) {
	if digits, after, closed := strings.Cut(text[:min(len(text), 10)], "}"); closed && strings.HasPrefix(digits, `\u{`) {
		if code, err := strconv.ParseUint(digits[3:], 16, 21); err == nil {
			return rune(code), text[len(text[:min(len(text), 10)])-len(after):]
		}
	}
	switch {
	case strings.HasPrefix(text, `\0`):
		return 0, text[2:]
	case strings.HasPrefix(text, `\'`), strings.HasPrefix(text, `\"`):
		return rune(text[1]), text[2:]
	}
	return '\\', text[1:]
}

// visible writes an escape for each character that cannot be seen, so that every later stage may print any name.
func visible(text string) string {
	var shown strings.Builder
	for _, char := range text {
		if unicode.IsPrint(char) {
			shown.WriteRune(char)
		} else {
			shown.WriteString(strings.Trim(strconv.QuoteRuneToASCII(char), "'"))
		}
	}
	return shown.String()
}

// character reads a character's code, which must come next.
func (r *reader) character(base int) rune {
	start := r.pos
	code, found := r.digits(base)
	if !found {
		r.expected("the code of a character")
	} else if code > utf8.MaxRune {
		r.failAt(start, "no character has this code")
	}
	return rune(code)
}
