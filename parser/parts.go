package parser

// A tree takes some tens of times the memory of its text, so a huge file is handed over in parts.

import (
	"calc/ast"
	"calc/internal/fault"
	"calc/lexer"
)

// MaxTokens limits the size of one top-level statement, and of one line of a [Stream].
const MaxTokens = 6_000_000

// partBytes is about how much text goes into one part.
const partBytes = 1 << 20

type parts struct {
	receive   func(*ast.Program) bool // nil if the tree is kept whole
	partStart lexer.Pos
	tokens    int // matched since the last top-level statement ended
}

// ParseInParts is [Parse] for a text of any size. It keeps no tree, but passes runs of whole statements to
// receive, and stops if that returns false. A text of up to a megabyte is one part. Parts arrive before
// the mistakes are known, so to run a program, go through it once for those and again for its parts.
func ParseInParts(source *lexer.Source, receive func(part *ast.Program) bool) []*lexer.Diagnostic {
	var faults []fault.Fault
	p := newParser(source)
	p.collect(&faults)
	p.receive = receive
	if last := p.run(); !p.stopped && len(last.Statements) > 0 {
		receive(last)
	}
	return explain(source, faults)
}

// handOver is called between statements, and returns those of list that are still to be kept.
func (p *parser) handOver(list []ast.Stmt) []ast.Stmt {
	if len(p.unclosed) > 0 || p.readLine != nil {
		return list
	}
	if p.tokens = 0; p.receive == nil || p.previous.Start-p.partStart < partBytes || p.stopped {
		return list
	}
	p.partStart = p.previous.Start
	if !p.receive(&ast.Program{Source: p.source, Statements: list}) {
		p.stopped = true
		p.scan()
	}
	return nil
}

func (p *parser) countToken() {
	if p.tokens++; p.tokens > MaxTokens {
		p.exceed(p.token.Span, "this statement is longer than the limit of %d tokens", MaxTokens)
	}
}
