package builtin

import "calc/internal/value"

var otherRows = [...]row{
	{name: "assert", params: "condition[, message]", least: 1, most: 2, call: builtinAssert,
		help:    "Stops the program with an error unless the condition is true.",
		example: `assert(2 > 1, "order"); "fine"`, result: "fine"},
	{name: "read", call: builtinRead,
		help:    "The list of the numbers on standard input, split at white space; the example is given 1 2 3.",
		example: "sum(read())", result: "6"},
	{name: "plot", params: "f, from, to", least: 3, most: 3, call: builtinPlot,
		help:    "Draws the graph of a function of one number, with gaps where it has no value.",
		example: "plot(sin, 0, tau)"},
}

func builtinAssert(c Call) Value {
	if !c.Args[0].IsBool() {
		c.FailArgument(0, "a boolean")
	}
	if c.Args[0].IsFalse() {
		message := []byte("assertion failed")
		if len(c.Args) > 1 {
			message = c.AppendText(append(message, ": "...), c.Args[1])
		}
		c.Fail(string(message))
	}
	return value.Nothing()
}
