package published

import (
	"fmt"
	"slices"

	"calc/internal/grammar"
	"calc/internal/grammar/notation"
	"calc/lexer"
)

// The grammars of SQL dialects pass the limits of the textbook notation.
const (
	maxProductions = 4 * grammar.MaxProductions
	maxTerminals   = 2 * grammar.MaxTerminals

	maxOptional = 100   // rounds of a counted repetition that are spelled out
	maxWildcard = 1_000 // productions, for all the wildcards together
)

// builder turns rules into productions.
type builder struct {
	*vocabulary
	*grammar.Expander
	symbols int
}

// build returns the grammar that was read, or the mistake. why says how the notation was chosen.
func (r *reader) build(start, why string) (*notation.Reading, []*lexer.Diagnostic) {
	if r.err != nil {
		r.err.Help = append(r.err.Help, "this is read as "+r.title+"; --notation picks another notation")
		return nil, []*lexer.Diagnostic{r.err}
	}
	var g *grammar.Grammar
	if r.chooseStart(start); r.err == nil {
		g = r.grammar()
	}
	if r.err != nil {
		return nil, []*lexer.Diagnostic{r.err}
	}
	notes := slices.Insert(r.notes(), 0, fmt.Sprintf("Read as %s, %s.", r.title, why))
	return &notation.Reading{Grammar: g, Source: r.source, Notation: r.name, Dialect: notation.EBNF, Notes: notes, Warnings: r.warnings}, nil
}

func (r *reader) grammar() *grammar.Grammar {
	v := newVocabulary(r)
	taken := grammar.Names(v.terminals)
	for _, head := range v.heads {
		taken = append(taken, head.Name)
	}
	b := &builder{vocabulary: v, Expander: grammar.NewExpander(taken)}
	b.checkLimit(r.rules[0].Span, len(v.terminals), maxTerminals, "terminals")
	var productions []grammar.Production
	firstIn := map[string]*rule{}
	for _, rule := range r.rules {
		b.checkLimit(rule.Span, len(rule.name), maxName, "characters in a symbol")
		b.Begin(v.heads[rule.name])
		for _, p := range b.alternativesOf(rule.body) {
			p.Head = v.heads[rule.name]
			key := grammar.Key(append([]grammar.Symbol{p.Head}, p.Body...))
			if earlier := firstIn[key]; earlier != nil && earlier != rule {
				r.ignore("Alternatives that a later rule repeats are read once", rule.name)
				continue
			}
			firstIn[key], productions = rule, append(productions, p)
		}
		productions = append(productions, b.Made()...)
		if b.checkLimit(rule.Span, len(productions), maxProductions, "productions"); r.err != nil {
			return nil
		}
	}
	g := grammar.New(grammar.StartingAt(v.heads[r.start], productions))
	g.Helpers, g.Quoted, g.Aliases = b.Helpers, v.quoted, v.otherNames()
	v.noteOverlaps()
	b.noteUseless(g)
	return g
}

func (b *builder) checkLimit(where lexer.Span, count, limit int, unit string) {
	if count > limit {
		b.failAt(int(where.Start), fmt.Sprintf("the grammar passes the limit of %d %s", limit, unit))
	}
}

func (b *builder) noteUseless(g *grammar.Grammar) {
	reached, shortest := g.Reachable(g.Start()), g.Shortest()
	for _, rule := range b.rules {
		head := b.heads[rule.name]
		if !reached[head] {
			b.ignore("Some rules are unreachable from the start symbol", head.Name)
		}
		if shortest.Length(head) == grammar.Never {
			b.warn(rule.Span, head.Name+" is unproductive: it derives no string of terminals")
		}
	}
}

// alternativesOf returns one or more productions, without heads, that together derive what n does.
func (b *builder) alternativesOf(n *node) (all []grammar.Production) {
	var body []grammar.Symbol
	switch n = n.single(); {
	case b.err != nil, n.operator == literal && n.text == "":
	case n.operator == choice:
		for _, part := range n.parts {
			all = append(all, b.alternativesOf(part)...)
		}
		return all
	case n.operator == anyToken:
		return b.wildcard(n)
	case n.operator == sequence:
		for _, part := range n.parts {
			body = append(body, b.Sequence(b.alternativesOf(part))...)
		}
	case n.operator == repeat:
		body = b.repetition(n)
	case n.operator == endOfInput:
		body = []grammar.Symbol{grammar.End}
	default:
		body = []grammar.Symbol{b.symbol(n)}
		b.spend(n, 1)
	}
	return []grammar.Production{{Body: body, Span: n.Span}}
}

func (b *builder) spend(n *node, symbols int) {
	b.symbols += symbols
	b.checkLimit(n.Span, b.symbols, grammar.MaxSymbols, "symbols")
}

// repetition spells out a count. Two to four x are x x [ x [ x ] ], which unlike x x [ x ] [ x ] is not ambiguous.
func (b *builder) repetition(n *node) []grammar.Symbol {
	least, most := n.least, n.most
	switch {
	case most != unbounded && most < least:
		b.failAt(int(n.Start), fmt.Sprintf("nothing can stand at least %d and at most %d times", least, most))
		return nil
	case most == 0:
		return nil
	case most-least > maxOptional:
		b.ignore("Large upper bounds of repetitions are ignored", fmt.Sprint(most))
		most = unbounded
	}
	operand := b.alternativesOf(n.parts[0])
	switch {
	case least == 0 && most == 1:
		return b.Apply(grammar.Option, operand)[0].Body
	case least == 0 && most == unbounded:
		return b.Apply(grammar.Repetition, operand)[0].Body
	case least == 1 && most == unbounded:
		return b.Apply(grammar.OneOrMore, operand)[0].Body
	}
	// Counts within counts multiply what is shown, so the operand's whole size is charged for each copy.
	once := b.Sequence(operand)
	if b.spend(n, min(weight(n), grammar.MaxSymbols+1)); b.err != nil {
		return nil
	}
	var tail []grammar.Symbol
	if most == unbounded {
		tail = b.Apply(grammar.Repetition, []grammar.Production{{Body: once, Span: n.Span}})[0].Body
	}
	for range most - least {
		tail = b.Apply(grammar.Option, []grammar.Production{{Body: slices.Concat(once, tail), Span: n.Span}})[0].Body
	}
	return append(slices.Repeat(once, least), tail...)
}

// weight counts the leaves of n with its repetitions spelled out, as far as the limit.
func weight(n *node) int {
	total := 0
	for _, part := range n.parts {
		total += weight(part)
	}
	if n.operator == repeat {
		total *= max(1, min(n.least, grammar.MaxSymbols)+min(max(0, n.most-n.least), maxOptional))
	}
	return min(max(1, total), grammar.MaxSymbols+1)
}

// wildcard lists the terminals that "." or "~x" allows, with one more for the tokens that no rule mentions.
func (b *builder) wildcard(n *node) []grammar.Production {
	one := func(name string) grammar.Production {
		return grammar.Production{Body: []grammar.Symbol{{Name: name, Kind: grammar.Terminal}}, Span: n.Span}
	}
	if b.wildcards*len(b.terminals) > maxWildcard {
		b.ignore("Each wildcard is one terminal, so its conflicts with the tokens that it matches are not seen", n.text)
		return []grammar.Production{one(fitted(visible(n.text)))}
	}
	const other = "<other token>"
	b.ignore("A wildcard is a choice of the terminals that it allows, or of "+other+" for any that no rule mentions", n.text)
	excluded := map[grammar.Symbol]bool{}
	n.walk(func(part *node) {
		if part.operator == name || part.operator == literal {
			excluded[b.symbol(part)] = true
		}
	})
	var all []grammar.Production
	for _, terminal := range b.terminals {
		if !excluded[terminal] {
			all = append(all, one(terminal.Name))
		}
	}
	return append(all, one(other))
}
