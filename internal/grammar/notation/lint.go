package notation

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar"
	"calc/internal/spelling"
)

func (r *reader) checkSize() {
	symbols := 0
	for i, p := range r.Grammar.Productions {
		if i == grammar.MaxProductions {
			r.failLimit(p.Span, grammar.MaxProductions, "productions")
			return
		}
		if symbols += len(p.Body); symbols > grammar.MaxSymbols {
			r.failLimit(p.Span, grammar.MaxSymbols, "symbols")
			return
		}
	}
	if len(r.Grammar.Terminals) > grammar.MaxTerminals {
		r.failLimit(r.rules[0].head.Span, grammar.MaxTerminals, "terminals")
	}
}

// lint warns of what is legal but was probably not meant.
func (r *reader) lint() {
	g := r.Grammar
	unreachable := slices.DeleteFunc(g.Unreachable(), func(head grammar.Symbol) bool { return g.Helpers[head] != 0 })
	unproductive := g.Unproductive()
	suspects := grammar.Names(unreachable[:min(len(unreachable), 20)])
	checked := map[string]bool{}
	for _, rule := range r.rules {
		head, _ := r.head(rule.head.text)
		if slices.Contains(unreachable, head) {
			r.warn(rule.head.Span, fmt.Sprintf("%s is unreachable from the start symbol, %s", head.Name, g.Start().Name))
		}
		if slices.Contains(unproductive, head) {
			r.warn(rule.head.Span, head.Name+" is unproductive: it derives no string of terminals")
		}
		for _, t := range rule.body {
			if t.isName() && !checked[t.text] && !r.isHead(t.text) && !isEmptyWord(t.text) {
				checked[t.text] = true
				r.lintTerminal(t, head, suspects)
			}
		}
	}
	seen := map[string]bool{}
	for _, p := range g.Productions {
		key := grammar.Key(append([]grammar.Symbol{p.Head}, p.Body...))
		if seen[key] {
			r.warn(p.Span, g.SpellProduction(p)+" appears twice", `if a "|" here is a terminal, quote it`)
		}
		seen[key] = true
	}
}

// lintTerminal looks for a nonterminal that is misspelt or has lost its rule.
func (r *reader) lintTerminal(t token, owner grammar.Symbol, unreachable []string) {
	message := t.text + " has no rule, so it is read as a terminal"
	bare := strings.Trim(t.text, "<>")
	meant, misspelt := spelling.Nearest(t.text, unreachable)
	switch {
	case slices.Contains([]string{"empty", "lambda", "epsilon"}, strings.ToLower(bare)):
		r.warn(t.Span, message, "the empty string is written ε, eps or ''")
	case r.isHead("<"+t.text+">") && owner.Name != "<"+t.text+">" && !isFamiliar(t.text):
		r.warn(t.Span, message, "did you mean <"+t.text+">?")
	case misspelt && len(t.text) > 2:
		r.warn(t.Span, message, "did you mean "+meant+"?")
	case r.isHead(plainLetters(t.text)):
		r.warn(t.Span, message, fmt.Sprintf("did you mean %s? This is %+q", plainLetters(t.text), t.text))
	case t.kind == angled, strings.ContainsFunc(t.text, isPrime), isCapital(t.text) && isCapital(owner.Name):
		r.warn(t.Span, message)
	}
}
