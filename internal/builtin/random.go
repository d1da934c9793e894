package builtin

import (
	"fmt"
	"math/rand/v2"

	"calc/internal/builtin/chance"
	"calc/internal/number"
	"calc/internal/value"
)

var chanceRows = [...]row{
	{name: "random", call: builtinRandom,
		help:    "A random float from 0 up to, but without, 1.",
		example: "seed(1); random()", result: "0.061535281725900615"},
	{name: "randint", params: "a, b", least: 2, most: 2, call: builtinRandint,
		help:    "A random integer from a to b, with both ends.",
		example: "seed(1); [randint(1, 6) for k in 1..5]", result: "[1, 4, 5, 2, 6]"},
	{name: "seed", params: "n", least: 1, most: 1, call: builtinSeed,
		help:    "Starts the sequence of random numbers that belongs to the integer n, the same in every release.",
		example: "seed(7); a = random(); seed(7); a == random()", result: "true"},
}

func generator(c Call) rand.Source {
	if c.M.Random == nil {
		c.M.Random = rand.NewPCG(rand.Uint64(), rand.Uint64())
	}
	return c.M.Random
}

func builtinSeed(c Call) Value {
	c.M.Random = chance.Seeded(c.Integer(c.Args[0], "a seed").Number().Rat().Num())
	return value.Nothing()
}

func builtinRandom(c Call) Value { return value.Float(chance.Fraction(generator(c))) }

func builtinRandint(c Call) Value {
	const what = "each end of randint(a, b)"
	first, last := c.Integer(c.Args[0], what), c.Integer(c.Args[1], what)
	most := c.Sub(last, first)
	switch {
	case c.Sign(most) < 0:
		c.Fail(fmt.Sprintf("there is no integer from %s up to %s", c.Brief(first), c.Brief(last)), "give the smaller end first")
	case most.IsInt():
		return c.Add(first, value.Int(int64(chance.UpTo(generator(c), uint64(most.Int())))))
	}
	return c.Add(first, value.Number(number.BigInt(chance.UpToBig(generator(c), most.Number().Rat().Num()))))
}
