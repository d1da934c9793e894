// Package ambiguity looks for the shortest sentence that has two parse trees.
// Whether there is one cannot be decided, so the search has a budget, and says how far it got.
package ambiguity

import (
	"context"
	"errors"
	"slices"

	"calc/internal/grammar"
)

// The limits of the search.
const (
	MaxLength = 40
	MaxSteps  = 500_000
)

// Finding is the outcome of a search.
type Finding struct {
	Found    bool
	Sentence []grammar.Symbol
	// Cleared is the length up to which no sentence is ambiguous, or -1.
	Cleared int
}

// text is a string of terminals, each as the two bytes of its number.
type text = string

// part is the rest of a production from a dot on, and task asks for its strings of one length.
// A whole nonterminal is the part with no dot of its first production.
type (
	part struct{ production, dot int }
	task struct {
		part
		length int
	}
)

const noDot = -1

type search struct {
	*grammar.Grammar
	shortest *grammar.Shortest
	contexts map[grammar.Symbol]surroundings
	numbers  map[grammar.Symbol]int
	budget   *grammar.Budget

	done     map[task][]text
	running  map[task]bool
	sentence []grammar.Symbol
}

var errFound = errors.New("an ambiguous sentence was found")

// Search tries the lengths in turn. Where two trees of a sentence part, some nonterminal derives one string in two ways.
// So it lists the strings of each nonterminal, as long as fit into its shortest surroundings, until one comes up twice.
// Error productions do not count. The only error is that of the context.
func Search(ctx context.Context, g *grammar.Grammar) (Finding, error) {
	if g = reduced(g); g == nil {
		return Finding{Cleared: MaxLength}, nil
	}
	s := &search{
		Grammar: g, shortest: g.Shortest(), numbers: map[grammar.Symbol]int{}, done: map[task][]text{}, running: map[task]bool{},
		budget: grammar.NewBudget(ctx, "the search", MaxSteps, "steps"),
	}
	for i, terminal := range g.Terminals {
		s.numbers[terminal] = i
	}
	s.findContexts()
	for total := range MaxLength + 1 {
		for _, head := range g.Nonterminals {
			around, reached := s.contexts[head]
			if !reached {
				continue
			}
			if _, err := s.strings(head, total-around.length); err != nil {
				return Finding{err == errFound, s.sentence, total - 1}, ctx.Err()
			}
		}
	}
	return Finding{Cleared: MaxLength}, nil
}

// strings returns all that a symbol derives in one length.
func (s *search) strings(symbol grammar.Symbol, length int) ([]text, error) {
	if !symbol.IsNonterminal() {
		if number := s.numbers[symbol]; length == 1 {
			return []text{string([]byte{byte(number >> 8), byte(number)})}, nil
		}
		return nil, nil
	}
	if length < s.shortest.Length(symbol) {
		return nil, nil
	}
	key := task{part{s.Alternatives(symbol)[0], noDot}, length}
	if all, known := s.done[key]; known {
		return all, nil
	}
	if s.running[key] { // it derives itself alone, so whatever it derives has many trees
		return nil, s.found(symbol, s.shortest.Expand([]grammar.Symbol{symbol}))
	}
	s.running[key] = true
	var all []text
	for _, production := range s.Alternatives(symbol) {
		some, err := s.rest(task{part{production, 0}, length})
		if err != nil {
			return nil, err
		}
		all = append(all, some...)
	}
	return s.finish(key, all)
}

// rest tries each way to share the length between the symbol after the dot and those after it.
func (s *search) rest(key task) ([]text, error) {
	body := s.Productions[key.production].Body[key.dot:]
	switch {
	case len(body) == 0 && key.length == 0:
		return []text{""}, nil
	case len(body) == 0:
		return nil, nil
	case len(body) == 1:
		return s.strings(body[0], key.length)
	}
	if all, known := s.done[key]; known {
		return all, nil
	}
	var all []text
	for length := key.length - s.shortest.Length(body[1:]...); length >= s.shortest.Length(body[0]); length-- {
		fronts, err := s.strings(body[0], length)
		var backs []text
		if err == nil && len(fronts) > 0 {
			backs, err = s.rest(task{part{key.production, key.dot + 1}, key.length - length})
		}
		if err == nil {
			err = s.budget.Spend(1 + len(fronts)*len(backs))
		}
		if err != nil {
			return nil, err
		}
		for _, front := range fronts {
			for _, back := range backs {
				all = append(all, front+back)
			}
		}
	}
	return s.finish(key, all)
}

// finish keeps the strings of a task, unless one of them came up twice.
func (s *search) finish(key task, all []text) ([]text, error) {
	slices.Sort(all)
	for i := 1; i < len(all); i++ {
		if all[i] == all[i-1] {
			p := s.Productions[key.production]
			inside := s.shortest.Expand(p.Body[:max(0, key.dot)])
			for at := 0; at < len(all[i]); at += 2 {
				inside = append(inside, s.Terminals[int(all[i][at])<<8|int(all[i][at+1])])
			}
			return nil, s.found(p.Head, inside)
		}
	}
	s.done[key] = all
	return all, s.budget.Spend(1 + len(all)/4)
}

// found puts a string of head into its shortest surroundings.
func (s *search) found(head grammar.Symbol, inside []grammar.Symbol) error {
	for head != s.Start() {
		around := s.contexts[head]
		p := s.Productions[around.production]
		head, inside = p.Head, slices.Concat(s.shortest.Expand(p.Body[:around.dot]), inside, s.shortest.Expand(p.Body[around.dot+1:]))
	}
	s.sentence = inside
	return errFound
}

// surroundings is the place where a nonterminal stands in a sentence with the fewest tokens around it.
type surroundings struct {
	part
	length int
}

func (s *search) findContexts() {
	s.contexts = map[grammar.Symbol]surroundings{s.Start(): {}}
	for queue := []grammar.Symbol{s.Start()}; len(queue) > 0; queue = queue[1:] {
		for _, production := range s.Alternatives(queue[0]) {
			body := s.Productions[production].Body
			whole := s.contexts[queue[0]].length + s.shortest.Length(body...)
			for dot, symbol := range body {
				length := whole - s.shortest.Length(symbol)
				if best, known := s.contexts[symbol]; symbol.IsNonterminal() && whole <= MaxLength && (!known || length < best.length) {
					s.contexts[symbol], queue = surroundings{part{production, dot}, length}, append(queue, symbol)
				}
			}
		}
	}
}
