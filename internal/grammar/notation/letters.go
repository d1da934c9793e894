package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"calc/internal/grammar"
)

// splitLetters deals with what is left between the heads when there are no spaces. The id of F->(E)|id
// is one terminal, but the ab of S->aSb|ab is two, since its letters are terminals elsewhere.
func (r *reader) splitLetters() {
	isTerminal := func(t token) bool { return t.kind == word && !r.isHead(t.text) && !isEmptyWord(t.text) }
	single := map[rune]bool{}
	for _, rule := range r.rules {
		for _, t := range rule.body {
			if char, size := utf8.DecodeRuneInString(t.text); isTerminal(t) && size == len(t.text) {
				single[char] = true
			}
		}
	}
	for _, rule := range r.rules {
		var body []token
		for _, t := range rule.body {
			if !isTerminal(t) || utf8.RuneCountInString(t.text) == 1 || isFamiliar(t.text) || strings.ContainsFunc(t.text, isPrime) {
				body = append(body, t)
			} else {
				body = append(body, r.lettersOf(t, single)...)
			}
		}
		rule.body = body
	}
}

func (r *reader) lettersOf(t token, single map[rune]bool) []token {
	var letters []token
	known := 0
	for offset, char := range t.text {
		letters = append(letters, t.part(word, offset, offset+utf8.RuneLen(char)))
		if single[char] {
			known++
		}
	}
	apart := strings.Join(strings.Split(t.text, ""), " ")
	if 2*known < len(letters) {
		if len(letters) <= 3 || strings.ContainsFunc(t.text, unicode.IsUpper) && t.text != strings.ToUpper(t.text) {
			r.warn(t.Span, t.text+" is read as one terminal", "if it is several, write "+apart)
		}
		return []token{t}
	}
	r.warn(t.Span, t.text+" is split into the terminals "+apart, "if it is one terminal, quote it: "+grammar.Quote(t.text))
	return letters
}

// isFamiliar reports whether text is a usual name for a token.
func isFamiliar(text string) bool {
	return slices.Contains([]string{
		"id", "ident", "identifier", "name", "num", "number", "digit", "int", "integer", "real", "str", "string", "const", "var", "op", "eof",
		"if", "then", "else", "fi", "do", "od", "while", "for", "begin", "end", "let", "in", "of", "to", "other",
		"and", "or", "not", "div", "mod", "true", "false", "nil", "null",
	}, strings.ToLower(text))
}
