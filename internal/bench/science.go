package main

// science has the special functions and calculus.
var science = []workload{
	{name: "gamma"},
	{name: "gamma1000", flags: []string{"--digits", "1000"}},
	{name: "kepler"},
	{name: "kepler1000", flags: []string{"--digits", "1000"}},
	{name: "integrals"},
	{name: "integrals1000", flags: []string{"--digits", "1000"}},
}
