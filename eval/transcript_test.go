package eval_test

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/ast"
	"calc/eval"
	"calc/internal/report"
	"calc/lexer"
	"calc/parser"
)

var update = flag.Bool("update", false, "rewrite the transcripts and docs/builtins.md; read the diff afterwards")

func mustParse(t testing.TB, name, text string) *ast.Program {
	t.Helper()
	program, mistakes := parser.Parse(lexer.NewSource(name, text))
	require.Empty(t, mistakes, "%.200s", text)
	return program
}

// transcribe runs a program, and returns its output and messages as a terminal would show them.
func transcribe(t testing.TB, text string, options eval.Options) string {
	t.Helper()
	var screen strings.Builder
	messages := report.Printer{Out: &screen}
	options.Output = &screen
	options.OnWarning = func(warning *lexer.Diagnostic) { messages.Print(warning) }
	if err := eval.New(options).Run(t.Context(), mustParse(t, "t", text)); err != nil {
		messages.PrintError(err)
	}
	return screen.String()
}

// A transcript is a comment, the lines of a program after "> ", and what that prints.
type transcript struct{ heading, program, output string }

func transcriptFiles(t testing.TB) []string {
	paths, err := filepath.Glob("../testdata/transcripts/*.txt")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	return paths
}

func readTranscripts(t testing.TB, path string) []transcript {
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	var all []transcript
	inHeading := false
	for line := range strings.Lines(strings.ReplaceAll(string(text), "\r\n", "\n")) {
		code, isCode := strings.CutPrefix(line, "> ")
		isHeading := isCode || strings.HasPrefix(line, "# ")
		if isHeading && !inHeading {
			all = append(all, transcript{})
		}
		last := &all[len(all)-1]
		if inHeading = isHeading; isHeading {
			last.heading += line
		} else {
			last.output += line
		}
		if isCode {
			last.program += code
		}
	}
	for i := range all[1:] {
		all[i].output = strings.TrimSuffix(all[i].output, "\n") // the blank line between two
	}
	return all
}

func TestTranscripts(t *testing.T) {
	for _, path := range transcriptFiles(t) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			var rewritten []string
			for _, want := range readTranscripts(t, path) {
				got := transcribe(t, want.program, eval.Options{})
				rewritten = append(rewritten, want.heading+got)
				if !*update {
					assert.Equal(t, want.output, got, want.heading)
				}
			}
			if *update {
				require.NoError(t, os.WriteFile(path, []byte(strings.Join(rewritten, "\n")), 0o644))
			}
		})
	}
}
