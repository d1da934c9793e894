package builtin

// The built-ins that take the items of a comprehension as they come, so that no list is built.

import (
	"fmt"
	"iter"

	"calc/internal/value"
)

// consumer returns the value.Function.Consume of a built-in, or nil.
func consumer(name string) func(*value.Link, iter.Seq[Value]) Value {
	switch name {
	case "sum", "min", "max":
		return inBatches
	case "prod":
		return productInBatches
	case "any":
		return anyOf
	case "all":
		return allOf
	}
	return nil
}

// inBatches serves a built-in for which f(a, b, c) is f(f(a, b), c). It hands that a
// list at a time, with the result so far in front, so every kind of item is treated as in any other call.
func inBatches(l *value.Link, items iter.Seq[Value]) Value {
	return batches(l, items, func(Value) bool { return true })
}

// productInBatches leaves exact results aside until the end, since big numbers are best multiplied by others of their size.
func productInBatches(l *value.Link, items iter.Seq[Value]) Value {
	return batches(l, items, func(result Value) bool { return !result.IsNumber() || !result.Number().IsInteger() })
}

func batches(l *value.Link, items iter.Seq[Value], carriesOn func(result Value) bool) Value {
	const batchBytes, itemBytes = 1 << 16, 64
	var held []Value
	settled, bytes := 0, 0
	for item := range items {
		held = append(held, item)
		if bytes += itemBytes; !item.IsInt() && item.IsNumber() {
			bytes += item.Number().Size()
		}
		if bytes >= batchBytes {
			result := l.Call([]Value{value.NewList(held[settled:])})
			clear(held[settled:])
			if held, bytes = append(held[:settled], result), 0; !carriesOn(result) {
				settled++
			}
		}
	}
	return l.Call([]Value{value.NewList(held)})
}

func builtinAny(c Call) Value { return anyOf(c.Link, c.Each(c.Sequence(0))) }
func builtinAll(c Call) Value { return allOf(c.Link, c.Each(c.Sequence(0))) }

func anyOf(l *value.Link, items iter.Seq[Value]) Value { return value.Bool(occurs(l, items, true)) }
func allOf(l *value.Link, items iter.Seq[Value]) Value { return value.Bool(!occurs(l, items, false)) }

// occurs stops at the first item that is the boolean sought.
func occurs(l *value.Link, items iter.Seq[Value], sought bool) bool {
	for item := range items {
		if !item.IsBool() {
			name := l.Callee.Name
			l.Fail(fmt.Sprintf("%s needs booleans, but found %s among them", name, item.Describe()),
				fmt.Sprintf("give it a test of each item, as in %s(x > 0 for x in xs)", name))
		}
		if item.IsTrue() == sought {
			return true
		}
	}
	return false
}
