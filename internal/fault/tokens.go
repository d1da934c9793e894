package fault

// These two guide the guesses about a mistake. The parser has the last word, so a kind that they lack does no harm.

import "calc/lexer"

// EndsOperand reports whether an operator could follow a token of this kind.
func EndsOperand(kind lexer.Kind) bool {
	switch kind {
	case lexer.RightParen, lexer.RightBracket, lexer.Bang, lexer.Degree, lexer.Superscript, lexer.Unit:
		return true
	}
	return isAtom(kind)
}

// StartsOperand reports whether an expression could start with a token of this kind.
func StartsOperand(kind lexer.Kind) bool {
	switch kind {
	case lexer.LeftParen, lexer.LeftBracket, lexer.Plus, lexer.Minus, lexer.Tilde, lexer.Root, lexer.Not:
		return true
	}
	return isAtom(kind)
}

func isAtom(kind lexer.Kind) bool {
	return kind == lexer.Name || kind == lexer.Number || kind == lexer.String || kind == lexer.True || kind == lexer.False
}
