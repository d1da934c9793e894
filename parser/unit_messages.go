package parser

// What to say of a unit that cannot be read. A valid program never comes here.

import (
	"fmt"
	"slices"
	"strings"

	"calc/ast"
	"calc/internal/fix"
	"calc/internal/unit"
	"calc/lexer"
)

// ahead returns a scanner that stands after the lookahead. Only messages use it.
func (p *parser) ahead() *lexer.Scanner {
	scanner := *p.scanner
	return &scanner
}

// isMeantAsUnit guesses whether a word that is no unit is a slip for one. It chooses between two messages.
func (p *parser) isMeantAsUnit(word string) bool {
	const reach = 1 << 14
	if p.previous.Kind == lexer.Unit {
		return false
	}
	if next := p.ahead().Next(); unit.IsCurrency(word) || next.Kind == lexer.To || next.Kind == lexer.Unit && unit.Phrase(word, next.Value) != nil {
		return true
	}
	before := p.source.Text()[max(int(p.token.Start)-reach, 0):p.token.Start]
	isVariable := slices.ContainsFunc([]string{" =", "=", ",", ")", " in "}, func(after string) bool { return strings.Contains(before, word+after) })
	return len(word) > 1 && word != "args" && !isVariable && unit.Nearest(word) != nil
}

// explainUnit words the error that the table has found in a unit.
func (p *parser) explainUnit(u *ast.Unit, err error, isTarget bool) *lexer.Diagnostic {
	d := p.diagnostic(u.Span, err.Error())
	words, _ := unit.Words(u.Text)
	i := slices.IndexFunc(words, func(word unit.Word) bool { return word.Loose || !unit.Exists(word.Text) })
	if i < 0 {
		return d
	}
	word := words[i]
	respell := func(label, spelling string) {
		fix.Offer(d, label, fix.Replace(u.Span, u.Text[:word.Offset]+spelling+u.Text[word.Offset+len(word.Text):]))
	}
	next := p.ahead().Next()
	switch phrases := unit.Phrase(word.Text, next.Value); {
	case unit.Exists(word.Text):
		offerBothSides(d, u.Span, words)
		return d
	case unit.IsName(word.Text):
		for _, reading := range unit.Readings(word.Text) {
			entry, _ := unit.Explain(reading)
			respell("for "+entry.Definition, reading)
		}
		return d
	case unit.IsCurrency(word.Text):
		d.Message += ": currencies are left out, since calc cannot vouch for a rate"
		return d
	case next.Kind == lexer.Unit && phrases != nil:
		for _, phrase := range phrases {
			fix.Offer(d, "did you mean "+phrase, fix.Replace(between(u, next), phrase))
		}
		return d
	}
	for _, nearest := range unit.Nearest(word.Text) {
		respell(fmt.Sprintf("did you mean %q", nearest), nearest)
	}
	switch arrow := p.source.Slice(p.previous.Span); {
	case !isTarget && i == 0:
		d.Message += ", or a missing operator"
		fix.Offer(d, "to multiply", fix.Insert(u.Start, "* "))
	case !isTarget:
		fix.Offer(d, "for a variable", fix.Replace(u.Span, unit.Detach(words, func(w unit.Word) bool { return !unit.IsName(w.Text) })))
	case d.Fixes == nil && (arrow == "->" || arrow == "→"):
		fix.Offer(d, "for a function", fix.Replace(p.previous.Span, "=>"))
	case d.Fixes == nil:
		d.Help = append(d.Help, ":units at the prompt lists the units")
	}
	return d
}

// offerBothSides offers the readings of J/kg*K.
func offerBothSides(d *lexer.Diagnostic, span lexer.Span, words []unit.Word) {
	below := slices.Clone(words)
	for i, word := range words {
		if word.Loose {
			below[i].Power = -word.Power
		}
	}
	fix.Offer(d, "for below", fix.Replace(span, unit.Join(below)))
	fix.Offer(d, "for above", fix.Replace(span, unit.Join(words)))
}

// explainLooseWords words the mistake of units with spaces between them.
func (p *parser) explainLooseWords(units []*ast.Unit) *lexer.Diagnostic {
	first, second := units[0], units[1]
	d := p.diagnostic(between(first, units[len(units)-1]), "a unit is written without spaces")
	var joined string
	for _, u := range units {
		joined += "*" + u.Text
	}
	joined = strings.ReplaceAll(joined[1:], "*per*", "/")
	words, _ := unit.Words(joined)
	phrases := unit.Phrase(first.Text, second.Text)
	switch gap := (lexer.Span{Start: first.End, End: second.Start}); {
	case phrases != nil:
		for _, phrase := range phrases {
			fix.Offer(d, "write", fix.Replace(between(first, second), phrase))
		}
	case slices.ContainsFunc(words, func(word unit.Word) bool { return word.Loose }):
		d.Message = fmt.Sprintf("ambiguous: %q may be above or below the line", units[len(units)-1].Text)
		offerBothSides(d, d.Span, words)
	case second.Text == "per":
		fix.Offer(d, "write", fix.Replace(d.Span, joined))
	case first.Text == "in" && unit.IsNotation(second.Text):
		fix.Offer(d, "to convert", fix.Replace(first.Span, "to"))
	default:
		d.Message = fmt.Sprintf("ambiguous: %q may be a part of the unit, or a variable", second.Text)
		u, uErr := unit.Parse(first.Text)
		if v, vErr := unit.Parse(second.Text); uErr == nil && vErr == nil && unit.Between(u, v) == unit.NoObstacle {
			fix.Offer(d, "to convert", fix.Replace(gap, " to "))
		} else if first.Text == "in" && (v.IsRatio() || v.IsAngle()) {
			fix.Offer(d, "to convert", fix.Replace(first.Span, "to"))
		}
		fix.Offer(d, "for the unit", fix.Replace(d.Span, joined))
		fix.Offer(d, "for the variable", fix.Replace(gap, " * "))
	}
	return d
}
