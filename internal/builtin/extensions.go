package builtin

import (
	"slices"
	"strings"

	"calc/internal/value"
)

// extensions lets built-ins that are made for numbers take other kinds of value. A kind that may hold another comes after it.
var extensions = [...]extension{
	{value.ComplexKind, complexOverloads[:]},
	{value.QuantityKind, quantityOverloads[:]},
	{value.DateKind, dateOverloads[:]},
	{value.FunctionKind, functionOverloads[:]},
}

type extension struct {
	kind      value.Kind
	overloads []overload
}

// An overload takes over a call if an argument, or an item of one, is of its kind.
// Plain is the built-in without it, to which it may hand a simpler call.
type overload struct {
	names string // of built-ins, with spaces between them
	call  func(c Call, plain func(Call) Value) Value
}

// extend returns plain with the overloads of that name around it.
func extend(name string, plain func(Call) Value) func(Call) Value {
	extended, count := plain, 0
	for _, e := range extensions {
		for _, o := range e.overloads {
			if slices.Contains(strings.Fields(o.names), name) {
				extended, count = o.around(extended, e.kind), count+1
			}
		}
	}
	if count <= 1 {
		return extended
	}
	return func(c Call) Value { // numbers pass one test, however many kinds there are
		for _, arg := range c.Args {
			if !arg.IsNumber() && (!arg.Is(value.ListKind) || slices.ContainsFunc(arg.List().Items, isNoNumber)) {
				return extended(c)
			}
		}
		return plain(c)
	}
}

func isNoNumber(v Value) bool { return !v.IsNumber() }

func (o overload) around(plain func(Call) Value, kind value.Kind) func(Call) Value {
	isOfKind := func(v Value) bool { return v.Is(kind) }
	return func(c Call) Value {
		for _, arg := range c.Args {
			if arg.Is(kind) || arg.Is(value.ListKind) && slices.ContainsFunc(arg.List().Items, isOfKind) {
				return o.call(c, plain)
			}
		}
		return plain(c)
	}
}
