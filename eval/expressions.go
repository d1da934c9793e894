package eval

import (
	"calc/ast"
	"calc/lexer"
)

// An expr is a node that computes a value.
type expr interface {
	eval() Value
}

// An operand is how a node refers to the expressions below it. Most of those are variables and
// constants, and their values are read straight from their cells, without a call.
type operand struct {
	cell *Value // if this holds nothing, ask the node
	node expr
}

func (o *operand) get() (value Value) {
	if value = *o.cell; value.box == &nothingBox {
		value = o.node.eval()
	}
	return value
}

func (o *operand) isConstant() bool {
	_, ok := o.node.(*constant)
	return ok
}

// emptyCell is never written to.
var emptyCell = Value{int64(nothingKind), &nothingBox}

func computed(node expr) operand { return operand{&emptyCell, node} }

func constantOperand(value Value) operand {
	node := &constant{value}
	return operand{&node.value, node}
}

type constant struct{ value Value }

func (n *constant) eval() Value { return n.value }

// A largeLiteral, such as 1e9999999, is slow to build or beyond the limit, so that waits until it is needed.
type largeLiteral struct {
	in      *Interpreter
	value   Value
	literal *ast.Number
}

func (n *largeLiteral) eval() Value {
	if n.value.isNothing() {
		x, err := n.in.numbers.Parse(n.literal.Text)
		n.value = n.in.accept(x, err, n.literal.Span)
	}
	return n.value
}

type variable struct {
	in   *Interpreter
	cell *Value
	name *ast.Name
}

func (n *variable) eval() Value {
	if n.cell.isNothing() {
		n.in.failUnassigned(n.name)
	}
	return *n.cell
}

// conditional is condition ? then : otherwise.
type conditional struct {
	condition       condition
	then, otherwise operand
}

func (n *conditional) eval() Value {
	if n.condition.test() {
		return n.then.get()
	}
	return n.otherwise.get()
}

type listLiteral struct {
	calculator
	items []operand
}

func (n *listLiteral) eval() Value {
	items := n.in.newItems(len(n.items), n.at)
	for i := range items {
		items[i] = n.items[i].get()
	}
	return listValue(items)
}

// index is list[position].
type index struct {
	in                 *Interpreter
	list, position     operand
	listAt, positionAt lexer.Span
}

func (n *index) eval() Value {
	sequence, position := n.list.get(), n.position.get()
	if item := quickItem(sequence, position); item != nil {
		return *item
	}
	if sequence.is(rangeKind) {
		return n.rangeItem(sequence.progression(), position)
	}
	return *n.locate(sequence, position)
}

// A chain is a long run of binary operators, in pieces. Each piece after the first has soFar as its leftmost
// operand, and reads it before anything else happens, so that recursion cannot disturb it.
type chain struct {
	in     *Interpreter
	pieces []expr
	soFar  partialResult
}

// A partialResult is not a constant, because the resolver must not fold it.
type partialResult struct{ constant }

func (n *chain) eval() Value {
	for _, piece := range n.pieces {
		n.in.poll()
		n.soFar.value = piece.eval()
	}
	return n.soFar.value
}

// step reports a value to [Options.OnStep].
type step struct {
	in      *Interpreter
	operand operand
	syntax  ast.Expr
}

func (n *step) eval() Value {
	value := n.operand.get()
	n.in.options.OnStep(n.syntax, n.in.sketch(value))
	return value
}
