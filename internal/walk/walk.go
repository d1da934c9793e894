// Package walk is the fast tree walker. The plain one, in package eval, says what it must do.
//
// A statement is first resolved (resolve.go): each name becomes a pointer to its variable, and each node of
// the syntax tree becomes a node that knows how to run itself. Then that tree is walked. The nodes are
// in expressions.go, operators.go, conditions.go, items.go, statements.go, calls.go and functions.go.
package walk

import (
	"calc/ast"
	"calc/internal/machine"
	"calc/internal/measure"
	"calc/internal/scope"
	"calc/internal/value"
)

type Value = value.Value

// A Walker runs the statements of one session.
type Walker struct {
	m       *machine.Machine
	globals *scope.Globals
	stack   []Value // arguments, and the saved locals of the calls under way
	top     int     // how much of stack is in use

	metQuantity bool            // in the statement being resolved
	unitNames   map[string]bool // which of the names met so far are those of units
}

func New(globals *scope.Globals) *Walker {
	w := &Walker{m: globals.M, globals: globals}
	w.m.BeforeCollecting(func() { clear(w.stack[min(w.top, len(w.stack)):]) })
	return w
}

// Run runs a statement at top level, and reports whether it was an "if" that took none of its branches.
func (w *Walker) Run(s ast.Stmt) (elseDue bool) {
	if !w.m.IsNested() {
		w.clearStack()
	}
	r := resolver{Walker: w}
	w.metQuantity = false
	node := r.topLevel(s)
	if w.metQuantity {
		measure.RefuseRivals(w.globals, s)
	}
	return node.exec() == declined
}

// clearStack lets go of what earlier statements left on the stack, which would count as memory in use.
func (w *Walker) clearStack() {
	const keptSlots = 64
	if len(w.stack) > keptSlots {
		w.stack = nil
	}
	clear(w.stack)
	w.top = 0
}

// reserve takes room on the stack, and returns where that starts.
func (w *Walker) reserve(slots int, s *value.Site) (base int) {
	base = w.top
	if w.top += slots; w.top > len(w.stack) {
		w.growStack(s)
	}
	return base
}

// growStack leaves spare capacity for fewAt.
func (w *Walker) growStack(s *value.Site) {
	grown := value.Grow(*s, w.stack, w.top-len(w.stack)+fewArguments)
	w.stack = grown[:cap(grown)-fewArguments]
}

// fewAt returns the slots from base on as an array, which needs no checks of its bounds.
func (w *Walker) fewAt(base int) *[fewArguments]Value {
	return (*[fewArguments]Value)(w.stack[base : base+fewArguments])
}
