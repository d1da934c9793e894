//go:build !js

package parser

const maxNesting = 10_000
