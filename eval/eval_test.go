package eval_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/ast"
	"calc/eval"
	"calc/lexer"
	"calc/parser"
)

// A session is an interpreter that runs one text after another.
type session struct {
	*eval.Interpreter
	t      *testing.T
	output strings.Builder
}

func newSession(t *testing.T, options eval.Options) *session {
	s := &session{t: t}
	options.Output = &s.output
	s.Interpreter = eval.New(options)
	return s
}

func (s *session) run(name, text string) error {
	s.output.Reset()
	return s.Run(s.t.Context(), mustParse(s.t, name, text))
}

func (s *session) expect(text, want string) {
	s.t.Helper()
	require.NoError(s.t, s.run("t", text))
	assert.Equal(s.t, want, s.output.String())
}

func TestFunctionsKeepTheirOwnSource(t *testing.T) {
	s := newSession(t, eval.Options{})
	require.NoError(t, s.run("library", "\ninverse(x) = 1 / x"))
	require.NoError(t, s.run("middle", "half(x) = inverse(2x)"))
	var mistake *lexer.Diagnostic
	require.ErrorAs(t, s.run("main", "1 + half(0)"), &mistake)
	assert.EqualError(t, mistake, "library:2:16: error: division by zero")
	var calls []string
	for _, note := range mistake.Notes {
		calls = append(calls, note.Source.Name+" "+note.Source.Slice(note.Span))
	}
	assert.Equal(t, []string{"middle inverse(2x)", "main half(0)"}, calls)
}

func TestAnErrorLeavesTheInterpreterFitForUse(t *testing.T) {
	s := newSession(t, eval.Options{})
	require.Error(t, s.run("t", "kept = 1; fn f(n, d) { return n == 0 ? 1 / d : 1 + f(n - 1, d) }; f(10^9, 1); lost = 1"))
	require.Error(t, s.run("t", "f(50, 0)"))
	s.expect("f(10000, 1); kept", "10001\n1\n")
	assert.Equal(t, []string{"ans", "f", "kept"}, s.Names())
}

func TestNamesDigitsAndReset(t *testing.T) {
	s := newSession(t, eval.Options{Digits: 3})
	s.expect("r = sqrt(2); e = 5; print(r, pi)", "1.41 3.14\n")
	assert.Equal(t, []string{"e", "r"}, s.Names(), "built-ins that were only used are not listed")

	require.ErrorContains(t, s.SetDigits(1_000_000_000), "limit")
	require.NoError(t, s.SetDigits(30))
	assert.Equal(t, 30, s.Digits())
	value, defined := s.Lookup("r")
	require.True(t, defined)
	text, err := s.Format(t.Context(), value)
	require.NoError(t, err)
	assert.Equal(t, "1.41421356237309504880168872421", text)

	s.Reset()
	assert.Empty(t, s.Names())
	s.expect("floor(e)", "2\n")
}

func TestOnResult(t *testing.T) {
	var s *session
	var seen []string
	s = newSession(t, eval.Options{OnResult: func(name string, value eval.Value) error {
		text, err := s.Format(t.Context(), value)
		seen = append(seen, name+"="+text)
		if text == "13" {
			return errors.New("unlucky")
		}
		return err
	}})
	s.expect(`x = 1; x += 1; xs = [0]; xs[x - 2] = 5; f(a) = a; for i in 1..2 { y = i; y }; print("p"); ans`, "p\n")
	assert.Equal(t, []string{"x=1", "x=2", "xs=[0]", "xs[x - 2]=5", "=1", "=2", "=2"}, seen)
	assert.EqualError(t, s.run("t", "1; 13"), "t:1:4: error: unlucky")
}

func TestOnStepFollowsTheOrderOfEvaluation(t *testing.T) {
	var steps []string
	s := newSession(t, eval.Options{OnStep: func(e ast.Expr, value string) { steps = append(steps, ast.Format(e)+"→"+value) }})
	s.expect("f(x) = -x; false and 1 > 2 ? 0 : print(f((3)))", "-3\n")
	assert.Equal(t, []string{
		"false→false", "false and 1 > 2→false", "3→3", "(3)→3", "x→3", "-x→-3", "f((3))→-3",
		"print(f((3)))→", "false and 1 > 2 ? 0 : print(f((3)))→",
	}, steps)

	steps = nil
	s.expect("a = [10^1000]; for i in 1..100 { a = [a, a] }", "")
	assert.Contains(t, steps, "10^1000→10000000000000000000…00000000000000000000")
	assert.Less(t, len(steps[len(steps)-1]), 250)
}

func TestCheck(t *testing.T) {
	for text, want := range map[string][]lexer.Pos{
		"log(1); f(x) = 2log(x)":      {0, 16},
		"log(8, 2); ln(1)":            nil,
		"log(1); log(x) = x":          nil,
		"f(log) = log(1); log(2)":     {17},
		"x = (1 + ; if log(2) > 1 {}": {14},
	} {
		program, _ := parser.Parse(lexer.NewSource("t", text))
		var got []lexer.Pos
		for _, refusal := range eval.New(eval.Options{}).Check(program) {
			got = append(got, refusal.Start)
		}
		assert.Equal(t, want, got, text)
	}
	s := newSession(t, eval.Options{})
	s.expect("log = ln", "")
	s.expect("log(1)", "0\n")
}

func TestATreeWithSyntaxErrorsIsAnError(t *testing.T) {
	program, mistakes := parser.Parse(lexer.NewSource("t", "1 + * "))
	require.NotEmpty(t, mistakes)
	assert.ErrorContains(t, eval.New(eval.Options{}).Run(t.Context(), program), "syntax error")
}

func TestLostDigitsAreAWarning(t *testing.T) {
	screen := transcribe(t, "s = 0; for i in 1..200000 { s += pi }\nfor i in 1..2 { s - 200000pi + e/10^20 }", eval.Options{})
	assert.Equal(t, 1, strings.Count(screen, "t:2:17: warning: only "), screen)
	assert.Equal(t, 2, strings.Count(screen, "\n2.718"), screen)
}

// writerFunc makes an io.Writer of a function.
type writerFunc func(text []byte) (int, error)

func (f writerFunc) Write(text []byte) (int, error) { return f(text) }

func TestAFailedWriteStopsTheProgram(t *testing.T) {
	full := errors.New("disk full")
	in := eval.New(eval.Options{Output: writerFunc(func([]byte) (int, error) { return 0, full })})
	assert.Equal(t, full, in.Run(t.Context(), mustParse(t, "t", "while true { print(1) }")))
}

// endlessZeros is an input that never ends.
type endlessZeros struct{}

func (endlessZeros) Read(data []byte) (int, error) { return copy(data, "0\n"), nil }

// Each program would run for far longer than the test may take, or end in another error.
func TestCancellation(t *testing.T) {
	for _, endless := range []string{
		"while true { }",
		"while true { continue }",
		"for i in 1..10^18 { }",
		"for i in 10^20..10^40 { }",
		"f(n) = n == 0 ? 0 : f(n - 1) + f(n - 1); f(100)",
		"f(n, m) = n == 0 ? 0 : f(n - 1, m) + f(n - 1, m); f(100, 0)",
		"filter(isprime, range(4, 10^30, 2))",
		"lcm(1..10^7)",
		"factor((2^521 - 1) * (2^607 - 1))",
		"x = 2^30000000; fill(10^6, x + 1) == fill(10^6, x + 1)",
		"read()",
	} {
		t.Run(endless, func(t *testing.T) {
			for _, onStep := range []func(ast.Expr, string){nil, ignoreStep} {
				ctx, cancel := context.WithCancel(t.Context())
				cancelSoon := writerFunc(func(text []byte) (int, error) {
					time.AfterFunc(5*time.Millisecond, cancel)
					return len(text), nil
				})
				in := eval.New(eval.Options{Output: cancelSoon, Input: endlessZeros{}, OnStep: onStep})
				assert.Equal(t, context.Canceled, in.Run(ctx, mustParse(t, "t", "print(); "+endless)))
				assert.NoError(t, in.Run(t.Context(), mustParse(t, "t", "for i in 1..3 { x = i }")), "the next run is not cancelled")
			}
		})
	}
}

func TestLoopsAllocateNothing(t *testing.T) {
	for _, loop := range []string{
		"s = 0; i = 0; while i < n { s = (s + i * i) % 1000003; i += 1; s = s xor i << 1 }",
		"x = float(1); for i in 1..n { x = sqrt(abs(x * 0.5 - i)) / 3 + 0.25; if 0 < x < 0.1 { x = -x^2 } }",
		"xs = [0, 1]; for i in 1..n { for j in 0..1 { xs[j] += max(i, j) // 2 }; for x in xs { y = x } }",
		"fn f(a, b) { c = a - b; return c }; g(x) = f(x, 1); for i in 1..n { y = g(i) }",
	} {
		allocations := func(rounds int) float64 {
			program := mustParse(t, "t", fmt.Sprintf("n = %d; %s", rounds, loop))
			return testing.AllocsPerRun(3, func() { require.NoError(t, eval.New(eval.Options{}).Run(t.Context(), program)) })
		}
		assert.InDelta(t, allocations(10), allocations(10_000), 10, loop)
	}
}
