package eval

import (
	"fmt"

	"calc/lexer"
)

// A stmt is a node that is run for its effect.
type stmt interface {
	exec(in *Interpreter) flow
}

// A flow says where a program goes after a statement.
type flow uint8

const (
	onward flow = iota
	continuing
	breaking
	returning // the value is in Interpreter.result
)

type block []stmt

func (b block) exec(in *Interpreter) flow {
	for _, s := range b {
		if next := s.exec(in); next != onward {
			return next
		}
	}
	return onward
}

// show is an expression statement outside any function.
type show struct {
	value operand
	ans   *Value
	at    lexer.Span
}

func (n *show) exec(in *Interpreter) flow {
	value := n.value.get(in)
	if value.isNothing() {
		return onward
	}
	*n.ans = value
	if in.options.OnResult != nil {
		in.check(in.options.OnResult("", value), n.at)
	} else {
		in.writeLine(in.appendText(in.line, value, n.at))
	}
	return onward
}

// discard is an expression statement inside a function.
type discard struct{ value operand }

func (n *discard) exec(in *Interpreter) flow {
	n.value.get(in)
	return onward
}

type assign struct {
	cell  *Value
	value operand
}

func (n *assign) exec(in *Interpreter) flow {
	*n.cell = n.value.get(in)
	return onward
}

// addAssign is x += y, which counts most loops and so has a node of its own.
type addAssign struct {
	cell *Value
	sum  binary
}

func (n *addAssign) exec(in *Interpreter) flow {
	x, y := n.sum.left.get(in), n.sum.right.get(in)
	if sum, fits := addInts(x.word, y.word); fits && bothInts(x, y) {
		n.cell.word = sum // y cannot have changed x: a function assigns only its own locals
	} else if x.isFloat() && y.isFloat() && isFinite(x.float()+y.float()) {
		*n.cell = floatValue(x.float() + y.float())
	} else {
		*n.cell = in.operate(n.sum.op, x, y)
	}
	return onward
}

// assignItem is xs[i] = value, or the same with an operator such as "+=".
type assignItem struct {
	item   index
	op     operator
	value  operand
	stored *Value // if not nil, receives a copy for an echo
}

func (n *assignItem) exec(in *Interpreter) flow {
	sequence, position := n.item.list.get(in), n.item.position.get(in)
	var value Value
	if n.op.kind == lexer.Assign {
		value = n.value.get(in)
	} else {
		old := *n.item.locate(in, sequence, position)
		value = in.operate(n.op, old, n.value.get(in))
	}
	// The item is found last, because computing the value may have moved or shortened the list.
	item := quickItem(sequence, position)
	if item == nil {
		item = n.item.locate(in, sequence, position)
	}
	*item = value
	if n.stored != nil {
		*n.stored = value
	}
	return onward
}

// echo runs an assignment and tells [Options.OnResult] what it stored.
type echo struct {
	assignment stmt
	target     string
	stored     *Value
	at         lexer.Span
}

func (n *echo) exec(in *Interpreter) flow {
	n.assignment.exec(in)
	in.check(in.options.OnResult(n.target, *n.stored), n.at)
	return onward
}

type ifStmt struct {
	condition       condition
	then, otherwise block
}

func (n *ifStmt) exec(in *Interpreter) flow {
	if n.condition.test(in) {
		return n.then.exec(in)
	}
	return n.otherwise.exec(in)
}

// awaitElse ends an "if" at top level that took no branch: in a pipe, its "else" may yet arrive.
type awaitElse struct{}

func (awaitElse) exec(in *Interpreter) flow {
	in.elseDue = true
	return onward
}

type whileLoop struct {
	condition condition
	body      block
}

func (n *whileLoop) exec(in *Interpreter) flow {
	for n.condition.test(in) {
		in.poll()
		if next := n.body.exec(in); next >= breaking {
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
	cell    *Value
	items   operand
	body    block
	itemsAt lexer.Span
}

func (n *forLoop) exec(in *Interpreter) flow { return n.visit(in, n.items.get(in)) }

// visit asks for the length in every round, since the body may change a list.
func (n *forLoop) visit(in *Interpreter, items Value) flow {
	if !items.isSequence() {
		in.failNotIterable(items, n.itemsAt)
	}
	c := calculator{in, n.itemsAt}
	for i := 0; i < clamped(length(items)); i++ {
		in.poll()
		*n.cell = c.item(items, i)
		if next := n.body.exec(in); next >= breaking {
			return afterLoop(next)
		}
	}
	return onward
}

func (in *Interpreter) failNotIterable(value Value, at lexer.Span) {
	var help []string
	if value.isNumber() {
		help = []string{"to count, write a range: " + in.currentSource().Rewrite(lexer.Span{Start: at.Start, End: at.Start}, "1..")}
	}
	in.fail(at, fmt.Sprintf(`"for" needs a list or a range, not %s`, value.describe()), help...)
}

// countingLoop is for x in first..last. It makes no range, so that an inner loop allocates nothing.
type countingLoop struct {
	forLoop
	ends binary
}

func (n *countingLoop) exec(in *Interpreter) flow {
	first, last := n.ends.left.get(in), n.ends.right.get(in)
	if !bothInts(first, last) {
		return n.visit(in, in.operate(n.ends.op, first, last))
	}
	for i := first.word; i <= last.word; i++ {
		in.poll()
		*n.cell = intValue(i)
		if next := n.body.exec(in); next >= breaking {
			return afterLoop(next)
		}
		if i == last.word {
			break // i++ might overflow
		}
	}
	return onward
}

type returnStmt struct{ value operand }

func (n *returnStmt) exec(in *Interpreter) flow {
	in.result = n.value.get(in)
	return returning
}

// jump is "break" or "continue".
type jump flow

func (j jump) exec(*Interpreter) flow { return flow(j) }
