package builtin

import (
	"calc/internal/calculus"
	"calc/internal/number"
	"calc/internal/value"
)

var statisticsRows = [...]row{
	{name: "min", params: "numbers…", least: 1, most: value.Many, call: builtinMin,
		help:    "The smallest.",
		example: "min(3, 1, 2)", result: "1"},
	{name: "max", params: "numbers…", least: 1, most: value.Many, call: builtinMax,
		help:    "The largest.",
		example: "max([3, 1, 2])", result: "3"},
	{name: "sum", params: "numbers…", least: 1, most: value.Many, call: builtinSum,
		help:    "The total, which is 0 for an empty list.",
		example: "sum(1..100)", result: "5050"},
	{name: "prod", params: "numbers…", least: 1, most: value.Many, call: builtinProd,
		help:    "The product, which is 1 for an empty list.",
		example: "prod(1..5)", result: "120"},
	{name: "mean", params: "numbers…", least: 1, most: value.Many, call: builtinMean,
		help:    "The average.",
		example: "mean(1, 2, 6)", result: "3"},
	{name: "median", params: "numbers…", least: 1, most: value.Many, call: builtinMedian,
		help:    "The middle number, or the mean of the middle two.",
		example: "median(5, 1, 4, 2)", result: "3"},
	{name: "stdev", params: "numbers…", least: 1, most: value.Many, call: builtinStdev,
		help:    "The standard deviation of a sample, which divides by n - 1.",
		example: "stdev(2, 4, 6)", result: "2"},
}

func builtinMin(c Call) Value { return sampleOf(c, 1).extreme(-1) }
func builtinMax(c Call) Value { return sampleOf(c, 1).extreme(+1) }

func (s sample) extreme(direction int) Value {
	items := s.items
	if s.span != nil {
		first, last := s.ends()
		items = []Value{first, last}
	}
	best := items[0]
	for _, item := range items[1:] {
		if item.Number().Varies() || best.Number().Varies() {
			best = value.Number(calculus.Extreme(direction, best.Number(), item.Number()))
		} else if s.order(item, best) == direction {
			best = item
		}
	}
	return best
}

func builtinSum(c Call) Value { return newSample(c).sum() }

func (s sample) sum() Value {
	if s.span != nil && s.span.Length != value.Int(0) {
		return s.Mul(s.mean(), s.span.Length)
	}
	return s.Accept(s.M.Numbers.Sum(value.AsNumbers(s.items)))
}

func builtinProd(c Call) Value {
	s := newSample(c)
	if r := s.span; r != nil && r.IsPlain() && r.First == value.Int(1) {
		return s.Unary((*number.Context).Factorial, r.Length)
	}
	return s.inHalves((*number.Context).Mul, 0, s.boundedSize())
}

func builtinMean(c Call) Value { return sampleOf(c, 1).mean() }

func (s sample) mean() Value {
	if s.span != nil {
		return s.midpoint(s.ends())
	}
	return s.Div(s.sum(), s.size())
}

func (s sample) midpoint(x, y Value) Value { return s.Div(s.Add(x, y), value.Int(2)) }

func builtinMedian(c Call) Value {
	s := sampleOf(c, 1)
	if s.span != nil {
		return s.mean()
	}
	middle, next := s.ranked((len(s.items) - 1) / 2)
	if len(s.items)%2 == 1 {
		return middle
	}
	return s.midpoint(middle, next)
}

func builtinStdev(c Call) Value {
	return c.Unary((*number.Context).Sqrt, sampleOf(c, 2).variance())
}

func (s sample) variance() Value {
	n := s.size()
	if s.span != nil {
		return s.Mul(s.Mul(s.span.Step, s.span.Step), s.Div(s.Mul(n, s.Add(n, value.Int(1))), value.Int(12)))
	}
	sum := s.sum()
	mean, squares := s.Div(sum, n), value.Int(0)
	if sum.Number().IsExact() { // so this difference of large sums loses no digits
		squares = s.Sub(s.Accept(s.M.Numbers.SumOfSquares(value.AsNumbers(s.items))), s.Mul(sum, mean))
		if squares.Number().IsExact() {
			return s.Div(squares, s.Sub(n, value.Int(1)))
		}
		squares = value.Int(0)
	}
	for i := range s.items {
		deviation := s.Sub(s.get(i), mean)
		squares = s.Add(squares, s.Mul(deviation, deviation))
	}
	return s.Div(squares, s.Sub(n, value.Int(1)))
}
