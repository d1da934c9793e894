package parse

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"calc/internal/grammar"
)

// maxItems bounds the automaton, whose size can be exponential in that of the grammar.
const maxItems = 2_000_000

// item is a production with a dot in its body, which shows how much of it has been seen.
type item struct{ production, dot int }

// augmented stands for the production S' -> S, whose reduction means acceptance.
const augmented = -1

// state is a set of LR(0) items, reduced to what the parser needs.
type state struct {
	next     map[grammar.Symbol]int // GOTO, for terminals too
	complete []int                  // the productions whose dot is at the end, in order
}

type automaton struct {
	*grammar.Grammar
	shortest *grammar.Shortest
	states   []state
}

func (m *automaton) afterDot(it item) []grammar.Symbol {
	if it.production == augmented {
		return []grammar.Symbol{m.Start()}[it.dot:]
	}
	return m.Productions[it.production].Body[it.dot:]
}

// closure adds B -> • γ for each nonterminal B that stands after a dot. It leaves out
// unproductive productions: with S -> B S and B -> ε alone, the parser would reduce for ever.
func (m *automaton) closure(kernel []item) []item {
	items, opened := slices.Clone(kernel), map[grammar.Symbol]bool{}
	for i := 0; i < len(items); i++ {
		if rest := m.afterDot(items[i]); len(rest) > 0 && !opened[rest[0]] {
			opened[rest[0]] = true
			for _, production := range m.Alternatives(rest[0]) {
				if m.shortest.Length(m.Productions[production].Body...) < grammar.Never {
					items = append(items, item{production, 0})
				}
			}
		}
	}
	return items
}

// newAutomaton builds the canonical collection of LR(0) item sets. Moving the dot over
// one symbol, in all the items where it comes next, gives the kernel of another state.
func newAutomaton(ctx context.Context, g *grammar.Grammar) (*automaton, error) {
	m, budget := &automaton{Grammar: g, shortest: g.Shortest()}, grammar.NewBudget(ctx, "building the LR(0) automaton", maxItems, "items")
	kernels, numbers := [][]item{{{augmented, 0}}}, map[string]int{}
	for len(m.states) < len(kernels) {
		items := m.closure(kernels[len(m.states)])
		if err := budget.Spend(len(items)); err != nil {
			return nil, err
		}
		current, moved := state{next: map[grammar.Symbol]int{}}, map[grammar.Symbol][]item{}
		var symbols []grammar.Symbol
		for _, it := range items {
			rest := m.afterDot(it)
			if len(rest) == 0 {
				current.complete = append(current.complete, it.production)
				continue
			}
			if moved[rest[0]] == nil {
				symbols = append(symbols, rest[0])
			}
			moved[rest[0]] = append(moved[rest[0]], item{it.production, it.dot + 1})
		}
		for _, symbol := range symbols {
			kernel := moved[symbol]
			slices.SortFunc(kernel, func(a, b item) int { return cmp.Or(a.production-b.production, a.dot-b.dot) })
			key := fmt.Sprint(kernel)
			if numbers[key] == 0 {
				numbers[key], kernels = len(kernels), append(kernels, kernel)
			}
			current.next[symbol] = numbers[key]
		}
		slices.Sort(current.complete)
		m.states = append(m.states, current)
	}
	return m, nil
}
