// Package scope has the rules of names that both walkers follow: the global variables, which
// names are local, and what to say about a name that cannot be used.
package scope

import (
	"slices"

	"calc/ast"
	"calc/internal/builtin"
	"calc/internal/machine"
	"calc/internal/value"
	"calc/lexer"
)

// Globals is the top level of a session: its variables, and where its results go.
type Globals struct {
	M *machine.Machine
	// OnResult is as in eval.Options.
	OnResult func(name string, v value.Value) error
	// Pending holds the statements of the program that have not started.
	Pending []ast.Stmt

	variables map[string]*global
}

// New returns a scope in which only the built-in names are defined.
func New(m *machine.Machine) *Globals {
	gs := &Globals{M: m, variables: map[string]*global{}}
	m.IsRedefined = func(name string) bool { _, defined := gs.Lookup(name); return defined }
	return gs
}

// A global exists from the first mention of its name.
type global struct {
	value   value.Value
	initial value.Value // the built-in of that name, or Nothing
}

func (g *global) isDefinedByUser() bool { return g.value != g.initial }

func (gs *Globals) global(name string) *global {
	g := gs.variables[name]
	if g == nil {
		initial := builtin.Lookup(gs.M, name)
		g = &global{value: initial, initial: initial}
		gs.variables[name] = g
	}
	return g
}

// Cell returns the place where a global variable keeps its value, which may be Nothing.
func (gs *Globals) Cell(name string) *value.Value { return &gs.global(name).value }

// Names returns, in order, the names that have been defined.
func (gs *Globals) Names() []string {
	var names []string
	for name, g := range gs.variables {
		if g.isDefinedByUser() {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// Lookup returns the value of a name that has been defined.
func (gs *Globals) Lookup(name string) (v value.Value, defined bool) {
	if g := gs.variables[name]; g != nil && g.isDefinedByUser() {
		return g.value, true
	}
	return value.Value{}, false
}

// Show delivers the value of an expression statement outside any function, and keeps it in ans.
func (gs *Globals) Show(s value.Site, v value.Value) {
	if v.IsNothing() {
		return
	}
	*gs.Cell("ans") = v
	if gs.OnResult != nil {
		gs.deliver("", v, s.At)
	} else {
		s.M.WriteLine(s.AppendText(s.M.Line, v))
	}
}

// Echo delivers what an assignment outside any block has stored.
func (gs *Globals) Echo(assignment *ast.Assign, stored value.Value) {
	if gs.OnResult != nil {
		gs.deliver(ast.Format(assignment.Target), stored, assignment.Span)
	}
}

func (gs *Globals) deliver(name string, v value.Value, at lexer.Span) {
	gs.M.ResultAt = at
	defer func() { gs.M.ResultAt = lexer.Span{} }()
	gs.M.Check(gs.OnResult(name, v), at)
}
