package grammar

import (
	"errors"
	"slices"
)

// MaxExample is the length of the longest example input that is spelled out.
const MaxExample = 200

// ErrNoExample means that a conflict lies in a useless part of the grammar.
var ErrNoExample = errors.New("no input reaches it")

// goal numbers a nonterminal on top of the stack: twice the index of its first production,
// and one more if what lies below it can begin with the lookahead.
type goal int

func (a *Analysis) goal(head Symbol, followed bool) goal {
	return goal(2 * a.Alternatives(head)[0]).followedIf(followed)
}

func (g goal) followedIf(followed bool) goal {
	if followed {
		return g + 1
	}
	return g
}

// route is the last step of a way to a goal: from another goal, by a production, past its first symbols.
type route struct {
	reached bool
	length  int
	from    goal
	passed  []Symbol
}

// stop is what the search needs of one symbol of a body. It is looked up once, for all the conflicts.
type stop struct {
	from, to goal // its head's, and its own if it is a nonterminal
	cost     int  // of the symbols before it
	first    Set
	nullable bool
}

func (a *Analysis) findStops(shortest *Shortest) {
	a.stops = make([][]stop, len(a.Productions))
	for i, p := range a.Productions {
		cost := 0
		for _, symbol := range p.Body {
			next := stop{from: a.goal(p.Head, false), cost: cost, first: a.First[symbol], nullable: a.Nullable[symbol]}
			if symbol.IsNonterminal() {
				next.to = a.goal(symbol, false)
			}
			a.stops[i], cost = append(a.stops[i], next), plus(cost, shortest.Length(symbol))
		}
	}
}

// Example returns a shortest input, ending in the lookahead, at which a parser faces the conflict.
//
// It is a shortest-path search. A production A -> α B β leads from A to B at the cost of the
// shortest string of α. An empty alternative is a real choice only if the lookahead can come next
// in that very place, so each goal records whether it can.
func (a *Analysis) Example(conflict Conflict, shortest *Shortest) ([]Symbol, error) {
	if a.stops == nil {
		a.findStops(shortest)
	}
	routes := a.routes(conflict.Lookahead)
	way := routes[a.goal(conflict.Head, conflict.Kind != FirstFirst)]
	if !way.reached {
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

func (a *Analysis) routes(lookahead Symbol) []route {
	routes, number := make([]route, 2*len(a.Productions)), a.alphabet.numbers[lookahead]
	routes[a.goal(a.Start(), false)].reached, routes[a.goal(a.Start(), lookahead == End)].reached = true, true
	improve := func(from, to goal, passed []Symbol, cost int) bool {
		length := plus(routes[from].length, cost)
		if !routes[from].reached || length == Never || routes[to].reached && routes[to].length <= length {
			return false
		}
		routes[to] = route{true, length, from, passed}
		return true
	}
	a.untilStable(toBody, func(production int, p Production) (changed bool) {
		restBegins, restNullable := false, true
		for i, s := range slices.Backward(a.stops[production]) {
			if p.Body[i].IsNonterminal() {
				changed = improve(s.from, s.to, p.Body[:i], s.cost) || changed
				if restBegins || restNullable {
					changed = improve(s.from.followedIf(!restBegins), s.to.followedIf(true), p.Body[:i], s.cost) || changed
				}
			}
			restBegins = s.first.hasNumber(number) || restBegins && s.nullable
			restNullable = restNullable && s.nullable
		}
		return changed
	})
	return routes
}
