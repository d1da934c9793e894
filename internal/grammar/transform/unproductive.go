package transform

import (
	"fmt"
	"slices"

	"calc/internal/grammar"
)

// CheckLanguage refuses a grammar that has no sentences, of which no rule would be left.
func CheckLanguage(g *grammar.Grammar) error {
	if slices.Contains(g.Unproductive(), g.Start()) {
		return fmt.Errorf("the start symbol %s derives nothing: it is unproductive, since none of its alternatives ever ends in terminals", g.Start().Name)
	}
	return nil
}

// withoutUnproductive drops each production that can take no part in a sentence.
// A -> A x alone has no alternative that could start the loop which replaces its recursion.
func withoutUnproductive(g *grammar.Grammar) (productive *grammar.Grammar, notes []string) {
	shortest := g.Shortest()
	useless := func(p production) bool { return shortest.Length(p.Body...) == grammar.Never }
	// The start rule goes first, since its first production may be among those dropped.
	others := slices.DeleteFunc(slices.Clone(g.Productions), func(p production) bool { return p.Head == g.Start() })
	productive = grammar.New(slices.DeleteFunc(append(g.Rule(g.Start()), others...), useless))
	productive.Quoted = g.Quoted
	if dropped := g.Unproductive(); len(dropped) > 0 {
		notes = []string{"Removed as unproductive, with each alternative that used them: " + g.SpellAll(dropped)}
	}
	return productive, notes
}
