// Package parser builds syntax trees by recursive descent.
//
// Each rule of [Grammar] is one method, in statements.go or expressions.go, and each method chooses
// what to do from one token of lookahead. Its argument, sync, is the synchronizing set: the tokens
// that its callers know how to go on from. A method adds its own followers before passing it down,
// and after a mistake recovery.go skips to a token in the set.
package parser

import (
	_ "embed"

	"calc/ast"
	"calc/internal/fault"
	"calc/lexer"
)

// Grammar is calc's grammar in EBNF.
//
//go:embed calc.grammar
var Grammar string

// Parse parses all of source, and returns each mistake once, in order of position.
// If there are any, the program is incomplete and must not be run.
func Parse(source *lexer.Source) (*ast.Program, []*lexer.Diagnostic) { return Trace(source, nil) }

type parser struct {
	source   *lexer.Source
	scanner  *lexer.Scanner
	token    lexer.Token   // the lookahead
	previous lexer.Token   // the token before it
	unclosed []lexer.Token // the open brackets and braces, innermost last

	quiet   int                    // how many tokens must be matched before another mistake is reported
	report  func(fault.Fault) bool // receives the mistakes, and says whether to go on
	stopped bool                   // every further token is EOF, so every procedure returns

	context // context.go
	parts   // parts.go

	readLine func() bool // appends a line to the source, if there is one; nil for a whole file
	observer func(Event) // nil unless tracing
	rules    []string    // the procedures under way, when tracing
}

func newParser(source *lexer.Source) *parser {
	return &parser{source: source, scanner: lexer.NewScanner(source)}
}

func (p *parser) run() *ast.Program {
	p.advance()
	return p.program(endOfFile)
}

// at reports whether the lookahead is in the set.
func (p *parser) at(kinds set) bool { return kinds.has(p.token.Kind) }

// next matches the lookahead, and moves on to the token after it.
func (p *parser) next() {
	p.observe(Match, p.token)
	p.quiet = max(p.quiet-1, 0)
	p.countToken()
	p.advance()
}

// got matches the lookahead if it is of the given kind.
func (p *parser) got(kind lexer.Kind) bool {
	if p.token.Kind != kind {
		return false
	}
	p.next()
	return true
}

// want matches a token that the grammar requires here. sync holds what may come after it.
func (p *parser) want(kind lexer.Kind, sync set) {
	if p.token.Kind == kind || p.recoverToken(kind, sync) {
		p.next()
	}
}

// name matches a required NAME.
func (p *parser) name(sync set) *ast.Name {
	if p.token.Kind != lexer.Name && !p.recoverToken(lexer.Name, sync) {
		return &ast.Name{Span: p.gap()}
	}
	name := &ast.Name{Span: p.token.Span, Text: p.token.Value}
	p.next()
	return name
}

// operator matches the lookahead, which the caller has seen to be an operator.
func (p *parser) operator() ast.Operator {
	op := ast.Operator{Kind: p.token.Kind, Pos: p.token.Start}
	p.next()
	return op
}

// open matches an opening bracket or brace. Inside brackets, line breaks do not count.
func (p *parser) open(opener lexer.Kind, sync set) {
	found := p.token.Kind == opener || p.recoverToken(opener, sync)
	p.unclosed = append(p.unclosed, lexer.Token{Kind: opener, Span: p.token.Span})
	if found {
		p.next()
	}
}

// close matches the partner of the innermost open bracket or brace.
func (p *parser) close(closer lexer.Kind, sync set) {
	found := p.token.Kind == closer || p.recoverToken(closer, sync)
	p.unclosed = p.unclosed[:len(p.unclosed)-1]
	if found {
		p.next()
	}
}

// since returns the span from start to the end of the last token matched.
func (p *parser) since(start lexer.Pos) lexer.Span {
	return lexer.Span{Start: start, End: max(start, p.previous.End)}
}
