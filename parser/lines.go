package parser

// This file stands between the scanner and the grammar, and decides which line breaks end a statement.
// One does not inside brackets, after a binary operator, "=" or a comma, or before "else" or "{".

import (
	"calc/internal/fault"
	"calc/lexer"
)

// advance makes the next token that counts the lookahead.
func (p *parser) advance() {
	isSign := p.at(addOps) && !operandEnds.has(p.previous.Kind)
	needsOperand := p.at(binaryOps.with(assignOps).with(comma)) && !isSign
	p.previous = p.token
	p.scan()
	if p.token.Kind == lexer.Newline && p.statementGoesOn(needsOperand) {
		p.dropLineBreaks()
	}
	if problem := p.token.Problem; problem != nil {
		p.complain(fault.Fault{Kind: fault.Malformed, Span: problem.Span, Worded: problem})
		if p.token.Kind == lexer.Number {
			p.quiet = 0 // it is a number all the same, so the parser is in step
		}
	}
}

// scan takes the next token from the scanner, asking a stream for another line only if the statement needs it.
func (p *parser) scan() {
	if p.stopped || p.readLine != nil && p.previous.Kind == lexer.Newline && len(p.unclosed) == 0 {
		p.token = lexer.Token{Kind: lexer.EOF, Span: lexer.Span{Start: p.token.End, End: p.token.End}}
		return
	}
	p.token = p.scanner.Next()
	for p.token.Kind == lexer.EOF && p.readLine != nil && p.readLine() {
		p.token = p.scanner.Next()
	}
}

func (p *parser) dropLineBreaks() {
	for p.token.Kind == lexer.Newline {
		p.token = p.scanner.Next()
	}
}

// statementGoesOn reports whether the line break that is the lookahead is to be ignored.
func (p *parser) statementGoesOn(needsOperand bool) bool {
	inBrackets := len(p.unclosed) > 0 && p.unclosed[len(p.unclosed)-1].Kind != lexer.LeftBrace
	switch {
	case needsOperand || inBrackets:
		return !startsStatement(p.nextLine(true))
	case p.previous.Kind == lexer.RightBrace:
		// A finished "if" at top level is handed over at once; a Stream takes its "else" later.
		first, _ := p.nextLine(len(p.unclosed) > 0)
		return first == lexer.Else
	}
	return false
}

// joinBraceOnNextLine lets the "{" of a block stand on a later line than its header.
func (p *parser) joinBraceOnNextLine() {
	if p.token.Kind != lexer.Newline {
		return
	}
	if first, _ := p.nextLine(true); first == lexer.LeftBrace {
		p.dropLineBreaks()
	}
}

// nextLine returns the first token of the next line that is not blank, and a scanner that stands after it.
// If wait is set, it asks a stream for that line.
func (p *parser) nextLine(wait bool) (first lexer.Kind, rest lexer.Scanner) {
	rest = *p.scanner
	for {
		first = rest.Next().Kind
		if first != lexer.Newline && (first != lexer.EOF || !wait || p.readLine == nil || !p.readLine()) {
			return first, rest
		}
	}
}

// startsStatement reports whether a line cannot be the rest of an expression, so that an unclosed bracket
// does not swallow the statements after it. No valid program depends on this.
func startsStatement(first lexer.Kind, rest lexer.Scanner) bool {
	mayBeHeader := first == lexer.If || first == lexer.For
	if !mayBeHeader && statementKeywords.with(elseKeyword).with(rightBrace).with(endOfFile).has(first) {
		return true
	}
	for kind, depth := first, 0; depth >= 0 && !statementEnds.has(kind); kind = rest.Next().Kind {
		switch {
		case openers.has(kind):
			depth++
		case closers.has(kind):
			depth--
		case kind == lexer.LeftBrace:
			return mayBeHeader
		case depth == 0 && assignOps.with(comma).has(kind):
			return kind != lexer.Comma
		}
	}
	return false
}
