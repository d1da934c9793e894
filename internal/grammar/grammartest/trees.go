package grammartest

import (
	"maps"

	"calc/internal/grammar"
)

// Trees counts the parse trees of each sentence of at most limit terminals, with 2 for two or more.
// Each terminal is one letter, and nothing stands between them. Round n counts the trees of height n or less.
func Trees(g *grammar.Grammar, limit int) map[string]int {
	counts := map[grammar.Symbol]map[string]int{}
	for _, terminal := range g.Terminals {
		counts[terminal] = map[string]int{terminal.Name: 1}
	}
	for changed := true; changed; {
		changed = false
		for _, head := range g.Nonterminals {
			total := map[string]int{}
			for _, p := range g.Rule(head) {
				ways := map[string]int{"": 1}
				for _, symbol := range p.Body {
					ways = product(ways, counts[symbol], limit)
				}
				for text, count := range ways {
					total[text] = min(2, total[text]+count)
				}
			}
			changed = changed || !maps.Equal(total, counts[head])
			counts[head] = total
		}
	}
	return counts[g.Start()]
}

func product(fronts, backs map[string]int, limit int) map[string]int {
	both := map[string]int{}
	for front, m := range fronts {
		for back, n := range backs {
			if len(front)+len(back) <= limit {
				both[front+back] = min(2, both[front+back]+m*n)
			}
		}
	}
	return both
}
