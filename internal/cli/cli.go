// Package cli is the calc command: it reads the arguments, chooses what to run, and gives the exit status.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"golang.org/x/term"

	"calc/internal/explain"
	"calc/internal/flags"
	grammarcommand "calc/internal/grammar/command"
	"calc/internal/report"
)

const version = "0.1.0"

// The exit statuses.
const (
	statusOK          = 0
	statusFailed      = 1
	statusWrongCall   = 2
	statusInterrupted = 130
	statusTerminated  = 143
)

// A command is one run of calc.
type command struct {
	request
	stdin, stdout, stderr *os.File // as they are, for the prompt

	input  io.Reader // stdin, but it flushes output before it waits
	output *output
	errs   report.Printer
}

// Main runs calc with the given arguments, and returns its exit status. After an interrupt it does not return.
func Main(args []string, stdin, stdout, stderr *os.File) int {
	parsed, err := readRequest(args)
	c := &command{request: parsed, stdin: stdin, stdout: stdout, stderr: stderr, output: newOutput(stdout)}
	c.input = flushingReader{stdin, c.output}
	c.errs = report.Printer{Out: messageWriter{stderr, c.output}, Color: c.colorFor(stderr)}
	if err != nil {
		return c.wrongCall(err)
	}
	if c.wantsPrompt() {
		return c.prompt()
	}
	ctx, stop := watchSignals(c.output)
	defer stop()
	status := c.dispatch(ctx)
	switch err := c.output.Flush(); {
	case ctx.Err() != nil:
		dieOfSignal(ctx)
	case isClosedPipe(err):
		return statusOK
	case err != nil:
		report.Printer{Out: stderr}.PrintError(fmt.Errorf("cannot write the output: %w", reason(err)))
		return statusFailed
	}
	return status
}

func (c *command) dispatch(ctx context.Context) int {
	switch {
	case c.help:
		fmt.Fprint(c.output, usage())
		return statusOK
	case c.Has("--version"):
		fmt.Fprintln(c.output, "calc", version)
		return statusOK
	case c.Has("--completion"):
		fmt.Fprint(c.output, flags.Completion(&table, c.Value("--completion", "")))
		return statusOK
	case c.Subcommand == &checkTable:
		return c.check()
	case c.Subcommand == &explain.Table:
		return explain.Run(ctx, c.operands, c.input, c.output, c.errs)
	case c.Subcommand == &grammarcommand.Table:
		return grammarcommand.Run(ctx, c.operands, c.input, c.output, c.errs)
	case c.script != "":
		return c.runScript(ctx)
	case c.Has("-e"):
		return c.runTexts(ctx)
	case len(c.operands) > 0:
		return c.runWords(ctx)
	}
	return c.runStream(ctx)
}

func (c *command) wantsPrompt() bool {
	hasWork := c.script != "" || c.Has("-e") || len(c.operands) > 0
	onlyPrints := c.help || c.Has("--version") || c.Has("--completion")
	return !onlyPrints && c.Subcommand == nil && (c.Has("-i") || !hasWork && isTerminal(c.stdin))
}

func (c *command) colorFor(file *os.File) bool {
	when := c.Value("--color", "auto")
	return when == "always" || when == "auto" && report.ColorByDefault(file)
}

func (c *command) wrongCall(err error) int {
	c.errs.PrintError(err)
	fmt.Fprintln(c.errs.Out, "Run calc --help for the usage.")
	return statusWrongCall
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// reason drops the name of the system call and the file from an error.
func reason(err error) error {
	if failure, ok := errors.AsType[*os.PathError](err); ok {
		return failure.Err
	}
	return err
}
