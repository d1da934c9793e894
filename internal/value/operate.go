package value

import (
	"fmt"

	"calc/lexer"
)

// Operate applies a binary operator to any two values, as the table of operators says.
func (s Site) Operate(op lexer.Kind, x, y Value) Value {
	r := findRule(op, x, y)
	switch {
	case r == nil:
		if x, y, changed := s.realOperands(op, x, y); changed {
			return s.Operate(op, x, y)
		}
		s.failOperands(op, x, y)
	case r.binary != nil:
		return s.Binary(r.binary, x, y)
	}
	return r.apply(s, x, y)
}

// OperateOnOne does the same for a prefix or postfix operator.
func (s Site) OperateOnOne(op lexer.Kind, x Value) Value {
	r := findRule(op, x, Nothing())
	switch {
	case r == nil:
		if x, _, changed := s.realOperands(op, x, Nothing()); changed {
			return s.OperateOnOne(op, x)
		}
		s.Fail(fmt.Sprintf("%q needs a number, not %s", op, x.Describe()), adviseOnEach(op, x)...)
	case r.unary != nil:
		return s.Unary(r.unary, x)
	}
	return r.apply(s, x, Nothing())
}

func findRule(op lexer.Kind, x, y Value) *rule {
	if int(op) >= len(rules) {
		return nil
	}
	left, right := x.Kind(), y.Kind()
	for i := range rules[op] {
		if r := &rules[op][i]; r.left.Has(left) && r.right.Has(right) {
			return r
		}
	}
	return nil
}

func unchanged(_ Site, x, _ Value) Value { return x }

func (s Site) failOperands(op lexer.Kind, x, y Value) {
	either := func(k Kind) bool { return x.Is(k) || y.Is(k) }
	var help []string
	switch {
	case either(FunctionKind):
		help = []string{"to call a function, put its arguments in brackets after it: f(x)"}
		if op == lexer.Star && x.Is(FunctionKind) {
			help = append(help, "only a name can be called, so f(2)(3) is a product: write g = f(2); g(3)")
		}
	case op == lexer.Plus && either(StringKind):
		help = []string{"str(x) turns a value into a string"}
	case op == lexer.Plus && x.IsSequence() && y.IsSequence():
		help = []string{"list(r) turns a range into a list"}
	case op == lexer.Plus && x.Is(ListKind):
		help = []string{"push(xs, x) adds an item to a list", s.adviseOnItems(op, x, y)}
	case either(ListKind) || either(RangeKind):
		help = []string{s.adviseOnItems(op, x, y)}
	case x.IsBool() && y.IsBool() && (op == lexer.Ampersand || op == lexer.Bar || op == lexer.Xor):
		help = []string{`booleans are combined with "and", "or" and "!="`}
	}
	s.Fail(fmt.Sprintf("%q cannot be used on %s", op, DescribeBoth(x, y)), help...)
}
