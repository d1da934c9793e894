// Package measure joins the syntax of units to their values, for both walkers: what 5 km and x to mi
// do, when a variable gets in the way of a unit, and how the readings of a refusal become fixes.
package measure

import (
	"calc/ast"
	"calc/internal/builtin"
	"calc/internal/machine"
	"calc/internal/syntax"
	"calc/internal/unit"
	"calc/internal/value"
	"calc/lexer"
)

// An Operation takes the value of a node's operand to that of the node.
type Operation func(value.Value) value.Value

// Quantity returns the operation that gives a value its unit, and adds any smaller parts.
func Quantity(m *machine.Machine, e *ast.Quantity) Operation {
	s, u := value.Site{M: m, At: e.Span}, parse(m, e.Unit)
	if e.Rest == nil {
		return func(x value.Value) value.Value { return s.Attach(x, u) }
	}
	sign, _ := e.Value.(*ast.Unary)
	hasMinus := sign != nil && sign.Op.Kind == lexer.Minus
	return func(x value.Value) value.Value {
		total, op := s.Attach(x, u), lexer.Plus
		if order := s.Sign(x); order < 0 || order == 0 && hasMinus { // the sign covers all of -0 h 30 min
			op = lexer.Minus
		}
		for _, part := range e.Rest {
			count, isNumber := part.Value.(*ast.Number)
			if !isNumber {
				s.FailSyntax()
			}
			total = s.Operate(op, total, s.Attach(s.Accept(m.Numbers.Parse(count.Text)), parse(m, part.Unit)))
		}
		return total
	}
}

// Conversion returns the operation of "to", which stands in source.
func Conversion(m *machine.Machine, source *lexer.Source, e *ast.Conversion) Operation {
	s := value.Site{M: m, At: syntax.OperatorSpan(source, e.Op)}
	if len(e.Units) == 0 {
		s.FailSyntax()
	}
	if name := e.Units[0].Text; unit.IsNotation(name) {
		link := s.NewLink(builtin.Lookup(m, name).Function(), 1, 0)
		return func(x value.Value) value.Value { return link.Call([]value.Value{x}) }
	}
	units := make([]unit.Unit, len(e.Units))
	for i, target := range e.Units {
		units[i] = parse(m, target)
	}
	return func(x value.Value) value.Value { return s.Convert(x, units...) }
}

// parse fails only for a tree that the parser has not made.
func parse(m *machine.Machine, e *ast.Unit) unit.Unit {
	u, err := unit.Parse(e.Text)
	m.Check(err, e.Span)
	return u
}
