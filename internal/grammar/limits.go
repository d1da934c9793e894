package grammar

import (
	"context"
	"fmt"
)

// The largest grammar that is read, and so the largest that a transformation may produce.
const (
	MaxProductions = 5_000
	MaxSymbols     = 100_000 // in all bodies together
	MaxTerminals   = 2_000
)

// LimitError says that work which can blow up was stopped.
type LimitError struct {
	Work  string
	Limit int
	Unit  string
}

func (e *LimitError) Error() string {
	return fmt.Sprintf("%s stopped at the limit of %d %s", e.Work, e.Limit, e.Unit)
}

// Budget bounds a search, and lets it be interrupted.
type Budget struct {
	ctx   context.Context
	limit LimitError
	spent int
}

// NewBudget allows the named work to spend up to limit units.
func NewBudget(ctx context.Context, work string, limit int, unit string) *Budget {
	return &Budget{ctx: ctx, limit: LimitError{work, limit, unit}}
}

// Spend returns a [*LimitError] once the budget is used up, or the context's error.
func (b *Budget) Spend(units int) error {
	if b.spent += units; b.spent > b.limit.Limit {
		return &b.limit
	}
	return b.ctx.Err()
}
