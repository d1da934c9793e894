// Package parser builds syntax trees by recursive descent.
//
// Each rule of [Grammar] is one method, in statements.go or expressions.go, and each method chooses
// what to do from one token of lookahead. Its argument, sync, is the synchronizing set: the tokens
// that its callers know how to go on from. A method adds its own followers before passing it down,
// and after a mistake recovery.go skips to a token in the set.
package parser

import (
	"cmp"
	_ "embed"
	"slices"

	"calc/ast"
	"calc/lexer"
)

// Grammar is calc's grammar in EBNF.
//
//go:embed calc.grammar
var Grammar string

// Parse parses all of source, and returns each mistake once, in order of position.
// If there are any, the program is incomplete and must not be run.
func Parse(source *lexer.Source) (*ast.Program, []*lexer.Diagnostic) {
	p := newParser(source)
	program := p.run()
	return program, betterReading(p).errors
}

// betterReading reads a faulty text again. Indentation means nothing in a valid program, but it is the best
// evidence for where a brace belongs. It can also mislead, so the reading with fewer mistakes wins.
func betterReading(first *parser) *parser {
	if len(first.errors) == 0 || first.stopped {
		return first
	}
	second := newParser(first.source)
	second.trustLayout, second.receive = true, func(*ast.Program) bool { return true }
	if second.run(); len(second.errors) <= len(first.errors)+first.lostBraces {
		return second
	}
	return first
}

type parser struct {
	source   *lexer.Source
	scanner  *lexer.Scanner
	token    lexer.Token // the lookahead
	previous lexer.Token // the token before it

	layout   // lines.go
	recovery // recovery.go
	context  // context.go
	parts    // parts.go

	observer func(Event) // nil unless tracing
	rules    []string    // the procedures under way, when tracing
}

func newParser(source *lexer.Source) *parser {
	return &parser{source: source, scanner: lexer.NewScanner(source), recovery: recovery{matched: matchesToResume}}
}

func (p *parser) run() *ast.Program {
	p.fetch()
	program := p.program(endOfFile)
	p.sortErrors()
	return program
}

func (p *parser) sortErrors() {
	slices.SortStableFunc(p.errors, func(a, b *lexer.Diagnostic) int { return cmp.Compare(a.Start, b.Start) })
}

// at reports whether the lookahead is in the set.
func (p *parser) at(kinds set) bool { return kinds.has(p.token.Kind) }

// next matches the lookahead, and moves on to the token after it.
func (p *parser) next() {
	p.observe(Match, p.token)
	p.matched++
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

// open matches "(" or "[". Line breaks do not count until the matching call of close.
func (p *parser) open(opener lexer.Kind, holds contents, sync set) {
	p.brackets = append(p.brackets, bracket{opener, p.token.Span, holds})
	p.want(opener, sync)
}

// close matches the ")" or "]" for the innermost open bracket.
func (p *parser) close(sync set) {
	found := p.token.Kind == p.innermost().closer() || p.recoverCloser(sync)
	p.brackets = p.brackets[:len(p.brackets)-1]
	if found {
		p.next()
	}
}

// since returns the span from start to the end of the last token matched.
func (p *parser) since(start lexer.Pos) lexer.Span {
	return lexer.Span{Start: start, End: max(start, p.previous.End)}
}
