package parser

// Repairs that go by indentation. A lost or extra brace upsets the nesting of everything after it, and the
// grammar notices only at the end of the file. On the second reading of a faulty text, tokens that the
// layout shows to be out of place are deleted, and a "}" is inserted where a block's indentation ends.

import (
	"fmt"

	"calc/lexer"
)

// admitByLayout repairs the token that has just arrived, and tells whether the grammar should see it.
func (p *parser) admitByLayout() bool {
	if p.at(newline) && len(p.blocks) > 0 && !p.inHeader && (p.trustLayout || p.currentBlock().unopened) {
		p.closeAtDedent()
	} else if p.trustLayout && p.isStray() {
		if !p.lineHasMistake() {
			p.record(p.explainStray())
		}
		p.dropToken()
		return false
	}
	return true
}

func (p *parser) isStray() bool {
	switch p.token.Kind {
	case lexer.RightBrace:
		return len(p.blocks) == 0 || p.blockGoesOn()
	case lexer.LeftBrace, lexer.Semicolon:
		if len(p.brackets) > 0 && p.closedOnThisLine() {
			return true
		}
		return p.inHeader && p.firstOnThisLine(headerKeywords.with(elseKeyword).with(leftBrace).with(rightBrace)).Kind == lexer.LeftBrace
	}
	return false
}

// blockGoesOn reports whether the innermost block has a better "}" than the one that is the lookahead.
func (p *parser) blockGoesOn() bool {
	level := p.indentation(p.currentBlock().header.Start)
	linedUp := p.previous.Kind == lexer.Newline && p.indentation(p.token.Start) <= level
	if linedUp || elseKeyword.with(rightBrace).has(p.peek().Kind) && p.onSameLine(p.token.Start, p.currentBlock().opener.Start) {
		return false
	}
	waiting := 0 // blocks that began on lines of this indentation, as in: if a { if b { c } }
	for i := len(p.blocks) - 1; i >= 0 && waiting < horizon && p.indentation(p.blocks[i].header.Start) == level; i-- {
		waiting++
	}
	_, found := p.findClosers(level, waiting, true)
	return found
}

// findClosers looks for count unmatched "}" on lines indented by level, before any line that is indented less.
// With strict set, the lines before them must be indented further. It returns the position of the last.
func (p *parser) findClosers(level, count int, strict bool) (last lexer.Pos, found bool) {
	depth, previous := 0, p.token.Kind
	for token := range p.ahead() {
		if previous == lexer.Newline && token.Kind != lexer.Newline {
			indent := p.indentation(token.Start)
			if indent < level || strict && indent == level && token.Kind != lexer.RightBrace {
				return 0, false
			}
		}
		switch previous = token.Kind; {
		case token.Kind == lexer.LeftBrace:
			depth++
		case token.Kind == lexer.RightBrace && depth > 0:
			depth--
		case token.Kind == lexer.RightBrace && p.indentation(token.Start) == level:
			if count--; count == 0 {
				return token.Start, true
			}
		}
	}
	return 0, false
}

// closeAtDedent puts a "}" before the line break that is the lookahead, if the next line has left the block.
func (p *parser) closeAtDedent() {
	open, next := p.currentBlock(), p.nextLine(true)
	level := p.indentation(open.header.Start)
	if p.previous.Span == open.opener && !open.doubtful && p.indentation(next.Start) == level && next.Kind != lexer.Fn {
		open.closedAt = lexer.Pos(len(p.source.Text())) // the body is not indented, so the layout says nothing
	}
	if next.Kind != lexer.EOF && (next.Start <= open.closedAt || p.indentation(next.Start) > level) {
		return
	}
	if outer := len(p.blocks) - 2; next.Kind == lexer.RightBrace &&
		(outer < 0 || p.indentation(next.Start) > p.indentation(p.blocks[outer].header.Start)) {
		return // it is not quite lined up, but too far in to close any other block
	}
	var found bool
	if open.closedAt, found = p.findClosers(level, 1, false); found {
		return
	}
	resume := p.token.Start
	second := next.rest.Next().Kind
	alone := second == lexer.Else || lineEnds.has(second) && next.rest.Next().Kind != lexer.LeftBrace
	if alone && !open.unopened && !rightBrace.with(endOfFile).has(next.Kind) && p.indentation(next.Start) == level {
		resume = next.End // one token where the "}" should be is taken for a mistyped "}"
	}
	p.reportMissingBrace()
	p.scanner.Seek(resume)
	p.token = lexer.Token{Kind: lexer.RightBrace, Span: p.gap()}
}

func (p *parser) reportMissingBrace() {
	open, place := p.currentBlock(), p.gap()
	hasIndentedBody := p.indentation(p.previous.Start) > p.indentation(open.header.Start)
	if !open.doubtful || !open.unopened && hasIndentedBody {
		p.record(&lexer.Diagnostic{
			Source: p.source, Span: place, Message: `missing "}"`,
			Notes: []lexer.Note{{Source: p.source, Span: open.opener, Message: neverClosed(lexer.LeftBrace)}},
			Help:  p.closingBraceHelp(place),
		})
	}
	p.insert(lexer.RightBrace)
}

func (p *parser) closingBraceHelp(place lexer.Span) []string {
	opener := p.currentBlock().opener
	if p.onSameLine(opener.Start, place.Start) && place.Start > opener.End {
		return []string{p.source.Rewrite(place, " }")}
	}
	line, _ := p.source.Position(p.source.Line(place.Start).Start)
	return []string{fmt.Sprintf(`add a line with "}" after line %d`, line)}
}

// braceLineFollows recognizes a "{" on a line of its own that has been mistyped, or has gained a token in front.
func (p *parser) braceLineFollows() bool {
	next := p.nextLine(false)
	second := next.rest.Next().Kind
	return newline.with(leftBrace).has(second) && !rightBrace.with(elseKeyword).has(next.Kind) &&
		p.indentation(next.Start) == p.indentation(p.statementStart.Start) &&
		(second == lexer.LeftBrace || p.isIndented(line{Token: next.rest.Next()}))
}

// headerGoesOn reports whether the line after the line break that is the lookahead is the rest of a header, up to its "{".
func (p *parser) headerGoesOn() bool {
	next := p.nextLine(false)
	for range horizon {
		if statementKeywords.with(elseKeyword).with(statementEnds).with(leftBrace).has(next.Kind) {
			break
		}
		next.Token = next.rest.Next()
	}
	return next.Kind == lexer.LeftBrace
}

// bodyFollows reports whether the lines after the line break that is the lookahead look like a block's body.
func (p *parser) bodyFollows() bool {
	if p.isIndented(p.nextLine(true)) {
		return true
	}
	_, found := p.findClosers(p.indentation(p.statementStart.Start), 1, false)
	return found
}

// opensBlock reports whether an unexpected "{" starts a block that goes on over the following lines.
func (p *parser) opensBlock() bool {
	if p.peek().Kind == lexer.LeftBrace || p.peek().Kind == lexer.Newline && p.nextLine(false).Kind == lexer.LeftBrace {
		return true // a run of them is nesting, and has to meet its limit
	}
	if p.firstOnThisLine(rightBrace).Kind == lexer.RightBrace {
		return false
	}
	lineBreak := p.firstOnThisLine(newline)
	if lineBreak.Kind != lexer.Newline {
		return false
	}
	brace, scanner := p.token, *p.scanner
	p.token = lineBreak
	p.scanner.Seek(lineBreak.End)
	follows := p.bodyFollows()
	p.token, *p.scanner, p.upcoming = brace, scanner, line{}
	return follows
}

// skipBraces discards an unexpected "{", and everything up to its "}" if that is on the same line.
func (p *parser) skipBraces() {
	depth := 1
	for token := range p.ahead() {
		switch token.Kind {
		case lexer.LeftBrace:
			depth++
		case lexer.RightBrace:
			depth--
		}
		if depth == 0 {
			p.extendToken(token.End)
		}
		if depth == 0 || lineEnds.has(token.Kind) {
			break
		}
	}
	p.skip()
}

// extendToken makes the lookahead cover the text up to end.
func (p *parser) extendToken(end lexer.Pos) {
	p.token.End = end
	p.scanner.Seek(end)
}
