//go:build unix || windows

package repl

import (
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func ctrl(letter byte) string { return string(rune(letter - '@')) }

func randomKeys(random *rand.Rand) string {
	choices := []string{
		"\t", "\t\t", "a", "s", "as", "si", "1", " ", "(", ")", "{", "}", "\"", "#", ":", "語", "é", "e\u0301", "\xff", "\x7f", "1+22+333+4444",
		"\x1b", "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D", "\x1b[3~", "\x1b[1~", "\x1b[4~", "\x1b[5~", "\x1bb", "\x1bf", "\x1bd", "\x1b\x7f", "\x1b\r", "\x1b[",
	}
	if random.IntN(3) == 0 {
		return string(rune(random.IntN(' ')))
	}
	return choices[random.IntN(len(choices))]
}

// A panic or a hang in the library fails this test by itself. It also checks that drawing never disturbs earlier output.
func TestRandomKeys(t *testing.T) {
	names := []string{"asin", "asinh", "assert", "sin", "sign", "s" + strings.Repeat("語", 30)}
	for seed := range uint64(500) {
		random := rand.New(rand.NewPCG(seed, 1))
		display := &emulator{columns: 2 + random.IntN(40), height: 2 + random.IntN(12)}
		size := func() (int, int) { return display.columns, display.height }
		buffer, err := newLineBuffer(func(before string) (string, []string) { return complete(before, names) }, func() int { return display.columns })
		require.NoError(t, err)
		e := &editor{
			terminal: &terminal{arrivals: make(chan []key, 200)},
			buffer:   buffer,
			screen:   screen{out: display, size: size, palette: true},
			highlight: func(text []rune, cursor int) []style {
				return highlight(text, cursor, func(string) bool { return true })
			},
		}
		var decoder keyDecoder
		for range cap(e.arrivals) {
			if keys := randomKeys(random); keys != ctrl('Z') && keys != ctrl('L') {
				e.arrivals <- decoder.decode([]byte(keys))
			}
		}
		close(e.arrivals)
		for len(e.arrivals) > 0 {
			io.WriteString(display, "§\r\n")
			before := strings.TrimSuffix(display.text(), "‸")
			line, _ := e.readLine(mainPrompt, "")
			e.remember(line)
			require.True(t, strings.HasPrefix(display.text(), before+">"), "seed %d:\n%s", seed, display.text())
			require.True(t, strings.HasSuffix(display.text(), "\n‸"), "seed %d:\n%s", seed, display.text())
		}
		buffer.close()
		require.Empty(t, display.faults, "seed %d", seed)
	}
}

func TestHighlight(t *testing.T) {
	letters := map[style]string{plainStyle: ".", faintStyle: "#", mistakeStyle: "!", stringStyle: "s", builtinStyle: "b", keywordStyle: "k", numberStyle: "n", pairStyle: "^"}
	for text, want := range map[string]string{
		`if 2π² > x { "(" } # a‸`: `kk.nbn.......sss...###`,
		`pi(x[1])‸`:               `bb^..n.^`,
		`pi(x‸[1])`:               `bb..^n^.`,
		`(")")‸`:                  `^sss^`,
		`(1]‸`:                    `.n.`,
		`1 $ "open‸`:              `n.!.sssss`,
		`:load pi‸`:               `kkkkk...`,
		`:explain pi‸`:            `kkkkkkkk.bb`,
	} {
		before, after, _ := strings.Cut(text, "‸")
		var got string
		for _, s := range highlight([]rune(before+after), len([]rune(before)), func(name string) bool { return name == "pi" }) {
			got += letters[s]
		}
		assert.Equal(t, want, got, text)
	}
}

func TestComplete(t *testing.T) {
	for before, want := range map[string]string{
		"1 + si":    "si: sign sin",
		"2si":       "si: sign sin",
		"x ? 1 :si": "si: sign sin",
		"f":         "f: false fn for",
		":re":       ":re: :reset",
		":help si":  "si: sign sin",
		`"si`:       ": ",
		"1 # si":    ": ",
		"sin(":      ": ",
	} {
		prefix, words := complete(before, []string{"sin", "sign", "sin"})
		assert.Equal(t, want, prefix+": "+strings.Join(words, " "), before)
	}
}
