package parser_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/ast"
	"calc/lexer"
	"calc/parser"
)

func TestAHugeTextArrivesInWholeStatements(t *testing.T) {
	const count = 2500
	statement := "if a {\n" + strings.Repeat(" ", 1000) + "b\n}\nelse { c }\n"
	source := lexer.NewSource("t", strings.Repeat(statement, count)+"1 2\n")
	parts, complete := 0, 0
	mistakes := parser.ParseInParts(source, func(part *ast.Program) bool {
		parts++
		complete += strings.Count(shapeOfProgram(part), "(If a (Block b) (Block c))")
		return true
	})
	assert.Equal(t, 3, parts)
	assert.Equal(t, count, complete)
	require.Len(t, mistakes, 1)
	assert.Contains(t, mistakes[0].Error(), "t:10001:3:")

	parts = 0
	assert.Empty(t, parser.ParseInParts(source, func(*ast.Program) bool { parts++; return false }))
	assert.Equal(t, 1, parts)
}

func TestTheLimitOnTokensIsForEachStatement(t *testing.T) {
	half := "if a {" + strings.Repeat(";", parser.MaxTokens/2)
	_, mistakes := parser.Parse(lexer.NewSource("t", half+"}\n"+half+"}"))
	assert.Empty(t, mistakes)
	_, mistakes = parser.Parse(lexer.NewSource("t", half+half+"}}"))
	require.Len(t, mistakes, 1)
	assert.Contains(t, mistakes[0].Message, "limit of 6000000 tokens")
}
