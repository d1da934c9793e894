package parse_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/grammar"
	"calc/internal/grammar/grammartest"
	"calc/internal/grammar/parse"
)

const expressions = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id"

func prepare(t *testing.T, text, input string) (*grammar.Analysis, []parse.Token) {
	a := grammar.Analyze(grammartest.Read(t, text))
	return a, tokens(t, a, input)
}

func tokens(t *testing.T, a *grammar.Analysis, text string) []parse.Token {
	input, err := parse.Tokenize(a.Grammar, text)
	require.NoError(t, err)
	return input
}

// lastForm returns the sentence that a derivation ends in, in the form of grammartest.Sentences.
func lastForm(g *grammar.Grammar, result *parse.Result) (sentence string) {
	forms := slices.Collect(result.Forms(g))
	for _, symbol := range forms[len(forms)-1] {
		sentence += symbol.Name + " "
	}
	return sentence
}

type method func([]parse.Token) (*parse.Result, error)

// methodsFor returns the methods that claim to recognize exactly the grammar's language.
func methodsFor(ctx context.Context, a *grammar.Analysis) map[string]method {
	methods := map[string]method{}
	if parse.CheckLL1(a, false) == nil {
		methods["panic"] = func(input []parse.Token) (*parse.Result, error) { return parse.LL1(ctx, a, input, parse.Panic) }
		methods["phrase"] = func(input []parse.Token) (*parse.Result, error) { return parse.LL1(ctx, a, input, parse.Phrase) }
	}
	if len(a.LeftRecursive) == 0 {
		methods["backtrack"] = func(input []parse.Token) (*parse.Result, error) { return parse.Backtrack(ctx, a, input) }
	}
	if slr, err := parse.NewSLR(ctx, a, false); err == nil {
		methods["shift-reduce"] = func(input []parse.Token) (*parse.Result, error) { return slr.Parse(ctx, input) }
	}
	return methods
}

func TestTheMethodsAgreeWithTheLanguageAndEachOther(t *testing.T) {
	random, accepted := rand.New(rand.NewPCG(7, 3)), map[string]int{}
	for range 500 {
		text := grammartest.Random(random)
		a := grammar.Analyze(grammartest.Read(t, text))
		sentences, methods := grammartest.Sentences(a.Grammar, 4), methodsFor(t.Context(), a)
		for _, input := range grammartest.Inputs(4, "a", "b", "c") {
			var tree *parse.Tree
			for name, run := range methods {
				result, err := run(tokens(t, a, input))
				require.NoError(t, err, "%s on %q\n%s", name, input, text)
				require.Equal(t, slices.Contains(sentences, input), result.Accepted(), "%s on %q\n%s", name, input, text)
				require.Equal(t, result.Accepted(), len(result.Mistakes) == 0)
				if result.Accepted() {
					accepted[name]++
					require.Equal(t, input, lastForm(a.Grammar, result))
					if tree != nil {
						require.Equal(t, tree, result.Tree(a.Grammar), "%s on %q\n%s", name, input, text)
					}
					tree = result.Tree(a.Grammar)
				}
			}
		}
	}
	for _, name := range []string{"panic", "phrase", "backtrack", "shift-reduce"} {
		assert.Greater(t, accepted[name], 100, name)
	}
}

func TestRecoveryEndsEvenWithConflictsSettled(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 4))
	for range 1000 {
		text := grammartest.Random(random)
		a := grammar.Analyze(grammartest.Read(t, text))
		if parse.CheckLL1(a, true) != nil {
			continue
		}
		for _, input := range grammartest.Inputs(3, "a", "b", "c") {
			for _, recovery := range []parse.Recovery{parse.Panic, parse.Phrase} {
				_, err := parse.LL1(t.Context(), a, tokens(t, a, input), recovery)
				require.NoError(t, err, "%q\n%s", input, text)
			}
		}
	}
}

func TestPanicModeReportsEachMistakeOnce(t *testing.T) {
	for text, want := range map[string][]string{
		") id * + id":       {`expected "(" or "id", but found ")"`, `expected "(" or "id", but found "+"`},
		"( ( id":            {`expected ")", "*" or "+", but found the end of the input`},
		"id id id + id":     {`expected "*", "+" or the end of the input, but found "id"`},
		"id ) + id + * id":  {`expected "*", "+" or the end of the input, but found ")"`, `expected "(" or "id", but found "*"`},
		"id + unknown + id": {`expected "(" or "id", but found "unknown", which is not a terminal of this grammar`},
	} {
		a, input := prepare(t, expressions, text)
		result, err := parse.LL1(t.Context(), a, input, parse.Panic)
		require.NoError(t, err)
		var messages []string
		for _, mistake := range result.Mistakes {
			messages = append(messages, mistake.Message)
		}
		assert.Equal(t, want, messages, text)
	}
}

func TestPhraseLevelRepairs(t *testing.T) {
	for text, want := range map[string]string{
		"id id": "id + id ", "id ) + id": "id + id ", "( id + id": "( id + id ) ", "id + * id": "id + id * id ", "id ? id": "id + id ", "": "id ",
	} {
		a, input := prepare(t, expressions, text)
		result, err := parse.LL1(t.Context(), a, input, parse.Phrase)
		require.NoError(t, err)
		assert.Len(t, result.Mistakes, 1, text)
		assert.Equal(t, want, lastForm(a.Grammar, result), text)
	}
}

func TestErrorProductionsWorkInEveryMethod(t *testing.T) {
	a, input := prepare(t, expressions+"\nT' -> F T' !error 'missing *'", "id id")
	methods := methodsFor(t.Context(), a)
	require.Len(t, methods, 4)
	for name, run := range methods {
		result, err := run(input)
		require.NoError(t, err)
		require.Len(t, result.Mistakes, 1, name)
		assert.Equal(t, "missing *", result.Mistakes[0].Message)
		assert.True(t, result.Complete && !result.Accepted())
	}
}

func TestAnAugmentedGrammarTakesItsDollarOrNot(t *testing.T) {
	for text, want := range map[string]bool{"a a": true, "a a $": true, "$": true, "a $ a": false} {
		a, input := prepare(t, "S -> L $\nL -> a L | ε", text)
		for name, run := range methodsFor(t.Context(), a) {
			result, err := run(input)
			require.NoError(t, err)
			assert.Equal(t, want, result.Accepted(), "%s on %q", name, text)
		}
	}
}

func TestTokenize(t *testing.T) {
	for text, want := range map[string]string{
		"id+id<=id": "id,+,id,<=,id,$", "aab": "a,a,b,$", "idle": "idle,$", `"+" 'a'`: "+,a,$", "end if\n+": "end if,+,$", "ε": "$", "a $": "a,$",
	} {
		_, input := prepare(t, "S -> id '+' '<' '<=' a b 'end if'", text)
		var names []string
		for _, token := range input {
			names = append(names, token.Symbol.Name)
		}
		assert.Equal(t, want, strings.Join(names, ","))
	}
}

func TestRefusalsAndLimits(t *testing.T) {
	a, input := prepare(t, "S -> a S b | a S c | ε", strings.Repeat("a ", 40))
	_, err := parse.Backtrack(t.Context(), a, input)
	assert.ErrorContains(t, err, "backtracking stopped at the limit of 1000000 steps")
	assert.ErrorContains(t, parse.CheckLL1(a, false), "FIRST/FIRST conflict at [S, a]")

	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = parse.Backtrack(cancelled, a, input)
	assert.ErrorIs(t, err, context.Canceled)

	a, input = prepare(t, "E -> E + E | id", "id")
	_, err = parse.Backtrack(t.Context(), a, input)
	assert.ErrorContains(t, err, "left-recursive")
	assert.ErrorContains(t, parse.CheckLL1(a, true), "left-recursive")
	_, err = parse.NewSLR(t.Context(), a, false)
	assert.ErrorContains(t, err, "shift/reduce conflict on +")

	a, _ = prepare(t, "S -> A | B\nA -> x\nB -> x", "")
	_, err = parse.NewSLR(t.Context(), a, false)
	assert.ErrorContains(t, err, "reduce/reduce conflict on $, between reducing A -> x and reducing B -> x")
}
