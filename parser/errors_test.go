package parser_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/lexer"
	"calc/parser"
)

// mistake is a program with "‸" where each message must point. Any other message fails the test.
type mistake struct {
	marked  string
	message string   // part of the first message
	help    []string // all of its help, if that is given
}

func says(marked, message string, help ...string) mistake { return mistake{marked, message, help} }

func checkMistakes(t *testing.T, cases ...mistake) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.marked, func(t *testing.T) {
			source := lexer.NewSource("t", strings.ReplaceAll(c.marked, "‸", ""))
			_, mistakes := parser.Parse(source)
			text := source.Text()
			for i := len(mistakes) - 1; i >= 0; i-- {
				text = text[:mistakes[i].Start] + "‸" + text[mistakes[i].Start:]
			}
			require.Equal(t, c.marked, text, "%v", mistakes)
			assert.Contains(t, mistakes[0].Message, c.message)
			if c.help != nil {
				assert.Equal(t, c.help, mistakes[0].Help)
			}
		})
	}
}

func TestRecoveryWithinStatements(t *testing.T) {
	checkMistakes(t,
		says("a = 1 + ‸* 2", `expected a value after "+", but found "*"`),
		says("y = max(1 + ‸, 2, 3 * ‸)", "expected a value"),
		says("[1 + ‸* 2, 3 ‸4, 5 / ‸]", "expected a value"),
		says("a = 1 +‸; b = 2 *‸; c = (3‸", "expected a value"),
		says("(1 + ‸* 2) + (3‸", "expected a value"),
		says("c = max(1 ‸2)", `missing "," or an operator`, "for two items: c = max(1, 2)", "to multiply: c = max(1 * 2)", "to add: c = max(1 + 2)"),
		says("max(1,‸, 2)", "expected a value"),
		says("max(1‸; 2)", `separated by ","`, "write: max(1, 2)"),
		says("x = a ? b ‸c", `expected ":"`),
		says("x = a ? b‸", `expected ":" after "b"`),
		says("1..2‸..3", "expected the end of the statement"),
		says("x = 1 ‸y = 2", `expected ";" or a new line`, "for two statements: x = 1; y = 2"),
		says("x = 1 + ‸not y", "binds more loosely"),
		says("x = 1\n‸* 2", `cannot start with "*"`),
		says("for ‸3 in xs { 1 }", "expected a name"),
		says("for ‸in 1..3 { 1 }", "expected a name"),
		says("x = (1‸\n ‸= 2", `missing ")"`),
		says("for i in 1.. ‸{\n  print(i)‸\nx", "expected a value"),
		says("for i ‸xs { 1 }", `expected "in"`),
		says("fn f(a ‸b) { 1 }", `missing ","`, "for two items: fn f(a, b) { 1 }"),
		says("fn f(‸1) { 1 }", "expected a name"),
		says("fn ‸if(a) { 1 }", "is a keyword"),
		says("fn f ‸{ return 1 }", `expected "("`),
		says("if 1 < ‸{\n  a = 1\n} else {\n  a = 2 *‸\n}", "expected a value"),
		says("x = 1 +‸\n\n# remark\ny = 2", `expected a value after "+"`),
		says("x = -‸\n3", "expected a value"),
	)
}

func TestRecoveryOfBrackets(t *testing.T) {
	checkMistakes(t,
		says("pay = p * (1 + r/12‸", `missing ")"`, `add ")": pay = p * (1 + r/12)`, `add ")": pay = p * (1 + r)/12`),
		says("f([(1‸ # remark", `missing ")"`, `add ")])": f([(1)]) # remark`),
		says("b = (3 + 4‸\nc = max(1 ‸2)\nd = 5 ‸)", `missing ")"`),
		says("a = (1 + 2‸\n-3\n(4)\nb = 1", `missing ")"`),
		says("a = (1\n  + 2‸\nprint(a)", `missing ")"`),
		says("xs = [\n1,\n2‸\ny = 1", `missing "]"`),
		says("xs = [\n1\n‸2\n]", `the items of a list are separated by ",", and a matrix is a list of rows`),
		says("xs =\n  1‸, 2,\n  3\n]", "expected the end"),
		says("f(xs[1‸)", `missing "]"`, `add "]": f(xs[1])`),
		says("[1, 2‸)", `expected "]", but found ")"`, "to match the opening bracket: [1, 2]"),
		says("if (a < b‸ {\n  1\n}", `missing ")"`, `add ")": if (a < b) {`),
		says("d = 5 ‸)", `no "(" for it`, `without ")": d = 5`),
	)
}

func TestRecoveryOfBraces(t *testing.T) {
	checkMistakes(t,
		says("fn f(x) {\n  if x > 0 {\n    return 1‸\n  return 2\n}\nfn g(x) {\n  return x\n}", `missing "}"`, `add "}": return 1 ⏎ }`),
		says("while a {\n  b‸\n\nc\nd", `missing "}"`),
		says("if a {\n  b‸\nelse {\n  c\n}", `missing "}"`),
		says("if a { b‸\nc", `missing "}"`, `add "}": if a { b }`),
		says("while a {\nif b {\nc\n}‸\n", `missing "}"`),
		says("fn f() {\n  a\n  ‸}\n  return 1\n}", "the block goes on", `without "}"`),
		says("a\n‸}\nb", `no "{" for it`),
		says("while a‸\n  break\n}\nb", `missing "{"`, `add "{": while a {`),
		says("while a‸\nbreak\n}\nb", `missing "{"`),
		says("if a‸\n  and b {\n  c\n}", "the line ends before", "to continue the line: if a \\"),
		says("if a {\n} ‸)\nelse {\n}", `no "(" for it`),
		says("if a\n{\n  b‸\nelse\n{\n  c\n}", `missing "}"`),
		says("if a‸ b }", `missing "{"`, `add "{": if a { b }`),
		says("if a‸:\n  b\nc = ‸*", `between "{" and "}"`, "write: if a { … }"),
		says("x = 1 ‸{\ny = 2", `unexpected "{"`),
		says("x = ‸{1, 2}", `a list is written in "[ ]", and "( )" group an expression`),
		says("a\n‸else {\n  b\n}", `"else" does not follow`),
		// Careless indentation is no mistake, and must not be blamed for another one.
		says("if a {\n  if b {\n    c\n}\n  }\nx = ‸* 1", "expected a value"),
		says("if a {\n  b\nc\n    }\nx = ‸* 1", "expected a value"),
	)
}

func TestBadTokensAreOneMessage(t *testing.T) {
	checkMistakes(t,
		says("s = ‸\"open\nt = 1 ‸@ 2", "not closed", `to close it: s = "open"`),
		says(`print(‸"open)`, "not closed", `to close it: print("open")`),
		says(`print(hello ‸world", 1)`, `expected "," or ")", but found "world"`),
		says(`x = "a‸\qb"`, "unknown escape", `for a backslash: x = "a\\qb"`),
		says("x = ‸'a b'", "double quotes", `write: x = "a b"`),
		says("1‸'000'000", "grouped", "write: 1_000_000"),
		says("x = ‸$5 + ‸€6", `calc has no currencies: write the amount without "$"`, "write: x = 5 + €6"),
		says("1 ‸@@@ 2", `"@"`),
		says("1 ‸\x1b 2", "U+001B"),
		says("‸\x1b[1;32m# note\x1b[0m", "terminal's code"),
		says("1 + ‸\x1b[A2", "terminal's code"),
		says("1 ‸— 2", `"—"`, "write: 1 - 2"),
		says("1 ‸\\ 2", "end of a line"),
		says("1‸...5", "two dots", "write: 1..5"),
		says("‸1.2.3 + ‸0b102 + ‸0x + ‸0o8 + ‸1__0 + ‸1e2.5", "one decimal point"),
		says("x‸⁻", "whole number"),
		says("größe = 1 + ‸* 2", "expected a value"),
	)
}

func TestContextRules(t *testing.T) {
	checkMistakes(t,
		says("‸break", "inside a loop"),
		says("if a { ‸continue }", "inside a loop"),
		says("while a { ‸return }", "inside a function"),
		says("if a {\n  ‸fn f() { return 1 }\n}", "top level"),
		says("while a { ‸f(x) = 1 }", "top level"),
		says("fn f(a, ‸a) { 1 }", "twice"),
		says("f(a, ‸a) = 1", "twice"),
		says("‸1 + 2 = 3", "cannot assign", `to compare two values, write "=="`),
		says("‸f(a, 1) = 3", "each parameter"),
		says("‸f(a) += 3", "cannot assign"),
		says("‸(x) = 3", "cannot assign"),
		says("‸return = 3", "is a keyword"),
		says("‸in = 3", "is a keyword"),
	)
}

func TestAmbiguousInputIsRefused(t *testing.T) {
	checkMistakes(t,
		says("6/‸2(1+2)", "before the division", "for the division first: (6/2)*(1+2)", "for the product first: 6/(2*(1+2))"),
		says("1 + 1/‸2x", "ambiguous", "for the division first: 1 + (1/2)*x", "for the product first: 1 + 1/(2*x)"),
		says("7 % ‸2x + 7 // ‸2x", "ambiguous"),
		says("3e^‸2x", "before the power", "for the power first: (3e^2)*x", "for the product first: 3e^(2*x)"),
		says("-e^‸-2x", "before the power"),
		says("√‸2x", `before the "√"`, `for the "√" first: (√2)*x`, "for the product first: √(2*x)"),
		says("2 ‸pi", "missing operator", "to multiply: 2 * pi", "to add: 2 + pi"),
		says("2 ‸3", "missing operator"),
		says("x²‸y", "missing operator", "to multiply: x² * y", "to add: x² + y"),
		says("‸183 250 432", "digit grouping", "for digit grouping: 183_250_432", "for a product: 183 * 250 * 432"),
		says("‸1\u202f000", "digit grouping"),
		says("‸1,5", "decimal comma", "write: 1.5"),
		says("2 * (‸1,5 + ‸2,5)", "decimal comma"),
		says("‸1,000", "ambiguous", "for digit grouping: 1_000", "for a decimal comma: 1.000"),
		says("‸1,000.25", "thousands", "write: 1_000.25"),
		says("‸1.000,25", "decimal comma", "write: 1_000.25"),
		says("‸1.000.000,25", "one decimal point"),
		says("max(‸１，０００)", "ambiguous"),
		says("‸1,2,3", "a list needs brackets", "for a list: [1, 2, 3]"),
		says("max(‸1,000)", "ambiguous", "for digit grouping: max(1_000)", "for separate items: max(1, 000)"),
		says("[x,‸1,200,000.5]", "ambiguous", "for digit grouping: [x,1_200_000.5]", "for separate items: [x,1, 200, 000.5]"),
		says("5‸!!", "double factorial", "for the double factorial: prod(range(5, 1, -2))", "for the factorial twice: (5!)!"),
	)
}

func TestHabitsFromOtherTools(t *testing.T) {
	checkMistakes(t,
		says("‸// it's the total (net", `"#"`, "write: # it's the total (net"),
		says("x = 1 ‸// the total, in euros", `"#"`, "write: x = 1 # the total, in euros"),
		says("xs = [\n  1, ‸// one\n  2,\n]", `"#"`),
		says("‸/* two\nlines */ 1", `"#"`),
		says("1 + ‸/* note */ 2", `"#"`, "write: 1 + 2 # note"),
		says("2+2‸=\n3", `no "="`, "write: 2+2"),
		says("sqrt ‸2 + 1", `missing brackets: a function is called as "sqrt(…)"`, "to call a function: sqrt(2) + 1", "to take in more: sqrt(2 + 1)"),
		says(`print ‸"x is", x + 1`, "brackets", `write: print("x is", x + 1)`),
		says(`"a" ‸"b"`, "missing operator", `to join strings: "a" + "b"`, `for two statements: "a"; "b"`),
		says("‸|x - 1| + 2", "abs", "write: abs(x - 1) + 2"),
		says("y = 2 * ‸|x|", "abs", "write: y = 2 * abs(x)"),
		says("‸sin²(x) + 1", "the power of a call is written after its brackets", "write: sin(x)² + 1"),
		says("sin^‸2(x)", "ambiguous", "for a power of the call: sin(x)^2", "for the power first: (sin^2)*(x)", "for the product first: sin^(2*(x))"),
		says("map(‸fn(x) { x }, xs)", `a function is written "f(x) = …", or "x => …" where it needs no name`),
		says("map(‸x -> 2x, xs)", `a function is written "f(x) = …", or "x => …" where it needs no name`),
		says("1 ‸=< 2", "<=", "write: 1 <= 2"),
		says("while (a) ‸break # remark", `a block goes between "{" and "}"`, "write: while (a) { break } # remark"),
		says("for i in 1..3‸: print(i)", "a block goes", "write: for i in 1..3 { print(i) }"),
		says("‸for (i = 0; i < 3; i++) {\n  print(i)\n}", "for name in"),
		says("if x ‸= 1 { 2 }", "==", "to compare: if x == 1 { 2 }"),
		says("if ‸!done { 2 }", `"not"`, "write: if not done { 2 }"),
		says("3 ‸x 4", `"*"`, "write: 3 * 4"),
		says("i‸++\nprint(i)", "+= 1", "write: i += 1"),
		says("a ‸<> b", "!=", "write: a != b"),
		says("if a ‸=> b { 1 }", `"=>" makes a function, which cannot be a condition`, "to compare: if a >= b { 1 }"),
		says("a ‸=== b", "==", "write: a == b"),
		says("a ‸:= 1", "assign", "write: a = 1"),
		says("m‸[1, 2]", "own brackets"),
		says("‸whlie x < 3 {\n  break\n}", `did you mean "while"?`, "as a keyword: while x < 3 {"),
		says("‸whle (x < 3) {\n  x += 1\n}", `"while"`),
		says("‸fro i in 1..3 { i }", `"for"`),
		says("‸def f(x) {\n  return x\n}", `"def" is not a keyword: a function is written "fn name(x) { … }"`),
		says("fn f() { ‸retrun 1 }", `"return"`),
		says("if a {\n  1\n} ‸esle {\n  2\n}", `"else"`),
		says("if a {\n  1\n} ‸elif b {\n  2\n} else {\n  3\n}", `"else if"`),
		says("if a ‸adn b { 1 }", `"and"`),
		says("‸let x = 1", "assigning", "write: x = 1"),
		says("‸for i = 1..3 { i }", "for name in", "write: for i in 1..3 { i }"),
	)
}

func TestNestingLimit(t *testing.T) {
	for _, shape := range []struct{ before, after string }{
		{"(", ")"}, {"[", "]"}, {"f(", ")"}, {"x[", "]"}, {"-", ""}, {"not ", ""}, {"2^", ""}, {"a ? b : ", ""},
		{"", "°"}, {"", "[0]"}, {"(", "°°°°)"}, {"if a {", "}"}, {"if a {\n", "\n}"}, {"if a {} else ", ""},
	} {
		nest := func(depth int) *lexer.Source {
			core := "1"
			if strings.HasSuffix(shape.before, "else ") {
				core = "{}"
			}
			return lexer.NewSource("t", strings.Repeat(shape.before, depth)+core+strings.Repeat(shape.after, depth))
		}
		_, mistakes := parser.Parse(nest(1000))
		assert.Empty(t, mistakes, shape)
		_, mistakes = parser.Parse(nest(100_000))
		require.Len(t, mistakes, 1, shape)
		assert.Contains(t, mistakes[0].Message, fmt.Sprint("limit of ", parser.MaxNesting))
	}
}

func TestBareBracesReachTheNestingLimit(t *testing.T) {
	for _, piece := range []string{"{", "{\n", "(", "(\n"} {
		_, mistakes := parser.Parse(lexer.NewSource("t", strings.Repeat(piece, 1_000_000)))
		require.NotEmpty(t, mistakes)
		assert.LessOrEqual(t, len(mistakes), 2, piece)
		assert.Contains(t, mistakes[len(mistakes)-1].Message, "limit", piece)
	}
}

func TestReadingStopsAfterAFloodOfMistakes(t *testing.T) {
	_, mistakes := parser.Parse(lexer.NewSource("t", strings.Repeat("1 2\n", 2*lexer.MaxErrors)))
	assert.Len(t, mistakes, lexer.MaxErrors)
}

func TestTheMemoryForMistakesGrowsWithTheirNumber(t *testing.T) {
	allocated := func(mistakes int) float64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		parser.Parse(lexer.NewSource("t", strings.Repeat("x = 1 2 # and a comment that makes the text longer than any excerpt\n", mistakes)))
		runtime.ReadMemStats(&after)
		return float64(after.TotalAlloc - before.TotalAlloc)
	}
	assert.Less(t, allocated(1000)/allocated(250), 6.0)
}
