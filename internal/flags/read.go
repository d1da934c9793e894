package flags

import (
	"slices"
	"strings"
)

// A Call is what a command line asks of one command.
type Call struct {
	Arguments  []Argument // in the order given
	Subcommand *Command   // if there is one, the operands are its arguments
	Ended      bool       // the first operand took the rest: see [Command.EndsFlags]
}

// An Argument is a flag with its value, or an operand.
type Argument struct {
	Flag  string // the Name of its row, or "" for an operand
	Value string
}

// Has reports whether the flag with that Name was given.
func (c *Call) Has(name string) bool { return c.Values(name) != nil }

// Value returns the last value of a flag, or the default.
func (c *Call) Value(name, otherwise string) string {
	if values := c.Values(name); values != nil {
		return values[len(values)-1]
	}
	return otherwise
}

// Values returns each value of a flag that may be repeated.
func (c *Call) Values(name string) (values []string) {
	for _, argument := range c.Arguments {
		if argument.Flag == name {
			values = append(values, argument.Value)
		}
	}
	return values
}

// Operands returns the arguments that are not flags.
func (c *Call) Operands() []string { return c.Values("") }

// Read accepts flags anywhere before "--", except that all after a script or a subcommand belongs to that.
// With an error, it returns what it had read before.
func (c *Command) Read(args []string) (Call, error) {
	r := reader{command: c, rest: args}
	err := r.readAll()
	return r.Call, err
}

type reader struct {
	Call
	command *Command
	rest    []string
	begun   bool // the first operand has been read, or a flag that takes its place
}

func (r *reader) next() (arg string) {
	arg, r.rest = r.rest[0], r.rest[1:]
	return arg
}

func (r *reader) addOperands(operands ...string) {
	for _, operand := range operands {
		r.Arguments, r.begun = append(r.Arguments, Argument{Value: operand}), true
	}
}

func (r *reader) readAll() error {
	c, flagsAllowed := r.command, true
	for len(r.rest) > 0 {
		switch arg := r.next(); {
		case flagsAllowed && arg == "--":
			flagsAllowed = false
		case flagsAllowed && c.isFlag(arg):
			if err := r.readFlag(arg); err != nil {
				return err
			}
		case flagsAllowed && !r.begun && c.Subcommand(arg) != nil:
			return r.handOn(c.Subcommand(arg))
		case !r.begun && c.EndsFlags != nil && c.EndsFlags(arg):
			r.addOperands(arg)
			r.addOperands(r.rest...)
			r.Ended = true
			return nil
		default:
			r.addOperands(arg)
		}
	}
	return nil
}

// handOn collects the arguments of a subcommand: the flags before its name that it has too,
// and all after its name but the flags that are read everywhere.
func (r *reader) handOn(sub *Command) error {
	r.Subcommand = sub
	for _, earlier := range slices.Clone(r.Arguments) {
		if flag := sub.flag(earlier.Flag); flag != nil && flag.takesValue() {
			r.addOperands(flag.Name, earlier.Value)
		} else if flag != nil {
			r.addOperands(flag.Name)
		}
	}
	for len(r.rest) > 0 && r.rest[0] != "--" {
		arg := r.next()
		name, _, _ := r.command.split(arg)
		if flag := r.command.flag(name); flag == nil || !flag.Everywhere || !r.command.isFlag(arg) {
			r.addOperands(arg)
		} else if err := r.readFlag(arg); err != nil {
			return err
		}
	}
	r.addOperands(r.rest...)
	return nil
}

// split takes apart --digits=50 and -d50.
func (c *Command) split(arg string) (name, value string, hasValue bool) {
	short := strings.TrimRight(arg, "0123456789")
	if flag := c.flag(short); short != arg && flag != nil && flag.Numeric && short == flag.Short {
		return short, arg[len(short):], true
	}
	return strings.Cut(arg, "=")
}

// isFlag leaves it to the command to judge all but a proper use of a row: -e==3 may be a comparison.
func (c *Command) isFlag(arg string) bool {
	name, value, hasValue := c.split(arg)
	if flag := c.flag(name); flag != nil && (!hasValue || flag.takesValue() && !strings.HasPrefix(value, "=")) {
		return true
	}
	return c.ResemblesFlag != nil && c.ResemblesFlag(arg)
}

func (r *reader) readFlag(arg string) error {
	name, value, hasValue := r.command.split(arg)
	flag := r.command.flag(name)
	refuse := func(fault Fault) error {
		mistake := &Mistake{Fault: fault, Command: r.command, Flag: flag, Name: name, Value: value}
		if r.command.Reword != nil {
			return r.command.Reword(mistake)
		}
		return mistake
	}
	switch {
	case flag == nil:
		return refuse(Unknown)
	case hasValue && !flag.takesValue():
		return refuse(UnwantedValue)
	case !hasValue && flag.takesValue() && len(r.rest) == 0:
		return refuse(MissingValue)
	case !hasValue && flag.takesValue():
		value = r.next()
	}
	if flag.Choices != nil && !slices.Contains(flag.Choices, value) {
		return refuse(WrongChoice)
	}
	if flag.Check != nil {
		if err := flag.Check(name, value); err != nil {
			return err
		}
	}
	r.Arguments, r.begun = append(r.Arguments, Argument{flag.Name, value}), r.begun || flag.Program
	return nil
}
