package parser

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"calc/lexer"
)

// panicMode returns what the parser skips and where it reports, as "skip 2" and "error at 2".
func panicMode(text string) string {
	var steps []string
	source := lexer.NewSource("t", text)
	Trace(source, func(event Event) {
		switch event.Action {
		case Report:
			steps = append(steps, "error at "+source.Slice(event.Token.Span))
		case Skip:
			steps = append(steps, "skip "+source.Slice(event.Token.Span))
		}
	})
	return strings.Join(steps, ", ")
}

func TestTakingATokenOutOfASetChangesRecovery(t *testing.T) {
	for _, c := range []struct {
		follower            *set
		text, with, without string
	}{
		{&comma, "f(1 + , 2)", "error at ,", "error at ,, skip ,"},
		{&rightParen, "(1 + ) * 2", "error at )", "error at ), skip )"},
		{&colon, "a ? : b", "error at :", "error at :, skip :"},
		{&inKeyword, "for in xs {}", "error at in", "error at in, skip in"},
	} {
		assert.Equal(t, c.with, panicMode(c.text))
		kept := *c.follower
		*c.follower = set{}
		assert.Equal(t, c.without, panicMode(c.text))
		*c.follower = kept
	}
}

func TestTheCounterSilencesEchoes(t *testing.T) {
	assert.Equal(t, "error at *", panicMode("1 + * / 2"))
	assert.Equal(t, "error at *, error at /", panicMode("1 + * 2 + 3 + / 4"))
	assert.Equal(t, "error at *, error at /, skip /", panicMode("1 + *; /"))
}
