// Package command is "calc grammar": it reads the arguments and the grammar, and presents the results.
package command

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"

	"calc/internal/grammar"
	"calc/internal/grammar/document"
	"calc/internal/grammar/notation"
	"calc/internal/grammar/published"
	"calc/internal/report"
	"calc/lexer"
	"calc/parser"
)

// The exit statuses.
const (
	statusYes         = 0
	statusNo          = 1 // not LL(1), a syntax error, or a grammar for which the job cannot be done
	statusNoAnswer    = 2 // a wrong call, an unreadable grammar, or a parser that cannot decide
	statusInterrupted = 130
)

// job is one run of a subcommand.
type job struct {
	options
	ctx    context.Context
	stdin  io.Reader
	stdout io.Writer
	errs   report.Printer

	*notation.Reading
	doc *document.Document
}

// Run runs calc grammar with the arguments that follow those words, and returns the exit status.
func Run(ctx context.Context, args []string, stdin io.Reader, stdout io.Writer, errs report.Printer) int {
	j := &job{ctx: ctx, stdin: stdin, stdout: stdout, errs: errs}
	if err := j.options.read(args); err != nil {
		errs.PrintError(err)
		fmt.Fprintf(errs.Out, "Run %s --help for the usage.\n", j.invocation())
		return statusNoAnswer
	}
	if j.wantsHelp {
		return j.print(j.help(), statusYes)
	}
	if !j.readGrammar() {
		return statusNoAnswer
	}
	j.doc = document.New(document.FormatNamed(j.value("--format", "text")))
	status := j.run()
	if ctx.Err() != nil {
		return statusInterrupted
	}
	return status
}

func (j *job) readGrammar() bool {
	source, err := j.readSource()
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = fmt.Errorf("cannot read %s: %w", j.file, failure.Err)
	}
	if err != nil {
		j.fail(err, statusNoAnswer)
		return false
	}
	dialect := notation.Detect
	if j.has("--ebnf") {
		dialect = notation.EBNF
	} else if j.has("--plain") {
		dialect = notation.Plain
	}
	var mistakes []*lexer.Diagnostic
	if j.Reading, mistakes = published.Read(source, published.Options{Notation: j.value("--notation", ""), Dialect: dialect, Start: j.value("--start", "")}); j.Reading == nil {
		j.errs.Print(mistakes...)
		return false
	}
	j.errs.Print(j.Warnings...)
	return true
}

func (j *job) readSource() (*lexer.Source, error) {
	switch {
	case j.has("--builtin"):
		return lexer.NewSource("calc.grammar", parser.Grammar), nil
	case j.file == "-":
		return lexer.ReadSource("<stdin>", j.stdin)
	}
	file, err := os.Open(j.file)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return lexer.ReadSource(j.file, file)
}

// showReading starts the document with what was read, so that a misreading can be seen.
func (j *job) showReading() {
	j.doc.Heading("Grammar")
	j.doc.Listing(notation.Show(j.Grammar)...)
	j.doc.Paragraph(append(slices.Clone(j.Notes),
		"Start symbol: "+j.Grammar.Start().Name,
		"Terminals: "+j.spellSet(j.Grammar.Terminals))...)
}

// number is how a production is shown: people count from 1, and JSON from 0.
func number(production int) string { return fmt.Sprint(production + 1) }

func (j *job) spellSet(members []grammar.Symbol) string {
	if len(members) == 0 {
		return "∅"
	}
	return j.Grammar.SpellAll(members)
}

func count(n int, noun string) string {
	switch {
	case n == 1:
		return "1 " + noun
	case noun == "match":
		return fmt.Sprintf("%d matches", n)
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// print writes the result and returns status, unless the work was interrupted or the writing fails.
func (j *job) print(text string, status int) int {
	if j.ctx.Err() != nil {
		return statusInterrupted
	}
	if _, err := io.WriteString(j.stdout, text); err != nil {
		return j.fail(fmt.Errorf("cannot write the output: %w", err), statusNoAnswer)
	}
	return status
}

func (j *job) fail(err error, status int) int {
	if j.ctx.Err() == nil {
		j.errs.PrintError(err)
	}
	return status
}
