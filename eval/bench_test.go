package eval_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"calc/eval"
	"calc/lexer"
	"calc/parser"
)

// BenchmarkWorkloads is also the profile from which cmd/calc/default.pgo is made.
func BenchmarkWorkloads(b *testing.B) {
	paths, err := filepath.Glob("../testdata/workloads/*.expr")
	require.NoError(b, err)
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".expr")
		if name == "pi" {
			continue // its digits are cached after the first run
		}
		b.Run(name, func(b *testing.B) {
			text, err := os.ReadFile(path)
			require.NoError(b, err)
			benchmark(b, string(text), eval.Options{Exact: name == "harmonic"})
		})
	}
}

func benchmark(b *testing.B, text string, options eval.Options) {
	program, mistakes := parser.Parse(lexer.NewSource("bench", text))
	require.Empty(b, mistakes)
	b.ReportAllocs()
	for b.Loop() {
		require.NoError(b, eval.New(options).Run(b.Context(), program))
	}
}
