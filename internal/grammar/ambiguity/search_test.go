package ambiguity_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/grammar"
	"calc/internal/grammar/ambiguity"
	"calc/internal/grammar/grammartest"
)

func TestTheSentenceIsTheShortestWithTwoTrees(t *testing.T) {
	const longest = 5
	random, found := rand.New(rand.NewPCG(17, 3)), 0
	for range 300 {
		text := grammartest.Random(random)
		g := grammartest.Read(t, text)
		trees, shortest := grammartest.Trees(g, longest), longest+1
		for sentence, count := range trees {
			if count > 1 {
				shortest = min(shortest, len(sentence))
			}
		}
		finding, err := ambiguity.Search(t.Context(), g)
		require.NoError(t, err)
		require.Equal(t, shortest, min(finding.Cleared, longest)+1, text)
		if shortest <= longest {
			found++
			require.Len(t, finding.Sentence, shortest, text)
			require.Equal(t, 2, trees[strings.Join(grammar.Names(finding.Sentence), "")], text)
		}
	}
	assert.Greater(t, found, 50)
}

func TestKnownGrammars(t *testing.T) {
	for text, want := range map[string]string{
		"E -> E + E | E * E | ( E ) | id":            "id + id + id",
		"S -> if c then S | if c then S else S | go": "if c then if c then go else go",
		"S -> S S | ε":   "ε",
		"S -> a | b | b": "b",
	} {
		g := grammartest.Read(t, text)
		finding, err := ambiguity.Search(t.Context(), g)
		require.NoError(t, err)
		assert.True(t, finding.Found, text)
		assert.Equal(t, want, g.SpellAll(finding.Sentence))
	}
	finding, err := ambiguity.Search(t.Context(), grammartest.Read(t, "S -> a S a | b S b | a b | ε"))
	require.NoError(t, err)
	assert.False(t, finding.Found)
	assert.Greater(t, finding.Cleared, 20)
}
