package value

import (
	"fmt"
	"math"

	"calc/internal/machine"
	"calc/lexer"
)

// A List can be changed, and is shared on assignment.
type List struct {
	Items    []Value
	printing bool // the printer is inside this list
}

// PushIfRoom adds an item unless that takes more memory, or passes the limit.
func (l *List) PushIfRoom(item Value) bool {
	if len(l.Items) >= min(cap(l.Items), machine.MaxListItems) {
		return false
	}
	l.Items = append(l.Items, item)
	return true
}

// Pop removes the last item of a list that has one.
func (l *List) Pop() (item Value) {
	last := len(l.Items) - 1
	item, l.Items[last] = l.Items[last], Value{}
	l.Items = l.Items[:last]
	return item
}

func joinLists(s Site, x, y Value) Value {
	front, back := x.List().Items, y.List().Items
	items := s.NewItems(len(front) + len(back))
	copy(items[copy(items, front):], back)
	return NewList(items)
}

// Length returns the number of items in a list or range. For a range it may be an integer of any size.
func Length(sequence Value) Value {
	if sequence.word == ListKind.tag() {
		return Int(int64(len(sequence.List().Items)))
	}
	return sequence.Range().Length
}

// Clamped returns a count as an int. A count too large for that is as good as endless.
func Clamped(count Value) int {
	if count.IsInt() {
		return int(min(count.word, math.MaxInt))
	}
	return math.MaxInt
}

// Item returns item i of a list or range that has one.
func (s Site) Item(sequence Value, i int) Value {
	if sequence.word == ListKind.tag() {
		return sequence.List().Items[i]
	}
	return s.Term(sequence.Range(), Int(int64(i)))
}

// CheckIterable refuses what "for" cannot go through.
func (s Site) CheckIterable(v Value) {
	if v.IsSequence() {
		return
	}
	var help []string
	if v.IsNumber() {
		help = []string{"to count, write a range: " + s.M.CurrentSource().Rewrite(lexer.Span{Start: s.At.Start, End: s.At.Start}, "1..")}
	}
	s.Fail(fmt.Sprintf(`"for" needs a list or a range, not %s`, v.Describe()), help...)
}

// Each goes through a list or range. It asks for the length in every round, since the loop may change a list.
func (s Site) Each(sequence Value) func(yield func(Value) bool) {
	return func(yield func(Value) bool) {
		for i := 0; i < Clamped(Length(sequence)); i++ {
			s.M.Poll()
			if !yield(s.Item(sequence, i)) {
				return
			}
		}
	}
}

// CopyItems returns the items of a list or range in new memory.
func (s Site) CopyItems(sequence Value) []Value {
	items := s.NewItems(Clamped(Length(sequence)))
	for i := range items {
		s.M.Poll()
		items[i] = s.Item(sequence, i)
	}
	return items
}
