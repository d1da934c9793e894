// Package regex turns a right-linear grammar into a regular expression.
//
// Each rule is an equation, X = a Y | b Z | c. They are solved like linear equations, by substitution,
// with Arden's rule for an unknown on both sides: X = a X | b has the least solution X = a* b.
package regex

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"calc/internal/grammar"
)

// The expression can be exponentially longer than the grammar, and Go's regexp refuses very deep ones.
const (
	maxLength  = 100_000
	maxDepth   = 900
	maxWork    = 20_000_000
	costOfNode = 20 // each character of the grammar becomes a node, which is worth this many characters of text
	work       = "solving the equations"
)

// MaxSteps is the number of steps that are kept for showing.
const MaxSteps = 200

// Step is one equation, and how it came about.
type Step struct{ Why, Equation string }

// Solution is the regular expression for a grammar.
type Solution struct {
	// Pattern is in Go's syntax, and anchored. It matches the sentences with nothing between their terminals.
	Pattern   string
	Steps     []Step
	StepCount int
}

// NotLinearError names a production that has a nonterminal before its end.
type NotLinearError struct{ Production grammar.Production }

func (*NotLinearError) Error() string {
	return "the grammar is not right-linear: a nonterminal may stand only at the end of an alternative"
}

// equation maps each unknown, by its number, to its coefficient.
type equation map[int]*expr

// constant is the key of the term that has no unknown.
const constant = grammar.MaxProductions

type system struct {
	names     []grammar.Symbol
	equations map[int]equation
	budget    *grammar.Budget
	Solution
}

// Solve eliminates every unknown but the start symbol.
func Solve(ctx context.Context, g *grammar.Grammar) (*Solution, error) {
	s, err := newSystem(ctx, g)
	for err == nil && len(s.equations) > 1 {
		err = s.eliminate(s.cheapest())
	}
	if err == nil {
		err = s.applyArden(0)
	}
	if err != nil {
		return nil, err
	}
	s.Pattern = `^[^\s\S]$` // no character is in this class
	if answer := s.equations[0][constant]; answer != nil {
		s.Pattern = "^" + answer.within(sequence) + "$"
	}
	return &s.Solution, nil
}

func newSystem(ctx context.Context, g *grammar.Grammar) (*system, error) {
	s := &system{names: g.Nonterminals, equations: map[int]equation{}, budget: grammar.NewBudget(ctx, work, maxWork, "characters written")}
	numbers, reachable := map[grammar.Symbol]int{}, g.Reachable(g.Start())
	for number, head := range g.Nonterminals {
		numbers[head] = number
	}
	for number, head := range g.Nonterminals {
		if !reachable[head] {
			continue
		}
		terms := map[int][]*expr{}
		for _, p := range g.Rule(head) {
			var text strings.Builder
			unknown := constant
			for i, symbol := range p.Body {
				switch {
				case symbol.Kind == grammar.Terminal:
					text.WriteString(symbol.Name)
				case symbol.IsNonterminal() && len(p.Body) > i+1 && p.Body[i+1] != grammar.End:
					return nil, &NotLinearError{p}
				case symbol.IsNonterminal():
					unknown = numbers[symbol]
				}
			}
			if err := s.budget.Spend(costOfNode * text.Len()); err != nil {
				return nil, err
			}
			terms[unknown] = append(terms[unknown], word(text.String()))
		}
		s.equations[number] = equation{}
		for unknown, words := range terms {
			if err := s.set(number, unknown, union(words...)); err != nil {
				return nil, err
			}
		}
		s.record("given", number)
	}
	return s, nil
}

func (s *system) set(x, unknown int, coefficient *expr) error {
	s.equations[x][unknown] = coefficient
	switch {
	case len(coefficient.text) > maxLength:
		return &grammar.LimitError{Work: work, Limit: maxLength, Unit: "characters in the expression"}
	case coefficient.depth > maxDepth:
		return &grammar.LimitError{Work: work, Limit: maxDepth, Unit: "levels in the expression"}
	}
	return s.budget.Spend(1 + len(coefficient.text))
}

// cheapest picks the unknown whose substitution writes the fewest terms, and the last of those.
func (s *system) cheapest() (best int) {
	uses := make([]int, constant+1)
	for x, equation := range s.equations {
		for unknown := range equation {
			if unknown != x {
				uses[unknown]++
			}
		}
	}
	cost := func(x int) int { return uses[x] * len(s.equations[x]) }
	for x := range s.equations {
		if best == 0 || x != 0 && (cost(x) < cost(best) || cost(x) == cost(best) && x > best) {
			best = x
		}
	}
	return best
}

// applyArden turns X = a X | b into X = a* b.
func (s *system) applyArden(x int) error {
	loop := s.equations[x][x]
	if loop == nil {
		return nil
	}
	delete(s.equations[x], x)
	for unknown, coefficient := range s.equations[x] {
		if err := s.set(x, unknown, concat(star(loop), coefficient)); err != nil {
			return err
		}
	}
	s.record("Arden's rule", x)
	return nil
}

// eliminate solves the equation of x, and substitutes it in all the others.
func (s *system) eliminate(x int) error {
	if err := s.applyArden(x); err != nil {
		return err
	}
	solved := s.equations[x]
	delete(s.equations, x)
	for y := range s.names {
		before := s.equations[y][x]
		if before == nil {
			continue
		}
		delete(s.equations[y], x)
		for unknown, coefficient := range solved {
			if err := s.set(y, unknown, union(s.equations[y][unknown], concat(before, coefficient))); err != nil {
				return err
			}
		}
		s.record("substitute "+s.names[x].Name, y)
	}
	return nil
}

func (s *system) record(why string, x int) {
	if s.StepCount++; s.StepCount > MaxSteps {
		return
	}
	var terms []string
	for _, unknown := range slices.Sorted(maps.Keys(s.equations[x])) {
		switch coefficient := s.equations[x][unknown]; {
		case unknown != constant:
			terms = append(terms, strings.TrimLeft(coefficient.within(sequence)+" "+s.names[unknown].Name, " "))
		case coefficient.text == "":
			terms = append(terms, "ε")
		default:
			terms = append(terms, coefficient.text)
		}
	}
	if len(terms) == 0 {
		terms = []string{"∅"}
	}
	s.Steps = append(s.Steps, Step{why, fmt.Sprintf("%s = %s", s.names[x].Name, strings.Join(terms, " | "))})
}
