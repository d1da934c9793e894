// Package transform rewrites a grammar towards LL(1) without changing its language.
package transform

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"calc/internal/grammar"
)

type (
	symbol     = grammar.Symbol
	production = grammar.Production
)

// Step is one piece of the work, with the rules that it left.
type Step struct {
	What  string
	Rules [][]grammar.Production
}

// Result is a rewritten grammar.
type Result struct {
	Grammar *grammar.Grammar
	Steps   []Step
	// Notes say what was given up, or removed.
	Notes []string
}

// maxWork bounds the symbols written during one transformation, kept or not.
const maxWork = 5_000_000

// draft is a grammar under change. A nonterminal's language stays the same once it is in use, so
// what is known of it (nullable, FIRST) is computed once, and extended as nonterminals are added.
type draft struct {
	known  *grammar.Analysis
	rules  map[symbol][]production
	added  map[symbol][]symbol // the new nonterminals made from each one, which are printed after it
	namer  *grammar.Namer
	budget *grammar.Budget
	work   string
	Result
}

func newDraft(ctx context.Context, g *grammar.Grammar, work string) *draft {
	d := &draft{
		known: grammar.Analyze(g), rules: map[symbol][]production{}, added: map[symbol][]symbol{},
		namer:  grammar.NewNamer(grammar.Names(slices.Concat(g.Nonterminals, g.Terminals))),
		budget: grammar.NewBudget(ctx, work, maxWork, "symbols written"), work: work,
	}
	for _, head := range g.Nonterminals {
		d.rules[head] = g.Rule(head)
	}
	return d
}

// set replaces the productions of head, leaving out any that repeats an earlier one.
func (d *draft) set(head symbol, rule []production) {
	seen := map[string]bool{}
	var distinct []production
	for _, p := range rule {
		if key := grammar.Key(p.Body); !seen[key] {
			seen[key], p.Head = true, head
			distinct = append(distinct, p)
		}
	}
	d.rules[head] = distinct
}

// add enters a new nonterminal, made from parent.
func (d *draft) add(head, parent symbol, rule []production) {
	d.added[parent], d.added[head] = append(d.added[parent], head), nil
	d.set(head, rule)
	d.known.First[head], d.known.Nullable[head] = d.known.NewSet(), false
	for _, p := range rule {
		d.known.First[head].AddAll(d.known.FirstOf(p.Body))
		d.known.Nullable[head] = d.known.Nullable[head] || d.known.AllNullable(p.Body)
	}
}

// record notes a step, and the rules of the nonterminals that it changed.
func (d *draft) record(what string, changed ...symbol) {
	step := Step{What: what}
	for _, head := range changed {
		step.Rules = append(step.Rules, d.rules[head])
	}
	d.Steps = append(d.Steps, step)
}

// substitute replaces each production head -> leader γ by head -> δ γ, for every leader -> δ.
func (d *draft) substitute(head, leader symbol) error {
	var rule []production
	for _, p := range d.rules[head] {
		if !p.StartsWith(leader) {
			rule = append(rule, p)
			continue
		}
		for _, q := range d.rules[leader] {
			rule = append(rule, production{Body: slices.Concat(q.Body, p.Body[1:]), Error: cmp.Or(p.Error, q.Error)})
			if err := d.budget.Spend(len(q.Body) + len(p.Body)); err != nil {
				return err
			}
		}
		if len(rule) > grammar.MaxProductions {
			return d.limit(grammar.MaxProductions, "productions")
		}
	}
	d.set(head, rule)
	d.record(fmt.Sprintf("Substitute %s where it begins an alternative of %s.", leader.Name, head.Name), head)
	return nil
}

func (d *draft) limit(limit int, unit string) error {
	return &grammar.LimitError{Work: d.work, Limit: limit, Unit: unit}
}

func withBody(p production, parts ...[]symbol) production {
	p.Body = slices.Concat(parts...)
	return p
}

// byFirstSymbol groups the productions that begin alike, in order of appearance.
func byFirstSymbol(rule []production) [][]production {
	var groups [][]production
	index := map[symbol]int{}
	for _, p := range rule {
		if _, seen := index[first(p)]; !seen {
			index[first(p)] = len(groups)
			groups = append(groups, nil)
		}
		groups[index[first(p)]] = append(groups[index[first(p)]], p)
	}
	return groups
}

// first returns the first symbol of the body, or no symbol for ε.
func first(p production) symbol {
	if len(p.Body) == 0 {
		return symbol{}
	}
	return p.Body[0]
}

// family returns the heads, each followed by all that were made from it.
func (d *draft) family(heads ...symbol) []symbol {
	var all []symbol
	for _, head := range heads {
		all = append(append(all, head), d.family(d.added[head]...)...)
	}
	return all
}

func (d *draft) productions() []production {
	var productions []production
	for _, head := range d.family(d.known.Nonterminals...) {
		productions = append(productions, d.rules[head]...)
	}
	return productions
}

// finish returns the result, without the rules that the changes have left unused.
func (d *draft) finish() (*Result, error) {
	productions := d.productions()
	used := grammar.New(productions).Reachable(append(d.known.Unreachable(), d.known.Start())...)
	for _, head := range d.known.Nonterminals {
		if !used[head] {
			d.record(fmt.Sprintf("Drop %s, which is no longer used.", head.Name))
		}
	}
	productions = slices.DeleteFunc(productions, func(p production) bool { return !used[p.Head] })
	symbols := 0
	for _, p := range productions {
		symbols += len(p.Body)
	}
	if len(productions) > grammar.MaxProductions {
		return nil, d.limit(grammar.MaxProductions, "productions")
	}
	if symbols > grammar.MaxSymbols {
		return nil, d.limit(grammar.MaxSymbols, "symbols")
	}
	d.Grammar = grammar.New(productions)
	d.Grammar.Quoted = maps.Clone(d.known.Quoted)
	return &d.Result, nil
}
