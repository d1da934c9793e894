package notation

import (
	"fmt"

	"calc/internal/grammar"
	"calc/lexer"
)

// builder parses the body of each rule by recursive descent. Each EBNF operator becomes a helper
// nonterminal on the way, as [grammar.Construct] shows.
type builder struct {
	*reader
	*grammar.Expander
	quoted map[grammar.Symbol]bool

	owner    grammar.Symbol // the head of the current rule
	tokens   []token        // what is left of its body
	previous token
	depth    int
	broken   bool
}

func (r *reader) buildProductions() {
	var names []string
	for _, rule := range r.rules {
		names = append(names, rule.head.text)
		for _, t := range rule.body {
			names = append(names, t.text)
		}
	}
	b := &builder{reader: r, Expander: grammar.NewExpander(names), quoted: map[grammar.Symbol]bool{}}
	var productions []grammar.Production
	for _, rule := range r.rules {
		productions = append(productions, b.rule(rule)...)
	}
	if len(r.errors) > 0 {
		return
	}
	if productions = r.putStartFirst(productions); productions == nil {
		return
	}
	r.findEndMarker(productions, b.quoted)
	r.Grammar = grammar.New(productions)
	r.Grammar.Helpers, r.Grammar.Quoted = b.Helpers, b.quoted
	r.checkSize()
}

func (b *builder) peek() token { return at(b.tokens, 0) }

func (b *builder) next() token {
	b.previous, b.tokens = b.tokens[0], b.tokens[1:]
	return b.previous
}

// giveUp reports the first mistake in a rule, and skips the rest of it.
func (b *builder) giveUp(t token, message string) {
	if !b.broken {
		b.fail(t.Span, message, fmt.Sprintf("if it is a terminal, write %s, or read the grammar with --plain", grammar.Quote(t.text)))
	}
	b.tokens, b.broken = nil, true
}

// rule = HEAD ARROW alternatives .
func (b *builder) rule(rule *rule) []grammar.Production {
	b.owner, _ = b.head(rule.head.text)
	b.tokens, b.previous, b.broken = rule.body, rule.arrow, false
	b.Begin(b.owner)
	own := b.alternatives()
	if stray := b.peek(); stray.kind != 0 {
		b.giveUp(stray, fmt.Sprintf("this %q closes nothing", stray.text))
	}
	return append(own, b.Made()...)
}

// alternatives = sequence { "|" sequence } .
func (b *builder) alternatives() []grammar.Production {
	list := []grammar.Production{b.sequence()}
	for b.peek().kind == bar {
		b.next()
		list = append(list, b.sequence())
	}
	return list
}

func (b *builder) atEndOfSequence() bool {
	t := b.peek()
	return t.kind == 0 || t.kind == bar || b.Dialect == EBNF && t.isCloser()
}

// sequence = { term } [ "!error" MESSAGE ] .
func (b *builder) sequence() grammar.Production {
	p := grammar.Production{Head: b.owner, Span: b.previous.Span}
	if !b.atEndOfSequence() {
		p.Span = b.peek().Span
	}
	for !b.atEndOfSequence() && b.peek().kind != errorMark {
		p.Body = append(p.Body, b.term(p.Span.Start == b.peek().Start)...)
	}
	if b.peek().kind == errorMark {
		if p.Error = b.next().text; !b.atEndOfSequence() {
			b.fail(b.peek().Span, "!error and its message must come last in an alternative")
			b.tokens, b.broken = nil, true
		}
	}
	p.Span.End = max(p.Span.End, b.previous.End)
	return p
}

// term = factor { "*" | "+" | "?" } .
func (b *builder) term(isFirst bool) []grammar.Symbol {
	start := b.peek().Start
	operand := b.factor(isFirst)
	for count := 1; b.Dialect == EBNF && b.peek().isPostfix(); count++ {
		if count > 2 {
			b.giveUp(b.peek(), fmt.Sprintf("this %q is one operator too many", b.peek().text))
			return nil
		}
		operator := b.next()
		for i := range operand {
			operand[i].Span = lexer.Span{Start: start, End: operator.End}
		}
		switch operator.text {
		case "*":
			operand = b.Apply(grammar.Repetition, operand)
		case "?":
			operand = b.Apply(grammar.Option, operand)
		default:
			operand = b.Apply(grammar.OneOrMore, operand)
		}
	}
	return b.Sequence(operand)
}

// factor = SYMBOL | "(" alternatives ")" | "[" alternatives "]" | "{" alternatives "}" .
func (b *builder) factor(isFirst bool) []grammar.Production {
	t := b.next()
	nothing := []grammar.Production{{Span: t.Span}}
	switch {
	case b.Dialect != EBNF || !t.isOperator():
		return []grammar.Production{{Body: b.symbol(t, isFirst), Span: t.Span}}
	case t.isPostfix():
		b.giveUp(t, fmt.Sprintf("in EBNF %q is an operator, and must follow what it applies to", t.text))
		return nothing
	case b.depth == maxNesting:
		b.giveUp(t, fmt.Sprintf("this is nested deeper than the limit of %d levels", maxNesting))
		return nothing
	case b.peek().isCloser():
		b.giveUp(t, "in EBNF these brackets are operators, but they hold nothing")
		return nothing
	}
	b.depth++
	inside := b.alternatives()
	b.depth--
	closer, construct := ")", grammar.Group
	switch t.text {
	case "[":
		closer, construct = "]", grammar.Option
	case "{":
		closer, construct = "}", grammar.Repetition
	}
	if !b.peek().isMark(closer) {
		b.giveUp(t, fmt.Sprintf("this %q has no matching %q", t.text, closer))
		return nothing
	}
	if b.next(); construct == grammar.Group {
		return inside
	}
	return b.Apply(construct, inside)
}

// symbol returns the symbol that t stands for, or none for ε.
func (b *builder) symbol(t token, isFirst bool) []grammar.Symbol {
	terminal := grammar.Symbol{Name: t.text, Kind: grammar.Terminal}
	isLast := b.atEndOfSequence() || b.peek().kind == errorMark
	switch head, isHead := b.head(t.text); {
	case t.kind == quoted && t.text == "", t.isMark("∈") && isFirst && isLast:
		return nil
	case t.kind == quoted:
		b.quoted[terminal] = true
	case isHead:
		return []grammar.Symbol{head}
	case t.text == "λ" && isFirst && !isLast:
		b.warn(t.Span, "λ is read as a terminal here, since it is not the whole alternative", `write "λ" for that, and ε for the empty string`)
		b.quoted[terminal] = true
	case isEmptyWord(t.text):
		if !isFirst || !isLast {
			b.warn(t.Span, t.text+" is read as the empty string", "if it is a terminal, quote it: "+grammar.Quote(t.text))
		}
		return nil
	}
	return []grammar.Symbol{terminal}
}

// putStartFirst obeys a start symbol that was asked for. It returns nil if there is no such rule.
func (r *reader) putStartFirst(productions []grammar.Production) []grammar.Production {
	if r.start == "" {
		return productions
	}
	var heads []string
	for _, rule := range r.rules {
		heads = append(heads, rule.head.text)
	}
	name, err := FindStart(r.start, heads)
	if err != nil {
		r.fail(r.rules[0].head.Span, err.Error())
		return nil
	}
	start, _ := r.head(name)
	return grammar.StartingAt(start, productions)
}
