//go:build unix || windows

package editor

import (
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode"

	"github.com/stretchr/testify/require"

	"calc/internal/style"
)

func ctrl(letter byte) string { return string(rune(letter - '@')) }

func randomKeys(random *rand.Rand) string {
	choices := []string{
		"\t", "\t\t", "a", "s", "as", "si", "1", " ", "(", ")", "{", "}", "\"", "#", ":", "語", "é", "e\u0301", "\xff", "\x7f", "1+22+333+4444",
		"\x1b", "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D", "\x1b[3~", "\x1b[1~", "\x1b[4~", "\x1b[5~", "\x1bb", "\x1bf", "\x1bd", "\x1b\x7f", "\x1b\r", "\x1b[",
		"\x1b[200~a\r\n\tb\x03\x1b[2J\r\x1b[201~",
	}
	if random.IntN(3) == 0 {
		return string(rune(random.IntN(' ')))
	}
	return choices[random.IntN(len(choices))]
}

// completeFrom completes the letters before the cursor.
func completeFrom(names []string) Completer {
	return func(before string) (string, []string) {
		prefix := before[len(strings.TrimRightFunc(before, unicode.IsLetter)):]
		return prefix, slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !strings.HasPrefix(name, prefix) })
	}
}

// stripes changes the style at every character.
func stripes(text []rune, _ int) []style.Style {
	return slices.Repeat([]style.Style{style.Plain, style.Number, style.Pair}, len(text))[:len(text)]
}

// A panic or a hang in the library fails this test by itself. It also checks that drawing never disturbs earlier output.
func TestRandomKeys(t *testing.T) {
	names := []string{"asin", "asinh", "assert", "sin", "sign", "s" + strings.Repeat("語", 30)}
	for seed := range uint64(500) {
		random := rand.New(rand.NewPCG(seed, 1))
		display := &emulator{columns: 2 + random.IntN(40), height: 2 + random.IntN(12)}
		size := func() (int, int) { return display.columns, display.height }
		buffer, err := newLineBuffer(completeFrom(names), func() int { return display.columns })
		require.NoError(t, err)
		e := &editor{
			terminal:  &terminal{arrivals: make(chan []key, 200)},
			buffer:    buffer,
			screen:    screen{out: display, size: size, palette: true},
			highlight: stripes,
		}
		var decoder keyDecoder
		for range cap(e.arrivals) {
			if keys := randomKeys(random); keys != ctrl('Z') && keys != ctrl('L') {
				e.arrivals <- decoder.decode([]byte(keys), time.Time{})
			}
		}
		close(e.arrivals)
		for len(e.arrivals) > 0 {
			io.WriteString(display, "§\r\n")
			before := strings.TrimSuffix(display.text(), "‸")
			line, _ := e.ReadLine(">>> ", "")
			e.Remember(line)
			require.True(t, strings.HasPrefix(display.text(), before+">"), "seed %d:\n%s", seed, display.text())
			require.True(t, strings.HasSuffix(display.text(), "\n‸"), "seed %d:\n%s", seed, display.text())
		}
		buffer.close()
		require.Empty(t, display.faults, "seed %d", seed)
	}
}
