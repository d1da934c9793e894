package parser

// Error recovery. A procedure that meets a token it cannot use reports it, and then either acts as if a
// missing token were there (phrase-level repair), or skips to a token in its synchronizing set (panic mode).
// Until the parser is back in step it reports nothing more, because that would be the same mistake again.

import (
	"calc/ast"
	"calc/lexer"
)

// matchesToResume is how many tokens must be matched after a mistake for the parser to be in step.
const matchesToResume = 2

type recovery struct {
	errors  []*lexer.Diagnostic
	matched int // tokens matched since the last mistake
	// statementBroken means that this statement has had a mistake, which may have cost it a bracket.
	// What is wrong only because of the brackets around it is then not reported.
	statementBroken bool
	lastMistake     lexer.Pos
	stopped         bool // a limit was reached, and the lookahead is EOF from here on

	lostBraces    int  // a reading that had to supply braces may have swallowed other mistakes
	trustLayout   bool // this is the second reading of a faulty text: see braces.go
	upcoming      line // the last answer of nextLine
	bytesForeseen int  // how much text ahead has yielded
}

func (p *parser) inStep() bool { return p.matched >= matchesToResume }

func (p *parser) fallOutOfStep() {
	p.matched, p.statementBroken, p.lastMistake = 0, true, p.token.Start
	if len(p.blocks) > 0 && p.onSameLine(p.currentBlock().opener.Start, p.token.Start) {
		p.currentBlock().doubtful = true
	}
}

// passBoundary is called when the lookahead, which ends or begins a statement, is matched.
// It puts the parser back in step, unless it is a ";" or a brace that may itself be the mistake.
func (p *parser) passBoundary() {
	if p.at(newline) || p.lastMistake != p.token.Start {
		p.matched, p.statementBroken = matchesToResume, false
	}
}

func (p *parser) diagnostic(span lexer.Span, message string, help ...string) *lexer.Diagnostic {
	return &lexer.Diagnostic{Source: p.source, Span: span, Message: message, Help: help}
}

// complain reports a mistake, unless the parser is still recovering from the last one.
func (p *parser) complain(mistake *lexer.Diagnostic) {
	if p.inStep() {
		p.record(mistake)
	}
	p.fallOutOfStep()
}

func (p *parser) complainAt(span lexer.Span, message string, help ...string) {
	p.complain(p.diagnostic(span, message, help...))
}

// complainOfLookahead reports that the lookahead is not the expected thing, if that is news.
func (p *parser) complainOfLookahead(expected string) {
	mayBeEcho := p.statementBroken && !p.twoOperandsMeet() && !p.needsOperand ||
		p.at(leftBrace.with(rightBrace).with(elseKeyword)) && !p.needsOperand && p.lineHasMistake()
	if p.inStep() && !mayBeEcho {
		p.record(p.explainLookahead(expected))
	}
	p.fallOutOfStep()
	p.skipHabit()
}

func (p *parser) lineHasMistake() bool {
	return len(p.errors) > 0 && p.onSameLine(p.lastMistake, p.token.Start)
}

func (p *parser) record(mistake *lexer.Diagnostic) {
	samePlace := len(p.errors) > 0 && p.errors[len(p.errors)-1].Start == mistake.Start
	if p.stopped || samePlace {
		return
	}
	p.errors = append(p.errors, mistake)
	p.observeMistake(mistake)
	if len(p.errors) == lexer.MaxErrors {
		p.stop()
	}
}

// stop ends the parse: every synchronizing set holds EOF, so every procedure returns.
func (p *parser) stop() {
	p.stopped = true
	p.scan()
}

// gap returns the empty span where a missing token belongs.
func (p *parser) gap() lexer.Span { return lexer.Span{Start: p.previous.End, End: p.previous.End} }

// admitToken reports a faulty token as it arrives, and tells whether the grammar should see it.
func (p *parser) admitToken() bool {
	problem := p.token.Problem
	if problem == nil {
		return p.admitByLayout()
	}
	// A string that is left open after an earlier mistake is usually the other half of a lost quote.
	if !p.statementBroken || p.matched > 0 && p.token.Kind != lexer.String {
		p.record(problem)
	}
	if p.token.Kind == lexer.Invalid {
		p.dropToken()
		return false
	}
	p.fallOutOfStep()
	return true
}

// dropToken deletes a token that has just arrived, and that has been reported.
func (p *parser) dropToken() {
	p.fallOutOfStep()
	p.observe(Skip, p.token)
	p.needsOperand = false
}

// skip discards the lookahead.
func (p *parser) skip() {
	p.observe(Skip, p.token)
	p.matched = 0
	if !p.at(comma) {
		p.token.Kind = lexer.Invalid // so that it has no say in where the statement ends
	}
	p.advance()
}

// skipTo is panic mode: it discards tokens until the lookahead is in sync.
func (p *parser) skipTo(sync set) {
	p.observeSet(Synchronize, "", sync)
	for !p.at(sync) {
		p.skip()
	}
	p.observe(Resume, p.token)
}

// parseTo is skipTo, except that it parses the expressions on its way, so that brackets
// stay paired and further mistakes are found.
func (p *parser) parseTo(sync set) {
	for p.skipTo(sync.with(firstExpr)); !p.at(sync); p.skipTo(sync.with(firstExpr)) {
		p.matched = 0
		nested(p, p.expr, sync.with(comma))
		if p.at(sync) {
			return
		}
	}
}

// insert acts as if a token of the given kind had been there.
func (p *parser) insert(kind lexer.Kind) {
	if leftBrace.with(rightBrace).has(kind) {
		p.lostBraces++
	}
	p.observe(Insert, lexer.Token{Kind: kind, Span: p.gap()})
}

// recoverOperand reports a missing operand, and tells whether skipping has led to one after all.
func (p *parser) recoverOperand(sync set) bool {
	p.complainOfLookahead("a value")
	p.skipTo(sync.with(firstPrimary))
	return p.at(firstPrimary)
}

// recoverToken reports that a required token is not the lookahead, and tells whether skipping has led to it.
func (p *parser) recoverToken(kind lexer.Kind, sync set) bool {
	p.complainOfLookahead(describeKind(kind))
	p.skipTo(sync.with(setOf(kind)))
	if p.token.Kind != kind {
		p.insert(kind)
	}
	return p.token.Kind == kind
}

// recoverCloser is called when the innermost bracket does not close at the lookahead, and tells whether it closes later.
func (p *parser) recoverCloser(sync set) bool {
	open := p.innermost()
	outlook := p.bracketsAhead()
	lacksCloser := p.at(statementEnds.with(leftBrace)) || outlook == unclosed ||
		outlook == unknown && p.at(sync.without(firstExpr.with(comma).with(multiplyOps)))
	if lacksCloser && !p.twoOperandsMeet() && !p.atForeignComment() {
		if p.inStep() && (!p.statementBroken || open.Start > p.lastMistake) {
			p.record(p.explainMissingCloser())
		}
		p.fallOutOfStep()
		p.skipTo(sync)
	} else {
		p.complainOfLookahead(p.expectedInBrackets())
		p.parseTo(sync.within(statementEnds.with(leftBrace)).with(closers))
		if p.at(closers) {
			return true
		}
	}
	p.insert(open.closer())
	return false
}

// recoverStatement is called when a statement is followed by something other than its end, or starts with
// something that starts no statement. A block met on the way is parsed, since its header may be what is broken.
func (p *parser) recoverStatement(ends set) ast.Stmt {
	start := p.token.Start
	p.complainOfLookahead("")
	for p.parseTo(ends.with(leftBrace)); p.at(leftBrace); p.parseTo(ends.with(leftBrace)) {
		if p.opensBlock() {
			p.block(ends)
		} else {
			p.skipBraces()
		}
		p.statementBroken = p.statementBroken || !p.at(ends)
	}
	return &ast.BadStmt{Span: p.since(start)}
}

// recoverOpeningBrace is called when a header is not followed by "{", and tells whether a body follows anyway.
func (p *parser) recoverOpeningBrace(sync set) bool {
	if p.at(newline) && p.headerGoesOn() {
		p.complainAt(p.gap(), `the line ends before the "{": to continue it, end it with an operator or "\"`, p.source.Rewrite(p.gap(), ` \`))
		p.dropLineBreaks()
	}
	p.complainOfLookahead(`"{"`)
	p.parseTo(sync.within(statementEnds).with(leftBrace))
	if p.token.Kind == lexer.Semicolon && p.peek().Kind == lexer.Newline {
		p.skip()
	}
	if p.joinBraceOnNextLine(); p.at(leftBrace) {
		return true
	}
	p.insert(lexer.LeftBrace)
	return p.at(newline) && p.bodyFollows()
}
