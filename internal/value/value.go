// Package value has every kind of value, and what can be done with each: operators, comparing, indexing and printing.
//
// To add a kind: name it in kind.go, make a file for its [Object], and give it rows in the table of operators.go.
package value

import (
	"math"
	"unsafe"

	"calc/internal/number"
)

// A Value is two words, so it travels in registers, and integers and floats need no allocation:
//
//	box == nil                 word is an integer
//	box == number.FloatBox()   word holds the bits of a float
//	any other box              word is the tag of a kind, or one of package number's own tags
//
// Go's == tells whether two Values are the same object.
type Value struct {
	word int64
	box  *number.Box
}

const numberTag = number.MaxBoxedWord

func (k Kind) tag() int64 { return numberTag + int64(k) }

// Only the addresses of these matter.
var trueBox, falseBox, nothingBox number.Box

// Nothing is in a variable that has not been assigned, and is the result of a call that returns no value.
// Programs never get hold of it.
func Nothing() Value { return Value{NothingKind.tag(), &nothingBox} }

// These make values.

func Int(n int64) Value           { return Value{word: n} }
func Float(f float64) Value       { return Value{int64(math.Float64bits(f)), number.FloatBox()} }
func NewList(items []Value) Value { return boxed(ListKind, &List{Items: items}) }
func (f *Function) Value() Value  { return boxed(FunctionKind, f) }
func FromObject(o Object) Value   { return boxed(o.Kind(), &struct{ Object }{o}) }

func Number(x number.Number) Value {
	word, box := x.Split()
	return Value{word, box}
}

func Bool(b bool) Value {
	if b {
		return Value{BoolKind.tag(), &trueBox}
	}
	return Value{BoolKind.tag(), &falseBox}
}

// boxed and the four accessors below it are the only casts of a box. An accessor may be used only on its own kind.
func boxed[T stringBox | List | Function | struct{ Object }](k Kind, p *T) Value {
	return Value{k.tag(), (*number.Box)(unsafe.Pointer(p))}
}

func (v Value) stringBox() *stringBox { return (*stringBox)(unsafe.Pointer(v.box)) }
func (v Value) List() *List           { return (*List)(unsafe.Pointer(v.box)) }
func (v Value) Function() *Function   { return (*Function)(unsafe.Pointer(v.box)) }
func (v Value) Object() Object        { return (*struct{ Object })(unsafe.Pointer(v.box)).Object }

func (v Value) Text() string          { return v.stringBox().text }
func (v Value) Number() number.Number { return number.Join(v.word, v.box) }

// Int and Float are safe on any value, but mean something only if IsInt or IsFloat holds.
func (v Value) Int() int64     { return v.word }
func (v Value) Float() float64 { return math.Float64frombits(uint64(v.word)) }

// ReplaceInt changes a variable that holds a machine integer. It is faster than an assignment, as it writes no pointer.
func (v *Value) ReplaceInt(n int64) { v.word = n }

func (v Value) IsInt() bool      { return v.box == nil }
func (v Value) IsFloat() bool    { return v.box == number.FloatBox() }
func (v Value) IsTrue() bool     { return v.box == &trueBox }
func (v Value) IsFalse() bool    { return v.box == &falseBox }
func (v Value) IsBool() bool     { return v.IsTrue() || v.IsFalse() }
func (v Value) IsNothing() bool  { return v.box == &nothingBox }
func (v Value) IsNumber() bool   { return v.IsInt() || v.IsFloat() || v.word <= numberTag }
func (v Value) IsSequence() bool { return v.Is(ListKind) || v.Is(RangeKind) }
func (v Value) IsObject() bool   { return v.Kind() >= firstObjectKind }

// IsFinite reports whether a float is neither infinite nor NaN: those have every bit of the exponent set.
func (v Value) IsFinite() bool { return uint32(v.word>>52)&0x7FF != 0x7FF }

// Is reports whether v is of kind k, which must not be NumberKind.
func (v Value) Is(k Kind) bool { return v.word == k.tag() && !v.IsInt() && !v.IsFloat() }

// Holds reports whether v is the function f.
func (v Value) Holds(f *Function) bool { return unsafe.Pointer(v.box) == unsafe.Pointer(f) }

func (v Value) Kind() Kind {
	if v.IsNumber() {
		return NumberKind
	}
	return Kind(v.word - numberTag)
}
