package transform

import (
	"fmt"

	"calc/internal/grammar"
	"calc/internal/grammar/notation"
)

// ExpandEBNF makes ordinary nonterminals of the helpers that the reader put in place of EBNF operators.
func ExpandEBNF(g *grammar.Grammar) *Result {
	plain := *g
	plain.Helpers = nil
	result := &Result{Grammar: &plain}
	for _, head := range g.Nonterminals {
		if g.Helpers[head] != 0 {
			what := fmt.Sprintf("Let %s stand for %s.", head.Name, notation.ShowSymbol(g, head))
			result.Steps = append(result.Steps, Step{what, [][]production{g.Rule(head)}})
		}
	}
	return result
}
