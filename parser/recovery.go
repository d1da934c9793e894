package parser

// Panic mode. A procedure that meets a token it cannot use reports it, and skips to a token in its
// synchronizing set, from which it or one of its callers can go on. Until a few tokens have been matched
// nothing more is reported, because that would be the same mistake again.

import (
	"calc/ast"
	"calc/internal/fault"
	"calc/lexer"
)

// matchesToResume is where the parser's counter, quiet, starts after a mistake. Each match takes one off.
const matchesToResume = 3

// complain reports a mistake, unless the parser is still recovering from the last one.
func (p *parser) complain(mistake fault.Fault) {
	if p.quiet == 0 {
		p.record(mistake)
	}
	p.quiet = matchesToResume
}

// skipTo discards tokens until the lookahead is in sync. That always holds EOF, so the loop ends.
func (p *parser) skipTo(sync set) {
	p.observeSet(Synchronize, "", sync)
	for !p.at(sync) {
		p.observe(Skip, p.token)
		p.advance()
	}
	p.observe(Resume, p.token)
}

// recoverOperand reports a missing operand, and tells whether skipping has led to one after all.
func (p *parser) recoverOperand(sync set) bool {
	p.complain(fault.Fault{Kind: fault.NoValue, Span: p.token.Span})
	p.skipTo(sync.with(firstPrimary))
	return p.at(firstPrimary)
}

// recoverToken reports that a required token is not the lookahead, and tells whether skipping has led to it.
// If not, the caller goes on as if the token had been there.
func (p *parser) recoverToken(kind lexer.Kind, sync set) bool {
	p.complain(fault.Fault{Kind: fault.NoToken, Span: p.token.Span, Wanted: kind})
	p.skipTo(sync.with(setOf(kind)))
	if p.token.Kind != kind {
		p.observe(Insert, lexer.Token{Kind: kind, Span: p.gap()})
	}
	return p.token.Kind == kind
}

// recoverStatement skips what is left of a statement. A block on the way is parsed, so that its braces stay
// paired. Its header is lost, and may have been that of a loop or a function.
func (p *parser) recoverStatement(ends set) ast.Stmt {
	start := p.token.Start
	p.complain(fault.Fault{Kind: fault.NoEnd, Span: p.token.Span})
	for p.skipTo(ends.with(leftBrace)); p.at(leftBrace); p.skipTo(ends.with(leftBrace)) {
		p.body(inLoop|inFunction, ends)
	}
	return &ast.BadStmt{Span: p.since(start)}
}

// gap returns the empty span where a missing token belongs.
func (p *parser) gap() lexer.Span { return lexer.Span{Start: p.previous.End, End: p.previous.End} }
