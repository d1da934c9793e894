package parse

import (
	"fmt"

	"calc/internal/grammar"
)

const (
	horizon       = 10 // the tokens after a repair by which it is judged
	maxTrialSteps = 10 * MaxSteps
)

// edit replaces zero or one tokens at the lookahead by zero or one others.
type edit struct {
	deleted  int
	inserted []grammar.Symbol
}

// repair is phrase-level recovery. If the lookahead cannot be matched, it tries each insertion, the deletion
// and each replacement, and makes the edit after which parsing gets furthest; the first wins a tie.
// If none helps, it leaves the mistake to panic mode.
//
// It runs before the lookahead has caused any expansion, since choosing ε would throw possible repairs away.
func (p *predictive) repair() error {
	if _, fits := p.consume(p.stack, p.lookahead()); fits {
		return nil
	}
	var insertions, replacements []edit
	for _, terminal := range p.Terminals {
		if _, fits := p.consume(p.stack, terminal); fits {
			insertions = append(insertions, edit{0, []grammar.Symbol{terminal}})
			replacements = append(replacements, edit{1, []grammar.Symbol{terminal}})
		}
	}
	edits := insertions
	if p.lookahead() != grammar.End {
		edits = append(append(edits, edit{deleted: 1}), replacements...)
	}
	var best edit
	furthest := 0
	for _, candidate := range edits {
		if reach := p.reach(candidate); reach > furthest && reach > candidate.deleted {
			best, furthest = candidate, reach
		}
	}
	err := p.trials.Spend(0)
	if furthest > 0 && err == nil {
		p.perform(best)
	}
	return err
}

func (p *predictive) perform(repair edit) {
	var action string
	switch {
	case repair.deleted == 0:
		action = "insert the missing " + describe(repair.inserted[0])
	case repair.inserted == nil:
		action = "delete " + describe(p.lookahead())
	default:
		action = fmt.Sprintf("replace %s by %s", describe(p.lookahead()), describe(repair.inserted[0]))
	}
	p.report(p.unexpected(p.expected()) + "; repair: " + action)
	p.record("error: " + action)
	p.position, p.inserted = p.position+repair.deleted, repair.inserted
}

// reach returns the number of input tokens that the parser would get past after an edit.
func (p *predictive) reach(candidate edit) int {
	stack := p.stack
	for _, symbol := range candidate.inserted {
		stack, _ = p.consume(stack, symbol)
	}
	for count := candidate.deleted; count < horizon; count++ {
		next, fits := p.input[p.position+count].Symbol, false
		if stack, fits = p.consume(stack, next); !fits {
			return count
		}
		if next == grammar.End {
			break
		}
	}
	return horizon
}

// consume returns the stack after symbol has been matched, without touching the parser's own.
func (p *predictive) consume(stack *Stack, symbol grammar.Symbol) (after *Stack, fits bool) {
	for stack.Symbol.IsNonterminal() {
		production, found := p.predict(stack.Symbol, symbol)
		if !found || p.trials.Spend(1+len(p.Productions[production].Body)) != nil {
			return nil, false
		}
		stack = stack.expand(p.Productions[production].Body)
	}
	return stack.Below, stack.Symbol == symbol
}
