package lexer_test

import (
	"fmt"

	"calc/lexer"
)

func ExampleScanner() {
	source := lexer.NewSource("-e", "2π × r")
	scanner := lexer.NewScanner(source)
	for token := scanner.Next(); token.Kind != lexer.EOF; token = scanner.Next() {
		fmt.Printf("%s %q\n", token.Kind, source.Slice(token.Span))
	}
	// Output:
	// NUMBER "2"
	// ADJACENT ""
	// NAME "π"
	// * "×"
	// NAME "r"
}
