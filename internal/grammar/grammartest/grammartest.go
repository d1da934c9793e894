// Package grammartest helps the tests of package grammar and those around it. Its idea of a grammar's
// language comes from the definition alone, and shares no code with the algorithms under test.
package grammartest

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"calc/internal/grammar"
	"calc/internal/grammar/notation"
	"calc/lexer"
)

// Read returns the grammar in text.
func Read(t testing.TB, text string) *grammar.Grammar {
	t.Helper()
	reading, mistakes := notation.Read(lexer.NewSource("test", text), notation.Detect)
	require.Empty(t, mistakes, text)
	return reading.Grammar
}

// Random returns the text of a small grammar over a, b and c. ε-rules, cycles, left recursion,
// useless rules and names that transformations would like to use are all common.
func Random(random *rand.Rand) string {
	heads := []string{"S", "A", "S'", "B", "A_1"}[:1+random.IntN(5)]
	terminalShare := 0.3 + 0.5*random.Float64()
	var text strings.Builder
	for _, head := range heads {
		var bodies []string
		for range 1 + random.IntN(3) {
			body := ""
			for range random.IntN(4) {
				if random.Float64() < terminalShare {
					body += " " + string(rune('a'+random.IntN(3)))
				} else {
					body += " " + heads[random.IntN(len(heads))]
				}
			}
			bodies = append(bodies, body)
		}
		text.WriteString(head + " ->" + strings.Join(bodies, " |") + "\n")
	}
	return text.String()
}

// Sentences returns, in order, all sentences of at most limit terminals. Each terminal has a space after it.
func Sentences(g *grammar.Grammar, limit int) []string {
	type byLength = []map[string]bool
	newLanguage := func() byLength {
		language := make(byLength, limit+1)
		for length := range language {
			language[length] = map[string]bool{}
		}
		return language
	}
	derives := map[grammar.Symbol]byLength{}
	for _, symbol := range slices.Concat(g.Nonterminals, g.Terminals) {
		if derives[symbol] = newLanguage(); !symbol.IsNonterminal() {
			derives[symbol][1][symbol.Name+" "] = true
		}
	}
	concatenate := func(left, right byLength) byLength {
		both := newLanguage()
		for i := range left {
			for j := range limit - i + 1 {
				for x := range left[i] {
					for y := range right[j] {
						both[i+j][x+y] = true
					}
				}
			}
		}
		return both
	}
	for grew := true; grew; {
		grew = false
		for _, p := range slices.Backward(g.Productions) {
			language := newLanguage()
			language[0][""] = true
			for _, symbol := range p.Body {
				language = concatenate(language, derives[symbol])
			}
			for length, known := range derives[p.Head] {
				before := len(known)
				maps.Copy(known, language[length])
				grew = grew || len(known) > before
			}
		}
	}
	var sentences []string
	for _, known := range derives[g.Start()] {
		sentences = append(sentences, slices.Sorted(maps.Keys(known))...)
	}
	return sentences
}

// Inputs returns every string of at most limit of the terminals, in the form of [Sentences].
func Inputs(limit int, terminals ...string) []string {
	inputs := []string{""}
	for i := 0; strings.Count(inputs[i], " ") < limit; i++ {
		for _, terminal := range terminals {
			inputs = append(inputs, inputs[i]+terminal+" ")
		}
	}
	return inputs
}
