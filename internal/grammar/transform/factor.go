package transform

import (
	"context"
	"fmt"

	"calc/internal/grammar"
)

// Factor returns an equivalent grammar in which no two alternatives of a rule begin with the same symbol,
// nor, as far as unfold.go can bring that about, with the same token.
func Factor(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	d := newDraft(ctx, g, "left factoring")
	for _, head := range g.Nonterminals {
		if err := d.factorAll(head); err != nil {
			return nil, err
		}
	}
	if err := d.unfoldAll(); err != nil {
		return nil, err
	}
	return d.finish()
}

func (d *draft) factorAll(head symbol) error {
	for queue := []symbol{head}; len(queue) > 0; queue = queue[1:] {
		tails, err := d.factor(queue[0], nil)
		if err != nil {
			return err
		}
		queue = append(queue, tails...)
	}
	return nil
}

// factor puts off the choice between alternatives that begin alike until they differ:
//
//	A -> α β | α γ    becomes    A  -> α A'
//	                             A' -> β | γ
//
// It returns the new nonterminals, which may need factoring too. If existing is not nil,
// it holds nonterminals that can serve as A', by the signature of their alternatives.
func (d *draft) factor(head symbol, existing map[string]symbol) (tails []symbol, err error) {
	count := len(d.rules[head])
	if d.set(head, d.rules[head]); len(d.rules[head]) < count {
		d.record(fmt.Sprintf("Drop the repeated alternatives of %s.", head.Name), head)
	}
	var rule []production
	for _, alike := range byFirstSymbol(d.rules[head]) {
		if len(alike) == 1 {
			rule = append(rule, alike[0])
			continue
		}
		length := commonPrefix(alike)
		if err := d.budget.Spend(size(alike)); err != nil {
			return nil, err
		}
		key := signature(suffixes(alike, length))
		if tail, found := existing[key]; found {
			rule = append(rule, withBody(production{}, alike[0].Body[:length], []symbol{tail}))
			continue
		}
		tail := d.namer.Primed(head)
		rule, tails = append(rule, d.pullOut(head, alike, length, tail)), append(tails, tail)
		if existing != nil {
			existing[key] = tail
		}
	}
	if len(rule) < len(d.rules[head]) {
		d.set(head, rule)
		d.record(fmt.Sprintf("Factor the common prefixes out of %s.", head.Name), append([]symbol{head}, tails...)...)
	}
	return tails, nil
}

// pullOut gives tail what follows the common prefix of the alternatives, and returns the production that replaces them.
func (d *draft) pullOut(head symbol, alike []production, prefixLength int, tail symbol) production {
	d.add(tail, head, suffixes(alike, prefixLength))
	return withBody(production{}, alike[0].Body[:prefixLength], []symbol{tail})
}

func commonPrefix(alike []production) (length int) {
	for ; ; length++ {
		for _, p := range alike {
			if length == len(p.Body) || p.Body[length] != alike[0].Body[length] {
				return length
			}
		}
	}
}

func suffixes(alike []production, prefixLength int) []production {
	var rests []production
	for _, p := range alike {
		p.Body = p.Body[prefixLength:]
		rests = append(rests, p)
	}
	return rests
}

func size(rule []production) (symbols int) {
	for _, p := range rule {
		symbols += 1 + len(p.Body)
	}
	return symbols
}
