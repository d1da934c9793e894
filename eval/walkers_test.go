package eval_test

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/ast"
	"calc/eval"
	"calc/internal/randprog"
	"calc/lexer"
	"calc/parser"
)

var programs = flag.Uint64("programs", 1500, "how many random programs both walkers run")

// ignoreStep, as Options.OnStep, only chooses the plain walker.
func ignoreStep(ast.Expr, string) {}

func TestThePlainWalkerGivesEveryTranscript(t *testing.T) {
	for _, path := range transcriptFiles(t) {
		for _, want := range readTranscripts(t, path) {
			assert.Equal(t, want.output, transcribe(t, want.program, eval.Options{OnStep: ignoreStep}), want.heading)
		}
	}
}

func TestBothWalkersAgreeOnRandomPrograms(t *testing.T) {
	var failed uint64
	for seed := range *programs {
		program := randprog.New(seed)
		fast := transcribe(t, program, eval.Options{})
		require.Equal(t, transcribe(t, program, eval.Options{OnStep: ignoreStep}), fast, "seed %d:\n%s", seed, program)
		if strings.Contains(fast, ": error: ") {
			failed++
		}
	}
	assert.InDelta(t, 0.5, float64(failed)/float64(*programs), 0.35, "both results and errors must be common")
}

func TestBothWalkersAgreeAtAPrompt(t *testing.T) {
	converse := func(program string, onStep func(ast.Expr, string)) string {
		var screen strings.Builder
		var in *eval.Interpreter
		in = eval.New(eval.Options{Output: &screen, OnStep: onStep, OnResult: func(name string, v eval.Value) error {
			text, err := in.Format(t.Context(), v)
			fmt.Fprintln(&screen, name, text)
			return err
		}})
		for line := range strings.Lines(program) {
			statements, _ := parser.Parse(lexer.NewSource("t", line))
			fmt.Fprintln(&screen, in.Run(t.Context(), statements)) // an error must leave both in the same state
		}
		return screen.String()
	}
	for seed := range *programs / 3 {
		program := randprog.New(seed)
		require.Equal(t, converse(program, ignoreStep), converse(program, nil), "seed %d:\n%s", seed, program)
	}
}
