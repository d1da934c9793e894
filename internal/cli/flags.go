package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"calc/eval"
	"calc/internal/explain"
	"calc/internal/flags"
	grammarcommand "calc/internal/grammar/command"
	"calc/internal/number"
)

// table describes calc, and through its subcommands the whole command line.
var table = flags.Command{
	Name: "calc", Operands: "[EXPRESSION | FILE [ARG...]]", Summary: summary, Details: description,
	Flags: []flags.Flag{
		{Name: "-e", Value: "TEXT", Program: true, Unlisted: true, Purpose: "run TEXT as a script; each further -e adds a line"},
		{Name: "-i", Unlisted: true, Purpose: "run a script, then stay at the prompt"},
		{Name: "--digits", Short: "-d", Value: "N", Numeric: true, Check: checkDigits, Purpose: "print N significant digits (default 20)"},
		{Name: "--exact", Purpose: "keep fractions exact, however large they grow"},
		{Name: "--strict", Purpose: "stop at an equality that cannot be proved"},
		{Name: "--group", Purpose: "print long numbers as 16_777_216"},
		{Name: "--color", Value: "WHEN", Choices: []string{"auto", "always", "never"}, Everywhere: true, Purpose: "auto (the default; heeds NO_COLOR), always or never"},
		{Name: "--no-init", Purpose: "start the prompt without reading init.expr"},
		{Name: "--help", Short: "-h", Purpose: "print this text"},
		{Name: "--version", Purpose: "print the version"},
		{Name: "--completion", Choices: []string{"bash", "zsh", "fish"}, Purpose: "print the script that makes Tab work in that shell"},
	},
	Subcommands:   []*flags.Command{&checkTable, &explain.Table, &grammarcommand.Table},
	ResemblesFlag: resemblesFlag, EndsFlags: isScript, Reword: reword,
}

// request is what the command line asks for.
type request struct {
	flags.Call
	help     bool
	script   string
	operands []string // the arguments of the script, of -e or of a subcommand, or else the words of an expression
}

func readRequest(args []string) (request, error) {
	call, err := table.Read(args)
	r := request{Call: call, help: call.Has("--help"), operands: call.Operands()}
	switch {
	case err != nil:
		return r, err
	case r.Ended:
		r.script, r.operands = r.operands[0], r.operands[1:]
	case r.Subcommand == nil && !r.Has("-e") && slices.Equal(r.operands, []string{"help"}) && args[len(args)-1] == "help":
		r.help = true
	case r.Has("-i") && (r.Has("-e") || len(r.operands) > 0):
		return r, errors.New("-i takes a script: calc -i file.expr")
	}
	return r, nil
}

// digits is 0 for the default.
func (r *request) digits() int {
	digits, _ := strconv.Atoi(r.Value("--digits", "0")) // checkDigits has passed it
	return digits
}

func checkDigits(name, value string) error {
	digits, err := strconv.ParseInt(value, 10, 64)
	if errors.Is(err, strconv.ErrSyntax) {
		return fmt.Errorf("%s needs a whole number, not %q", name, value)
	}
	if err := number.CheckDigits(digits); err != nil {
		return fmt.Errorf("%s %s: %w", name, value, err)
	}
	return nil
}

func isScript(arg string) bool {
	if arg == standardInput || strings.HasSuffix(arg, ".expr") {
		return true
	}
	info, err := os.Stat(arg)
	return err == nil && !info.IsDir()
}

// resemblesFlag tells a mistaken flag from a negative expression such as -5, --3, -pi, -sqrt(2) or -x==1.
func resemblesFlag(arg string) bool {
	name, value, _ := strings.Cut(arg, "=")
	word := strings.TrimLeft(name, "-")
	if word == name || word == "" || strings.HasPrefix(value, "=") ||
		strings.Trim(word, "-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ") != "" {
		return false
	}
	leading, _, _ := strings.Cut(word, "-")
	return !slices.ContainsFunc(eval.Builtins(), func(b eval.Builtin) bool { return b.Signature == leading })
}

func reword(m *flags.Mistake) error {
	switch m.Fault {
	case flags.Unknown:
		return fmt.Errorf("unknown flag %s%s", m.Name, m.Suggestion())
	case flags.MissingValue:
		return fmt.Errorf("%s needs a value after it", m.Name)
	case flags.WrongChoice:
		choices, last := m.Flag.Choices, len(m.Flag.Choices)-1
		return fmt.Errorf("%s must be %s or %s, not %q", m.Name, strings.Join(choices[:last], ", "), choices[last], m.Value)
	}
	return m
}
