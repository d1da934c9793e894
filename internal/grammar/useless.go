package grammar

import "slices"

// Reachable returns the symbols that occur in some form derived from the roots.
func (g *Grammar) Reachable(roots ...Symbol) map[Symbol]bool {
	reached := map[Symbol]bool{}
	for queue := slices.Clone(roots); len(queue) > 0; queue = queue[1:] {
		if head := queue[0]; !reached[head] {
			reached[head] = true
			for _, production := range g.Alternatives(head) {
				queue = append(queue, g.Productions[production].Body...)
			}
		}
	}
	return reached
}

// Unreachable returns the nonterminals that the start symbol never leads to.
func (g *Grammar) Unreachable() []Symbol {
	reached := g.Reachable(g.Start())
	return slices.DeleteFunc(slices.Clone(g.Nonterminals), func(head Symbol) bool { return reached[head] })
}

// Unproductive returns the nonterminals that derive no string of terminals, not even ε.
func (g *Grammar) Unproductive() []Symbol {
	shortest := g.Shortest()
	return slices.DeleteFunc(slices.Clone(g.Nonterminals), func(head Symbol) bool { return shortest.Length(head) < Never })
}
