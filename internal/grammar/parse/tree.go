package parse

import (
	"iter"
	"slices"

	"calc/internal/grammar"
)

// Tree is a parse tree. A nonterminal with no children derives ε.
type Tree struct {
	Symbol     grammar.Symbol
	Children   []*Tree
	production int
}

// Derivation returns the productions of the tree's leftmost or rightmost derivation.
func (t *Tree) Derivation(rightmost bool) (order []int) {
	for pending := []*Tree{t}; len(pending) > 0; {
		node := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; node.Symbol.IsNonterminal() {
			order, pending = append(order, node.production), append(pending, node.Children...)
			if !rightmost {
				slices.Reverse(pending[len(pending)-len(node.Children):])
			}
		}
	}
	return order
}

// Rightmost returns a complete run as a bottom-up parser would have made it.
func (r *Result) Rightmost(g *grammar.Grammar) *Result {
	order := r.Tree(g).Derivation(true)
	slices.Reverse(order)
	return &Result{Applied: order, BottomUp: true, Complete: true}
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
		pending, node.production = pending[:len(pending)-1], production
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
