package grammar

import "slices"

// corner is an edge A -> B of the left-corner graph: a production A -> α B β with α nullable.
type corner struct {
	from, to             Symbol
	production, position int
}

type graph map[Symbol][]corner

func (a *Analysis) leftCorners() graph {
	corners := graph{}
	for i, p := range a.Productions {
		for position, symbol := range a.Leading(p.Body) {
			if symbol.IsNonterminal() {
				corners[p.Head] = append(corners[p.Head], corner{p.Head, symbol, i, position})
			}
		}
	}
	return corners
}

// Recursion is a way for a nonterminal to derive a form that begins with itself.
type Recursion struct {
	Head Symbol
	// Productions lead from Head back to Head. With more than one, the recursion is indirect.
	Productions []int
	// Hidden is set if a nullable symbol has to vanish on the way.
	Hidden bool
}

// LeftRecursions returns shortest paths A =>+ A β that together pass through every
// left-recursive nonterminal, or the first limit of them.
func (a *Analysis) LeftRecursions(limit int) []Recursion {
	return a.leftCorners().loops(a.Nonterminals, limit)
}

// Cycles is like LeftRecursions for A =>+ A, where what follows the recursion can vanish too.
func (a *Analysis) Cycles(limit int) []Recursion {
	// From this position on, a production's symbols are all nullable.
	vanishesFrom := make([]int, len(a.Productions))
	for i, p := range a.Productions {
		for position, symbol := range p.Body {
			if !a.Nullable[symbol] {
				vanishesFrom[i] = position + 1
			}
		}
	}
	corners := a.leftCorners()
	for head, edges := range corners {
		corners[head] = slices.DeleteFunc(edges, func(edge corner) bool {
			return vanishesFrom[edge.production] > edge.position+1
		})
	}
	return corners.loops(a.Nonterminals, limit)
}

func (g graph) loops(heads []Symbol, limit int) []Recursion {
	var found []Recursion
	groups, covered := recursiveGroups(heads, g), map[Symbol]bool{}
	for _, head := range heads {
		direct := slices.ContainsFunc(g[head], func(edge corner) bool { return edge.to == head })
		if groups[head] == 0 || covered[head] && !direct || len(found) == limit {
			continue
		}
		recursion := Recursion{Head: head}
		for _, edge := range g.shortestLoop(head) {
			covered[edge.to] = true
			recursion.Productions = append(recursion.Productions, edge.production)
			recursion.Hidden = recursion.Hidden || edge.position > 0
		}
		found = append(found, recursion)
	}
	return found
}

// shortestLoop searches breadth first from head, which must lie on a loop, back to head.
func (g graph) shortestLoop(head Symbol) []corner {
	arrivedBy := map[Symbol]corner{}
	for queue := []Symbol{head}; len(queue) > 0; queue = queue[1:] {
		for _, edge := range g[queue[0]] {
			if _, seen := arrivedBy[edge.to]; !seen {
				arrivedBy[edge.to] = edge
				queue = append(queue, edge.to)
			}
		}
	}
	path := []corner{arrivedBy[head]}
	for at := path[0].from; at != head; at = arrivedBy[at].from {
		path = append(path, arrivedBy[at])
	}
	slices.Reverse(path)
	return path
}
