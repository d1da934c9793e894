package repl

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"calc/internal/style"
)

func TestHighlight(t *testing.T) {
	letters := map[style.Style]string{style.Plain: ".", style.Faint: "#", style.Mistake: "!", style.String: "s", style.Builtin: "b", style.Keyword: "k", style.Number: "n", style.Pair: "^"}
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
