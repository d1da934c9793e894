// Package syntax answers the questions about a syntax tree that both walkers ask.
package syntax

import (
	"strings"
	"unicode/utf8"

	"calc/ast"
	"calc/lexer"
)

// LeftSpine returns e, its left operand, the left operand of that, and so on while they are binary.
func LeftSpine(e *ast.Binary) []*ast.Binary {
	length := 0
	for link := e; link != nil; link, _ = link.Left.(*ast.Binary) {
		length++
	}
	links := make([]*ast.Binary, 0, length)
	for link := e; link != nil; link, _ = link.Left.(*ast.Binary) {
		links = append(links, link)
	}
	return links
}

// Arithmetic turns "+=" into "+" and the implied product into "*". Other kinds stay as they are.
func Arithmetic(kind lexer.Kind) lexer.Kind {
	switch kind {
	case lexer.PlusAssign:
		return lexer.Plus
	case lexer.MinusAssign:
		return lexer.Minus
	case lexer.StarAssign, lexer.Adjacent:
		return lexer.Star
	case lexer.SlashAssign:
		return lexer.Slash
	case lexer.SlashSlashAssign:
		return lexer.SlashSlash
	case lexer.PercentAssign:
		return lexer.Percent
	}
	return kind
}

// OperatorSpan finds the end of an operator, which depends on how it was spelled.
func OperatorSpan(source *lexer.Source, op ast.Operator) lexer.Span {
	rest := source.Text()[op.Pos:]
	_, width := utf8.DecodeRuneInString(rest)
	switch {
	case strings.HasPrefix(rest, op.Kind.String()):
		width = len(op.Kind.String())
	case strings.HasPrefix(rest, "**"):
		width = len("**")
	case width == 1 && (op.Kind == lexer.To && len(rest) > 1 || op.Kind == lexer.Star && strings.HasPrefix(rest, "of")):
		width = len("to")
	case op.Kind == lexer.Percent && strings.HasPrefix(rest, "mod"):
		width = len("mod")
	}
	return lexer.Span{Start: op.Pos, End: op.Pos + lexer.Pos(width)}
}
