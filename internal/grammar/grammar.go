// Package grammar holds context-free grammars and the analyses behind top-down parsing,
// one algorithm to a file: nullable.go, first.go, follow.go and table.go are the place to start.
//
// Its sub-packages read and write grammars (notation, published), rewrite them (transform), run them (parse),
// turn them into code (generate, regex), and present all that as "calc grammar" (command).
package grammar

import (
	"slices"
	"strings"

	"calc/lexer"
)

// Kind tells apart symbols that may have the same name.
type Kind uint8

// The kinds of symbol.
const (
	Terminal Kind = iota + 1
	Nonterminal
	EndMarker
)

// Symbol is a terminal, a nonterminal or the end of the input.
type Symbol struct {
	Name string
	Kind Kind
}

// End is the marker that follows every input. A terminal named "$" is another symbol.
var End = Symbol{"$", EndMarker}

// IsNonterminal reports whether s has rules. For the algorithms, End is one more terminal.
func (s Symbol) IsNonterminal() bool { return s.Kind == Nonterminal }

// Production is one alternative of a rule: Head -> Body. An empty body is ε.
type Production struct {
	Head Symbol
	Body []Symbol
	// Error is the message of an error production, which matches a known mistake.
	Error string
	// Span is the text that the production was read from, if any.
	Span lexer.Span
}

// StartsWith reports whether symbol is the first of the body.
func (p Production) StartsWith(symbol Symbol) bool { return len(p.Body) > 0 && p.Body[0] == symbol }

// Construct is the EBNF operator for which a helper nonterminal H stands.
type Construct uint8

// The constructs, each with the productions of its helper.
const (
	Group      Construct = iota + 1 // ( x | y )   H -> x | y
	Option                          // [ x | y ]   H -> x | y | ε
	Repetition                      // { x | y }   H -> x H | y H | ε
	OneOrMore                       // x+          H -> x R, where R is the helper of { x }
)

// Grammar is a list of productions. The first head is the start symbol.
type Grammar struct {
	Productions  []Production
	Nonterminals []Symbol // in the order of their first productions
	Terminals    []Symbol // in the order of their first use, without End

	// Helpers holds the nonterminals that were made up to expand EBNF.
	Helpers map[Symbol]Construct
	// Quoted holds the terminals that are written in quotes.
	Quoted map[Symbol]bool
	// Aliases holds other names for terminals, such as + for PLUS.
	Aliases map[string]Symbol

	alternatives, uses map[Symbol][]int // the productions with a symbol as their head, and in their body
}

// New returns the grammar of one or more productions. Each nonterminal must head at least one.
func New(productions []Production) *Grammar {
	g := &Grammar{Productions: productions, Quoted: map[Symbol]bool{}, alternatives: map[Symbol][]int{}, uses: map[Symbol][]int{}}
	for i, p := range productions {
		if g.alternatives[p.Head] == nil {
			g.Nonterminals = append(g.Nonterminals, p.Head)
		}
		g.alternatives[p.Head] = append(g.alternatives[p.Head], i)
		for _, symbol := range p.Body {
			uses := g.uses[symbol]
			if symbol.Kind == Terminal && uses == nil {
				g.Terminals = append(g.Terminals, symbol)
			}
			if uses == nil || uses[len(uses)-1] != i {
				g.uses[symbol] = append(uses, i)
			}
		}
	}
	return g
}

// StartingAt returns the productions with those of start moved to the front.
func StartingAt(start Symbol, productions []Production) []Production {
	var front, rest []Production
	for _, p := range productions {
		if p.Head == start {
			front = append(front, p)
		} else {
			rest = append(rest, p)
		}
	}
	return append(front, rest...)
}

// Start returns the start symbol.
func (g *Grammar) Start() Symbol { return g.Nonterminals[0] }

// Alternatives returns the indexes of the productions of head.
func (g *Grammar) Alternatives(head Symbol) []int { return g.alternatives[head] }

// Rule returns a copy of the productions of head.
func (g *Grammar) Rule(head Symbol) []Production {
	var rule []Production
	for _, i := range g.alternatives[head] {
		rule = append(rule, g.Productions[i])
	}
	return rule
}

// Operands returns what stands between the brackets of a helper: its productions, less what expansion added.
func (g *Grammar) Operands(helper Symbol) []Production {
	rule, construct := g.Rule(helper), g.Helpers[helper]
	if construct == Option || construct == Repetition {
		rule = rule[:len(rule)-1]
	}
	if construct == Repetition || construct == OneOrMore {
		for i, p := range rule {
			rule[i].Body = p.Body[:len(p.Body)-1]
		}
	}
	return rule
}

// Lookaheads returns the terminals and End: the columns of a parsing table.
func (g *Grammar) Lookaheads() []Symbol { return append(slices.Clone(g.Terminals), End) }

// Names returns the name of each symbol. It is never nil.
func Names(symbols []Symbol) []string {
	names := make([]string, len(symbols))
	for i, symbol := range symbols {
		names[i] = symbol.Name
	}
	return names
}

// Key returns a string that is equal for equal sequences only, for use in maps.
func Key(symbols []Symbol) string {
	var key strings.Builder
	for _, symbol := range symbols {
		key.WriteByte(byte(symbol.Kind))
		key.WriteString(symbol.Name)
	}
	return key.String()
}
