package builtin

import (
	"fmt"

	"calc/internal/builtin/linear"
	"calc/internal/number"
	"calc/internal/value"
	"calc/lexer"
)

var spreadRows = [...]row{
	{name: "pstdev", params: "numbers…", least: 1, most: value.Many, call: builtinPstdev,
		help:    "The standard deviation of a whole population, which divides by n.",
		example: "pstdev(2, 4, 4, 4, 5, 5, 7, 9)", result: "2"},
	{name: "variance", params: "numbers…", least: 1, most: value.Many, call: builtinVariance,
		help:    "The variance of a sample, which divides by n - 1.",
		example: "variance(2, 4, 6)", result: "4"},
	{name: "pvariance", params: "numbers…", least: 1, most: value.Many, call: builtinPvariance,
		help:    "The variance of a whole population, which divides by n.",
		example: "pvariance(1..4)", result: "1.25"},
	{name: "quantile", params: "xs, p", least: 2, most: 2, call: builtinQuantile,
		help:    "The value a fraction p of the way through sorted xs, as a spreadsheet's PERCENTILE.INC.",
		example: "quantile([1, 2, 3, 4], 0.25)", result: "1.75"},
	{name: "correlation", params: "xs, ys", least: 2, most: 2, call: builtinCorrelation,
		help:    "Pearson's coefficient of correlation, from -1 to 1.",
		example: "correlation([1, 2, 3], [1, 3, 2])", result: "0.5"},
	{name: "linfit", params: "xs, ys", least: 2, most: 2, call: builtinLinfit,
		help:    "The list [slope, intercept] of the straight line of least squares.",
		example: "linfit([1, 2, 3], [3, 5, 7])", result: "[2, 1]"},
}

func builtinVariance(c Call) Value { return sampleOf(c, 2).variance() }
func builtinPstdev(c Call) Value   { return c.Unary((*number.Context).Sqrt, builtinPvariance(c)) }

func builtinPvariance(c Call) Value {
	s := sampleOf(c, 1)
	n := s.size()
	if n == value.Int(1) {
		return c.Sub(s.get(0), s.get(0))
	}
	return c.Div(c.Mul(s.variance(), c.Sub(n, value.Int(1))), n)
}

func builtinQuantile(c Call) Value {
	s, p := sampleOf(Call{Link: c.Link, Args: []Value{c.Sequence(0)}}, 1), c.Number(1)
	if c.Sign(p) < 0 || c.Order(p, value.Int(1)) > 0 {
		c.Fail("quantile needs a p from 0 to 1, not "+c.Brief(p), "the 90th percentile is quantile(xs, 0.9)")
	}
	var low, high, share Value
	if s.span != nil {
		if low, high = s.ends(); c.Order(low, high) > 0 {
			low, high = high, low
		}
		share = p
	} else {
		place := c.Mul(p, c.Sub(s.size(), value.Int(1)))
		below := c.Integer(c.Unary((*number.Context).Floor, place), "a place")
		low, high = s.ranked(value.Clamped(below))
		share = c.Sub(place, below)
	}
	return c.Add(low, c.Mul(share, c.Sub(high, low)))
}

func builtinCorrelation(c Call) Value {
	a := algebra(c)
	xs, ys := points(c)
	spreads := c.Operate(lexer.Star, spread(c, xs, "xs"), spread(c, ys, "ys"))
	r := c.Operate(lexer.Slash, a.Covariation(xs, ys), c.OperateOnOne(lexer.Root, spreads))
	if r.IsFloat() { // rounding may have carried it past an end
		return value.Float(max(-1, min(r.Float(), 1)))
	}
	return r
}

func builtinLinfit(c Call) Value {
	a := algebra(c)
	xs, ys := points(c)
	slope := c.Operate(lexer.Slash, a.Covariation(xs, ys), spread(c, xs, "xs"))
	return value.NewList([]Value{slope, c.Operate(lexer.Minus, a.Mean(ys), c.Operate(lexer.Star, slope, a.Mean(xs)))})
}

// points returns both arguments, which must be the real coordinates of two points or more.
func points(c Call) (xs, ys linear.Vector) {
	if count := commonLength(c); count < 2 {
		c.Fail(fmt.Sprintf("%s needs at least 2 points, not %d", c.Callee.Name, count))
	}
	coordinates := func(i int) linear.Vector {
		v, problem := c.CopyItems(c.Args[i]), c.Callee.Name+" needs real numbers"
		for k, x := range v {
			checkEntry(c, x)
			v[k] = c.Real(x, problem)
		}
		return v
	}
	return coordinates(0), coordinates(1)
}

// spread returns the sum of the squared deviations, which is to be a divisor.
func spread(c Call, v linear.Vector, name string) Value {
	for _, x := range v[1:] {
		if !c.Equal(x, v[0]) {
			return algebra(c).Covariation(v, v)
		}
	}
	c.Fail(fmt.Sprintf("%s is undefined when all the %s are the same", c.Callee.Name, name))
	return value.Nothing()
}
