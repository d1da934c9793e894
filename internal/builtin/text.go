package builtin

import "calc/internal/value"

var textRows = [...]row{
	{name: "print", params: "values…", least: 0, most: value.Many, call: builtinPrint,
		help:    "Writes the values with spaces between them, and ends the line.",
		example: `print("total:", 1/8)`, result: "total: 0.125"},
	{name: "str", params: "x", least: 1, most: 1, call: builtinStr,
		help:    "The string that print would write for x.",
		example: `str(12) + "%"`, result: "12%"},
	{name: "fixed", params: "x, places", least: 2, most: 2, call: builtinFixed,
		help:    "A string of x rounded to exactly that many decimal places.",
		example: "fixed(3, 2)", result: "3.00"},
	{name: "fraction", params: "x", least: 1, most: 1, text: (*numbers).Fraction,
		help:    "A string of x as a fraction in lowest terms.",
		example: "fraction(1/4 + 1/6)", result: "5/12"},
	{name: "hex", params: "n", least: 1, most: 1, text: (*numbers).Hex,
		help:    "A string of n in base 16.",
		example: "hex(255)", result: "0xff"},
	{name: "bin", params: "n", least: 1, most: 1, text: (*numbers).Bin,
		help:    "A string of n in base 2.",
		example: "bin(10)", result: "0b1010"},
	{name: "oct", params: "n", least: 1, most: 1, text: (*numbers).Oct,
		help:    "A string of n in base 8.",
		example: "oct(64)", result: "0o100"},
}

func builtinPrint(c Call) Value {
	line := c.M.Line
	for i, arg := range c.Args {
		if i > 0 {
			line = append(line, ' ')
		}
		line = c.AppendText(line, arg)
	}
	c.M.WriteLine(line)
	return value.Nothing()
}

func builtinStr(c Call) Value {
	return c.NewString(string(c.AppendText(c.M.Line, c.Args[0])), nil)
}

func builtinFixed(c Call) Value {
	return c.NewString(c.M.Numbers.Fixed(c.Number(0).Number(), c.Number(1).Number()))
}
