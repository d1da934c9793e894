// Package explain shows the parser at work. It records the events of parser.Trace, which is the
// parser that runs scripts with an observer attached, and draws every view from that recording.
package explain

import (
	"context"
	"fmt"
	"io"
	"strings"

	"calc/eval"
	"calc/internal/report"
	"calc/lexer"
)

// The limits on input. Well before them, nobody can follow the output.
const (
	maxBytes      = 100_000
	maxTokens     = 5000
	maxPageTokens = 1000
)

// shortLines is how much of each view is shown when none is asked for.
const shortLines = 60

// Run carries out "calc explain args…", and returns the exit status.
func Run(ctx context.Context, args []string, stdin io.Reader, stdout io.Writer, errs report.Printer) int {
	return RunBeside(ctx, nil, args, stdin, stdout, errs)
}

// RunBeside is [Run] for a prompt. The evaluation sees a copy of the definitions of session, and leaves that as it was.
func RunBeside(ctx context.Context, session *eval.Interpreter, args []string, stdin io.Reader, stdout io.Writer, errs report.Printer) int {
	request, err := parseArguments(args)
	request.session = session
	if err != nil {
		errs.PrintError(err)
		return exitUsage
	}
	if request.help {
		return write(stdout, usage())
	}
	source, err := request.read(stdin)
	if err == nil {
		err = checkSize(source, request.html)
	}
	if err != nil {
		errs.PrintError(err)
		return statusOf(err)
	}
	r := record(source)
	text, failure := r.render(ctx, request, stdin)
	if status := write(stdout, text); status != 0 {
		return status
	}
	switch {
	case ctx.Err() != nil:
		return exitInterrupted
	case failure != nil:
		errs.PrintError(failure)
		return exitMistake
	case len(r.mistakes) > 0:
		errs.Print(r.mistakes...)
		return exitMistake
	}
	return 0
}

const (
	exitMistake     = 1
	exitUsage       = 2
	exitInterrupted = 130
)

func statusOf(err error) int {
	if _, inProgram := err.(*lexer.Diagnostic); inProgram {
		return exitMistake
	}
	return exitUsage
}

// write leaves the wording of a failure to whoever owns stdout: a closed pipe deserves none.
func write(stdout io.Writer, text string) int {
	if _, err := io.WriteString(stdout, text); err != nil {
		return exitMistake
	}
	return 0
}

func checkSize(source *lexer.Source, forPage bool) error {
	most := maxTokens
	if forPage {
		most = maxPageTokens
	}
	refuse := func(at lexer.Pos, limit string) error {
		return &lexer.Diagnostic{
			Source: source, Span: lexer.Span{Start: at, End: at},
			Message: "this is too long to explain: the limit is " + limit, Help: []string{"explain a part of it"},
		}
	}
	if tokens := scan(source, most+2); len(tokens) > most+1 {
		return refuse(tokens[most].Start, fmt.Sprint(most, " tokens"))
	}
	if len(source.Text()) > maxBytes {
		return refuse(0, fmt.Sprint(maxBytes, " bytes"))
	}
	return nil
}

// render returns the views asked for, and the error that stopped the evaluation, if one did.
func (r *recording) render(ctx context.Context, request request, stdin io.Reader) (text string, failure error) {
	switch {
	case request.html:
		return r.page(request.full)
	case request.dot:
		return strings.Join(r.dot(request.full), "\n") + "\n", nil
	}
	short := len(request.views) == 0
	var sections []string
	for _, view := range allViews {
		if !short && !request.views[view] {
			continue
		}
		var lines []string
		highlight := 0
		switch view {
		case tokensView:
			if lines = r.tokenTable(); short {
				lines = r.tokenRow()
			}
		case traceView:
			lines, highlight = r.trace(request.full, !short)
		case derivationView:
			lines = r.derivation(request.full)
		case treeView:
			lines = r.trees(request.full)
		case stepsView:
			lines, failure = r.evaluate(ctx, request, stdin)
		}
		if short {
			lines = excerpt(lines, highlight-6, shortLines, "--"+string(view))
		}
		if len(request.views) != 1 {
			lines = append([]string{"── " + string(view) + " ──"}, lines...)
		}
		sections = append(sections, strings.Join(lines, "\n")+"\n")
	}
	return strings.Join(sections, "\n"), failure
}
