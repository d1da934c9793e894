package repair

// From the chosen reading to its messages and fixes.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"calc/internal/fault"
	"calc/internal/fix"
	"calc/lexer"
)

const (
	maxFixes = 3
	// Edits with fewer tokens than this between them are one mistake, which the search has not understood.
	tokensBetweenMistakes = 3
)

func (s *search) messages(r *reading) (messages []*lexer.Diagnostic) {
	standing := map[*repair]bool{}
	for _, e := range r.edits.since(0) {
		standing[e.owner] = true
	}
	var repairs []*repair
	for p := r.last; p != nil; p = p.earlier {
		if standing[p] || len(p.edits) == 0 {
			repairs = append(repairs, p)
		}
	}
	slices.Reverse(repairs)
	obscure := map[lexer.Span]bool{} // where a brace was made up, other edits of the line rest on that
	for _, p := range repairs {
		if line := s.source.Line(p.at.Start); !p.known && p.trust == standIn && p.shape.braces != 0 {
			obscure[line] = true
		}
	}
	for len(repairs) > 0 && len(messages) < lexer.MaxErrors {
		count := 1
		for count < len(repairs) && s.oneMistake(repairs[count-1], repairs[count]) {
			count++
		}
		d := repairs[0].message
		if count == 1 && (repairs[0].known || !obscure[s.source.Line(d.Start)]) {
			for _, p := range offers(repairs[0]) {
				d.Fixes = append(d.Fixes, lexer.Fix{Label: p.label, Edits: slices.Clone(p.edits)})
			}
		}
		messages, repairs = append(messages, d), repairs[count:]
	}
	return messages
}

func (s *search) oneMistake(a, b *repair) bool {
	if a.known && b.known || b.shape.variant > 0 || a.shape.variant > 0 {
		return false
	}
	scanner := lexer.NewScanner(s.source)
	scanner.Seek(a.at.Start)
	for range tokensBetweenMistakes + 1 {
		token := scanner.Next()
		if token.Start >= b.at.Start {
			return true
		}
		if token.Kind == lexer.Newline || token.Kind == lexer.Semicolon {
			break
		}
	}
	return false
}

// offers returns the fixes to show for a chosen repair: itself, and the rivals that did as well.
func offers(chosen *repair) []*repair {
	if chosen.trust == standIn && chosen.known {
		return nil
	}
	var shown []*repair
	margin := rivalMargin / 3 // if the likeliest repair cannot be shown, others must be very close to it
	if chosen.trust != standIn {
		shown, margin = append(shown, chosen), rivalMargin
	}
	for _, p := range *chosen.rivals {
		asGood := p.reach >= chosen.reach && p.cost <= chosen.cost+margin && (p.known || p.shape.braces == chosen.shape.braces)
		// A brace that the indentation has placed has no rival.
		placed := chosen.shape.braces != 0 && !chosen.known && chosen.trust == sure
		isNew := !slices.ContainsFunc(shown, func(q *repair) bool { return slices.Equal(p.edits, q.edits) })
		if asGood && !placed && isNew && p.trust != standIn && len(shown) < maxFixes && (p.shape.keyword == chosen.shape.keyword || chosen.trust == guess && p.further >= chosen.further) {
			shown = append(shown, p)
		}
	}
	if len(shown) == 1 && chosen.trust != sure {
		return nil
	}
	return shown
}

// reconcile sees to it that the first fixes of all messages can be applied together, and writes the help.
func reconcile(messages []*lexer.Diagnostic) {
	type owned struct {
		*lexer.Edit
		by *lexer.Diagnostic
	}
	var edits []owned
	for _, d := range messages {
		for i := 0; len(d.Fixes) > 0 && i < len(d.Fixes[0].Edits); i++ {
			edits = append(edits, owned{&d.Fixes[0].Edits[i], d})
		}
	}
	slices.SortStableFunc(edits, func(a, b owned) int { return cmp.Compare(a.Start, b.Start) })
	for i := 1; i < len(edits); i++ {
		if edits[i].Start < edits[i-1].End {
			edits[i].by.Fixes = nil
		}
		// Blocks that end together close from the innermost, though its message is the last.
		for j := i; j > 0 && edits[j].Span == edits[j-1].Span && isClosingLine(edits[j].Text) && isClosingLine(edits[j-1].Text) &&
			len(edits[j].Text) > len(edits[j-1].Text); j-- {
			edits[j].Text, edits[j-1].Text = edits[j-1].Text, edits[j].Text
		}
	}
	for _, d := range messages {
		fixes, advice := d.Fixes, d.Help
		d.Fixes, d.Help = nil, nil
		for _, f := range fixes {
			fix.Offer(d, f.Label, f.Edits...)
		}
		d.Help = append(d.Help, advice...)
	}
}

// plain is the parser's own message, except that between brackets it names all that could come next.
func (t *step) plain() *lexer.Diagnostic {
	d := t.view.relocate(t.fault.Plain(t.view.source), t.source)
	opener := t.opener(t.found)
	if t.fault.Kind == fault.NoEnd && t.operandsMeet() {
		d.Message = "missing operator " + t.between()
	}
	if t.fault.Kind != fault.NoToken || !isCloser(t.fault.Wanted) || opener < 0 || t.is(t.found, lexer.Newline, lexer.EOF) {
		return d
	}
	expected := fault.Name(t.fault.Wanted)
	switch afterItem := fault.EndsOperand(t.fault.Previous.Kind); {
	case !afterItem && t.is(opener-2, lexer.Fn):
		expected = "a name"
	case !afterItem:
		expected = "a value"
	case t.is(opener, lexer.LeftParen) == t.is(opener-1, lexer.Name) && !isCloser(t.fault.Found.Kind):
		expected = `"," or ` + expected
	}
	d.Message = fmt.Sprintf("expected %s, but found %s", expected, fault.Describe(t.view.source, t.fault.Found))
	return d
}

func (t *step) operandsMeet() bool {
	return fault.EndsOperand(t.fault.Previous.Kind) && fault.StartsOperand(t.fault.Found.Kind)
}

func (t *step) between() string {
	return fmt.Sprintf("between %s and %s", fault.Describe(t.view.source, t.fault.Previous), fault.Describe(t.view.source, t.fault.Found))
}

// saying words a message about a span of the view.
func (t *step) saying(span lexer.Span, message string) func() *lexer.Diagnostic {
	return func() *lexer.Diagnostic {
		return t.view.relocate(&lexer.Diagnostic{Span: span, Message: message}, t.source)
	}
}

// worded gives a repair of tokens[i] a message that points there, if the parser's own would point to another line.
func (t *step) worded(p *repair, i int) *repair {
	if p != nil && i != t.found && t.view.source.Line(t.tokens[i].Start) != t.view.source.Line(t.fault.Found.Start) {
		p.word = t.saying(t.tokens[i].Span, "unexpected "+fault.Describe(t.view.source, t.tokens[i]))
	}
	return p
}

func (t *step) wordInsertion(kind lexer.Kind, i int, at lexer.Pos) *lexer.Diagnostic {
	source, found := t.view.source, t.fault.Found
	d := &lexer.Diagnostic{Span: lexer.Span{Start: at, End: at}, Message: "missing " + fault.Name(kind)}
	between, operandsMeet := t.between(), i == t.found && t.operandsMeet()
	switch opener := t.opener(i); {
	case t.fault.Kind == fault.Malformed:
		return t.plain()
	case isCloser(kind) && opener >= 0:
		d.Notes = []lexer.Note{fault.NeverClosed(source, t.tokens[opener])}
	case kind == lexer.RightBrace && i == t.found && t.fault.Opener.Kind == lexer.LeftBrace:
		d.Span = lexer.Span{Start: t.gap(i), End: t.gap(i)}
		if t.is(i-1, lexer.Newline) && i > 1 {
			d.Span = lexer.Span{Start: t.gap(i - 1), End: t.gap(i - 1)}
		}
		if d.Notes = []lexer.Note{fault.NeverClosed(source, t.fault.Opener)}; t.fault.Opener.Start < t.view.start {
			d = t.view.relocate(d, t.source)
			d.Notes = []lexer.Note{fault.NeverClosed(t.source, lexer.Token{Kind: lexer.LeftBrace, Span: t.openBrace()})}
			return d
		}
	case kind == lexer.Semicolon && i == t.found:
		d.Span, d.Message = found.Span, `expected ";" or a new line before `+fault.Describe(source, found)
	case kind == lexer.Comma && operandsMeet:
		d.Span, d.Message = found.Span, `missing "," or an operator `+between
	case operandsMeet && !t.fault.Wants(kind) && !kind.IsKeyword() && !strings.ContainsAny(spell(kind), "(["):
		d.Span, d.Message = found.Span, "missing operator "+between
	case kind == lexer.LeftBrace || kind == lexer.Else || kind == lexer.For && i != t.found: // "missing" says it best
	case source.Line(at) == source.Line(found.Start) || kind == lexer.Name || kind == lexer.Star:
		return t.plain()
	}
	return t.view.relocate(d, t.source)
}

// openBrace returns the "{" that is open at the fault, if that is before the view.
func (t *step) openBrace() lexer.Span {
	b := t.from.line.block
	if b == nil {
		return t.at
	}
	return b.brace
}
