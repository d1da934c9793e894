package eval

import (
	"fmt"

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
	calculator
	value operand
	ans   *Value
}

func (n *show) exec() flow {
	value := n.value.get()
	if value.isNothing() {
		return onward
	}
	*n.ans = value
	if in := n.in; in.options.OnResult != nil {
		in.check(in.options.OnResult("", value), n.at)
	} else {
		in.writeLine(in.appendText(in.line, value, n.at))
	}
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
	var value Value
	if n.op.kind == lexer.Assign {
		value = n.value.get()
	} else {
		old := *n.item.locate(sequence, position)
		value = n.op.apply(old, n.value.get())
	}
	// The item is found last, because computing the value may have moved or shortened the list.
	item := quickItem(sequence, position)
	if item == nil {
		item = n.item.locate(sequence, position)
	}
	*item = value
	if n.stored != nil {
		*n.stored = value
	}
	return onward
}

// echo runs an assignment and tells [Options.OnResult] what it stored.
type echo struct {
	calculator
	assignment stmt
	target     string
	stored     *Value
}

func (n *echo) exec() flow {
	n.assignment.exec()
	n.in.check(n.in.options.OnResult(n.target, *n.stored), n.at)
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

// awaitElse ends an "if" at top level that took no branch: in a pipe, its "else" may yet arrive.
type awaitElse struct{ in *Interpreter }

func (n awaitElse) exec() flow {
	n.in.elseDue = true
	return onward
}

type whileLoop struct {
	in        *Interpreter
	condition condition
	body      stmt
}

func (n *whileLoop) exec() flow {
	for n.condition.test() {
		n.in.poll()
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
	calculator // at the items
	cell       *Value
	items      operand
	body       stmt
}

func (n *forLoop) exec() flow { return n.visit(n.items.get()) }

// visit asks for the length in every round, since the body may change a list.
func (n *forLoop) visit(items Value) flow {
	if !items.isSequence() {
		n.failNotIterable(items)
	}
	for i := 0; i < clamped(length(items)); i++ {
		n.in.poll()
		*n.cell = n.item(items, i)
		if next := n.body.exec(); next >= breaking {
			return afterLoop(next)
		}
	}
	return onward
}

func (n *forLoop) failNotIterable(value Value) {
	var help []string
	if value.isNumber() {
		help = []string{"to count, write a range: " + n.in.currentSource().Rewrite(lexer.Span{Start: n.at.Start, End: n.at.Start}, "1..")}
	}
	n.fail(fmt.Sprintf(`"for" needs a list or a range, not %s`, value.describe()), help...)
}

// countingLoop is for x in first..last. It makes no range, so that an inner loop allocates nothing.
type countingLoop struct {
	forLoop
	ends binary
}

func (n *countingLoop) exec() flow {
	first, last := n.ends.left.get(), n.ends.right.get()
	if !bothInts(first, last) {
		return n.visit(n.ends.op.apply(first, last))
	}
	for i := first.word; i <= last.word; i++ {
		n.in.poll()
		*n.cell = intValue(i)
		if next := n.body.exec(); next >= breaking {
			return afterLoop(next)
		}
		if i == last.word {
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
