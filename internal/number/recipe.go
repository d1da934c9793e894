package number

import (
	"errors"
	"runtime"

	"calc/internal/number/quick"
)

// A Recipe is the last step in the making of a real.
type Recipe struct {
	// Op is how calc spells the step: an operator (+ - * / ^, where "-" with
	// one operand is negation), a built-in function, or, with no operands, a constant.
	// A real that has a Source takes more than its Recipe to make again.
	Op string
	// Operands are exact or real. Those that are the same step are == to each
	// other, so a map keyed by Number finds what is shared. A recipe can be
	// MaxRecipeSteps deep: do not walk it by recursion.
	Operands []Number
}

// Recipe returns how the real x was made. It reports false if x is not a real
// or its recipe was dropped; then Format gives the digits that are left.
func (x Number) Recipe() (Recipe, bool) {
	if !x.IsReal() || x.node().op == opDropped || x.Varies() {
		return Recipe{}, false
	}
	n := x.node()
	if n.isOuter() {
		return n.outer().recipe, true
	}
	operands := []Number{n.x, n.y}[:n.op.operandCount()]
	if n.op == opFraction {
		a := n.x.asFraction()
		operands = []Number{BigInt(a.num), BigInt(a.den)}
	}
	return Recipe{operations[n.op].name, operands}, true
}

// A memory tells what is left of the dropped steps that a real rests on.
type memory uint8

const (
	intact     memory = iota // nothing was dropped
	keptFine                 // an interval with guard digits to spare
	keptCoarse               // only the quick interval
	keptNothing
)

const (
	// A recipe of up to lightSteps costs little to remember, however old it is.
	lightSteps = 32
	// bitsPerStep is the size of exact operand that takes as much room as a node.
	bitsPerStep = 1024
	// saturated is where the counts in a node stop growing.
	saturated = 1 << 30
)

// record fills in what n inherits from its operands. The size of a recipe has
// two cheap upper bounds, each close where the other is not: its steps counted
// as a tree, and the span of steps that the Context took while it was made.
func (c *Context) record(n *node) {
	before := c.steps
	own, inherited, began := int64(1), int64(0), before
	for _, operand := range [...]Number{n.x, n.y} {
		switch operand.form() {
		case realForm:
			from := operand.node()
			c.steps = max(c.steps, from.born) // it may come from another Context
			inherited += int64(from.steps)
			if from.steps > lightSteps {
				began = min(began, from.born-int64(from.span))
			}
			n.scale = max(n.scale, from.scale)
			n.memory = max(n.memory, from.memory)
			n.rational = n.rational && from.rational
		case bigForm, fractionForm:
			a := operand.asFraction()
			own += int64(operand.exactBits() / bitsPerStep)
			n.scale = max(n.scale, int32(max(a.num.BitLen(), a.den.BitLen())))
		}
	}
	c.steps += own
	n.born = c.steps
	n.steps = int32(min(own+inherited, saturated))
	n.span = int32(min(n.born-began, saturated))
}

// recipeLimit is MaxRecipeSteps, until memory runs short: a list can hold any
// number of reals, each with a long recipe of its own.
func (c *Context) recipeLimit() int32 {
	const measureEvery, crowdedBytes, crowdedSteps = 1 << 18, 256 << 20, 100
	if c.steps-c.measuredAt > measureEvery {
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		c.measuredAt, c.crowded = c.steps, stats.HeapAlloc > crowdedBytes
	}
	if c.crowded {
		return crowdedSteps
	}
	return MaxRecipeSteps
}

const (
	// A long sum loses some 20 bits to rounding. A quick interval that has
	// lost more than healthyLoss is a sign of errors that multiply.
	healthyLoss = 24
	// The guard bits to keep beyond the digits asked for: at least, when
	// recomputing anyway, and when errors multiply.
	leastGuard, usualGuard, amplestGuard = 36, 128, 2048
)

// shorten drops the recipe of n, which is over the limit, after using it to
// secure guard digits. A step that has cancelled is a poor place to cut, so
// that waits a while for a better one.
func (c *Context) shorten(n *node) error {
	healthy, limit := n.near.Accurate(quick.Bits-healthyLoss), c.recipeLimit()
	if !healthy && min(n.steps, n.span) <= limit+limit/16 {
		return nil
	}
	if !healthy {
		// The loop's other variables are cut next, and this cut will have made them look healthy.
		c.waryUntil = c.steps + int64(limit/8)
	}
	asked, wary := bitsFor(c.digits()), c.steps < c.waryUntil
	switch {
	case !wary && n.near.Accurate(asked+leastGuard):
	case n.memory == keptCoarse && n.near.Accurate(quick.Bits/2) || n.memory == keptNothing:
		// Recomputing cannot improve on what was dropped before.
	default:
		prec := asked + usualGuard
		if wary && n.memory != keptCoarse {
			prec = asked + amplestGuard
		}
		_, err := c.narrow(n, prec, prec+2*amplestGuard, toAccuracy(max(asked+leastGuard, quick.Bits)))
		if err != nil && !errors.As(err, new(shortfall)) {
			return err
		}
	}
	*n = node{near: n.near, fine: n.fine, born: n.born, steps: 1, op: opDropped, memory: keptCoarse, rational: n.rational}
	switch {
	case n.fine != nil && n.fine.ball.Accuracy() > quick.Bits:
		n.memory = keptFine
	case !n.near.IsKnown():
		n.memory = keptNothing
	}
	return nil
}

// sameRecipe reports whether x and y were plainly made in the same way, looking back depth steps.
func sameRecipe(x, y Number, depth int) bool {
	switch {
	case x == y:
		return true
	case x.IsExact() && y.IsExact():
		if x.box == nil || y.box == nil {
			return false
		}
		a, b := x.asFraction(), y.asFraction()
		return a.num.Cmp(b.num) == 0 && a.den.Cmp(b.den) == 0
	case !x.IsReal() || !y.IsReal() || depth == 0:
		return false
	}
	a, b := x.node(), y.node()
	return a.op == b.op && a.op != opDropped && sameRecipe(a.x, b.x, depth-1) && sameRecipe(a.y, b.y, depth-1)
}
