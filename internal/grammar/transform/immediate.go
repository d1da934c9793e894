package transform

import "fmt"

// removeImmediate turns left recursion into right recursion:
//
//	A -> A α | β    becomes    A  -> β A'
//	                           A' -> α A' | ε
func (r *remover) removeImmediate(head symbol) error {
	var alphas, betas []production
	for _, p := range r.rules[head] {
		switch {
		case !p.StartsWith(head):
			betas = append(betas, p)
		case r.splitEmpty && r.known.AllNullable(p.Body[1:]):
			// An empty α is a cycle, and would make A' left-recursive in its turn.
			forms, err := r.nonEmptyForms(withBody(p, p.Body[1:]))
			if err != nil {
				return err
			}
			alphas = append(alphas, forms...)
		case len(p.Body) > 1:
			alphas = append(alphas, withBody(p, p.Body[1:]))
		}
	}
	if len(betas) == len(r.rules[head]) {
		return nil
	}
	if len(alphas) == 0 {
		r.set(head, betas)
		r.record(fmt.Sprintf("Drop the cycle from %s to itself, which adds nothing.", head.Name), head)
		return nil
	}
	tail := r.namer.Primed(head)
	r.add(tail, head, append(endingIn(tail, alphas), production{}))
	r.set(head, endingIn(tail, betas))
	r.record(fmt.Sprintf("Remove the immediate left recursion of %s.", head.Name), head, tail)
	return nil
}

func endingIn(tail symbol, rule []production) []production {
	var longer []production
	for _, p := range rule {
		longer = append(longer, withBody(p, p.Body, []symbol{tail}))
	}
	return longer
}
