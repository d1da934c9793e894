package builtin

import (
	"calc/internal/number"
	"calc/internal/value"
)

var integerRows = [...]row{
	{name: "gcd", params: "numbers…", least: 1, most: value.Many, call: builtinGCD,
		help:    "The greatest common divisor.",
		example: "gcd(84, 36)", result: "12"},
	{name: "lcm", params: "numbers…", least: 1, most: value.Many, call: builtinLCM,
		help:    "The least common multiple.",
		example: "lcm(1..10)", result: "2520"},
	{name: "isqrt", params: "n", least: 1, most: 1, unary: (*numbers).Isqrt,
		help:    "The square root of n, rounded down.",
		example: "isqrt(99)", result: "9"},
	{name: "isprime", params: "n", least: 1, most: 1, call: builtinIsPrime,
		help:    "Whether n is prime: proved below 2^64, and by the Baillie-PSW test above.",
		example: "isprime(2^61 - 1)", result: "true"},
	{name: "nextprime", params: "n", least: 1, most: 1, call: builtinNextPrime,
		help:    "The smallest prime above n, by the test of isprime.",
		example: "nextprime(100)", result: "101"},
	{name: "factor", params: "n", least: 1, most: 1, call: builtinFactor,
		help:    "The list of the prime factors of n, smallest first.",
		example: "factor(360)", result: "[2, 2, 2, 3, 3, 5]"},
	{name: "powmod", params: "base, exponent, modulus", least: 3, most: 3, call: builtinPowMod,
		help:    "base^exponent % modulus, without the huge power; exponent -1 gives the inverse.",
		example: "powmod(2, 100, 1001)", result: "562"},
	{name: "binomial", params: "n, k", least: 2, most: 2, binary: (*numbers).Binomial,
		help:    "The number of ways to choose k things from n.",
		example: "binomial(49, 6)", result: "13983816"},
	{name: "perm", params: "n, k", least: 2, most: 2, call: builtinPerm,
		help:    "The number of ways to choose k things from n in order.",
		example: "perm(5, 2)", result: "20"},
	{name: "digits", params: "n[, base]", least: 1, most: 2, call: builtinDigits,
		help:    "The list of the digits of n, highest first and without its sign, in base 10 or any other.",
		example: "digits(2026)", result: "[2, 0, 2, 6]"},
	{name: "popcount", params: "n", least: 1, most: 1, call: builtinPopcount,
		help:    "The number of ones among the binary digits of n.",
		example: "popcount(0b1011)", result: "3"},
	{name: "numerator", params: "x", least: 1, most: 1, unary: (*numbers).Numerator,
		help:    "The top of the fraction x in lowest terms.",
		example: "numerator(0.75)", result: "3"},
	{name: "denominator", params: "x", least: 1, most: 1, unary: (*numbers).Denominator,
		help:    "The bottom of the fraction x in lowest terms.",
		example: "denominator(0.75)", result: "4"},
}

func builtinGCD(c Call) Value {
	s := newSample(c)
	items := value.Clamped(s.size())
	if s.span != nil {
		items = min(items, 2) // what divides these divides the rest
	}
	return s.fold(value.Int(0), (*number.Context).GCD, 0, items)
}

func builtinLCM(c Call) Value {
	s := newSample(c)
	return s.inHalves((*number.Context).LCM, 0, s.boundedSize())
}

func builtinIsPrime(c Call) Value {
	prime, err := c.M.Numbers.IsPrime(c.Number(0).Number())
	c.Check(err)
	return value.Bool(prime)
}

func builtinFactor(c Call) Value {
	factors, err := c.M.Numbers.Factor(c.Number(0).Number())
	c.Check(err)
	items := c.NewItems(len(factors))
	for i, factor := range factors {
		items[i] = c.Accept(factor, nil)
	}
	return value.NewList(items)
}

func builtinPowMod(c Call) Value {
	result, err := c.M.Numbers.PowMod(c.Number(0).Number(), c.Number(1).Number(), c.Number(2).Number())
	return c.Accept(result, err)
}
