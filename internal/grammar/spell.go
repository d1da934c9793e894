package grammar

import "strings"

// Spell returns a symbol as it is written in the grammar.
func (g *Grammar) Spell(symbol Symbol) string {
	if g.Quoted[symbol] {
		return Quote(symbol.Name)
	}
	return symbol.Name
}

// SpellAll returns the symbols with spaces between them, or ε if there are none.
func (g *Grammar) SpellAll(symbols []Symbol) string {
	if len(symbols) == 0 {
		return "ε"
	}
	words := make([]string, len(symbols))
	for i, symbol := range symbols {
		words[i] = g.Spell(symbol)
	}
	return strings.Join(words, " ")
}

// SpellProduction returns "Head -> body".
func (g *Grammar) SpellProduction(p Production) string { return g.SpellRule([]Production{p}) }

// SpellRule returns "Head -> body | body" for one or more productions of one head.
func (g *Grammar) SpellRule(rule []Production) string {
	bodies := make([]string, len(rule))
	for i, p := range rule {
		bodies[i] = g.SpellAll(p.Body) + p.ErrorMark()
	}
	return rule[0].Head.Name + " -> " + strings.Join(bodies, " | ")
}

// ErrorMark returns what is written after the body of an error production, and "" for any other.
func (p Production) ErrorMark() string {
	if p.Error == "" {
		return ""
	}
	return " !error " + Quote(p.Error)
}

// Quote puts text in quotes, in the way that package notation reads.
func Quote(text string) string {
	text = strings.ReplaceAll(text, `\`, `\\`)
	if strings.Contains(text, `"`) && !strings.Contains(text, "'") {
		return "'" + text + "'"
	}
	return `"` + strings.ReplaceAll(text, `"`, `\"`) + `"`
}
