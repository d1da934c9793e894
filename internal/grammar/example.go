package grammar

import (
	"errors"
	"slices"
)

// MaxExample is the length of the longest example input that is spelled out.
const MaxExample = 200

// ErrNoExample means that a conflict lies in a useless part of the grammar.
var ErrNoExample = errors.New("no input reaches it")

// goal is a nonterminal on top of the stack. If followed is set, what lies below it can begin with the lookahead.
type goal struct {
	head     Symbol
	followed bool
}

// route is the last step of a way to a goal: from another goal, by a production, past its first symbols.
type route struct {
	length int
	from   goal
	passed []Symbol
}

// Example returns a shortest input, ending in the lookahead, at which a parser faces the conflict.
//
// It is a shortest-path search. A production A -> α B β leads from A to B at the cost of the
// shortest string of α. An empty alternative is a real choice only if the lookahead can come next
// in that very place, so each goal records whether it can.
func (a *Analysis) Example(conflict Conflict, shortest *Shortest) ([]Symbol, error) {
	routes := a.routes(conflict.Lookahead, shortest)
	target := goal{conflict.Head, conflict.Kind != FirstFirst}
	way, found := routes[target]
	if !found {
		return nil, ErrNoExample
	}
	if way.length >= MaxExample {
		return nil, &LimitError{"the search for an input", MaxExample, "tokens"}
	}
	input := []Symbol{conflict.Lookahead}
	for ; way.length > 0; way = routes[way.from] {
		input = slices.Concat(shortest.Expand(way.passed), input)
	}
	return input, nil
}

func (a *Analysis) routes(lookahead Symbol, shortest *Shortest) map[goal]route {
	routes := map[goal]route{{a.Start(), false}: {}, {a.Start(), lookahead == End}: {}}
	improve := func(from, to goal, passed []Symbol, cost int) bool {
		origin, reached := routes[from]
		length := plus(origin.length, cost)
		if best, known := routes[to]; !reached || length == Never || known && best.length <= length {
			return false
		}
		routes[to] = route{length, from, passed}
		return true
	}
	a.untilStable(toBody, func(_ int, p Production) (changed bool) {
		costs := make([]int, len(p.Body)+1)
		for i, symbol := range p.Body {
			costs[i+1] = plus(costs[i], shortest.Length(symbol))
		}
		restBegins, restNullable := false, true
		for i, symbol := range slices.Backward(p.Body) {
			if symbol.IsNonterminal() {
				changed = improve(goal{p.Head, false}, goal{symbol, false}, p.Body[:i], costs[i]) || changed
				if restBegins || restNullable {
					changed = improve(goal{p.Head, !restBegins}, goal{symbol, true}, p.Body[:i], costs[i]) || changed
				}
			}
			restBegins = a.First[symbol].Has(lookahead) || restBegins && a.Nullable[symbol]
			restNullable = restNullable && a.Nullable[symbol]
		}
		return changed
	})
	return routes
}
