package parser_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/ast"
	"calc/lexer"
	"calc/parser"
)

func parseValid(t testing.TB, text string) *ast.Program {
	t.Helper()
	program, mistakes := parser.Parse(lexer.NewSource("t", text))
	require.Empty(t, mistakes, text)
	return program
}

// shape writes a tree with every node in brackets, its label first. Spans and the user's own brackets are left out.
func shape(node ast.Node) string {
	var parts []string
	ast.Inspect(node, func(child ast.Node) bool {
		if child != node {
			parts = append(parts, shape(child))
		}
		return child == node
	})
	label := strings.TrimPrefix(fmt.Sprintf("%T", node), "*ast.")
	switch node := node.(type) {
	case *ast.Number, *ast.String, *ast.Bool, *ast.Name:
		return ast.Format(node)
	case *ast.Paren, *ast.ExprStmt:
		return parts[0]
	case *ast.Unary:
		label = node.Op.Kind.String()
	case *ast.Postfix:
		label = node.Op.Kind.String()
	case *ast.Binary:
		label = strings.Replace(node.Op.Kind.String(), "ADJACENT", "*", 1)
	case *ast.Assign:
		label = node.Op.Kind.String()
	case *ast.Comparison:
		label = ""
		for _, op := range node.Ops {
			label += op.Kind.String()
		}
	}
	return "(" + strings.Join(append([]string{label}, parts...), " ") + ")"
}

func shapeOfProgram(program *ast.Program) string {
	var shapes []string
	for _, stmt := range program.Statements {
		shapes = append(shapes, shape(stmt))
	}
	return strings.Join(shapes, "; ")
}

func checkShapes(t *testing.T, shapes map[string]string) {
	t.Helper()
	for text, want := range shapes {
		assert.Equal(t, want, shapeOfProgram(parseValid(t, text)), text)
	}
}

func TestPrecedenceAndAssociativity(t *testing.T) {
	checkShapes(t, map[string]string{
		"1 + 2 * 3":             "(+ 1 (* 2 3))",
		"10 - 3 - 2":            "(- (- 10 3) 2)",
		"8 / 4 // 2 % 3":        "(% (// (/ 8 4) 2) 3)",
		"2^3^2":                 "(^ 2 (^ 3 2))",
		"-2^2":                  "(- (^ 2 2))",
		"2^-1":                  "(^ 2 (- 1))",
		"2^3!":                  "(^ 2 (! 3))",
		"-3!":                   "(- (! 3))",
		"√2^2":                  "(√ (^ 2 2))",
		"-x²":                   "(- (^ x 2))",
		"10⁻³":                  "(^ 10 (- 3))",
		"xs[0][1]!°":            "(° (! (Index (Index xs 0) 1)))",
		"1 < x <= 3":            "(<<= 1 x 3)",
		"1..n + 1":              "(.. 1 (+ n 1))",
		"a | b xor c & d << 1":  "(| a (xor b (& c (<< d 1))))",
		"a & 1 == 0":            "(== (& a 1) 0)",
		"not a == b and c or d": "(or (and (not (== a b)) c) d)",
		"a ? b : c ? d : e":     "(Conditional a b (Conditional c d e))",
		"a ? b ? c : d : e":     "(Conditional a (Conditional b c d) e)",
	})
}

func TestImpliedProducts(t *testing.T) {
	checkShapes(t, map[string]string{
		"2pi":        "(* 2 pi)",
		"3x^2":       "(* 3 (^ x 2))",
		"2(3+4)":     "(* 2 (+ 3 4))",
		"(a+b)(a-b)": "(* (+ a b) (- a b))",
		"f(x)(y)":    "(* (Call f x) y)",
		"2√3":        "(* 2 (√ 3))",
		"2x/3":       "(/ (* 2 x) 3)",
		"-2x":        "(* (- 2) x)",
		"1/2 * 3x":   "(* (* (/ 1 2) 3) x)",
		"2e":         "(* 2 e)",
		"7mod 2":     "(% 7 2)",
		"7 % -3":     "(% 7 (- 3))",
		"7%3":        "(% 7 3)",
		"max(1,234)": "(Call max 1 234)",
	})
}

func TestStatements(t *testing.T) {
	checkShapes(t, map[string]string{
		"":                               "",
		";;\n;":                          "",
		"x = 1; xs[i] //= 2":             "(= x 1); (//= (Index xs i) 2)",
		"f(x, y) = x":                    "(Formula f x y x)",
		"f() = 1":                        "(Formula f 1)",
		"f(x, y)":                        "(Call f x y)",
		"fn f(a, b,) { return }":         "(Function f a b (Block (Return)))",
		"if a {} else if b {} else {c}":  "(If a (Block) (If b (Block) (Block c)))",
		"while a { break; continue }":    "(While a (Block (Break) (Continue)))",
		"for i in [1, 2,] { print(i) }":  "(For i (List 1 2) (Block (Call print i)))",
		"#!/usr/bin/env calc\n1 # a one": "1",
	})
}

func TestWhereALineBreakEndsAStatement(t *testing.T) {
	checkShapes(t, map[string]string{
		"1\n-2":                  "1; (- 2)",
		"f\n(2)":                 "f; 2",
		"(1\n-2)":                "(- 1 2)",
		"1 -\n\n# remark\n2":     "(- 1 2)",
		"1 \\\n- 2":              "(- 1 2)",
		"x =\n1":                 "(= x 1)",
		"a ?\nb :\nc":            "(Conditional a b c)",
		"f(\na,\nb\n)":           "(Call f a b)",
		"[\nx\n== 1]":            "(List (== x 1))",
		"if a\n{\n}\n\nelse\n{}": "(If a (Block) (Block))",
		"fn f() { return\n1 }":   "(Function f (Block (Return) 1))",
	})
}

func TestSpansCoverTheText(t *testing.T) {
	program := parseValid(t, "  y = -f(1, x)[0]! + (2) # remark")
	var texts []string
	ast.Inspect(program.Statements[0], func(node ast.Node) bool {
		texts = append(texts, program.Source.Slice(node.Bounds()))
		return true
	})
	assert.Equal(t, []string{
		"y = -f(1, x)[0]! + (2)", "y", "-f(1, x)[0]! + (2)", "-f(1, x)[0]!", "f(1, x)[0]!", "f(1, x)[0]",
		"f(1, x)", "f", "1", "x", "0", "(2)", "2",
	}, texts)
}

func TestAFlatChainIsNotNesting(t *testing.T) {
	text := "1" + strings.Repeat(" + 1", 200_000)
	assert.Equal(t, text, ast.Format(parseValid(t, text).Statements[0]))
}

// randomTree builds a tree without regard to precedence, so that Format must supply every bracket.
func randomTree(random *rand.Rand, depth int) ast.Expr {
	below := func() ast.Expr { return randomTree(random, random.IntN(depth)) }
	op := func(kinds ...lexer.Kind) ast.Operator { return ast.Operator{Kind: kinds[random.IntN(len(kinds))]} }
	if depth == 0 {
		return []ast.Expr{
			&ast.Number{Text: "100"}, &ast.Number{Text: "5."}, &ast.Number{Text: ".5"}, &ast.Name{Text: "e"},
			&ast.Bool{Value: true}, &ast.String{Value: "a\"\\\n\t“#"},
		}[random.IntN(6)]
	}
	switch random.IntN(10) {
	case 0, 1:
		return &ast.Unary{Op: op(lexer.Minus, lexer.Plus, lexer.Tilde, lexer.Root, lexer.Not), Operand: below()}
	case 2:
		return &ast.Postfix{Op: op(lexer.Bang, lexer.Degree), Operand: below()}
	case 3:
		return &ast.Comparison{Operands: []ast.Expr{below(), below(), below()}, Ops: []ast.Operator{op(lexer.Less, lexer.Equal), op(lexer.NotEqual)}}
	case 4:
		return &ast.Conditional{Condition: below(), Then: below(), Else: below()}
	case 5:
		return &ast.Index{List: below(), Index: &ast.Call{Function: &ast.Name{Text: "f"}, Args: []ast.Expr{below(), &ast.List{Items: []ast.Expr{below()}}}}}
	}
	return &ast.Binary{Left: below(), Right: below(), Op: op(
		lexer.Or, lexer.And, lexer.DotDot, lexer.Bar, lexer.Xor, lexer.Ampersand, lexer.ShiftLeft, lexer.Plus, lexer.Minus,
		lexer.Star, lexer.Slash, lexer.SlashSlash, lexer.Percent, lexer.Adjacent, lexer.Caret)}
}

func TestAPrintedTreeParsesToTheSameTree(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 0))
	for range 5000 {
		tree := randomTree(random, 7)
		require.Equal(t, shape(tree), shapeOfProgram(parseValid(t, ast.Format(tree))))
	}
	for range 300 {
		for _, stmt := range parseValid(t, randomProgram(random)).Statements {
			require.Equal(t, shape(stmt), shapeOfProgram(parseValid(t, ast.Format(stmt))))
		}
	}
}

// relaidOut breaks lines at random wherever the language allows it, and indents every line at random.
func relaidOut(random *rand.Rand, program string) string {
	source := lexer.NewSource("t", program)
	var text strings.Builder
	depth, previous := 0, lexer.Token{Kind: lexer.Newline}
	for _, token := range tokensOf(source) {
		typed, before := source.Slice(token.Span), source.Slice(previous.Span)
		mayBreak := depth > 0 || typed == "{" || typed == "else" || strings.Contains(" * / == = += and or ", " "+before+" ")
		touches := token.Kind == lexer.Adjacent || previous.Kind == lexer.Adjacent
		if !touches && mayBreak && random.IntN(3) == 0 {
			text.WriteString("\n")
		}
		if !touches {
			text.WriteString(strings.Repeat(" ", 1+random.IntN(4)))
		}
		text.WriteString(typed)
		if token.Kind != lexer.String {
			depth += strings.Count(typed, "(") + strings.Count(typed, "[") - strings.Count(typed, ")") - strings.Count(typed, "]")
		}
		previous = token
	}
	return text.String()
}

func TestLayoutNeverChangesAValidProgram(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 0))
	for range 1000 {
		program := randomProgram(random)
		other := relaidOut(random, program)
		require.Equal(t, shapeOfProgram(parseValid(t, program)), shapeOfProgram(parseValid(t, other)), other)
	}
}
