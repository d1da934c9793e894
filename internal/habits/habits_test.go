package habits_test

import (
	"cmp"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/fix"
	"calc/lexer"
	"calc/parser"
)

// Each case in testdata/habits.txt is a text, a line with "→" and the number of fixes of each of its messages,
// and what the first fixes make of it. That is left out if a message has no fix.
func TestHabits(t *testing.T) {
	cases, err := os.ReadFile("testdata/habits.txt")
	require.NoError(t, err)
	for c := range strings.SplitSeq(strings.TrimSuffix(string(cases), "\n"), "\n====\n") {
		text, rest, _ := strings.Cut(c, "\n→ ")
		counts, meant, _ := strings.Cut(rest, "\n")
		_, mistakes := parser.Parse(lexer.NewSource("t", text))
		var fixes []string
		var edits []lexer.Edit
		for _, mistake := range mistakes {
			if fixes = append(fixes, string(rune('0'+len(mistake.Fixes)))); len(mistake.Fixes) > 0 {
				edits = append(edits, mistake.Fixes[0].Edits...)
			}
		}
		if assert.Equal(t, counts, strings.Join(fixes, " "), "%s\n%v", text, mistakes) && !strings.Contains(counts, "0") {
			slices.SortStableFunc(edits, func(a, b lexer.Edit) int { return cmp.Compare(a.Start, b.Start) })
			assert.Equal(t, meant, fix.Apply(text, edits))
			_, mistakes = parser.Parse(lexer.NewSource("t", meant))
			assert.Empty(t, mistakes, meant)
		}
	}
}
