package grammar_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/grammar"
	"calc/internal/grammar/grammartest"
)

// forRandomGrammars calls check with grammars that have no useless rules.
func forRandomGrammars(t *testing.T, count int, check func(a *grammar.Analysis, text string)) {
	random := rand.New(rand.NewPCG(7, 1))
	for count > 0 {
		text := grammartest.Random(random)
		if g := grammartest.Read(t, text); len(g.Unreachable())+len(g.Unproductive()) == 0 {
			check(grammar.Analyze(g), text)
			count--
		}
	}
}

// derivedForms returns the sentential forms of at most limit symbols that root leads to through such forms.
func derivedForms(g *grammar.Grammar, limit int, root ...grammar.Symbol) [][]grammar.Symbol {
	forms, seen := [][]grammar.Symbol{root}, map[string]bool{}
	for i := 0; i < len(forms); i++ {
		for at, symbol := range forms[i] {
			for _, p := range g.Rule(symbol) {
				if next := slices.Concat(forms[i][:at], p.Body, forms[i][at+1:]); len(next) <= limit && !seen[grammar.Key(next)] {
					seen[grammar.Key(next)], forms = true, append(forms, next)
				}
			}
		}
	}
	return forms
}

// Derivations show that nothing is missing from the sets.
func TestSetsHoldAllThatDerivationsShow(t *testing.T) {
	forRandomGrammars(t, 200, func(a *grammar.Analysis, text string) {
		for _, head := range a.Nonterminals {
			for _, form := range derivedForms(a.Grammar, 4, head)[1:] {
				require.True(t, len(form) > 0 || a.Nullable[head], text)
				require.True(t, len(form) == 0 || form[0].IsNonterminal() || a.First[head].Has(form[0]), text)
				require.True(t, len(form) == 0 || form[0] != head || a.LeftRecursive[head] != 0, text)
			}
		}
		for _, form := range derivedForms(a.Grammar, 5, a.Start(), grammar.End) {
			for i, symbol := range form {
				require.True(t, !symbol.IsNonterminal() || form[i+1].IsNonterminal() || a.Follow[symbol].Has(form[i+1]), text)
			}
		}
	})
}

// Reasons that end at a production show that nothing in the sets is surplus.
func TestEveryMemberHasAReasonThatEnds(t *testing.T) {
	forRandomGrammars(t, 500, func(a *grammar.Analysis, text string) {
		reasons := a.Reasons()
		require.Len(t, reasons.WhyNullable(), len(a.Nullable), text)
		for _, member := range a.Lookaheads() {
			first, follow := reasons.WhyFirst(member), reasons.WhyFollow(member)
			for _, head := range a.Nonterminals {
				reason, found := first[head]
				require.Equal(t, a.First[head].Has(member), found, text)
				for steps := 0; found && reason.Via != member; steps++ {
					require.Less(t, steps, len(a.Nonterminals), text)
					reason = first[reason.Via]
				}
				reason, found = follow[head]
				require.Equal(t, a.Follow[head].Has(member), found, text)
				for steps := 0; reason.Inherited; steps++ {
					require.Less(t, steps, len(a.Nonterminals), text)
					reason = follow[reason.Via]
				}
			}
		}
	})
}

// facesConflict searches the leftmost derivations for one that matches all of input but its last token,
// and then has two productions of the conflict that can both lead to that token.
func facesConflict(a *grammar.Analysis, conflict grammar.Conflict, input []grammar.Symbol) bool {
	type state struct {
		stack   []grammar.Symbol
		matched int
	}
	seen := map[string]bool{}
	for queue := []state{{[]grammar.Symbol{a.Start(), grammar.End}, 0}}; len(queue) > 0; queue = queue[1:] {
		stack, matched := queue[0].stack, queue[0].matched
		key := fmt.Sprint(matched, grammar.Key(stack))
		if seen[key] || len(stack) > 8 {
			continue
		}
		seen[key] = true
		if stack[0] == input[matched] && matched < len(input)-1 {
			queue = append(queue, state{stack[1:], matched + 1})
		}
		viable := 0
		for _, p := range a.Rule(stack[0]) {
			next := slices.Concat(p.Body, stack[1:])
			if queue = append(queue, state{next, matched}); a.FirstOf(next).Has(conflict.Lookahead) {
				viable++
			}
		}
		if viable > 1 && stack[0] == conflict.Head && matched == len(input)-1 {
			return true
		}
	}
	return false
}

func TestExamplesReachTheirConflictsAndNothingShorterDoes(t *testing.T) {
	checked := 0
	forRandomGrammars(t, 400, func(a *grammar.Analysis, text string) {
		if len(a.LeftRecursive) > 0 {
			return // the search would need stacks of any depth
		}
		for conflict := range a.Conflicts() {
			example, err := a.Example(conflict, a.Shortest())
			require.NoError(t, err, text)
			require.True(t, facesConflict(a, conflict, example), "%s%v", text, example)
			for _, shorter := range grammartest.Inputs(min(max(len(example)-2, 0), 3), "a", "b", "c") {
				var input []grammar.Symbol
				for _, name := range strings.Fields(shorter) {
					input = append(input, grammar.Symbol{Name: name, Kind: grammar.Terminal})
				}
				require.False(t, len(example) > 1 && facesConflict(a, conflict, append(input, conflict.Lookahead)), "%s%v", text, input)
			}
			checked++
		}
	})
	assert.Greater(t, checked, 100)
}

func TestAnExampleCanBeImpossibleOrTooLong(t *testing.T) {
	doubling := "S -> N0 C\nC -> c | c d\nN60 -> x\n"
	for i := range 60 {
		doubling += fmt.Sprintf("N%d -> N%d N%d\n", i, i+1, i+1)
	}
	for text, want := range map[string]string{doubling: "limit of 200 tokens", "S -> a\nC -> c | c d": "no input reaches it"} {
		a := grammar.Analyze(grammartest.Read(t, text))
		_, err := a.Example(slices.Collect(a.Conflicts())[0], a.Shortest())
		assert.ErrorContains(t, err, want)
	}
}

func TestNewNamesAvoidOldOnes(t *testing.T) {
	namer := grammar.NewNamer([]string{"E′", "E_1"})
	var made []grammar.Symbol
	for _, base := range []string{"E", "E", "E", "E_2'''", "<e>"} {
		made = append(made, namer.Primed(grammar.Symbol{Name: base}))
	}
	assert.Equal(t, []string{"E''", "E'''", "E_2", "E_3", "<e'>"}, grammar.Names(made))
}
