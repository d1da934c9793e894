package parse

import (
	"context"

	"calc/internal/grammar"
)

// Item is an entry of Earley's chart, as it is shown.
type Item struct {
	Set, Production, Dot, Origin int
	// Action is "predict", "scan" or "complete": how it first came about.
	Action string
}

func (c *chart) recordItems(r *Result) {
	for set, column := range c.columns {
		for _, e := range column.entries {
			if r.StepCount++; r.StepCount > MaxRecorded {
				continue
			}
			action := "complete"
			if e.dot == 0 {
				action = "predict"
			} else if e.ways[0].over == nil {
				action = "scan"
			}
			r.Items = append(r.Items, Item{set, e.production, e.dot, e.origin, action})
		}
	}
}

// derive reads one derivation off the chart, and another if there is one.
func (c *chart) derive(ctx context.Context, whole *phrase, r *Result) error {
	first, _, err := leftmost(ctx, whole, false)
	if err != nil {
		return err
	}
	for _, e := range first {
		r.Applied = append(r.Applied, e.production)
		if message := c.Productions[e.production].Error; message != "" {
			r.Mistakes = append(r.Mistakes, Mistake{c.input[e.origin].Span, message})
		}
	}
	r.Complete = true
	second, differs, err := leftmost(ctx, whole, true)
	if differs && len(r.Mistakes) == 0 {
		r.Other = &Result{Complete: true}
		for _, e := range second {
			r.Other.Applied = append(r.Other.Applied, e.production)
		}
	}
	return err
}

// leftmost returns the complete entries of a leftmost derivation. Everything is derived in the way that was found first,
// which rests only on older entries, so even a cycle ends. With deviate, the first place that has a second way takes it.
// If the input is ambiguous, the first tree has such a place: it is where any other tree parts from it.
func leftmost(ctx context.Context, whole *phrase, deviate bool) (order []*entry, deviated bool, err error) {
	pick := func(count int) int {
		if deviate && !deviated && count > 1 {
			deviated = true
			return 1
		}
		return 0
	}
	budget := grammar.NewBudget(ctx, "building the tree", MaxSteps, "productions")
	for pending := []*phrase{whole}; len(pending) > 0; {
		if err := budget.Spend(1); err != nil {
			return nil, false, err
		}
		top := pending[len(pending)-1]
		e := top.entries[pick(len(top.entries))]
		order, pending = append(order, e), pending[:len(pending)-1]
		for e.dot > 0 { // from right to left, so the leftmost ends up on top
			step := e.ways[pick(len(e.ways))]
			if e = step.from; step.over != nil {
				pending = append(pending, step.over)
			}
		}
	}
	return order, deviated, nil
}
