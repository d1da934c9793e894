package walk

import (
	"calc/ast"
	"calc/internal/machine"
	"calc/internal/scope"
	"calc/internal/value"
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

func (o *operand) get() (v Value) {
	if v = *o.cell; v.IsNothing() {
		v = o.node.eval()
	}
	return v
}

func (o *operand) hasCell() bool { return o.cell != &emptyCell }

func (o *operand) isConstant() bool {
	_, ok := o.node.(*constant)
	return ok
}

// emptyCell is never written to.
var emptyCell = value.Nothing()

func computed(node expr) operand { return operand{&emptyCell, node} }

func constantOperand(v Value) operand {
	node := &constant{v}
	return operand{&node.value, node}
}

type constant struct{ value Value }

func (n *constant) eval() Value { return n.value }

// A largeLiteral, such as 1e9999999, is slow to build or beyond the limit, so that waits until it is needed.
type largeLiteral struct {
	value.Site
	value Value
	text  string
}

func (n *largeLiteral) eval() Value {
	if n.value.IsNothing() {
		n.value = n.Accept(n.M.Numbers.Parse(n.text))
	}
	return n.value
}

type variable struct {
	globals *scope.Globals
	cell    *Value
	name    *ast.Name
}

func (n *variable) eval() Value {
	if n.cell.IsNothing() {
		n.globals.FailUnassigned(n.name)
	}
	return *n.cell
}

// conditional is condition ? then : otherwise.
type conditional struct {
	condition       guard
	then, otherwise operand
}

// eval goes along a ? x : b ? y : z with a loop, since deep recursion pays for every level of the Go stack.
func (n *conditional) eval() Value {
	for {
		if n.condition.passes() {
			return n.then.get()
		}
		next, goesOn := n.otherwise.node.(*conditional)
		if !goesOn {
			return n.otherwise.get()
		}
		n = next
	}
}

type listLiteral struct {
	value.Site
	items []operand
}

func (n *listLiteral) eval() Value {
	items := n.NewItems(len(n.items))
	for i := range items {
		items[i] = n.items[i].get()
	}
	return value.NewList(items)
}

// A chain is a long run of binary operators, in pieces. Each piece after the first has soFar as its leftmost
// operand, and reads it before anything else happens, so that recursion cannot disturb it.
type chain struct {
	m      *machine.Machine
	pieces []expr
	soFar  partialResult
}

// A partialResult is not a constant, because the resolver must not fold it.
type partialResult struct{ constant }

func (n *chain) eval() Value {
	for _, piece := range n.pieces {
		n.m.Poll()
		n.soFar.value = piece.eval()
	}
	return n.soFar.value
}
