package number

import (
	"sync/atomic"
	"unsafe"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/quick"
)

// A Source works out a real that is no single operation, such as a root or an integral.
type Source interface {
	// Enclose returns an interval around the value, found with about prec bits.
	// An error means that it cannot be narrowed so far.
	Enclose(c *Context, prec int64) (ball.Ball, error)
	// Effort is roughly how many long multiplications that takes at some thousands of bits.
	Effort() float64
}

// An outerNode is a node whose recipe does not fit in it: a formula, or a real from a Source.
// The node's one operand is a serial number, so that no two of them look alike.
type outerNode struct {
	node
	recipe Recipe
	source Source
}

var outerNodes atomic.Int64

func newOuterNode(o op, recipe Recipe) *node {
	outer := &outerNode{node{op: o, near: quick.Unknown(), x: Int(outerNodes.Add(1)), steps: 1}, recipe, nil}
	return &outer.node
}

func (n *node) isOuter() bool     { return n.op == opFormula || n.op == opSourced }
func (n *node) outer() *outerNode { return (*outerNode)(unsafe.Pointer(n)) }

// Outer returns the last step of a formula, or of a real that has a Source. The Source is nil for a plain step.
func (x Number) Outer() (Recipe, Source, bool) {
	if !x.IsReal() || !x.node().isOuter() {
		return Recipe{}, nil, false
	}
	outer := x.node().outer()
	return outer.recipe, outer.source, true
}

// FromSource returns the real that source works out from the operands of the recipe. It lies in
// first, which was found with prec bits. If an operand varies, the result is a formula.
func (c *Context) FromSource(source Source, recipe Recipe, first ball.Ball, prec int64) Number {
	n := newOuterNode(opSourced, recipe)
	n.outer().source = source
	for _, operand := range recipe.Operands {
		if operand.Varies() {
			n.op = opFormula
			return n.number()
		}
	}
	c.record(n)
	for _, operand := range recipe.Operands {
		if operand.IsReal() {
			n.memory = max(n.memory, operand.node().memory)
		}
	}
	if first.IsKnown() {
		n.near, n.fine = quick.From(first), &refinement{first, prec}
	}
	return n.number()
}

func (n *node) computeFromSource(calc ball.Calc) ball.Ball {
	b, err := n.outer().source.Enclose(&Context{Cancel: calc.Ints.Cancel, Strict: true}, calc.Prec) // no one would hear of an assumption
	if err != nil {
		bigint.Abandon(err)
	}
	return b
}

// Enclose returns an interval around x, which is exact or real, from running its recipe with prec bits.
func (c *Context) Enclose(x Number, prec int64) (_ ball.Ball, err error) {
	defer bigint.Catch(&err)
	if x.Varies() {
		return ball.Unknown(), ErrVaries
	}
	if x.IsReal() {
		n := x.node()
		if n.op != opDropped && !n.near.Accurate(prec) && (n.fine == nil || n.fine.prec < prec) {
			err = c.recompute(n, max(prec, firstPrec), false)
		}
	}
	return enclose(c.calc(prec), x), err
}
