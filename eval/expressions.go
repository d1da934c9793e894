package eval

import (
	"calc/ast"
	"calc/lexer"
)

// An expr is a node that computes a value.
type expr interface {
	eval(in *Interpreter) Value
}

// An operand is how a node refers to the expressions below it. Most of those are variables and
// constants, and their values are read straight from their cells, without a call.
type operand struct {
	cell *Value // if this holds nothing, ask the node
	node expr
}

func (o *operand) get(in *Interpreter) (value Value) {
	if value = *o.cell; value.box == &nothingBox {
		value = o.node.eval(in)
	}
	return value
}

// emptyCell is never written to.
var emptyCell = Value{int64(nothingKind), &nothingBox}

func computed(node expr) operand { return operand{&emptyCell, node} }

func constantOperand(value Value) operand {
	node := &constant{value}
	return operand{&node.value, node}
}

type constant struct{ value Value }

func (n *constant) eval(*Interpreter) Value { return n.value }

// A largeLiteral, such as 1e9999999, is slow to build or beyond the limit, so that waits until it is needed.
type largeLiteral struct {
	value   Value
	literal *ast.Number
}

func (n *largeLiteral) eval(in *Interpreter) Value {
	if n.value.isNothing() {
		x, err := in.numbers.Parse(n.literal.Text)
		n.value = in.accept(x, err, n.literal.Span)
	}
	return n.value
}

type variable struct {
	cell *Value
	name *ast.Name
}

func (n *variable) eval(in *Interpreter) Value {
	if n.cell.isNothing() {
		in.failUnassigned(n.name)
	}
	return *n.cell
}

// conditional is condition ? then : otherwise.
type conditional struct {
	condition       condition
	then, otherwise operand
}

func (n *conditional) eval(in *Interpreter) Value {
	if n.condition.test(in) {
		return n.then.get(in)
	}
	return n.otherwise.get(in)
}

type listLiteral struct {
	items []operand
	at    lexer.Span
}

func (n *listLiteral) eval(in *Interpreter) Value {
	items := in.newItems(len(n.items), n.at)
	for i := range items {
		items[i] = n.items[i].get(in)
	}
	return listValue(items)
}

// index is list[position].
type index struct {
	list, position     operand
	listAt, positionAt lexer.Span
}

func (n *index) eval(in *Interpreter) Value {
	sequence, position := n.list.get(in), n.position.get(in)
	if item := quickItem(sequence, position); item != nil {
		return *item
	}
	if sequence.is(rangeKind) {
		return n.rangeItem(in, sequence.progression(), position)
	}
	return *n.locate(in, sequence, position)
}

// A chain is a long run of binary operators, in pieces. Each piece after the first has soFar as its leftmost
// operand, and reads it before anything else happens, so that recursion cannot disturb it.
type chain struct {
	pieces []expr
	soFar  partialResult
}

// A partialResult is not a constant, because the resolver must not fold it.
type partialResult struct{ constant }

func (n *chain) eval(in *Interpreter) Value {
	for _, piece := range n.pieces {
		in.poll()
		n.soFar.value = piece.eval(in)
	}
	return n.soFar.value
}

// step reports a value to [Options.OnStep].
type step struct {
	operand operand
	syntax  ast.Expr
}

func (n *step) eval(in *Interpreter) Value {
	value := n.operand.get(in)
	var text []byte
	// Watching must not change what a program does, so a value that cannot be printed is no error here.
	p := printer{in: in, at: n.syntax.Bounds(), quiet: true}
	if !value.isNothing() && in.try(func() { text = p.print(value) }) != nil {
		text = []byte("?")
	}
	in.options.OnStep(n.syntax, string(text))
	return value
}
