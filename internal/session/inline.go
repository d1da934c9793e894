package session

// Saving inline functions, with the values that they have captured.

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/value"
)

func isInline(v Value) bool { return v.Is(value.FunctionKind) && v.Function().IsInline() }

// inline spells an inline function inside a comprehension of one round, whose variables it then captures:
//
//	[x => x + n for n in [1]][0]
func (s *saver) inline(f *value.Function) (c code) {
	text := f.Definition.Text()
	if strings.Contains(text, "\n") {
		text = "(" + text + ")" // its line breaks may count on brackets around it
	}
	var names, operands []string
	hides := false // a variable would hide a global that a later operand needs
	for i, captured := range f.Captured {
		name := f.Definition.Locals[1+i]
		if captured.IsNothing() {
			s.warn(fmt.Sprintf("%s was made before its %q had a value, and is saved as using the global one", f.Name, name))
			continue
		}
		operand := c.include(s.code(captured), sumCode)
		hides = hides || slices.ContainsFunc(names, func(earlier string) bool { return strings.Contains(operand, earlier) })
		names, operands = append(names, name), append(operands, operand)
	}
	if c.text = text; len(names) == 0 {
		return c
	}
	if hides {
		holder := "kept"
		for strings.Contains(text, holder) {
			holder += "_"
		}
		c.text += fmt.Sprintf(" for %s in [[%s]]", holder, strings.Join(operands, ", "))
		for i := range operands {
			operands[i] = fmt.Sprintf("%s[%d]", holder, i)
		}
	}
	for i, name := range names {
		c.text += fmt.Sprintf(" for %s in [%s]", name, operands[i])
	}
	c.text = "[" + c.text + "][0]"
	return c
}

func (s *saver) isUnwritten(v Value) bool { return isPart(v) && s.parts[v].written.text == "" }

// writePostponed writes the inline functions that captured a list which led back to them. The lists are
// written by now, with a gap for each. No function leads back to itself through functions alone, so this ends.
func (s *saver) writePostponed(variable string) {
	for len(s.postponed) > 0 {
		waiting := s.postponed
		s.postponed = nil
		slices.Reverse(waiting)
		for _, v := range waiting {
			s.M.Poll()
			s.write(v, s.parts[v], variable)
		}
	}
}
