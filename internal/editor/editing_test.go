//go:build unix

package editor

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/style"
)

// Each case alternates keys with what they must leave on the screen. Afterwards calc must still answer.
func TestKeys(t *testing.T) {
	long := strings.Repeat("w", 50)
	for name, steps := range map[string][]string{
		"arrows and backspace": {"1+4" + left + left + "23" + right + "\x7f*", ">>> 123*‸4", "\r", "492" + ready},
		"home and end":         {"23" + home + "1", ">>> 1‸23", end + "4", ">>> 1234‸", "\x1bOH", ">>> ‸1234", "\x1b[F", ">>> 1234‸"},
		"words":                {"aa + bb + cc\x1b[1;5D\x1bb", ">>> aa + ‸bb + cc", "\x1b[1;5C", "bb + ‸cc", "\x1bd", ">>> aa + bb + ‸"},
		"kill and yank":        {"12+34" + left + left + ctrl('K') + ctrl('A') + ctrl('Y'), ">>> 34‸12+", ctrl('U'), ">>> ‸12+"},
		"kill the first word":  {"abc + 1" + home + right + right + ctrl('W'), ">>> ‸c + 1"},
		"kill a later word":    {"abc + def" + ctrl('W'), ">>> abc + ‸"},
		"swap":                 {"1" + ctrl('T') + "2", ">>> 12‸", ctrl('T'), ">>> 21‸"},
		"delete":               {del + del + "123" + home + del + ctrl('D'), ">>> ‸3"},
		"Ctrl-Space":           {"\x001\x00", ">>> 1‸"},
		"unbound keys":         {"1\x1b[15~\x1b[201~\x0f\x1c\u0085\x1b[?1;2c2", ">>> 12‸"},
		"words in any script":  {"ü + ä" + ctrl('W'), ">>> ü + ‸", "größe_2²\x1bb", ">>> ü + ‸größe_2²", "\x1bd", ">>> ü + ‸²", home + "\x1bf" + ctrl('Y'), ">>> ü + ²größe_2‸"},
		"wide characters":      {"日本＋語" + left + left, ">>> 日本‸＋語"},
		"wide at the edge":     {"7\r1" + strings.Repeat("語", 19) + left + left, "7\n>>> 1" + strings.Repeat("語", 17) + "\n‸語語", home, "7\n>>> ‸1"},
		"left across a wrap":   {"7\r" + long + strings.Repeat(left, 15), "7\n>>> " + long[:35] + "‸w\n" + long[36:], "1", ">>> 7\n7\n>>> " + long[:35] + "1\n‸w"},
		"clear the screen":     {"7\r8" + ctrl('L'), ">>> 8‸"},
		"Ctrl-C clears":        {"1+" + ctrl('C'), ">>> 1+^C" + ready},
		"Ctrl-Z with no shell": {"12" + ctrl('Z'), ">>> 12\n>>> 12‸"},

		"search with no history": {ctrl('R'), ">>> ‸\nsearch:", ctrl('C'), ">>> ^C" + ready},
		"search":                 {"10+1\r20+2\r" + ctrl('R') + "0+1", ">>> 1‸0+1\nsearch: 0+1", "x", "no earlier match: 0+1x", "\r", ">>> 10+1\n11" + ready},
		"edit a recalled line":   {"10\r20\r" + up + up + "1\r" + up, "101\n>>> 101‸", up + up, "101\n>>> 10‸", down + down + down, "101" + ready},

		"complete a built-in":    {"1+isq\t", ">>> 1+isqrt‸"},
		"complete in the middle": {"(2powm)" + left + "\t", ">>> (2powmod‸)"},
		"complete own name":      {"größe = 2\r", "größe = 2" + ready, "grö\t", ">>> größe‸"},
		"complete a keyword":     {"whi\t", ">>> while‸"},
		"complete a command":     {":di\t", ">>> :digits‸"},
		"menu":                   {"as\t", ">>> as‸\nasin", "\t\t", "»asinh", "\r", ">>> asinh‸"},
		"type after the menu":    {"as\t\t", ">>> as‸\n»asin", "(", ">>> asin(‸"},
		"kill in the menu":       {"as\t\t" + ctrl('K'), ">>> asin‸"},
		"enter under the menu":   {"si\t", ">>> si‸\nsign", "\r", "error: unknown name"},
		"menu wider than the terminal": {
			"q1" + long + " = 1; q2" + long + " = 2\r", "= 2" + ready, "q\t\t" + down, "\n»q2w", "\r", ">>> q2w"},

		"block":              {"fn f(x) {\r", "\n...   ‸", "return 2x\r", "2x\n...   ‸", "}\r", "\n... }" + ready, "f(4)\r", "\n8" + ready},
		"Ctrl-C in a block":  {"if true {\r", "...   ‸", ctrl('C'), "^C" + ready},
		"mistake in a block": {"if true {\r", "...   ‸", "1 +* 2\r", "error:"},
		"edit a recalled block": {
			"if true {\r  1\r}\r", "\n1" + ready, up, "1\n>>> if true {\n...   1\n... }‸", up + end + "0", "...   10‸\n... }", "\r", "... }\n10" + ready},
		"recall a block with a comment": {"[1, # one\r2]\r", "[1, 2]" + ready, up + "\r", "[1, 2]\n>>> [1, # one\n... 2]\n[1, 2]" + ready},
		"Alt-Enter":                     {"1\x1b\r2", ">>> 1\n... 2‸", "\r", "... 2\n1\n2" + ready},

		"paste":            {"a = 2\r\nif a > 1 {\r\n\ta\t*3\r\n}\r\na+5\r\n", ">>> a = 2\na = 2\n>>> if a > 1 {\n...     a    *3\n... }\n6\n>>> a+5\n7" + ready},
		"paste of a cell":  {"2 * " + pasted("1234\r\n"), ">>> 2 * 1234‸", " + 1\r", "\n2469" + ready},
		"paste of a block": {pasted("if true {\r\t7\r}\r8\r"), ">>> if true {\n...     7\n... }\n... 8‸", "\r", "... 8\n7\n8" + ready},
		"paste of keys":    {pasted("1\x03\x1b[D\x042"), ">>> 1\ufffd\ufffd[D\ufffd2‸"},
		"paste of a tab":   {"sq\t+ 1", ">>> sq    + 1‸"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			u := start(t, setup{size: &pty.Winsize{Cols: 40, Rows: 24}})
			for i := 0; i < len(steps); i += 2 {
				u.press(steps[i]).see(steps[i+1])
			}
			u.press(ctrl('C')).see("^C"+ready).ask("6*7", "42")
			u.press(ctrl('D')).seeExit("exit status 0")
		})
	}
}

func TestThePromptAsksForBracketedPaste(t *testing.T) {
	u := start(t, setup{})
	assert.True(t, u.bracketsPastes())
	u.press(pasted("n = 0\r"+strings.Repeat("n += 1\r", 3000)), "\r").see("\nn = 3000" + ready)
}

func TestEscAndAPauseIsNotAlt(t *testing.T) {
	u := start(t, setup{}).ask("f(x) = x + 1", "")
	u.press("as\t").see("asinh").press("\x1b").await("the menu to close", func() bool { return !strings.Contains(u.screen(), "asinh") })
	time.Sleep(2 * escapeGap) // Esc has been read, so a slow machine only lengthens the pause
	u.press("f").see(">>> asf‸").press(ctrl('U')).ask("f(77)", "78")
}

func TestBrokenPasteGivesOneMessageAndRunsNoneOfTheBlock(t *testing.T) {
	u := start(t, setup{})
	u.press("for i in 1..2 {\r  x = 1 +* 2\r  print(100+11)\r}\r6*7\r").see("\n42" + ready)
	assert.Equal(t, 1, strings.Count(u.screen(), "error"))
	assert.NotContains(t, u.screen(), "111")
}

func TestLongPastes(t *testing.T) {
	u := start(t, setup{})
	u.press(strings.Repeat("1+", 20_000), "1\r").see("\n20001" + ready)
	assert.Less(t, len(u.output()), 1_000_000, "the line is not redrawn for each character")
	u.press("n = 0\r", strings.Repeat("n += 1\r", 1000)).see("\nn = 1000" + ready)
}

func TestEntryTallerThanTheTerminal(t *testing.T) {
	u := start(t, setup{size: &pty.Winsize{Cols: 20, Rows: 4}})
	u.ask("7", "7").press("1", strings.Repeat("+0", 100), "+2").see("+2‸")
	u.press(home).see("7\n>>> ‸1+0")
	u.press("\r").see("+2\n3" + ready)
	assert.Contains(t, strings.ReplaceAll(u.screen(), "\n", ""), "7>>> 1"+strings.Repeat("+0", 100)+"+23")
}

func TestOddWidths(t *testing.T) {
	for _, columns := range []uint16{0, 2, 4, 5} {
		u := start(t, setup{})
		u.resize(&pty.Winsize{Cols: columns, Rows: 24})
		u.press("1", left, left, ctrl('R'), ctrl('G'), "as\t").press("\t", down, ctrl('C'), ctrl('D')).seeExit("exit status 0")
	}
}

func TestResize(t *testing.T) {
	u := start(t, setup{})
	u.resize(&pty.Winsize{Cols: 20, Rows: 24})
	u.press("1234567890+1234567890", left, left).see(">>> 1234567890+12345\n678‸90")
	u.press(ctrl('C'), "plot(abs, 0, 1)\r").see("└").see(ready)
	assert.Regexp(t, `\n *└[─┬]{12,16}\n`, u.screen())
}

func TestFileNamesComplete(t *testing.T) {
	folder := t.TempDir()
	require.NoError(t, os.Mkdir(filepath.Join(folder, "my work"), 0o700))
	require.NoError(t, os.WriteFile(filepath.Join(folder, "my work", "loan.expr"), []byte("rate = 5\n"), 0o600))
	u := start(t, setup{home: folder})
	u.press(":load ~/my\t").see("~/my work/‸").press("\t").see("~/my work/loan.expr‸").press("\r").see(ready).ask("rate", "5")
}

func TestColour(t *testing.T) {
	u := start(t, setup{})
	want := fmt.Sprintf("\x1b[0;%smsqrt\x1b[0;%[2]sm(\x1b[0;%[3]sm2\x1b[0;%[2]sm)", style.Builtin, style.Pair, style.Number)
	u.press("sqrt(2)").await(want, func() bool { return strings.Contains(u.output(), want) })

	u = start(t, setup{env: []string{"NO_COLOR=1"}})
	u.press("sqrt(2)\r1 +* 2\r:vars\r:help\r6*7\r").see("\n42" + ready)
	assert.NotRegexp(t, "\x1b\\[[0-9;]*m", u.output())
}
