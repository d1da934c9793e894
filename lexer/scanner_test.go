package lexer_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/lexer"
)

func scanAll(source *lexer.Source) []lexer.Token {
	var tokens []lexer.Token
	scanner := lexer.NewScanner(source)
	for token := scanner.Next(); token.Kind != lexer.EOF; token = scanner.Next() {
		tokens = append(tokens, token)
	}
	return tokens
}

// checkTokens compares each text with its tokens: the value where there is one, and otherwise the kind.
func checkTokens(t *testing.T, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		var words []string
		for _, token := range scanAll(lexer.NewSource("t", text)) {
			assert.Nil(t, token.Problem, text)
			if token.Value == "" {
				token.Value = token.Kind.String()
			}
			words = append(words, token.Value)
		}
		assert.Equal(t, want, strings.Join(words, " "), text)
	}
}

func TestEveryKindScansFromItsSpelling(t *testing.T) {
	for kind := lexer.Fn; kind <= lexer.RightBrace; kind++ {
		tokens := scanAll(lexer.NewSource("t", kind.String()))
		require.Len(t, tokens, 1, kind)
		assert.Equal(t, kind, tokens[0].Kind)
	}
}

func TestNumbers(t *testing.T) {
	checkTokens(t, map[string]string{
		"12 007 1_000 .5 5.":  "12 007 1000 .5 5.",
		"1.5e-3 1E3 2e+1_0":   "1.5e-3 1E3 2e+10",
		"0xFF 0b101 0o17":     "0xFF 0b101 0o17",
		"1..5":                "1 .. 5",
		"1.5..2":              "1.5 .. 2",
		"2e 2e-x":             "2 ADJACENT e 2 ADJACENT e - x",
		"x² 10⁻³":             "x 2 10 -3",
		"7%3 7%x 7%(3) 7 % -": "7 % 3 7 % x 7 % ( 3 ) 7 % -",
	})
}

func TestOtherSpellings(t *testing.T) {
	checkTokens(t, map[string]string{
		"** mod && ||":                "^ % and or",
		"× · ⋅ ÷ − – ≤ ≥ ≠":           "* * * / - - <= >= !=",
		"π τ":                         "pi tau",
		"（１．５＋ｘ）＊＊２":                  "( 1.5 + x ) ^ 2",
		"1\u00a0+\u2009\u30002\u200b": "1 + 2",
		"“a” „b“ \"“c”\"":             "a b “c”",
		"gro\u0308ße größe":           "größe größe",
	})
}

func TestImpliedProduct(t *testing.T) {
	checkTokens(t, map[string]string{
		"2x 2 x":    "2 ADJACENT x 2 x",
		"2(3)(4)y":  "2 ADJACENT ( 3 ) ADJACENT ( 4 ) ADJACENT y",
		"2√3":       "2 ADJACENT √ 3",
		"f(x2)":     "f ( x2 )",
		"1and(2)or": "1 and ( 2 ) or",
	})
}

func TestLinesCommentsAndStrings(t *testing.T) {
	checkTokens(t, map[string]string{
		"a # b\r\nc\rd\n":    "a NEWLINE c NEWLINE d NEWLINE",
		"a \\ # remark\n+ b": "a + b",
		`"#\n\t\"\\" x`:      "#\n\t\"\\ x",
	})
}

func TestColumnsCountCharacters(t *testing.T) {
	source := lexer.NewSource("t", "a\n\t世界 = 1")
	line, column := source.Position(scanAll(source)[3].Start)
	assert.Equal(t, [2]int{2, 5}, [2]int{line, column})
}

func TestScanningGoesOnWithAppendedText(t *testing.T) {
	source := lexer.NewSource("t", "")
	scanner := lexer.NewScanner(source)
	require.Equal(t, lexer.EOF, scanner.Next().Kind)
	source.Append("x")
	assert.Equal(t, "x", scanner.Next().Value)
}

func FuzzScan(f *testing.F) {
	for _, seed := range []string{"x = 2π + 1_0.5e-3 # a", "\"a\\", "0x 1..2 5% 'a' /* */", "\xff\xfe1\x00", "\xef\xbb\xbf²⁻\r", "\xd7 \x96"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		source, err := lexer.ReadSource("t", strings.NewReader(string(data)))
		if err != nil {
			require.ErrorContains(t, err, "binary")
			return
		}
		var end lexer.Pos
		for _, token := range scanAll(source) {
			require.LessOrEqual(t, end, token.Start)
			require.Equal(t, token.Kind == lexer.Adjacent, source.Slice(token.Span) == "")
			require.True(t, token.Kind != lexer.Invalid || token.Problem != nil)
			end = token.End
		}
	})
}

func BenchmarkScan(b *testing.B) {
	source := lexer.NewSource("t", strings.Repeat("if total >= 1_000 { rate = max(rate * 1.05, xs[i]) } # a remark\n", 10_000))
	b.SetBytes(int64(len(source.Text())))
	b.ReportAllocs()
	for b.Loop() {
		for scanner := lexer.NewScanner(source); scanner.Next().Kind != lexer.EOF; {
		}
	}
}
