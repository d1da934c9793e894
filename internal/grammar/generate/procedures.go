package generate

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar"
	"calc/internal/grammar/notation"
)

// procedure translates a rule, part by part:
//
//	a terminal      a call of expect
//	a nonterminal   a call of its procedure
//	x | y           a switch on the lookahead
//	[ x ]           an if
//	{ x }           a loop
func (g *generator) procedure(head grammar.Symbol) {
	g.line("")
	rule := notation.ShowRule(g.Grammar, head)
	if len(rule) == 1 {
		g.line("// parse%s: %s", g.names[head], rule[0])
	} else {
		g.line("// parse%s:\n//\n//\t%s", g.names[head], strings.Join(rule, "\n//\t"))
	}
	g.block(fmt.Sprintf("func (p *parser) parse%s(sync set)", g.names[head]), func() {
		g.line("p.enter(%q)", head.Name)
		g.line("defer p.leave()")
		g.choice(head, g.Rule(head), g.NewSet(), false)
	})
}

// sync returns an expression for the procedure's own set together with local, the followers within its rule.
func (g *generator) sync(local grammar.Set) string {
	if local.IsEmpty() {
		return "sync"
	}
	return "sync.with(" + g.kinds(local) + ")"
}

// choice writes the code for alternatives of head, which are its first productions or their EBNF operands.
// seen says that the lookahead is already known to begin one of them.
func (g *generator) choice(head grammar.Symbol, alternatives []grammar.Production, local grammar.Set, seen bool) {
	if len(alternatives) == 1 {
		g.sequence(alternatives[0], local, seen)
		return
	}
	if !seen {
		wanted := g.first(head)
		if g.Nullable[head] {
			wanted += ".union(" + g.follow(head) + ")"
		}
		g.line("p.check(%s, %s)", wanted, g.sync(local))
	}
	g.line("switch p.token.kind {")
	taken := g.NewSet()
	for i, alternative := range alternatives {
		predicts := g.NewSet(slices.DeleteFunc(g.FirstPlus[g.Alternatives(head)[i]].Members(), taken.Has)...)
		if taken.AddAll(predicts) {
			g.line("case %s:", g.kinds(predicts))
			g.indented(func() { g.sequence(alternative, local, true) })
		}
	}
	g.line("}")
}

func (g *generator) sequence(p grammar.Production, local grammar.Set, seen bool) {
	if p.Error != "" {
		g.line("p.report(%q)", p.Error)
	}
	if len(p.Body) == 0 {
		g.line("// ε")
	}
	followers := g.followers(p.Body, local)
	for i, symbol := range p.Body {
		switch {
		case g.Helpers[symbol] != 0:
			g.construct(symbol, followers[i], seen && i == 0 && !g.Nullable[symbol])
		case symbol.IsNonterminal():
			g.line("p.parse%s(%s)", g.names[symbol], g.sync(followers[i]))
		case seen && i == 0:
			g.line("p.next()")
		default:
			g.line("p.expect(%s, %s)", g.names[symbol], g.sync(followers[i]))
		}
	}
}

// followers returns the synchronizing tokens for each symbol of a body: those that can come right after it,
// and the later terminals of the body, such as a closing bracket.
func (g *generator) followers(body []grammar.Symbol, local grammar.Set) []grammar.Set {
	sets := make([]grammar.Set, len(body))
	anchors, next := g.union(local), g.NewSet()
	for i, symbol := range slices.Backward(body) {
		if sets[i] = g.union(anchors, next); !g.Nullable[symbol] {
			next = g.NewSet()
		}
		if next.AddAll(g.First[symbol]); !symbol.IsNonterminal() {
			anchors.Add(symbol)
		}
	}
	return sets
}

func (g *generator) union(sets ...grammar.Set) grammar.Set {
	all := g.NewSet()
	for _, set := range sets {
		all.AddAll(set)
	}
	return all
}

// construct writes the code for an EBNF operator in place.
func (g *generator) construct(helper grammar.Symbol, local grammar.Set, seen bool) {
	operands := g.Operands(helper)
	sees := func(part grammar.Symbol) string {
		return fmt.Sprintf("p.sees(%s, %s, %s)", g.first(part), g.follow(part), g.sync(local))
	}
	switch g.Helpers[helper] {
	case grammar.Group:
		g.choice(helper, operands, local, seen)
	case grammar.Option:
		g.block("if "+sees(helper), func() { g.choice(helper, operands, local, true) })
	case grammar.Repetition:
		if p := operands[0]; g.isLL1 && len(operands) == 1 && len(p.Body) > 1 && p.Body[0].Kind == grammar.Terminal && p.Error == "" {
			g.list(helper, p, local)
			return
		}
		g.block("for "+sees(helper), func() { g.round(helper, operands, local, true) })
	case grammar.OneOrMore:
		rest := g.Rule(helper)[0].Body[1]
		g.block("for more := true; more; more = "+sees(rest), func() { g.round(rest, operands, local, false) })
	}
}

// list writes the loop for { "," item }, which can recover from a missing separator.
func (g *generator) list(loop grammar.Symbol, p grammar.Production, local grammar.Set) {
	separator := p.Body[0]
	p.Body = p.Body[1:]
	item := g.named("itemOf"+g.names[loop], g.FirstOf(p.Body))
	g.block(fmt.Sprintf("for p.separator(%s, %s, %s, %s)", g.names[separator], item, g.follow(loop), g.sync(local)), func() {
		g.sequence(p, g.union(local, g.First[loop]), false)
	})
}

// round writes the body of a loop, after which another round may begin.
func (g *generator) round(loop grammar.Symbol, operands []grammar.Production, local grammar.Set, seen bool) {
	if g.isLL1 {
		g.choice(loop, operands, g.union(local, g.First[loop]), seen)
		return
	}
	g.line("left := len(p.rest)")
	g.choice(loop, operands, g.union(local, g.First[loop]), seen)
	g.block("if len(p.rest) == left", func() { g.line("break // a settled conflict can leave a round with nothing to match") })
}
