package repl

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"calc/eval"
	"calc/internal/editor"
	"calc/internal/report"
	"calc/internal/style"
	"calc/lexer"
)

// showResult shows the value of an expression, or of an assignment to name.
func (s *session) showResult(name string, value eval.Value) error {
	ctx := s.job.ctx
	var text string
	var err error
	switch {
	case s.inScript && name != "":
		return nil
	case s.inScript:
		text, err = s.interpreter.Format(ctx, value)
	case name != "":
		text, err = s.result(name, s.describeStored(ctx, value)), ctx.Err()
	default:
		var described eval.Description
		described, err = s.interpreter.Describe(ctx, value)
		text = s.result(name, described)
	}
	if err == nil {
		_, err = fmt.Fprintln(s.out, text)
	}
	return err
}

// describeStored does not fail, since it is no mistake to hold a value that cannot be printed.
func (s *session) describeStored(ctx context.Context, value eval.Value) eval.Description {
	described, err := s.interpreter.Describe(ctx, value)
	if err != nil {
		return eval.Description{Text: "?", Rounded: true, Remark: "no digit is certain"}
	}
	return described
}

func (s *session) result(name string, d eval.Description) string {
	var lead string
	switch {
	case d.Rounded:
		lead = strings.TrimPrefix(name+" ≈ ", " ")
	case name != "":
		lead = name + " = "
	}
	text := report.Escape(lead) + s.palette.Paint(style.Strong, report.Escape(d.Text))
	if d.Remark == "" {
		return text
	}
	// A remark that would be broken by the edge of the screen goes below.
	remark, gap := "("+d.Remark+")", "  "
	if columns, _ := s.size(); s.onScreen && report.Width(lead+d.Text)%columns+len(gap+remark) > columns {
		gap = "\n  "
	}
	return text + gap + s.palette.Paint(style.Faint, remark)
}

// code returns source text in colour.
func (s *session) code(source string) string {
	lines := strings.Split(source, "\n")
	for i, line := range lines {
		chars := []rune(report.Escape(strings.ReplaceAll(line, "\t", strings.Repeat(" ", editor.TabWidth))))
		lines[i] = s.palette.PaintEach(chars, s.highlight(chars, style.NoCursor))
	}
	return strings.Join(lines, "\n")
}

func (s *session) showWarning(warning *lexer.Diagnostic) {
	if warning.Span == (lexer.Span{}) { // it is about a result, which has no place
		s.warn(warning.Message)
	} else {
		s.errs.Print(warning)
	}
}

func (s *session) warn(message string) {
	fmt.Fprintln(s.errs.Out, style.Palette(s.errs.Color).Paint(style.Warning, "warning:"), report.Escape(message))
}

// errReported is the error of work that has already said what went wrong.
var errReported = errors.New("reported")

func (s *session) showError(err error) {
	if mistake, placed := errors.AsType[*lexer.Diagnostic](err); placed {
		s.errs.Print(mistake)
	} else if err != errReported {
		fmt.Fprintln(s.errs.Out, style.Palette(s.errs.Color).Paint(style.Error, "error:"), report.Escape(err.Error()))
	}
}
