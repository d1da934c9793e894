package command

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"calc/internal/flags"
	"calc/internal/grammar/notation"
	"calc/internal/spelling"
)

// options is what the command line asks for.
type options struct {
	subcommand *flags.Command
	call       flags.Call
	wantsHelp  bool
	file       string
	input      []string // the operands after the file
}

func (o *options) has(name string) bool { return o.call.Has(name) }

// value returns the last value of a flag, or the default.
func (o *options) value(name, otherwise string) string { return o.call.Value(name, otherwise) }

func (o *options) invocation() string {
	if o.subcommand == nil {
		return "calc grammar"
	}
	return "calc grammar " + o.subcommand.Name
}

func (o *options) read(args []string) (err error) {
	if len(args) > 0 && slices.Contains([]string{"help", helpFlag.Name, helpFlag.Short}, args[0]) {
		if o.wantsHelp, args = true, args[1:]; len(args) == 0 {
			return nil
		}
	}
	if len(args) > 0 {
		o.subcommand = Table.Subcommand(args[0])
	}
	if o.subcommand == nil {
		return noSubcommand(args)
	}
	o.call, err = o.subcommand.Read(args[1:])
	if o.wantsHelp = o.wantsHelp || o.has("--help"); err != nil || o.wantsHelp {
		return err
	}
	return o.setOperands(o.call.Operands())
}

func noSubcommand(args []string) error {
	var names []string
	for _, subcommand := range Table.Subcommands {
		names = append(names, subcommand.Name)
	}
	if len(args) > 0 {
		if meant, found := spelling.Nearest(args[0], names); found {
			return fmt.Errorf("unknown command %q; did you mean %s?", args[0], meant)
		}
		return fmt.Errorf("unknown command %q: the commands are %s", args[0], strings.Join(names, ", "))
	}
	return errors.New("grammar needs a command: " + strings.Join(names, ", "))
}

func (o *options) setOperands(operands []string) error {
	if !o.has("--builtin") {
		if len(operands) == 0 {
			return fmt.Errorf("%s needs a grammar: a file, - for standard input, or --builtin", o.subcommand.Name)
		}
		o.file, operands = operands[0], operands[1:]
	}
	switch o.input = operands; {
	case len(operands) > 0 && o.subcommand.Name != "parse":
		return fmt.Errorf("%s takes one grammar, so %q is one too many", o.subcommand.Name, operands[0])
	case len(operands) == 0 && o.subcommand.Name == "parse" && o.file == "-":
		return errors.New("parse needs the input as an argument when the grammar is on standard input")
	case o.has("--ebnf") && o.has("--plain"):
		return errors.New("--ebnf and --plain exclude each other")
	case (o.has("--ebnf") || o.has("--plain")) && !slices.Contains([]string{notation.Textbook, "algol"}, o.value("--notation", notation.Textbook)):
		return errors.New("--ebnf and --plain apply only to --notation textbook and --notation algol")
	case o.has("--json") && o.value("--format", "text") != "text":
		return errors.New("--json and --format exclude each other")
	case o.value("--recover", "") == "global" && o.value("--method", "earley") != "earley" && o.value("--method", "") != "ll1":
		return errors.New("--recover global applies only to --method ll1 and --method earley")
	case o.value("--recover", "global") != "global" && o.value("--method", "ll1") != "ll1":
		return errors.New("--recover applies only to --method ll1, except for --recover global")
	case o.has("--loops") && o.has("--bnf"):
		return errors.New("--loops and --bnf exclude each other")
	}
	return nil
}
