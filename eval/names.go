package eval

import (
	"fmt"
	"slices"

	"calc/ast"
	"calc/internal/spelling"
	"calc/lexer"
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

// failUnassigned explains why a name has no value.
func (in *Interpreter) failUnassigned(name *ast.Name) {
	known := in.Names()
	if f := in.currentFunction(); f != nil {
		if slices.Contains(f.names, name.Text) {
			in.failUnassignedLocal(name, f)
		}
		known = slices.Concat(f.names, known)
	}
	if name.Text == "ans" {
		in.fail(name.Span, `"ans" has no value yet: it holds the last result`)
	}
	in.fail(name.Span, fmt.Sprintf("unknown name %q", name.Text), in.adviseOnName(name.Text, known)...)
}

func (in *Interpreter) failUnassignedLocal(name *ast.Name, f *function) {
	message := fmt.Sprintf("%q is used before it is given a value", name.Text)
	if in.global(name.Text).value.isNothing() {
		in.fail(name.Span, message)
	}
	in.fail(name.Span, message,
		fmt.Sprintf("%s assigns to %q, which makes it a local variable and hides the global one", f.name, name.Text),
		"give the local variable another name, or pass the value in and return the new one")
}

func (in *Interpreter) adviseOnName(name string, known []string) []string {
	for _, later := range in.pending {
		if defined := definedName(later); defined != nil && defined.Text == name {
			line, _ := in.source.Position(defined.Start)
			return []string{fmt.Sprintf("%q is not defined until line %d; statements run in order", name, line)}
		}
	}
	if ours := calcSpelling(name); ours != "" {
		return []string{"in calc this is " + ours}
	}
	candidates := slices.Clone(known)
	for i := range builtins {
		candidates = append(candidates, builtins[i].name)
	}
	candidates = append(candidates, lexer.True.String(), lexer.False.String())
	if left, right, found := splitProduct(name, known); found {
		return []string{fmt.Sprintf("to multiply, write %s*%s", left, right)}
	}
	if nearest, found := spelling.Nearest(name, candidates); found {
		return []string{fmt.Sprintf("did you mean %q?", nearest)}
	}
	return nil
}

// splitProduct finds two known names that were written without a "*" between them.
func splitProduct(name string, known []string) (left, right string, found bool) {
	const longest = 6 // beyond this, a misspelling is the likelier story
	for i := 1; i < len(name) && len(name) <= longest; i++ {
		if left, right = name[:i], name[i:]; (left == "pi" || slices.Contains(known, left)) && slices.Contains(known, right) {
			return left, right, true
		}
	}
	return "", "", false
}

// calcSpelling translates names that other calculators and languages use.
func calcSpelling(name string) string {
	switch name {
	case "pow", "power":
		return "x^y"
	case "fact", "factorial":
		return "n!"
	case "avg", "average":
		return "mean(xs)"
	case "std", "stddev":
		return "stdev(xs)"
	case "length", "size":
		return "len(xs)"
	case "append":
		return "push(xs, x)"
	case "sorted":
		return "sort(xs)"
	case "product":
		return "prod(xs)"
	case "int":
		return "trunc(x)"
	case "ceiling":
		return "ceil(x)"
	case "comb", "choose", "nCr":
		return "binomial(n, k)"
	case "lg":
		return "log10(x) or log2(x)"
	case "arcsin", "arccos", "arctan", "arcsinh", "arccosh", "arctanh":
		return "a" + name[len("arc"):] + "(x)"
	case "println", "printf", "echo", "puts":
		return "print(x)"
	}
	return ""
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
