package builtin

import (
	"fmt"
	"slices"

	"calc/internal/value"
)

var listRows = [...]row{
	{name: "len", params: "xs", least: 1, most: 1, call: builtinLen,
		help:    "The number of items in a list or range, or of characters in a string.",
		example: "len([4, 5, 6])", result: "3"},
	{name: "list", params: "xs", least: 1, most: 1, call: builtinList,
		help:    "A new list of the items of a range or list.",
		example: "list(1..4)", result: "[1, 2, 3, 4]"},
	{name: "fill", params: "n, x", least: 2, most: 2, call: builtinFill,
		help:    "A list of n items, each the same x.",
		example: "fill(3, 0)", result: "[0, 0, 0]"},
	{name: "range", params: "first, last, step", least: 3, most: 3, call: builtinRange,
		help:    "The range from first as far as last, in steps of any size but zero.",
		example: "list(range(1, 0, -0.25))", result: "[1, 0.75, 0.5, 0.25, 0]"},
	{name: "push", params: "xs, x", least: 2, most: 2, call: builtinPush,
		help:    "Adds x to the end of the list xs.",
		example: "xs = [1]; push(xs, 2); xs", result: "[1, 2]"},
	{name: "pop", params: "xs", least: 1, most: 1, call: builtinPop,
		help:    "Removes the last item of the list xs, and returns it.",
		example: "pop([1, 2, 3])", result: "3"},
	{name: "sort", params: "xs[, key]", least: 1, most: 2, call: builtinSort,
		help:    "A new list of the items of xs in rising order, or in that of key(x); ties keep their places.",
		example: "sort([3, -5, 1], abs)", result: "[1, 3, -5]"},
	{name: "reverse", params: "xs", least: 1, most: 1, call: builtinReverse,
		help:    "A new list of the items of xs, last first.",
		example: "reverse(1..3)", result: "[3, 2, 1]"},
	{name: "map", params: "f, xs", least: 2, most: 2, call: builtinMap,
		help:    "The list of f(x) for each x in xs.",
		example: "map(x => x^2, 1..4)", result: "[1, 4, 9, 16]"},
	{name: "filter", params: "f, xs", least: 2, most: 2, call: builtinFilter,
		help:    "The list of those x in xs for which f(x) is true.",
		example: "filter(isprime, 1..12)", result: "[2, 3, 5, 7, 11]"},
	{name: "any", params: "xs", least: 1, most: 1, call: builtinAny,
		help:    "Whether some item is true; it stops at the first that is.",
		example: "any(k^2 == 49 for k in 1..10)", result: "true"},
	{name: "all", params: "xs", least: 1, most: 1, call: builtinAll,
		help:    "Whether every item is true; it stops at the first that is not.",
		example: "all(isprime(k) for k in [2, 3, 4])", result: "false"},
	{name: "zip", params: "xs, ys…", least: 2, most: value.Many, call: builtinZip,
		help:    "The list of the pairs [xs[k], ys[k]], from two or more lists of one length.",
		example: "zip(1..2, [10, 20])", result: "[[1, 10], [2, 20]]"},
	{name: "cumsum", params: "xs", least: 1, most: 1, call: builtinCumsum,
		help:    "The list of the running totals.",
		example: "cumsum(1..4)", result: "[1, 3, 6, 10]"},
	{name: "unique", params: "xs", least: 1, most: 1, call: builtinUnique,
		help:    "A new list of the items of xs, without those that equal an earlier one.",
		example: "unique([3, 1, 3, 2, 1])", result: "[3, 1, 2]"},
}

func builtinLen(c Call) Value {
	if c.Args[0].Is(value.StringKind) {
		return value.Int(int64(c.Args[0].Characters()))
	}
	if !c.Args[0].IsSequence() {
		c.FailArgument(0, "a list, a range or a string")
	}
	return value.Length(c.Args[0])
}

func builtinList(c Call) Value { return value.NewList(c.CopyItems(c.Sequence(0))) }

func builtinFill(c Call) Value {
	n := c.Integer(c.Args[0], "the number of items")
	if c.Sign(n) < 0 {
		c.Fail("the number of items cannot be negative")
	}
	items := c.NewItems(value.Clamped(n))
	const batch = 1 << 10 // copying a batch is faster than storing items one by one
	for i := range min(len(items), batch) {
		items[i] = c.Args[1]
	}
	for done := batch; done < len(items); done += batch {
		c.M.Poll()
		copy(items[done:], items[:batch])
	}
	return value.NewList(items)
}

func builtinPush(c Call) Value {
	l := c.List(0)
	l.Items = c.AppendItem(l.Items, c.Args[1])
	return value.Nothing()
}

func builtinPop(c Call) Value {
	l := c.List(0)
	if len(l.Items) == 0 {
		c.Fail("cannot pop from an empty list")
	}
	return l.Pop()
}

func builtinSort(c Call) Value {
	if len(c.Args) == 2 {
		return sortByKey(c)
	}
	return value.NewList(sorted(c.Site, c.Sequence(0)))
}

func sorted(c value.Site, sequence Value) []Value {
	items := c.CopyItems(sequence)
	slices.SortFunc(items, func(x, y Value) int { return c.Order(x, y) })
	return items
}

func builtinReverse(c Call) Value {
	items := c.CopyItems(c.Sequence(0))
	slices.Reverse(items)
	return value.NewList(items)
}

func builtinMap(c Call) Value {
	f, items := c.Function(0), c.CopyItems(c.Sequence(1))
	for i, item := range items {
		items[i] = c.Apply(f, item)
	}
	return value.NewList(items)
}

func builtinFilter(c Call) Value {
	f, sequence := c.Function(0), c.Sequence(1)
	kept := c.NewItems(0)
	for item := range c.Each(sequence) {
		verdict := c.Apply(f, item)
		if !verdict.IsBool() {
			c.Fail(fmt.Sprintf("filter needs %s to return a boolean, not %s", f.Name, verdict.Describe()))
		}
		if verdict.IsTrue() {
			kept = c.AppendItem(kept, item)
		}
	}
	return value.NewList(kept)
}

func builtinRange(c Call) Value { return c.NewRange(c.Number(0), c.Number(1), c.Number(2)) }
