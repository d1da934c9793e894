package parser_test

import (
	"fmt"

	"calc/ast"
	"calc/lexer"
	"calc/parser"
)

func ExampleParse() {
	program, _ := parser.Parse(lexer.NewSource("area.expr", "area = 2π×r²"))
	fmt.Println(ast.Format(program.Statements[0]))

	_, mistakes := parser.Parse(lexer.NewSource("broken.expr", "a = 1 + * 2\nb = (3 + 4\nc = 5"))
	for _, mistake := range mistakes {
		fmt.Println(mistake)
	}
	// Output:
	// area = 2 * pi * r^2
	// broken.expr:1:9: error: expected a value after "+", but found "*"
	// broken.expr:2:11: error: missing ")"
}

func ExampleTrace() {
	source := lexer.NewSource("-e", "(1 + * 2")
	parser.Trace(source, func(event parser.Event) {
		switch event.Action {
		case parser.Match:
			fmt.Println("match", source.Slice(event.Token.Span))
		case parser.Insert:
			fmt.Println("insert", event.Token.Kind)
		}
	})
	// Output:
	// match (
	// match 1
	// match +
	// match *
	// match 2
	// insert )
}
