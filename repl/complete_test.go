package repl

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestComplete(t *testing.T) {
	for before, want := range map[string]string{
		"1 + si":    "si: sign sin",
		"2si":       "si: sign sin",
		"x ? 1 :si": "si: sign sin",
		"f":         "f: false fn for",
		":re":       ":re: :reset",
		":help si":  "si: siemens sievert sieverts sign sin",
		"5 m/kel":   "kel: kelvin kelvins",
		"5 to he":   "he: hectare hectares hectoliter hectoliters hectolitre hectolitres hectopascal hectopascals henries henry hertz hex",
		`"si`:       ": ",
		"1 # si":    ": ",
		"sin(":      ": ",
	} {
		prefix, words := complete(before, []string{"sin", "sign", "sin"})
		assert.Equal(t, want, prefix+": "+strings.Join(words, " "), before)
	}
}
