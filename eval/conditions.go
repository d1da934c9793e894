package eval

import (
	"fmt"

	"calc/lexer"
)

// A condition is an expression that can give its answer as a plain bool.
type condition interface {
	expr
	test() bool
}

func (n *truth) eval() Value           { return boolValue(n.test()) }
func (n *not) eval() Value             { return boolValue(n.test()) }
func (n *and) eval() Value             { return boolValue(n.test()) }
func (n *or) eval() Value              { return boolValue(n.test()) }
func (n *comparison) eval() Value      { return boolValue(n.test()) }
func (n *comparisonChain) eval() Value { return boolValue(n.test()) }

// truth makes a condition of any other expression.
type truth struct {
	calculator
	operand operand
}

func (n *truth) test() bool {
	value := n.operand.get()
	if !value.isBool() {
		n.failCondition(value)
	}
	return value.word == int64(trueKind)
}

func (n *truth) failCondition(value Value) {
	var help []string
	if value.isNumber() {
		help = []string{"compare it with something, as in x != 0"}
	}
	n.fail(fmt.Sprintf("a condition must be a boolean (true or false), not %s", value.describe()), help...)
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

func holdsFor[T int | int64 | float64](r *relation, a, b T) bool {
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
	if bothInts(x, y) {
		return holdsFor(r, x.word, y.word)
	}
	// Rounding a number to a float can make it equal to another float, but cannot carry it past one.
	if a, b, ok := asFloats(x, y); ok && a != b {
		return holdsFor(r, a, b)
	}
	if r.op.kind == lexer.Equal || r.op.kind == lexer.NotEqual {
		return r.op.in.equal(x, y, r.op.span()) == r.ifEqual
	}
	return holdsFor(r, r.op.in.order(x, y, r.op.span()), 0)
}

type comparison struct {
	left, right operand
	relation    relation
}

func (n *comparison) test() bool {
	x, y := n.left.get(), n.right.get()
	if bothInts(x, y) {
		return holdsFor(&n.relation, x.word, y.word)
	}
	if bothFloats(x, y) {
		return holdsFor(&n.relation, x.float(), y.float())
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
