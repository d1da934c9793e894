package walk

import (
	"calc/ast"
	"calc/internal/machine"
	"calc/internal/scope"
	"calc/internal/value"
	"calc/lexer"
)

// A stmt is a node that is run for its effect.
type stmt interface {
	exec() flow
}

// A flow says where a program goes after a statement.
type flow uint8

const (
	onward flow = iota
	continuing
	breaking
	returning // the value is in procedure.result
	declined  // an "if" at top level took no branch: in a pipe, its "else" may yet arrive
)

// A sequence is the two halves of a block.
type sequence struct{ first, second stmt }

func (n *sequence) exec() flow {
	if next := n.first.exec(); next != onward {
		return next
	}
	return n.second.exec()
}

// show is an expression statement outside any function.
type show struct {
	value.Site
	globals *scope.Globals
	value   operand
}

func (n *show) exec() flow {
	n.globals.Show(n.Site, n.value.get())
	return onward
}

// discard is an expression statement inside a function.
type discard struct{ value operand }

func (n *discard) exec() flow {
	n.value.get()
	return onward
}

type assign struct {
	cell  *Value
	value operand
}

func (n *assign) exec() flow {
	*n.cell = n.value.get()
	return onward
}

// assignItem is xs[i] = value, or the same with an operator such as "+=".
type assignItem struct {
	item   index
	op     operator
	value  operand
	stored *Value // if not nil, receives a copy for an echo
}

func (n *assignItem) exec() flow {
	sequence, position := n.item.list.get(), n.item.position.get()
	var stored Value
	if n.op.kind == lexer.Assign {
		stored = n.value.get()
	} else {
		old := *n.item.Locate(sequence, position)
		stored = n.op.apply(old, n.value.get())
	}
	// The item is found last, because computing the value may have moved or shortened the list.
	item := value.QuickItem(sequence, position)
	if item == nil {
		item = n.item.Locate(sequence, position)
	}
	*item = stored
	if n.stored != nil {
		*n.stored = stored
	}
	return onward
}

// echo runs an assignment and tells the host what it stored.
type echo struct {
	globals    *scope.Globals
	syntax     *ast.Assign
	assignment stmt
	stored     *Value
}

func (n *echo) exec() flow {
	n.assignment.exec()
	n.globals.Echo(n.syntax, *n.stored)
	return onward
}

type ifStmt struct {
	condition       condition
	then, otherwise stmt // otherwise may be nil
}

func (n *ifStmt) exec() flow {
	if n.condition.test() {
		return n.then.exec()
	}
	if n.otherwise != nil {
		return n.otherwise.exec()
	}
	return onward
}

type whileLoop struct {
	m         *machine.Machine
	condition condition
	body      stmt
}

func (n *whileLoop) exec() flow {
	for n.condition.test() {
		n.m.Poll()
		if next := n.body.exec(); next >= breaking {
			return afterLoop(next)
		}
	}
	return onward
}

// afterLoop returns the flow that follows a loop which was left early.
func afterLoop(exit flow) flow {
	if exit == breaking {
		return onward
	}
	return exit
}

type forLoop struct {
	value.Site // at the items
	cell       *Value
	items      operand
	body       stmt
}

func (n *forLoop) exec() flow { return n.visit(n.items.get()) }

// visit asks for the length in every round, since the body may change a list.
func (n *forLoop) visit(items Value) flow {
	n.CheckIterable(items)
	for i := 0; i < value.Clamped(value.Length(items)); i++ {
		n.M.Poll()
		*n.cell = n.Item(items, i)
		if next := n.body.exec(); next >= breaking {
			return afterLoop(next)
		}
	}
	return onward
}

// countingLoop is for x in first..last. It makes no range, so that an inner loop allocates nothing.
type countingLoop struct {
	forLoop
	ends binary
}

func (n *countingLoop) exec() flow {
	first, last := n.ends.left.get(), n.ends.right.get()
	if !value.BothInts(first, last) {
		return n.visit(n.ends.op.apply(first, last))
	}
	for i := first.Int(); i <= last.Int(); i++ {
		n.M.Poll()
		*n.cell = value.Int(i)
		if next := n.body.exec(); next >= breaking {
			return afterLoop(next)
		}
		if i == last.Int() {
			break // i++ might overflow
		}
	}
	return onward
}

type returnStmt struct {
	result *Value
	value  operand
}

func (n *returnStmt) exec() flow {
	*n.result = n.value.get()
	return returning
}

// jump is "break", "continue", or a block with nothing in it.
type jump flow

func (j jump) exec() flow { return flow(j) }
