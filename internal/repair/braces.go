package repair

// A lost or extra brace upsets the nesting of all that follows, and the parser may notice it many lines later.
// These repairs go back to the lines whose indentation disagreed with the braces.

import (
	"strings"

	"calc/internal/fault"
	"calc/internal/fix"
	"calc/lexer"
)

// How many of the latest misfits, and of the latest closing braces, are suspected.
const (
	misfitsTried = 6
	closersTried = 4
)

func (t *step) braceRepairs() (proposals []*repair) {
	f, here := t.fault, t.from.line
	lacks := f.Wants(lexer.RightBrace) || f.Kind == fault.Misplaced && f.Opener.Kind == lexer.LeftBrace
	isStray := f.Kind == fault.NoEnd && (f.Found.Kind == lexer.RightBrace || f.Found.Kind == lexer.Else)
	if !lacks && !isStray && f.Kind != fault.Misplaced {
		return nil
	}
	add := func(p *repair, cost int) {
		if p != nil {
			p.cost, p.shape.variant = editCost+cost, len(proposals)+1
			proposals, t.proposed = append(proposals, p), append(t.proposed, p)
		}
	}
	misfit := here.lastMisfit
	for i := 0; i < misfitsTried && misfit != nil; i, misfit = i+1, misfit.previous.lastMisfit {
		add(t.closeBefore(misfit, sure), 1)
		add(t.removeCloser(misfit.closed, sure), 2)
		if text := strings.TrimLeft(t.source.Text()[misfit.start:], " \t"); strings.HasPrefix(text, "}") {
			at := t.end() - lexer.Pos(len(text))
			add(t.removeCloser(&closing{Span: lexer.Span{Start: at, End: at + 1}}, sure), 1)
		}
	}
	if lacks {
		add(t.closeAtFault(), 3)
	}
	closed := t.closedAtFault()
	for i := 0; i < closersTried && closed != nil; i, closed = i+1, closed.earlier {
		if !t.indented || i == 0 {
			add(t.removeCloser(closed, guess), 10+i)
		}
		if i == 0 && f.Found.Kind == lexer.Else {
			add(t.rename(closed.block, lexer.While, "if"), 20)
		}
	}
	if f.Found.Kind == lexer.Break || f.Found.Kind == lexer.Continue {
		for b, i := here.block, 0; b != nil && i < closersTried; b, i = b.outer, i+1 {
			add(t.rename(b, lexer.If, "while"), 20)
		}
	}
	return proposals
}

// closedAtFault returns the last "}" before the fault, which may be on the fault's own line.
func (t *step) closedAtFault() *closing {
	if t.fault.Previous.Kind != lexer.RightBrace || t.from.line.block == nil {
		return t.from.line.closed
	}
	span, _ := t.view.originalSpan(t.fault.Previous.Span)
	return &closing{span, t.from.line.block, t.from.line.closed}
}

// closeAtFault puts a "}" as late as it can go. Without indentation, that is a guess.
func (t *step) closeAtFault() *repair {
	trust, here := guess, t.from.line
	brace, _ := t.view.originalSpan(t.fault.Opener.Span)
	if t.indented || here.previous == nil || brace.Start >= here.previous.start {
		trust = sure
	}
	if t.fault.Kind == fault.Misplaced {
		return t.closeBefore(here, trust)
	}
	end := line{block: here.block}
	if t.fault.Opener.Start >= t.view.start {
		end.block = &block{brace: brace}
	}
	last := t.found
	for last > 0 && t.is(last-1, lexer.Newline) {
		last--
	}
	if last == 0 {
		return nil
	}
	end.codeEnd, _ = t.view.original(t.tokens[last-1].End)
	end.breakAt, _ = t.view.original(t.tokens[last].Start)
	for t.fault.Opener.Start < t.view.start && end.block != nil && end.block.outer != nil && t.closedSince(end.block) {
		end.block = end.block.outer
	}
	return t.closeBefore(&end, trust)
}

// closedSince reports whether the last line closes a block that was open at its start.
func (t *step) closedSince(b *block) bool {
	return b == t.from.line.block && openBraces(t.source.Text()[t.from.line.start:t.at.Start]) < 0
}

// closeBefore puts a "}" after the code that comes before a line.
func (t *step) closeBefore(l *line, trust trust) *repair {
	if l.block == nil {
		return nil
	}
	brace := l.block.brace
	closer := fix.Insert(l.breakAt, "\n"+fix.Margin(t.source, brace.Start)+"}")
	if t.source.Line(brace.Start).End >= l.codeEnd && l.codeEnd > brace.End {
		closer = fix.Insert(l.codeEnd, " }")
	}
	return &repair{edits: []lexer.Edit{closer}, label: `add "}"`, trust: trust, shape: shape{braces: -1}, word: func() *lexer.Diagnostic {
		return &lexer.Diagnostic{
			Source: t.source, Span: lexer.Span{Start: l.codeEnd, End: l.codeEnd}, Message: `missing "}"`,
			Notes: []lexer.Note{fault.NeverClosed(t.source, lexer.Token{Kind: lexer.LeftBrace, Span: brace})},
		}
	}}
}

func (t *step) removeCloser(closed *closing, trust trust) *repair {
	if closed == nil || closed.Start >= t.at.Start {
		return nil
	}
	return &repair{
		edits: []lexer.Edit{fix.Delete(t.withBlanks(t.source, closed.Span))}, label: `without "}"`, trust: trust, shape: shape{braces: 1},
		word: func() *lexer.Diagnostic {
			return &lexer.Diagnostic{Source: t.source, Span: closed.Span, Message: `unexpected "}": the block goes on after it`}
		},
	}
}

// rename tries another keyword for a block, where what comes later needs one.
func (t *step) rename(b *block, is lexer.Kind, meant string) *repair {
	if b.keyword.Kind != is {
		return nil
	}
	return &repair{edits: []lexer.Edit{fix.Replace(b.keyword.Span, meant)}, word: func() *lexer.Diagnostic {
		d := t.plain()
		d.Notes = []lexer.Note{{Source: t.source, Span: b.keyword.Span, Message: `this would have to be "` + meant + `"`}}
		return d
	}}
}
