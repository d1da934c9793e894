package eval_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/eval"
)

func TestExamplesOfBuiltins(t *testing.T) {
	seen := map[string]bool{}
	for _, b := range eval.Builtins() {
		assert.False(t, seen[b.Name], "%s is defined twice", b.Name)
		seen[b.Name] = true
		assert.Contains(t, b.Example, b.Name)
		got := transcribe(t, b.Example, eval.Options{Input: strings.NewReader("1 2 3")})
		if b.Result == "" { // a picture
			assert.NotContains(t, got, "error", b.Example)
		} else {
			assert.Equal(t, b.Result+"\n", got, b.Example)
		}
	}
}

// Every built-in meets every mixture of arguments. A wrong one is an error at the call, and never a panic.
func TestBuiltinsRefuseWrongArguments(t *testing.T) {
	values := []string{"0", "-2", "0.5", "pi", "float(3)", "true", `"s"`, "[]", `[1, "s"]`, "1..3", "abs"}
	argumentLists := []string{"", "1, 1, 1, 1"}
	for _, a := range values {
		argumentLists = append(argumentLists, a, a+", 1, 2", "abs, "+a+", 4", "2, 5, "+a)
		for _, b := range values {
			argumentLists = append(argumentLists, a+", "+b)
		}
	}
	for _, b := range eval.Builtins() {
		for _, arguments := range argumentLists {
			call := b.Name + "(" + arguments + ")"
			if got := transcribe(t, call, eval.Options{Input: strings.NewReader("")}); strings.Contains(got, "error:") {
				assert.True(t, strings.HasPrefix(got, "t:1:1: error: "), "%s gives %s", call, got)
			}
		}
	}
}

func TestTheManualListsEveryBuiltin(t *testing.T) {
	const path = "../docs/builtins.md"
	page, err := os.ReadFile(path)
	require.NoError(t, err)
	got := strings.ReplaceAll(string(page), "\r\n", "\n")
	want, _, _ := strings.Cut(got, "\n## ")
	group := ""
	for _, b := range eval.Builtins() {
		if b.Group != group {
			group = b.Group
			want += "\n## " + group + "\n\n| Name | Meaning | Example | Prints |\n|---|---|---|---|\n"
		}
		result := "`" + b.Result + "`"
		if b.Result == "" {
			result = "a picture"
		}
		want += fmt.Sprintf("| `%s` | %s | `%s` | %s |\n", b.Signature, b.Help, b.Example, result)
	}
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(want), 0o644))
		return
	}
	assert.Equal(t, want, got, "run go test ./eval -update")
}
