package parse

import (
	"context"
	"fmt"

	"calc/internal/grammar"
)

// Recovery is what the LL(1) parser does after a mistake.
type Recovery uint8

// The kinds of recovery.
const (
	Panic  Recovery = iota // skip tokens and give up on symbols: panic.go
	Phrase                 // insert, delete or replace one token: phrase.go
)

// predictive is the table-driven LL(1) parser.
type predictive struct {
	run
	table      map[grammar.Symbol]grammar.Row
	trials     *grammar.Budget
	afterMatch *Stack
	panicState
}

// CheckLL1 says why the table cannot drive a parser, if it cannot. preferFirst settles
// each conflict in favour of the production that is written first.
func CheckLL1(a *grammar.Analysis, preferFirst bool) error {
	if err := refuseLeftRecursion(a); err != nil || preferFirst {
		return err
	}
	for conflict := range a.Conflicts() {
		return fmt.Errorf("the grammar is not LL(1): %s conflict at [%s, %s]; see calc grammar analyze, settle it with --prefer-first, or parse with --method earley",
			conflict.Kind, conflict.Head.Name, a.Spell(conflict.Lookahead))
	}
	return nil
}

// LL1 parses with the table of a grammar that [CheckLL1] has passed. The stack holds what is still expected:
// a terminal on top must be the lookahead, and a nonterminal is replaced by the production in its cell.
func LL1(ctx context.Context, a *grammar.Analysis, input []Token, recovery Recovery) (*Result, error) {
	p := &predictive{
		run:   run{Analysis: a, input: input, stack: bottom().push(a.Start())},
		table: map[grammar.Symbol]grammar.Row{}, trials: grammar.NewBudget(ctx, "the search for repairs", maxTrialSteps, "steps"),
	}
	budget := grammar.NewBudget(ctx, "parsing", MaxSteps, "steps")
	p.Complete, p.shortest = true, a.Shortest()
	for lookaheadIsNew := true; ; {
		if err := p.spend(budget); err != nil {
			return &p.Result, err
		}
		if lookaheadIsNew {
			p.afterMatch = p.stack
		}
		if recovery == Phrase && lookaheadIsNew {
			if err := p.repair(); err != nil {
				return &p.Result, err
			}
		}
		top, lookahead := p.stack.Symbol, p.lookahead()
		production, predicted := p.predict(top, lookahead)
		switch lookaheadIsNew = false; {
		case p.stack.Depth == 0 && lookahead == grammar.End:
			p.record(p.verdict())
			return &p.Result, nil
		case top == lookahead:
			p.record("match " + p.Spell(top))
			p.stack = p.stack.Below
			p.advance()
			p.Matches++
			p.panicking, lookaheadIsNew = false, true
		case predicted:
			p.apply(production)
		default:
			p.panicStep()
		}
	}
}

func (p *predictive) predict(top, lookahead grammar.Symbol) (production int, found bool) {
	if p.table[top] == nil {
		p.table[top] = p.Row(top)
	}
	if cell := p.table[top][lookahead]; len(cell) > 0 {
		return cell[0], true
	}
	return 0, false
}

func (p *predictive) apply(index int) {
	production := p.Productions[index]
	p.recordProduction("expand", index)
	if production.Error != "" {
		p.report(production.Error)
	}
	p.Applied = append(p.Applied, index)
	p.expand(production.Body)
}

// expected returns the lookaheads that could have come after the last match. The stack of that
// moment knows best: since then the wrong lookahead may have chosen ε-productions.
func (p *predictive) expected() []grammar.Symbol {
	set := p.NewSet()
	for stack := p.afterMatch; ; stack = stack.Below {
		if set.AddAll(p.First[stack.Symbol]); !p.Nullable[stack.Symbol] {
			return set.Members()
		}
	}
}

func (r *run) verdict() string {
	if len(r.Mistakes) > 0 {
		return "end, with errors"
	}
	return "accept"
}
