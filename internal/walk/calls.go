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
}

func (w *Walker) newFunction(defined *value.Function) *function {
	f := &function{Function: defined, w: w, params: defined.Least, locals: make([]Value, len(defined.Definition.Locals))}
	defined.Run, defined.Definition.Resolved, defined.Definition.Abandon = f.run, f, f.restore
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
	locals, stack := f.locals, f.w.stack
	for i := range f.params {
		stack[base+i], locals[i] = locals[i], stack[base+i]
	}
	for i := f.params; i < len(locals); i++ {
		stack[base+i], locals[i] = locals[i], value.Nothing()
	}
	result := f.body.eval()
	f.restore(base)
	m.Leave(call)
	return result
}

func (f *function) restore(base int) {
	w := f.w
	for i := range f.locals {
		f.locals[i] = w.stack[base+i]
	}
	w.top = base
}

// procedure is the body of fn f(x) { … }. That of f(x) = … is just its expression.
type procedure struct {
	statements stmt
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

// A link adds to a value.Link what the call of a defined function needs.
type link struct {
	value.Link
	defined *function // nil for a built-in
	only    *Value    // the callee's only local, if that is its one parameter
	slots   int       // how much of the stack a call takes
}

type call struct {
	value.Site
	w          *Walker
	callee     variable
	args       []operand
	nesting    int
	needsValue bool
	link       *link
}

func (n *call) eval() (result Value) {
	if n.link == nil || !n.callee.cell.Holds(n.link.Callee) {
		n.relink()
	}
	l, w := n.link, n.w
	base := w.top
	if w.top += l.slots; w.top > len(w.stack) {
		w.growStack(&n.Site)
	}
	if cell := l.only; cell != nil {
		// This is what Invoke does, without its loops, for the commonest kind of function: f(x) = …
		arg := n.args[0].get()
		if !l.M.EnterQuickly(&l.Frame, base) {
			l.M.Enter(&l.Frame, base)
		}
		saved := *cell
		w.stack[base], *cell = saved, arg
		result = l.defined.body.eval()
		*cell, w.top = saved, base
		l.M.Leave(&l.Frame)
	} else {
		for i := range n.args {
			arg := n.args[i].get() // this may move the stack
			w.stack[base+i] = arg
		}
		if l.defined != nil {
			w.passCaptured(l.Callee, base)
			result = l.defined.Invoke(&l.Frame, base)
		} else {
			result = l.Call(w.stack[base : base+l.slots])
			w.top = base
		}
	}
	if result.IsNothing() && n.needsValue {
		l.FailNoValue()
	}
	return result
}

func (n *call) relink() {
	callee := n.w.globals.Callee(n.callee.name, n.callee.eval(), len(n.args))
	l := &link{Link: n.NewLink(callee, len(n.args), n.nesting), slots: len(n.args)}
	if callee.Definition != nil {
		f := callee.Definition.Resolved.(*function)
		l.defined, l.slots = f, len(f.locals)
		if f.params == 1 && len(f.locals) == 1 {
			l.only = &f.locals[0]
		}
	}
	n.link = l
}
