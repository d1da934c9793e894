package transform

import "fmt"

// bundleAlternatives leaves head with one alternative for each member of its group that can begin it, and one
// for all the rest. Substitution copies every alternative, so without this their number can double at each step.
//
//	A -> B x | B y | c | d    becomes    A -> B A_1 | A_2,  A_1 -> x | y,  A_2 -> c | d
func (r *remover) bundleAlternatives(head symbol, groups map[symbol]int) {
	var rule, others []production
	changed := []symbol{head}
	bundle := func(alternatives []production, prefixLength int) {
		if len(alternatives) > 1 {
			rest := r.namer.Numbered(head)
			alternatives = []production{r.pullOut(head, alternatives, prefixLength, rest)}
			changed = append(changed, rest)
		}
		rule = append(rule, alternatives...)
	}
	for _, alike := range byFirstSymbol(r.rules[head]) {
		if groups[first(alike[0])] == groups[head] {
			bundle(alike, 1)
		} else {
			others = append(others, alike...)
		}
	}
	bundle(others, 0)
	if r.set(head, rule); len(changed) > 1 {
		r.record(fmt.Sprintf("Bundle the alternatives of %s.", head.Name), changed...)
	}
}
