package walk

import (
	"calc/internal/machine"
	"calc/internal/value"
)

// A function is one that a program has defined.
//
// Its local variables have fixed cells, as globals do. A call saves what they hold on the stack and puts it back
// afterwards, which is all that recursion needs, since no variable outlives its call. Lisp calls this shallow binding.
type function struct {
	*value.Function
	w      *Walker
	params int     // with the values that an inline function has captured
	locals []Value // the parameters come first
	body   expr
	again  *link // left here by a tailCall
}

func (w *Walker) newFunction(defined *value.Function) *function {
	count := len(defined.Definition.Locals)
	f := &function{Function: defined, w: w, params: defined.Least, locals: make([]Value, count, max(count, fewArguments))}
	defined.Run, defined.Definition.Resolved, defined.Definition.Abandon = f.run, f, f.abandon
	return f
}

// run is the way in for built-ins and hosts.
func (f *function) run(c value.Call) Value {
	base := f.w.reserve(len(f.locals), &c.Site)
	for i, arg := range c.Args {
		f.w.stack[base+i] = arg
	}
	f.w.passCaptured(c.Callee, base)
	return f.Invoke(&c.Frame, base)
}

// passCaptured puts what an inline function has captured after its one argument.
func (w *Walker) passCaptured(callee *value.Function, base int) {
	for i, v := range callee.Captured {
		w.stack[base+1+i] = v
	}
}

// Invoke makes a call whose arguments are on the stack at base, and takes them off.
func (f *function) Invoke(call *machine.Call, base int) Value {
	m := f.w.m
	if !m.EnterQuickly(call, base) {
		m.Enter(call, base)
	}
	exchange(f.locals, f.w.stack[base:], f.params)
	result := f.body.eval()
	if f.again != nil {
		result = f.repeat()
	}
	restore(f.locals, f.w.stack[base:])
	f.w.top = base
	m.Leave(call)
	return result
}

// exchange saves variables in the slots that hold their arguments. Those after the arguments start with nothing.
func exchange(locals, slots []Value, arguments int) {
	slots = slots[:len(locals)]
	for i := range locals {
		passed := value.Nothing()
		if i < arguments {
			passed = slots[i]
		}
		slots[i], locals[i] = locals[i], passed
	}
}

// restore is copy, which is slow for so few values when they hold pointers.
func restore(locals, slots []Value) {
	for i, v := range slots[:len(locals)] {
		locals[i] = v
	}
}

// nothingSaved is the base of a tail call.
const nothingSaved = -1

func (f *function) abandon(base int) {
	if base != nothingSaved {
		restore(f.locals, f.w.stack[base:])
		f.w.top = base
	}
}

// procedure is the body of fn f(x) { … }. That of f(x) = … is just its expression.
type procedure struct {
	statements block
	result     Value // left here by "return"
}

func (n *procedure) eval() Value {
	if n.statements.exec() != returning {
		return value.Nothing()
	}
	result := n.result
	n.result = Value{} // it may be large
	return result
}

// A tailCall is a function's call of itself, as the last thing that it does. The caller's variables
// are dead by then, so the call takes them over, and repeat runs the body again.
type tailCall struct {
	*call
	caller *function
}

// withTailCalls returns result, which f returns, with its tail calls marked.
func (f *function) withTailCalls(result operand) operand {
	switch node := result.node.(type) {
	case *conditional:
		node.then, node.otherwise = f.withTailCalls(node.then), f.withTailCalls(node.otherwise)
	case *directCall:
		return computed(f.tailCallOr(node, &node.call))
	case *call:
		return computed(f.tailCallOr(node, node))
	}
	return result
}

func (f *function) tailCallOr(node expr, c *call) expr {
	if c.callee.name.Text == f.Name && len(c.args) == f.params {
		return &tailCall{c, f}
	}
	return node
}

func (n *tailCall) eval() Value {
	f, w := n.caller, n.w
	if !n.callee.cell.Holds(f.Function) {
		return n.call.eval()
	}
	if n.link.Callee != f.Function {
		n.relink()
	}
	l, locals := n.link, f.locals
	switch len(n.args) {
	case 1:
		locals[0] = n.args[0].get()
	case 2:
		locals[0], locals[1] = n.args[0].get(), n.args[1].get()
	case 3:
		locals[0], locals[1], locals[2] = n.args[0].get(), n.args[1].get(), n.args[2].get()
	default:
		base := n.pushArguments(len(n.args))
		copy(locals, w.stack[base:w.top])
		w.top = base
	}
	for i := len(n.args); i < len(locals); i++ {
		locals[i] = value.Nothing()
	}
	f.again = l
	return value.Nothing()
}

// repeat makes the tail calls of f. The machine counts each as a call, so that limits and messages are as ever.
func (f *function) repeat() (result Value) {
	m := f.w.m
	outer := m.Level()
	var last *link
	for f.again != nil {
		last, f.again = f.again, nil
		if !m.EnterQuickly(&last.Frame, nothingSaved) {
			m.Enter(&last.Frame, nothingSaved)
		}
		result = f.body.eval()
	}
	if result.IsNothing() && f.Definition.HasStatements { // "return" needs a value
		m.Leave(&last.Frame)
		last.FailNoValue()
	}
	m.LeaveTo(outer)
	return result
}
