package eval

import (
	"fmt"
	"math"

	"calc/internal/number"
)

// The next few are common in inner loops, so they do not trouble package number with machine integers and floats.

func builtinAbs(c invocation) Value {
	switch x := c.args[0]; {
	case x.isInt() && x.word != math.MinInt64:
		return intValue(max(x.word, -x.word))
	case x.isFloat():
		return floatValue(math.Abs(x.float()))
	}
	return c.unary((*number.Context).Abs, c.number(0))
}

func builtinSqrt(c invocation) Value {
	if x := c.args[0]; x.isFloat() && x.float() > 0 {
		return floatValue(math.Sqrt(x.float()))
	}
	return c.unary((*number.Context).Sqrt, c.number(0))
}

func builtinFloat(c invocation) Value {
	if x := c.args[0]; x.isInt() {
		return floatValue(float64(x.word))
	}
	return c.unary((*number.Context).ToFloat, c.number(0))
}

func builtinRound(c invocation) Value {
	if len(c.args) == 1 {
		return c.unary((*number.Context).Round, c.number(0))
	}
	return c.binary((*number.Context).RoundTo, c.number(0), c.number(1))
}

func builtinIsPrime(c invocation) Value {
	prime, err := c.in.numbers.IsPrime(c.number(0).number())
	c.in.check(err, c.at)
	return boolValue(prime)
}

func builtinFactor(c invocation) Value {
	factors, err := c.in.numbers.Factor(c.number(0).number())
	c.in.check(err, c.at)
	items := c.in.newItems(len(factors), c.at)
	for i, factor := range factors {
		items[i] = c.in.accept(factor, nil, c.at)
	}
	return listValue(items)
}

func builtinPowMod(c invocation) Value {
	result, err := c.in.numbers.PowMod(c.number(0).number(), c.number(1).number(), c.number(2).number())
	return c.in.accept(result, err, c.at)
}

// A sample is the numbers given to sum, max or the like: one list or range, or the arguments themselves.
type sample struct {
	calculator
	items []Value
	span  *progression // if not nil, this stands for the items
}

func (c invocation) sample() sample {
	s := sample{calculator: c.calculator, items: c.args}
	switch only := c.args[0]; {
	case len(c.args) == 1 && only.is(rangeKind):
		return sample{calculator: c.calculator, span: only.progression()}
	case len(c.args) == 1 && only.is(listKind):
		s.items = only.list().items
	}
	for _, item := range s.items {
		if !item.isNumber() {
			c.fail(fmt.Sprintf("%s needs numbers, or one list or range of them, but found %s among them", c.callee.name, item.describe()))
		}
	}
	return s
}

// sampleOf returns a sample that has at least the given size.
func (c invocation) sampleOf(least int) sample {
	s := c.sample()
	if size := clamped(s.size()); size < least {
		c.fail(fmt.Sprintf("%s needs at least %s, not %d", c.callee.name, count(least, "number"), size))
	}
	return s
}

func (s sample) size() Value {
	if s.span != nil {
		return s.span.length
	}
	return intValue(int64(len(s.items)))
}

// boundedSize refuses a range that is too long to go through.
func (s sample) boundedSize() int {
	size := clamped(s.size())
	s.in.checkListSize(size, s.at)
	return size
}

func (s sample) get(i int) Value {
	s.in.poll()
	if s.span != nil {
		return s.term(s.span, intValue(int64(i)))
	}
	return s.items[i]
}

// ends returns the first and last items of a range that has some.
func (s sample) ends() (first, last Value) {
	return s.get(0), s.term(s.span, s.sub(s.span.length, intValue(1)))
}

func (s sample) fold(total Value, operation binaryFunc, items int) Value {
	for i := range items {
		total = s.binary(operation, total, s.get(i))
	}
	return total
}

func builtinGCD(c invocation) Value {
	s := c.sample()
	items := clamped(s.size())
	if s.span != nil {
		items = min(items, 2) // what divides these divides the rest
	}
	return s.fold(intValue(0), (*number.Context).GCD, items)
}

func builtinLCM(c invocation) Value {
	s := c.sample()
	return s.fold(intValue(1), (*number.Context).LCM, s.boundedSize())
}

func builtinMin(c invocation) Value { return c.sampleOf(1).extreme(-1) }
func builtinMax(c invocation) Value { return c.sampleOf(1).extreme(+1) }

func (s sample) extreme(direction int) Value {
	items := s.items
	if s.span != nil {
		first, last := s.ends()
		items = []Value{first, last}
	}
	best := items[0]
	for _, item := range items[1:] {
		if s.in.order(item, best, s.at) == direction {
			best = item
		}
	}
	return best
}

func builtinSum(c invocation) Value { return c.sample().sum() }

func (s sample) sum() Value {
	if s.span != nil && s.span.length != intValue(0) {
		return s.mul(s.mean(), s.span.length)
	}
	total := intValue(0)
	for _, item := range s.items {
		s.in.poll()
		total = s.add(total, item)
	}
	return total
}

func builtinProd(c invocation) Value {
	s := c.sample()
	if r := s.span; r != nil && r.isPlain() && r.first == intValue(1) {
		return s.unary((*number.Context).Factorial, r.length)
	}
	return s.product(0, s.boundedSize())
}

// product splits a long run in halves, since multiplying big numbers of like size is far faster than one by one.
func (s sample) product(from, to int) Value {
	const shortRun = 16
	if to-from > shortRun && s.get(from).number().IsExact() {
		middle := from + (to-from)/2
		return s.mul(s.product(from, middle), s.product(middle, to))
	}
	total := intValue(1)
	for i := from; i < to; i++ {
		total = s.mul(total, s.get(i))
	}
	return total
}

func builtinMean(c invocation) Value { return c.sampleOf(1).mean() }

func (s sample) mean() Value {
	if s.span != nil {
		return s.midpoint(s.ends())
	}
	return s.div(s.sum(), s.size())
}

func (c calculator) midpoint(x, y Value) Value { return c.div(c.add(x, y), intValue(2)) }

func builtinMedian(c invocation) Value {
	s := c.sampleOf(1)
	if s.span != nil {
		return s.mean()
	}
	items := c.sorted(listValue(s.items))
	middle := len(items) / 2
	if len(items)%2 == 1 {
		return items[middle]
	}
	return c.midpoint(items[middle-1], items[middle])
}

func builtinStdev(c invocation) Value {
	return c.unary((*number.Context).Sqrt, c.sampleOf(2).variance())
}

func (s sample) variance() Value {
	n := s.size()
	if s.span != nil {
		return s.mul(s.mul(s.span.step, s.span.step), s.div(s.mul(n, s.add(n, intValue(1))), intValue(12)))
	}
	mean, squares := s.mean(), intValue(0)
	for i := range s.items {
		deviation := s.sub(s.get(i), mean)
		squares = s.add(squares, s.mul(deviation, deviation))
	}
	return s.div(squares, s.sub(n, intValue(1)))
}
