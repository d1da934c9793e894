package builtin

import "calc/internal/value"

var powerRows = [...]row{
	{name: "sqrt", params: "x", least: 1, most: 1, unary: (*numbers).Sqrt,
		help:    "The square root, also written √x.",
		example: "sqrt(2)", result: "1.4142135623730950488"},
	{name: "cbrt", params: "x", least: 1, most: 1, unary: (*numbers).Cbrt,
		help:    "The cube root.",
		example: "cbrt(-27)", result: "-3"},
	{name: "root", params: "x, n", least: 2, most: 2, binary: (*numbers).Root,
		help:    "The nth root of x.",
		example: "root(32, 5)", result: "2"},
	{name: "exp", params: "x", least: 1, most: 1, unary: (*numbers).Exp,
		help:    "e to the power x.",
		example: "exp(2)", result: "7.3890560989306502272"},
	{name: "ln", params: "x", least: 1, most: 1, unary: (*numbers).Ln,
		help:    "The logarithm to base e.",
		example: "ln(2)", result: "0.69314718055994530942"},
	{name: "log2", params: "x", least: 1, most: 1, unary: (*numbers).Log2,
		help:    "The logarithm to base 2.",
		example: "log2(1024)", result: "10"},
	{name: "log10", params: "x", least: 1, most: 1, unary: (*numbers).Log10,
		help:    "The logarithm to base 10.",
		example: "log10(0.001)", result: "-3"},
	{name: "log", params: "x, base", least: 2, most: 2, refuseCount: refuseLogWithoutBase, binary: (*numbers).Log,
		help:    "The logarithm to the base given, which cannot be left out.",
		example: "log(81, 3)", result: "4"},
	{name: "hypot", params: "x, y", least: 2, most: 2, binary: (*numbers).Hypot,
		help:    "The distance from the origin to the point (x, y).",
		example: "hypot(3, 4)", result: "5"},
	{name: "float", params: "x", least: 1, most: 1, unary: (*numbers).ToFloat,
		help:    "The nearest 64-bit float: fast, but its digits carry no promise.",
		example: "float(0.1) + 0.2", result: "0.30000000000000004"},
}

// AmbiguousLog is the message for log(x).
const AmbiguousLog = "log needs a base: some read log(x) as base e, and others as base 10"

func refuseLogWithoutBase(s value.Site, given int) {
	if given == 1 {
		s.Fail(AmbiguousLog, "write ln(x), log10(x) or log(x, base)")
	}
}
