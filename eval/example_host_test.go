package eval_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math/big"
	"time"

	"calc/eval"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func ExampleInterpreter_Eval() {
	ctx, in := context.Background(), eval.New(eval.Options{})
	check(in.Set("rate", eval.Rat(big.NewRat(1, 20))))
	total, err := in.Eval(ctx, "1000 * (1 + rate)^2")
	check(err)
	exact, _ := total.Rat()
	fmt.Println(exact)
	// Output: 2205/2
}

func ExampleInterpreter_Define() {
	ctx, in := context.Background(), eval.New(eval.Options{})
	errUnknown := errors.New("no such article")
	check(in.Define("price", func(_ context.Context, args []eval.Value) (eval.Value, error) {
		if len(args) == 1 {
			if article, _ := args[0].Text(); article == "tea" {
				return eval.Int(3), nil
			}
		}
		return eval.Value{}, errUnknown
	}))
	_, err := in.Eval(ctx, `price("tea") + price("milk")`)
	fmt.Println(err, errors.Is(err, errUnknown))
	// Output: <eval>:1:16: error: no such article true
}

func ExampleInterpreter_Call() {
	ctx, in := context.Background(), eval.New(eval.Options{})
	spread, err := in.Eval(ctx, "spread(xs) = stdev(xs) / mean(xs); spread")
	check(err)
	result, err := in.Call(ctx, spread, eval.List(eval.Int(2), eval.Int(4), eval.Int(9)))
	check(err)
	fmt.Println(in.Float64(ctx, result))
	// Output: 0.7211102550927979 <nil>
}

func Example_deadline() {
	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Millisecond)
	defer cancel()
	_, err := eval.New(eval.Options{}).Eval(ctx, "while true { }")
	fmt.Println(errors.Is(err, context.DeadlineExceeded))
	// Output: true
}
