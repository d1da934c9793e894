package repl_test

import (
	"context"
	"log"
	"os"
	"strings"

	"calc/repl"
)

func ExampleRun() {
	typed := strings.NewReader("r = 1/3\n:digits 5\npi * r^2\n* 9\n:quit\n")
	if err := repl.Run(context.Background(), repl.Options{In: typed, Out: os.Stdout}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// >>> r = 1/3
	// r ≈ 0.33333333333333333333  (1/3)
	// >>> :digits 5
	// showing 5 significant digits
	// >>> pi * r^2
	// ≈ 0.34907
	// >>> * 9
	// ≈ 3.1416
	// >>> :quit
}
