package command

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar"
)

// maxExplained bounds the recursions and the conflicts that are explained one by one.
const maxExplained = 100

func (j *job) showProblems(a *grammar.Analysis) {
	var lines []string
	list := func(recursions []grammar.Recursion, title func(grammar.Recursion) string) {
		for _, recursion := range recursions[:min(len(recursions), maxExplained)] {
			lines = append(lines, fmt.Sprintf("%s in %s: %s", title(recursion), recursion.Head.Name, strings.Join(spellEach(a, recursion.Productions), ", then ")))
		}
		if len(recursions) > maxExplained {
			lines = append(lines, fmt.Sprintf("There are more; this list stops at the limit of %d.", maxExplained))
		}
	}
	list(a.LeftRecursions(maxExplained+1), recursionKind)
	list(a.Cycles(maxExplained+1), func(grammar.Recursion) string { return "A cycle (it derives itself alone)" })
	if unreachable := a.Unreachable(); len(unreachable) > 0 {
		lines = append(lines, "Unreachable, but counted in the sets: "+a.SpellAll(unreachable))
	}
	if unproductive := a.Unproductive(); len(unproductive) > 0 {
		lines = append(lines, "Unproductive, deriving no string of terminals: "+a.SpellAll(unproductive))
	}
	if len(lines) > 0 {
		j.doc.Heading("Problems")
		j.doc.Listing(lines...)
	}
}

func recursionKind(recursion grammar.Recursion) string {
	switch {
	case recursion.Hidden:
		return "Hidden left recursion (behind a nullable symbol)"
	case len(recursion.Productions) > 1:
		return "Indirect left recursion"
	}
	return "Immediate left recursion"
}

func spellEach(a *grammar.Analysis, productions []int) []string {
	var spelled []string
	for _, production := range productions {
		spelled = append(spelled, a.SpellProduction(a.Productions[production]))
	}
	return spelled
}

func (j *job) showConflicts(a *grammar.Analysis) {
	shortest, shown := a.Shortest(), 0
	for conflict := range a.Conflicts() {
		if shown++; shown > maxExplained || j.ctx.Err() != nil {
			j.doc.Paragraph(conflictLimitNote())
			return
		}
		lookahead := a.Spell(conflict.Lookahead)
		var lines []string
		for _, production := range conflict.Productions {
			p := a.Productions[production]
			why := fmt.Sprintf("is nullable, and %s can follow %s", lookahead, conflict.Head.Name)
			if a.FirstOf(p.Body).Has(conflict.Lookahead) {
				why = "can begin with " + lookahead
			}
			lines = append(lines, fmt.Sprintf("%s: %s   (%s)", number(production), a.SpellProduction(p), why))
		}
		if input, err := a.Example(conflict, shortest); err != nil {
			lines = append(lines, "No example: "+err.Error())
		} else {
			before := strings.TrimPrefix(a.SpellAll(input[:len(input)-1])+" ", a.SpellAll(nil)+" ")
			lines = append(lines, fmt.Sprintf("Shortest input: %s   (the choice comes at %s• %s)", a.SpellAll(input), before, lookahead))
		}
		j.doc.Heading(fmt.Sprintf("%s conflict at [%s, %s]", conflict.Kind, conflict.Head.Name, lookahead))
		j.doc.Listing(append(lines, "Cure: "+cure(a, conflict))...)
	}
}

func conflictLimitNote() string {
	return fmt.Sprintf("The explanations stop at the limit of %d conflicts; the table shows them all.", maxExplained)
}

func cure(a *grammar.Analysis, conflict grammar.Conflict) string {
	group := a.LeftRecursive[conflict.Head]
	recursive, sharePrefix, seen := false, false, map[grammar.Symbol]bool{}
	for _, production := range conflict.Productions {
		body := a.Productions[production].Body
		recursive = recursive || group != 0 && slices.ContainsFunc(a.Leading(body), func(s grammar.Symbol) bool { return a.LeftRecursive[s] == group })
		if len(body) > 0 {
			sharePrefix, seen[body[0]] = sharePrefix || seen[body[0]], true
		}
	}
	switch {
	case recursive:
		return "remove the left recursion (transform --left-recursion)"
	case conflict.Kind == grammar.FollowFollow:
		return "two alternatives are nullable, which is ambiguous: let only one of them derive ε"
	case conflict.Kind == grammar.FirstFollow:
		return fmt.Sprintf("substitute %s where it is used and factor; for a dangling else, --prefer-first", conflict.Head.Name)
	case sharePrefix:
		return "left-factor the common prefix (transform --factor)"
	}
	return "substitute the leading nonterminals, then left-factor (transform --factor)"
}
