// Package parse runs a grammar on an input, by four methods, and records each step.
package parse

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar"
	"calc/lexer"
)

// MaxSteps bounds every method.
const MaxSteps = 1_000_000

const (
	maxMistakes = 1_000
	maxPushed   = 5 * MaxSteps // one step can push a very long body
)

// MaxRecorded is the number of steps that are kept for showing. The rest are only counted.
const MaxRecorded = 2_000

// Step is the state of a parser, and what it did next.
type Step struct {
	Stack    *Stack
	Position int              // of the lookahead in the input
	Inserted []grammar.Symbol // by a repair, and now in front of that position
	Action   string
}

// Mistake is a syntax error in the input.
type Mistake struct {
	Span    lexer.Span
	Message string
}

// Result is the record of one run.
type Result struct {
	Steps     []Step
	Items     []Item // in place of steps, for Earley's parser
	StepCount int
	// Applied holds the productions in the order of their use. Top-down that is the leftmost derivation,
	// and bottom-up it is the rightmost one backwards.
	Applied    []int
	BottomUp   bool
	Matches    int
	Backtracks int
	Mistakes   []Mistake
	// Complete is set if the productions derive the whole input, as repaired.
	Complete bool
	// Other is a second derivation of an ambiguous input. Only Earley's parser looks for one.
	Other *Result

	// Skipped counts the tokens that panic mode skipped, and Assumed the fewest that the symbols which it popped stand for.
	Skipped, Assumed int
	noSentence       bool // panic mode started again, or popped a symbol that derives nothing
}

// PanicCost returns the number of edits that panic mode's recovery amounts to, if it amounts to a sentence.
func (r *Result) PanicCost() (cost int, known bool) { return r.Skipped + r.Assumed, !r.noSentence }

// Accepted reports whether the input is a sentence, with no help from recovery or error productions.
func (r *Result) Accepted() bool { return r.Complete && len(r.Mistakes) == 0 }

// run is what all the methods have in common.
type run struct {
	*grammar.Analysis
	Result
	input    []Token
	position int
	inserted []grammar.Symbol
	stack    *Stack
	pushed   int
}

func (r *run) token() Token { return r.input[r.position] }

func (r *run) lookahead() grammar.Symbol {
	if len(r.inserted) > 0 {
		return r.inserted[0]
	}
	return r.token().Symbol
}

// advance moves past the lookahead. The end of the input stays where it is.
func (r *run) advance() {
	if len(r.inserted) > 0 {
		r.inserted = nil
	} else if r.lookahead() != grammar.End {
		r.position++
	}
}

// expand replaces the nonterminal on top of the stack by a body.
func (r *run) expand(body []grammar.Symbol) {
	r.stack, r.pushed = r.stack.expand(body), r.pushed+len(body)
}

// spend charges for one step, and stops a run whose stack or list of mistakes has grown beyond use.
func (r *run) spend(budget *grammar.Budget) error {
	switch {
	case r.pushed > maxPushed:
		return &grammar.LimitError{Work: "parsing", Limit: maxPushed, Unit: "symbols pushed"}
	case len(r.Mistakes) >= maxMistakes:
		return &grammar.LimitError{Work: "parsing", Limit: maxMistakes, Unit: "errors"}
	}
	return budget.Spend(1)
}

func (r *run) record(action string) {
	if r.StepCount++; r.StepCount <= MaxRecorded {
		r.Steps = append(r.Steps, Step{r.stack, r.position, r.inserted, action})
	}
}

// recordProduction spares the spelling of a step that will not be shown.
func (r *run) recordProduction(verb string, production int) {
	if r.StepCount < MaxRecorded {
		verb += " " + r.SpellProduction(r.Productions[production])
	}
	r.record(verb)
}

func (r *run) report(message string) {
	r.Mistakes = append(r.Mistakes, Mistake{r.token().Span, message})
}

// unexpected words a syntax error at the lookahead.
func (r *run) unexpected(expected []grammar.Symbol) string {
	const shown = 8
	found := describe(r.token().Symbol)
	if _, known := r.First[r.token().Symbol]; !known {
		found += ", which is not a terminal of this grammar"
	}
	var names []string
	for _, symbol := range expected {
		if symbol != grammar.End {
			names = append(names, describe(symbol))
		}
	}
	if slices.Contains(expected, grammar.End) {
		names = append(names, describe(grammar.End))
	}
	if len(names) > shown {
		names = append(names[:shown-1], fmt.Sprintf("one of %d others", len(names)-shown+1))
	}
	switch last := len(names) - 1; {
	case last < 0:
		return "nothing can stand here, but found " + found
	case last > 0:
		return fmt.Sprintf("expected %s or %s, but found %s", strings.Join(names[:last], ", "), names[last], found)
	}
	return fmt.Sprintf("expected %s, but found %s", names[0], found)
}

func describe(symbol grammar.Symbol) string {
	if symbol == grammar.End {
		return "the end of the input"
	}
	return grammar.Quote(symbol.Name)
}

// refuseLeftRecursion says why a top-down method cannot be used, if it cannot.
func refuseLeftRecursion(a *grammar.Analysis) error {
	for _, recursion := range a.LeftRecursions(1) {
		return fmt.Errorf("the grammar is not LL(1) but left-recursive (%s), so a top-down parser would expand %s without limit: "+
			"use calc grammar transform, or --method shift-reduce or --method earley",
			a.SpellProduction(a.Productions[recursion.Productions[0]]), recursion.Head.Name)
	}
	return nil
}
