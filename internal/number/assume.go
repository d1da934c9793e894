package number

import (
	"fmt"
	"math"
)

// A claim is what a decision says when it finds a difference to be zero.
type claim string

const (
	isZero    claim = "the number is zero"
	areEqual  claim = "the two numbers are equal"
	isInteger claim = "the number is an integer"
	isTie     claim = "the number is halfway between two roundings"
	isPole    claim = "the angle is an odd multiple of pi/2"
)

// An Assumption is a decision that was neither proved nor refuted. Under Context.Strict it is the error.
type Assumption struct {
	claim claim
	// Digits is how many decimal places of the difference were found to be zero.
	Digits int64
	// refuted is set for a number that prints as 0 only because none of its digits could be found.
	refuted bool
}

// Warning says what was assumed.
func (a *Assumption) Warning() string {
	if a.refuted {
		return a.Error() + "; it is shown as 0"
	}
	return fmt.Sprintf("assumed that %s: checked to %d digits, but not proved", a.claim, a.Digits)
}

// Remark is short enough to stand beside a result.
func (a *Assumption) Remark() string {
	if a.refuted {
		return fmt.Sprintf("not zero, but below 1e-%d", a.Digits)
	}
	return fmt.Sprintf("assumed: checked to %d digits", a.Digits)
}

func (a *Assumption) Error() string {
	if a.refuted {
		return fmt.Sprintf("the number is not zero, but it is below 1e-%d, and finding its digits is beyond the limit on work", a.Digits)
	}
	return fmt.Sprintf("cannot prove that %s, though it was checked to %d digits", a.claim, a.Digits)
}

// digitsIn returns the digits that so many bits hold, cut to two figures, since the rest would mean little.
func digitsIn(bits int64) int64 {
	digits := int64(float64(bits) / bitsPerDigit)
	unit := int64(math.Pow10(max(len(fmt.Sprint(digits))-2, 0)))
	return digits / unit * unit
}

func (c *Context) assume(a *Assumption) error {
	if c.Strict {
		return a
	}
	if c.assumed == nil {
		c.assumed = a
	}
	return nil
}

// HasAssumed reports whether there is an Assumption to take. Whoever knows the place
// in the program must ask after every operation, and tell the user.
func (c *Context) HasAssumed() bool { return c.assumed != nil }

// TakeAssumption returns the first Assumption since the last call, or nil.
func (c *Context) TakeAssumption() *Assumption {
	a := c.assumed
	c.assumed = nil
	return a
}

// Unchecked runs work whose results carry no promise, such as a point of a plot. What it assumes is not reported.
func (c *Context) Unchecked(work func()) {
	strict, assumed := c.Strict, c.assumed
	defer func() { c.Strict, c.assumed = strict, assumed }()
	c.Strict = false
	work()
}
