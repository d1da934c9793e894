package command_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/grammar/grammartest"
)

const examples = "../../../testdata/grammars/"

// The standard exercises. Each answer is text that the output must hold, with runs of spaces as one.
func TestWorkedExercises(t *testing.T) {
	spaces := regexp.MustCompile(` +`)
	for _, c := range []struct {
		grammar, args string
		status        int
		answers       []string
	}{
		{"expression", "analyze", 0, []string{"E no ( id $ )\n E' yes + $ )\n T no ( id $ ) +\n T' yes * $ ) +\n F no ( id $ ) * +\n", "is LL(1)"}},
		{"expression", "analyze --json", 0, []string{`"sync":{"E":["$",")"],"E'":[],"F":["$",")","*","+"],"T":["$",")","+"],"T'":[]}`}},
		{"expression", "analyze --sync", 0, []string{"F synch synch F -> ( E ) synch F -> id synch\n"}},
		{"expression", "analyze --why F", 0, []string{"* is in FOLLOW(F) T -> F T' T' can come next, and * is in FIRST(T')"}},
		{"expression", "analyze --why )", 0, []string{") is in FOLLOW(E) F -> ( E ) ) can come next\n"}},
		{"expression", "analyze --format markdown", 0, []string{"| T' | yes | \\* | \\$ ) + |"}},
		{"expression", "analyze --format latex", 0, []string{`\texttt{T'} & \texttt{yes} & \texttt{*} & \texttt{\$ ) +} \\`}},
		{"expression", "parse id + id * id", 0, []string{"accepted: 11 expansions, 5 matches", "=> id + id * id\n"}},
		{"expression", "parse id id --recover phrase", 1, []string{`insert the missing "+"`, "1 error", "$ $ end, with errors"}},
		{"error-production", "parse id id", 1, []string{"<input>:1:4: error: missing *\n", "1 error", "$ $ end, with errors"}},
		{"left-recursive", "analyze", 1, []string{"is left-recursive",
			"exp no ( number $ ) + -\n addop no + - ( number\n term no ( number $ ) * + -\n mulop no * ( number\n factor no ( number $ ) * + -\n"}},
		{"left-recursive", "transform", 0, []string{
			"\nexp -> term exp'\nexp' -> addop term exp' | ε\n", "\nterm -> factor term'\nterm' -> mulop factor term' | ε\n", "result is LL(1)"}},
		{"left-recursive", "generate", 1, []string{"left-recursive"}},
		{"anbn", "parse a a a b b b", 0, []string{"accepted: 4 expansions, 6 matches"}},
		{"anbn", "analyze", 0, []string{"2 S -> ε $ b\n"}},
		{"anbn", "regex", 1, []string{"anbn.grammar:2:6: error: the grammar is not right-linear"}},
		{"balanced", "analyze", 0, []string{"S yes ( $ )\n"}},
		{"dangling-else", "analyze", 1, []string{"FIRST/FOLLOW conflict at [R, e]", "Shortest input: i b t i b t a e"}},
		{"dangling-else", "parse a", 2, []string{"conflict at [R, e]"}},
		{"dangling-else", "parse ibtibtaea --prefer-first", 0, []string{"=> i b t i b t a R R\n => i b t i b t a e S R\n"}},
		{"left-list", "analyze", 1, []string{"Immediate left recursion in S", "Cure: remove the left recursion"}},
		{"right-list", "analyze", 1, []string{"FIRST/FIRST conflict at [S, a]"}},
		{"two-nullable", "analyze", 1, []string{"conflict at [R, $]", "two alternatives are nullable"}},
		{"first-follow", "analyze", 1, []string{"FIRST/FOLLOW conflict at [R, a]"}},
		{"indirect", "analyze", 1, []string{"Indirect left recursion in A: A -> B C, then B -> A b"}},
		{"indirect", "transform --left-recursion --steps", 0, []string{"# Step 5. Remove the immediate left recursion of C.", "still not LL(1)",
			"\nB -> C A B' | a b B'\nB' -> C b B' | ε\nC -> a b B' C B C' | a B C' | a C'\nC' -> A B' C B C' | C C' | ε\n"}},
		{"variables", "transform --factor", 0, []string{"result is LL(1)"}},
		{"common-prefix", "transform --factor", 0, []string{"\nF -> name F'\nF' -> ε | [ args ] | ( args )\n"}},
		{"assign-or-call", "transform --factor", 0, []string{"\nstmt -> id stmt' | other\nstmt' -> := exp | ( exps )\n# The result is LL(1)"}},
		{"handles", "parse a b b c d e --method shift-reduce", 0, []string{"S\n => a A B e\n => a A d e\n => a A b c d e\n => a b b c d e\n",
			"$ a b b c d e $ reduce A -> b\n", "reduce A -> A b c\n", "reduce B -> d\n", "reduce S -> a A B e\n"}},
		{"backtracking", "parse c a d --method backtrack", 0, []string{"try A -> a b\n", "backtrack to A\n 6 A d $ a d $ try A -> a\n", "9 steps"}},
		{"nullable-recursion", "analyze", 1, []string{"S no b c $\n B yes b b c\n"}},
		{"mutual-follow", "analyze", 0, []string{"T yes + ,\n"}},
		{"nullable-start", "analyze --json", 0, []string{`"S":{"$":[0],"a":[0]}`}},
		{"empty-twice", "analyze", 1, []string{"conflict at [A, a]"}},
		{"cycle", "analyze", 1, []string{"LL(1) table\n $\n S\n E\n", "not LL(1): it has a cycle"}},
		{"no-sentences", "transform", 1, []string{"S derives nothing"}},
		{"hidden-recursion", "analyze", 1, []string{"Hidden left recursion"}},
		{"hidden-recursion", "transform", 0, []string{"\nA -> N_nonempty A x A' | y A'\nA' -> x A' | ε\nN_nonempty -> n\n"}},
		{"quoted", "transform", 0, []string{"\nS -> S'\nS' -> \"+\" S' | ε\n"}},
		{"unspaced", "analyze", 1, []string{"S -> A a | b\n A -> A c | S d | ε\n", "no spaces between symbols"}},
	} {
		args := strings.Fields(c.args)
		got := run("", append([]string{args[0], examples + c.grammar + ".grammar"}, args[1:]...)...)
		assert.Equal(t, c.status, got.status, "%s %s", c.grammar, c.args)
		for _, answer := range c.answers {
			assert.Contains(t, spaces.ReplaceAllString(got.stdout+got.stderr, " "), answer, "%s %s", c.grammar, c.args)
		}
	}
}

func TestEvenZerosAndEvenOnes(t *testing.T) {
	lines := strings.Fields(run("", "regex", examples+"even-even.grammar").stdout)
	pattern := regexp.MustCompile(lines[len(lines)-1])
	for _, input := range grammartest.Inputs(10, "0", "1") {
		even := strings.Count(input, "0")%2 == 0 && strings.Count(input, "1")%2 == 0
		require.Equal(t, even, pattern.MatchString(strings.ReplaceAll(input, " ", "")), input)
	}
}

func TestTheWholeOutputOfTransformReadsBack(t *testing.T) {
	files, err := filepath.Glob(examples + "*.grammar")
	require.NoError(t, err)
	require.NotEmpty(t, files)
	for _, file := range files {
		text, err := os.ReadFile(file)
		require.NoError(t, err)
		want, got := grammartest.Sentences(grammartest.Read(t, string(text)), 4), run("", "transform", file, "--steps")
		if len(want) > 0 || got.status == 0 {
			assert.Equal(t, want, grammartest.Sentences(grammartest.Read(t, got.stdout), 4), file)
		}
	}
}
