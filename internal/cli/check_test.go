package cli

import (
	"encoding/json"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// jsonMessage is written out here, so that a change of a key fails a test.
type jsonMessage struct {
	File     string `json:"file"`
	Line     int    `json:"line"`
	Column   int    `json:"column"`
	Severity string `json:"severity"`
	Message  string `json:"message"`
	Fixes    []struct {
		Label string     `json:"label"`
		Edits []jsonEdit `json:"edits"`
	} `json:"fixes"`
}

type jsonEdit struct {
	Start int    `json:"start"`
	End   int    `json:"end"`
	Text  string `json:"text"`
}

func checkAsJSON(t *testing.T, script string) (messages []jsonMessage, status int) {
	got := finish(t, calcCommand(t, "check", "--json", "-"), script)
	assert.Empty(t, got.stderr)
	require.NoError(t, json.Unmarshal([]byte(got.stdout), &messages), got.stdout)
	require.NotNil(t, messages, "no messages is an empty array")
	return messages, got.status
}

func TestTheFirstFixesApplyTogether(t *testing.T) {
	for _, lineEnd := range []string{"\n", "\r\n"} {
		script := strings.ReplaceAll("# größer\nprice = $20,000\ndef half(x):\n    return x / 2\nprint(\"€\", half(price)\n", "\n", lineEnd)
		messages, status := checkAsJSON(t, script)
		assert.Equal(t, statusFailed, status)
		var lines []int
		var edits []jsonEdit
		for _, m := range messages {
			assert.Equal(t, []string{"<stdin>", "error"}, []string{m.File, m.Severity})
			require.NotEmpty(t, m.Fixes, m.Message)
			lines, edits = append(lines, m.Line), append(edits, m.Fixes[0].Edits...)
		}
		assert.Equal(t, []int{2, 3, 5}, lines)
		slices.SortStableFunc(edits, func(a, b jsonEdit) int { return a.Start - b.Start })
		for _, e := range slices.Backward(edits) {
			script = script[:e.Start] + e.Text + script[e.End:]
		}
		assert.Equal(t, result{stdout: "€ 10000\n"}, finish(t, calcCommand(t, "-e", script), ""))
	}
}

func TestWarningsAreListedButDoNotFail(t *testing.T) {
	messages, status := checkAsJSON(t, "1 + 1\n")
	assert.Empty(t, messages)
	assert.Equal(t, statusOK, status)

	messages, status = checkAsJSON(t, "3!=6\n")
	require.Len(t, messages, 1)
	assert.Equal(t, "warning", messages[0].Severity)
	assert.Equal(t, 2, messages[0].Column)
	assert.Len(t, messages[0].Fixes, 2)
	assert.Equal(t, statusOK, status)
}

func TestFixKeepsTheFormOfAFile(t *testing.T) {
	const before, after = "# café\r\nrate = 4,5\r\ndef f(x):\r\n    return x\r\n", "# café\r\nrate = 4.5\r\nfn f(x) {\r\n    return x\r\n}\r\n"
	for name, form := range map[string]encoding.Encoding{
		"UTF-8":           unicode.UTF8,
		"UTF-8 with mark": unicode.UTF8BOM,
		"UTF-16LE":        unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE, bare":  unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"Windows-1252":    charmap.Windows1252,
	} {
		encoded := func(text string) string {
			saved, err := form.NewEncoder().String(text)
			require.NoError(t, err)
			return saved
		}
		path := filepath.Join(t.TempDir(), "script.expr")
		require.NoError(t, os.WriteFile(path, []byte(encoded(before)), 0o700))
		got := finish(t, calcCommand(t, "check", "--fix", path), "")
		assert.Equal(t, statusOK, got.status, name)
		assert.Equal(t, 2, strings.Count(got.stdout, ": fixed: "), name)

		saved, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.Equal(t, encoded(after), string(saved), name)
		info, err := os.Stat(path)
		require.NoError(t, err)
		if runtime.GOOS != "windows" {
			assert.Equal(t, os.FileMode(0o700), info.Mode(), name)
		}
	}
}

func TestFixLeavesWhatHasTwoReadings(t *testing.T) {
	got := finish(t, calcCommand(t, "check", "--fix", "-"), "a = 6/2(1+2)\nb = 4,5\n")
	assert.Equal(t, "a = 6/2(1+2)\nb = 4.5\n", got.stdout)
	assert.Contains(t, got.stderr, "<stdin>:2:5: fixed: ")
	assert.Contains(t, got.stderr, "<stdin>:1:7: error: ambiguous")
	assert.Equal(t, statusFailed, got.status)

	assert.Equal(t, "3!=6\n", finish(t, calcCommand(t, "check", "--fix", "-"), "3!=6\n").stdout)
}
