package scope

import (
	"slices"
	"strings"

	"calc/ast"
	"calc/internal/fix"
	"calc/internal/spelling"
	"calc/internal/unit"
	"calc/lexer"
)

// offerUnit shows how to write an unknown name as the unit that it spells: in 2km^2, 10 m / s or km to mi.
func offerUnit(d *lexer.Diagnostic, name *ast.Name, variables []string) {
	before := d.Source.Slice(lexer.Span{Start: d.Source.Line(name.Start).Start, End: name.Start})
	touches := before != "" && strings.ContainsAny(before[len(before)-1:], "0123456789)")
	if !unit.Exists(name.Text) {
		if meant := unit.Nearest(name.Text); touches && len(name.Text) > 1 && d.Help == nil && meant != nil {
			fix.Offer(d, "for a unit", fix.Replace(name.Span, " "+meant[0]))
		}
		return
	}
	if _, isNear := spelling.Nearest(name.Text, variables); touches || !isNear && len(name.Text) > 1 {
		d.Help = slices.DeleteFunc(d.Help, func(help string) bool { return strings.HasPrefix(help, "did you mean") })
	}
	scanner := lexer.NewScanner(lexer.NewSource("", before))
	var operand, operator lexer.Token
	for token := scanner.Next(); token.Kind != lexer.EOF; token = scanner.Next() {
		operand, operator = operator, token
	}
	switch isFactor := operator.Kind == lexer.Slash || operator.Kind == lexer.Star; {
	case touches:
		fix.Offer(d, "for the unit", fix.Insert(name.Start, " "))
	case isFactor && operand.Kind == lexer.Unit && operand.Value != "%":
		gap := lexer.Span{Start: name.Start - lexer.Pos(len(before)) + operand.End, End: name.Start}
		fix.Offer(d, "a unit has no spaces in it", fix.Replace(gap, operator.Kind.String()))
	case len(name.Text) > 1 && operator.Kind == lexer.Slash:
		fix.Offer(d, "a unit comes after a number", fix.Replace(name.Span, "(1 "+name.Text+")"))
	case len(name.Text) > 1:
		fix.Offer(d, "a unit comes after a number", fix.Insert(name.Start, "1 "))
	}
}
