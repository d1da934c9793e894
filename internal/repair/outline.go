package repair

// The outline of a reading: where its statements start, in which blocks, and how well that agrees with their
// indentation. Indentation means nothing in a valid program, but it is the best evidence for where a brace belongs.

import (
	"sort"
	"strings"

	"calc/internal/fault"
	"calc/internal/fix"
	"calc/lexer"
)

// line is a line on which a statement starts, so that a parse can start there too. Positions are in the original.
type line struct {
	start    lexer.Pos
	block    *block
	previous *line

	codeEnd, breakAt lexer.Pos // where the last token and the line break are, on the line of code before
	sibling          int       // one more than the indentation of the statement before it in its block, or 0
	closed           *closing  // the last "}" before it

	misfits    int   // how many lines disagree with the braces, up to and including this one
	lastMisfit *line // the last of them
}

// block is an open "{".
type block struct {
	keyword      lexer.Token
	brace        lexer.Span
	margin       int  // the indentation of its header
	braceMargin  int  // and of its brace, which may have a line of its own
	startsInline bool // a statement follows the brace on its line
	outer        *block
}

// closing is a "}", in a list with those before it.
type closing struct {
	lexer.Span
	block   *block
	earlier *closing
}

// writeHeaders writes a line that opens blocks of the same kinds.
func (b *block) writeHeaders(text *strings.Builder) {
	if b == nil {
		return
	}
	b.outer.writeHeaders(text)
	switch b.keyword.Kind {
	case lexer.Fn:
		text.WriteString("fn f(){\n")
	case lexer.While, lexer.For:
		text.WriteString("while x{\n")
	case lexer.Else:
		text.WriteString("if x{}else{\n")
	default:
		text.WriteString("if x{\n")
	}
}

func (b *block) sameShape(other *block) bool {
	for ; b != other; b, other = b.outer, other.outer {
		if b == nil || other == nil || b.keyword.Kind != other.keyword.Kind {
			return false
		}
	}
	return true
}

// usesIndentation reports whether most of the first blocks of a text are indented.
func usesIndentation(source *lexer.Source) bool {
	votes, opens, pos, margin := 0, false, lexer.Pos(0), 0
	for text := range strings.Lines(source.Text()[:min(len(source.Text()), viewBytes)]) {
		if code := strings.TrimSpace(text); code != "" {
			indentation := fix.Indentation(source, pos)
			if indentation > margin+1 || opens && indentation > margin {
				votes++
			} else if opens {
				votes--
			}
			opens, margin = strings.HasSuffix(code, "{"), indentation
		}
		pos += lexer.Pos(len(text))
	}
	return votes > 0
}

// surveyor follows the braces of a text that the parser has accepted.
type surveyor struct {
	*search
	*excerpt
	line // what the next line will be, so far

	keyword      lexer.Token
	headerMargin int
	margin       int // of the current line
	brackets     int
}

// survey extends the outline of a reading as far as its next fault.
func (s *search) survey(r *reading) {
	to := lexer.Pos(min(r.next/ranks, progress(s.end())))
	defer func(budget int) { s.budget = budget }(s.budget)
	v := surveyor{search: s, excerpt: s.excerptOf(r, r.line, to), line: *r.line}
	scanner := lexer.NewScanner(v.excerpt.source)
	scanner.Seek(v.excerpt.start)
	var previous lexer.Token
	for lineBreak := lexer.Pos(-1); ; {
		token := scanner.Next()
		pos, _ := v.original(token.Start)
		if token.Kind == lexer.EOF || pos > to {
			break
		}
		if token.Kind == lexer.Newline {
			if lineBreak < 0 {
				lineBreak = token.Start
			}
			continue
		}
		if previous.Kind == lexer.EOF || lineBreak >= 0 {
			r.line = v.enterLine(r.line, token, previous, lineBreak)
		} else if previous.Kind == lexer.LeftBrace {
			v.block.startsInline = true
		}
		if pos == to && !v.inserted(token.Start) {
			break
		}
		v.pass(token)
		previous, lineBreak = token, -1
	}
	r.nested = v.brackets
}

// enterLine takes note of the first token of a line, and returns the last line on which a statement starts.
func (v *surveyor) enterLine(last *line, first, previous lexer.Token, lineBreak lexer.Pos) *line {
	start := v.excerpt.source.Line(first.Start).Start
	v.margin = fix.Indentation(v.excerpt.source, first.Start)
	if typed, _ := v.original(start); !v.inserted(start - 1) { // the blanks that an edit leaves are not the writer's
		v.margin = fix.Indentation(v.search.source, typed)
	}
	isFirst := previous.Kind == lexer.EOF
	if !isFirst && (v.brackets > 0 || !endsStatement(previous.Kind) || first.Kind == lexer.Else || first.Kind == lexer.LeftBrace) {
		return last
	}
	if !isFirst && !v.inserted(start-1) {
		next := v.line
		next.start, _ = v.original(start)
		next.codeEnd, _ = v.original(previous.End)
		next.breakAt, _ = v.original(lineBreak)
		next.previous, next.misfits, next.lastMisfit = last, last.misfits, last.lastMisfit
		if v.misfit(first.Kind, previous.Kind) {
			next.misfits, next.lastMisfit = next.misfits+1, &next
		}
		if next.start > last.start && v.search.source.Text()[next.start-1] == '\n' && !v.edited(next.start) {
			last = &next
		}
	}
	v.sibling = v.margin + 1
	return last
}

// edited reports whether an edit reaches across pos.
func (x *excerpt) edited(pos lexer.Pos) bool {
	i := sort.Search(len(x.edits), func(i int) bool { return x.edits[i].Start >= pos })
	return i > 0 && x.edits[i-1].End >= pos
}

func endsStatement(kind lexer.Kind) bool {
	switch kind {
	case lexer.Break, lexer.Continue, lexer.Return, lexer.Semicolon, lexer.LeftBrace, lexer.RightBrace:
		return true
	}
	return fault.EndsOperand(kind)
}

// misfit reports whether the indentation of the current line disagrees with the braces.
// One column does not count: that is what a lost token leaves behind.
func (v *surveyor) misfit(first, previous lexer.Kind) bool {
	differs := func(margin int) bool { return max(v.margin-margin, margin-v.margin) > 1 }
	switch b := v.block; {
	case b != nil && b.startsInline && v.sibling == 0:
		return v.margin <= b.margin && (first != lexer.RightBrace || !v.indented || differs(b.margin) || b.outer != nil && !differs(b.outer.margin))
	case !v.indented:
		return false
	case first == lexer.RightBrace && b == nil:
		return v.margin > 1
	case first == lexer.RightBrace:
		return differs(b.margin) && differs(b.braceMargin)
	case previous == lexer.LeftBrace:
		return v.margin <= b.margin
	}
	return v.sibling > 0 && differs(v.sibling-1)
}

func (v *surveyor) pass(token lexer.Token) {
	switch token.Kind {
	case lexer.LeftParen, lexer.LeftBracket:
		v.brackets++
	case lexer.RightParen, lexer.RightBracket:
		v.brackets--
	case lexer.Fn, lexer.If, lexer.Else, lexer.While, lexer.For:
		if v.brackets == 0 {
			v.keyword, v.headerMargin = token, v.margin
			v.keyword.Span, _ = v.originalSpan(token.Span)
		}
	case lexer.LeftBrace:
		brace, _ := v.originalSpan(token.Span)
		v.block, v.sibling = &block{keyword: v.keyword, brace: brace, margin: v.headerMargin, braceMargin: v.margin, outer: v.block}, 0
	case lexer.RightBrace:
		if b := v.block; b != nil {
			if brace, _ := v.originalSpan(token.Span); !v.inserted(token.Start) {
				v.closed = &closing{brace, b, v.closed}
			}
			if v.block, v.sibling = b.outer, b.margin+1; b.outer != nil && b.outer.startsInline && b.outer.margin == b.margin {
				v.sibling = 0
			}
		}
	}
}
