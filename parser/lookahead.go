package parser

// Looking further than one token. The grammar never needs it: these functions only choose between
// ways to report and repair a mistake, and none of them can turn a valid program into an invalid one.

import (
	"iter"
	"strings"

	"calc/lexer"
)

// horizon bounds each look ahead, in tokens.
const horizon = 1000

// ahead yields the tokens after the lookahead, up to EOF or the horizon. It never waits for a stream.
// All looks share an allowance that grows with the text read, so that even nonsense parses in linear time.
func (p *parser) ahead() iter.Seq[lexer.Token] {
	return func(yield func(lexer.Token) bool) {
		scanner, reached := *p.scanner, p.token.End
		for range horizon {
			if p.bytesForeseen > 1000*horizon+2*int(p.token.Start) {
				return
			}
			token := scanner.Next()
			p.bytesForeseen += int(token.End - reached)
			if reached = token.End; !yield(token) || token.Kind == lexer.EOF {
				return
			}
		}
	}
}

// peek returns the token after the lookahead.
func (p *parser) peek() lexer.Token {
	scanner := *p.scanner
	return scanner.Next()
}

// line is the first token of a line, and a scanner that stands after it.
type line struct {
	lexer.Token
	rest lexer.Scanner
}

// nextLine finds the next line that is not blank, from the line break that is the lookahead.
// If wait is set, it asks a stream for that line.
func (p *parser) nextLine(wait bool) line {
	if p.upcoming.Start > p.token.Start && p.upcoming.Kind != lexer.EOF {
		return p.upcoming // a run of blank lines is crossed only once
	}
	next := line{rest: *p.scanner}
	for {
		next.Token = next.rest.Next()
		if next.Kind != lexer.Newline && (next.Kind != lexer.EOF || !wait || p.readLine == nil || !p.readLine()) {
			p.upcoming = next
			return next
		}
	}
}

// startsStatement reports whether the line cannot be the rest of an expression:
// it begins with a keyword or "}", or it is an assignment.
func (l line) startsStatement() bool {
	if statementKeywords.with(elseKeyword).with(rightBrace).with(endOfFile).has(l.Kind) {
		return true
	}
	for depth := 0; depth >= 0 && !statementEnds.with(leftBrace).has(l.Kind); l.Token = l.rest.Next() {
		if depth += bracketChange(l.Kind); depth == 0 && assignOps.with(comma).has(l.Kind) {
			return l.Kind != lexer.Comma
		}
	}
	return false
}

// indentation measures the blanks at the start of the line that holds pos.
func (p *parser) indentation(pos lexer.Pos) int {
	text := p.source.Slice(p.source.Line(pos))
	text = text[:min(len(text), horizon)]
	blanks := text[:len(text)-len(strings.TrimLeft(text, " \t\u00a0"))]
	return len([]rune(blanks)) + 3*strings.Count(blanks, "\t")
}

// isIndented reports whether next is indented further than the current statement.
func (p *parser) isIndented(next line) bool {
	return next.Kind != lexer.EOF && p.indentation(next.Start) > p.indentation(p.statementStart.Start)
}

func (p *parser) onSameLine(a, b lexer.Pos) bool { return p.source.Line(a) == p.source.Line(b) }

type verdict uint8

const (
	unknown verdict = iota
	closed
	unclosed
)

// bracketsAhead tells whether the open brackets are all closed, counting from the lookahead,
// before something comes that can only belong to another statement.
func (p *parser) bracketsAhead() verdict {
	depth := len(p.brackets) + bracketChange(p.token.Kind)
	previous := p.token.Kind
	for token := range p.ahead() {
		if depth <= 0 {
			return closed
		}
		startsLine := previous == lexer.Newline
		switch {
		case token.Kind == lexer.EOF && p.readLine != nil:
			return unknown
		case token.Kind == lexer.EOF, startsLine && statementKeywords.with(rightBrace).has(token.Kind):
			return unclosed
		case assignOps.has(token.Kind) && !p.onSameLine(token.Start, p.previous.Start), token.Kind == lexer.Newline && previous == lexer.LeftBrace:
			return unclosed
		}
		depth += bracketChange(token.Kind)
		previous = token.Kind
	}
	return unknown
}

func bracketChange(kind lexer.Kind) int {
	switch {
	case openers.has(kind):
		return 1
	case closers.has(kind):
		return -1
	}
	return 0
}

// closedOnThisLine reports whether the innermost bracket is closed after the lookahead, on the same line.
func (p *parser) closedOnThisLine() bool {
	depth := 1
	for token := range p.ahead() {
		if depth += bracketChange(token.Kind); depth == 0 || lineEnds.has(token.Kind) {
			break
		}
	}
	return depth == 0
}

// firstOnThisLine returns the first token after the lookahead that is in kinds or ends the line.
func (p *parser) firstOnThisLine(kinds set) lexer.Token {
	for token := range p.ahead() {
		if kinds.with(lineEnds).has(token.Kind) {
			return token
		}
	}
	return lexer.Token{Kind: lexer.EOF}
}

// continuesOpenExpression decides whether next belongs to an unfinished expression, so that
// an unclosed bracket or a trailing operator does not swallow the statements after it.
func (p *parser) continuesOpenExpression(next line) bool {
	if next.startsStatement() {
		return false
	}
	if !operandEnds.has(p.previous.Kind) || !firstExpr.has(next.Kind) || p.isIndented(next) {
		return true
	}
	outlook := p.bracketsAhead()
	return outlook == closed || outlook == unknown && addOps.with(openers).has(next.Kind)
}

// continuesBrokenStatement recognizes the later lines of a bracket whose opener was lost, and the block of a lost keyword.
func (p *parser) continuesBrokenStatement(next line) bool {
	// One column more is what is left when the first token of a line is lost.
	isIndented := p.indentation(next.Start) > p.indentation(p.statementStart.Start)+1 && p.previous.Kind != lexer.LeftBrace
	isItsElse := next.Kind == lexer.Else && p.statementStart.Kind == lexer.If
	return closers.with(leftBrace).has(next.Kind) || isItsElse || isIndented && !next.startsStatement()
}
