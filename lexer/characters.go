package lexer

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// plain returns the ASCII character for which a full-width form or a typeset minus stands.
func plain(char rune) rune {
	switch {
	case '！' <= char && char <= '～':
		return char - '！' + '!'
	case char == '−' || char == '–':
		return '-'
	}
	return char
}

// canonicalName gives one spelling to names that look the same, however they were typed.
func canonicalName(name string) string {
	switch {
	case utf8.RuneCountInString(name) == len(name):
		return name
	case name == "π":
		return "pi"
	case name == "τ":
		return "tau"
	}
	return norm.NFC.String(strings.Map(plain, name))
}

// isSpace includes the zero-width characters that come along with pasted text, but not the line break.
func isSpace(char rune) bool {
	if char < utf8.RuneSelf {
		return char == ' ' || char == '\t' || char == '\v' || char == '\f'
	}
	return unicode.IsSpace(char) || char == '\u200B' || char == '\u2060' || char == '\uFEFF'
}

func isDigit(char rune) bool { return '0' <= char && char <= '9' }

func isLetter(char rune) bool {
	if char < utf8.RuneSelf {
		return 'a' <= char && char <= 'z' || 'A' <= char && char <= 'Z' || char == '_'
	}
	return unicode.IsLetter(char)
}

func isNameCharacter(char rune) bool {
	return isLetter(char) || isDigit(char) || char >= utf8.RuneSelf && unicode.In(char, unicode.Nd, unicode.Mn, unicode.Mc)
}

func isQuote(char rune) bool { return char == '"' || char == '“' || char == '”' || char == '„' }

var superscripts = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")

// superscriptValue returns the digit or sign that char raises, or 0.
func superscriptValue(char rune) rune {
	if char < utf8.RuneSelf {
		return 0
	}
	if i := slices.Index(superscripts, char); i >= 0 {
		return rune("0123456789+-"[i])
	}
	return 0
}
