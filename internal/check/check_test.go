package check

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"calc/internal/fix"
	"calc/lexer"
)

// withFixes reads a file, and gives it one message for each of these fixes, so that no test depends on the parser's advice.
func withFixes(saved []byte, fixes ...[]lexer.Fix) *Script {
	s := Read("t", saved)
	s.Messages = nil
	for _, offered := range fixes {
		s.Messages = append(s.Messages, &lexer.Diagnostic{Source: s.source, Fixes: offered})
	}
	return s
}

func only(edits ...lexer.Edit) []lexer.Fix { return []lexer.Fix{{Edits: edits}} }

func TestMendingKeepsTheEncodingAndLineEnds(t *testing.T) {
	const before, after = "# größe\nif true {\n  é = (1\n", "# größe\nif true {\n  é = (1)\n}\n"
	for name, saving := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE with a mark": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			save := func(text string) []byte {
				saved, err := saving.NewEncoder().Bytes([]byte(strings.ReplaceAll(text, "\n", lineEnd)))
				require.NoError(t, err)
				return saved
			}
			end := lexer.Pos(len(before))
			for _, text := range []string{before, strings.TrimSuffix(before, "\n")} {
				got, mended, err := withFixes(save(text), only(fix.Insert(end-1, ")")), only(fix.Insert(end, "}\n"))).Mend()
				require.NoError(t, err)
				assert.Len(t, mended, 2)
				assert.Equal(t, save(after), got, "%s, %q", name, lineEnd)
			}
		}
	}
}

func TestMendingLeavesRivalsOverlapsAndWarnings(t *testing.T) {
	first := lexer.Span{End: 2}
	rivals := []lexer.Fix{{Edits: []lexer.Edit{fix.Insert(3, "x")}}, {Edits: []lexer.Edit{fix.Insert(3, "y")}}}
	got, mended, err := withFixes([]byte("12 34\r\n5\n"), only(fix.Replace(first, "a"), fix.Insert(7, "c")), only(fix.Insert(1, "!")), rivals, only(fix.Insert(5, "b"))).Mend()
	require.NoError(t, err)
	assert.Len(t, mended, 2)
	assert.Equal(t, "a 34b\r\n5c\n", string(got))

	warned := Read("t", []byte("3!=6"))
	got, mended, _ = warned.Mend()
	assert.Equal(t, "3!=6", string(got))
	assert.Empty(t, mended)
	assert.False(t, warned.HasErrors())
}

func TestAFileThatCannotBeSavedAgainIsLeftAlone(t *testing.T) {
	_, _, err := withFixes([]byte("# é\n# é\n# \xe9\n"), only(fix.Insert(0, "1"))).Mend()
	assert.ErrorContains(t, err, "mixes encodings")
	_, _, err = withFixes([]byte("# \xe9\n"), only(fix.Insert(0, "√2"))).Mend()
	assert.ErrorContains(t, err, "lacks a character")
}

func TestJSONCountsTheBytesOfTheFile(t *testing.T) {
	const saved = "\uFEFF# é\r\nx = 3!=6\r\n"
	messages := Read("t", []byte(saved)).JSON()
	require.Len(t, messages, 1)
	m := messages[0]
	assert.Equal(t, []int{2, 6}, []int{m.Line, m.Column})
	assert.Equal(t, "warning", m.Severity)
	edit := m.Fixes[0].Edits[0]
	assert.Equal(t, "\uFEFF# é\r\nx = 3! == 6\r\n", saved[:edit.Start]+edit.Text+saved[edit.End:])

	assert.Contains(t, Read("t", []byte("\x00\x01\x00\x00")).JSON()[0].Message, "binary")
}

func TestCallsFromASpreadsheetAreWarnedOf(t *testing.T) {
	for text, want := range map[string]string{
		"y = IF(x > 1, SUM(xs), IF(AND(a, b), PI(), POWER(x + 1, 2)))": "y = (x > 1 ? sum(xs) : ((a and b) ? pi : (x + 1)^(2)))",
		"AVERAGE(1, 2) + LOG(100)":                                     "mean(1, 2) + log10(100)",
		"whlie true { }\nSQRT(2)":                                      "while true { }\nsqrt(2)",
		"SUM(x) = x; SUM(1); f(IF) = IF(1, 2, 3); ATAN2(1, 2); GO(1)":  "SUM(x) = x; SUM(1); f(IF) = IF(1, 2, 3); ATAN2(1, 2); GO(1)",
	} {
		var edits []lexer.Edit
		for _, message := range Read("t", []byte(text)).Messages {
			edits, _ = merge(edits, message.Fixes[0].Edits)
		}
		assert.Equal(t, want, fix.Apply(text, edits))
	}
	assert.False(t, Read("t", []byte("SQRT(2)")).HasErrors())
	assert.True(t, Read("t", []byte("SQRT(2)\n(")).HasErrors())
}
