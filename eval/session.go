package eval

// What a prompt asks of an Interpreter: which names there are, and how to show and save their values.

import (
	"context"

	"calc/internal/builtin"
	"calc/internal/session"
	"calc/internal/value"
)

// Builtin describes a built-in constant or function.
type Builtin struct {
	Name      string
	Group     string // a heading, such as "Lists"
	Signature string // "round(x[, places])", or just the name of a constant
	Help      string // one sentence
	Example   string // a line of calc
	Result    string // what Example prints
}

// Builtins describes the built-in names, group by group.
func Builtins() []Builtin {
	var all []Builtin
	for _, b := range builtin.All() {
		all = append(all, Builtin(b))
	}
	return all
}

// Names returns, in order, the names of the variables and functions that programs or the host have defined.
func (in *Interpreter) Names() []string { return in.globals.Names() }

// Lookup returns the value of a name that a program or the host has defined.
func (in *Interpreter) Lookup(name string) (value Value, defined bool) {
	held, defined := in.globals.Lookup(name)
	return in.export(held), defined
}

// Format returns v as a program would print it.
func (in *Interpreter) Format(ctx context.Context, v Value) (text string, err error) {
	err = in.m.Guard(ctx, func() { text = string(value.Site{M: in.m}.AppendText(nil, in.borrow(v))) })
	return text, err
}

// A Description is a value as a prompt shows it.
type Description struct {
	// Text is the value as a program would print it, but with a string in quotes, and with "…" in place of most of anything huge.
	Text string
	// Rounded is set if Text has a number that is only close to its value.
	Rounded bool
	// Remark is what else a reader should know, if anything: "1/3", "float" or "2568 digits".
	Remark string
	// Definition is the source of a function that a program has defined.
	Definition string
}

// Describe returns a short account of v. It takes little time, however large the value is.
func (in *Interpreter) Describe(ctx context.Context, v Value) (d Description, err error) {
	err = in.m.Guard(ctx, func() { d = Description(session.Describe(in.m, in.borrow(v))) })
	return d, err
}

// Save returns a script that gives a new Interpreter the same variables and functions, apart from ans.
// Reals are rebuilt from their recipes, and lists that were shared are shared again. Each warning
// names something that the script cannot rebuild faithfully. The host must define its own functions again first.
func (in *Interpreter) Save(ctx context.Context) (script string, warnings []string, err error) {
	err = in.m.Guard(ctx, func() { script, warnings = session.Save(in.globals) })
	return script, warnings, err
}
