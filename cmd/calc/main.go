// Calc is a calculator that never prints a wrong digit. Run calc --help for its usage.
package main

import (
	"os"

	"calc/internal/cli"
)

func main() {
	cli.PrepareProcess()
	os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
