package parse

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"calc/internal/grammar"
	"calc/lexer"
)

// MaxTokens is the length of the longest input.
const MaxTokens = 100_000

// Token is a terminal at a place in the input.
type Token struct {
	Symbol grammar.Symbol
	lexer.Span
}

// Tokenize splits text into the terminals of g, and adds the end marker. Spaces are optional, as in
// id+id or aabb. A word that is not made of terminals becomes a token that no rule matches.
func Tokenize(g *grammar.Grammar, text string) ([]Token, error) {
	t := tokenizer{terminals: map[string]bool{}}
	for _, terminal := range g.Terminals {
		t.terminals[terminal.Name] = true
		t.lengths = append(t.lengths, len(terminal.Name))
	}
	for alias := range g.Aliases {
		t.terminals[alias], t.lengths = true, append(t.lengths, len(alias))
	}
	slices.Sort(t.lengths)
	t.lengths = slices.Compact(t.lengths)
	slices.Reverse(t.lengths)

	var tokens []Token
	for rest := strings.TrimLeftFunc(text, unicode.IsSpace); rest != ""; rest = strings.TrimLeftFunc(rest, unicode.IsSpace) {
		for _, written := range t.next(rest) {
			start := lexer.Pos(len(text) - len(rest))
			symbol := grammar.Symbol{Name: t.unquote(written), Kind: grammar.Terminal}
			if meant, isAlias := g.Aliases[symbol.Name]; isAlias {
				symbol = meant
			}
			tokens = append(tokens, Token{symbol, lexer.Span{Start: start, End: start + lexer.Pos(len(written))}})
			rest = rest[len(written):]
		}
		if len(tokens) > MaxTokens {
			return nil, fmt.Errorf("the input passes the limit of %d tokens", MaxTokens)
		}
	}
	// People end an input with $, and write ε for the empty one.
	if last := len(tokens) - 1; last >= 0 && !t.terminals[tokens[last].Symbol.Name] {
		if name := tokens[last].Symbol.Name; name == "$" || last == 0 && slices.Contains([]string{"ε", "ϵ", "λ", "eps", "epsilon"}, name) {
			tokens = tokens[:last]
		}
	}
	end := lexer.Pos(len(strings.TrimRightFunc(text, unicode.IsSpace)))
	return append(tokens, Token{grammar.End, lexer.Span{Start: end, End: end}}), nil
}

// Tokens returns a sentence as an input that has no text.
func Tokens(sentence []grammar.Symbol) []Token {
	var tokens []Token
	for _, symbol := range sentence {
		tokens = append(tokens, Token{Symbol: symbol})
	}
	return append(tokens, Token{Symbol: grammar.End})
}

type tokenizer struct {
	terminals map[string]bool
	lengths   []int // of their names, longest first
}

// next returns the one or more tokens with which text begins.
func (t tokenizer) next(text string) []string {
	var pieces []string
	word := len(text) - len(strings.TrimLeftFunc(text, isWordChar))
	for taken := 0; taken == 0 || taken < word; {
		length := t.longest(text[taken:])
		if length == 0 {
			_, size := utf8.DecodeRuneInString(text)
			return []string{text[:max(word, size)]}
		}
		pieces, taken = append(pieces, text[taken:taken+length]), taken+length
	}
	return pieces
}

// longest returns the length of the longest terminal, bare or in quotes, with which text begins.
func (t tokenizer) longest(text string) int {
	for _, length := range t.lengths {
		if length+2 <= len(text) && !t.terminals[text[:1]] && t.unquote(text[:length+2]) != text[:length+2] {
			return length + 2
		}
		if length <= len(text) && t.terminals[text[:length]] {
			return length
		}
	}
	return 0
}

func (t tokenizer) unquote(text string) string {
	last := len(text) - 1
	if last > 1 && (text[0] == '"' || text[0] == '\'') && text[last] == text[0] && !t.terminals[text] && t.terminals[text[1:last]] {
		return text[1:last]
	}
	return text
}

func isWordChar(char rune) bool {
	return char == '_' || unicode.IsLetter(char) || unicode.IsDigit(char)
}
