package parse

import (
	"iter"
	"slices"

	"calc/internal/grammar"
)

// Tree is a parse tree. A nonterminal with no children derives ε.
type Tree struct {
	Symbol   grammar.Symbol
	Children []*Tree
}

// derivation returns the productions of a complete run in the order in which a derivation uses them.
func (r *Result) derivation() []int {
	order := slices.Clone(r.Applied)
	if r.BottomUp {
		slices.Reverse(order)
	}
	return order
}

// Tree returns the parse tree of a complete run.
func (r *Result) Tree(g *grammar.Grammar) *Tree {
	root := &Tree{Symbol: g.Start()}
	pending := []*Tree{root} // the next to be expanded is last
	for _, production := range r.derivation() {
		node := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		var inner []*Tree
		for _, symbol := range g.Productions[production].Body {
			child := &Tree{Symbol: symbol}
			if node.Children = append(node.Children, child); symbol.IsNonterminal() {
				inner = append(inner, child)
			}
		}
		if !r.BottomUp {
			slices.Reverse(inner)
		}
		pending = append(pending, inner...)
	}
	return root
}

// Forms yields the sentential forms of a complete run, from the start symbol to the sentence.
func (r *Result) Forms(g *grammar.Grammar) iter.Seq[[]grammar.Symbol] {
	return func(yield func([]grammar.Symbol) bool) {
		form := []grammar.Symbol{g.Start()}
		for _, production := range r.derivation() {
			if !yield(form) {
				return
			}
			at := slices.IndexFunc(form, grammar.Symbol.IsNonterminal)
			if r.BottomUp {
				for at = len(form) - 1; !form[at].IsNonterminal(); at-- {
				}
			}
			form = slices.Concat(form[:at], g.Productions[production].Body, form[at+1:])
		}
		yield(form)
	}
}
