package session

import (
	"calc/internal/calculus"
	"calc/internal/number"
	"calc/internal/value"
)

// problem spells a root, an integral or a derivative, with the function as it was when that was found.
func (s *saver) problem(x number.Number) (c code, isProblem bool) {
	c.text, isProblem = calculus.Spell(x, calculus.Words{
		Operand: func(operand number.Number) string { return c.include(s.code(value.Number(operand)), primaryCode) },
		Builtin: func(name string) string { return c.include(s.builtin(name), primaryCode) },
		IsTaken: func(name string) bool {
			_, taken := s.globals.Lookup(name)
			return taken
		},
	})
	return c, isProblem
}
