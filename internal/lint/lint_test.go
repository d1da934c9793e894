package lint_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/fix"
	"calc/internal/lint"
	"calc/internal/randprog"
	"calc/lexer"
	"calc/parser"
)

func warningsOf(t *testing.T, text string) []*lexer.Diagnostic {
	program, mistakes := parser.Parse(lexer.NewSource("t", text))
	require.Empty(t, mistakes, text)
	return lint.Warnings(program)
}

func TestEachWarningHasAFixForEachReading(t *testing.T) {
	for text, want := range map[string][]string{
		"t = 100 # base\n  - 20":         {"t = 100 - # base\n   20", "t = 100 # base\n  (- 20)"},
		"t = 100\n+20":                   {"t = 100 +\n20", "t = 100\n(+20)"},
		"fn f(n) {\nreturn n\n−n\n}":     {"fn f(n) {\nreturn n −\nn\n}", "fn f(n) {\nreturn n\n(−n)\n}"},
		"++n":                            {"n += 1", "n"},
		"n =- 1":                         {"n -= 1", "n = -1"},
		"fn f(n) { n == 1; return n }":   {"fn f(n) { n = 1; return n }", "fn f(n) { return n == 1; return n }"},
		"4!=4*3!":                        {"4! == 4*3!", "4 != 4*3!"},
		"0b1010 ^ 0b0110":                {"0b1010 xor 0b0110", "0b1010 ** 0b0110"},
		"mask^0xFF":                      {"mask xor 0xFF", "mask**0xFF"},
		"0.(3)":                          {"(0 + 3/9)", "0.*(3)"},
		"2 + 1.58(3)":                    {"2 + (1.58 + 3/900)", "2 + 1.58*(3)"},
		"d = 2024-12-25":                 {`d = date("2024-12-25")`, "d = 2024 - 12 - 25"},
		"3/4/2025":                       {`date("2025-04-03")`, `date("2025-03-04")`, "3 / 4 / 2025"},
		"sum(1,200, 3,400.50)":           {"sum(1_200, 3_400.50)", "sum(1, 200, 3, 400.50)"},
		`[12,500,250, 7]`:                {"[12_500_250, 7]", "[12, 500, 250, 7]"},
		`if true { print("n", -1,200) }`: {`if true { print("n", -1_200) }`, `if true { print("n", -1, 200) }`},
	} {
		warnings := warningsOf(t, text)
		require.Len(t, warnings, 1, text)
		var got []string
		for _, offered := range warnings[0].Fixes {
			mended := fix.Apply(text, offered.Edits)
			got = append(got, mended)
			assert.Empty(t, warningsOf(t, mended), mended)
		}
		assert.Equal(t, want, got)
	}
}

func TestOrdinaryCodeGetsNoWarning(t *testing.T) {
	texts := []string{
		"n = 3; n!=6; 3 != 6; n%2!=0; 0!=n", "0x10^2; 2^10; 0b11 ** 0b10", "2024 - 12 - 25; 1000-10-10; 100/10/2; 2024-13-01; 2000-10-10.5; 1-2000-1-1",
		"max(1,2); [100,200,300]; sum(1, 200); [1,2, 3,4]; [1,200,\n 3,400]; f(0,255, 1)", "x = 1\n-20\n-x", "if true {\n  -1\n}\n- 1", "x = 1;\n  - 2",
		"0.5(12); 2(3); 0.3(x); 0.3(1 + 2)", "x =-1; x=- 1; x == 1; - -x", "fn f(x) { g(x) == 1 }",
	}
	scripts, _ := filepath.Glob("../../testdata/[ew][xo]*/*.expr")
	require.NotEmpty(t, scripts)
	for _, script := range scripts {
		text, err := os.ReadFile(script)
		require.NoError(t, err)
		if _, mistakes := parser.Parse(lexer.NewSource("t", string(text))); len(mistakes) == 0 {
			texts = append(texts, string(text))
		}
	}
	for _, text := range texts {
		assert.Empty(t, warningsOf(t, text), text)
	}
}

func TestEveryFixOfARandomProgramParses(t *testing.T) {
	fixes := 0
	for seed := range uint64(300) {
		text := randprog.New(seed)
		for _, warning := range warningsOf(t, text) {
			for _, offered := range warning.Fixes {
				warningsOf(t, fix.Apply(text, offered.Edits))
				fixes++
			}
		}
	}
	assert.NotZero(t, fixes)
}
