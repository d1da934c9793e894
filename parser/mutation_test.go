package parser_test

import (
	"cmp"
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/fix"
	"calc/lexer"
	"calc/parser"
)

var showMisses = flag.Int("misses", 0, "print this many of the mutants that were not reported rightly")

var mutants = flag.Int("mutants", 150, "how many mutants each test of recovery makes")

// mutation replaces one token, or the empty span before one, with other text.
type mutation struct {
	lexer.Span
	text string
	line int
}

var vocabulary = append(strings.Fields(`x total 7 2.5 "text" true fn if else while for in return break continue and or not xor
	+ - * / // % ^ ! ~ & | << == != < >= = += .. ? : , ; ( ( ) ) [ ] { { } } @`), "\n")

// breakOneToken deletes, inserts or replaces a token, and tries again until the program no longer parses.
func breakOneToken(random *rand.Rand, program string) mutation {
	source := lexer.NewSource("t", program)
	tokens := slices.DeleteFunc(tokensOf(source), func(token lexer.Token) bool { return token.Kind == lexer.Adjacent })
	for {
		token := tokens[random.IntN(len(tokens))]
		change := mutation{Span: token.Span, text: vocabulary[random.IntN(len(vocabulary))] + " "}
		change.line, _ = source.Position(token.Start)
		switch random.IntN(6) {
		case 0, 1:
			change.text = ""
		case 2:
			change.End = change.Start
		case 3:
			change.Start = change.End
		}
		if before := source.Slice(lexer.Span{Start: source.Line(change.Start).Start, End: change.Start}); strings.TrimSpace(before) != "" {
			change.text = " " + change.text // so that tokens do not merge
		}
		if !parser.Accepts(mutate(program, change)) {
			return change
		}
	}
}

func tokensOf(source *lexer.Source) []lexer.Token {
	var tokens []lexer.Token
	scanner := lexer.NewScanner(source)
	for token := scanner.Next(); token.Kind != lexer.EOF; token = scanner.Next() {
		tokens = append(tokens, token)
	}
	return tokens
}

// mutate applies changes that are in order of position.
func mutate(program string, changes ...mutation) string {
	for _, change := range slices.Backward(changes) {
		program = program[:change.Start] + change.text + program[change.End:]
	}
	return program
}

func asWritten(program string) string { return program }

func unindented(program string) string {
	var flat strings.Builder
	for line := range strings.Lines(program) {
		flat.WriteString(strings.TrimLeft(line, " \t"))
	}
	return flat.String()
}

// checkFixes requires that the first fixes, if every message has one, together give a text that parses.
// So must each other fix of a lone message.
func checkFixes(t *testing.T, text string, mistakes []*lexer.Diagnostic) {
	var edits []lexer.Edit
	for _, mistake := range mistakes {
		if len(mistake.Fixes) == 0 {
			return
		}
		edits = append(edits, mistake.Fixes[0].Edits...)
	}
	slices.SortStableFunc(edits, func(a, b lexer.Edit) int { return cmp.Compare(a.Start, b.Start) })
	parseValid(t, fix.Apply(text, edits))
	for i := 1; len(mistakes) == 1 && i < len(mistakes[0].Fixes); i++ {
		parseValid(t, fix.Apply(text, mistakes[0].Fixes[i].Edits))
	}
}

// breakTokens makes count mutations, each of which is a mistake on its own, on different lines.
func breakTokens(random *rand.Rand, count int, layout func(string) string) (program string, changes []mutation) {
	for {
		program, changes = layout(randomProgram(random)), nil
		for range count {
			changes = append(changes, breakOneToken(random, program))
		}
		slices.SortFunc(changes, func(a, b mutation) int { return cmp.Compare(a.Start, b.Start) })
		apart := slices.CompactFunc(slices.Clone(changes), func(a, b mutation) bool {
			return a.line == b.line || a.Start == b.Start
		})
		if len(apart) == count {
			return program, changes
		}
	}
}

// rightlyReported returns the percentage of mutants that get one message for each mutation, within a line of it.
func rightlyReported(t *testing.T, mutants, mutationsEach int, layout func(string) string) float64 {
	random := rand.New(rand.NewPCG(1, uint64(mutationsEach)))
	misses := 0
	for range mutants {
		program, changes := breakTokens(random, mutationsEach, layout)
		source := lexer.NewSource("t", mutate(program, changes...))
		_, mistakes := parser.Parse(source)
		checkFixes(t, source.Text(), mistakes)
		for i, change := range changes { // line breaks may have come or gone
			changes[i].line, _ = source.Position(lexer.Pos(len(mutate(program[:change.Start], changes[:i]...))))
		}
		right := slices.EqualFunc(changes, mistakes, func(change mutation, mistake *lexer.Diagnostic) bool {
			line, _ := source.Position(mistake.Start)
			return max(line-change.line, change.line-line) <= 1
		})
		if right {
			continue
		}
		if misses++; misses <= *showMisses {
			for _, change := range changes {
				t.Logf("line %d: %q became %q: %s", change.line, program[change.Start:change.End], change.text,
					strings.Split(source.Text(), "\n")[change.line-1])
			}
			for _, mistake := range mistakes {
				t.Logf("    %v: %s", mistake, source.Slice(source.Line(mistake.Start)))
			}
		}
	}
	percentage := 100 * float64(mutants-misses) / float64(mutants)
	t.Logf("%.1f%% of %d mutants", percentage, mutants)
	return percentage
}

func TestGeneratedProgramsAreValid(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 0))
	for range 1000 {
		program := randomProgram(random)
		_, mistakes := parser.Parse(lexer.NewSource("t", program))
		require.Empty(t, mistakes, program)
	}
}

func TestMutationOneMistake(t *testing.T) {
	assert.GreaterOrEqual(t, rightlyReported(t, *mutants, 1, asWritten), 98.0)
}

func TestMutationThreeMistakes(t *testing.T) {
	assert.GreaterOrEqual(t, rightlyReported(t, *mutants, 3, asWritten), 93.0)
}

func TestMutationThreeMistakesWithoutIndentation(t *testing.T) {
	assert.GreaterOrEqual(t, rightlyReported(t, *mutants, 3, unindented), 83.0)
}

func TestMistakesFarApartInALongText(t *testing.T) {
	sound := strings.Repeat("fn f(a) {\n  if a > 0 {\n    print(a)\n  }\n  return a\n}\n", 1000)
	text := strings.Replace(sound, "  }\n", "", 1) + "x = (1\n" + sound + "if x:\n  y = 1\n" + sound
	_, mistakes := parser.Parse(lexer.NewSource("t", text))
	require.Len(t, mistakes, 3)
	assert.Contains(t, mistakes[0].Error(), `t:3:13: error: missing "}"`)
	checkFixes(t, text, mistakes)
}
