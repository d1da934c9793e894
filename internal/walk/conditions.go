package walk

import (
	"calc/ast"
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
func (n *junction) eval() Value        { return value.Bool(n.test()) }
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

type not struct{ operand condition }

func (n *not) test() bool { return !n.operand.test() }

// A guard is how a choice or a loop refers to its condition. Most conditions are comparisons,
// and the guard makes those itself, without a call through an interface.
type guard struct {
	comparison           // unless there is another condition
	other      condition // or else nil
	negated    bool      // the guard holds if that other condition does not
}

func (r *resolver) guard(e ast.Expr) guard { return newGuard(r.condition(e)) }

func newGuard(c condition) guard {
	switch c := c.(type) {
	case *comparison:
		return guard{comparison: *c}
	case *not:
		return guard{other: c.operand, negated: true}
	}
	return guard{other: c}
}

func (g *guard) passes() bool {
	if g.other != nil {
		return g.other.test() != g.negated
	}
	x, y := g.left.get(), g.right.get()
	if value.BothInts(x, y) {
		return holdsFor(g.answers, x.Int(), y.Int())
	}
	return g.holds(x, y)
}

// A junction is a and b and c, or the same with "or".
type junction struct {
	guards   []guard
	decisive bool // the answer at which it stops
}

func newJunction(left, right condition, decisive bool) *junction {
	n, isJunction := left.(*junction)
	if !isJunction || n.decisive != decisive {
		n = &junction{[]guard{newGuard(left)}, decisive}
	}
	n.guards = append(n.guards, newGuard(right))
	return n
}

func (n *junction) test() bool {
	for i := range n.guards {
		if n.guards[i].passes() == n.decisive {
			return n.decisive
		}
	}
	return !n.decisive
}

// answers has a bit for each of the three ways in which two numbers can stand.
type answers uint32

const (
	ifLess answers = 1 << iota
	ifEqual
	ifGreater
)

// holdsFor compiles to no branch. One on the order would often be mispredicted where the answer, as to "==", is not.
func holdsFor[T int64 | float64](accepted answers, a, b T) bool {
	way := ifEqual
	if a < b {
		way = ifLess
	}
	if a > b {
		way = ifGreater
	}
	return accepted&way != 0
}

// A relation is a comparison operator.
type relation struct {
	answers answers
	op      operator
}

func newRelation(op operator) relation {
	return relation{[...]answers{
		lexer.Less: ifLess, lexer.LessEqual: ifLess | ifEqual, lexer.Equal: ifEqual,
		lexer.NotEqual: ifLess | ifGreater, lexer.GreaterEqual: ifGreater | ifEqual, lexer.Greater: ifGreater,
	}[op.kind], op}
}

// holds applies the relation to any two values.
func (r *relation) holds(x, y Value) bool {
	switch {
	case value.BothFloats(x, y):
		return holdsFor(r.answers, x.Float(), y.Float())
	case x.IsFloat() && y.IsInt() && fitsFloat(y.Int()):
		return holdsFor(r.answers, x.Float(), float64(y.Int()))
	case value.BothInts(x, y):
		return holdsFor(r.answers, x.Int(), y.Int())
	}
	// Rounding a number to a float can make it equal to another float, but cannot carry it past one.
	if a, b, ok := asFloats(x, y); ok && a != b {
		return holdsFor(r.answers, a, b)
	}
	return r.op.site().Compare(r.op.kind, x, y)
}

func fitsFloat(n int64) bool { return -1<<53 <= n && n <= 1<<53 }

type comparison struct {
	left, right operand
	relation
}

func (n *comparison) test() bool {
	x, y := n.left.get(), n.right.get()
	if value.BothInts(x, y) {
		return holdsFor(n.answers, x.Int(), y.Int())
	}
	return n.holds(x, y)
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
