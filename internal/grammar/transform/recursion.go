package transform

import (
	"context"
	"errors"
	"slices"

	"calc/internal/grammar"
)

// RemoveLeftRecursion returns an equivalent grammar with no left recursion and no cycle.
//
// The textbook algorithm is sure to work only without ε-rules and cycles, but often does with them,
// and gives the answer that a student expects. So it is tried first, then with ε split off (empty.go),
// and last with alternatives bundled (bundle.go) in case substitution made the grammar explode.
func RemoveLeftRecursion(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	if err := CheckLanguage(g); err != nil {
		return nil, err
	}
	if len(grammar.Analyze(g).LeftRecursive) == 0 {
		return &Result{Grammar: g}, nil
	}
	g, notes := withoutUnproductive(g)
	var failure error
	for _, how := range []method{{}, {splitEmpty: true}, {splitEmpty: true, bundle: true}} {
		result, err := how.apply(ctx, g)
		if err == nil && len(grammar.Analyze(result.Grammar).LeftRecursive) == 0 {
			if how.bundle {
				notes = append(notes, "Plain substitution passed the size limit, so alternatives were bundled into new rules.")
			}
			result.Notes = notes
			return result, nil
		}
		if failure = err; err == nil {
			failure = errors.New("the left recursion could not be removed")
		}
	}
	return nil, failure
}

type method struct{ splitEmpty, bundle bool }

// remover is a draft from which left recursion is being removed.
type remover struct {
	*draft
	method
	nonEmpty map[symbol]symbol
}

func (how method) apply(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	r := &remover{newDraft(ctx, g, "removing left recursion"), how, map[symbol]symbol{}}
	groups := r.known.LeftRecursive
	if how.splitEmpty {
		var err error
		if groups, err = r.splitOffEmpty(); err != nil {
			return nil, err
		}
	}
	if err := r.removeIndirect(groups); err != nil {
		return nil, err
	}
	return r.finish()
}

// removeIndirect is Paull's algorithm. With the nonterminals in order A1 … An, it substitutes each earlier
// Aj that begins an alternative of Ai, and then removes the immediate recursion of Ai. After that Ai begins
// only with later nonterminals. Rules that share no loop with Ai need no substitution.
func (r *remover) removeIndirect(groups map[symbol]int) error {
	earlier := map[int][]symbol{}
	for _, head := range r.family(r.known.Nonterminals...) {
		group := groups[head]
		if group == 0 {
			continue
		}
		for _, leader := range earlier[group] {
			if !slices.ContainsFunc(r.rules[head], func(p production) bool { return p.StartsWith(leader) }) {
				continue
			}
			if err := r.substitute(head, leader); err != nil {
				return err
			}
			if r.bundle {
				r.bundleAlternatives(head, groups)
			}
		}
		if err := r.removeImmediate(head); err != nil {
			return err
		}
		earlier[group] = append(earlier[group], head)
	}
	return nil
}
