package main

// tunedNumbers may be profiled.
var tunedNumbers = []workload{
	{name: "money"},
	{name: "harmonic", flags: []string{"--exact"}},
	{name: "roots"},
	{name: "factorial"},
	{name: "pi", flags: []string{"--digits", "100000"}},
	{name: "hailstone"},
	{name: "fermat"},
	{name: "explog", flags: []string{"--digits", "50000"}},
	{name: "millione", flags: []string{"--digits", "1000000"}},
	{name: "printfactorial"},
	{name: "products"},
	{name: "catalan"},
	{name: "basel", flags: []string{"--exact"}},
}
