// Package randprog writes random programs for tests. They parse and end soon, and some fail when they run.
package randprog

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// New returns the program for a seed.
func New(seed uint64) string {
	g := generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	lines := []string{`a = 3; b = -7; m = 1/3; s = float(2.5); xs = [4, 0, 2.5]; word = "ab"; flag = true`}
	for range 2 + g.IntN(8) {
		lines = append(lines, g.topLevel())
	}
	return strings.Join(lines, "\n") + "\n[a, b, m, s, xs, word, flag]\n"
}

type generator struct {
	*rand.Rand
	functions  []function // each may call only earlier ones, and itself with a smaller first argument
	inFunction bool
	inLoop     bool
	counters   int
}

type function struct {
	name   string
	params int
}

// A form is text in which these words stand for random parts: NUM, BOOL, SEQ, FUN, ANY, VAR, OP, REL.
type form string

var numberForms = []form{
	"NUM OP NUM", "NUM OP NUM", "NUM OP NUM OP NUM", "(NUM OP NUM)", "VAR*VAR + VAR*VAR", "-(NUM)", "+(NUM)", "(NUM)^2", "(3(NUM))",
	"(BOOL ? NUM : NUM)", "xs[-1]", "xs[floor(NUM) % 3]", "len(SEQ)", "sum(SEQ)", "abs(NUM)", "float(NUM)", "round(NUM, 2)", "max(NUM, NUM)",
	"sqrt(abs(NUM))", "(floor(NUM) & 255)", "(floor(NUM) xor 5)", "(floor(NUM) >> 2)", "(floor(NUM) << 61)", "(floor(abs(NUM)) % 6)!", "~floor(NUM)",
	"sum(NUM for VAR in list(SEQ))", "max(NUM for VAR in 1..2 for VAR in [NUM, NUM])", "[g(NUM) for g in [FUN, FUN]][1]", "re((NUM + i)*(NUM - 2i))",
}

var boolForms = []form{
	"NUM REL NUM", "NUM REL NUM", "NUM REL NUM REL NUM", "(not BOOL)", "(BOOL and BOOL)", "(BOOL or BOOL)", "(ANY) == (ANY)", `word < "b"`, "flag",
	"any(BOOL for VAR in list(SEQ))", "all(BOOL for VAR in 1..2)",
}

// A loop goes through a copy, since a function that it calls may add to xs for ever.
var sequenceForms = []form{
	"xs", "[NUM, NUM]", "[]", "(1..3)", "range(0, 1, 0.25)", "(xs + [NUM])", "sort(SEQ)", "reverse(SEQ)", "map(abs, SEQ)", "filter(isprime, 1..9)",
	"[NUM for VAR in list(SEQ)]", "[NUM for VAR in 1..3 if BOOL]", "map(FUN, SEQ)", "sort(SEQ, FUN)", "SEQ[1..-1]",
}

// The second of these is called after the variable that it has captured is gone.
var functionForms = []form{"VAR => NUM", "[VAR => NUM for VAR in [NUM, NUM]][0]"}

// wrongForms mostly fail, so that errors and their positions are compared too.
var wrongForms = []form{
	"missing", "(ANY)", "xs[NUM]", "VAR(1)", "abs(1, 2)", "print()", "(ANY) OP (ANY)", "((ANY) ? 1 : 2)", "(ANY)[0]", "-(ANY)", "pop(xs)", "(NUM)^0.5", "ans",
	"(ANY)[SEQ]", "[1 for VAR in 1..2 if ANY]", "[1 for VAR in ANY]", "sum(ANY for VAR in list(SEQ))", "(NUM + i)",
}

func pick[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

// pickWithin picks the plain form once the depth is well past its end, since the others lead to one another.
func pickWithin(g *generator, depth int, plain form, forms []form) form {
	if depth < -1 {
		return plain
	}
	return pick(g, forms...)
}

// fill replaces each part of a form. Depth bounds the size of the result.
func (g *generator) fill(f form, depth int) string {
	parts := map[string]func() string{
		"NUM":  func() string { return g.number(depth - 1) },
		"BOOL": func() string { return g.fill(pickWithin(g, depth, "a < b", boolForms), depth-1) },
		"SEQ":  func() string { return g.fill(pickWithin(g, depth, "xs", sequenceForms), depth-1) },
		"FUN":  func() string { return g.fill(pick(g, functionForms...), depth-1) },
		"ANY":  func() string { return g.fill(pick[form](g, "NUM", "BOOL", "SEQ", "word", "abs", "word[-1]"), depth-1) },
		"VAR":  func() string { return pick(g, "a", "b", "m", "s") },
		"OP":   func() string { return pick(g, "+", "+", "-", "-", "*", "*", "/", "//", "%", "mod") },
		"REL":  func() string { return pick(g, "<", "<=", "==", "!=", ">", ">=") },
	}
	var text strings.Builder
	for rest := string(f); rest != ""; {
		word := rest[:len(rest)-len(strings.TrimLeft(rest, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"))]
		if word == "" {
			text.WriteByte(rest[0])
			rest = rest[1:]
			continue
		}
		text.WriteString(parts[word]())
		rest = rest[len(word):]
	}
	return text.String()
}

func (g *generator) number(depth int) string {
	switch roll := g.IntN(100); {
	case depth <= 0 || roll < 25:
		return pick(g, "a", "b", "m", "s", "a", "b", "1", "2", "3", "8", "10", "0.5", "1e3", "pi", "2147483648", "9223372036854775807")
	case roll < 27:
		return g.fill(pick(g, wrongForms...), depth)
	case roll < 42 && len(g.functions) > 0:
		f := pick(g, g.functions...)
		if f.params == 1 && g.IntN(3) == 0 {
			return "sum(map(" + f.name + ", 0..2))"
		}
		return g.fill(form(fmt.Sprintf("%s(%d%s)", f.name, g.IntN(3), strings.Repeat(", NUM", f.params-1))), depth)
	}
	return g.fill(pick(g, numberForms...), depth)
}

func (g *generator) topLevel() string {
	if len(g.functions) == 3 || g.IntN(4) > 0 {
		return g.statement(2)
	}
	f := function{fmt.Sprint("f", len(g.functions)), 1 + g.IntN(3)}
	others := []string{", a", ", b"}[:f.params-1]
	head := f.name + "(n" + strings.Join(others, "") + ")"
	again := f.name + "(n - 1" + strings.Repeat(", NUM", f.params-1) + ")"
	again = pick(g, again, again, "sum("+again+" + m for m in 1..2)", "map(m => "+again+" + m*a, [n])[0]")
	defer func() { g.functions, g.inFunction = append(g.functions, f), false }()
	if g.IntN(2) == 0 {
		return head + " = " + g.fill(form("n <= 0 ? NUM : "+again+" + n OP NUM"), 2)
	}
	g.inFunction = true
	start := pick(g, "", "m = n; s = 1; a = 2; b = 5; ", "m = n; s = 1; a = 2; b = 5; ")
	return "fn " + head + " { " + start + g.statement(1) + g.fill(form("; if n > 0 { return "+again+" + a }; return NUM }"), 2)
}

func (g *generator) statement(depth int) string {
	switch roll := g.IntN(12); {
	case depth > 0 && roll < 2:
		text := g.fill("if BOOL ", 3) + g.block(depth)
		for range g.IntN(2) {
			text += g.fill(" else if BOOL ", 2) + g.block(depth)
		}
		if g.IntN(2) == 0 {
			text += " else " + g.block(depth)
		}
		return text
	case depth > 0 && roll < 4:
		defer func(outer bool) { g.inLoop = outer }(g.inLoop)
		g.inLoop = true
		if roll == 2 {
			return g.fill(pick[form](g, "for VAR in 1..3 ", "for VAR in list(SEQ) "), 2) + g.block(depth)
		}
		g.counters++
		head := fmt.Sprintf("k%[1]d = 0; while k%[1]d < 3 { k%[1]d += 1; ", g.counters)
		return head + g.statement(depth-1) + " }"
	case g.inLoop && roll == 4:
		return g.fill(pick[form](g, "if BOOL { break }", "if BOOL { continue }"), 2)
	case g.inFunction && roll == 5:
		return g.fill(pick[form](g, "if BOOL { return NUM }", "if BOOL { return NUM } else { return NUM }", "if BOOL and BOOL { return }"), 2)
	}
	return g.fill(pick[form](g, "VAR = NUM", "VAR = NUM", "VAR += NUM", "VAR -= 1", "VAR *= 2", "VAR %= 7", "xs[1] = NUM", "xs[-1] += NUM",
		"if len(xs) < 40 { push(xs, NUM) }", "flag = BOOL", `word += "c"`, "NUM", "ANY", "print(ANY, NUM)"), 4)
}

func (g *generator) block(depth int) string {
	statements := make([]string, g.IntN(4))
	for i := range statements {
		statements[i] = g.statement(depth - 1)
	}
	return "{ " + strings.Join(statements, "; ") + " }"
}
