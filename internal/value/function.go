package value

import (
	"fmt"
	"iter"
	"math"

	"calc/internal/machine"
	"calc/lexer"
)

// Many, as the most arguments that a function takes, means any number.
const Many = math.MaxInt

// A Function is a built-in, or was defined by a host or a program.
type Function struct {
	Name        string
	Params      string // as the manual shows them
	Least, Most int    // how many arguments it takes
	Run         func(Call) Value
	// RefuseCount, if set, may say more than that the number of arguments is wrong.
	RefuseCount func(s Site, given int)
	// Consume, if set, takes the place of Run when the only argument is a comprehension, whose list is then never built.
	Consume func(*Link, iter.Seq[Value]) Value
	// Quick, if set, may return a quick form for a call with so many arguments.
	Quick func(args int, needsValue bool) Quick

	Definition *Definition // if a program defined it
	Captured   []Value     // by an inline function: the values of the locals after its parameter
	FromHost   bool
}

// A Quick does the commonest cases of a built-in, with its arguments in registers. It declines the rest, errors included.
type Quick func(x, y, z Value) (result Value, ok bool)

// A Definition is the part of a function that comes from a program.
type Definition struct {
	machine.Routine
	Span          lexer.Span
	HasStatements bool // it is fn f(x) { … } rather than f(x) = …
	// Resolved is the fast walker's own form of the body, which it calls without going through Run.
	Resolved interface {
		Invoke(call *machine.Call, base int) Value
	}
}

func (f *Function) Signature() string {
	if f.IsInline() {
		return f.Name
	}
	return f.Name + "(" + f.Params + ")"
}

// Text returns the source of the definition.
func (d *Definition) Text() string { return d.Source.Slice(d.Span) }

// A Link joins the place of a call to a function that takes that many arguments.
// It can be kept for as long as the same function is called from there, so the checks are made once.
type Link struct {
	Site
	Callee *Function
	Frame  machine.Call // for machine.Enter

	inner *Link   // from a built-in to the function that it was last given
	spare []Value // room for the arguments of that function
}

// NewLink checks the number of arguments. Nesting is how many nodes enclose the call.
func (s Site) NewLink(callee *Function, args, nesting int) Link {
	if args < callee.Least || args > callee.Most {
		s.failCount(callee, args)
	}
	l := Link{Site: s, Callee: callee, Frame: machine.Call{At: s.At, Weight: machine.Weigh(nesting)}}
	if callee.Definition != nil {
		l.Frame.Routine = &callee.Definition.Routine
	}
	return l
}

// Call calls the function. The result may be Nothing.
func (l *Link) Call(args []Value) Value { return l.Callee.Run(Call{l, args}) }

// A Call is one call of a function, with the right number of arguments.
type Call struct {
	*Link
	Args []Value // valid only during the call
}

// Apply lets a built-in call a function that it was given, which must return a value.
// It must give that function the same number of arguments each time.
func (c Call) Apply(f *Function, args ...Value) Value {
	const ownNesting = 20 // a built-in takes about as much of the Go stack as this many nodes
	if c.inner == nil || c.inner.Callee != f {
		c.inner = new(c.NewLink(f, len(args), c.Frame.Weight+ownNesting))
	}
	c.M.Poll()
	inner, room := c.inner, append(c.spare[:0], args...)
	c.spare = nil // f may come back here
	result := inner.Call(room)
	clear(room)
	c.spare = room
	if result.IsNothing() {
		inner.FailNoValue()
	}
	return result
}

func (l *Link) FailNoValue() {
	var help []string
	if d := l.Callee.Definition; d != nil && d.HasStatements {
		help = []string{`a function gives a value with "return"`}
	}
	l.Fail(fmt.Sprintf("%s returned no value, but one is needed here", l.Callee.Name), help...)
}

func (s Site) failCount(callee *Function, given int) {
	if callee.RefuseCount != nil {
		callee.RefuseCount(s, given)
	}
	wanted := machine.Count(callee.Least, "argument")
	switch {
	case callee.Most == Many:
		wanted = "at least " + wanted
	case callee.Most > callee.Least:
		wanted = fmt.Sprintf("%d or %d arguments", callee.Least, callee.Most)
	}
	s.Fail(fmt.Sprintf("%s takes %s, not %d", callee.Signature(), wanted, given))
}
