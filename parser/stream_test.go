package parser_test

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/ast"
	"calc/lexer"
	"calc/parser"
)

var errInterrupted = errors.New("interrupted")

// converse feeds text to a Stream, and logs in order each line read, statement returned and mistake reported.
// The line ^C stands for an interrupt.
func converse(text string) []string {
	var log []string
	lines := strings.Split(text, "\n")
	stream := parser.Stream{
		Name: "t",
		ReadLine: func(need parser.Need) (string, error) {
			if len(lines) == 0 {
				return "", io.EOF
			}
			line := lines[0]
			lines = lines[1:]
			log = append(log, [...]string{"> ", ". ", "? "}[need]+line)
			if line == "^C" {
				return "", errInterrupted
			}
			return line, nil
		},
		Report: func(mistakes ...*lexer.Diagnostic) {
			for _, mistake := range mistakes {
				line, column := mistake.Source.Position(mistake.Start)
				log = append(log, fmt.Sprintf("! %d:%d", line, column))
			}
		},
	}
	for {
		switch program, err := stream.Next(); {
		case err == io.EOF:
			return log
		case err != nil:
			log = append(log, "! "+err.Error())
		default:
			log = append(log, "= "+shapeOfProgram(program))
		}
	}
}

// checkConversation takes the input from the log that it expects.
func checkConversation(t *testing.T, want ...string) {
	t.Helper()
	var lines []string
	for _, entry := range want {
		if strings.ContainsAny(entry[:1], ">.?") {
			lines = append(lines, entry[2:])
		}
	}
	assert.Equal(t, want, converse(strings.Join(lines, "\n")))
}

func TestStreamNeverReadsAheadOfNeed(t *testing.T) {
	checkConversation(t, "> 1", "= 1", "> ", "> # remark", "> 2; 3", "= 2; 3")
	checkConversation(t, "> 1 +", ". ", ". 2", "= (+ 1 2)", "> f(1,", ". 2)", "= (Call f 1 2)")
	checkConversation(t, `> 1 \`, ". + 2", "= (+ 1 2)", "> 3", "= 3")
	checkConversation(t, "> while a", ". {", ". if b { c }", ". }", "= (While a (Block (If b (Block c))))", "> 3", "= 3")
}

func TestStreamTakesALateElse(t *testing.T) {
	checkConversation(t, "> if a { 1 }", "= (If a (Block 1))", "> else if b { 2 }", "= (LateElse (If b (Block 2)))",
		"> ", "> else { 3 }; 4", "= (LateElse (Block 3)); 4", "> else { 5 }", "! 5:1")
	checkConversation(t, "> if * { 1 }", "! 1:4", "> else { 2 }", "> 3", "= 3")
}

func TestStreamGoesOnAfterAMistake(t *testing.T) {
	checkConversation(t, "> 1 + * 2", "! 1:5", "> 3", "= 3")
	checkConversation(t, "> x = (1", ". y = 2", "! 1:7", "= (= y 2)", "> 4 5", "! 3:3")
	checkConversation(t, "> while * {", "?   print(1)", "? }", "! 1:7", "> 2", "= 2")
	checkConversation(t, "> f(1,", "! 1:5")
	checkConversation(t, "> if a {", ". ^C", "! interrupted", "> 2", "= 2")
}

func TestStreamPassesOverABodyWithoutBraces(t *testing.T) {
	checkConversation(t, "> def f(x):", "?   return x", "? 2", "! 1:1", "= 2", "> 3 4", "! 4:3")
	checkConversation(t, "> for k = 1:3", "?   print(k)", "? end", "! 1:1", "> 2", "= 2")
	checkConversation(t, "> /* two", "? lines */", "! 1:1", "> 2", "= 2")
	checkConversation(t, "> if x:", "? ^C", "! 1:5", "! interrupted")
}

func TestStreamAgreesWithParse(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 0))
	for range 500 {
		var lines []string
		for _, stmt := range parseValid(t, randomProgram(random)).Statements {
			lines = append(lines, ast.Format(stmt))
		}
		// An "else" that starts a line would come late, and so make another tree.
		text := strings.Join(lines, "\n")
		var shapes []string
		for _, entry := range converse(text) {
			require.NotEqual(t, byte('!'), entry[0], text)
			if shape, found := strings.CutPrefix(entry, "= "); found {
				shapes = append(shapes, shape)
			}
		}
		require.Equal(t, shapeOfProgram(parseValid(t, text)), strings.Join(shapes, "; "))
	}
}

func TestMutationInAStream(t *testing.T) {
	mutants := *mutants
	random := rand.New(rand.NewPCG(6, 0))
	right := 0
	for range mutants {
		program, changes := breakTokens(random, 1, asWritten)
		log := converse(mutate(program, changes...))
		if strings.Count(strings.Join(log, "\n"), "\n! ") == 1 {
			right++
		} else if *showMisses > 0 {
			*showMisses--
			t.Log(changes[0].line, "\n"+strings.Join(log, "\n"))
		}
	}
	t.Logf("%.1f%% of %d mutants", 100*float64(right)/float64(mutants), mutants)
	assert.GreaterOrEqual(t, right, mutants*90/100)
}
