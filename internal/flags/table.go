// Package flags reads the command line of calc and of its subcommands. Each command describes itself
// in a [Command], and that table also gives its list of flags, its completions and its manual page.
// Package flag cannot do the reading, because -5 is an expression and flags may follow a file.
//
// To add a flag, add a row to its command's table, and ask the [Call] for it by name. Then
// "go test ./internal/cli -run Manual -update" brings docs/calc.1 up to date.
package flags

import (
	"slices"
	"strings"
)

// A Command is calc or one of its subcommands. Write it as a plain literal, which costs nothing at start.
type Command struct {
	Name     string
	Alias    string // another spelling, which is accepted but not shown
	Operands string // as a line of usage shows them
	Summary  string // a phrase, in lower case
	Details  string // paragraphs; indented lines keep their layout

	Flags       []Flag
	Common      []Flag // rows that it shares with its siblings
	Subcommands []*Command

	// ResemblesFlag tells a mistaken flag from an operand such as -x^2. If it is nil, whatever the table lacks is an operand.
	ResemblesFlag func(arg string) bool
	// EndsFlags reports whether a first operand takes all that follows for itself, as a script does. It may be nil.
	EndsFlags func(operand string) bool
	// Reword gives a mistake the command's own wording, or forgives it by returning nil. It may be nil.
	Reword func(*Mistake) error
}

// A Flag is one row of a command's table. It is a switch unless it has a Value or Choices.
type Flag struct {
	Name    string // with its dashes: "--digits", or "-e" if it has no long name
	Short   string // "-d"
	Value   string // what its value is called
	Choices []string
	Purpose string

	// Check refuses a bad value; name is the flag as it was typed. It may be nil.
	Check func(name, value string) error

	Numeric    bool // digits may be joined to the short name: -d50
	Program    bool // its value takes the place of the first operand, so no script or subcommand can follow
	Everywhere bool // the command reads it even among the arguments of its subcommands
	Unlisted   bool // [List] leaves it out, and it is never suggested
	NewGroup   bool // [List] puts a blank line above it
}

// Rows returns all the flags of the command.
func (c *Command) Rows() []Flag { return slices.Concat(c.Flags, c.Common) }

// Subcommand returns the one with that name, or nil.
func (c *Command) Subcommand(name string) *Command {
	for _, sub := range c.Subcommands {
		if slices.Contains(sub.names(), name) {
			return sub
		}
	}
	return nil
}

func (c *Command) names() []string { return present(c.Name, c.Alias) }

// flag returns the row with that long or short name, or nil.
func (c *Command) flag(name string) *Flag {
	for _, rows := range [][]Flag{c.Flags, c.Common} {
		for i := range rows {
			if name != "" && (rows[i].Name == name || rows[i].Short == name) {
				return &rows[i]
			}
		}
	}
	return nil
}

func (f *Flag) names() []string { return present(f.Short, f.Name) }

func (f *Flag) takesValue() bool { return f.Value != "" || f.Choices != nil }

// placeholder stands for the value in help, and is empty for a switch.
func (f *Flag) placeholder() string {
	if f.Value != "" {
		return f.Value
	}
	return strings.Join(f.Choices, "|")
}

func present(words ...string) []string {
	return slices.DeleteFunc(words, func(word string) bool { return word == "" })
}

// A place is a command as it is reached from the top of the table.
type place struct {
	*Command
	path      string // "calc grammar parse"
	inherited []Flag // what the commands above it read everywhere
}

// places returns root and all the commands under it, each before its subcommands.
func places(root *Command) []place { return place{Command: root, path: root.Name}.withDescendants() }

func (p place) withDescendants() []place {
	all := []place{p}
	inherited := slices.DeleteFunc(p.accepted(), func(f Flag) bool { return !f.Everywhere })
	for _, sub := range p.Subcommands {
		all = append(all, place{sub, p.path + " " + sub.Name, inherited}.withDescendants()...)
	}
	return all
}

func (p place) accepted() []Flag { return append(p.Rows(), p.inherited...) }

// takesFiles is false for a command that only chooses among its subcommands.
func (c *Command) takesFiles() bool { return c.Subcommands == nil || c.EndsFlags != nil }
