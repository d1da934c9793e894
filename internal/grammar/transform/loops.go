package transform

import (
	"fmt"
	"slices"

	"calc/internal/grammar"
)

// folder turns nonterminals into EBNF operators, by marking them as helpers.
type folder struct {
	*draft
	original *grammar.Grammar
	helpers  map[symbol]grammar.Construct
	uses     map[symbol]int // outside its own rule
}

// Loops writes g, which transformations made of original, in EBNF. It undoes the expansion of the operators that are
// still whole, brackets the rules that were made for one place, and turns the tails left by left recursion into loops:
//
//	E  -> T E'
//	E' -> + T E' | ε    becomes    E = T { "+" T }
func Loops(g, original *grammar.Grammar) *Result {
	f := &folder{
		draft:    &draft{known: &grammar.Analysis{Grammar: g}, rules: map[symbol][]production{}, added: map[symbol][]symbol{}},
		original: original, helpers: map[symbol]grammar.Construct{}, uses: map[symbol]int{},
	}
	f.namer = grammar.NewNamer(grammar.Names(slices.Concat(g.Nonterminals, g.Terminals, original.Nonterminals)))
	for _, head := range g.Nonterminals {
		f.rules[head] = g.Rule(head)
	}
	for _, head := range g.Nonterminals {
		f.shareTail(head)
	}
	for _, p := range f.productions() {
		for _, used := range p.Body {
			if used != p.Head {
				f.uses[used]++
			}
		}
	}
	for _, head := range f.family(g.Nonterminals...)[1:] {
		f.fold(head)
	}
	f.Grammar = grammar.New(f.productions())
	f.Grammar.Helpers, f.Grammar.Quoted = f.helpers, g.Quoted
	return &f.Result
}

// isLoop recognizes T -> α T | β T | ε, with the ε anywhere.
func isLoop(head symbol, rule []production) bool {
	empty := 0
	for _, p := range rule {
		if len(p.Body) == 0 && p.Error == "" {
			empty++
		} else if len(p.Body) < 2 || slices.Index(p.Body, head) != len(p.Body)-1 {
			return false
		}
	}
	return empty == 1 && len(rule) > 1
}

// shareTail makes A -> β T | γ T into A -> ( β | γ ) T, so that the loop is written once.
func (f *folder) shareTail(head symbol) {
	rule := f.rules[head]
	if len(rule) < 2 || len(rule[0].Body) == 0 {
		return
	}
	tail := rule[0].Body[len(rule[0].Body)-1]
	endsOtherwise := func(p production) bool { return len(p.Body) == 0 || p.Body[len(p.Body)-1] != tail }
	if !isLoop(tail, f.rules[tail]) || slices.ContainsFunc(rule, endsOtherwise) {
		return
	}
	group := f.namer.Numbered(head)
	for _, p := range rule {
		p.Head, p.Body = group, p.Body[:len(p.Body)-1]
		f.rules[group] = append(f.rules[group], p)
	}
	f.added[head], f.rules[head] = []symbol{group}, []production{{Head: head, Body: []symbol{group, tail}}}
}

func (f *folder) fold(head symbol) {
	rule := f.rules[head]
	was, isNew := f.original.Helpers[head], f.original.Alternatives(head) == nil
	isEmpty := func(p production) bool { return len(p.Body) == 0 && p.Error == "" }
	isWhole := was != 0 && slices.EqualFunc(rule, f.original.Rule(head), func(a, b production) bool { return slices.Equal(a.Body, b.Body) })
	construct := grammar.Group
	switch {
	case isWhole && was != grammar.OneOrMore:
		construct = was
	case isWhole && isLoop(rule[0].Body[1], f.rules[rule[0].Body[1]]) && f.helpers[rule[0].Body[1]] == grammar.Repetition:
		construct = was
	case f.uses[head] != 1:
		return
	case isLoop(head, rule):
		construct = grammar.Repetition
	case !isNew && was == 0:
		return // its author gave it a name
	case len(rule) == 1:
		return // brackets with no choice in them would be read back as terminals
	case slices.ContainsFunc(rule, isEmpty):
		construct = grammar.Option
	}
	if f.holds(head, head, construct, map[symbol]bool{}) {
		return
	}
	if !isWhole && construct != grammar.Group {
		at := slices.IndexFunc(rule, isEmpty)
		f.rules[head] = slices.Concat(rule[:at], rule[at+1:], rule[at:at+1])
	}
	if f.helpers[head] = construct; !isWhole && construct == grammar.Repetition {
		f.record(fmt.Sprintf("Write %s as a loop where it is used.", head.Name), head)
	}
}

// holds reports whether the brackets for head would hold wanted, which would then have to be written inside itself.
func (f *folder) holds(head, wanted symbol, construct grammar.Construct, seen map[symbol]bool) bool {
	seen[head] = true
	for _, p := range f.rules[head] {
		body := p.Body
		if construct == grammar.Repetition && len(body) > 0 {
			body = body[:len(body)-1]
		}
		for _, inner := range body {
			if inner == wanted || f.helpers[inner] != 0 && !seen[inner] && f.holds(inner, wanted, f.helpers[inner], seen) {
				return true
			}
		}
	}
	return false
}
