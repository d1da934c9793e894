package explain

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"calc/eval"
	"calc/internal/number"
	"calc/internal/spelling"
	"calc/lexer"
)

const usage = `Usage: calc explain [VIEW...] [--full] TEXT-or-FILE

Shows what calc's parser does with some text, correct or broken.
With no view named, it shows a short form of each of the first five.

  --tokens      the kind, text and position of each token
  --trace       each procedure entered and left, each match, and error recovery
  --derivation  the leftmost derivation
  --tree        the syntax tree beside the parse tree
  --steps       the evaluation, one reduction to a line
  --dot         both trees, for Graphviz
  --html        one page that steps forward and back through the parse

  --full        show the levels of the grammar that only pass a value through
  -e TEXT       take TEXT as text, even if it names a file
  -d N, --exact as for calc itself; they affect only --steps

FILE may be - for standard input.

Examples:
  calc explain '1 + 2 * 3'
  calc explain --trace 'max(1 + , 2'
  calc explain --html '2^(3 + * 4)' > lecture.html
`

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
	exact                 bool
	words                 []string          // the text, or the name of a file
	session               *eval.Interpreter // nil except at a prompt
	isText                bool
}

func parseArguments(args []string) (request, error) {
	r := request{views: map[view]bool{}}
	switches := map[string]*bool{"--full": &r.full, "--dot": &r.dot, "--html": &r.html, "--exact": &r.exact, "--help": &r.help, "-h": &r.help}
	for ; len(args) > 0; args = args[1:] {
		arg := args[0]
		if count, joined := strings.CutPrefix(arg, "--digits="); joined {
			arg, args = "-d", slices.Insert(slices.Clone(args), 1, count)
		}
		name, isLong := strings.CutPrefix(arg, "--")
		switch {
		case switches[arg] != nil:
			*switches[arg] = true
		case isLong && slices.Contains(allViews, view(name)):
			r.views[view(name)] = true
		case arg == "-e" && len(args) > 1:
			r.words, r.isText, args = append(r.words, args[1]), true, args[1:]
		case arg == "-d" || arg == "--digits":
			if err := r.setDigits(args[1:]); err != nil {
				return r, err
			}
			args = args[1:]
		case arg == "--":
			r.words, args = append(r.words, args[1:]...), args[:1]
		case isLong && len(name) > 1 && strings.Trim(name, "abcdefghijklmnopqrstuvwxyz-") == "":
			return r, unknownFlag(name)
		case arg != "-e":
			r.words = append(r.words, arg)
		}
	}
	switch {
	case r.dot && r.html:
		return r, errors.New("choose one of --dot and --html")
	case len(r.words) == 0 && !r.help:
		return r, errors.New(`explain needs some text or a file, as in: calc explain '1 + 2 * 3'`)
	}
	return r, nil
}

func (r *request) setDigits(rest []string) (err error) {
	if len(rest) > 0 {
		r.digits, err = strconv.Atoi(rest[0])
	}
	if len(rest) == 0 || err != nil {
		return errors.New("--digits needs a whole number after it")
	}
	return number.CheckDigits(int64(r.digits))
}

func unknownFlag(name string) error {
	known := []string{"full", "dot", "html", "digits", "exact", "help"}
	for _, view := range allViews {
		known = append(known, string(view))
	}
	if meant, found := spelling.Nearest(name, known); found {
		return fmt.Errorf("explain has no flag --%s: did you mean --%s?", name, meant)
	}
	return fmt.Errorf(`explain has no flag --%s: see "calc explain --help"`, name)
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
