package parse_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/agnivade/levenshtein"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/grammar"
	"calc/internal/grammar/grammartest"
	"calc/internal/grammar/parse"
)

func earley(t *testing.T, g *grammar.Grammar, text string) *parse.Result {
	input, err := parse.Tokenize(g, text)
	require.NoError(t, err)
	result, err := parse.Earley(t.Context(), grammar.Analyze(g), input)
	require.NoError(t, err)
	return result
}

func sentenceOf(g *grammar.Grammar, result *parse.Result) string {
	forms := slices.Collect(result.Forms(g))
	return strings.Join(grammar.Names(forms[len(forms)-1]), "")
}

func TestEarleyAgreesWithCountingTrees(t *testing.T) {
	random, ambiguous := rand.New(rand.NewPCG(17, 1)), 0
	for range 250 {
		text := grammartest.Random(random)
		g := grammartest.Read(t, text)
		trees := grammartest.Trees(g, 4)
		for _, input := range grammartest.Inputs(4, "a", "b", "c") {
			input = strings.ReplaceAll(input, " ", "")
			result := earley(t, g, input)
			require.Equal(t, trees[input] > 0, result.Accepted(), "%s on %q", text, input)
			require.Equal(t, trees[input] > 1, result.Other != nil, "%s on %q", text, input)
			if result.Accepted() {
				require.Equal(t, input, sentenceOf(g, result), text)
				require.Equal(t, input, sentenceOf(g, result.Rightmost(g)), text)
			}
			if result.Other != nil {
				ambiguous++
				require.Equal(t, input, sentenceOf(g, result.Other), text)
				require.NotEqual(t, result.Applied, result.Other.Applied, text)
			}
		}
	}
	assert.Greater(t, ambiguous, 200)
}

func TestGlobalRecoveryFindsTheNearestSentence(t *testing.T) {
	const longest = 6
	random, compared := rand.New(rand.NewPCG(17, 2)), 0
	for range 120 {
		text := grammartest.Random(random)
		g := grammartest.Read(t, text)
		trees := grammartest.Trees(g, longest)
		for range min(len(trees), 1) * 25 {
			word := ""
			for range random.IntN(5) {
				word += string(rune('a' + random.IntN(4)))
			}
			least := longest + 1 - len(word) // what a longer sentence costs at the least
			for sentence := range trees {
				least = min(least, levenshtein.ComputeDistance(word, sentence))
			}
			input, err := parse.Tokenize(g, strings.Join(strings.Split(word, ""), " "))
			require.NoError(t, err)
			repair, err := parse.Global(t.Context(), g, input)
			require.NoError(t, err)
			repaired := strings.Join(grammar.Names(repair.Sentence), "")
			require.True(t, earley(t, g, repaired).Accepted(), "%s on %q", text, word)
			require.Equal(t, repaired, edited(word, repair.Edits), text)
			if least <= longest-len(word) {
				compared++
				require.Len(t, repair.Edits, least, "%s on %q", text, word)
			}
		}
	}
	assert.Greater(t, compared, 1000)
}

func edited(word string, edits []parse.Edit) string {
	for _, edit := range slices.Backward(edits) {
		end := edit.Position
		if edit.Deletes {
			end++
		}
		word = word[:edit.Position] + edit.Inserted.Name + word[end:]
	}
	return word
}

func TestEarleyOnLongInputs(t *testing.T) {
	g := grammartest.Read(t, `list = "[" x { "," x } "]" .`)
	items := "[ x" + strings.Repeat(" , x", 5000)
	assert.True(t, earley(t, g, items+" ]").Accepted())
	assert.Equal(t, `expected "," or "]", but found "x"`, earley(t, g, items+" x").Mistakes[0].Message)
	assert.NotNil(t, earley(t, grammartest.Read(t, "S -> a S | A\nA -> a | ε"), strings.Repeat("a ", 300)).Other)
}

func TestEarleyUsesErrorProductionsLast(t *testing.T) {
	g := grammartest.Read(t, "S -> a b | a B !error \"one b\"\nB -> b | b b")
	assert.True(t, earley(t, g, "a b").Accepted())
	assert.Equal(t, "one b", earley(t, g, "a b b").Mistakes[0].Message)
}

func TestEarleyAndGlobalRecoveryStop(t *testing.T) {
	g := grammartest.Read(t, "S -> S S | a")
	input, err := parse.Tokenize(g, strings.Repeat("a ", parse.MaxGlobalTokens+1))
	require.NoError(t, err)
	_, err = parse.Global(t.Context(), g, input)
	assert.EqualError(t, err, "global recovery stopped at the limit of 1000 tokens")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = parse.Global(ctx, g, input[5:])
	assert.ErrorIs(t, err, context.Canceled)
	_, err = parse.Earley(ctx, grammar.Analyze(g), input)
	assert.ErrorIs(t, err, context.Canceled)
}
