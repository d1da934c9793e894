package notation_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/grammar/notation"
	"calc/lexer"
)

func advice(diagnostics []*lexer.Diagnostic) string {
	var lines []string
	for _, d := range diagnostics {
		lines = append(append(lines, d.Message), d.Help...)
	}
	return strings.Join(lines, "\n")
}

func TestLikelyMisreadingsGetOneWarning(t *testing.T) {
	for text, want := range map[string]string{
		"S -> xy | z":                              "if it is several, write x y",
		"S -> 0 S | 01":                            "if it is several, write 0 1",
		"S -> p q / p r":                           "/ is read as a terminal, not as a choice",
		"S -> a b ¦ c":                             "not as a choice",
		"S -> a b or a c":                          "not as a choice",
		"S -> B b\nB -> b | #":                     "if it is the empty string, write ε",
		"S -> B b\nB -> b | ^":                     `write "^" and use --plain`,
		"S -> B b\nB -> b | nil":                   `if it is a terminal, write "nil"`,
		"S -> B b\nB -> b | e":                     "not as the empty string",
		"S -> B b\nB -> b | (empty-string)":        "(empty-string) is read as terminals",
		"S -> B b\nB -> b | EPS":                   "not as the empty string",
		"S -> B b (1)\nB -> b":                     "not as its number",
		"S -> B b      1\nB -> b":                  "not as its number",
		"S -> a b  -- the usual case":              "not as a comment",
		"Cmd -> Name go | Nmae stop\nName -> id":   "did you mean Name?",
		"Cmd -> Name go | Label x\nName -> id":     "Label has no rule",
		"S -> A b | Α c\nA -> a":                   "did you mean A?",
		"s -> deﬁne x | define\ndefine -> d":       "did you mean define?",
		"call -> f args_opt args\nargs -> x":       "an optional args",
		"cmd -> when c cmd [ otherwise cmd ] | go": "not as an optional part",
		"list -> x { , x }":                        "not as a repetition",
		"s -> [ sign ] one\nsign -> one | two":     "not as an optional part",
		"list -> item* item\nitem -> x":            "not as an operator",
		`S -> a \mid b`:                            `if \mid comes from LaTeX, write |`,
		`S -> a S | \varepsilon`:                   "write ε",
		"S -> a S | &#949; | b":                    "comes from HTML",
		"S -> a S | Îµ":                            "another code page, write ε",
		"S -> a S | \ufffd":                        "a lost character",
		"S -> - a | − b":                           "look alike",
		"S -> B b\nB -> b | {}":                    "not as the empty string",
		"S -> a b, a c":                            "not as a choice",
		"S -> a b\n     a c":                       "more of the same alternative",
		"D -> 0-9":                                 "not as a range",
	} {
		reading, mistakes := read(text)
		require.Empty(t, mistakes, text)
		assert.Len(t, reading.Warnings, 1, "%s\n%s", text, advice(reading.Warnings))
		assert.Contains(t, advice(reading.Warnings), want, text)
	}
}

func TestWhatIsMeantGetsNoWarning(t *testing.T) {
	for _, text := range []string{
		"T -> T * F | T / F | F\nF -> ( T ) | id | num",
		"T -> T / id | id",
		"B -> {} | { B }",
		"op -> + | - | ^ | /",
		"value -> true | false | null",
		"S -> if b then S fi | do S od | skip",
		"F -> name | name [ args ]\nargs -> F",
		"S -> [ S ] S | { S } | ε",
		"Print -> print Number\nNumber -> NUMBER",
		`S -> "xy" | "xz" | "nil"`,
		"S -> a | b | c | d | e",
		"E -> E or T | T\nT -> x",
	} {
		reading, mistakes := read(text)
		require.Empty(t, mistakes, text)
		assert.Empty(t, advice(reading.Warnings), text)
	}
	reading, _ := notation.Read(lexer.NewSource("g", "list -> x { , x }"), notation.Plain)
	assert.Empty(t, reading.Warnings)
}

func TestArrowsInDisguise(t *testing.T) {
	for text, want := range map[string]string{
		`S \to a S \mid b`: "if \\to comes from LaTeX, write ->\nif \\mid comes from LaTeX, write |",
		"S ® a S":          "a symbol font, write ->",
		"S â†’ a S":        "another code page, write →",
		"S ! a S j b":      "from a PDF",
	} {
		_, mistakes := read(text)
		assert.Contains(t, advice(mistakes), want, text)
	}
}

func TestAnotherCodePage(t *testing.T) {
	source, err := lexer.ReadSource("g", strings.NewReader("S -> a S | \xeb\n"))
	require.NoError(t, err)
	reading, _ := notation.Read(source, notation.Detect)
	assert.Contains(t, advice(reading.Warnings), "save the file as UTF-8")
}
