package parser

// This file stands between the scanner and the grammar, and decides which line breaks end a statement.
// One does not inside brackets, after a binary operator, "=" or a comma, or before "else" or "{".

import "calc/lexer"

type layout struct {
	brackets       []bracket   // the open "(" and "[", innermost last
	blocks         []block     // the open "{", innermost last
	statementStart lexer.Token // the first token of the innermost statement
	inHeader       bool        // between a keyword and the "{" of its block
	needsOperand   bool        // the last token was a binary operator, "=" or a comma

	// readLine appends a line to the source and reports whether there was one. It is nil for a whole file.
	readLine func() bool
}

type bracket struct {
	opener lexer.Kind
	lexer.Span
	holds contents
}

// contents is what a pair of brackets encloses.
type contents uint8

const (
	oneValue contents = iota
	oneIndex
	manyValues
	parameters
)

func (b bracket) closer() lexer.Kind {
	if b.opener == lexer.LeftParen {
		return lexer.RightParen
	}
	return lexer.RightBracket
}

func (p *parser) innermost() bracket { return p.brackets[len(p.brackets)-1] }

// advance moves past the lookahead.
func (p *parser) advance() {
	isSign := p.at(addOps) && !operandEnds.has(p.previous.Kind)
	p.needsOperand = p.at(binaryOps.with(assignOps).with(comma)) && !isSign
	if p.at(headerKeywords.with(elseKeyword)) {
		p.inHeader = true
	} else if p.at(statementEnds.with(leftBrace)) {
		p.inHeader = false
		p.passBoundary()
	}
	p.previous = p.token
	p.fetch()
}

// fetch makes the next token that counts the lookahead.
func (p *parser) fetch() {
	for {
		p.scan()
		if p.token.Kind == lexer.Newline && p.statementGoesOn() {
			p.dropLineBreaks()
		}
		if p.token.Problem == nil && len(p.errors) == 0 && !p.trustLayout || p.admitToken() {
			return
		}
	}
}

// scan takes the next token from the scanner, asking a stream for another line only if the statement needs it.
func (p *parser) scan() {
	afterLineBreak := p.token.Kind == lexer.Newline
	lineIsComplete := p.readLine != nil && p.previous.Kind == lexer.Newline && len(p.blocks) == 0
	if p.stopped || lineIsComplete && afterLineBreak {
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
func (p *parser) statementGoesOn() bool {
	switch {
	case p.needsOperand || len(p.brackets) > 0:
		return p.continuesOpenExpression(p.nextLine(true))
	case p.previous.Kind == lexer.RightBrace:
		// A finished "if" at top level is handed over at once; a Stream takes its "else" later.
		return p.nextLine(len(p.blocks) > 0).Kind == lexer.Else
	case p.statementBroken && !p.inHeader:
		return p.continuesBrokenStatement(p.nextLine(false))
	}
	return false
}

// block is an open "{", with what the context rules need to know of the blocks around it.
type block struct {
	header     lexer.Token // the first token of its statement
	opener     lexer.Span
	inLoop     bool
	inFunction bool
	doubtful   bool      // there is a mistake on its first line, so it may not be what it seems
	unopened   bool      // its "{" is missing, so only indentation shows where it ends
	closedAt   lexer.Pos // how far lookahead has shown it to reach
}

func (p *parser) currentBlock() *block { return &p.blocks[len(p.blocks)-1] }

// openBlock matches "{", which may stand on a later line, and reports whether a body follows.
func (p *parser) openBlock(sync set) bool {
	p.joinBraceOnNextLine()
	if !p.at(leftBrace) && !p.recoverOpeningBrace(sync) {
		return false
	}
	opened := block{header: p.statementStart, opener: p.token.Span, doubtful: p.statementBroken, unopened: !p.at(leftBrace)}
	if len(p.blocks) > 0 {
		opened.inLoop, opened.inFunction = p.currentBlock().inLoop, p.currentBlock().inFunction
	}
	keyword := opened.header.Kind
	opened.inLoop = opened.inLoop || opened.doubtful || keyword == lexer.While || keyword == lexer.For
	opened.inFunction = opened.inFunction || opened.doubtful || keyword == lexer.Fn
	p.blocks = append(p.blocks, opened)
	p.got(lexer.LeftBrace)
	return true
}

func (p *parser) joinBraceOnNextLine() {
	if p.at(newline) && (p.nextLine(true).Kind == lexer.LeftBrace || p.trustLayout && p.braceLineFollows()) {
		p.dropLineBreaks()
	}
}

// closeBlock matches "}".
func (p *parser) closeBlock() {
	if !p.at(rightBrace) {
		p.reportMissingBrace()
	}
	closed := *p.currentBlock()
	p.blocks = p.blocks[:len(p.blocks)-1]
	p.statementStart = closed.header
	p.got(lexer.RightBrace)
	p.statementBroken = p.statementBroken || closed.doubtful && p.at(elseKeyword)
}
