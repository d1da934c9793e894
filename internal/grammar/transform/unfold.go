package transform

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar"
)

// Factoring through nonterminals need not end: no LL(1) grammar exists for some languages.
// So each rule gets an allowance, and is put back as it was if that runs out.
const (
	maxSubstitutions = 40
	maxUnfolded      = 2_000 // symbols in one rule
)

var errStuck = errors.New("a left-recursive rule or the size limit is in the way")

// unfoldAll factors the prefixes that hide inside nonterminals, as in stmt -> assign | call where both begin with id.
func (d *draft) unfoldAll() error {
	var givenUp []symbol
	for _, head := range d.family(d.known.Nonterminals...) {
		rule, added, steps := d.rules[head], d.added[head], d.Steps
		restoreNames := d.namer.Checkpoint()
		err := d.unfold(head)
		if err == nil {
			continue
		}
		if _, atLimit := errors.AsType[*grammar.LimitError](err); !atLimit && err != errStuck {
			return err
		}
		d.rules[head], d.added[head], d.Steps = rule, added, steps
		restoreNames()
		givenUp = append(givenUp, head)
	}
	if len(givenUp) > 0 {
		d.Notes = append(d.Notes, fmt.Sprintf("Factoring through nonterminals stopped, at left recursion or at its limit "+
			"(%d substitutions, %d symbols in a rule), and was undone for: %s", maxSubstitutions, maxUnfolded, d.known.SpellAll(givenUp)))
	}
	return nil
}

// unfold substitutes and factors in turn, until no clash is left in head or in the rules made from it.
func (d *draft) unfold(head symbol) error {
	// Meeting the same alternatives again closes a loop: S -> A | B with A -> x A | a, B -> x B | b gives S -> x S | a | b.
	existing := map[string]symbol{signature(d.rules[head]): head}
	substitutions := 0
	for queue := []symbol{head}; len(queue) > 0; {
		tails, err := d.factor(queue[0], existing)
		if err != nil {
			return err
		}
		queue = append(queue, tails...)
		leaders := d.clashingLeaders(queue[0])
		if len(leaders) == 0 {
			queue = queue[1:]
			continue
		}
		leader := d.outermost(leaders)
		if substitutions++; substitutions > maxSubstitutions || d.known.LeftRecursive[leader] != 0 || size(d.rules[queue[0]]) > maxUnfolded {
			return errStuck
		}
		if err := d.substitute(queue[0], leader); err != nil {
			return err
		}
	}
	return nil
}

// clashingLeaders returns the nonterminals that begin an alternative which one token cannot tell from another,
// and the nullable ones that can begin with the same token as what stands after them.
func (d *draft) clashingLeaders(head symbol) []symbol {
	rule := d.rules[head]
	clashes := make([]bool, len(rule))
	markAgainstThosePassed := func(order func(func(int, production) bool)) {
		passed, passedEmpty := d.known.NewSet(), false
		for i, p := range order {
			begins, empty := d.known.FirstOf(p.Body), d.known.AllNullable(p.Body)
			clashes[i] = clashes[i] || passed.Meets(begins) || passedEmpty && empty
			passed.AddAll(begins)
			passedEmpty = passedEmpty || empty
		}
	}
	markAgainstThosePassed(slices.All(rule))
	markAgainstThosePassed(slices.Backward(rule))
	var leaders []symbol
	for i, p := range rule {
		leader := first(p)
		if leader.IsNonterminal() && (clashes[i] || d.known.Nullable[leader] && d.known.First[leader].Meets(d.known.FirstOf(p.Body[1:]))) {
			leaders = append(leaders, leader)
		}
	}
	return leaders
}

// outermost picks a leader with which none of the others can begin, since substituting it may uncover them whole.
func (d *draft) outermost(leaders []symbol) symbol {
	const enough = 100 // any choice is correct, so a large grammar is not searched to the end
	inner := map[symbol]bool{}
	leaders = slices.Compact(leaders)
	for queue := slices.Clone(leaders); len(queue) > 0 && len(inner) < enough; queue = queue[1:] {
		for _, p := range d.rules[queue[0]] {
			if corner := first(p); !inner[corner] {
				inner[corner] = true
				queue = append(queue, corner)
			}
		}
	}
	return leaders[max(0, slices.IndexFunc(leaders, func(leader symbol) bool { return !inner[leader] }))]
}

// signature is equal for equal sets of alternatives.
func signature(rule []production) string {
	var keys []string
	for _, p := range rule {
		keys = append(keys, grammar.Key(p.Body)+"\t"+p.Error)
	}
	slices.Sort(keys)
	return strings.Join(keys, "\n")
}
