package explain

import (
	"slices"
	"strings"

	"calc/lexer"
	"calc/parser"
)

// folds reports whether a step is left out when pass-through levels are folded.
func (s step) folds() bool { return s.call.passesThrough() }

// trace lists the steps, indented by the depth of the call stack. firstMistake is the index of a line, or 0.
func (r *recording) trace(full, withLeaves bool) (lines []string, firstMistake int) {
	lookaheads, actions := []string{"lookahead"}, []string{"step"}
	var levels []string
	add := func(lookahead, action string) {
		lookaheads, actions = append(lookaheads, lookahead), append(actions, margin(levels)+action)
	}
	var lastSet []lexer.Kind
	for i, step := range r.steps {
		if step.folds() && !full {
			continue
		}
		lookahead := r.text(step.Token)
		switch step.Action {
		case parser.Enter:
			add(lookahead, r.narrate(i, full))
			levels = append(levels, "│ ")
		case parser.Leave:
			if levels = levels[:len(levels)-1]; withLeaves {
				add(lookahead, r.narrate(i, full))
			}
		case parser.Insert:
			add("", r.narrate(i, full))
		case parser.Synchronize:
			if slices.Equal(step.Sync, lastSet) {
				add(lookahead, r.narrate(i, full)+", which is the same as before")
				continue
			}
			lastSet = step.Sync
			add(lookahead, r.narrate(i, full))
			for _, line := range syncTable(step) {
				add("", "    "+line)
			}
		default:
			if step.Action == parser.Report && firstMistake == 0 {
				firstMistake = len(actions)
			}
			add(lookahead, r.narrate(i, full))
		}
	}
	return sideBySide(lookaheads, actions), firstMistake
}

// syncTable shows the set in force, by the procedure that added each token.
func syncTable(panicMode step) []string {
	names, tokens := []string{"added by"}, []string{"tokens"}
	for _, part := range contributions(panicMode.call, panicMode.Sync) {
		names = append(names, contributorName(part.by))
		tokens = append(tokens, strings.Join(spellKinds(part.kinds), " "))
	}
	return sideBySide(names, tokens)
}
