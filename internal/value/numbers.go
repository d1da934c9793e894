package value

import (
	"unsafe"

	"calc/internal/number"
)

// A Value that is a number has the very words of its Number, so a long list of either can be seen as the other.

// AsNumbers returns items, which must all be numbers, without copying them.
func AsNumbers(items []Value) []number.Number {
	return unsafe.Slice((*number.Number)(unsafe.Pointer(unsafe.SliceData(items))), len(items))
}

// ListOfNumbers returns a list that takes over xs.
func ListOfNumbers(xs []number.Number) Value {
	return NewList(unsafe.Slice((*Value)(unsafe.Pointer(unsafe.SliceData(xs))), len(xs)))
}
