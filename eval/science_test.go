package eval_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/eval"
)

// A program written before a built-in existed may use its name for anything.
func TestProgramsMayUseAnyBuiltinNameForThemselves(t *testing.T) {
	for _, program := range []string{
		"@ = 3; 2@ + 1; @ += 1; @; [@, @^2][1]",
		"total = 0; for @ in 1..4 { total += 3@ }; total; @",
		"@(a, b) = a - b; @(5, 2); g = @; g(1, 1)",
		"fn f(n) { @ = 0; while @ < n { @ += 1 }; return @ }; f(3)",
		"f(@) = @ + 1; f(2); g() = @; @ = [7]; g()",
		"fn @(xs) { return xs[0] }; @([k + 1 for k in 4..5])",
	} {
		want := transcribe(t, strings.ReplaceAll(program, "@", "mine"), eval.Options{})
		require.NotContains(t, want, "error")
		for _, b := range eval.Builtins() {
			text := strings.ReplaceAll(program, "@", b.Name)
			assert.Equal(t, want, transcribe(t, text, eval.Options{}), text)
			assert.Equal(t, want, transcribe(t, text, eval.Options{OnStep: ignoreStep}), text)
		}
	}
}

func TestExactMatricesObeyTheirLaws(t *testing.T) {
	entries := []string{"randint(-1, 1)", "randint(-99, 99)/randint(1, 9)", "randint(-9, 9)/2 + randint(-2, 2)*i", "randint(-10^30, 10^30)/7"}
	for seed := range 60 {
		program := fmt.Sprintf(`seed(%d); n = randint(1, 5)
			draw() = [[%s for k in 1..n] for j in 1..n]
			A = draw(); B = draw()
			assert(det(matmul(A, B)) == det(A)*det(B) and det(transpose(A)) == det(A))
			if det(A) != 0 {
				assert(matmul(A, inverse(A)) == identity(n) and matmul(A, linsolve(A, B)) == B)
				assert(len(fraction(re(inverse(A)[0][0]))) > 0)
			}`, seed, entries[seed%len(entries)])
		assert.Empty(t, transcribe(t, program, eval.Options{}), program)
	}
}

func TestEliminationStaysExactPastTheLimitOnFractions(t *testing.T) {
	program := "a = 10^2000 + 1; A = [[a, 1], [1, a]]; denominator(inverse(A)[0][0]) == a^2 - 1"
	assert.Equal(t, "true\n", transcribe(t, program, eval.Options{}))
}

func TestInexactSystemsAgreeWithExactOnes(t *testing.T) {
	for seed := range 20 {
		program := fmt.Sprintf(`seed(%d); n = randint(2, 6)
			A = [[randint(-50, 50) + (j == k ? 0.5 : 0) for k in 1..n] for j in 1..n]; x = linsolve(A, 1..n)
			scaled(c) = [[c*a for a in row] for row in A]
			for c in [float(2), pi, exp(i)] {
				y = linsolve(scaled(c), 1..n)
				assert(norm([x[k] - c*y[k] for k in 0..n-1]) < norm(x)/10^10)
				assert(abs(det(scaled(c))/c^n/det(A) - 1) < 1e-10)
			}`, seed)
		assert.Empty(t, transcribe(t, program, eval.Options{}), program)
	}
}

func TestDigitsAgreeWithGo(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 200 {
		base := 2 + random.IntN(35)
		n := new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(random.Int64N(200)), nil)
		n.Mul(n, big.NewInt(1+random.Int64N(2)*random.Int64N(1e15))).Sub(n, big.NewInt(random.Int64N(2)))
		var want []string
		for _, digit := range n.Text(base) {
			want = append(want, fmt.Sprint(strings.IndexRune("0123456789abcdefghijklmnopqrstuvwxyz", digit)))
		}
		assert.Equal(t, "["+strings.Join(want, ", ")+"]\n", transcribe(t, fmt.Sprintf("digits(%s, %d)", n, base), eval.Options{}))
	}
}

// These values are promised for every release.
func TestASeedGivesTheSameValuesForGood(t *testing.T) {
	for program, want := range map[string]string{
		"seed(0); [random(), random()]":                  "[0.3243174826856099, 0.6728449865090489]",
		"seed(42); [randint(-1000, 1000) for k in 1..4]": "[266, -725, -766, -669]",
		"seed(-42); randint(0, 2^63 - 1)":                "8978243488259539759",
		"seed(10^40); randint(1, 10^40)":                 "4645345317417715806011479341212894654186",
	} {
		assert.Equal(t, want+"\n", transcribe(t, program, eval.Options{}), program)
	}
}

func TestChanceIsFair(t *testing.T) {
	program := `seed(2); counts = fill(6, 0)
		for k in 1..60000 { counts[randint(0, 5)] += 1 }
		assert(all(abs(c - 10000) < 400 for c in counts))
		assert(abs(sum(random() for k in 1..40000) - 20000) < 250)
		assert(abs(mean(randint(0, 3*2^70) for k in 1..4000) / 2^70 - 1.5) < 0.06)
		firsts = []; for n in -300..300 { seed(n); push(firsts, random()) }
		assert(len(unique(firsts)) == 601)`
	assert.Empty(t, transcribe(t, program, eval.Options{}))
	const unseeded = "randint(1, 10^30)"
	assert.NotEqual(t, transcribe(t, unseeded, eval.Options{}), transcribe(t, unseeded, eval.Options{}))
}

func TestHostsExchangeComplexNumbersAndInlineFunctions(t *testing.T) {
	in, ctx := eval.New(eval.Options{}), t.Context()
	require.NoError(t, in.Set("z", eval.Complex(eval.Int(3), eval.Int(4))))
	f, err := in.Eval(ctx, "times(a) = x => a*x; times(z)")
	require.NoError(t, err)
	pi, err := in.Eval(ctx, "pi")
	require.NoError(t, err)
	product, err := in.Call(ctx, f, eval.Complex(eval.Int(0), pi))
	require.NoError(t, err)
	assert.Equal(t, eval.ComplexKind, product.Kind())
	_, im, ok := product.Complex()
	require.True(t, ok)
	text, err := in.Format(ctx, im)
	require.NoError(t, err)
	assert.Equal(t, "9.4247779607693797154", text)

	other := eval.New(eval.Options{})
	assert.ErrorContains(t, other.Set("z", eval.Complex(pi, eval.Int(1))), "belongs to the interpreter")
	assert.ErrorContains(t, other.Set("z", eval.Complex(eval.String("a"), eval.Int(1))), "must be numbers")
	_, _, ok = eval.Bool(true).Complex()
	assert.False(t, ok)
}
