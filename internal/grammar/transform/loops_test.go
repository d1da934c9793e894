package transform_test

import (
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

func withLoops(t *testing.T, g *grammar.Grammar) string {
	result, err := transform.RemoveLeftRecursion(t.Context(), transform.ExpandEBNF(g).Grammar)
	require.NoError(t, err)
	result, err = transform.Factor(t.Context(), result.Grammar)
	require.NoError(t, err)
	return strings.Join(notation.WriteEBNF(transform.Loops(result.Grammar, g).Grammar), "\n")
}

func TestLoops(t *testing.T) {
	for text, want := range map[string]string{
		"E -> E + T | T\nT -> ( E ) | id":      "E = T { \"+\" T }\nT = \"(\" E \")\" | id",
		"P -> P . id | P [ P ] | id | self":    `P = ( id | self ) { "." id | "[" P "]" }`,
		"L -> L a | ε":                         `L = { "a" }`,
		"F -> id | id ( F )":                   `F = id [ "(" F ")" ]`,
		`L = L ";" x+ | [ "-" ] y { "," y } .`: `L = [ "-" ] y { "," y } { ";" x+ }`,
	} {
		assert.Equal(t, want, withLoops(t, grammartest.Read(t, text)))
	}
}

func TestLoopsReadBackWithTheSameLanguage(t *testing.T) {
	random := rand.New(rand.NewPCG(17, 4))
	for range 100 {
		text := grammartest.Random(random)
		for range 2 { // the second time from EBNF
			g := grammartest.Read(t, text)
			if transform.CheckLanguage(g) != nil || len(g.Productions) > 30 {
				break
			}
			written := withLoops(t, g)
			require.Equal(t, grammartest.Sentences(g, 3), grammartest.Sentences(grammartest.Read(t, written), 3), "%s\n%s", text, written)
			text = written
		}
	}
}
