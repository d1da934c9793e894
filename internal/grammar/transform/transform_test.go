package transform_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/grammar"
	"calc/internal/grammar/grammartest"
	"calc/internal/grammar/notation"
	"calc/internal/grammar/transform"
)

type transformation func(context.Context, *grammar.Grammar) (*transform.Result, error)

func written(g *grammar.Grammar) string { return strings.Join(notation.Write(g), "\n") }

// checkKeepsLanguage applies a transformation, and returns its result as read back from text.
func checkKeepsLanguage(t *testing.T, apply transformation, g *grammar.Grammar) *grammar.Grammar {
	t.Helper()
	result, err := apply(t.Context(), g)
	require.NoError(t, err, written(g))
	after := grammartest.Read(t, written(result.Grammar))
	require.Equal(t, grammartest.Sentences(g, 4), grammartest.Sentences(after, 4), "%s\nbecame\n%s", written(g), written(after))
	return after
}

func TestRandomGrammarsKeepTheirLanguage(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 2))
	for range 1200 {
		text := grammartest.Random(random)
		g := grammartest.Read(t, text)
		if transform.CheckLanguage(g) != nil {
			require.Empty(t, grammartest.Sentences(g, 5), text)
			continue
		}
		withoutRecursion := checkKeepsLanguage(t, transform.RemoveLeftRecursion, g)
		require.Empty(t, grammar.Analyze(withoutRecursion).LeftRecursive, text)
		for _, before := range []*grammar.Grammar{g, withoutRecursion} {
			factored := checkKeepsLanguage(t, transform.Factor, before)
			checkNoCommonPrefix(t, factored)
			was, is := grammar.Analyze(before), grammar.Analyze(factored)
			require.True(t, len(was.LeftRecursive) > 0 || len(is.LeftRecursive) == 0, text)
			require.True(t, !was.IsLL1() || is.IsLL1(), text)
		}
	}
}

func checkNoCommonPrefix(t *testing.T, g *grammar.Grammar) {
	seen := map[string]bool{}
	for _, p := range g.Productions {
		key := p.Head.Name + grammar.Key(p.Body[:min(1, len(p.Body))])
		require.False(t, seen[key], written(g))
		seen[key] = true
	}
}

func TestResults(t *testing.T) {
	for _, c := range []struct {
		apply      transformation
		text, want string
	}{
		{transform.RemoveLeftRecursion, "S -> A a | b\nA -> A c | S d | ε", "S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | ε"},
		{transform.RemoveLeftRecursion, "A -> A | B | a\nB -> A | b", "A -> B | a\nB -> a | b"},
		{transform.RemoveLeftRecursion, "<e> ::= <e> + x | x", "<e> -> x <e'>\n<e'> -> + x <e'> | ε"},
		{transform.RemoveLeftRecursion, "E -> E E' | x", "E -> x E''\nE'' -> E' E'' | ε"},
		{transform.RemoveLeftRecursion, "S -> U | S a | b\nU -> U c", "S -> b S'\nS' -> a S' | ε"},
		{transform.RemoveLeftRecursion, "E -> E x !error 'no +' | x", "E -> x E'\nE' -> x E' !error \"no +\" | ε"},
		{transform.Factor, "S -> a b c | a b d | a e", "S -> a S'\nS' -> b S'' | e\nS'' -> c | d"},
		{transform.Factor, "S -> A | B\nA -> x A | a\nB -> x B | b", "S -> x S | a | b"},
		{transform.Factor, "S -> X a\nX -> a | ε", "S -> a S'\nS' -> a | ε"},
		{transform.Factor, "S -> a ; | a b ;\n  | c", "S -> a S' | c\nS' -> ; | b ;"},
	} {
		assert.Equal(t, c.want, written(checkKeepsLanguage(t, c.apply, grammartest.Read(t, c.text))))
	}
}

func TestFactoringThatCannotEndIsUndone(t *testing.T) {
	text := "S -> A | B\nA -> a A b | x\nB -> a B c | y"
	result, err := transform.Factor(t.Context(), grammartest.Read(t, text))
	require.NoError(t, err)
	assert.Equal(t, text, written(result.Grammar))
	assert.Contains(t, result.Notes[0], "limit")
}

// ring returns a grammar in which substitution doubles the alternatives at each of its rules.
func ring(size int) string {
	text := fmt.Sprintf("N0 -> N%d a | N%d b | c\n", size-1, size-1)
	for i := 1; i < size; i++ {
		text += fmt.Sprintf("N%d -> N%d a | N%d b | ε\n", i, i-1, i-1)
	}
	return text
}

func TestBundlingPreventsAnExplosion(t *testing.T) {
	after := checkKeepsLanguage(t, transform.RemoveLeftRecursion, grammartest.Read(t, ring(24)))
	assert.Empty(t, grammar.Analyze(after).LeftRecursive)
	assert.Less(t, len(after.Productions), 1000)
}

func TestLimitsAndInterruption(t *testing.T) {
	_, err := transform.RemoveLeftRecursion(t.Context(), grammartest.Read(t, ring(1500)))
	assert.ErrorContains(t, err, "stopped at the limit")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, apply := range []transformation{transform.RemoveLeftRecursion, transform.Factor} {
		_, err := apply(ctx, grammartest.Read(t, ring(5)))
		assert.ErrorIs(t, err, context.Canceled)
	}
}
