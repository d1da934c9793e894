package parse

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"calc/internal/grammar"
)

// The limits of global recovery, whose time is cubic in the length of the input.
const (
	MaxGlobalTokens = 1_000
	maxCost         = 1_000
	maxCandidates   = 2_000_000
)

// Edit inserts a terminal before a position of the input, deletes the token there, or does both.
type Edit struct {
	Position int
	Deletes  bool
	Inserted grammar.Symbol // or no symbol
}

// Repair is a sentence, and the edits that make it of the input. Each costs 1.
type Repair struct {
	Edits    []Edit
	Sentence []grammar.Symbol
}

// place is an Earley item together with its column.
type place struct{ production, dot, origin, at int32 }

// candidate is one way to reach a place.
type candidate struct {
	place
	inside, total int32 // the edits since its origin, and since the start of the input
	from, over    *candidate
}

type meeting struct {
	head grammar.Symbol
	at   int32
}

// corrector is Earley's parser with Aho and Peterson's error rules: the dot may pass a terminal that is not there or
// is another, and a token may be passed by no dot. It takes the cheapest candidate first, as Dijkstra's algorithm does,
// so the first to reach a place is the best, and nothing dearer than the answer is looked at.
type corrector struct {
	*grammar.Grammar
	input  []Token
	usable []bool
	whole  []grammar.Symbol // the body of the augmented production

	byCost  [maxCost + 1][]*candidate
	best    map[place]*candidate
	waiting map[meeting][]*candidate // by the nonterminal after the dot, and the column
	found   map[meeting][]*candidate // complete, by the head and the origin
	isFound map[[2]meeting]bool
	offers  int
}

// Global returns a sentence at the least edit distance from the input.
func Global(ctx context.Context, g *grammar.Grammar, input []Token) (*Repair, error) {
	if len(input) > MaxGlobalTokens+1 {
		return nil, &grammar.LimitError{Work: "global recovery", Limit: MaxGlobalTokens, Unit: "tokens"}
	}
	if g.Shortest().Length(g.Start()) == grammar.Never {
		return nil, errors.New("the grammar has no sentences, so no edit can make one")
	}
	c := &corrector{
		Grammar: g, input: input, usable: usable(g, false), whole: []grammar.Symbol{g.Start(), grammar.End},
		best: map[place]*candidate{}, waiting: map[meeting][]*candidate{}, found: map[meeting][]*candidate{}, isFound: map[[2]meeting]bool{},
	}
	c.offer(candidate{place: place{production: augmented}})
	budget := grammar.NewBudget(ctx, "global recovery", maxWork, "steps")
	for cost := range c.byCost {
		for i := 0; i < len(c.byCost[cost]); i++ {
			next := c.byCost[cost][i]
			if c.best[next.place] != next {
				continue
			}
			if next.production == augmented && int(next.dot) == len(c.whole) {
				return c.repair(ctx, next)
			}
			c.offers = 0
			if c.process(next); len(c.best) > maxCandidates {
				return nil, &grammar.LimitError{Work: "global recovery", Limit: maxCandidates, Unit: "items"}
			}
			if err := budget.Spend(c.offers); err != nil {
				return nil, err
			}
		}
		c.byCost[cost] = nil
	}
	return nil, &grammar.LimitError{Work: "global recovery", Limit: maxCost, Unit: "edits"}
}

func (c *corrector) body(p place) []grammar.Symbol {
	if p.production == augmented {
		return c.whole
	}
	return c.Productions[p.production].Body
}

func (c *corrector) offer(next candidate) {
	c.offers++
	if known := c.best[next.place]; next.total <= maxCost && (known == nil || next.total < known.total) {
		kept := next
		c.best[next.place], c.byCost[next.total] = &kept, append(c.byCost[next.total], &kept)
	}
}

// step offers the candidate whose dot and column lie further on by the given amounts.
func (c *corrector) step(from *candidate, dots, tokens, cost int32, over *candidate) {
	c.offer(candidate{place{from.production, from.dot + dots, from.origin, from.at + tokens}, from.inside + cost, from.total + cost, from, over})
}

func (c *corrector) process(e *candidate) {
	body, token := c.body(e.place), c.input[e.at].Symbol
	if int(e.dot) == len(body) {
		c.complete(e)
		return
	}
	switch next := body[e.dot]; {
	case next.IsNonterminal():
		c.predict(e, meeting{next, e.at})
	case next == grammar.End && token == grammar.End:
		c.step(e, 1, 0, 0, nil)
	case next == grammar.End:
		c.step(e, 0, 1, 1, nil) // delete
	case next == token:
		c.step(e, 1, 1, 0, nil) // no edit here does better than the match
	case token == grammar.End:
		c.step(e, 1, 0, 1, nil) // insert
	default:
		c.step(e, 1, 0, 1, nil) // insert
		c.step(e, 0, 1, 1, nil) // delete
		c.step(e, 1, 1, 1, nil) // replace
	}
}

func (c *corrector) predict(e *candidate, here meeting) {
	if c.waiting[here] = append(c.waiting[here], e); len(c.waiting[here]) == 1 {
		for _, production := range c.Alternatives(here.head) {
			if c.usable[production] {
				c.offer(candidate{place: place{int32(production), 0, e.at, e.at}, total: e.total})
			}
		}
	}
	for _, child := range c.found[here] {
		c.step(e, 1, child.at-child.origin, child.inside, child)
	}
}

func (c *corrector) complete(e *candidate) {
	start := meeting{c.Productions[e.production].Head, e.origin}
	if stretch := [2]meeting{start, {at: e.at}}; !c.isFound[stretch] {
		c.isFound[stretch], c.found[start] = true, append(c.found[start], e)
		for _, parent := range c.waiting[start] {
			c.step(parent, 1, e.at-e.origin, e.inside, e)
		}
	}
}

// repair follows the steps of the winner back to the start.
func (c *corrector) repair(ctx context.Context, winner *candidate) (*Repair, error) {
	r, budget := &Repair{}, grammar.NewBudget(ctx, "building the tree", maxPushed, "steps")
	for pending := []*candidate{winner}; len(pending) > 0; {
		if err := budget.Spend(1); err != nil {
			return nil, err
		}
		e := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; e.from == nil {
			continue
		}
		if pending = append(pending, e.from); e.over != nil {
			pending = append(pending, e.over)
			continue
		}
		edit := Edit{Position: int(e.from.at), Deletes: e.at > e.from.at}
		if passed := c.body(e.place)[e.from.dot]; e.dot > e.from.dot && passed != grammar.End {
			edit.Inserted, r.Sentence = passed, append(r.Sentence, passed)
		}
		if e.inside > e.from.inside {
			r.Edits = append(r.Edits, edit)
		}
	}
	slices.Reverse(r.Edits)
	slices.Reverse(r.Sentence)
	return r, nil
}

// Describe words an edit of the input.
func (e Edit) Describe(input []Token) string {
	switch token := describe(input[e.Position].Symbol); {
	case !e.Deletes:
		return fmt.Sprintf("insert %s before %s", describe(e.Inserted), token)
	case e.Inserted == grammar.Symbol{}:
		return "delete " + token
	default:
		return fmt.Sprintf("replace %s by %s", token, describe(e.Inserted))
	}
}
