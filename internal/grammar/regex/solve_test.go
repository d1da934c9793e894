package regex_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/grammar/grammartest"
	"calc/internal/grammar/regex"
)

func randomAutomaton(random *rand.Rand) (text string) {
	states := 1 + random.IntN(5)
	for state := range states {
		for range 1 + random.IntN(4) {
			text += fmt.Sprintf("Q%d -> %s", state, []string{"", "a", "a", `"*"`, `"*"`, `"\\"`, `a "*"`, `"a*"`}[random.IntN(8)])
			if random.IntN(4) > 0 {
				text += fmt.Sprintf(" Q%d", random.IntN(states))
			}
			text += "\n"
		}
	}
	return text
}

func TestThePatternMatchesExactlyTheSentences(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 5))
	for range 600 {
		text := randomAutomaton(random)
		g := grammartest.Read(t, text)
		solution, err := regex.Solve(t.Context(), g)
		require.NoError(t, err, text)
		pattern, sentences := regexp.MustCompile(solution.Pattern), map[string]bool{}
		for _, sentence := range grammartest.Sentences(g, 5) {
			sentences[strings.ReplaceAll(sentence, " ", "")] = true
		}
		for _, input := range grammartest.Inputs(5, "a", "*", `\`) {
			input = strings.ReplaceAll(input, " ", "")
			require.Equal(t, sentences[input], pattern.MatchString(input), "%s on %q\n%s", pattern, input, text)
		}
	}
}

func TestPatterns(t *testing.T) {
	for text, want := range map[string]string{
		"S -> a S | b": "^a*b$", "S -> a | b": "^(a|b)$", "S -> ε": "^$", "S -> a S": `^[^\s\S]$`, "S -> id S | ε": "^(id)*$",
		"S -> A $\nA -> a | ε": "^a?$", "S -> a\nU -> U U": "^a$",
	} {
		solution, err := regex.Solve(t.Context(), grammartest.Read(t, text))
		require.NoError(t, err)
		assert.Equal(t, want, solution.Pattern)
	}
}

func TestRefusals(t *testing.T) {
	divisibleBy97 := "R0 -> ε\n"
	for rest := range 97 {
		divisibleBy97 += fmt.Sprintf("R%d -> 0 R%d | 1 R%d\n", rest, 2*rest%97, (2*rest+1)%97)
	}
	for text, want := range map[string]string{"S -> a S b | ε": "not right-linear", "S -> S a | a": "not right-linear", divisibleBy97: "stopped at the limit"} {
		_, err := regex.Solve(t.Context(), grammartest.Read(t, text))
		assert.ErrorContains(t, err, want)
	}
}
