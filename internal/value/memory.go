package value

// Whatever a program can make large is allocated here, within the limits.

import (
	"fmt"
	"unsafe"

	"calc/internal/machine"
)

// NewItems returns the items for a new list.
func (s Site) NewItems(length int) []Value {
	s.CheckListSize(length)
	s.M.Charge(int(unsafe.Sizeof(List{})), s.At)
	return Allocate[Value](s, length)
}

// AppendItem is append for the items of a list.
func (s Site) AppendItem(items []Value, item Value) []Value {
	s.CheckListSize(len(items) + 1)
	if len(items) == cap(items) {
		const leastRoom = 4
		items = Grow(s, items, leastRoom)
	}
	return append(items, item)
}

// ReserveText accounts for a new string.
func (s Site) ReserveText(bytes int) {
	const headerBytes = 32
	s.checkTextSize(bytes)
	s.M.Charge(headerBytes+bytes, s.At)
}

// NewObject accounts for an Object, and returns it as a value.
func (s Site) NewObject(o Object) Value {
	const typicalBytes = 80
	s.M.Charge(typicalBytes, s.At)
	return FromObject(o)
}

func (s Site) CheckListSize(items int) {
	if items > machine.MaxListItems {
		s.Fail(fmt.Sprintf("the list is too long: the limit is %d items", machine.MaxListItems))
	}
}

func (s Site) checkTextSize(bytes int) {
	if bytes > machine.MaxTextBytes {
		s.Fail(fmt.Sprintf("the text is too long: the limit is %d bytes", machine.MaxTextBytes))
	}
}

// Grow returns items with room for at least extra more, and charges for any new memory.
func Grow[T any](s Site, items []T, extra int) []T {
	if len(items)+extra <= cap(items) {
		return items
	}
	grown := Allocate[T](s, max(len(items)+extra, len(items)+len(items)/2))
	return grown[:copy(grown, items)]
}

// Allocate is make, within the limit on memory.
func Allocate[T any](s Site, length int) []T {
	const largeBytes = 4 << 20
	var item T
	bytes := length * int(unsafe.Sizeof(item))
	s.M.Charge(bytes, s.At)
	items := make([]T, length)
	if bytes >= largeBytes {
		preferHugePages(unsafe.Pointer(&items[0]), bytes)
	}
	return items
}
