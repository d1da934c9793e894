// Playground writes calc as one HTML page that needs no network: go run ./cmd/playground FILE.html.
package main

import (
	"os"

	"calc/internal/playground"
)

func main() { os.Exit(playground.Main(os.Args[1:], os.Stdout, os.Stderr)) }
