package parse

import (
	"slices"

	"calc/internal/grammar"
)

// Stack is a stack of symbols that is never changed, so keeping an old state costs one pointer.
type Stack struct {
	Symbol grammar.Symbol
	State  int // of the shift-reduce automaton
	Below  *Stack
	Depth  int
}

func bottom() *Stack { return &Stack{Symbol: grammar.End} }

func (s *Stack) push(symbol grammar.Symbol) *Stack {
	return &Stack{Symbol: symbol, Below: s, Depth: s.Depth + 1}
}

// expand replaces the top by a body, with its first symbol on top.
func (s *Stack) expand(body []grammar.Symbol) *Stack {
	s = s.Below
	for _, symbol := range slices.Backward(body) {
		s = s.push(symbol)
	}
	return s
}
