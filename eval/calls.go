package eval

import (
	"fmt"
	"strings"

	"calc/ast"
	"calc/lexer"
)

// A function is a built-in, or was defined by a program.
//
// Its local variables have fixed cells, as globals do. A call saves what they hold on the stack and puts it back
// afterwards, which is all that recursion needs in a language without closures. Lisp calls this shallow binding.
type function struct {
	name    string
	builtin *builtin // if set, the fields below are not

	params int
	locals []Value  // the parameters come first
	names  []string // of the locals
	body   expr

	source     *lexer.Source
	definition lexer.Span
}

func (f *function) signature() string {
	if f.builtin != nil {
		return f.builtin.signature()
	}
	return f.name + "(" + strings.Join(f.names[:f.params], ", ") + ")"
}

// procedure is the body of fn f(x) { … }. That of f(x) = … is just its expression.
type procedure struct {
	statements stmt
	result     Value // left here by "return"
}

func (n *procedure) eval() Value {
	if n.statements.exec() != returning {
		return nothing()
	}
	result := n.result
	n.result = Value{} // it may be large
	return result
}

type callStack struct {
	stack []Value // arguments, and the saved locals of the calls under way
	top   int     // how much of stack is in use
	calls []activeCall
	depth int // the sum of the weights of those calls

	checkedDepth int // up to here, the limits are known to hold
}

type activeCall struct {
	*link
	base int // where its part of the stack starts
}

// A link joins the place of a call to a function that takes that many arguments.
// It is kept for as long as the same function is called from there, so the checks are made once.
type link struct {
	calculator
	callee *function
	value  Value  // the callee, as a variable holds it
	only   *Value // the callee's only local, if that is its one parameter
	slots  int    // how much of the stack a call takes
	weight int    // how much of the Go stack: the number of nodes around the call
	inner  *link  // from a built-in to the function that it was last given
}

func (c calculator) newLink(callee *function, args, nesting int) *link {
	least, most := callee.params, callee.params
	if b := callee.builtin; b != nil {
		least, most = b.least, b.most
	}
	if args < least || args > most {
		c.failArity(callee, least, most, args)
	}
	l := &link{calculator: c, callee: callee, value: functionValue(callee)}
	l.slots, l.weight = max(args, len(callee.locals)), max(nesting, leastCallWeight)
	if callee.params == 1 && len(callee.locals) == 1 {
		l.only = &callee.locals[0]
	}
	return l
}

type call struct {
	calculator
	callee     variable
	args       []operand
	nesting    int
	needsValue bool
	link       *link
}

func (n *call) eval() (result Value) {
	if n.link == nil || n.callee.cell.box != n.link.value.box {
		n.relink()
	}
	l, in := n.link, n.in
	base := in.top
	if in.top += l.slots; in.top > len(in.stack) {
		l.growStack()
	}
	if cell := l.only; cell != nil {
		// This is what invoke does, without its loops, for the commonest kind of function: f(x) = …
		arg := n.args[0].get()
		if in.depth += l.weight; in.depth > in.checkedDepth || in.interrupted.Load() {
			l.checkEntry()
		}
		in.calls = append(in.calls, activeCall{l, base})
		saved := *cell
		in.stack[base], *cell = saved, arg
		result = l.callee.body.eval()
		*cell = saved
		in.leave(l, base)
	} else {
		for i := range n.args {
			arg := n.args[i].get() // this may move the stack
			in.stack[base+i] = arg
		}
		result = l.invoke(base)
	}
	if result.isNothing() && n.needsValue {
		l.failNoValue()
	}
	return result
}

func (n *call) relink() {
	callee := n.callee.eval()
	if !callee.is(functionKind) {
		n.failNotFunction(n.callee.name, callee)
	}
	n.link = n.newLink(callee.function(), len(n.args), n.nesting)
}

func (c calculator) growStack() {
	grown := grow(c.in, c.in.stack, c.in.top-len(c.in.stack), c.at)
	c.in.stack = grown[:cap(grown)]
}

// invoke makes the call, whose arguments are on the stack at base, and takes them off.
func (l *link) invoke(base int) Value {
	in, f := l.in, l.callee
	if f.builtin != nil {
		result := f.builtin.invoke(invocation{l, in.stack[base:in.top]})
		in.top = base
		return result
	}
	if in.depth += l.weight; in.depth > in.checkedDepth || in.interrupted.Load() {
		l.checkEntry()
	}
	in.calls = append(in.calls, activeCall{l, base})
	locals, stack := f.locals, in.stack
	for i := range f.params {
		stack[base+i], locals[i] = locals[i], stack[base+i]
	}
	for i := f.params; i < len(locals); i++ {
		stack[base+i], locals[i] = locals[i], nothing()
	}
	result := f.body.eval()
	in.restore(f.locals, base)
	in.leave(l, base)
	return result
}

func (in *Interpreter) restore(locals []Value, base int) {
	for i := range locals {
		locals[i] = in.stack[base+i]
	}
}

// leave ends the innermost call.
func (in *Interpreter) leave(l *link, base int) {
	in.top = base
	in.depth -= l.weight
	in.calls = in.calls[:len(in.calls)-1]
}

// clearStack lets go of what earlier statements left on the stack, which would count as memory in use.
func (in *Interpreter) clearStack() {
	const keptSlots = 64
	if len(in.stack) > keptSlots {
		in.stack = nil
	}
	clear(in.stack)
}

// A stackMark records the state of the calls, so that it can be restored after an error.
type stackMark struct{ top, calls, depth int }

func (in *Interpreter) mark() stackMark { return stackMark{in.top, len(in.calls), in.depth} }

func (in *Interpreter) unwind(to stackMark) {
	for len(in.calls) > to.calls {
		innermost := in.calls[len(in.calls)-1]
		in.restore(innermost.callee.locals, innermost.base)
		in.leave(innermost.link, innermost.base)
	}
	in.top, in.depth = to.top, to.depth
}

func (n *call) failNotFunction(name *ast.Name, callee Value) {
	var help []string
	switch source := n.in.currentSource(); {
	case findBuiltin(name.Text) != nil && n.in.global(name.Text).initial.is(functionKind):
		help = []string{fmt.Sprintf("the variable %q hides the built-in function; give it another name", name.Text)}
	case callee.isNumber() && len(n.args) == 1:
		help = []string{"to multiply: " + source.Rewrite(name.Span, source.Slice(name.Span)+"*")}
	case callee.isSequence():
		help = []string{fmt.Sprintf("an item is chosen with square brackets: %s[0]", name.Text)}
	}
	n.in.fail(name.Span, fmt.Sprintf("%q is %s, not a function", name.Text, callee.describe()), help...)
}

func (l *link) failNoValue() {
	var help []string
	if _, ok := l.callee.body.(*procedure); ok {
		help = []string{`a function gives a value with "return"`}
	}
	l.fail(fmt.Sprintf("%s returned no value, but one is needed here", l.callee.name), help...)
}

func (c calculator) failArity(callee *function, least, most, given int) {
	if callee.builtin != nil && callee.name == "log" && given == 1 {
		c.fail(ambiguousLog, "write ln(x), log10(x) or log(x, base)")
	}
	wanted := count(least, "argument")
	switch {
	case most == many:
		wanted = "at least " + wanted
	case most > least:
		wanted = fmt.Sprintf("%d or %d arguments", least, most)
	}
	c.fail(fmt.Sprintf("%s takes %s, not %d", callee.signature(), wanted, given))
}
