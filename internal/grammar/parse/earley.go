package parse

import (
	"context"
	"slices"

	"calc/internal/grammar"
)

const (
	maxChart = 2_000_000
	maxWork  = 30_000_000 // items made, new or not
	// An input with more tokens is parsed with lookahead, which keeps right-recursive lists linear.
	maxUnfiltered = 100
)

// entry is an Earley item: a production with a dot, and the position at which the production began.
// It keeps the first two ways in which it came about, since two are enough to show ambiguity.
type entry struct {
	item
	origin int
	ways   []way
}

// way is how the dot moved: from an earlier entry, over a phrase, or over a terminal if that is nil.
type way struct {
	from *entry
	over *phrase
}

// phrase is a nonterminal that derives a stretch of the input, with its first two complete entries.
type phrase struct{ entries []*entry }

type entryKey struct {
	item
	origin int
}

type phraseKey struct {
	head   grammar.Symbol
	origin int
}

// column holds the entries whose dot stands at one position of the input.
type column struct {
	entries []*entry
	waiting map[grammar.Symbol][]*entry // by the symbol after the dot
}

type chart struct {
	*grammar.Analysis
	input   []Token
	usable  []bool // by production
	columns []*column
	// From this position on, the lookahead filters nothing.
	unfilteredFrom int
	size, work     *grammar.Budget

	// These belong to the last column.
	known   map[entryKey]*entry
	phrases map[phraseKey]*phrase
}

// usable leaves out the productions that derive nothing, so that every entry can lead to a sentence.
func usable(g *grammar.Grammar, withErrors bool) []bool {
	shortest, marks := g.Shortest(), make([]bool, len(g.Productions))
	for i, p := range g.Productions {
		marks[i] = shortest.Length(p.Body...) < grammar.Never && (withErrors || p.Error == "")
	}
	return marks
}

// fill is Earley's algorithm. It returns the phrase for the whole input, or nil if that is no sentence.
//
//	predict    A -> α • B β at j     adds B -> • γ, with origin j
//	scan       A -> α • t β at j     adds A -> α t • β at j+1, if t is the token at j
//	complete   B -> γ • from i at j  adds A -> α B • β at j, for each A -> α • B β at i
func (c *chart) fill(ctx context.Context) (*phrase, error) {
	c.size = grammar.NewBudget(ctx, "Earley's parser", maxChart, "items")
	c.work = grammar.NewBudget(ctx, "Earley's parser", maxWork, "steps")
	c.columns = nil
	c.openColumn()
	c.predict(c.Start())
	for at := 0; ; at++ {
		current := c.columns[at]
		for i := 0; i < len(current.entries); i++ {
			steps := c.process(current.entries[i], at)
			if err := c.size.Spend(1); err != nil {
				return nil, err
			}
			if err := c.work.Spend(steps); err != nil {
				return nil, err
			}
		}
		token := c.input[at].Symbol
		if token == grammar.End {
			return c.phrases[phraseKey{c.Start(), 0}], nil
		}
		if current.waiting[token] == nil {
			return nil, nil
		}
		c.openColumn()
		for _, e := range current.waiting[token] {
			c.moveDot(e, nil)
		}
	}
}

func (c *chart) openColumn() {
	c.columns = append(c.columns, &column{waiting: map[grammar.Symbol][]*entry{}})
	c.known, c.phrases = map[entryKey]*entry{}, map[phraseKey]*phrase{}
}

func (c *chart) process(e *entry, at int) (steps int) {
	p, current := c.Productions[e.production], c.columns[at]
	if e.dot == len(p.Body) {
		return c.complete(e, p.Head, at)
	}
	next := p.Body[e.dot]
	current.waiting[next] = append(current.waiting[next], e)
	switch empty := c.phrases[phraseKey{next, at}]; {
	case empty != nil:
		c.moveDot(e, empty) // it was completed, with ε, before this entry began to wait
	case next == grammar.End && c.input[at].Symbol == grammar.End:
		c.moveDot(e, nil)
	case len(current.waiting[next]) == 1:
		c.predict(next)
	}
	return 1
}

func (c *chart) predict(head grammar.Symbol) {
	at := len(c.columns) - 1
	for _, production := range c.Alternatives(head) {
		if c.usable[production] && (at >= c.unfilteredFrom || c.FirstPlus[production].Has(c.input[at].Symbol)) {
			c.add(entryKey{item{production, 0}, at})
		}
	}
}

func (c *chart) complete(e *entry, head grammar.Symbol, at int) (steps int) {
	if at < c.unfilteredFrom && !c.Follow[head].Has(c.input[at].Symbol) {
		return 1
	}
	key := phraseKey{head, e.origin}
	if known := c.phrases[key]; known != nil {
		known.entries = append(known.entries[:1], e)
		return 1
	}
	found := &phrase{[]*entry{e}}
	c.phrases[key] = found
	waiting := c.columns[e.origin].waiting[head]
	for _, parent := range waiting {
		c.moveDot(parent, found)
	}
	return 1 + len(waiting)
}

func (c *chart) moveDot(from *entry, over *phrase) {
	if e := c.add(entryKey{item{from.production, from.dot + 1}, from.origin}); len(e.ways) < 2 {
		e.ways = append(e.ways, way{from, over})
	}
}

func (c *chart) add(key entryKey) *entry {
	e := c.known[key]
	if e == nil {
		last := c.columns[len(c.columns)-1]
		e = &entry{item: key.item, origin: key.origin}
		c.known[key], last.entries = e, append(last.entries, e)
	}
	return e
}

// Earley parses with any context-free grammar. It stops at the first token with which no sentence goes on.
// Error productions are used only for an input that is no sentence without them.
func Earley(ctx context.Context, a *grammar.Analysis, input []Token) (*Result, error) {
	c := &chart{Analysis: a, input: input, usable: usable(a.Grammar, false)}
	if len(input) > maxUnfiltered {
		c.unfilteredFrom = len(input)
	}
	whole, err := c.fill(ctx)
	if whole == nil && err == nil && slices.ContainsFunc(a.Productions, func(p grammar.Production) bool { return p.Error != "" }) {
		c.usable = usable(a.Grammar, true)
		whole, err = c.fill(ctx)
	}
	if whole == nil && err == nil && c.unfilteredFrom > 0 {
		c.unfilteredFrom = len(c.columns) - 1 // to learn all that could have come there
		whole, err = c.fill(ctx)
	}
	if err != nil {
		return nil, err
	}
	r := &run{Analysis: a, input: input}
	c.recordItems(&r.Result)
	if whole == nil {
		r.position = len(c.columns) - 1
		r.report(r.unexpected(c.expected()))
		return &r.Result, nil
	}
	if err := c.derive(ctx, whole, &r.Result); err != nil {
		return nil, err
	}
	return &r.Result, nil
}

// expected returns what could have come at the last column.
func (c *chart) expected() []grammar.Symbol {
	set := c.NewSet()
	for symbol := range c.columns[len(c.columns)-1].waiting {
		if !symbol.IsNonterminal() {
			set.Add(symbol)
		}
	}
	if c.phrases[phraseKey{c.Start(), 0}] != nil {
		set.Add(grammar.End)
	}
	return set.Members()
}
