package ast_test

import (
	"fmt"

	"calc/ast"
	"calc/lexer"
	"calc/parser"
)

func ExampleInspect() {
	program, _ := parser.Parse(lexer.NewSource("-e", "if n > 0 { total += rate * abs(n) }"))
	ast.Inspect(program.Statements[0], func(node ast.Node) bool {
		if name, ok := node.(*ast.Name); ok {
			fmt.Print(name.Text, " ")
		}
		return true
	})
	// Output: n total rate abs n
}

func ExampleFormat() {
	sum := &ast.Binary{Op: ast.Operator{Kind: lexer.Plus}, Left: &ast.Name{Text: "a"}, Right: &ast.Number{Text: "1"}}
	fmt.Println(ast.Format(&ast.Binary{Op: ast.Operator{Kind: lexer.Star}, Left: sum, Right: sum}))
	// Output: (a + 1) * (a + 1)
}
