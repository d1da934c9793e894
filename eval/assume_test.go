package eval_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/ast"
	"calc/eval"
	"calc/lexer"
)

// doubtful defines z as zero, by way of a root that the prover knows only by its digits.
const doubtful = "z = solve(x => x*exp(x) - 1, 0, 1); z = z*exp(z) - 1\n"

func TestEachPlaceThatAssumesWarnsOnce(t *testing.T) {
	const program = doubtful + `isZero(x) = x == 0
for k in 1..3 { a = isZero(z); b = floor(z + k); print(z) }
a = [max(z, 0), sqrt(z), [7, 8][z + 1]]
a = round(z + 1) + trunc(z)`
	var seen [2][]string
	for i, onStep := range []func(ast.Expr, string){nil, ignoreStep} {
		in := eval.New(eval.Options{OnStep: onStep, OnWarning: func(w *lexer.Diagnostic) {
			assert.Contains(t, w.Message, "assumed that")
			seen[i] = append(seen[i], program[w.Start:w.End])
		}})
		require.NoError(t, in.Run(t.Context(), mustParse(t, "t", program)))
	}
	assert.Len(t, seen[0], 6, seen[0])
	assert.Equal(t, seen[0], seen[1])
}

func TestStrictRefusesToAssume(t *testing.T) {
	for _, onStep := range []func(ast.Expr, string){nil, ignoreStep} {
		for _, use := range []string{"z", "z < 0", "1/z", `str(z)`, "plot(x => sign(z), 0, 1)"} {
			screen := transcribe(t, doubtful+use, eval.Options{Strict: true, OnStep: onStep})
			assert.Regexp(t, `^t:2:\d+: error: cannot prove that`, screen, use)
		}
		assert.Equal(t, "0\n", transcribe(t, "sin(pi)", eval.Options{Strict: true, OnStep: onStep}))
	}
}

func TestOnlyResultsThatRestOnAnAssumptionAreMarked(t *testing.T) {
	var in *eval.Interpreter
	var marks []string
	in = eval.New(eval.Options{OnResult: func(name string, v eval.Value) error {
		d, err := in.Describe(t.Context(), v)
		marks = append(marks, fmt.Sprint(d.Text, " ", strings.HasPrefix(d.Remark, "assumed")))
		return err
	}})
	require.NoError(t, in.Run(t.Context(), mustParse(t, "t", doubtful+"f() = z == 0\nf(); 1; f(); sin(pi)")))
	assert.Equal(t, []string{"0.567143290409783873 false", "0 true", "true true", "1 false", "true true", "0 false"}, marks)
}

func TestALoopThatWaitsForAnIterationIsWarnedOfOnce(t *testing.T) {
	const newton = "x = 1; previous = 0; n = 0; while %s { previous = x; x = (x + 2/x)/2; n += 1; if n == 60 { break } }; n"
	for _, options := range []eval.Options{{}, {OnStep: ignoreStep}} {
		output := transcribe(t, fmt.Sprintf(newton, "x != previous"), options)
		assert.Equal(t, 1, strings.Count(output, "t:1:35: warning: this loop may never end"), output)
		assert.Equal(t, "14\n", transcribe(t, fmt.Sprintf(newton, "abs(x - previous) > 10^-5000"), options))
	}
	assert.Equal(t, "1.6180339887498948482\n", transcribe(t, "x = 1; p = 0; while abs(x - p) > 10^-1200 { p = x; x = sqrt(1 + x) }; x", eval.Options{}))
}

// Each round must reuse the digits of the last, and not prove its comparison from the start.
func TestTheWorkOfAnIterationGrowsWithItsRounds(t *testing.T) {
	allocations := func(places int) float64 {
		program := fmt.Sprintf("x = 1; p = 0; while abs(x - p) > 10^-%d { p = x; x = cos(x) }; x", places)
		return testing.AllocsPerRun(1, func() { assert.Equal(t, "0.73908513321516064166\n", transcribe(t, program, eval.Options{})) })
	}
	assert.Less(t, allocations(240)/allocations(120), 4.0)
}
