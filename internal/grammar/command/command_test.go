package command_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"calc/internal/grammar/command"
	"calc/internal/grammar/document"
	"calc/internal/report"
)

type outcome struct {
	stdout, stderr string
	status         int
}

func run(stdin string, args ...string) outcome {
	var stdout, stderr strings.Builder
	status := command.Run(context.Background(), args, strings.NewReader(stdin), &stdout, report.Printer{Out: &stderr})
	return outcome{stdout.String(), stderr.String(), status}
}

// keys decodes a JSON object one level deep.
func keys(t *testing.T, text string) map[string]json.RawMessage {
	var object map[string]json.RawMessage
	require.NoError(t, json.Unmarshal([]byte(text), &object), text)
	return object
}

func TestJSON(t *testing.T) {
	assert.JSONEq(t, `{
		"start": "S", "productions": [{"lhs": "S", "rhs": ["a", "S", "b"]}, {"lhs": "S", "rhs": []}],
		"nonterminals": ["S"], "terminals": ["a", "b"], "end": "$",
		"nullable": ["S"], "first": {"S": ["a"]}, "follow": {"S": ["$", "b"]}, "first_plus": [["a"], ["$", "b"]],
		"table": {"S": {"a": [0], "b": [1], "$": [1]}}, "sync": {"S": []}, "ll1": true, "conflicts": [],
		"left_recursive": [], "unreachable": [], "unproductive": [],
		"notes": ["Read as plain BNF: punctuation is a terminal."], "warnings": []
	}`, run("S -> a S 'b' | ε", "analyze", "-", "--json").stdout)

	assert.JSONEq(t, `[{"nonterminal": "S", "terminal": "x", "productions": [0, 1], "kind": "FIRST/FIRST",
		"cure": "left-factor the common prefix (transform --factor)", "example": ["x"]}]`,
		string(keys(t, run("S -> x | x y", "analyze", "--json", "-").stdout)["conflicts"]))

	assert.JSONEq(t, `[{"lhs": "S", "rhs": ["S'"]}, {"lhs": "S'", "rhs": ["+", "S'"]}, {"lhs": "S'", "rhs": []}]`,
		string(keys(t, run(`S -> S "+" | ε`, "transform", "--json", "-").stdout)["productions"]))
}

func TestJSONKeepsNamesakesApart(t *testing.T) {
	object := keys(t, run(`S -> "$" S | "S" | ε`, "analyze", "-", "--json").stdout)
	assert.JSONEq(t, `{"S": {"$": [0], "\"S\"": [1], "$$": [2]}}`, string(object["table"]))
	assert.JSONEq(t, `"$$"`, string(object["end"]))
}

func TestEncodingsMakeNoDifference(t *testing.T) {
	const text = "E → T E′\nE′ → + T E′ | ε\nT → id\n"
	want := run(text, "analyze", "-")
	require.Zero(t, want.status)
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(text, "\n", "\r\n"))
	require.NoError(t, err)
	for _, variant := range []string{utf16, "\ufeff" + text, strings.ReplaceAll(text, "\n", "\r"), strings.ReplaceAll(text, " ", "\u00a0")} {
		assert.Equal(t, want, run(variant, "analyze", "-"))
	}
}

func TestWrongCalls(t *testing.T) {
	for args, want := range map[string]string{
		"":                        "needs a command",
		"analize -":               "did you mean analyze?",
		"analyze":                 "needs a grammar",
		"analyze - -":             "one too many",
		"analyze - --jsno":        "did you mean --json?",
		"analyze - --why":         "--why needs a value",
		"analyze - --why X":       "no symbol X",
		"analyze - --format=html": "must be one of text, markdown, latex",
		"analyze - --sync=yes":    "takes no value",
		"analyze absent.grammar":  "cannot read absent.grammar",
		"regex - --json":          "regex has no flag --json",
		"parse -":                 "needs the input as an argument",

		"parse - a --method backtrack --recover phrase": "applies only to --method ll1",
	} {
		got := run("S -> a", strings.Fields(args)...)
		assert.Equal(t, 2, got.status, args)
		assert.Empty(t, got.stdout, args)
		assert.Contains(t, got.stderr, want)
	}
}

func TestEachCommandHasHelp(t *testing.T) {
	for _, name := range []string{"analyze", "transform", "parse", "generate", "regex"} {
		assert.Contains(t, run("", "--help").stdout, "  "+name+" FILE")
		assert.Contains(t, run("", name, "-h").stdout, "Usage: calc grammar "+name)
		assert.Equal(t, 2, run("no rule here", name, "-", "--", "a").status)
	}
}

func TestInputMayLookLikeAFlagOrComeFromStandardInput(t *testing.T) {
	assert.Zero(t, run("S -> - S | x", "parse", "-", "-x").status)
	assert.Zero(t, run("S -> - S | x", "parse", "-", "--", "--x").status)
	assert.Zero(t, run("NAME = NUMBER\n+ NAME\n", "parse", "--builtin").status)
}

func TestInputCannotReachTheTerminal(t *testing.T) {
	got := run("S -> a", "parse", "-", "\x1b[2J")
	assert.Equal(t, 1, got.status)
	assert.NotContains(t, got.stdout+got.stderr, "\x1b")
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space") }

func TestAFailedWriteAndAnInterruptHaveTheirStatuses(t *testing.T) {
	var stderr strings.Builder
	args := []string{"analyze", "--builtin"}
	assert.Equal(t, 2, command.Run(t.Context(), args, nil, fullDisk{}, report.Printer{Out: &stderr}))
	assert.Equal(t, "calc: cannot write the output: no space\n", stderr.String())

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	assert.Equal(t, 130, command.Run(ctx, args, nil, io.Discard, report.Printer{Out: io.Discard}))
}

// ladder returns an LL(1) grammar with three productions for each level of precedence, and two more.
func ladder(levels int) (text string) {
	for i := range levels {
		text += fmt.Sprintf("e%d -> e%d r%d\nr%d -> op%d e%d r%d | ε\n", i, i+1, i, i, i, i+1, i)
	}
	return text + fmt.Sprintf("e%d -> ( e0 ) | id\n", levels)
}

func TestALargeTableFitsATerminal(t *testing.T) {
	got := run(ladder(166), "analyze", "-", "--sync")
	require.Zero(t, got.status)
	for line := range strings.Lines(got.stdout) {
		require.LessOrEqual(t, report.Width(line), document.Width, line)
	}
	assert.Regexp(t, `r165 +op165 +497: r165 -> op165 e166 r165`, got.stdout)
}

func TestLongResultsSayWhereTheyStop(t *testing.T) {
	got := run("S -> ( S ) | x", "parse", "-", strings.Repeat("(", 5000)+"x"+strings.Repeat(")", 5000))
	assert.Zero(t, got.status)
	assert.Contains(t, got.stdout, "The trace stops at the limit of 2000")
	assert.Contains(t, got.stdout, "The derivation and the tree are left out")

	got = run("S -> a S b | a S c | ε", "parse", "-", strings.Repeat("a", 40), "--method", "backtrack")
	assert.Equal(t, 2, got.status)
	assert.Contains(t, got.stderr, "stopped at the limit")

	assert.Contains(t, run(ladder(1500), "analyze", "-").stderr, "limit of 2000000 members of sets; the grammar is LL(1)")
	assert.Contains(t, run(ladder(120)+"e120 -> e0", "analyze", "-").stdout, "stop at the limit of 100 conflicts")
}

func BenchmarkAnalyze500Productions(b *testing.B) {
	text := ladder(166)
	for b.Loop() {
		run(text, "analyze", "-")
	}
}
