package main

// untunedScripts must never be profiled. Each was written with a tuned script of the same kind,
// and is the one of the pair whose name has the larger SHA-256.
var untunedScripts = []workload{
	{name: "hanoi"},
	{name: "life"},
	{name: "knapsack"},
	{name: "quicksort"},
	{name: "pendulum"},
	{name: "looksay"},
	{name: "divisors"},
	{name: "islands"},
}
