package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// typist is a console at which someone types each line after seeing its prompt.
type typist struct {
	lines      []string
	transcript io.Writer
}

func (c *typist) ReadLine(prompt, _ string) (string, error) {
	if len(c.lines) == 0 {
		return "", io.EOF
	}
	line := c.lines[0]
	c.lines = c.lines[1:]
	fmt.Fprintln(c.transcript, strings.TrimRight(prompt+line, " "))
	return line, nil
}

func (*typist) Pending() bool              { return false }
func (*typist) Remember(string)            {}
func (*typist) Watch(func()) (stop func()) { return func() {} }
func (*typist) Close()                     {}

func typeLines(t *testing.T, options Options, lines ...string) string {
	var transcript strings.Builder
	options.Out = &transcript
	s := newSession(t.Context(), options)
	s.input.console = &typist{lines, &transcript}
	require.NoError(t, s.loop())
	return transcript.String()
}

// Each calc-session block is typed into a new session, in an empty folder, and must come out as it is shown.
func TestSessionsInTheManualAndTestdata(t *testing.T) {
	pages, _ := filepath.Glob("../docs/*.md")
	readme, _ := filepath.Glob("../README.md")
	block := regexp.MustCompile("(?ms)^```calc-session\n(.*?)^```")
	typed := regexp.MustCompile(`(?m)^(?:>>>|\.\.\.)(?: (.*))?$`)
	sessions := 0
	for _, page := range append(append(pages, readme...), "testdata/sessions.md") {
		text, err := os.ReadFile(page)
		require.NoError(t, err)
		for _, session := range block.FindAllStringSubmatch(strings.ReplaceAll(string(text), "\r\n", "\n"), -1) {
			sessions++
			t.Run(filepath.Base(page), func(t *testing.T) {
				t.Chdir(t.TempDir())
				var lines []string
				for _, line := range typed.FindAllStringSubmatch(session[1], -1) {
					lines = append(lines, line[1])
				}
				assert.Equal(t, session[1], typeLines(t, Options{}, lines...))
			})
		}
	}
	assert.NotZero(t, sessions)
}

func TestEveryNameHasHelpThatFits(t *testing.T) {
	names := append(append(newSession(t.Context(), Options{}).names(), keywords()...), commandNames()...)
	for _, name := range append(names, "", "ans") {
		transcript := typeLines(t, Options{}, ":help "+name)
		assert.NotContains(t, transcript, "error:")
		assert.NotRegexp(t, ".{80}", transcript)
		if _, example := keywordHelp(name); example != "" {
			assert.NotContains(t, typeLines(t, Options{}, example), "error")
		}
	}
}

func TestManualListsEveryCommand(t *testing.T) {
	manual, err := os.ReadFile("../docs/repl.md")
	require.NoError(t, err)
	for _, c := range commands() {
		assert.Contains(t, string(manual), "| `"+strings.ReplaceAll(c.synopsis(), "|", `\|`)+"`")
	}
}

func TestFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{"init.expr": "g = 10", "two mistakes": "a = 1\n1 +* 2\n3 +* 4", "prints": "n = 1/3; n; hex(255)"} {
		require.NoError(t, os.WriteFile(name, []byte(text), 0o600))
	}
	assert.Contains(t, typeLines(t, Options{InitFile: "init.expr"}, "g = 1; h = 2", ":reset", ":vars"), ">>> :vars\ng = 10\n")
	assert.Equal(t, ">>> :load prints\n0.33333333333333333333\n0xff\nloaded prints\n", typeLines(t, Options{}, ":load prints"))

	transcript := typeLines(t, Options{}, `:load "two mistakes"`, ":vars")
	assert.Equal(t, 2, strings.Count(transcript, "error:"))
	assert.Contains(t, transcript, "nothing is defined")

	transcript = typeLines(t, Options{}, "x = 1", ":load none", ":load .", ":save none/x", ":save! .", ":save init.expr")
	assert.Equal(t, 5, strings.Count(transcript, "error:"), transcript)
	assert.Contains(t, typeLines(t, Options{InitFile: "init.expr"}, ":vars"), "g = 10")
}

func TestStoringAValueWithNoCertainDigitIsNoMistake(t *testing.T) {
	transcript := typeLines(t, Options{}, "x = sqrt(0.1); for i in 1..100000 { x = 3.9*x*(1-x) }", "y = x; 6*7", "y")
	assert.Contains(t, transcript, "y ≈ ?  (no digit is certain)\n42\n>>> y\ninput:3:1: error:")
}

func TestValuesCannotControlTheTerminal(t *testing.T) {
	transcript := typeLines(t, Options{Args: []string{"\x1b[2J"}}, "x = args", ":vars", ":help x")
	assert.Equal(t, 3, strings.Count(transcript, "[2J"))
	assert.NotContains(t, transcript, "\x1b")
}

type failingWriter struct{ err error }

func (w failingWriter) Write([]byte) (int, error) { return 0, w.err }

func TestRunReportsWhyItStopped(t *testing.T) {
	full := errors.New("disk full")
	assert.ErrorIs(t, Run(t.Context(), Options{In: strings.NewReader("while true { 1 }\n"), Out: failingWriter{full}}), full)
	assert.ErrorContains(t, Run(t.Context(), Options{In: strings.NewReader("\x7fELF\x02\x01\x00\x00\x00\x00\n"), Out: io.Discard}), "not text")

	ctx, cancel := context.WithCancel(t.Context())
	in, keyboard := io.Pipe()
	defer keyboard.Close()
	go func() {
		io.WriteString(keyboard, "while true { }\n")
		cancel()
	}()
	assert.ErrorIs(t, Run(ctx, Options{In: in, Out: io.Discard}), context.Canceled)
}
