package number

import "calc/internal/number/bigint"

// SignAtAGlance returns the sign of x if that is plain without narrowing it, and otherwise 0. It serves
// to choose between formulas that are both right, where a proof that x is zero would be wasted.
func (c *Context) SignAtAGlance(x Number) (sign int, err error) {
	if x.IsReal() {
		return x.node().near.Sign(), nil
	}
	defer bigint.Catch(&err)
	return x.plainSign(), nil
}
