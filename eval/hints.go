package eval

// What to say about a name that has no value.

import (
	"fmt"
	"slices"
	"strings"

	"calc/ast"
	"calc/internal/spelling"
	"calc/lexer"
)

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
	in.fail(name.Span, fmt.Sprintf("unknown name %q", name.Text), in.adviseOnName(name, known)...)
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

func (in *Interpreter) adviseOnName(name *ast.Name, known []string) []string {
	for _, later := range in.pending {
		if defined := definedName(later); defined != nil && defined.Text == name.Text {
			line, _ := in.source.Position(defined.Start)
			return []string{fmt.Sprintf("%q is not defined until line %d; statements run in order", name.Text, line)}
		}
	}
	if ours := calcSpelling(name.Text); ours != "" {
		return []string{"in calc this is " + ours}
	}
	if absence := explainAbsence(name.Text); absence != "" {
		return []string{absence}
	}
	var help []string
	if product, found := in.asProduct(name, known); found {
		help = append(help, "to multiply: "+in.currentSource().Rewrite(name.Span, product))
	}
	for i := range builtins {
		known = append(known, builtins[i].name)
	}
	known = append(known, lexer.True.String(), lexer.False.String())
	// "ab" is one slip away from "a" as well, but then it is hardly a misspelling.
	if nearest, found := spelling.Nearest(name.Text, known); found && (help == nil || len(name.Text) > 3) {
		help = append(help, fmt.Sprintf("did you mean %q?", nearest))
	}
	return help
}

// asProduct respells a name that is a product without its "*": the πr of 2πr, or the x4 of 3x4.
func (in *Interpreter) asProduct(name *ast.Name, known []string) (product string, found bool) {
	isDigits := func(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
	before := in.currentSource().Slice(lexer.Span{Start: max(name.Start-1, 0), End: name.Start})
	if factor := name.Text[1:]; isDigits(before) && isDigits(factor) && strings.ContainsAny(name.Text[:1], "xX") {
		return "*" + factor, true
	}
	const longest = 20
	known = append(slices.Clip(known), "pi", "π", "tau", "τ")
	var factors []string
	for rest := name.Text; rest != "" && len(name.Text) <= longest; {
		size := len(rest)
		for size > 0 && !slices.Contains(known, rest[:size]) {
			size--
		}
		if size == 0 {
			return "", false
		}
		factors, rest = append(factors, rest[:size]), rest[size:]
	}
	return strings.Join(factors, "*"), len(factors) > 1
}

// explainAbsence speaks of things that other languages have, and calc does without.
func explainAbsence(name string) string {
	switch strings.ToLower(name) {
	case "inf", "infinity", "nan":
		return "every number in calc is finite"
	case "none", "null", "nil":
		return "calc has no empty value; false or [] can stand for one"
	case "quit", "exit":
		return "a program ends at the end of its input"
	}
	return ""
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
