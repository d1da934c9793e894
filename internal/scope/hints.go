package scope

// What to say about a name that has no value.

import (
	"fmt"
	"slices"
	"strings"

	"calc/ast"
	"calc/internal/builtin"
	"calc/internal/machine"
	"calc/internal/spelling"
	"calc/lexer"
)

// FailUnassigned explains why a name has no value.
func (gs *Globals) FailUnassigned(name *ast.Name) {
	known := gs.Names()
	if f := gs.M.CurrentRoutine(); f != nil {
		if slices.Contains(f.Locals, name.Text) {
			gs.failUnassignedLocal(name, f)
		}
		known = slices.Concat(f.Locals, known)
	}
	if name.Text == "ans" {
		gs.M.Fail(name.Span, `"ans" has no value yet: it holds the last result`)
	}
	d := gs.M.Mistake(name.Span, fmt.Sprintf("unknown name %q", name.Text), gs.adviseOnName(name, known)...)
	offerUnit(d, name, known)
	machine.Stop(d)
}

func (gs *Globals) failUnassignedLocal(name *ast.Name, f *machine.Routine) {
	message := fmt.Sprintf("%q is used before it is given a value", name.Text)
	if f.IsInline {
		gs.M.Fail(name.Span, message, "an inline function copies the local variables that it uses when it is made",
			"to call itself, a function must be defined at top level")
	}
	// A local "i" is far likelier to be a counter than to be meant for the imaginary unit.
	if g := gs.global(name.Text); g.value.IsNothing() || name.Text == "i" && !g.isDefinedByUser() {
		gs.M.Fail(name.Span, message)
	}
	gs.M.Fail(name.Span, message,
		fmt.Sprintf("%s assigns to %q, which makes it a local variable and hides the global one", f.Name, name.Text),
		"give the local variable another name, or pass the value in and return the new one")
}

func (gs *Globals) adviseOnName(name *ast.Name, known []string) []string {
	for _, later := range gs.Pending {
		if defined := DefinedName(later); defined != nil && defined.Text == name.Text {
			line, _ := gs.M.TopSource().Position(defined.Start)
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
	if name.Text == "j" || name.Text == "J" || name.Text == "I" {
		help = append(help, "if this is the imaginary unit, calc writes it i, as in 3 + 4i")
	}
	if product, found := gs.asProduct(name, known); found {
		help = append(help, "to multiply: "+gs.M.CurrentSource().Rewrite(name.Span, product))
	}
	for _, b := range builtin.All() {
		known = append(known, b.Name)
	}
	known = append(known, lexer.True.String(), lexer.False.String())
	// "ab" is one slip away from "a" as well, but then it is hardly a misspelling.
	if nearest, found := spelling.Nearest(name.Text, known); found && (help == nil || len(name.Text) > 3) {
		help = append(help, fmt.Sprintf("did you mean %q?", nearest))
	}
	return help
}

// asProduct respells a name that is a product without its "*": the πr of 2πr, or the x4 of 3x4.
func (gs *Globals) asProduct(name *ast.Name, known []string) (product string, found bool) {
	isDigits := func(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
	before := gs.M.CurrentSource().Slice(lexer.Span{Start: max(name.Start-1, 0), End: name.Start})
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
	case "lambda":
		return "an inline function is written x => x^2"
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
	case "nPr", "permutations":
		return "perm(n, k)"
	case "real", "Re":
		return "re(z)"
	case "imag", "Im":
		return "im(z)"
	case "conjugate":
		return "conj(z)"
	case "phase":
		return "arg(z)"
	case "cis":
		return "polar(1, angle)"
	case "var":
		return "variance(xs); a variable needs no declaration"
	case "percentile":
		return "quantile(xs, p), with p from 0 to 1"
	case "corr", "correl", "corrcoef", "pearson":
		return "correlation(xs, ys)"
	case "polyfit", "linreg", "linregress":
		return "linfit(xs, ys)"
	case "inv":
		return "inverse(A)"
	case "determinant":
		return "det(A)"
	case "eye":
		return "identity(n)"
	case "rand":
		return "random() or randint(a, b)"
	case "srand":
		return "seed(n)"
	case "uniq", "distinct":
		return "unique(xs)"
	case "accumulate":
		return "cumsum(xs)"
	case "substr", "substring", "slice":
		return "xs[first..last]"
	case "lg":
		return "log10(x) or log2(x)"
	case "arcsin", "arccos", "arctan", "arcsinh", "arccosh", "arctanh":
		return "a" + name[len("arc"):] + "(x)"
	case "println", "printf", "echo", "puts":
		return "print(x)"
	}
	return ""
}
