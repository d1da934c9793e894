package main

// tunedScripts may be profiled.
var tunedScripts = []workload{
	{name: "fib"},
	{name: "loop"},
	{name: "sieve"},
	{name: "mandelbrot"},
	{name: "collatz"},
	{name: "queens"},
	{name: "orbit"},
	{name: "tak"},
	{name: "waves"},
	{name: "ackermann"},
	{name: "matrices"},
	{name: "edits"},
	{name: "mergesort"},
	{name: "springs"},
	{name: "palindromes"},
	{name: "pipeline"},
	{name: "maze"},
	{name: "paths"},
	{name: "heap"},
	{name: "bodies"},
	{name: "folds"},
	{name: "trees"},
	{name: "words"},
}
