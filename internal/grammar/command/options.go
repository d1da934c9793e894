package command

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"calc/internal/spelling"
)

// options is what the command line asks for. Package flag cannot read it, since flags may follow the file.
type options struct {
	subcommand *subcommand
	flags      map[string][]string
	file       string
	input      []string // the operands after the file
}

func (o *options) has(name string) bool { return o.flags[name] != nil }

// value returns the last value of a flag, or the default.
func (o *options) value(name, otherwise string) string {
	if values := o.flags[name]; values != nil {
		return values[len(values)-1]
	}
	return otherwise
}

func (o *options) invocation() string {
	if o.subcommand == nil {
		return "calc grammar"
	}
	return "calc grammar " + o.subcommand.name
}

func (o *options) parse(args []string) error {
	o.flags = map[string][]string{}
	if len(args) > 0 && slices.Contains([]string{"help", "--help", "-h"}, args[0]) {
		if o.flags["--help"], args = []string{""}, args[1:]; len(args) == 0 {
			return nil
		}
	}
	if err := o.chooseSubcommand(args); err != nil {
		return err
	}
	var operands []string
	for args = args[1:]; len(args) > 0; {
		arg := args[0]
		args = args[1:]
		switch {
		case arg == "--":
			operands, args = append(operands, args...), nil
		case arg == "-h" || arg == "--help":
			o.flags["--help"] = []string{""}
		case len(arg) > 2 && arg[:2] == "--" && unicode.IsLetter(rune(arg[2])): // "- id" and "-x" are input
			var err error
			if args, err = o.setFlag(arg, args); err != nil {
				return err
			}
		default:
			operands = append(operands, arg)
		}
	}
	if o.has("--help") {
		return nil
	}
	return o.setOperands(operands)
}

func (o *options) chooseSubcommand(args []string) error {
	var names []string
	for _, candidate := range subcommands() {
		if len(args) > 0 && (args[0] == candidate.name || args[0] == "analyse" && candidate.name == "analyze") {
			o.subcommand = &candidate
			return nil
		}
		names = append(names, candidate.name)
	}
	if len(args) > 0 {
		if meant, found := spelling.Nearest(args[0], names); found {
			return fmt.Errorf("unknown command %q; did you mean %s?", args[0], meant)
		}
		return fmt.Errorf("unknown command %q: the commands are %s", args[0], strings.Join(names, ", "))
	}
	return errors.New("grammar needs a command: " + strings.Join(names, ", "))
}

// setFlag applies one flag, and returns the arguments that it has not used.
func (o *options) setFlag(arg string, rest []string) ([]string, error) {
	name, value, hasValue := strings.Cut(arg, "=")
	known := o.subcommand.allFlags()
	index := slices.IndexFunc(known, func(f flag) bool { return f.name == name })
	if index < 0 {
		return nil, o.unknownFlag(name, known)
	}
	switch takes := known[index].takes; {
	case takes == "" && hasValue:
		return nil, fmt.Errorf("%s takes no value", name)
	case takes != "" && !hasValue && len(rest) == 0:
		return nil, fmt.Errorf("%s needs a value after it: %s", name, takes)
	case takes != "" && !hasValue:
		value, rest = rest[0], rest[1:]
	}
	if choices := strings.Split(known[index].takes, "|"); len(choices) > 1 && !slices.Contains(choices, value) {
		return nil, fmt.Errorf("%s must be one of %s, not %q", name, strings.Join(choices, ", "), value)
	}
	o.flags[name] = append(o.flags[name], value)
	return rest, nil
}

func (o *options) unknownFlag(name string, known []flag) error {
	var names []string
	for _, f := range known {
		names = append(names, f.name)
	}
	if meant, found := spelling.Nearest(name, names); found {
		return fmt.Errorf("%s has no flag %s; did you mean %s?", o.subcommand.name, name, meant)
	}
	return fmt.Errorf("%s has no flag %s", o.subcommand.name, name)
}

func (o *options) setOperands(operands []string) error {
	if !o.has("--builtin") {
		if len(operands) == 0 {
			return fmt.Errorf("%s needs a grammar: a file, - for standard input, or --builtin", o.subcommand.name)
		}
		o.file, operands = operands[0], operands[1:]
	}
	switch o.input = operands; {
	case len(operands) > 0 && o.subcommand.name != "parse":
		return fmt.Errorf("%s takes one grammar, so %q is one too many", o.subcommand.name, operands[0])
	case len(operands) == 0 && o.subcommand.name == "parse" && o.file == "-":
		return errors.New("parse needs the input as an argument when the grammar is on standard input")
	case o.has("--ebnf") && o.has("--plain"):
		return errors.New("--ebnf and --plain exclude each other")
	case o.has("--json") && o.value("--format", "text") != "text":
		return errors.New("--json and --format exclude each other")
	case o.has("--json") && o.has("--why"):
		return errors.New("--json and --why exclude each other")
	case o.has("--recover") && o.value("--method", "ll1") != "ll1":
		return errors.New("--recover applies only to --method ll1")
	}
	return nil
}
