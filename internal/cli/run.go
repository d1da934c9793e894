package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"calc/ast"
	"calc/eval"
	"calc/internal/check"
	"calc/internal/files"
	"calc/internal/report"
	"calc/lexer"
	"calc/parser"
)

// standardInput is the file name that stands for it.
const standardInput = "-"

// What messages call a program that is not in a file.
const (
	argumentName = "<arg>"
	stdinName    = "<stdin>"
)

// options configures an interpreter that reads numbers from input, and has the given args.
func (c *command) options(input io.Reader, args []string) eval.Options {
	return eval.Options{
		Output: c.output, Input: input, Args: args, Digits: c.digits(), ScreenSize: c.screenSize,
		Exact: c.Has("--exact"), Strict: c.Has("--strict"),
		Files: files.Real{}, Group: c.Has("--group"),
		OnWarning: func(warning *lexer.Diagnostic) { c.errs.Print(warning) },
	}
}

func (c *command) runScript(ctx context.Context) int {
	source, status := readSource(c.script, c.input, c.errs)
	if status != statusOK {
		return status
	}
	input := c.input
	if c.script == standardInput {
		input = nil
	}
	return c.run(ctx, source, c.options(input, c.operands))
}

func (c *command) runTexts(ctx context.Context) int {
	return c.run(ctx, lexer.NewSource(argumentName, strings.Join(c.Values("-e"), "\n")), c.options(c.input, c.operands))
}

// runWords runs calc 1 + 2.
func (c *command) runWords(ctx context.Context) int {
	source := lexer.NewSource(argumentName, strings.Join(c.operands, " "))
	if i := slices.IndexFunc(c.operands, isNearbyFile); i >= 0 && len(c.operands) > 1 {
		if _, mistakes := parser.Parse(source); len(mistakes) > 0 {
			c.errs.PrintError(fmt.Errorf(`the shell seems to have replaced a "*" with file names such as %q`, c.operands[i]))
			fmt.Fprintf(c.errs.Out, "Put the expression in quotes: calc '%s'\n", report.Escape(unexpand(c.operands)))
			return statusWrongCall
		}
	}
	return c.run(ctx, source, c.options(c.input, nil))
}

// isNearbyFile reports whether a "*" could have become word.
func isNearbyFile(word string) bool {
	if strings.HasPrefix(word, ".") || !filepath.IsLocal(word) {
		return false
	}
	_, err := os.Lstat(word)
	return err == nil
}

// unexpand puts a "*" back in place of each run of file names.
func unexpand(words []string) string {
	var typed []string
	for i, word := range words {
		if !isNearbyFile(word) {
			typed = append(typed, word)
		} else if i == 0 || !isNearbyFile(words[i-1]) {
			typed = append(typed, "*")
		}
	}
	return strings.Join(typed, " ")
}

// run runs a whole program, unless it has mistakes.
func (c *command) run(ctx context.Context, source *lexer.Source, options eval.Options) int {
	interpreter := eval.New(options)
	if mistakes := check.Mistakes(source, interpreter); len(mistakes) > 0 {
		c.errs.Print(mistakes...)
		return statusFailed
	}
	var err error
	parser.ParseInParts(source, func(part *ast.Program) bool {
		err = interpreter.Run(ctx, part)
		return err == nil
	})
	return c.statusAfter(err)
}

// statusAfter reports a mistake in the program. Interrupts and failed writes are left to Main.
func (c *command) statusAfter(err error) int {
	if mistake, ok := errors.AsType[*lexer.Diagnostic](err); ok {
		c.errs.Print(mistake)
	}
	if err != nil {
		return statusFailed
	}
	return statusOK
}

// runStream runs each statement of standard input as it arrives, and goes on after a mistake.
func (c *command) runStream(ctx context.Context) int {
	status := statusOK
	interpreter := eval.New(c.options(nil, nil))
	lines := lexer.NewLineReader(stdinName, c.input)
	stream := parser.Stream{
		Name:     stdinName,
		ReadLine: func(parser.Need) (string, error) { return lines.ReadLine() },
		Report: func(mistakes ...*lexer.Diagnostic) {
			c.errs.Print(mistakes...)
			status = statusFailed
		},
	}
	for ctx.Err() == nil && c.output.Err() == nil {
		program, err := stream.Next()
		if err == io.EOF {
			break
		}
		if err != nil {
			return refuseInput(stdinName, err, c.errs)
		}
		for i := range program.Statements {
			one := &ast.Program{Source: program.Source, Statements: program.Statements[i : i+1]}
			status = max(status, c.statusAfter(interpreter.Run(ctx, one)))
		}
	}
	return status
}

// readSource reads a script, or reports why it cannot.
func readSource(path string, stdin io.Reader, errs report.Printer) (*lexer.Source, int) {
	name, input := stdinName, stdin
	if path != standardInput {
		file, err := os.Open(path)
		if err != nil {
			return nil, refuseInput(path, err, errs)
		}
		defer file.Close()
		name, input = path, file
	}
	source, err := lexer.ReadSource(name, input)
	if err != nil {
		return nil, refuseInput(name, err, errs)
	}
	return source, statusOK
}

// refuseInput reports input that is not text, is beyond a limit, or cannot be read at all.
func refuseInput(name string, err error, errs report.Printer) int {
	if refusal, ok := errors.AsType[*lexer.Diagnostic](err); ok {
		errs.Print(refusal)
		return statusFailed
	}
	errs.PrintError(fmt.Errorf("cannot read %s: %w", name, reason(err)))
	return statusWrongCall
}
