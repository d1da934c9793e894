package parser_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// writer makes up valid programs in the layouts that people use.
type writer struct {
	*rand.Rand
	strings.Builder
	indent        string
	braceOnItsOwn bool
	elseOnItsOwn  bool
}

// place is where a statement stands.
type place struct {
	depth              int
	inLoop, inFunction bool
}

func randomProgram(random *rand.Rand) string {
	w := &writer{Rand: random, braceOnItsOwn: random.IntN(10) == 0, elseOnItsOwn: random.IntN(4) == 0}
	w.indent = w.pick("  ", "  ", "    ", "\t")
	for range 5 + w.IntN(4) {
		w.statement(place{})
		if w.IntN(5) == 0 {
			w.WriteString("\n")
		}
	}
	return w.String()
}

func (w *writer) pick(choices ...string) string { return choices[w.IntN(len(choices))] }

func (w *writer) name() string { return w.pick("x", "y", "n", "total", "rate", "xs", "i", "count") }

func (w *writer) expr(depth int) string {
	if depth == 0 {
		return w.pick(w.name(), w.name(), w.name(), "1", "2", "10", "0.5", "3x", `"a label"`, "true")
	}
	a, b := w.expr(depth-1), w.expr(w.IntN(depth))
	switch w.IntN(12) {
	case 0:
		return fmt.Sprintf("(%s %s %s) %s %s", a, w.pick("+", "-"), b, w.pick("*", "/", "%", "^"), w.name())
	case 1:
		return fmt.Sprintf("%s(%s, %s)", w.pick("max", "gcd", "area"), a, b)
	case 2:
		return fmt.Sprintf("%s(%s)", w.pick("sqrt", "abs", "len"), a)
	case 3:
		return fmt.Sprintf("xs[%s]", a)
	case 4:
		return fmt.Sprintf("[%s, %s]", a, b)
	case 5:
		return fmt.Sprintf("(%s ? %s : %s)", w.condition(), a, b)
	case 6:
		return w.pick("-"+w.name(), w.name()+"!", w.name()+"^2", w.name()+" // 2")
	}
	return fmt.Sprintf("%s %s %s", a, w.pick("+", "-", "*"), b)
}

func (w *writer) condition() string {
	comparison := fmt.Sprintf("%s %s %s", w.expr(w.IntN(2)), w.pick("<", ">", "==", "!=", "<="), w.expr(0))
	return w.pick(comparison, comparison, comparison, "not "+comparison, comparison+w.pick(" and ", " or ")+w.name())
}

func (w *writer) simple(at place) string {
	switch roll := w.IntN(10); {
	case roll == 0 && at.inLoop:
		return w.pick("break", "continue")
	case roll <= 2 && at.inFunction:
		return "return " + w.expr(w.IntN(3))
	case roll == 3:
		return fmt.Sprintf("print(%s, %s)", w.expr(0), w.expr(1))
	case roll == 4:
		return fmt.Sprintf("xs[%s] = %s", w.expr(0), w.expr(1))
	case roll == 5:
		return w.expr(2)
	}
	return fmt.Sprintf("%s %s %s", w.name(), w.pick("=", "=", "+=", "*="), w.expr(w.IntN(3)))
}

func (w *writer) statement(at place) {
	margin := strings.Repeat(w.indent, at.depth)
	loop := place{at.depth, true, at.inFunction}
	w.WriteString(margin)
	switch roll := w.IntN(20 + 12*at.depth); {
	case roll < 3 && at.depth == 0:
		w.block(fmt.Sprintf("fn %s(%s)", w.pick("f", "area"), w.pick("", "n", "x, y")), place{inFunction: true})
	case roll == 3 && at.depth == 0:
		w.WriteString("g(x, y) = " + w.expr(2))
	case roll < 7 && at.depth < 3:
		w.block("if "+w.condition(), at)
		beforeElse := " "
		if w.elseOnItsOwn || w.braceOnItsOwn {
			beforeElse = "\n" + margin
		}
		for w.IntN(4) == 0 {
			w.block(beforeElse+"else if "+w.condition(), at)
		}
		if w.IntN(3) == 0 {
			w.block(beforeElse+"else", at)
		}
	case roll < 9 && at.depth < 3:
		w.block("while "+w.condition(), loop)
	case roll < 11 && at.depth < 3:
		w.block(fmt.Sprintf("for i in %s", w.pick("xs", "1..n", "0..len(xs) - 1")), loop)
	case roll == 11:
		fmt.Fprintf(w, "if %s { %s }", w.condition(), w.simple(at))
	case roll == 12:
		inner := margin + w.indent
		fmt.Fprintf(w, "xs = [\n%s%s, %s,\n%s%s%s\n%s]", inner, w.expr(1), w.expr(0), inner, w.expr(1), w.pick("", ","), margin)
	case roll == 13:
		w.WriteString(w.simple(at) + w.pick("; "+w.simple(at), "  # a remark"))
	default:
		w.WriteString(w.simple(at))
	}
	w.WriteString("\n")
}

func (w *writer) block(header string, at place) {
	margin := strings.Repeat(w.indent, at.depth)
	if w.braceOnItsOwn {
		w.WriteString(header + "\n" + margin + "{\n")
	} else {
		w.WriteString(header + " {\n")
	}
	at.depth++
	for range 1 + w.IntN(3) {
		w.statement(at)
	}
	w.WriteString(margin + "}")
}
