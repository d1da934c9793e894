package eval_test

import (
	"context"
	"fmt"
	"os"

	"calc/ast"
	"calc/eval"
	"calc/lexer"
	"calc/parser"
)

func Example() {
	interpreter := eval.New(eval.Options{Output: os.Stdout, Digits: 10})
	for _, text := range []string{"area(r) = pi * r^2", "area(2)", "area(1) / 0"} {
		program, mistakes := parser.Parse(lexer.NewSource("demo", text))
		if len(mistakes) > 0 {
			fmt.Println(mistakes[0])
		} else if err := interpreter.Run(context.Background(), program); err != nil {
			fmt.Println(err)
		}
	}
	// Output:
	// 12.56637061
	// demo:1:9: error: division by zero
}

func ExampleOptions_onStep() {
	program, _ := parser.Parse(lexer.NewSource("demo", "1 + 2 / 3"))
	watch := func(expr ast.Expr, value string) { fmt.Println(ast.Format(expr), "is", value) }
	if err := eval.New(eval.Options{OnStep: watch, Digits: 3}).Run(context.Background(), program); err != nil {
		fmt.Println(err)
	}
	// Output:
	// 1 is 1
	// 2 is 2
	// 3 is 3
	// 2 / 3 is ≈0.667
	// 1 + 2 / 3 is ≈1.67
}
