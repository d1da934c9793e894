package explain

import (
	"strings"

	"calc/internal/report"
	"calc/lexer"
)

// scan returns the tokens of source, EOF included, but no more than most of them.
func scan(source *lexer.Source, most int) []lexer.Token {
	var tokens []lexer.Token
	for scanner := lexer.NewScanner(source); len(tokens) < most; {
		tokens = append(tokens, scanner.Next())
		if tokens[len(tokens)-1].Kind == lexer.EOF {
			break
		}
	}
	return tokens
}

func (r *recording) tokens() []lexer.Token { return scan(r.source, maxTokens+1) }

func (r *recording) tokenTable() []string {
	positions, kinds, texts := []string{"at"}, []string{"kind"}, []string{"text"}
	for _, token := range r.tokens() {
		text := label(strings.TrimSuffix(r.source.Slice(token.Span), "\n"))
		if token.Problem != nil {
			text += "   ← " + report.Escape(token.Problem.Message)
		}
		positions = append(positions, r.position(token.Start))
		kinds = append(kinds, terminal(token.Kind))
		texts = append(texts, text)
	}
	return sideBySide(positions, kinds, texts)
}

// tokenRow is the short form of tokenTable.
func (r *recording) tokenRow() []string {
	const width = 78
	lines := []string{""}
	for _, token := range r.tokens() {
		word := r.describe(token)
		if last := len(lines) - 1; lines[last] == "" {
			lines[last] = word
		} else if joined := lines[last] + "   " + word; report.Width(joined) <= width {
			lines[last] = joined
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
