package eval_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"calc/eval"
)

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

// BenchmarkStraightLine measures resolving, since each statement runs only once.
func BenchmarkStraightLine(b *testing.B) {
	benchmark(b, "x = 0\n"+strings.Repeat("x = (x * 3 + 1) % 1000\n", 10_000), eval.Options{})
}

func benchmark(b *testing.B, text string, options eval.Options) {
	program := mustParse(b, "bench", text)
	b.ReportAllocs()
	for b.Loop() {
		require.NoError(b, eval.New(options).Run(b.Context(), program))
	}
}
