package eval

import (
	"math"
	"strings"
	"unsafe"

	"calc/internal/number"
)

// A Value is a number, boolean, string, list, range or function. [Interpreter.Format] prints it.
type Value struct {
	// A Value is two words, so it travels in registers, and integers and floats need no allocation:
	//
	//	box == nil                 word is an integer
	//	box == number.FloatBox()   word holds the bits of a float
	//	any other box              word is a kind, or one of package number's own tags
	word int64
	box  *number.Box
}

type kind int64

const (
	numberKind = kind(number.MaxBoxedWord) + iota
	falseKind
	trueKind
	stringKind
	listKind
	rangeKind
	functionKind
	nothingKind
)

// Only the addresses of these matter.
var boolBox, nothingBox number.Box

// nothing is in a variable that has not been assigned, and is the result of a call that returns no value.
// Programs never get hold of it.
func nothing() Value { return Value{int64(nothingKind), &nothingBox} }

func intValue(n int64) Value     { return Value{word: n} }
func floatValue(f float64) Value { return Value{int64(math.Float64bits(f)), number.FloatBox()} }

func numberValue(x number.Number) Value {
	word, box := x.Split()
	return Value{word, box}
}

func boolValue(b bool) Value {
	if b {
		return Value{int64(trueKind), &boolBox}
	}
	return Value{int64(falseKind), &boolBox}
}

func stringValue(s string) Value      { return boxed(stringKind, &s) }
func listValue(items []Value) Value   { return boxed(listKind, &list{items: items}) }
func rangeValue(r *progression) Value { return boxed(rangeKind, r) }
func functionValue(f *function) Value { return boxed(functionKind, f) }

// boxed and the four accessors below it are the only casts. An accessor may be used only on its own kind.
func boxed[T string | list | progression | function](k kind, p *T) Value {
	return Value{int64(k), (*number.Box)(unsafe.Pointer(p))}
}

func (v Value) text() string              { return *(*string)(unsafe.Pointer(v.box)) }
func (v Value) list() *list               { return (*list)(unsafe.Pointer(v.box)) }
func (v Value) progression() *progression { return (*progression)(unsafe.Pointer(v.box)) }
func (v Value) function() *function       { return (*function)(unsafe.Pointer(v.box)) }

func (v Value) number() number.Number { return number.Join(v.word, v.box) }
func (v Value) float() float64        { return math.Float64frombits(uint64(v.word)) }

func (v Value) isInt() bool      { return v.box == nil }
func (v Value) isFloat() bool    { return v.box == number.FloatBox() }
func (v Value) isBool() bool     { return v.box == &boolBox }
func (v Value) isNothing() bool  { return v.box == &nothingBox }
func (v Value) isNumber() bool   { return v.isInt() || v.isFloat() || v.word <= int64(numberKind) }
func (v Value) isSequence() bool { return v.is(listKind) || v.is(rangeKind) }

// isFinite reports whether a float is neither infinite nor NaN: those have every bit of the exponent set.
func (v Value) isFinite() bool { return uint32(v.word>>52)&0x7FF != 0x7FF }

// is reports whether v is of kind k, which must not be numberKind.
func (v Value) is(k kind) bool { return v.word == int64(k) && !v.isInt() && !v.isFloat() }

func (v Value) kind() kind {
	if v.isNumber() {
		return numberKind
	}
	return kind(v.word)
}

// describe names the kind of v for a message.
func (v Value) describe() string {
	switch v.kind() {
	case numberKind:
		return "a number"
	case falseKind, trueKind:
		return "a boolean"
	case stringKind:
		return "a string"
	case listKind:
		return "a list"
	case rangeKind:
		return "a range"
	case functionKind:
		return "a function"
	}
	return "no value"
}

// describeBoth names the kinds of two operands.
func describeBoth(x, y Value) string {
	if x.describe() == y.describe() {
		return "two" + strings.TrimPrefix(x.describe(), "a") + "s"
	}
	return x.describe() + " and " + y.describe()
}
