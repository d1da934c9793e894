package walk

import (
	"calc/ast"
	"calc/internal/syntax"
	"calc/internal/value"
)

// A link adds to a value.Link what the call of a defined function needs.
type link struct {
	value.Link
	defined *function // nil for a built-in
	slots   int       // how much of the stack a call takes

	// For a directCall:
	direct *value.Function      // the callee, if it is defined and has captured nothing
	cells  *[fewArguments]Value // its first variables
	rest   []Value              // and the others
	body   expr
}

var (
	nobody   = new(value.Function)                                     // no variable holds it
	unlinked = &link{Link: value.Link{Callee: nobody}, direct: nobody} // stands in until the first call
)

// call serves every call. The other nodes in this file fall back on it.
type call struct {
	value.Site
	w          *Walker
	callee     variable
	args       []operand
	nesting    int
	needsValue bool
	link       *link
}

// fewArguments fit in registers, and so need not go through the stack.
const fewArguments = 3

func (r *resolver) call(e *ast.Call, needsValue bool) expr {
	node := call{r.at(e), r.Walker, r.variable(e.Function), r.exprs(e.Args, e), r.nesting, needsValue, unlinked}
	if syntax.Stream(e) != nil {
		return &streamingCall{node, node.args[0].node.(*comprehension)}
	}
	if len(e.Args) == 0 {
		return &node
	}
	direct := directCall{call: node}
	copy(direct.few[:], node.args)
	if held := *node.callee.cell; len(e.Args) <= fewArguments && held.Is(value.FunctionKind) && held.Function().Quick != nil {
		if quick := held.Function().Quick(len(e.Args), needsValue); quick != nil {
			return &quickCall{direct, held.Function(), quick}
		}
	}
	return &direct
}

func (n *call) eval() (result Value) {
	if !n.callee.cell.Holds(n.link.Callee) {
		n.relink()
	}
	l, w := n.link, n.w
	callee := l.Callee
	base := n.pushArguments(l.slots)
	if l.defined != nil {
		w.passCaptured(callee, base)
		result = l.defined.Invoke(&l.Frame, base)
	} else {
		result = l.Call(w.stack[base : base+l.slots])
		w.top = base
	}
	if result.IsNothing() && n.needsValue {
		l.FailNoValue()
	}
	return result
}

func (n *call) pushArguments(slots int) (base int) {
	w := n.w
	base = w.reserve(slots, &n.Site)
	for i := range n.args {
		arg := n.args[i].get() // this may move the stack
		w.stack[base+i] = arg
	}
	return base
}

func (n *call) relink() {
	callee := n.w.globals.Callee(n.callee.name, n.callee.eval(), len(n.args))
	if callee.IsInline() && callee.Definition == n.link.Callee.Definition {
		n.link.Callee = callee // the two differ only in what they have captured
		if n.link.direct != nobody {
			n.link.direct = callee
		}
		return
	}
	n.link = n.linkTo(callee)
}

func (n *call) linkTo(callee *value.Function) *link {
	l := &link{Link: n.NewLink(callee, len(n.args), n.nesting), slots: len(n.args), direct: nobody}
	if callee.Definition != nil {
		l.defined = callee.Definition.Resolved.(*function)
		if l.slots = len(l.defined.locals); len(callee.Captured) == 0 {
			l.direct, l.cells = callee, (*[fewArguments]Value)(l.defined.locals[:fewArguments])
			l.rest, l.body = l.defined.locals[min(fewArguments, l.slots):], l.defined.body
		}
	}
	return l
}

// A directCall has arguments, and keeps the first few of them at hand.
type directCall struct {
	call
	few [fewArguments]operand
}

// eval does what Invoke does, but moves the arguments straight into their cells, and has no loop for a function with few variables.
func (n *directCall) eval() Value {
	l := n.link
	if !n.callee.cell.Holds(l.direct) {
		return n.call.eval()
	}
	x, y, z := n.few[0].get(), value.Nothing(), value.Nothing()
	if len(n.args) > 1 {
		if y = n.few[1].get(); len(n.args) > 2 {
			z = n.few[2].get()
		}
	}
	base := n.w.reserve(l.slots, &n.Site)
	for i := fewArguments; i < len(n.args); i++ {
		arg := n.args[i].get() // this may move the stack
		n.w.stack[base+i] = arg
	}
	if !n.M.EnterQuickly(&l.Frame, base) {
		n.M.Enter(&l.Frame, base)
	}
	saved, cells := n.w.fewAt(base), l.cells
	if saved[0], cells[0] = cells[0], x; l.slots > 1 {
		if saved[1], cells[1] = cells[1], y; l.slots > 2 {
			saved[2], cells[2] = cells[2], z
			exchange(l.rest, n.w.stack[base+fewArguments:], len(n.args)-fewArguments)
		}
	}
	result := l.body.eval()
	if result.IsNothing() && l.defined.again != nil {
		result = l.defined.repeat()
	}
	saved, cells = n.w.fewAt(base), l.cells
	if cells[0] = saved[0]; l.slots > 1 {
		if cells[1] = saved[1]; l.slots > 2 {
			cells[2] = saved[2]
			restore(l.rest, n.w.stack[base+fewArguments:])
		}
	}
	n.w.top = base
	n.M.Leave(&l.Frame)
	if result.IsNothing() && n.needsValue {
		l.FailNoValue()
	}
	return result
}

// A quickCall expects its name to go on meaning the built-in that it meant when it was resolved.
type quickCall struct {
	directCall
	builtin *value.Function
	quick   value.Quick
}

func (n *quickCall) eval() Value {
	if !n.callee.cell.Holds(n.builtin) {
		return n.directCall.eval()
	}
	var y, z Value
	x := n.few[0].get()
	if len(n.args) > 1 {
		if y = n.few[1].get(); len(n.args) > 2 {
			z = n.few[2].get()
		}
	}
	if result, ok := n.quick(x, y, z); ok {
		return result
	}
	return n.inFull([...]Value{x, y, z})
}

func (n *quickCall) inFull(args [fewArguments]Value) Value {
	if n.link.Callee != n.builtin {
		n.link = n.linkTo(n.builtin)
	}
	l, w := n.link, n.w
	base := w.reserve(l.slots, &n.Site)
	for i := range l.slots {
		w.stack[base+i] = args[i]
	}
	result := l.Call(w.stack[base:w.top])
	w.top = base
	return result
}
