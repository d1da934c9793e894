// Package builtin has the constants and functions that every program starts with.
//
// To add one, give it a row in the file of its group. groups.go lists the groups.
package builtin

import (
	"calc/internal/machine"
	"calc/internal/number"
	"calc/internal/value"
)

// The types of package value that every built-in uses.
type (
	Value = value.Value
	Call  = value.Call
)

type numbers = number.Context

// A row defines one built-in name.
type row struct {
	name        string
	params      string // as the manual shows them
	least, most int    // how many arguments it takes
	refuseCount func(s value.Site, given int)
	help        string
	example     string
	result      string // what the example prints

	// Exactly one of these is set.
	constant func() number.Number
	variable func(value.Site) Value
	unary    value.UnaryFunc
	binary   value.BinaryFunc
	text     func(*number.Context, number.Number) (string, error)
	call     func(Call) Value
}

// A Description is what the manual says of a built-in. The fields are those of eval.Builtin.
type Description struct{ Name, Group, Signature, Help, Example, Result string }

// All describes the built-ins, group by group.
func All() []Description {
	var all []Description
	for _, group := range groups {
		for _, b := range group.rows {
			all = append(all, Description{b.name, group.heading, b.signature(), b.help, b.example, b.result})
		}
	}
	return all
}

// Exists reports whether there is a built-in of that name.
func Exists(name string) bool { return find(name) != nil }

// Lookup returns the built-in of that name, or Nothing.
func Lookup(m *machine.Machine, name string) Value {
	switch b := find(name); {
	case b == nil:
		return value.Nothing()
	case b.constant != nil:
		return value.Number(b.constant())
	case b.variable != nil:
		return b.variable(value.Site{M: m})
	default:
		f := &value.Function{Name: b.name, Params: b.params, Least: b.least, Most: b.most, RefuseCount: b.refuseCount, Run: extend(b.name, b.runner())}
		f.Consume, f.Quick = consumer(b.name), quickForms(b.name)
		return f.Value()
	}
}

func find(name string) *row {
	for _, group := range groups {
		for i := range group.rows {
			if group.rows[i].name == name {
				return &group.rows[i]
			}
		}
	}
	return nil
}

func (b *row) signature() string {
	if b.constant != nil || b.variable != nil {
		return b.name
	}
	return b.name + "(" + b.params + ")"
}

func (b *row) runner() func(Call) Value {
	switch {
	case b.unary != nil:
		return func(c Call) Value { return onReal(c, b.unary) }
	case b.binary != nil:
		return func(c Call) Value { return onReals(c, b.binary) }
	case b.text != nil:
		return func(c Call) Value { return c.NewString(b.text(&c.M.Numbers, c.Number(0).Number())) }
	}
	return b.call
}
