package eval_test

import (
	"context"
	"fmt"
	"testing/fstest"

	"calc/eval"
)

func ExampleOptions_files() {
	files := fstest.MapFS{"sales.csv": {Data: []byte("item,amount\ntea,3\nmilk,1.50\n")}}
	ctx, in := context.Background(), eval.New(eval.Options{Files: files})
	total, err := in.Eval(ctx, `sum(column("amount", "sales.csv"))`)
	check(err)
	fmt.Println(in.Format(ctx, total))
	// Output: 4.5 <nil>
}
