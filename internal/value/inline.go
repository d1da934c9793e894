package value

import (
	"fmt"
	"iter"
	"unsafe"

	"calc/lexer"
)

// IsInline reports whether f was made by x => ….
func (f *Function) IsInline() bool { return f.Definition != nil && f.Definition.IsInline }

// NewClosure returns a copy of an inline function, with room for the values that it captures.
func (s Site) NewClosure(f *Function) *Function {
	s.M.Charge(int(unsafe.Sizeof(*f)), s.At)
	closure := *f
	closure.Captured = Allocate[Value](s, len(f.Definition.Locals)-1)
	return &closure
}

// Collect returns the list of the items of a comprehension.
func (s Site) Collect(items iter.Seq[Value]) Value {
	list := s.NewItems(0)
	for item := range items {
		list = s.AppendItem(list, item)
	}
	return NewList(list)
}

const withEachItem = "to compute with each item: "

// adviseOnItems shows the comprehension that applies an operator to each item.
func (s Site) adviseOnItems(op lexer.Kind, x, y Value) string {
	spell := func(operand Value) string {
		const longest = 12
		if operand.IsNumber() && operand.Number().IsExact() && len(s.Brief(operand)) <= longest {
			if s.Sign(operand) < 0 {
				return "(" + s.Brief(operand) + ")"
			}
			return s.Brief(operand)
		}
		return "y"
	}
	switch {
	case x.IsSequence() && y.IsSequence():
		return fmt.Sprintf("%s[p[0] %s p[1] for p in zip(xs, ys)]", withEachItem, op)
	case x.IsSequence():
		return fmt.Sprintf("%s[x %s %s for x in xs]", withEachItem, op, spell(y))
	}
	return fmt.Sprintf("%s[%s %s x for x in xs]", withEachItem, spell(x), op)
}

// adviseOnEach does the same for a prefix or postfix operator.
func adviseOnEach(op lexer.Kind, x Value) []string {
	switch {
	case !x.IsSequence():
		return nil
	case op == lexer.Bang || op == lexer.Degree:
		return []string{fmt.Sprintf("%s[x%s for x in xs]", withEachItem, op)}
	}
	return []string{fmt.Sprintf("%s[%sx for x in xs]", withEachItem, op)}
}
