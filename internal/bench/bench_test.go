package main

import (
	"errors"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func took(milliseconds time.Duration, output string) measurement {
	return measurement{milliseconds * time.Millisecond, 3e6, answerOf([]byte(output)), nil}
}

func TestAnswersMustAgreeToTheLastDigit(t *testing.T) {
	long := strings.Repeat("3", 1000)
	_, err := judge(workload{}, knownPeers[:1], []measurement{took(1, long+"1"), took(1, long+"2")})
	assert.ErrorContains(t, err, "the answers differ")
}

func TestTables(t *testing.T) {
	peers := knownPeers[:2]
	won, err := judge(workload{name: "a", group: "g"}, peers, []measurement{took(10, "7\n"), took(20, "7"), took(80, "7\n")})
	require.NoError(t, err)
	lost, err := judge(workload{name: "b", group: "g"}, peers, []measurement{took(80, "7"), {err: errors.New("broken")}, took(10, "7")})
	require.NoError(t, err)

	var out strings.Builder
	printTables(&out, []row{won, lost}, peers)
	assert.Contains(t, out.String(), "| a | 10 (3) | 20 (3) | 80 (3) | 0.50 |\n| b | 80 (3) | – | 10 (3) | 8.00 |\n")
	assert.Contains(t, out.String(), "| g | a, b | 2.00 | 8.00 |\n")
}

func TestEachWorkloadHasAScriptAndOneGroup(t *testing.T) {
	seen := map[string]bool{}
	for _, w := range allWorkloads() {
		assert.FileExists(t, filepath.Join("..", "..", w.script()))
		assert.False(t, seen[w.name], w.name)
		seen[w.name] = true
	}
}

func TestChoosingByNameOrGroup(t *testing.T) {
	chosen, err := choose([]string{"fib", "untuned-scripts"})
	require.NoError(t, err)
	require.Len(t, chosen, len(untunedScripts)+1)
	assert.Equal(t, "fib", chosen[len(untunedScripts)].name)

	_, err = choose([]string{"fob"})
	assert.ErrorContains(t, err, `"fob"`)
}
