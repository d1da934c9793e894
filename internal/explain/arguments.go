package explain

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"calc/eval"
	"calc/internal/flags"
	"calc/internal/number"
	"calc/internal/spelling"
	"calc/lexer"
)

// Table describes the command line of calc explain.
var Table = flags.Command{
	Name: "explain", Operands: "TEXT-or-FILE", Summary: "watch the parser at work", Details: about + "\n" + examples,
	Flags: []flags.Flag{
		{Name: "--tokens", Purpose: "the kind, text and position of each token"},
		{Name: "--trace", Purpose: "each procedure entered and left, each match, and error recovery"},
		{Name: "--derivation", Purpose: "the leftmost derivation"},
		{Name: "--tree", Purpose: "the syntax tree beside the parse tree"},
		{Name: "--steps", Purpose: "the evaluation, one reduction to a line"},
		{Name: "--dot", Purpose: "both trees, for Graphviz"},
		{Name: "--html", Purpose: "one page that steps forward and back through the parse"},

		{Name: "--full", NewGroup: true, Purpose: "show the levels of the grammar that only pass a value through"},
		{Name: "-e", Value: "TEXT", Purpose: "take TEXT as text, even if it names a file"},
		{Name: "--digits", Short: "-d", Value: "N", Numeric: true, Check: checkDigits, Unlisted: true, Purpose: "print N significant digits in --steps"},
		{Name: "--exact", Unlisted: true, Purpose: "keep fractions exact in --steps"},
		{Name: "--strict", Unlisted: true, Purpose: "stop at an equality that cannot be proved in --steps"},
		{Name: "--help", Short: "-h", Unlisted: true, Purpose: "print the usage"},
	},
	ResemblesFlag: resemblesFlag, Reword: reword,
}

const about = `Shows what calc's parser does with some text, correct or broken.
With no view named, it shows a short form of each of the first five.
`

const examples = `FILE may be - for standard input.

Examples:
  calc explain '1 + 2 * 3'
  calc explain --trace 'max(1 + , 2'
  calc explain --html '2^(3 + * 4)' > lecture.html
`

func usage() string {
	return "Usage: calc explain [VIEW...] [--full] " + Table.Operands + "\n\n" + about + "\n" + flags.List(Table.Flags, 14) +
		"  -d N, --exact, --strict\n                as for calc itself; they affect only --steps\n\n" + examples
}

type view string

const (
	tokensView     view = "tokens"
	traceView      view = "trace"
	derivationView view = "derivation"
	treeView       view = "tree"
	stepsView      view = "steps"
)

var allViews = []view{tokensView, traceView, derivationView, treeView, stepsView}

// request is what the command line asks for.
type request struct {
	views                 map[view]bool
	full, dot, html, help bool
	digits                int
	exact, strict         bool
	words                 []string          // the text, or the name of a file
	session               *eval.Interpreter // nil except at a prompt
	isText                bool
}

func parseArguments(args []string) (request, error) {
	call, err := Table.Read(args)
	r := request{
		views: map[view]bool{}, full: call.Has("--full"), dot: call.Has("--dot"), html: call.Has("--html"),
		help: call.Has("--help"), exact: call.Has("--exact"), strict: call.Has("--strict"), isText: call.Has("-e"),
	}
	r.digits, _ = strconv.Atoi(call.Value("--digits", "0")) // checkDigits has passed it
	for _, view := range allViews {
		if call.Has("--" + string(view)) {
			r.views[view] = true
		}
	}
	for _, argument := range call.Arguments {
		if argument.Flag == "" || argument.Flag == "-e" {
			r.words = append(r.words, argument.Value)
		}
	}
	switch {
	case err != nil:
		return r, err
	case r.dot && r.html:
		return r, errors.New("choose one of --dot and --html")
	case len(r.words) == 0 && !r.help:
		return r, errors.New(`explain needs some text or a file, as in: calc explain '1 + 2 * 3'`)
	}
	return r, nil
}

func checkDigits(_, value string) error {
	digits, err := strconv.Atoi(value)
	if err != nil {
		return errors.New("--digits needs a whole number after it")
	}
	return number.CheckDigits(int64(digits))
}

// resemblesFlag is true only of a long word, since -x and --x are text worth explaining.
func resemblesFlag(arg string) bool {
	name, isLong := strings.CutPrefix(arg, "--")
	return isLong && (len(name) > 1 && strings.Trim(name, "abcdefghijklmnopqrstuvwxyz-") == "" || strings.HasPrefix(name, "digits="))
}

func reword(m *flags.Mistake) error {
	switch {
	case m.Fault == flags.Unknown:
		return unknownFlag(m.Name, m.Command.Flags)
	case m.Fault == flags.MissingValue && m.Flag.Name == "--digits":
		return checkDigits(m.Name, "")
	case m.Fault == flags.MissingValue && m.Flag.Name == "-e":
		return nil // it adds no text, and a call with none at all has its own message
	}
	return m
}

func unknownFlag(name string, rows []flags.Flag) error {
	var known []string
	for _, flag := range rows {
		if word, isLong := strings.CutPrefix(flag.Name, "--"); isLong {
			known = append(known, word)
		}
	}
	if meant, found := spelling.Nearest(strings.TrimPrefix(name, "--"), known); found {
		return fmt.Errorf("explain has no flag %s: did you mean --%s?", name, meant)
	}
	return fmt.Errorf(`explain has no flag %s: see "calc explain --help"`, name)
}

// read follows calc's rule: the argument is a file if it ends in .expr or names one.
func (r request) read(stdin io.Reader) (*lexer.Source, error) {
	name := r.words[0]
	if r.isText || !namesFile(name) && (name != "-" || len(r.words) > 1) {
		return lexer.NewSource("<arg>", strings.ToValidUTF8(strings.Join(r.words, " "), "\uFFFD")), nil
	}
	if len(r.words) > 1 {
		return nil, errors.New("explain takes one file, or text in quotes")
	}
	if name == "-" {
		return lexer.ReadSource("<stdin>", stdin)
	}
	file, err := os.Open(name)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", name, errors.Unwrap(err))
	}
	defer file.Close()
	return lexer.ReadSource(name, file)
}

func namesFile(name string) bool {
	info, err := os.Stat(name)
	return strings.HasSuffix(name, ".expr") || err == nil && !info.IsDir()
}
