package ambiguity

import (
	"slices"

	"calc/internal/grammar"
)

// reduced returns a smaller grammar with an equally short ambiguous sentence, or nil if there are no sentences.
// It has no error productions, no end markers, nothing unproductive, and one terminal for each set of interchangeable ones.
func reduced(g *grammar.Grammar) *grammar.Grammar {
	var productions []grammar.Production
	for _, p := range g.Productions {
		if p.Error == "" {
			p.Body = slices.DeleteFunc(slices.Clone(p.Body), func(symbol grammar.Symbol) bool { return symbol == grammar.End })
			productions = append(productions, p)
		}
	}
	shortest := grammar.New(productions).Shortest()
	if shortest.Length(g.Start()) == grammar.Never {
		return nil
	}
	productions = slices.DeleteFunc(productions, func(p grammar.Production) bool { return shortest.Length(p.Body...) == grammar.Never })
	return grammar.New(grammar.StartingAt(g.Start(), withoutTwins(grammar.New(productions))))
}

// withoutTwins drops each terminal that another can replace in all its productions, as "+" often can "-".
// Replacing it in two trees of one sentence gives two trees of another.
func withoutTwins(g *grammar.Grammar) []grammar.Production {
	const maxTried = 8 // stand-ins for each terminal
	key := func(p grammar.Production, old, standIn grammar.Symbol) string {
		symbols := append([]grammar.Symbol{p.Head}, p.Body...)
		for i, symbol := range symbols {
			if symbol == old {
				symbols[i] = standIn
			}
		}
		return grammar.Key(symbols)
	}
	keys, copies, uses := make([]string, len(g.Productions)), map[string]int{}, map[grammar.Symbol][]int{}
	for i, p := range g.Productions {
		keys[i] = key(p, p.Head, p.Head)
		copies[keys[i]]++
		for _, symbol := range p.Body {
			uses[symbol] = append(uses[symbol], i)
		}
	}
	isDropped := func(production int) bool { return copies[keys[production]] == 0 }
	for _, terminal := range slices.Backward(g.Terminals) {
		own := slices.DeleteFunc(slices.Compact(uses[terminal]), isDropped)
		if len(own) == 0 {
			continue
		}
		first := g.Productions[own[0]]
		at, tried := slices.Index(first.Body, terminal), 0
		for _, sibling := range g.Alternatives(first.Head) {
			body := g.Productions[sibling].Body
			if len(body) != len(first.Body) || body[at].IsNonterminal() || body[at] == terminal || tried == maxTried {
				continue
			}
			tried++
			if !slices.ContainsFunc(own, func(i int) bool { return copies[keys[i]] > 1 || copies[key(g.Productions[i], terminal, body[at])] == 0 }) {
				for _, i := range own {
					copies[keys[i]] = 0
				}
				break
			}
		}
	}
	var kept []grammar.Production
	for i, p := range g.Productions {
		if !isDropped(i) {
			kept = append(kept, p)
		}
	}
	return kept
}
