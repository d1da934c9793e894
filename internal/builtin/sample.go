package builtin

import (
	"fmt"

	"calc/internal/machine"
	"calc/internal/value"
)

// A sample is the numbers given to sum, max or the like: one list or range, or the arguments themselves.
type sample struct {
	value.Site
	items []Value
	span  *value.Range // if not nil, this stands for the items
}

func newSample(c Call) sample {
	s := sample{Site: c.Site, items: c.Args}
	switch only := c.Args[0]; {
	case len(c.Args) == 1 && only.Is(value.RangeKind):
		return sample{Site: c.Site, span: only.Range()}
	case len(c.Args) == 1 && only.Is(value.ListKind):
		s.items = only.List().Items
	}
	for _, item := range s.items {
		if !item.IsNumber() {
			c.Fail(fmt.Sprintf("%s needs numbers, or one list or range of them, but found %s among them", c.Callee.Name, item.Describe()))
		}
	}
	return s
}

// sampleOf returns a sample that has at least the given size.
func sampleOf(c Call, least int) sample {
	s := newSample(c)
	if size := value.Clamped(s.size()); size < least {
		c.Fail(fmt.Sprintf("%s needs at least %s, not %d", c.Callee.Name, machine.Count(least, "number"), size))
	}
	return s
}

func (s sample) size() Value {
	if s.span != nil {
		return s.span.Length
	}
	return value.Int(int64(len(s.items)))
}

// boundedSize refuses a range that is too long to go through.
func (s sample) boundedSize() int {
	size := value.Clamped(s.size())
	s.CheckListSize(size)
	return size
}

func (s sample) get(i int) Value {
	s.M.Poll()
	if s.span != nil {
		return s.Term(s.span, value.Int(int64(i)))
	}
	return s.items[i]
}

// ends returns the first and last items of a range that has some.
func (s sample) ends() (first, last Value) {
	return s.get(0), s.Term(s.span, s.Sub(s.span.Length, value.Int(1)))
}

func (s sample) fold(total Value, operation value.BinaryFunc, from, to int) Value {
	for i := from; i < to; i++ {
		total = s.Binary(operation, total, s.get(i))
	}
	return total
}

// inHalves is a fold from 1 whose result grows. It splits a long run, since big numbers are best combined with others of their size.
func (s sample) inHalves(operation value.BinaryFunc, from, to int) Value {
	const shortRun = 16
	if to-from > shortRun && s.get(from).Number().IsExact() {
		middle := from + (to-from)/2
		return s.Binary(operation, s.inHalves(operation, from, middle), s.inHalves(operation, middle, to))
	}
	return s.fold(value.Int(1), operation, from, to)
}
