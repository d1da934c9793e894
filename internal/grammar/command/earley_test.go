package command_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

const sums = "E -> E + E | id"

func TestParseJSON(t *testing.T) {
	for _, method := range [][]string{{"--method", "earley"}, {"--method", "shift-reduce", "--prefer-first"}} {
		object := keys(t, run(sums, append([]string{"parse", "-", "id+id+id", "--json"}, method...)...).stdout)
		assert.Equal(t, "true true", string(object["accepted"])+" "+string(object["ambiguous"]))
	}
	object := keys(t, run("S -> A B\nA -> a\nB -> ε", "parse", "-", "a", "--json").stdout)
	assert.JSONEq(t, `[{"symbol": "S", "children": [{"symbol": "A", "children": [{"symbol": "a"}]}, {"symbol": "B", "children": []}]}]`, string(object["trees"]))
	assert.Equal(t, "[0,1,2] [0,2,1] false", string(object["leftmost"])+" "+string(object["rightmost"])+" "+string(object["ambiguous"]))
	assert.NotContains(t, object, "cost")
}

func TestGlobalRecoveryBesidePanicMode(t *testing.T) {
	const list = "L -> ( x R\nR -> , x R | )"
	got := run(list, "parse", "-", "( x x , x , x )", "--recover", "global", "--json")
	object := keys(t, got.stdout)
	assert.Equal(t, 1, got.status)
	assert.Equal(t, "false 1 1", string(object["accepted"])+" "+string(object["cost"])+" "+string(object["panic_cost"]))

	got = run(list, "parse", "-", "( x ) x )", "--recover", "global")
	assert.Contains(t, got.stdout, "Nearest sentence: ( x , x )\nCost: 1 edit, the least possible.\nPanic mode: 2 edits")
	assert.Contains(t, got.stderr, `1:5: error: this is not a sentence; repair: replace ")" by ","`)

	got = run("S -> a S | ε", "parse", "-", "", "--recover", "global", "--json")
	assert.Equal(t, 0, got.status)
	assert.Contains(t, got.stdout, `"cost":0,"repaired":[]`)
}

func TestMethodsThatCannotDecidePointToEarley(t *testing.T) {
	for _, method := range []string{"ll1", "backtrack", "shift-reduce"} {
		assert.Contains(t, run(sums, "parse", "-", "id", "--method", method).stderr, "--method earley")
	}
	assert.Contains(t, run("S -> a | a b", "parse", "-", "a").stderr, "--method earley")
}

func TestAnalysisSaysWhatIsKnownOfAmbiguity(t *testing.T) {
	assert.Contains(t, run(sums, "analyze", "-").stdout, "two trees: id + id + id\n\n  E                E\n")
	assert.Contains(t, run("S -> S a | a", "analyze", "-").stdout, "unambiguous, since it is SLR(1)")
	assert.JSONEq(t, `{"ambiguous": null, "searched_up_to": 40}`, string(keys(t, run("S -> a S a | a", "analyze", "-", "--json").stdout)["ambiguity"]))
}

func TestReasonsAsJSON(t *testing.T) {
	assert.JSONEq(t, `{"S": [{"fact": "a is in FIRST(S)", "production": 0, "reason": "a can come first"},
		{"fact": "$ is in FOLLOW(S)", "production": null, "reason": "S is the start symbol"}]}`,
		string(keys(t, run("S -> a", "analyze", "-", "--json", "--why", "S").stdout)["why"]))
}

func TestAnInputMayUseEitherNameOfAToken(t *testing.T) {
	const text = "grammar G; s : ID (PLUS ID)* EOF ; PLUS : '+' ; ID : [a-z]+ ;"
	for _, method := range strings.Fields("ll1 backtrack shift-reduce earley") {
		assert.Equal(t, 0, run(text, "parse", "-", "ID + ID PLUS ID", "--method", method).status, method)
	}
	assert.Contains(t, run(text, "parse", "-", "ID + ID +", "--recover", "global", "--json").stdout, `"cost":1`)
}
