package eval

import (
	"slices"

	"calc/ast"
)

// A global is a variable outside any function. It exists from the first mention of its name.
type global struct {
	value   Value
	initial Value // the built-in of that name, or nothing
}

func (g *global) isDefinedByUser() bool { return g.value != g.initial }

func (in *Interpreter) global(name string) *global {
	g := in.globals[name]
	if g == nil {
		initial := nothing()
		if b := findBuiltin(name); b != nil {
			initial = b.value(in)
		}
		g = &global{value: initial, initial: initial}
		in.globals[name] = g
	}
	return g
}

// Names returns, in order, the names of the variables and functions that programs have defined.
func (in *Interpreter) Names() []string {
	var names []string
	for name, g := range in.globals {
		if g.isDefinedByUser() {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// Lookup returns the value of a name that a program has defined.
func (in *Interpreter) Lookup(name string) (value Value, defined bool) {
	if g := in.globals[name]; g != nil && g.isDefinedByUser() {
		return g.value, true
	}
	return Value{}, false
}

// definedName returns the name to which node gives a value, if there is one.
func definedName(node ast.Node) *ast.Name {
	switch node := node.(type) {
	case *ast.Assign:
		name, _ := node.Target.(*ast.Name)
		return name
	case *ast.For:
		return node.Variable
	case *ast.Function:
		return node.Name
	case *ast.Formula:
		return node.Name
	}
	return nil
}
