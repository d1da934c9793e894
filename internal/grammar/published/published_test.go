package published_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/grammar"
	"calc/internal/grammar/grammartest"
	"calc/internal/grammar/notation"
	"calc/internal/grammar/published"
	"calc/lexer"
)

const samples = "../../../testdata/grammars/published"

func read(t *testing.T, name, text string, options published.Options) *notation.Reading {
	t.Helper()
	reading, mistakes := published.Read(lexer.NewSource(name, text), options)
	require.Empty(t, mistakes, text)
	return reading
}

func shown(reading *notation.Reading) string {
	return strings.Join(notation.Show(reading.Grammar), "\n")
}

func sample(t *testing.T, name string) string {
	text, err := os.ReadFile(filepath.Join(samples, name))
	require.NoError(t, err)
	return string(text)
}

func TestSamplesByExtensionAndByContent(t *testing.T) {
	for _, c := range []struct {
		file, notation, rules string
		notes                 []string
	}{
		{"orders.g4", "antlr", `orders -> { order } $
order -> "send" ID+ [ "to" place ] SEMI | "{" { "send" | ID | "to" | SEMI | "{" | "in" | "<other token>" } "}"
place -> place "in" place | ID`, []string{"Predicates", "Non-greedy", "precedence", "Associativity", "modes", "wildcard"}},
		{"orders.y", "yacc", `orders -> ε | orders order "\\n"
place -> ID | place "in" place
order -> SEND ID "@" place | error | SEND $`, []string{"Precedence", "error"}},
		{"orders.abnf", "abnf", `order -> "send" SP code [ SP place ] CRLF | "GO" { "-" }
code -> DIGIT DIGIT [ DIGIT [ DIGIT ] ] | "%x30-37"+
place -> "<a street>" | code { "," code }`, []string{"either case", "DIGIT with %x30-37", "RFC"}},
		{"orders.ebnf", "w3c", `Order -> "send" NAME [ "\\t" Place ]
Place -> "[^<&]"+ | NAME { "\\" NAME }`, []string{"more: [^<&]+ - 'nowhere'", "WFC: Known Place", "NAME"}},
		{"orders.isoebnf", "iso", `order -> "send" <post code> [ place ] "!"+
<post code> -> digit digit digit
digit -> "? any digit ?"
place -> { digit } | ε`, []string{`more: digit - "0"`, "? any digit ?"}},
		{"orders.html", "go", `Order -> "send" word { "<-" word } [ "\\" ]`, []string{"blocks", "letter"}},
		{"orders.bnf", "algol", `<order> -> "#SEND TO#" <place name> <sign> ";" | <empty>
<empty> -> ε
<sign> -> "<" | ">" | ":=" | "≠"
<place name> -> "x" | <place name> "(" "x" ")"`, []string{"start symbol is <order>"}},
		{"orders.lark", "lark", `start -> order+
order -> "send" list-1 [ "to" WORD ] | "/[0-9]\\/+/" "!" [ "!" ] | "stop"
list-1 -> WORD { "," WORD }`, []string{"Priorities", "%ignore", "Imports", `list{WORD, ","}`, "either case"}},
		{"orders.par", "parol", `Orders -> { Order }
Name -> "/[a-z]+/"
Order -> "send" Name [ "+" Name ] ";"`, []string{"Scanner states", "lookahead"}},
	} {
		for _, name := range []string{c.file, "<stdin>"} {
			reading := read(t, name, sample(t, c.file), published.Options{})
			assert.Equal(t, c.notation, reading.Notation, c.file)
			assert.Equal(t, strings.Fields(c.rules), strings.Fields(strings.ReplaceAll(shown(reading), "\n ", " ")), c.file)
			assert.Empty(t, reading.Warnings, c.file)
			for _, note := range c.notes {
				assert.Contains(t, strings.Join(reading.Notes, "\n"), note, c.file)
			}
		}
	}
}

func TestWhatTheTextbookReadsStaysWithIt(t *testing.T) {
	for _, text := range []string{
		`E = T { "+" T } . T = "x" .`, "e : e '+' T | T ;", "<a> ::= <a> + x | x", `a = "x", [ a ] ;`, "E = E / T | T\nT = x",
		"a ::= 'x' [ b ]\nb ::= 'y'", "start: \"a\" B\nB: \"b\"", "E = E * id",
	} {
		assert.Equal(t, notation.Textbook, read(t, "g.ebnf", text, published.Options{}).Notation, text)
	}
	reading := read(t, "g.y", "S -> a", published.Options{})
	assert.Contains(t, reading.Warnings[0].Message, "it is not Yacc")
}

func TestStartAndNotationCanBeChosen(t *testing.T) {
	assert.Equal(t, "B -> b\nA -> a B", shown(read(t, "g", "A -> a B\nB -> b", published.Options{Start: "B"})))
	assert.Equal(t, `a -> "x" | "y"`, shown(read(t, "g", `a = "x" / "y"`, published.Options{Notation: "abnf"})))
	assert.Equal(t, "word", read(t, "g", sample(t, "orders.html"), published.Options{Start: "word"}).Grammar.Start().Name)
	_, mistakes := published.Read(lexer.NewSource("g", sample(t, "orders.y")), published.Options{Start: "palce"})
	assert.Equal(t, "the start symbol palce has no rule; did you mean place?", mistakes[0].Message)
}

func TestAKeywordIsNotTheTokenOfTheSameName(t *testing.T) {
	assert.True(t, grammar.Analyze(read(t, "g.g4", "s : 'ID' | ID ; ID : [a-z]+ ;", published.Options{}).Grammar).IsLL1())
}

func TestCountsAreUnambiguous(t *testing.T) {
	g := read(t, "g.abnf", `s = 2*4"a" 1*"b" 0"c"`, published.Options{}).Grammar
	assert.Equal(t, map[string]int{"aab": 1, "aabb": 1, "aaab": 1, "aabbb": 1, "aaabb": 1, "aaaab": 1}, grammartest.Trees(g, 5))
}

func TestMistakes(t *testing.T) {
	for text, want := range map[string]string{
		"grammar G;\na : ( b ;":                          `g:2:9: error: expected ")", but found ";"`,
		"%%\na : b { if (x) { y; } ;":                    `g:2:7: error: this "{" has no matching "}"`,
		"a = %x41 99999999*b":                            "passes the limit of 100000 symbols",
		"a = %x41 999(999(999b))":                        "passes the limit of 100000 symbols",
		"a = %x41 3*2b":                                  "at least 3 and at most 2",
		"%import x.Y\nstart: t{Y}\nt{a}: t{t{a}}":        "the templates pass the limit",
		"grammar G; a : " + strings.Repeat("(", 100_000): "nested deeper than the limit",
	} {
		_, mistakes := published.Read(lexer.NewSource("g", text), published.Options{})
		if assert.Len(t, mistakes, 1, "%.50s", text) {
			assert.Contains(t, mistakes[0].Error(), want)
		}
	}
}

func TestDamagedTextsAreReadOrRefused(t *testing.T) {
	files, err := os.ReadDir(samples)
	require.NoError(t, err)
	random := rand.New(rand.NewPCG(17, 5))
	for _, file := range files {
		whole := []rune(sample(t, file.Name()))
		for range 300 {
			cut := random.IntN(len(whole))
			text := string(whole[:cut])
			if random.IntN(4) > 0 {
				text += string(whole[random.IntN(len(whole))]) + string(whole[min(len(whole), cut+random.IntN(5)):])
			}
			reading, mistakes := published.Read(lexer.NewSource(file.Name(), text), published.Options{})
			if reading == nil {
				require.LessOrEqual(t, int(mistakes[0].End), len(text), text)
				continue
			}
			for _, p := range reading.Grammar.Productions {
				for _, symbol := range p.Body {
					require.NotEmpty(t, symbol.Name, text)
					require.Equal(t, symbol.IsNonterminal(), reading.Grammar.Alternatives(symbol) != nil, text)
				}
			}
		}
	}
}

func TestNeighbouringNotationsAreKeptApart(t *testing.T) {
	for text, want := range map[string]string{
		"%start s\n%%\ns : s[left] 'x' { done } | ;": "yacc",
		"%start S\n%%\nS : 'x' { S } ;":              "parol",
		`<word> ::= [a-z]+ ( "-" <word> )?`:          "w3c",
		"<sum> ::= <sum> + [0-9] | ( <sum> )":        notation.Textbook,
		`a = 2 * b, "x" ; b = "y" ;`:                 "iso",
		`a = "x" *( "," a )`:                         "abnf",
	} {
		assert.Equal(t, want, read(t, "g", text, published.Options{}).Notation, text)
	}
	for _, text := range []string{`<d> ::= "0".."9" { <d> }`, "s : 'a'..'z' { s } ;"} {
		reading, _ := published.Read(lexer.NewSource("g", text), published.Options{})
		assert.Nil(t, reading, text)
	}
	assert.Equal(t, `<a> -> "x" { "," "x" }`, shown(read(t, "g", "< a> ::= x {, x}", published.Options{Notation: "algol", Dialect: notation.EBNF})))
}
