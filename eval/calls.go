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

	params  int
	locals  []Value  // the parameters come first
	names   []string // of the locals
	formula expr     // the right side of f(x) = …, or else nil
	body    block

	source     *lexer.Source
	definition lexer.Span
}

func (f *function) signature() string {
	if f.builtin != nil {
		return f.builtin.signature()
	}
	return f.name + "(" + strings.Join(f.names[:f.params], ", ") + ")"
}

type callStack struct {
	stack   []Value // arguments, and the saved locals of the calls under way
	top     int     // how much of stack is in use
	calls   []activeCall
	nesting int   // the sum of that of the sites of those calls
	result  Value // of the "return" being carried out
}

// A site is the place of a call, and how many nodes of its function enclose it.
type site struct {
	at      lexer.Span
	nesting int
}

type activeCall struct {
	function *function
	at       lexer.Span
	base     int // where the stack holds what its locals held before
}

type call struct {
	callee     operand
	args       []operand
	name       *ast.Name
	site       site
	needsValue bool
}

func (n *call) eval(in *Interpreter) Value {
	callee := n.callee.get(in)
	if !callee.is(functionKind) {
		n.failNotFunction(in, callee)
	}
	f := callee.function()
	base := in.reserve(len(n.args), n.site.at)
	for i := range n.args {
		arg := n.args[i].get(in) // this may move the stack
		in.stack[base+i] = arg
	}
	result := in.invoke(f, base, n.site)
	if result.isNothing() && n.needsValue {
		in.failNoValue(f, n.site.at)
	}
	return result
}

// reserve takes room for some values from the stack, and returns where it starts.
func (in *Interpreter) reserve(values int, at lexer.Span) (base int) {
	base = in.top
	if base+values > len(in.stack) {
		in.growStack(values, at)
	}
	in.top = base + values
	return base
}

func (in *Interpreter) growStack(values int, at lexer.Span) {
	grown := grow(in, in.stack[:in.top], values, at)
	in.stack = grown[:cap(grown)]
}

// invoke calls f with the arguments that are on the stack from base up, and takes them off.
func (in *Interpreter) invoke(f *function, base int, from site) Value {
	in.poll()
	if f.builtin != nil {
		result := f.builtin.invoke(invocation{calculator{in, from.at}, f.builtin, in.stack[base:in.top], from.nesting})
		in.top = base
		return result
	}
	if in.top-base != f.params {
		in.failArity(f.signature(), f.params, f.params, in.top-base, from.at)
	}
	if in.nesting+from.nesting > maxTotalNesting || len(in.calls) >= maxCallDepth {
		in.failTooDeep(f, from.at)
	}
	in.reserve(len(f.locals)-f.params, from.at)
	locals, saved := f.locals, in.stack[base:in.top]
	for i := range locals {
		initial := nothing()
		if i < f.params {
			initial = saved[i]
		}
		saved[i], locals[i] = locals[i], initial
	}
	in.calls = append(in.calls, activeCall{f, from.at, base})
	in.nesting += from.nesting

	result := nothing()
	if f.formula != nil {
		result = f.formula.eval(in)
	} else if f.body.exec(in) == returning {
		result = in.result
	}

	in.nesting -= from.nesting
	in.leave(f, base)
	return result
}

// leave ends the innermost call, whose saved locals start at base.
func (in *Interpreter) leave(f *function, base int) {
	for i := range f.locals {
		f.locals[i] = in.stack[base+i]
	}
	in.top = base
	in.calls = in.calls[:len(in.calls)-1]
}

// A stackMark records the state of the calls, so that it can be restored after an error.
type stackMark struct{ top, calls, nesting int }

func (in *Interpreter) mark() stackMark { return stackMark{in.top, len(in.calls), in.nesting} }

func (in *Interpreter) unwind(to stackMark) {
	for len(in.calls) > to.calls {
		innermost := in.calls[len(in.calls)-1]
		in.leave(innermost.function, innermost.base)
	}
	in.top, in.nesting = to.top, to.nesting
}

func (n *call) failNotFunction(in *Interpreter, callee Value) {
	var help []string
	if findBuiltin(n.name.Text) != nil && in.global(n.name.Text).initial.is(functionKind) {
		help = append(help, fmt.Sprintf("the variable %q hides the built-in function; give it another name", n.name.Text))
	} else if callee.isNumber() && len(n.args) == 1 {
		help = append(help, "to multiply: "+in.currentSource().Rewrite(n.name.Span, in.currentSource().Slice(n.name.Span)+"*"))
	} else if callee.isSequence() {
		help = append(help, fmt.Sprintf("an item is chosen with square brackets: %s[0]", n.name.Text))
	}
	in.fail(n.name.Span, fmt.Sprintf("%q is %s, not a function", n.name.Text, callee.describe()), help...)
}

func (in *Interpreter) failNoValue(f *function, at lexer.Span) {
	var help []string
	if f.builtin == nil && f.formula == nil {
		help = []string{`a function gives a value with "return"`}
	}
	in.fail(at, fmt.Sprintf("%s returned no value, but one is needed here", f.name), help...)
}

func (in *Interpreter) failArity(signature string, least, most, given int, at lexer.Span) {
	wanted := count(least, "argument")
	switch {
	case most == many:
		wanted = "at least " + wanted
	case most > least:
		wanted = fmt.Sprintf("%d or %d arguments", least, most)
	}
	in.fail(at, fmt.Sprintf("%s takes %s, not %d", signature, wanted, given))
}
