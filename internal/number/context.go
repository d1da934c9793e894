package number

import (
	"context"
	"errors"
	"fmt"

	"calc/internal/number/bigint"
)

// DefaultDigits is how many significant digits are printed unless Context.Digits says otherwise.
const DefaultDigits = 20

// The limits. Work that would pass one is refused before it starts.
const (
	// MaxDigits bounds Context.Digits, and the places of RoundTo and Fixed.
	MaxDigits = 1_000_000
	// MaxIntegerBits bounds integers, and both parts of a fraction: about ten million digits.
	MaxIntegerBits = 1 << 25
	// MaxFractionBits is the size of denominator past which a result goes on as
	// a real, unless Context.Exact is set. Literals are always exact.
	MaxFractionBits = 8192
	// MaxExponent bounds the size of a real: 10^-MaxExponent to 10^MaxExponent.
	MaxExponent = 100_000_000_000
	// MaxAngleDigits bounds the digits before the point in the argument of sin, cos and tan.
	MaxAngleDigits = 200_000
	// MaxModularBits bounds the operands of isprime, factor and powmod.
	MaxModularBits = 1 << 17
	// MaxWorkingDigits bounds the precision at which a real is recomputed.
	MaxWorkingDigits = 2_000_000
	// MaxRecipeSteps is about how many operations a real remembers.
	MaxRecipeSteps = 100_000
	// CheckedDigits is how far beyond the digits asked for, and the size of their
	// operands, two reals are compared before they are assumed equal, if work allows.
	CheckedDigits = 1000
)

// A Context holds the settings of arithmetic. The zero Context is ready to
// use, and its fields may be changed between operations. Use one Context for a
// whole session: it counts operations to keep recipes bounded.
type Context struct {
	// Digits is the number of significant digits to print, up to MaxDigits.
	// Zero means DefaultDigits. Existing reals gain digits when it is raised.
	Digits int
	// Exact keeps fractions exact past MaxFractionBits.
	Exact bool
	// Strict makes an error of what would otherwise be an Assumption.
	Strict bool
	// Cancel, if not nil, stops long operations, which then return Cancel.Err().
	Cancel context.Context
	// CloseCall is set by a comparison of reals that differ, but in no digit that anyone would look at.
	CloseCall bool

	assumed       *Assumption // the first that has not been taken
	shortcuts     []shortcut  // the latest last
	spentOnProofs float64     // the effort of those that found no zero, since digits were last bought instead

	lastDivisor lastDivisor

	// These keep recipes bounded; see recipe.go.
	steps      int64 // how many reals have been made
	waryUntil  int64 // up to this step, dropped recipes leave ample guard digits
	measuredAt int64 // the step at which the heap was last measured
	crowded    bool  // whether it was large
}

// CheckDigits returns an error unless n is a valid value for Context.Digits.
func CheckDigits(n int64) error {
	switch {
	case n < 1:
		return errors.New("the number of digits must be at least 1")
	case n > MaxDigits:
		return limitError("too many digits", MaxDigits, "")
	}
	return nil
}

func (c *Context) digits() int {
	if c.Digits <= 0 {
		return DefaultDigits
	}
	return c.Digits
}

// ints returns the interruptible integer arithmetic. An exported method that
// can reach it must defer bigint.Catch.
func (c *Context) ints() bigint.Arith { return bigint.Arith{Cancel: c.Cancel} }

// A fault is an error with a fixed text. Being a constant, it costs nothing at start.
type fault string

func (f fault) Error() string { return string(f) }

const (
	// ErrDivisionByZero is the error of /, // and % with a zero divisor.
	ErrDivisionByZero fault = "division by zero"
	// ErrFloatOverflow is the error of a float result that is infinite.
	ErrFloatOverflow fault = "float overflow: the result is beyond the limit of 1.8e308"
	// ErrSyntax is Parse's error for text that does not spell a number.
	ErrSyntax fault = "not a number"

	errFloatUndefined fault = "the float result is not a number"
)

func limitError(problem string, limit int64, unit string) error {
	return fmt.Errorf("%s: the limit is %d%s", problem, limit, unit)
}

func errTooLarge() error {
	return limitError("the number is too large", MaxIntegerBits, " bits (about 10 million digits)")
}
