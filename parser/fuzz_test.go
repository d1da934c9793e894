package parser_test

import (
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"calc/ast"
	"calc/internal/report"
	"calc/lexer"
	"calc/parser"
)

func FuzzParse(f *testing.F) {
	random := rand.New(rand.NewPCG(7, 0))
	for range 10 {
		program, changes := breakTokens(random, 1, asWritten)
		f.Add(program)
		f.Add(mutate(program, changes...))
	}
	for _, seed := range []string{"", "6/2(1+2)", "1,000.5 % 15% x²", "x = 1 // a note {", "if a {\n}\nelse {", "\"\\", "(\n{\n["} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = strings.ToValidUTF8(text, "?")
		depth := 0
		program, mistakes := parser.Trace(lexer.NewSource("t", text), func(event parser.Event) {
			depth += map[parser.Action]int{parser.Enter: 1, parser.Leave: -1}[event.Action]
		})
		require.Zero(t, depth)
		report.Printer{Out: io.Discard}.Print(mistakes...)
		log := converse(program.Source.Text())
		if len(mistakes) > 0 {
			return
		}
		if !strings.Contains(text, "^C") {
			require.NotContains(t, strings.Join(log, "\n"), "\n! ")
		}
		for _, stmt := range program.Statements {
			require.Equal(t, shape(stmt), shapeOfProgram(parseValid(t, ast.Format(stmt))))
		}
	})
}
