package eval

import (
	"fmt"

	"calc/lexer"
)

// A condition is an expression that can give its answer as a plain bool.
type condition interface {
	expr
	test(in *Interpreter) bool
}

func (n *truth) eval(in *Interpreter) Value           { return boolValue(n.test(in)) }
func (n *not) eval(in *Interpreter) Value             { return boolValue(n.test(in)) }
func (n *and) eval(in *Interpreter) Value             { return boolValue(n.test(in)) }
func (n *or) eval(in *Interpreter) Value              { return boolValue(n.test(in)) }
func (n *comparison) eval(in *Interpreter) Value      { return boolValue(n.test(in)) }
func (n *comparisonChain) eval(in *Interpreter) Value { return boolValue(n.test(in)) }

// truth makes a condition of any other expression.
type truth struct {
	operand operand
	at      lexer.Span
}

func (n *truth) test(in *Interpreter) bool {
	value := n.operand.get(in)
	if !value.isBool() {
		in.failCondition(value, n.at)
	}
	return value.word == int64(trueKind)
}

func (in *Interpreter) failCondition(value Value, at lexer.Span) {
	var help []string
	if value.isNumber() {
		help = []string{"compare it with something, as in x != 0"}
	}
	in.fail(at, fmt.Sprintf("a condition must be a boolean (true or false), not %s", value.describe()), help...)
}

type (
	not struct{ operand condition }
	and struct{ left, right condition }
	or  struct{ left, right condition }
)

func (n *not) test(in *Interpreter) bool { return !n.operand.test(in) }
func (n *and) test(in *Interpreter) bool { return n.left.test(in) && n.right.test(in) }
func (n *or) test(in *Interpreter) bool  { return n.left.test(in) || n.right.test(in) }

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
func (r *relation) holds(in *Interpreter, x, y Value) bool {
	if r.op.kind == lexer.Equal || r.op.kind == lexer.NotEqual {
		return in.equal(x, y, r.op.span()) == r.ifEqual
	}
	return holdsFor(r, in.order(x, y, r.op.span()), 0)
}

type comparison struct {
	left, right operand
	relation    relation
}

func (n *comparison) test(in *Interpreter) bool {
	x, y := n.left.get(in), n.right.get(in)
	if bothInts(x, y) {
		return holdsFor(&n.relation, x.word, y.word)
	}
	// Rounding an integer to a float can make it equal to another float, but cannot carry it past one.
	if a, b, ok := asFloats(x, y); ok && (a != b || x.box == y.box) {
		return holdsFor(&n.relation, a, b)
	}
	return n.relation.holds(in, x, y)
}

// comparisonChain is a < b <= c. It evaluates each operand at most once.
type comparisonChain struct {
	operands  []operand
	relations []relation
}

func (n *comparisonChain) test(in *Interpreter) bool {
	x := n.operands[0].get(in)
	for i := range n.relations {
		y := n.operands[i+1].get(in)
		if !n.relations[i].holds(in, x, y) {
			return false
		}
		x = y
	}
	return true
}
