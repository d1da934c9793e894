package builtin

import (
	"strconv"
	"strings"

	"calc/internal/number"
	"calc/internal/value"
)

var textRows = [...]row{
	{name: "print", params: "values…", least: 0, most: value.Many, call: builtinPrint,
		help:    "Writes the values with spaces between them, and ends the line.",
		example: `print("total:", 1/8)`, result: "total: 0.125"},
	{name: "str", params: "x", least: 1, most: 1, call: builtinStr,
		help:    "The string that print would write for x.",
		example: `str(12) + "%"`, result: "12%"},
	{name: "format", params: "template, values…", least: 1, most: value.Many, call: builtinFormat,
		help:    "A string of the template with each {} filled by a value, as its specification says.",
		example: `format("{:,.2f} or {:.1%}", 1234.5, 1/8)`, result: "1,234.50 or 12.5%"},
	{name: "fixed", params: "x, places", least: 2, most: 2, call: builtinFixed,
		help:    "A string of x rounded to exactly that many decimal places.",
		example: "fixed(3, 2)", result: "3.00"},
	{name: "fraction", params: "x", least: 1, most: 1, text: (*numbers).Fraction,
		help:    "A string of x as a fraction in lowest terms.",
		example: "fraction(1/4 + 1/6)", result: "5/12"},
	{name: "hex", params: "n[, bits]", least: 1, most: 2, call: builtinHex,
		help:    "A string of n in base 16, or of its two's complement in that many bits.",
		example: "hex(-30, 8)", result: "0xe2"},
	{name: "bin", params: "n[, bits]", least: 1, most: 2, call: builtinBin,
		help:    "A string of n in base 2, or of its two's complement in that many bits.",
		example: "bin(10)", result: "0b1010"},
	{name: "oct", params: "n", least: 1, most: 1, text: (*numbers).Oct,
		help:    "A string of n in base 8.",
		example: "oct(64)", result: "0o100"},
	{name: "base", params: "n, b", least: 2, most: 2, call: builtinBase,
		help:    "A string of n in a base from 2 to 36, without a prefix.",
		example: "base(35, 36)", result: "z"},
	{name: "split", params: "text[, separator]", least: 1, most: 2, call: builtinSplit,
		help:    "The list of the strings between the separators, or between runs of white space.",
		example: `split("a,b", ",")`, result: `["a", "b"]`},
	{name: "join", params: "xs[, separator]", least: 1, most: 2, call: builtinJoin,
		help:    "A string of the items of xs, with the separator between them.",
		example: `join([1, 2], "+")`, result: "1+2"},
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
	if x := c.Args[0]; x.IsInt() { // common in loops, and setting up the printer would take longer
		return c.NewString(strconv.FormatInt(x.Int(), 10), nil)
	}
	return c.NewString(string(c.AppendUngrouped(c.M.Line, c.Args[0])), nil)
}

func builtinFixed(c Call) Value {
	return c.NewString(c.M.Numbers.Fixed(c.Number(0).Number(), c.Number(1).Number()))
}

func builtinHex(c Call) Value { return inWord(c, (*numbers).Hex, 4) }
func builtinBin(c Call) Value { return inWord(c, (*numbers).Bin, 1) }

// inWord spells a number, in a word of so many bits if the call says.
func inWord(c Call, spell func(*numbers, number.Number) (string, error), bitsPerDigit int) Value {
	x := c.Number(0).Number()
	if len(c.Args) == 1 {
		return c.NewString(spell(&c.M.Numbers, x))
	}
	bits := value.Clamped(c.Integer(c.Args[1], "the number of bits"))
	text, err := spell(&c.M.Numbers, c.Accept(c.M.Numbers.TwosComplement(x, bits)).Number())
	c.Check(err)
	prefix, digits := text[:len("0x")], text[len("0x"):]
	return c.NewString(prefix+strings.Repeat("0", (bits+bitsPerDigit-1)/bitsPerDigit-len(digits))+digits, nil)
}

func builtinBase(c Call) Value {
	x, base := c.Number(0), c.Integer(c.Args[1], "the base")
	if !base.IsInt() || base.Int() < 2 || base.Int() > 36 {
		c.Fail("the base must be from 2 to 36, not " + c.Brief(base))
	}
	return c.NewString(c.M.Numbers.InBase(x.Number(), int(base.Int())))
}

func builtinSplit(c Call) Value {
	text := textArgument(c, 0)
	parts := strings.FieldsSeq(text)
	if len(c.Args) > 1 {
		parts = strings.SplitSeq(text, textArgument(c, 1))
	}
	items := c.NewItems(0)
	for part := range parts {
		items = c.AppendItem(items, c.NewString(part, nil))
	}
	return value.NewList(items)
}

func builtinJoin(c Call) Value {
	var text []byte
	separator, between := value.String(""), value.String("")
	if len(c.Args) > 1 {
		between = value.String(textArgument(c, 1))
	}
	items := c.Sequence(0)
	c.CheckListSize(value.Clamped(value.Length(items)))
	for item := range c.Each(items) {
		text, separator = c.AppendUngrouped(c.AppendText(text, separator), item), between
	}
	return c.NewString(string(text), nil)
}
