package notation

import (
	"maps"
	"slices"
	"strings"

	"calc/internal/grammar"
	"calc/internal/report"
	"calc/lexer"
)

// lineWidth is the width beyond which a rule gets a line for each alternative.
const lineWidth = 100

// Write returns the lines of g in BNF. They read back as the same grammar: where bare terminals
// would be taken for something else, quotes are added, first to punctuation and then to all.
func Write(g *grammar.Grammar) []string {
	spelled := *g
	spelled.Quoted = maps.Clone(g.Quoted)
	var lines []string
	for _, needsQuotes := range []func(name string) bool{
		func(string) bool { return false }, hasPunctuation, func(string) bool { return true },
	} {
		for _, terminal := range g.Terminals {
			spelled.Quoted[terminal] = g.Quoted[terminal] || needsQuotes(terminal.Name)
		}
		lines = nil
		for _, head := range g.Nonterminals {
			var bodies []string
			for _, p := range g.Rule(head) {
				bodies = append(bodies, spelled.SpellAll(p.Body)+p.ErrorMark())
			}
			lines = append(lines, layOut(head, "->", bodies)...)
		}
		if readsBack(lines, g) {
			break
		}
	}
	return lines
}

func readsBack(lines []string, g *grammar.Grammar) bool {
	reading, _ := Read(lexer.NewSource("", strings.Join(lines, "\n")), Detect)
	if reading == nil || !slices.Equal(reading.Grammar.Nonterminals, g.Nonterminals) {
		return false
	}
	same := func(a, b grammar.Symbol) bool { return a.Name == b.Name && a.IsNonterminal() == b.IsNonterminal() }
	return !slices.ContainsFunc(g.Nonterminals, func(head grammar.Symbol) bool {
		return !slices.EqualFunc(reading.Grammar.Rule(head), g.Rule(head), func(a, b grammar.Production) bool {
			return a.Error == b.Error && slices.EqualFunc(a.Body, b.Body, same)
		})
	})
}

// WriteEBNF returns the lines of g with its operators. Terminals get quotes until the text reads back as EBNF.
func WriteEBNF(g *grammar.Grammar) []string {
	spelled := *withoutEndMarker(g)
	spelled.Quoted = maps.Clone(g.Quoted)
	var lines []string
	for _, needsQuotes := range []func(name string) bool{hasPunctuation, func(string) bool { return true }} {
		for _, terminal := range g.Terminals {
			spelled.Quoted[terminal] = g.Quoted[terminal] || needsQuotes(terminal.Name)
		}
		lines = nil
		for _, head := range g.Nonterminals {
			if g.Helpers[head] == 0 {
				lines = append(lines, layOut(head, "=", showBodies(&spelled, spelled.Rule(head)))...)
			}
		}
		if reading, _ := Read(lexer.NewSource("", strings.Join(lines, "\n")), Detect); reading != nil &&
			(reading.Dialect == EBNF || len(g.Helpers) == 0) && slices.Equal(Show(reading.Grammar), Show(&spelled)) {
			return lines
		}
	}
	return append(lines, "# Read this with --ebnf.")
}

// withoutEndMarker drops the $ that ends a rule which no other uses. It adds nothing, and a bare $ is a sign of plain BNF.
func withoutEndMarker(g *grammar.Grammar) *grammar.Grammar {
	productions, used := slices.Clone(g.Productions), map[grammar.Symbol]bool{}
	for _, p := range productions {
		for _, symbol := range p.Body {
			used[symbol] = true
		}
	}
	for i, p := range productions {
		if last := len(p.Body) - 1; last >= 0 && p.Body[last] == grammar.End && !used[p.Head] {
			productions[i].Body = p.Body[:last]
		}
	}
	without := grammar.New(productions)
	without.Helpers = g.Helpers
	return without
}

func layOut(head grammar.Symbol, arrow string, bodies []string) []string {
	start := head.Name + " " + arrow + " "
	if line := start + strings.Join(bodies, " | "); report.Width(line) <= lineWidth {
		return []string{line}
	}
	lines := []string{start + bodies[0]}
	for _, body := range bodies[1:] {
		lines = append(lines, report.Pad("", report.Width(start)-2)+"| "+body)
	}
	return lines
}

// Show returns the lines of g as it was written, with EBNF operators in place of their helpers.
func Show(g *grammar.Grammar) []string {
	var lines []string
	for _, head := range g.Nonterminals {
		if g.Helpers[head] == 0 {
			lines = append(lines, ShowRule(g, head)...)
		}
	}
	return lines
}

// ShowRule is Show for one nonterminal.
func ShowRule(g *grammar.Grammar, head grammar.Symbol) []string {
	return layOut(head, "->", showBodies(g, g.Rule(head)))
}

// ShowSymbol returns a symbol as it was written, which for a helper is the construct that it stands for.
func ShowSymbol(g *grammar.Grammar, symbol grammar.Symbol) string {
	construct := g.Helpers[symbol]
	if construct == 0 {
		if symbol.Kind == grammar.Terminal && len(g.Helpers) > 0 && hasPunctuation(symbol.Name) {
			return grammar.Quote(symbol.Name)
		}
		return g.Spell(symbol)
	}
	inside := strings.Join(showBodies(g, g.Operands(symbol)), " | ")
	switch construct {
	case grammar.Option:
		return "[ " + inside + " ]"
	case grammar.Repetition:
		return "{ " + inside + " }"
	case grammar.OneOrMore:
		return inside + "+"
	}
	return "( " + inside + " )"
}

func showBodies(g *grammar.Grammar, rule []grammar.Production) []string {
	var bodies []string
	for _, p := range rule {
		var words []string
		for _, symbol := range p.Body {
			words = append(words, ShowSymbol(g, symbol))
		}
		if len(words) == 0 {
			words = []string{"ε"}
		}
		bodies = append(bodies, strings.Join(words, " ")+p.ErrorMark())
	}
	return bodies
}
