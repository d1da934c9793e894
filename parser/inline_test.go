package parser_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/ast"
	"calc/internal/fix"
	"calc/lexer"
	"calc/parser"
)

func TestInlineFunctionsAndComprehensionsAreFormatted(t *testing.T) {
	for text, want := range map[string]string{
		"f = a=>b=>a+b":                     "f = a => b => a + b",
		"(x) =>\n x ? y => 1 : 2":           "x => x ? y => 1 : 2",
		"sum([k for k in xs])":              "sum(k for k in xs)",
		"f([k for k in xs], 1)":             "f([k for k in xs], 1)",
		"[[k for k in xs]]":                 "[[k for k in xs]]",
		"[[k for k in xs] for xs in ys][0]": "[[k for k in xs] for xs in ys][0]",
		"[x => k\nfor k in xs\nif k > 1\n]": "[x => k for k in xs if k > 1]",
	} {
		program, mistakes := parser.Parse(lexer.NewSource("t", text))
		require.Empty(t, mistakes, text)
		assert.Equal(t, want, ast.Format(program.Statements[0]))
	}
}

func TestSlipsAroundInlineFunctionsAreMended(t *testing.T) {
	for text, want := range map[string]string{
		"map(x -> x^2, xs)":            "map(x => x^2, xs)",
		"map(m -> m^2, xs)":            "map(m => m^2, xs)",
		"map(s -> s + 1, xs)":          "map(s => s + 1, xs)",
		"map(x → 2x, xs)":              "map(x => 2x, xs)",
		"solve(t -> cos(t) - t, 0, 1)": "solve(t => cos(t) - t, 0, 1)",
		"f(x) => x^2":                  "f(x) = x^2",
		"if x => 1 { }":                "if x >= 1 { }",
		"while (n => 1) { }":           "while (n >= 1) { }",
		"[k for k in xs if k => 2]":    "[k for k in xs if k >= 2]",
		"ok = a > 0 and b => 1":        "ok = a > 0 and b >= 1",
		"quantile(x for x in xs, 0.5)": "quantile([x for x in xs], 0.5)",
		"zip(xs, 2x for x in xs)":      "zip(xs, [2x for x in xs])",
	} {
		_, mistakes := parser.Parse(lexer.NewSource("t", text))
		require.Len(t, mistakes, 1, text)
		require.NotEmpty(t, mistakes[0].Fixes, text)
		assert.Equal(t, want, fix.Apply(text, mistakes[0].Fixes[0].Edits))
	}
	for _, conversion := range []string{"d -> km", "m -> m", "c ? m -> m : 1"} {
		_, mistakes := parser.Parse(lexer.NewSource("t", conversion))
		assert.Empty(t, mistakes, conversion)
	}
}

func TestClausesAndArrowsCountAsNesting(t *testing.T) {
	for _, text := range []string{"[1" + strings.Repeat(" for k in xs", parser.MaxNesting) + "]", strings.Repeat("x => ", parser.MaxNesting/10+1) + "1"} {
		_, mistakes := parser.Parse(lexer.NewSource("t", text))
		require.Len(t, mistakes, 1)
		assert.Contains(t, mistakes[0].Message, "nested deeper")
	}
}
