package main

// untunedNumbers must never be profiled.
var untunedNumbers = []workload{
	{name: "bigfib"},
	{name: "mersenne"},
	{name: "angles", flags: []string{"--digits", "50000"}},
	{name: "millionpi", flags: []string{"--digits", "1000000"}},
	{name: "printpower"},
	{name: "quotients"},
	{name: "binomials"},
	{name: "heron", flags: []string{"--exact"}},
}
