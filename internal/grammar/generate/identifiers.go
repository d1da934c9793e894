package generate

import (
	"fmt"
	"strings"
	"unicode"

	"calc/internal/grammar"
)

// identifiers gives each terminal a Go constant, and each nonterminal the stem for its procedure and sets.
// The prefixes "tok", "parse", "first", "follow" and "itemOf" keep them apart from Go's own words and from the runtime.
func identifiers(g *grammar.Grammar) map[grammar.Symbol]string {
	names, taken := map[grammar.Symbol]string{grammar.End: "endOfInput"}, map[string]bool{}
	assign := func(prefix string, symbols []grammar.Symbol) {
		clear(taken)
		for _, symbol := range symbols {
			stem := prefix + camelCase(symbol.Name)
			name := stem
			for n := 2; taken[name]; n++ {
				name = fmt.Sprintf("%s_%d", stem, n)
			}
			names[symbol], taken[name] = name, true
		}
	}
	assign("tok", g.Terminals)
	assign("", g.Nonterminals)
	return names
}

// camelCase spells a name in letters and digits: if-stmt is IfStmt, E' is EPrime, and <= is LessEquals.
func camelCase(name string) string {
	name = grammar.Canonical(name)
	isWord := strings.ContainsFunc(name, unicode.IsLetter)
	var spelled strings.Builder
	startsWord := true
	for _, char := range name {
		isPlain := unicode.IsLetter(char) || unicode.IsDigit(char)
		switch {
		case isPlain && startsWord:
			spelled.WriteRune(unicode.ToUpper(char))
		case isPlain:
			spelled.WriteRune(char)
		case !isWord || !strings.ContainsRune("<>⟨⟩-_ ", char):
			spelled.WriteString(characterName(char))
		}
		startsWord = !isPlain
	}
	return spelled.String()
}

func characterName(char rune) string {
	const characters = "+-*/%^=<>!?&|~.,:;()[]{}'\"\\$#@_` "
	names := [len(characters)]string{
		"Plus", "Minus", "Star", "Slash", "Percent", "Caret", "Equals", "Less", "Greater", "Bang", "Question", "Ampersand",
		"Bar", "Tilde", "Dot", "Comma", "Colon", "Semicolon", "LeftParen", "RightParen", "LeftBracket", "RightBracket",
		"LeftBrace", "RightBrace", "Prime", "Quote", "Backslash", "Dollar", "Hash", "At", "Underscore", "Backquote", "Space",
	}
	if i := strings.IndexRune(characters, char); i >= 0 {
		return names[i]
	}
	return fmt.Sprintf("U%04X", char)
}
