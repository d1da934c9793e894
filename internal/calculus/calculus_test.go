package calculus_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/eval"
	"calc/internal/number"
	"calc/lexer"
)

// show runs a program, and prints its last value.
func show(in *eval.Interpreter, text string) (string, error) {
	v, err := in.Eval(context.Background(), text)
	if err != nil {
		return "", err
	}
	return in.Format(context.Background(), v)
}

// proved fails on anything that is only assumed.
func proved(t testing.TB, digits int, text string) string {
	t.Helper()
	printed, err := show(eval.New(eval.Options{Digits: digits, Strict: true}), text)
	require.NoError(t, err, text)
	return printed
}

func TestAgreesWithTheOracle(t *testing.T) {
	data, err := os.ReadFile("testdata/oracle.txt")
	require.NoError(t, err)
	for i, line := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		fields, digits := strings.Split(line, " | "), []int{20, 42}[i%2]
		// The factor makes both sides reals, which print alike.
		assert.Equal(t, proved(t, digits, "pi * "+fields[1]), proved(t, digits, "pi * "+fields[0]), fields[0])
	}
}

func TestManyDigits(t *testing.T) {
	for problem, closed := range map[string]string{
		"integrate(x => 4/(1 + x^2), 0, 1)":          "pi",
		"integrate(x => 2*sqrt(1 - x^2), -1, 1)":     "pi",
		"integrate(x => ln(1 + x)/x, 0, 1)":          "pi^2/12",
		"solve(x => exp(x) - 3, 0, 5)":               "ln(3)",
		"derivative(x => derivative(lngamma, x), 1)": "pi^2/6",
	} {
		assert.Equal(t, proved(t, 200, closed), proved(t, 200, problem), problem)
	}
}

func TestExactResults(t *testing.T) {
	for _, claim := range []string{
		"fraction(integrate(x => x^2, 0, 1)) == \"1/3\"",
		"fraction(solve(x => 9x^2 - 6x + 1, 0, 1)) == \"1/3\"",
		"fraction(integrate(x => round(x, 1), 0, 0.33)) == \"27/500\"",
		"solve(x => x^2 - 2, 0, 2) == sqrt(2)",
		"solve(x => sin(x) - 1, 0, 3) == pi/2",
		"solve(x => (cos(x) - x)^2, 0, 1) > 0.7",
		"integrate(x => exp(i*x), 0, pi) == 2i",
		"integrate(x => sin(2x)*sin(5x), 0, pi) == 0",
		"integrate(x => x*exp(-x^2), -3, 3) == 0",
		"integrate(gamma, 2, 2) == 0",
		"integrate(x => 1/x, 1, 2) != integrate(x => 1/x, 1, 3)",
		"derivative(x => max(x, 0)^2, 0) == 0",
		"round(integrate(y => solve(x => x*exp(x) - y, 0, 5), 0, e), 9) == round(e - 1, 9)",
	} {
		assert.Equal(t, "true", proved(t, 20, claim), claim)
	}
}

func TestRefusals(t *testing.T) {
	for problem, message := range map[string]string{
		"solve(x => x^2 + 1, -3, 3)":                               "no root from -3 to 3",
		"solve(x => x^2 - 2x + 1 + 1e-40, 0, 3)":                   "no root",
		"solve(x => x^2 - 2x + 1 - 1e-30, 0, 3)":                   "0.999999999999999 and 1.000000000000001",
		"solve(sin, 0, 7)":                                         "more than one root: 0, 3.141592654 and 6.283185307",
		"solve(x => sin(1/x), 0, 1)":                               "more than one root",
		"solve(x => sin(x)^2 + cos(x)^2 - 1, 0, 1)":                "more than one root",
		"solve(x => max(x, 0), -1, 1)":                             "zero all the way",
		"solve(tan, 1, 2)":                                         "pole or a gap at 1.570796327",
		"solve(x => 1/(cos(x) - x), 0, 1)":                         "near 0.7390851332",
		"solve(x => floor(x) - 0.5, 0, 2)":                         "jumps over zero",
		"solve(x => sqrt(x) - 1, -4, 4)":                           "square root of a negative number",
		"solve(x => x^2 == 2, 0, 2)":                               "not a boolean",
		"solve(x => x + i*x, 0, 2)":                                "real number",
		"solve(x => x > 1 ? x - 2 : -1, 0, 3)":                     "branches on its argument",
		"solve(tan, float(1), 2)":                                  "pole",
		"integrate(x => 1/x, -1, 1)":                               "diverges",
		"integrate(tan, 0, 2)":                                     "pole at 1.570796327",
		"integrate(x => 1/(cos(x) - x), 0, 1)":                     "near 0.7390851332",
		"integrate(x => sqrt(x - 1e-30), 0, 1)":                    "undefined",
		"integrate(x => number(fixed(x, 1)), 0, 1)":                "needs its value",
		"integrate(x => 1/x, float(0), 1)":                         "does not settle",
		"derivative(abs, 0)":                                       "-1 on the left and 1 on the right",
		"derivative(floor, 1)":                                     "jumps",
		"derivative(sqrt, 0)":                                      "steep",
		"derivative(ln, -1)":                                       "undefined at -1",
		"derivative(p => integrate(x => floor(x + p), 0, 1), 0.5)": "jumps",
	} {
		_, err := show(eval.New(eval.Options{}), problem)
		assert.ErrorContains(t, err, message, problem)
	}
}

func TestAZeroWithoutProofIsMarked(t *testing.T) {
	var warnings []string
	in := eval.New(eval.Options{OnWarning: func(d *lexer.Diagnostic) { warnings = append(warnings, d.Message) }})
	printed, err := show(in, "integrate(x => 1/(1 + x^2), 0, 1) == pi/4")
	require.NoError(t, err)
	assert.Equal(t, "true", printed)
	require.Len(t, warnings, 1)
	assert.Contains(t, warnings[0], "assumed")
}

func TestFloats(t *testing.T) {
	for problem, want := range map[string]float64{
		"solve(x => x > 1 ? x^2 - 4 : -3, float(0), 3)": 2,
		"solve(x => x^2 - float(4), 0, 3)":              2,
		"solve(x => 1 - x^2, float(-3), 3)":             -1,
		"integrate(x => x > 1 ? 1 : 0, float(3), 0)":    -2,
		"integrate(x => 1/sqrt(x), float(0), 1)":        2,
		"im(integrate(x => exp(i*x), float(0), pi))":    2,
		"derivative(x => x > 0 ? x^3 : 0, float(2))":    12,
		"derivative(x => ln(x)/1e10, float(1e-10))":     1,
	} {
		in := eval.New(eval.Options{})
		v, err := in.Eval(context.Background(), problem)
		require.NoError(t, err, problem)
		got, err := in.Float64(context.Background(), v)
		require.NoError(t, err)
		assert.InDelta(t, want, got, 1e-10, problem)
	}
}

func TestSavedResultsGainDigits(t *testing.T) {
	const program = `x = sqrt(3)
		r = solve(t => cos(t) - t*x, 0, 1)
		g(t) = exp(-t^2)*r - 2/3
		a = integrate(g, 0, pi) + 1
		g(t) = 0
		b = integrate(t => abs(cos(t) - t)/(1 + t), 0, 2)
		d = derivative(t => derivative(gamma, t), r)
		fn h(t) { for j in 1..8 { t = (t - cos(t)*-t)/2 }; return t }
		c = integrate(h, 0, 1)
		n = solve(u => integrate(v => (1 + u*v)^(-1/3), 0, u) - 1, 0, 2)
		[r, a, b, c, d, n]`
	in := eval.New(eval.Options{})
	_, err := show(in, program)
	require.NoError(t, err)
	script, warnings, err := in.Save(context.Background())
	require.NoError(t, err)
	assert.Empty(t, warnings)
	assert.Less(t, len(script), 3000)
	assert.Equal(t, proved(t, 30, program), proved(t, 30, script+"[r, a, b, c, d, n]"))
}

// cancelOnReport is a context that is cancelled once there has been word of progress.
type cancelOnReport struct {
	context.Context
	progress *number.Progress
}

func (c cancelOnReport) Err() error {
	if strings.HasPrefix(c.progress.String(), "integrating") {
		return context.Canceled
	}
	return nil
}

func TestLongWorkReportsAndCanBeCancelled(t *testing.T) {
	var progress number.Progress
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	_, err := eval.New(eval.Options{}).Eval(progress.Watch(cancelOnReport{ctx, &progress}), "integrate(x => sin(x^2), 0, 100)")
	assert.ErrorIs(t, err, context.Canceled)
}

// randomFunction is continuous for all x.
func randomFunction(random *rand.Rand, depth int) string {
	if depth == 0 {
		return fmt.Sprintf("(x*%d/3 - %d/7)", 1+random.IntN(5), random.IntN(9))
	}
	shapes := []string{"(A + B)", "(A - B)", "(A * B)", "(A / (1 + B^2))", "sin(A)", "cos(A)", "exp(-A^2)", "atan(A)", "tanh(A)", "asinh(A)",
		"sqrt(1 + A^2)", "ln(2 + sin(A))", "erf(A)", "(2 + cos(A))^(1/3)", "lngamma(1 + A^2)", "asin(sin(A)/2)", "(2 + sin(A))^cos(B)"}
	return strings.NewReplacer("A", randomFunction(random, depth-1), "B", randomFunction(random, depth-1)).Replace(shapes[random.IntN(len(shapes))])
}

func TestIntegralsUndoDerivatives(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 40 {
		f := "f(x) = x/1000 + " + randomFunction(random, 2) + "; "
		assert.Equal(t, proved(t, 20, f+"f(2) - f(-1)"), proved(t, 20, f+"integrate(t => derivative(f, t), -1, 2)"), f)
	}
}

func TestAPlantedRootIsNeverMissed(t *testing.T) {
	random, alone := rand.New(rand.NewPCG(3, 4)), 0
	for range 60 {
		problem := "f(x) = x/1000 + " + randomFunction(random, 2) + "; solve(x => f(x) - f(ln(2)), 0, 1)"
		if printed, err := show(eval.New(eval.Options{}), problem); err == nil {
			alone++
			assert.Equal(t, "0.69314718055994530942", printed, problem)
		} else {
			assert.Regexp(t, "more than one root.*0.6931471806", err.Error(), problem)
		}
	}
	assert.Greater(t, alone, 20)
}

func BenchmarkSolve(b *testing.B) {
	for b.Loop() {
		proved(b, 20, "sum(solve(x => x - sin(x)/2 - k/50, 0, pi) for k in 1..100)")
	}
}

func BenchmarkIntegrate(b *testing.B) {
	for b.Loop() {
		proved(b, 20, "sum(integrate(x => sqrt(1 - x^2)/(k + x), 0, 1) for k in 1..100)")
	}
}
