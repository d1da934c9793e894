package parse

import (
	"context"
	"fmt"
	"slices"

	"calc/internal/grammar"
)

// SLR is an SLR(1) parser: the LR(0) automaton, with A -> α reduced only on a lookahead in FOLLOW(A).
type SLR struct {
	*grammar.Analysis
	states []state
}

// NewSLR builds the parser, or names a conflict. preferFirst settles each conflict
// as yacc does: for the shift, or else for the production that is written first.
func NewSLR(ctx context.Context, a *grammar.Analysis, preferFirst bool) (*SLR, error) {
	m, err := newAutomaton(ctx, a.Grammar)
	if err != nil {
		return nil, err
	}
	s := &SLR{a, m.states}
	for _, state := range s.states {
		if err := s.conflictIn(state); err != nil && !preferFirst {
			return nil, err
		}
	}
	return s, nil
}

func (s *SLR) reducesOn(production int) grammar.Set {
	if production == augmented {
		return s.First[grammar.End]
	}
	return s.Follow[s.Productions[production].Head]
}

// reductions returns the productions that state can reduce on a lookahead.
func (s *SLR) reductions(state state, lookahead grammar.Symbol) []int {
	return slices.DeleteFunc(slices.Clone(state.complete), func(production int) bool { return !s.reducesOn(production).Has(lookahead) })
}

func (s *SLR) conflictIn(state state) error {
	taken := s.NewSet()
	for symbol := range state.next {
		if !symbol.IsNonterminal() {
			taken.Add(symbol)
		}
	}
	for _, production := range state.complete {
		if on := s.reducesOn(production); taken.Meets(on) {
			members := on.Members()
			return s.conflictError(state, members[slices.IndexFunc(members, taken.Has)], production)
		}
		taken.AddAll(s.reducesOn(production))
	}
	return nil
}

func (s *SLR) conflictError(state state, lookahead grammar.Symbol, production int) error {
	kind, rival := "shift/reduce", "shifting it"
	if _, shifts := state.next[lookahead]; !shifts {
		kind, rival = "reduce/reduce", "accepting"
		if other := s.reductions(state, lookahead)[0]; other != augmented {
			rival = "reducing " + s.SpellProduction(s.Productions[other])
		}
	}
	return fmt.Errorf("the grammar is not SLR(1): %s conflict on %s, between %s and reducing %s; --prefer-first settles it, and --method earley takes any grammar",
		kind, s.Spell(lookahead), rival, s.SpellProduction(s.Productions[production]))
}

// Parse shifts tokens onto the stack until its top is the body of a production, and reduces that to its head.
// It stops at the first mistake.
func (s *SLR) Parse(ctx context.Context, input []Token) (*Result, error) {
	r := &run{Analysis: s.Analysis, input: input, stack: bottom(), Result: Result{BottomUp: true}}
	budget := grammar.NewBudget(ctx, "parsing", MaxSteps, "steps")
	push := func(symbol grammar.Symbol) {
		next := s.states[r.stack.State].next[symbol]
		r.stack = r.stack.push(symbol)
		r.stack.State = next
	}
	for {
		if err := r.spend(budget); err != nil {
			return &r.Result, err
		}
		state, lookahead := s.states[r.stack.State], r.lookahead()
		_, shifts := state.next[lookahead]
		switch reductions := s.reductions(state, lookahead); {
		case shifts:
			r.record("shift " + r.Spell(lookahead))
			push(lookahead)
			r.advance()
			r.Matches++
		case len(reductions) == 0:
			r.record("error")
			r.report(r.unexpected(s.expected(state)))
			return &r.Result, nil
		case reductions[0] == augmented:
			r.Complete = true
			r.record(r.verdict())
			return &r.Result, nil
		default:
			production := s.Productions[reductions[0]]
			r.recordProduction("reduce", reductions[0])
			if production.Error != "" {
				r.report(production.Error)
			}
			for range production.Body {
				r.stack = r.stack.Below
			}
			push(production.Head)
			r.Applied = append(r.Applied, reductions[0])
		}
	}
}

func (s *SLR) expected(state state) []grammar.Symbol {
	return slices.DeleteFunc(s.Lookaheads(), func(lookahead grammar.Symbol) bool {
		_, shifts := state.next[lookahead]
		return !shifts && len(s.reductions(state, lookahead)) == 0
	})
}
