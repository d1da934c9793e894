package walk

import (
	"math"

	"calc/ast"
	"calc/internal/scope"
	"calc/internal/value"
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

// A block is held by its own type, so that the compiler inlines its loop in the statement that has it.
type block []stmt

func (b block) exec() flow {
	for _, s := range b {
		if next := s.exec(); next != onward {
			return next
		}
	}
	return onward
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
	condition       guard
	then, otherwise block
}

func (n *ifStmt) exec() flow {
	branch := n.otherwise
	if n.condition.passes() {
		branch = n.then
	}
	return branch.exec()
}

type whileLoop struct {
	value.Site // at the condition
	condition  guard
	body       block
}

func (n *whileLoop) exec() flow {
	closeCalls := 0
	for {
		n.M.Numbers.CloseCall = false
		if !n.condition.passes() {
			return onward
		}
		if n.M.Poll(); n.M.Numbers.CloseCall {
			n.M.NoteCloseCall(&closeCalls, n.At)
		}
		if next := n.body.exec(); next >= breaking {
			return afterLoop(next)
		}
	}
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
	body       block
}

func (n *forLoop) exec() flow { return n.visit(n.items.get()) }

// visit asks for the length in every round, since the body may change a list.
func (n *forLoop) visit(items Value) flow {
	n.CheckIterable(items)
	if first, step, count, ok := asCount(items); ok {
		return n.count(first, step, count)
	}
	for i := 0; i < value.Clamped(value.Length(items)); i++ {
		n.M.Poll()
		*n.cell = n.Item(items, i)
		if next := n.body.exec(); next >= breaking {
			return afterLoop(next)
		}
	}
	return onward
}

// asCount recognizes a range of machine integers.
func asCount(items Value) (first, step, count int64, ok bool) {
	if !items.Is(value.RangeKind) {
		return 0, 0, 0, false
	}
	r := items.Range()
	return r.First.Int(), r.Step.Int(), r.Length.Int(), value.BothInts(r.First, r.Last) && value.BothInts(r.Step, r.Length)
}

func (n *forLoop) count(first, step, count int64) flow {
	for i := first; count > 0; i, count = i+step, count-1 {
		n.M.Poll()
		*n.cell = value.Int(i)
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
	if span, fits := value.SubtractInts(last.Int(), first.Int()); fits && value.BothInts(first, last) && span < math.MaxInt64 {
		return n.count(first.Int(), 1, span+1)
	}
	return n.visit(n.ends.op.apply(first, last))
}

type returnStmt struct {
	result *Value
	value  operand
}

func (n *returnStmt) exec() flow {
	*n.result = n.value.get()
	return returning
}

// jump is "break", "continue", or the end of an "if" that has declined.
type jump flow

func (j jump) exec() flow { return flow(j) }
