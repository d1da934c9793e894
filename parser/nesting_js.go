package parser

// A browser gives WebAssembly a small stack, and each level takes some twenty calls.
const maxNesting = 100
