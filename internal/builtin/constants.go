package builtin

import "calc/internal/number"

var constantRows = [...]row{
	{name: "pi", constant: number.Pi,
		help:    "The ratio of a circle's circumference to its diameter, also written π.",
		example: "pi", result: "3.1415926535897932385"},
	{name: "tau", constant: number.Tau,
		help:    "A full turn in radians, 2π, also written τ.",
		example: "tau", result: "6.2831853071795864769"},
	{name: "e", constant: number.E,
		help:    "The base of natural logarithms.",
		example: "e", result: "2.7182818284590452354"},
	{name: "phi", constant: number.Phi,
		help:    "The golden ratio.",
		example: "phi", result: "1.6180339887498948482"},
	{name: "args", variable: commandArguments,
		help:    "The arguments after the script's name: numbers where they spell one, and otherwise strings.",
		example: "len(args)", result: "0"},
}
