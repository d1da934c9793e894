package eval

import (
	"errors"
	"math"
	"math/big"
	"slices"

	"calc/internal/number"
	"calc/internal/scope"
	"calc/internal/value"
)

// A Value is a number, boolean, string, list, range or function. [Interpreter.Format] prints it.
// The zero Value is the number 0.
//
// Exact numbers, floats, booleans, strings and what [List] makes of them never change, and any Interpreter or
// goroutine may use them. Any other Value belongs to the Interpreter that made it, until that is reset.
type Value struct {
	inner value.Value
	owner *scope.Globals // nil if anyone may use it
	made  *made
}

// made is what a host has made that an Interpreter must copy or refuse.
type made struct {
	items []Value
	err   error
}

// A Kind is a type of value. Later releases may add more.
type Kind string

// The kinds of value.
const (
	NothingKind  Kind = "nothing"
	NumberKind   Kind = "number"
	BoolKind     Kind = "boolean"
	StringKind   Kind = "string"
	ListKind     Kind = "list"
	RangeKind    Kind = "range"
	FunctionKind Kind = "function"
	QuantityKind Kind = "quantity"
	DateKind     Kind = "date"
)

// Nothing returns the result of a function or statement that has no value.
func Nothing() Value { return Value{inner: value.Nothing()} }

// Int returns the exact integer n.
func Int(n int64) Value { return Value{inner: value.Int(n)} }

// Bool returns true or false.
func Bool(b bool) Value { return Value{inner: value.Bool(b)} }

// String returns a string.
func String(s string) Value { return Value{inner: value.String(s)} }

// Rat returns an exact copy of r. An Interpreter refuses it if r is nil, or beyond the limit on integers.
func Rat(r *big.Rat) Value {
	if r == nil {
		return refused(errors.New("the fraction is nil"))
	}
	x, err := number.FromRat(r)
	if err != nil {
		return refused(err)
	}
	return Value{inner: value.Number(x)}
}

// Float returns a float, whose digits carry no promise. An Interpreter refuses it if f is infinite or NaN.
func Float(f float64) Value {
	if math.IsInf(f, 0) || math.IsNaN(f) {
		return refused(errors.New("every number in calc is finite"))
	}
	return Value{inner: value.Float(f)}
}

// List returns a list. An Interpreter works on a copy of it.
func List(items ...Value) Value {
	return Value{inner: value.NewList(nil), made: &made{items: slices.Clone(items)}}
}

func refused(err error) Value { return Value{inner: value.Nothing(), made: &made{err: err}} }

// Kind returns the kind of v.
func (v Value) Kind() Kind { return Kind(v.inner.Kind().String()) }

// Rat returns a copy of v, and true, if it is an exact number. [Interpreter.Float64] converts any number.
func (v Value) Rat() (*big.Rat, bool) {
	if !v.inner.IsNumber() || !v.inner.Number().IsExact() {
		return nil, false
	}
	return v.inner.Number().Rat(), true
}

// Bool returns v, and true, if it is a boolean.
func (v Value) Bool() (b, ok bool) { return v.inner.IsTrue(), v.inner.IsBool() }

// Text returns v, and true, if it is a string.
func (v Value) Text() (string, bool) {
	if !v.inner.Is(value.StringKind) {
		return "", false
	}
	return v.inner.Text(), true
}

// Items returns what v holds now, and true, if it is a list.
func (v Value) Items() ([]Value, bool) {
	switch {
	case !v.inner.Is(value.ListKind):
		return nil, false
	case v.made != nil:
		return slices.Clone(v.made.items), true
	}
	items := make([]Value, len(v.inner.List().Items))
	for i, item := range v.inner.List().Items {
		items[i] = owned(item, v.owner)
	}
	return items, true
}

func owned(v value.Value, owner *scope.Globals) Value {
	if v.IsPlainData() {
		return Value{inner: v}
	}
	return Value{inner: v, owner: owner}
}
