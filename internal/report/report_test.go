package report_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"calc/internal/report"
	"calc/lexer"
	"calc/parser"
)

func printed(text string, color bool) string {
	var out strings.Builder
	_, mistakes := parser.Parse(lexer.NewSource("t", text))
	report.Printer{Out: &out, Color: color}.Print(mistakes...)
	return out.String()
}

func TestANoteOnTheSameLineSharesIt(t *testing.T) {
	assert.Equal(t, `t:1:20: error: missing ")"
  1 | pay = p * (1 + r/12
    |           ^        ^ the "(" opened here is never closed
  help: add ")": pay = p * (1 + r/12)
  help: add ")": pay = p * (1 + r)/12
`, printed("pay = p * (1 + r/12", false))
}

func TestAMistakeInForeignCharactersNamesAnAssumedEncoding(t *testing.T) {
	for text, named := range map[string]bool{"x = \xa6\xd0": true, "x = $ # \xe9": false, "x = ¦": false} {
		source, err := lexer.ReadSource("t", strings.NewReader(text))
		assert.NoError(t, err)
		_, mistakes := parser.Parse(source)
		assert.Len(t, mistakes, 1)
		var out strings.Builder
		report.Printer{Out: &out}.Print(mistakes...)
		assert.Equal(t, named, strings.Contains(out.String(), "help: this file was read as Windows-1252"), out.String())
	}
}

func TestANoteElsewhereHasItsOwnExcerpt(t *testing.T) {
	assert.Equal(t, `t:2:4: error: missing "}"
  2 |   b
    |    ^
t:1:6: note: the "{" opened here is never closed
  1 | if a {
    |      ^
  help: add "}": b ⏎ }
`, printed("if a {\n  b\n", false))
}

func TestTheMarkerAllowsForTabsAndWideCharacters(t *testing.T) {
	assert.Equal(t, `t:1:7: error: expected a value after "=", but found "＊"
  1 |     世界 =  ＊ 2
    |             ^^
  help: without "＊": 世界 =  2
  help: without "=": 世界  ＊ 2
`, printed("\t世界 =\t＊ 2", false))
}

func TestALongLineIsWindowed(t *testing.T) {
	lines := strings.Split(printed(strings.Repeat("1 + ", 1000)+"* 2"+strings.Repeat(" + 1", 1000), false), "\n")
	assert.Regexp(t, `^  1 \| ….{100}…$`, lines[1])
	assert.Equal(t, '*', []rune(lines[1])[strings.Index(lines[2], "^")])
}

func TestControlCharactersAreEscaped(t *testing.T) {
	out := printed("\"\x1b[2J\u202e\" 1", false)
	assert.Contains(t, out, `"\x1b[2J\u202e" 1`)
	assert.False(t, strings.ContainsAny(out, "\x1b\u202e"))
}

func TestAFloodIsCounted(t *testing.T) {
	out := printed(strings.Repeat("1 2\n", report.MaxShown+7), false)
	assert.Equal(t, report.MaxShown, strings.Count(out, "error:"))
	assert.True(t, strings.HasSuffix(out, "… and 7 more errors\n"))
}

func TestColor(t *testing.T) {
	assert.Contains(t, printed("1 +", true), "t:1:4: \x1b[1;31merror:\x1b[0m")
}

func TestAnErrorWithoutAPlace(t *testing.T) {
	var out strings.Builder
	report.Printer{Out: &out}.PrintError(errors.New("no\nfile"))
	assert.Equal(t, "calc: no\\nfile\n", out.String())
}
