package eval

import (
	"fmt"
	"math"
	"unsafe"

	"calc/lexer"
)

type list struct {
	items    []Value
	printing bool // the printer is inside this list
}

// newItems returns the items for a new list, within the limits.
func (in *Interpreter) newItems(length int, at lexer.Span) []Value {
	in.checkListSize(length, at)
	in.charge(int(unsafe.Sizeof(list{})), at)
	return allocate[Value](in, length, at)
}

// appendItem is append, within the limits.
func (in *Interpreter) appendItem(items []Value, item Value, at lexer.Span) []Value {
	in.checkListSize(len(items)+1, at)
	if len(items) == cap(items) {
		const leastRoom = 4
		items = grow(in, items, leastRoom, at)
	}
	return append(items, item)
}

// length returns the number of items in a list or range. For a range it may be an integer of any size.
func length(sequence Value) Value {
	if sequence.word == int64(listKind) {
		return intValue(int64(len(sequence.list().items)))
	}
	return sequence.progression().length
}

// clamped returns a count as an int. A count too large for that is as good as endless.
func clamped(count Value) int {
	if count.isInt() {
		return int(min(count.word, math.MaxInt))
	}
	return math.MaxInt
}

// item returns item i of a list or range that has one.
func (c calculator) item(sequence Value, i int) Value {
	if sequence.word == int64(listKind) {
		return sequence.list().items[i]
	}
	return c.term(sequence.progression(), intValue(int64(i)))
}

// copyItems returns the items of a list or range in new memory.
func (c calculator) copyItems(sequence Value) []Value {
	items := c.in.newItems(clamped(length(sequence)), c.at)
	for i := range items {
		c.in.poll()
		items[i] = c.item(sequence, i)
	}
	return items
}

// quickItem is the common case of indexing. It returns nil in any other.
func quickItem(sequence, position Value) *Value {
	if sequence.is(listKind) && position.isInt() {
		if items := sequence.list().items; uint64(position.word) < uint64(len(items)) {
			return &items[position.word]
		}
	}
	return nil
}

// locate finds an item of a list, or explains why there is none.
func (n *index) locate(sequence, position Value) *Value {
	if item := quickItem(sequence, position); item != nil {
		return item
	}
	if sequence.is(rangeKind) {
		n.in.fail(n.listAt, "a range cannot be changed", "list(r) turns a range into a list")
	}
	if !sequence.is(listKind) {
		n.in.fail(n.listAt, fmt.Sprintf("only a list or a range can be indexed, not %s", sequence.describe()))
	}
	return &sequence.list().items[n.offset(position, length(sequence)).word]
}

func (n *index) rangeItem(r *progression, position Value) Value {
	return calculator{n.in, n.positionAt}.term(r, n.offset(position, r.length))
}

// offset checks an index, and counts it from the start if it was counted from the end.
func (n *index) offset(position, length Value) Value {
	c := calculator{n.in, n.positionAt}
	offset := c.integer(position, "an index")
	if c.sign(offset) < 0 {
		offset = c.add(offset, length)
	}
	if c.sign(offset) < 0 || c.in.order(offset, length, c.at) >= 0 {
		problem := fmt.Sprintf("index %s is out of range: ", c.in.brief(position))
		if length == intValue(0) {
			c.fail(problem + "there are no items")
		}
		c.fail(problem + "the items are numbered from 0 to " + c.in.brief(c.sub(length, intValue(1))))
	}
	return offset
}
