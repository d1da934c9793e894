package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"calc/eval"
	"calc/internal/number"
	"calc/internal/spelling"
)

// flags is what the command line asks for. Package flag cannot read it, because -5 is an expression.
type flags struct {
	digits                     int
	color                      string
	exact, interactive, noInit bool
	help, version              bool

	texts      []string // given with -e
	script     string
	subcommand string
	operands   []string // the arguments of one of the three above, or else the words of an expression
}

// parseFlags accepts flags anywhere, except that all after a script or a subcommand belongs to that.
func parseFlags(args []string) (f flags, err error) {
	flagsEnded := false
	for len(args) > 0 && err == nil {
		arg := args[0]
		args = args[1:]
		first := len(f.operands) == 0 && len(f.texts) == 0
		switch {
		case !flagsEnded && arg == "--":
			flagsEnded = true
		case !flagsEnded && isFlag(arg):
			args, err = f.set(arg, args)
		case first && !flagsEnded && subcommand(arg) != nil:
			f.subcommand = arg
			args, err = nil, f.passOn(args)
		case first && isScript(arg):
			f.script, f.operands, args = arg, args, nil
		case first && arg == "help" && len(args) == 0:
			f.help = true
		default:
			f.operands = append(f.operands, arg)
		}
	}
	if err == nil && f.interactive && f.script == "" && len(f.texts)+len(f.operands) > 0 {
		err = errors.New("-i takes a script: calc -i file.expr")
	}
	return f, err
}

// passOn collects the arguments of a subcommand. It keeps --color, which all of them share, and
// hands on the flags for numbers that came before "explain".
func (f *flags) passOn(args []string) (err error) {
	if f.subcommand == "explain" && f.digits != 0 {
		f.operands = append(f.operands, "--digits", strconv.Itoa(f.digits))
	}
	if f.subcommand == "explain" && f.exact {
		f.operands = append(f.operands, "--exact")
	}
	for len(args) > 0 && args[0] != "--" && err == nil {
		if name, _, _ := splitFlag(args[0]); name == "--color" {
			args, err = f.set(args[0], args[1:])
		} else {
			f.operands, args = append(f.operands, args[0]), args[1:]
		}
	}
	f.operands = append(f.operands, args...)
	return err
}

func isScript(arg string) bool {
	if arg == standardInput || strings.HasSuffix(arg, ".expr") {
		return true
	}
	info, err := os.Stat(arg)
	return err == nil && !info.IsDir()
}

// isFlag tells a flag, known or not, from a negative expression such as -5, --3, -pi or -sqrt(2).
func isFlag(arg string) bool {
	name, _, _ := splitFlag(arg)
	word := strings.TrimLeft(name, "-")
	if word == name || word == "" || strings.Trim(word, "-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ") != "" {
		return false
	}
	leading, _, _ := strings.Cut(word, "-")
	return name == "-e" || !slices.ContainsFunc(eval.Builtins(), func(b eval.Builtin) bool { return b.Signature == leading })
}

// splitFlag takes apart --digits=50 and -d50.
func splitFlag(arg string) (name, value string, hasValue bool) {
	if digits, ok := strings.CutPrefix(arg, "-d"); ok && digits != "" && strings.Trim(digits, "0123456789") == "" {
		return "-d", digits, true
	}
	if name, value, hasValue = strings.Cut(arg, "="); hasValue && !strings.HasPrefix(value, "=") {
		return name, value, true
	}
	return arg, "", false
}

// set applies one flag, and returns the arguments that it has not used.
func (f *flags) set(arg string, rest []string) ([]string, error) {
	name, value, hasValue := splitFlag(arg)
	if option := f.switchFor(name); option != nil {
		if hasValue {
			return nil, fmt.Errorf("%s takes no value", name)
		}
		*option = true
		return rest, nil
	}
	if !slices.Contains([]string{"-d", "--digits", "--color", "-e"}, name) {
		return nil, unknownFlag(name)
	}
	if !hasValue {
		if len(rest) == 0 {
			return nil, fmt.Errorf("%s needs a value after it", name)
		}
		value, rest = rest[0], rest[1:]
	}
	switch name {
	case "-e":
		f.texts = append(f.texts, value)
	case "--color":
		if value != "auto" && value != "always" && value != "never" {
			return nil, fmt.Errorf("--color must be auto, always or never, not %q", value)
		}
		f.color = value
	default:
		return rest, f.setDigits(name, value)
	}
	return rest, nil
}

// switchFor returns the field that a flag without a value sets.
func (f *flags) switchFor(name string) *bool {
	switch name {
	case "-h", "--help":
		return &f.help
	case "--version":
		return &f.version
	case "--exact":
		return &f.exact
	case "-i":
		return &f.interactive
	case "--no-init":
		return &f.noInit
	}
	return nil
}

func (f *flags) setDigits(name, value string) error {
	digits, err := strconv.ParseInt(value, 10, 64)
	if errors.Is(err, strconv.ErrSyntax) {
		return fmt.Errorf("%s needs a whole number, not %q", name, value)
	}
	if err := number.CheckDigits(digits); err != nil {
		return fmt.Errorf("%s %s: %w", name, value, err)
	}
	f.digits = int(digits)
	return nil
}

func unknownFlag(name string) error {
	known := []string{"--digits", "--exact", "--color", "--no-init", "--help", "--version"}
	if nearest, found := spelling.Nearest(name, known); found {
		return fmt.Errorf("unknown flag %s; did you mean %s?", name, nearest)
	}
	return fmt.Errorf("unknown flag %s", name)
}
