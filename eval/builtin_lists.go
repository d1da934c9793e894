package eval

import (
	"fmt"
	"slices"
	"unicode/utf8"
)

func builtinLen(c invocation) Value {
	if c.args[0].is(stringKind) {
		return intValue(int64(utf8.RuneCountInString(c.args[0].text())))
	}
	if !c.args[0].isSequence() {
		c.failArgument(0, "a list, a range or a string")
	}
	return length(c.args[0])
}

func builtinList(c invocation) Value { return listValue(c.copyItems(c.sequence(0))) }

func builtinFill(c invocation) Value {
	n := c.integer(c.args[0], "the number of items")
	if c.sign(n) < 0 {
		c.fail("the number of items cannot be negative")
	}
	items := c.in.newItems(clamped(n), c.at)
	const batch = 1 << 10 // copying a batch is faster than storing items one by one
	for i := range min(len(items), batch) {
		items[i] = c.args[1]
	}
	for done := batch; done < len(items); done += batch {
		c.in.poll()
		copy(items[done:], items[:batch])
	}
	return listValue(items)
}

func builtinPush(c invocation) Value {
	l := c.list(0)
	l.items = c.in.appendItem(l.items, c.args[1], c.at)
	return nothing()
}

func builtinPop(c invocation) Value {
	l := c.list(0)
	last := len(l.items) - 1
	if last < 0 {
		c.fail("cannot pop from an empty list")
	}
	item := l.items[last]
	l.items = slices.Delete(l.items, last, last+1)
	return item
}

func builtinSort(c invocation) Value { return listValue(c.sorted(c.sequence(0))) }

func (c calculator) sorted(sequence Value) []Value {
	items := c.copyItems(sequence)
	slices.SortFunc(items, func(x, y Value) int { return c.in.order(x, y, c.at) })
	return items
}

func builtinReverse(c invocation) Value {
	items := c.copyItems(c.sequence(0))
	slices.Reverse(items)
	return listValue(items)
}

func builtinMap(c invocation) Value {
	f, items := c.function(0), c.copyItems(c.sequence(1))
	for i, item := range items {
		items[i] = c.apply(f, item)
	}
	return listValue(items)
}

func builtinFilter(c invocation) Value {
	f, sequence := c.function(0), c.sequence(1)
	kept := c.in.newItems(0, c.at)
	for i := 0; i < clamped(length(sequence)); i++ {
		item := c.item(sequence, i)
		verdict := c.apply(f, item)
		if !verdict.isBool() {
			c.fail(fmt.Sprintf("filter needs %s to return a boolean, not %s", f.name, verdict.describe()))
		}
		if verdict.is(trueKind) {
			kept = c.in.appendItem(kept, item, c.at)
		}
	}
	return listValue(kept)
}

func builtinRange(c invocation) Value { return c.newRange(c.number(0), c.number(1), c.number(2)) }
