package walk

import (
	"calc/internal/value"
	"calc/lexer"
)

// A condition is an expression that can give its answer as a plain bool.
type condition interface {
	expr
	test() bool
}

func (n *truth) eval() Value           { return value.Bool(n.test()) }
func (n *not) eval() Value             { return value.Bool(n.test()) }
func (n *and) eval() Value             { return value.Bool(n.test()) }
func (n *or) eval() Value              { return value.Bool(n.test()) }
func (n *comparison) eval() Value      { return value.Bool(n.test()) }
func (n *comparisonChain) eval() Value { return value.Bool(n.test()) }

// truth makes a condition of any other expression.
type truth struct {
	value.Site
	operand operand
}

func (n *truth) test() bool {
	v := n.operand.get()
	if v.IsBool() {
		return v.IsTrue()
	}
	return n.Truth(v)
}

type (
	not struct{ operand condition }
	and struct{ left, right condition }
	or  struct{ left, right condition }
)

func (n *not) test() bool { return !n.operand.test() }
func (n *and) test() bool { return n.left.test() && n.right.test() }
func (n *or) test() bool  { return n.left.test() || n.right.test() }

// A relation is a comparison operator, as its answers to the three ways in which two numbers can stand.
type relation struct {
	op                         operator
	ifLess, ifEqual, ifGreater bool
}

func newRelation(op operator) relation {
	k := op.kind
	return relation{
		op:        op,
		ifLess:    k == lexer.Less || k == lexer.LessEqual || k == lexer.NotEqual,
		ifEqual:   k == lexer.Equal || k == lexer.LessEqual || k == lexer.GreaterEqual,
		ifGreater: k == lexer.Greater || k == lexer.GreaterEqual || k == lexer.NotEqual,
	}
}

func holdsFor[T int64 | float64](r *relation, a, b T) bool {
	switch {
	case a < b:
		return r.ifLess
	case a > b:
		return r.ifGreater
	}
	return r.ifEqual
}

// holds applies the relation to any two values.
func (r *relation) holds(x, y Value) bool {
	if value.BothInts(x, y) {
		return holdsFor(r, x.Int(), y.Int())
	}
	// Rounding a number to a float can make it equal to another float, but cannot carry it past one.
	if a, b, ok := asFloats(x, y); ok && a != b {
		return holdsFor(r, a, b)
	}
	return r.op.site().Compare(r.op.kind, x, y)
}

type comparison struct {
	left, right operand
	relation    relation
}

func (n *comparison) test() bool {
	x, y := n.left.get(), n.right.get()
	if value.BothInts(x, y) {
		return holdsFor(&n.relation, x.Int(), y.Int())
	}
	if value.BothFloats(x, y) {
		return holdsFor(&n.relation, x.Float(), y.Float())
	}
	return n.relation.holds(x, y)
}

// comparisonChain is a < b <= c. It evaluates each operand at most once.
type comparisonChain struct {
	operands  []operand
	relations []relation
}

func (n *comparisonChain) test() bool {
	x := n.operands[0].get()
	for i := range n.relations {
		y := n.operands[i+1].get()
		if !n.relations[i].holds(x, y) {
			return false
		}
		x = y
	}
	return true
}
