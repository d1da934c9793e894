package builtin

import (
	"calc/internal/number"
)

var roundingRows = [...]row{
	{name: "abs", params: "x", least: 1, most: 1, unary: (*numbers).Abs,
		help:    "The size of x, without its sign.",
		example: "abs(-2.5)", result: "2.5"},
	{name: "sign", params: "x", least: 1, most: 1, unary: (*numbers).Sign,
		help:    "-1, 0 or 1, as x is negative, zero or positive.",
		example: "sign(-7)", result: "-1"},
	{name: "floor", params: "x", least: 1, most: 1, unary: (*numbers).Floor,
		help:    "The largest integer that is not above x.",
		example: "floor(-2.5)", result: "-3"},
	{name: "ceil", params: "x", least: 1, most: 1, unary: (*numbers).Ceil,
		help:    "The smallest integer that is not below x.",
		example: "ceil(2.1)", result: "3"},
	{name: "trunc", params: "x", least: 1, most: 1, unary: (*numbers).Trunc,
		help:    "x without its fractional part.",
		example: "trunc(-2.9)", result: "-2"},
	{name: "frac", params: "x", least: 1, most: 1, call: builtinFrac,
		help:    "The fractional part, x - trunc(x), which has the sign of x.",
		example: "frac(-2.75)", result: "-0.75"},
	{name: "round", params: "x[, places]", least: 1, most: 2, call: builtinRound,
		help:    "x to the nearest integer, or to some decimal places; ties go away from zero.",
		example: "round(2.675, 2)", result: "2.68"},
}

func builtinRound(c Call) Value {
	if len(c.Args) == 1 {
		return c.Unary((*number.Context).Round, c.Number(0))
	}
	return c.Binary((*number.Context).RoundTo, c.Number(0), c.Number(1))
}
