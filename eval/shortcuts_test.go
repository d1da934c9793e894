package eval_test

// The fast walker's own paths, each tried on the values at its edges, against the plain walker.

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"calc/eval"
)

var edgeValues = []string{
	"0", "1", "-1", "2", "3", "-7", "2^53 + 1", "2^63 - 1", "-2^63", "2^63", "1/3", "-2.5", "sqrt(2)",
	"float(0)", "-float(0)", "float(1)", "float(-2.5)", "float(0.5)", "float(2^53)", "float(1e308)", "float(710)", "float(5e-324)",
	"true", `""`, `"abc"`, `"añb€"`, "[]", "[1, 2, 3]", "[[1, 2], [3, 4]]", "1..3", "3 m", "abs",
}

func requireSameInBothWalkers(t *testing.T, program string) {
	t.Helper()
	require.Equal(t, transcribe(t, program, eval.Options{OnStep: ignoreStep}), transcribe(t, program, eval.Options{}), program)
}

func TestShortcutsWithOneVariable(t *testing.T) {
	uses := []string{
		"x + 1", "x - 1", "x + 0", "x - 0", "3 * x", "x * 0.5", "x^2", "x % 8", "x % 10", "x // 10", "x / 2", "x / 7", "x // 1",
		"x < 2", "x == 1 ? 1 : x != 0 ? 2 : 3", "x >= 0.5", "not x ? 1 : 2", "x > 0 and x < 3 or x == -1",
		"x[0]", "x[-1]", "x[1][0]", "x[0][2]", "x[0..1]", "x[1..0]", "x[0..-1]", "x[2..3]", "push(x, 1); x", "y = push(x, 1)",
		"xs = [5, 6, 7]; xs[x]", "xs = [5, 6, 7]; xs[x - 1]", "xs = [[5, 6], [7]]; xs[x + 1][x]", "xs = [5, 6]; xs[1] += x; xs",
	}
	for name := range strings.FieldsSeq("len pop abs sqrt float floor ceil trunc round exp ln log2 log10 sin cos tan asin acos atan sinh cosh tanh min max") {
		uses = append(uses, name+"(x)")
	}
	for _, x := range edgeValues {
		for _, use := range uses {
			requireSameInBothWalkers(t, "x = "+x+"\n"+use)
		}
	}
}

func TestShortcutsWithTwoVariables(t *testing.T) {
	for _, x := range edgeValues {
		for _, y := range edgeValues {
			for _, use := range []string{
				"min(x, y)", "max(y, x, y)", "x * y", "x + y", "if x <= y { 1 } else { 2 }", "x == y", `"añbc"[x..y]`,
				"n = 0; for k in x..y { k; n += 1; if n == 3 { break } }", "n = 0; for k in range(3, x, y) { k; n += 1; if n == 3 { break } }",
			} {
				requireSameInBothWalkers(t, "x = "+x+"; y = "+y+"\n"+use)
			}
		}
	}
}

func TestDivisionByALiteral(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		by := strconv.FormatInt(2+random.Int64N(1<<(1+random.IntN(52))), 10)
		requireSameInBothWalkers(t, "top = (2^63 - 1) // "+by+" * "+by+"\n"+
			"for x in [0, "+by+" - 1, "+by+", top - 1, top, 2^63 - 1] { [x // "+by+", x % "+by+", x / "+by+"] }")
	}
}

func TestTailCalls(t *testing.T) {
	for _, program := range []string{
		"f(n, total) = n == 0 ? total : f(n - 1, total + n); f(1000, 0)",
		"f(a, b, c, d, n) = n == 0 ? [a, b, c, d] : f(b, c, d, a, n - 1); f(1, 2, 3, 4, 7)",
		"f(n) = n == 0 ? 1 / n : f(n - 1); f(5)",
		"f(n) = f(n + 1); f(0)",
		"fn f(n) { if n > 0 { return f(n - 1) } }; f(3)",
		"fn f(n) { if n == 2 { x = 1 }; if n == 0 { return x }; return f(n - 1) }; f(2)",
		"fn f(n) { for k in 1..3 { if n > 0 { return f(n - 1) } }; return k }; f(4)",
		"f(n) = n == 0 ? print(n) : f(n - 1); f(2); y = f(2)",
		"f(n) = n == 0 ? 0 : f(n - 1); g = f; f(n) = 99; g(3)",
		"f(f) = f(2); f(sqrt)",
		"f(n) = n == 0 ? 0 : f(n - 1, 1); f(1)",
		"f(x, n) = n == 0 ? 1 / x : f(x, n - 1); fn g(n) { plot(x => f(x, 3), -1, 1); return n }; g(7)",
		"add(k) = x => x + k; for k in 1..3 { f = add(k); f(f(1)) }",
		"fn size(xs) { return len(xs) }; size([1]); len(xs) = 42; size([1])",
	} {
		requireSameInBothWalkers(t, program)
	}
}
