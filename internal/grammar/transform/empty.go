package transform

import (
	"fmt"
	"slices"

	"calc/internal/grammar"
)

// splitOffEmpty brings hidden left recursion into the open, and returns the left-recursive groups after that.
// With N_nonempty for all that a nullable N derives but ε,
//
//	A -> N A x    becomes    A -> N_nonempty A x | A x
//
// and a left-recursive A that is itself nullable becomes A -> A_nonempty | ε. Only the front of a production
// is touched, so the grammar does not grow exponentially, as it can when all ε-rules are removed.
func (r *remover) splitOffEmpty() (map[symbol]int, error) {
	// All are made now, even if they turn out to be unused, so that their own left recursion is removed too.
	for _, head := range r.known.Nonterminals {
		if _, err := r.withoutEmpty(head); err != nil {
			return nil, err
		}
	}
	made := len(r.Steps)
	for _, head := range r.known.Nonterminals {
		hides := func(p production) bool { return r.known.Nullable[first(p)] }
		if r.known.LeftRecursive[head] == 0 || !r.known.Nullable[head] && !slices.ContainsFunc(r.rules[head], hides) {
			continue
		}
		rule := r.rules[head]
		if r.known.Nullable[head] {
			rule = []production{{Body: []symbol{head}}}
		}
		forms, err := r.nonEmptyForms(rule...)
		if err != nil {
			return nil, err
		}
		if r.known.Nullable[head] {
			forms = append(forms, production{})
		}
		r.set(head, forms)
		r.record(fmt.Sprintf("Rewrite %s so that no alternative begins with a nullable symbol.", head.Name), head)
	}
	g := grammar.New(r.productions())
	r.hideUnusedSteps(made, g.Reachable(r.known.Nonterminals...))
	return grammar.Analyze(g).LeftRecursive, nil
}

func (r *remover) hideUnusedSteps(count int, used map[symbol]bool) {
	later := slices.Clone(r.Steps[count:])
	r.Steps = append(slices.DeleteFunc(r.Steps[:count], func(step Step) bool { return !used[step.Rules[0][0].Head] }), later...)
}

// nonEmptyForms returns productions that derive all that the given ones do but ε, and begin with no nullable symbol.
// There is one for each symbol that can be the first not to vanish.
func (r *remover) nonEmptyForms(rule ...production) ([]production, error) {
	var forms []production
	for _, p := range rule {
		for i, leader := range r.known.Leading(p.Body) {
			leader, err := r.withoutEmpty(leader)
			if err == nil {
				err = r.budget.Spend(len(p.Body) - i)
			}
			if err != nil {
				return nil, err
			}
			if leader != (symbol{}) {
				forms = append(forms, withBody(p, []symbol{leader}, p.Body[i+1:]))
			}
		}
	}
	return forms, nil
}

// withoutEmpty returns a symbol for all that original derives but ε, or no symbol if that is nothing.
func (r *remover) withoutEmpty(original symbol) (symbol, error) {
	if !r.known.Nullable[original] {
		return original, nil
	}
	if made, found := r.nonEmpty[original]; found || r.known.First[original].IsEmpty() {
		return made, nil
	}
	made := r.namer.Suffixed(original, "_nonempty")
	r.nonEmpty[original], r.known.First[made] = made, r.known.First[original]
	r.added[original] = append(r.added[original], made)
	forms, err := r.nonEmptyForms(r.rules[original]...)
	r.set(made, forms)
	r.record(fmt.Sprintf("Let %s derive all that %s does but ε.", made.Name, original.Name), made)
	return made, err
}
