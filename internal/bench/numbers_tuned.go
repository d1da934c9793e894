package main

// tunedNumbers may be profiled.
var tunedNumbers = []workload{
	{name: "money"},
	{name: "harmonic", flags: []string{"--exact"}},
	{name: "roots"},
	{name: "factorial"},
	{name: "pi", flags: []string{"--digits", "100000"}},
}
