package eval

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/ast"
	"calc/lexer"
	"calc/parser"
)

// runInLittleMemory keeps tests quick, by leaving far less room for values than usual.
func runInLittleMemory(ctx context.Context, text string, output io.Writer) (parsed bool, err error) {
	program, mistakes := parser.Parse(lexer.NewSource("t", text))
	if len(mistakes) > 0 {
		return false, mistakes[0]
	}
	in := New(Options{Output: output, Input: strings.NewReader("1 2.5\n-3")})
	in.m.LimitMemory(16 << 20)
	return true, in.Run(ctx, program)
}

func TestMemoryIsBounded(t *testing.T) {
	for _, hoard := range []string{
		"xs = []; while true { push(xs, fill(10^5, 0)) }",
		"xs = []; while true { xs = [xs, xs, xs, xs, xs, xs] }",
		`s = str(10^100000); xs = []; while true { push(xs, s + s) }`,
		"big = 2^10000000; list(big..big + 10^5)",
		"f(x) = x + f(x + 1); f(2^10000000)",
		"f(x) = max(" + strings.Repeat("x, ", 10_000) + "f(x)); f(0)",
	} {
		_, err := runInLittleMemory(t.Context(), hoard, io.Discard)
		assert.ErrorContains(t, err, "too much memory", "%.80s", hoard)
		assert.ErrorContains(t, err, "limit", "%.80s", hoard)
	}
}

func TestGarbageDoesNotCountTowardsTheLimit(t *testing.T) {
	_, err := runInLittleMemory(t.Context(), "for i in 1..100 { xs = fill(200000, i) }", io.Discard)
	assert.NoError(t, err)
}

// bothWalkers holds the values of Options.OnStep that choose the fast walker and the plain one.
var bothWalkers = []func(ast.Expr, string){nil, func(ast.Expr, string) {}}

func nested(before, middle, after string, depth int) string {
	return strings.Repeat(before, depth) + middle + strings.Repeat(after, depth)
}

func TestHugeProgramsAndValuesWork(t *testing.T) {
	for text, want := range map[string]string{
		"x = 1; x" + strings.Repeat("+x", 999_999):                                "1000000\n",
		"1" + strings.Repeat("-1", 100_000):                                       "-99999\n",
		"x = true; x" + strings.Repeat(" and x", 100_000) + " and not x":          "false\n",
		"x = 1; x" + strings.Repeat(" <= x", 100_000):                             "true\n",
		"f(n) = n == 0 ? 0 : n" + strings.Repeat(" + f(n - 1)", 40) + "; f(3)":    "1683\n",
		"x = 1; " + nested("(x+", "x", ")", 5000):                                 "5001\n",
		nested("if true {", "7", "}", 5000):                                       "7\n",
		"f(n) = n == 0 ? 0 : " + nested("(", "f(n - 1)", "+1)", 40) + "; f(10^4)": "400000\n",

		"a = []; b = []; for i in 1..10^6 { a = [a]; b = [b] }; a == b; len(str(a))": "true\n2000002\n",
		"len(fill(10^7 + 1, false))": "10000001\n",
	} {
		program, mistakes := parser.Parse(lexer.NewSource("t", text))
		require.Empty(t, mistakes)
		for _, onStep := range bothWalkers {
			var output strings.Builder
			assert.NoError(t, New(Options{Output: &output, OnStep: onStep}).Run(t.Context(), program), "%.80s", text)
			assert.Equal(t, want, output.String(), "%.80s", text)
			if strings.Contains(text, "a = [a]") {
				break // printing a million steps takes long
			}
		}
	}
}

func TestDeepNestingInsideDeepRecursionIsRefused(t *testing.T) {
	for _, body := range []string{
		nested("(1+", "f(n)", ")", 3000),
		nested("abs(", "f(n)", ")", 3000),
		nested("[", "f(n)", "]", 3000),
		nested("for i in [1] {", "f(n)", "}", 3000),
	} {
		for _, onStep := range bothWalkers {
			assert.ErrorContains(t, runInSession(t, New(Options{OnStep: onStep}), "fn f(n) {"+body+"}; f(0)"), "the limit of 500000 levels", "%.40s", body)
		}
	}
}

func TestTextTooLongToPrintIsRefused(t *testing.T) {
	in := New(Options{})
	err := runInSession(t, in, "a = [str(10^10000)]; inner = a; for i in 1..100 { a = [a, a] }; a")
	assert.ErrorContains(t, err, "the limit is 100000000 bytes")
	assert.NoError(t, runInSession(t, in, `assert(len(str([inner])) > 10000, "still marked as being printed")`))
}

// FuzzRun checks that whatever parses ends in a result, a placed error or cancellation.
func FuzzRun(f *testing.F) {
	paths, err := filepath.Glob("../testdata/transcripts/*.txt")
	require.NoError(f, err)
	for _, path := range paths {
		text, err := os.ReadFile(path)
		require.NoError(f, err)
		for transcript := range strings.SplitSeq(string(text), "\n\n") {
			var program string
			for line := range strings.Lines(transcript) {
				if code, ok := strings.CutPrefix(line, "> "); ok {
					program += code
				}
			}
			f.Add(program)
		}
	}
	for _, b := range Builtins() {
		f.Add(b.Example)
	}
	f.Fuzz(func(t *testing.T, text string) {
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
		defer cancel()
		parsed, err := runInLittleMemory(ctx, text, io.Discard)
		if !parsed || err == nil || err == context.DeadlineExceeded {
			return
		}
		var mistake *lexer.Diagnostic
		require.ErrorAs(t, err, &mistake)
		assert.NotEmpty(t, mistake.Message)
		assert.True(t, mistake.Start <= mistake.End && int(mistake.End) <= len(mistake.Source.Text()), "span %v", mistake.Span)
	})
}
