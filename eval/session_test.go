package eval

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/ast"
	"calc/lexer"
	"calc/parser"
)

const savedHeader = "# Definitions saved by calc.\n"

func sessionProgram(t *testing.T, text string) *ast.Program {
	t.Helper()
	source, err := lexer.ReadSource("test", strings.NewReader(text))
	require.NoError(t, err)
	program, mistakes := parser.Parse(source)
	require.Empty(t, mistakes, "%.2000s", text)
	return program
}

func runInSession(t *testing.T, in *Interpreter, text string) error {
	return in.Run(t.Context(), sessionProgram(t, text))
}

func sessionAfter(t *testing.T, text string) *Interpreter {
	t.Helper()
	in := New(Options{})
	require.NoError(t, runInSession(t, in, text), "%.2000s", text)
	return in
}

func TestDescribe(t *testing.T) {
	for text, want := range map[string]Description{
		"x = 1/4":                            {Text: "0.25"},
		"x = -1/3":                           {Text: "-0.33333333333333333333", Rounded: true, Remark: "-1/3"},
		"x = 1/3^50":                         {Text: "1.3929555690985383463e-24", Rounded: true},
		"x = [1, pi]":                        {Text: "[1, 3.1415926535897932385]", Rounded: true},
		"x = float(0.1)":                     {Text: "0.1", Remark: "float"},
		"x = 10^499":                         {Text: "1" + strings.Repeat("0", 499)},
		"x = 1 - 10^501":                     {Text: "-999999999999…999999999999", Remark: "501 digits"},
		"x = 0..10^600":                      {Text: "0..100000000000…000000000000"},
		"x = range(0, 1, 0.5)":               {Text: "range(0, 1, 0.5)"},
		"x = list(1..1000)":                  {Text: "[1, 2, 3, 4, 5, …, 996, 997, 998, 999, 1000]", Remark: "1000 items"},
		`x = ["a\n", true]`:                  {Text: `["a\n", true]`},
		"x = [1]; push(x, x)":                {Text: "[1, [...]]"},
		"x = sin":                            {Text: "<function sin(x)>"},
		"x(a) = 2a # twice":                  {Text: "<function x(a)>", Definition: "x(a) = 2a"},
		`x = "é"; for i in 1..11 { x += x }`: {Text: `"` + strings.Repeat("é", 30) + "…" + strings.Repeat("é", 30) + `"`, Remark: "2048 characters"},
	} {
		in := sessionAfter(t, text)
		got, err := in.Describe(t.Context(), in.export(*in.globals.Cell("x")))
		require.NoError(t, err)
		assert.Equal(t, want, got, text)
	}
}

func TestDescriptionsOfHugeListsAreShort(t *testing.T) {
	for _, text := range []string{"x = []; for i in 1..100000 { x = [x] }", "x = []; for i in 1..200 { x = [x, x] }", "x = fill(99, fill(99, fill(99, 7^500)))"} {
		in := sessionAfter(t, text)
		got, err := in.Describe(t.Context(), in.export(*in.globals.Cell("x")))
		require.NoError(t, err)
		assert.Contains(t, got.Text, "…")
		assert.Less(t, len(got.Text), 9000)
	}
}

// fingerprint prints every variable at 60 digits, and numbers the lists and functions, so that sharing shows.
func fingerprint(t *testing.T, in *Interpreter) string {
	require.NoError(t, in.SetDigits(60))
	var text strings.Builder
	seen := map[Value]int{}
	var write func(v Value)
	write = func(v Value) {
		if v.Kind() == ListKind || v.Kind() == FunctionKind {
			if id, met := seen[v]; met {
				fmt.Fprint(&text, "#", id, " ")
				return
			}
			seen[v] = len(seen)
		}
		items, isList := v.Items()
		if !isList {
			described, err := in.Describe(t.Context(), v)
			require.NoError(t, err)
			fmt.Fprint(&text, described)
			if v.Kind() == FunctionKind {
				for _, captured := range v.inner.Function().Captured {
					write(in.export(captured))
				}
			}
			return
		}
		text.WriteString("[")
		for _, item := range items {
			write(item)
		}
		text.WriteString("]")
	}
	for _, name := range in.Names() {
		if !strings.HasPrefix(name, "ans") {
			text.WriteString("\n" + name + " = ")
			write(in.export(*in.globals.Cell(name)))
		}
	}
	return text.String()
}

func requireRebuilt(t *testing.T, in *Interpreter) (script string) {
	t.Helper()
	script, _, err := in.Save(t.Context())
	require.NoError(t, err)
	require.Equal(t, fingerprint(t, in), fingerprint(t, sessionAfter(t, script)), "%.2000s", script)
	return script
}

func TestSavedScriptsAreReadable(t *testing.T) {
	for text, want := range map[string]string{
		"a = 0.125; b = -1/3; c = float(0.1); d = true; 7":  "a = 0.125\nb = -1/3\nc = float(0.1)\nd = true\n",
		"r = sqrt(2); area = pi*r^2":                        "r = sqrt(2)\narea = pi * r^2\n",
		"xs = [1, 2..4]; ys = xs; zs = fill(50, 0)":         "xs = [1, 2..4]\nys = xs\nzs = fill(50, 0)\n",
		"xs = [1]; push(xs, xs)":                            "xs = [1, 0]\nxs[1] = xs\n",
		"fn f(x) {\n  return 2x # twice\n}; g = f; h = sin": "fn f(x) {\n  return 2x # twice\n}\ng = f\nh = sin\n",
		"z = 3 - 4i; f = x => x^2":                          "f = x => x^2\nz = complex(3, -4)\n",
		"add(n) = x => x + n; f = add(1/3)":                 "add(n) = x => x + n\nf = [x => x + n for n in [1/3]][0]\n",
		"e = 5; gcd(a) = 1; z = 2":                          "z = 2\ne = 5\ngcd(a) = 1\n",
	} {
		assert.Equal(t, savedHeader+want, requireRebuilt(t, sessionAfter(t, text)))
	}
}

func TestSaveRebuildsAwkwardValues(t *testing.T) {
	for _, text := range []string{
		`s = "a\n\t\"\\ ＋ “b” # é"`,
		`s = “a” + "”" + "“" + "＂＼"`,
		"a = float(1e300); b = float(5e-324); c = -float(0); d = float(2)",
		"a = 7^9999; b = 1/3^999; c = 1e-5000; d = 1/3^9999; f = 1/2^200; g = 2/3^9999 + pi",
		"a = (-pi)^3; b = -pi^2; c = pi^(1/3); d = (1/3)^pi; f = 1/(pi/3); g = pi/(1/3); h = 2^-pi; i = 1 - (pi - e); j = -(-pi)",
		"a = atan2(-1, -2); b = hypot(1, pi); c = log(5, 3); d = 30°; f = root(-5, 3); g = pi % 1; h = stdev(1, 2, 4); i = abs(-e)",
		"r = range(-pi, 7/3, sqrt(2)); s = -3..-1; u = range(float(0), 1, 0.25); v = [r, r]",
		"x = pi; for i in 1..3000 { x = sin(x) + 1 }",
		"x = pi; for i in 1..200 { x = sqrt(x*x + x) }",
		"x = []; for i in 1..20000 { x = [x] }",
		"x = []; for i in 1..200 { x = [x, x] }",
		"f(x) = 1; old = [f]; f(x) = 2; g(x) = 3; h = g; g = 4",
		"t = sin; sin = cos; cos = t; t = 0",
		"r = sqrt(2); builtin = sqrt; sqrt(x) = x; mine = sqrt; sqrt = builtin; tau = r",
		"fill(n, x) = 0; xs = [fill]; ys = [xs[0], [[1]]]; ys[1] = [ys]; float = float(1); range = range(1, 2, 0.5)",
		"ans(x) = 1; f = [ans]; xs = [[1]]; push(xs, xs[0])",
		"log(x) = 1; f(x) = log(x)",
		"z = [exp(i), float(1) + i/3, i^2]; i = 3; complex = 4",
		"fs = [x => x + k for k in 1..3]; f = fs[0]; re = x => x",
		"f = [x => x # twice\n  + x][0]",
	} {
		t.Run(text, func(t *testing.T) { requireRebuilt(t, sessionAfter(t, text)) })
	}
}

func TestSaveRebuildsRandomSessions(t *testing.T) {
	names := []string{"a", "b", "c", "d", "sqrt", "pi", "fill", "sin", "ans"}
	statements := []string{
		"@ = @", "@ = [@, @]", "@ = [@]", "@ = []", "push(@, @)", "push(@, @)", "@[0] = @", "@ = @[0]", "@ = fill(12, @)", "@(x) = x + 1", "fn @(x) { return 2 }",
		"@ = sqrt(3)", "@ = pi", "@ = -2/7", "@ = @ + @", "@ = @ / @", "@ = @ - 1/3", "@ = -@", "@ = @^2", "@ = sin(@)", "@ = float(@)", "@ = range(0, @, 1/3)",
		"@ = @ * i", "@ = x => @", "@ = [x => [@, @] for @ in [@] for @ in [@]][0]", "push(@, [x => c for c in [@]][0])",
	}
	for seed := range uint64(1000) {
		random := rand.New(rand.NewPCG(seed, 0))
		in := New(Options{})
		for range 40 {
			statement := statements[random.IntN(len(statements))]
			for strings.Contains(statement, "@") {
				statement = strings.Replace(statement, "@", names[random.IntN(1+random.IntN(len(names)))], 1)
			}
			_ = runInSession(t, in, statement) // many are type errors, which change nothing
		}
		requireRebuilt(t, in)
	}
}

func TestSaveWarnsOfWhatItCannotRebuild(t *testing.T) {
	in := sessionAfter(t, "x = pi; for i in 1..150000 { x += 1 }; y = e; e = 5")
	script, warnings, err := in.Save(t.Context())
	require.NoError(t, err)
	require.Len(t, warnings, 2)
	assert.Contains(t, warnings[0], "a real in x took too many steps")
	assert.Contains(t, warnings[1], "needs the built-in e")
	assert.Equal(t, savedHeader+"# "+warnings[0]+"\nx = 150003.14159265358979\ny = e\ne = 5\ni = 150000\n", script)
}

func TestSaveRefusesWhatCouldNotBeLoaded(t *testing.T) {
	in := sessionAfter(t, `s = "x"; for i in 1..25 { s += s }`)
	_, _, err := in.Save(t.Context())
	assert.ErrorContains(t, err, "the limit is 25000000 bytes")

	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	_, _, err = in.Save(cancelled)
	assert.ErrorIs(t, err, context.Canceled)
}
