package explain_test

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/explain"
	"calc/internal/report"
)

var update = flag.Bool("update", false, "rewrite the golden files")

const samples = "../../testdata/explain"

func run(args ...string) (stdout, stderr string, status int) {
	var out, errs strings.Builder
	status = explain.Run(context.Background(), args, strings.NewReader("1 + 2\n"), &out, report.Printer{Out: &errs})
	return out.String(), errs.String(), status
}

// TestGolden compares every view of each NAME.expr with NAME.txt.
func TestGolden(t *testing.T) {
	t.Chdir(samples)
	scripts, err := filepath.Glob("*.expr")
	require.NoError(t, err)
	require.NotEmpty(t, scripts)
	for _, script := range scripts {
		got := ""
		views := []string{"--tokens", "--trace", "--derivation", "--tree", "--steps", "--dot"}
		if script == "sum.expr" {
			views = append(views, "", "--full --trace --derivation --tree")
		}
		for _, view := range views {
			args := append(strings.Fields(view), script)
			stdout, _, status := run(args...)
			got += fmt.Sprintf("==== calc explain %s (exit %d)\n%s\n", strings.Join(args, " "), status, stdout)
		}
		golden := strings.TrimSuffix(script, "expr") + "txt"
		if *update {
			require.NoError(t, os.WriteFile(golden, []byte(got), 0o644))
		}
		want, err := os.ReadFile(golden)
		require.NoError(t, err)
		assert.Equal(t, string(want), got)
	}
}

func TestGraphvizDrawsTextAsText(t *testing.T) {
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("the DOT output is not tested: there is no dot on the PATH")
	}
	for text, want := range map[string]string{
		`"\\N &lt; \"]" + 1`: `&quot;\\N &amp;lt; \&quot;]&quot;`,
		"f(1 + ], \x1b":      "] (skipped)",
	} {
		graph, _, _ := run("--dot", text)
		dot := exec.Command("dot", "-Tsvg")
		dot.Stdin = strings.NewReader(graph)
		svg, err := dot.CombinedOutput()
		require.NoError(t, err, "%s", svg)
		assert.Contains(t, string(svg), ">"+want+"</text>")
	}
}

func TestArguments(t *testing.T) {
	for args, want := range map[string]string{
		"--steps -5 + 3":         "-5 + 3\n→ -2\n",
		"1 + 2 --steps":          "1 + 2\n→ 3\n",
		"--steps -":              "1 + 2\n→ 3\n",
		"--steps -e sum(read())": "sum(read())\n",
		"--steps -- --pi>3":      "--pi > 3\n",
		"--steps -d 3 2/3":       "0.667\n",
		"--steps -d5 1/3":        "0.33333\n",
		"--tokens -x^2":          "^",
		"--steps 1 -e + 2":       "1 + 2\n",
		"--digits=4 --steps e":   "2.718\n",
		"--help":                 "Usage",
	} {
		stdout, _, _ := run(strings.Fields(args)...)
		assert.Contains(t, stdout, want, args)
	}
	for args, want := range map[string]string{
		"":               "needs some text",
		"--tre 1":        "did you mean --tree?",
		"--dot --html 1": "choose one",
		"-d x 1":         "whole number",
		"absent.expr":    "cannot read absent.expr",
	} {
		stdout, stderr, status := run(strings.Fields(args)...)
		assert.Empty(t, stdout)
		assert.Contains(t, stderr, want)
		assert.Equal(t, 2, status, args)
	}
}

func TestLimits(t *testing.T) {
	for want, args := range map[string][]string{
		"limit is 5000 tokens":  {strings.Repeat("(", 1_000_000)},
		"limit is 1000 tokens":  {"--html", strings.Repeat("1+", 500) + "1"},
		"limit is 100000 bytes": {"#" + strings.Repeat("x", 100_000)},
	} {
		_, stderr, status := run(args...)
		assert.Contains(t, stderr, want)
		assert.Equal(t, 1, status)
	}
	for _, endless := range []string{"while true {}", "fn f() { while true {} }; f()"} {
		stdout, _, _ := run("--steps", endless)
		assert.Contains(t, stdout, "stopped at the limit")
	}
}

func TestOutputGrowsOnlyLinearlyWithDepth(t *testing.T) {
	size := func(depth int) int {
		stdout, _, _ := run("--trace", "--derivation", "--tree", strings.Repeat("(", depth)+"1"+strings.Repeat(")", depth))
		return len(stdout)
	}
	assert.Less(t, size(2000), 5*size(500))
}

func TestAnyTokensCanBeExplained(t *testing.T) {
	words := strings.Fields("x 1 2x \"\x1b\" ( ) [ ] { } , ; + * ^ ! = ? : if else fn for in @ // 1,5 \"")
	words = append(words, "\n", "\n  ")
	random := rand.New(rand.NewPCG(1, 0))
	for range 1500 {
		text := ""
		for range random.IntN(12) {
			text += words[random.IntN(len(words))] + " "
		}
		views, _, _ := run("-e", text)
		require.NotContains(t, views, "\x1b", text)
		page, _, _ := run("--html", "-e", text)
		require.Contains(t, page, "leave program", text)
	}
}
