package parse

import (
	"context"
	"fmt"

	"calc/internal/grammar"
)

// choice is a nonterminal that has been expanded, with all that is needed to try its next alternative.
type choice struct {
	stack       *Stack // with the nonterminal on top
	position    int
	alternative int
}

// backtracker searches depth first for a leftmost derivation.
type backtracker struct {
	run
	choices []choice

	// The failure that got furthest is the best guess at the mistake.
	furthest int
	wanted   grammar.Set
}

// Backtrack parses without lookahead: it tries the alternatives in order, and on a mismatch returns
// to the latest choice that has one left. That can take exponential time, so it stops at [MaxSteps].
func Backtrack(ctx context.Context, a *grammar.Analysis, input []Token) (*Result, error) {
	if err := refuseLeftRecursion(a); err != nil {
		return nil, err
	}
	b := &backtracker{run: run{Analysis: a, input: input, stack: bottom().push(a.Start())}, wanted: a.NewSet()}
	budget := grammar.NewBudget(ctx, "backtracking", MaxSteps, "steps")
	for {
		if err := b.spend(budget); err != nil {
			return &b.Result, err
		}
		switch top := b.stack.Symbol; {
		case top.IsNonterminal():
			b.try(choice{b.stack, b.position, 0})
		case top != b.lookahead():
			if !b.backUp() {
				b.position = b.furthest
				b.report(b.unexpected(b.wanted.Members()))
				return &b.Result, nil
			}
		case b.stack.Depth > 0:
			b.record("match " + b.Spell(top))
			b.stack = b.stack.Below
			b.advance()
			b.Matches++
		default:
			b.finish()
			return &b.Result, nil
		}
	}
}

func (b *backtracker) production(c choice) int { return b.Alternatives(c.stack.Symbol)[c.alternative] }

func (b *backtracker) try(c choice) {
	b.stack, b.position, b.choices = c.stack, c.position, append(b.choices, c)
	b.recordProduction("try", b.production(c))
	b.expand(b.Productions[b.production(c)].Body)
}

// backUp reports whether there was an alternative left to try.
func (b *backtracker) backUp() bool {
	if b.position > b.furthest {
		b.furthest, b.wanted = b.position, b.NewSet()
	}
	if b.position == b.furthest {
		b.wanted.Add(b.stack.Symbol)
	}
	mismatch := fmt.Sprintf("%s is not %s: ", b.Spell(b.lookahead()), b.Spell(b.stack.Symbol))
	for len(b.choices) > 0 {
		latest := b.choices[len(b.choices)-1]
		b.choices = b.choices[:len(b.choices)-1]
		if latest.alternative++; latest.alternative < len(b.Alternatives(latest.stack.Symbol)) {
			b.record(mismatch + "backtrack to " + latest.stack.Symbol.Name)
			b.Backtracks++
			b.try(latest)
			return true
		}
	}
	b.record(mismatch + "no alternative is left")
	return false
}

// finish reads the derivation off the choices that still stand.
func (b *backtracker) finish() {
	for _, c := range b.choices {
		b.Applied = append(b.Applied, b.production(c))
		if message := b.Productions[b.production(c)].Error; message != "" {
			b.Mistakes = append(b.Mistakes, Mistake{b.input[c.position].Span, message})
		}
	}
	b.Complete = true
	b.record(b.verdict())
}
