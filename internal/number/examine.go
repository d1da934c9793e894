package number

import (
	"cmp"
	"math"
	"slices"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/proof"
	"calc/internal/number/quick"
)

// examine hands the recipe of n to the prover, and keeps any interval that comes back.
func (c *Context) examine(n *node, need proof.Need, prec int64) (proof.Finding, error) {
	recipe := &proof.Recipe{Calc: c.calc(prec), Function: func(name string) proof.Function {
		f, _ := FunctionNamed(name)
		return f.Fine
	}}
	recipe.LastStepsOnly = n.rational && n.memory == intact // exact arithmetic is quicker
	found := recipe.Examine(c.describe(recipe, n), need)
	if found.Zero {
		c.noteShortcut(n)
	}
	if found.Value.Sign() != 0 {
		if err := checkMagnitude(found.Value.Magnitude()); err != nil && need == proof.Digits {
			return found, err
		} else if err != nil { // the sign is still good
			return found, nil
		}
	}
	return found, n.learn(found)
}

// learn narrows n to what has been proved of it.
func (n *node) learn(found proof.Finding) error {
	b, prec := found.Value, int64(quick.Bits)
	if found.Zero {
		b, prec = ball.Int(0), bitsFor(MaxWorkingDigits)
	} else if n.fine != nil {
		prec = n.fine.prec
	}
	if !b.IsKnown() {
		return nil
	}
	return n.improve(b, prec)
}

// describe writes the steps of root into a recipe for the prover, without recursion.
func (c *Context) describe(recipe *proof.Recipe, root *node) *proof.Term {
	terms := map[*node]*proof.Term{}
	pending := []*node{root}
	// termOf returns nil for a real that has to be described first.
	termOf := func(x Number) *proof.Term {
		if x = c.shortest(x.exactIfKnown()); x.IsExact() {
			return recipe.Exact(x.Rat())
		}
		if terms[x.node()] == nil {
			pending = append(pending, x.node())
		}
		return terms[x.node()]
	}
	for len(pending) > 0 {
		c.ints().Check()
		waiting := len(pending)
		n := pending[waiting-1]
		var operands [2]*proof.Term
		for i, operand := range []Number{n.x, n.y}[:n.op.operandCount()] {
			operands[i] = termOf(operand)
		}
		if len(pending) > waiting {
			continue
		}
		enclose := func(prec int64) ball.Ball {
			b, _ := c.Enclose(n.number(), prec) // after an error, it is merely wider
			c.ints().Check()
			return b
		}
		switch pending = pending[:waiting-1]; {
		case terms[n] != nil:
		case n.op == opFraction:
			terms[n] = operands[0]
		case n.op == opDropped:
			terms[n] = recipe.Unknown(enclose)
		default:
			terms[n] = recipe.Step(operations[n.op].name, operands[0], operands[1], enclose)
		}
	}
	return terms[root]
}

// A shortcut is a real that was proved equal to a number with a much shorter recipe. A loop that
// checks a running sum against a formula then proves one round each time, and not all of them again.
type shortcut struct{ long, short Number }

// noteShortcut takes a real that is zero.
func (c *Context) noteShortcut(n *node) {
	const kept = 8
	isLong := func(x Number) bool { return x.IsReal() && x.node().steps > lightSteps }
	found := shortcut{n.number(), zero}
	switch {
	case !isLong(found.long):
		return
	case n.op == opSub && isLong(n.x) && !isLong(n.y):
		found = shortcut{n.x, n.y}
	case n.op == opSub && isLong(n.y) && !isLong(n.x):
		found = shortcut{n.y, n.x}
	}
	c.shortcuts = append(c.shortcuts[max(len(c.shortcuts)+1-kept, 0):], found)
}

func (c *Context) shortest(x Number) Number {
	for _, s := range c.shortcuts {
		if s.long == x {
			return s.short
		}
	}
	return x
}

// stepsToProve guesses how many steps of n the prover would have to read.
func (c *Context) stepsToProve(n *node) int {
	const lookBack = 4
	var count func(x Number, depth int) int
	count = func(x Number, depth int) int {
		switch x = c.shortest(x); {
		case !x.IsReal():
			return 0
		case depth == 0:
			return int(min(x.node().steps, max(x.node().span, lightSteps), MaxRecipeSteps))
		}
		return 1 + count(x.node().x, depth-1) + count(x.node().y, depth-1)
	}
	return min(count(n.number(), lookBack), int(min(n.steps, max(n.span, lightSteps))))
}

// wholeRecipe returns the steps of n in the order in which they were made.
func wholeRecipe(n *node) []*node {
	steps, _ := staleSteps(n, math.MaxInt64)
	slices.SortStableFunc(steps, func(a, b *node) int { return cmp.Compare(a.born, b.born) })
	return steps
}

// examineExactly runs a recipe of fractions as --exact would. It finds nothing if that is too much work.
func (c *Context) examineExactly(root *node) (proof.Finding, error) {
	const productsPerGCD = 20
	exact := &Context{Exact: true, Cancel: c.Cancel}
	_, uses := staleSteps(root, math.MaxInt64)
	values, effort := map[*node]Number{}, 0.0
	valueOf := func(x Number) Number {
		if !x.IsReal() {
			return x
		}
		value := values[x.node()]
		if uses[x.node()]--; uses[x.node()] == 0 {
			delete(values, x.node())
		}
		return value
	}
	for _, n := range wholeRecipe(root) {
		c.ints().Check()
		x, y := valueOf(n.x), valueOf(n.y)
		xWords, yWords := float64(x.exactBits())/64+1, float64(y.exactBits())/64+1
		if n.op == opPowInt || n.op == opPow {
			effort += math.Pow(float64(x.exactBits())/64*math.Exp2(bigint.Log2(y.asBig())), effortGrowth)
		} else {
			effort += productsPerGCD * max(xWords, yWords) * math.Pow(min(xWords, yWords), effortGrowth-1)
		}
		if effort > maxEffort {
			return proof.Finding{}, nil
		}
		value, err := exact.redo(n.op, x, y)
		if err != nil { // past the limit on integers
			c.ints().Check()
			return proof.Finding{}, nil
		}
		values[n] = value
	}
	found := findingIn(enclose(c.calc(bitsFor(c.digits())+firstPrec), values[root]))
	if found.Zero {
		c.noteShortcut(root)
	}
	return found, root.learn(found)
}

// redo does one of the operations that make fractions of fractions.
func (c *Context) redo(o op, x, y Number) (Number, error) {
	switch o {
	case opNeg:
		return c.Neg(x)
	case opAbs:
		return c.Abs(x)
	case opAdd:
		return c.Add(x, y)
	case opSub:
		return c.Sub(x, y)
	case opMul:
		return c.Mul(x, y)
	case opDiv:
		return c.Div(x, y)
	case opPowInt, opPow:
		return c.Pow(x, y)
	}
	return x, nil
}
