package notation

import (
	"slices"
	"strings"
	"unicode"

	"calc/lexer"
)

type kind uint8

const (
	word      kind = iota + 1 // letters, digits and primes: one symbol, or several run together
	angled                    // <expr>
	quoted                    // "+"; the text is what stands between the quotes
	mark                      // punctuation, which may be an arrow, an operator or a terminal
	bar                       // | between alternatives
	errorMark                 // !error "message"; the text is the message
)

type token struct {
	kind kind
	text string
	lexer.Span
	spaced     bool // a blank or a line break comes before it
	startsLine bool
	indent     int // of its line
}

func (t token) isName() bool { return t.kind == word || t.kind == angled }

func (t token) isMark(texts ...string) bool { return t.kind == mark && slices.Contains(texts, t.text) }

func (t token) isOpener() bool   { return t.isMark("(", "[", "{") }
func (t token) isCloser() bool   { return t.isMark(")", "]", "}") }
func (t token) isPostfix() bool  { return t.isMark("*", "+", "?") }
func (t token) isOperator() bool { return t.isOpener() || t.isCloser() || t.isPostfix() }

// A strong arrow is hardly ever a terminal. U+F0AE and U+F0E0 are what slides leave of their symbol fonts' arrows.
func (t token) isStrongArrow() bool {
	return t.isMark("->", "→", "::=", "-->", "–>", "—>", "⟶", "⩴", "➔", "➝", "\uf0ae", "\uf0e0")
}

func (t token) isArrow() bool {
	return t.isStrongArrow() || t.isMark(":", "=", ":=", "=>", "⇒", "≔")
}

// part returns the token for some bytes of t's text.
func (t token) part(kind kind, from, to int) token {
	span := lexer.Span{Start: t.Start + lexer.Pos(from), End: t.Start + lexer.Pos(to)}
	return token{kind: kind, text: t.text[from:to], Span: span, spaced: t.spaced && from == 0}
}

// at returns tokens[i], or no token if i is out of range.
func at(tokens []token, i int) token {
	if i < 0 || i >= len(tokens) {
		return token{}
	}
	return tokens[i]
}

func isWordChar(char rune) bool {
	return char == '_' || unicode.IsLetter(char) || unicode.IsNumber(char) || unicode.IsMark(char)
}

func isPrime(char rune) bool { return strings.ContainsRune("'′’ʹ´″‴", char) }

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func hasPunctuation(text string) bool {
	return strings.ContainsFunc(text, func(char rune) bool { return !isWordChar(char) })
}

// isEmptyWord reports whether text is a way to write ε.
func isEmptyWord(text string) bool {
	switch text {
	case "ε", "ϵ", "λ", "eps", "epsilon", "Epsilon", "ɛ", "Ɛ", "є", "Є", "𝜀", "𝜖", "𝛆", "𝜆", "Λ", "%empty", `\epsilon`, "\uf065":
		return true
	}
	return false
}
