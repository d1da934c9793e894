// Package report renders diagnostics for people: a first line that editors can parse, the
// source line, a marker under the place, and help.
package report

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"calc/lexer"
)

// MaxShown is the number of diagnostics printed before the rest are only counted.
const MaxShown = 50

// Printer writes diagnostics. It ignores write errors, since there is nowhere left to report them.
type Printer struct {
	Out   io.Writer
	Color bool
}

// Print writes the diagnostics in the order given.
func (p Printer) Print(diagnostics ...*lexer.Diagnostic) {
	for _, diagnostic := range diagnostics[:min(len(diagnostics), MaxShown)] {
		fmt.Fprint(p.Out, p.render(diagnostic))
	}
	switch hidden := len(diagnostics) - MaxShown; {
	case len(diagnostics) >= lexer.MaxErrors:
		fmt.Fprintf(p.Out, "… and at least %d more errors: reading stopped at the limit of %d\n", hidden, lexer.MaxErrors)
	case hidden == 1:
		fmt.Fprintln(p.Out, "… and 1 more error")
	case hidden > 1:
		fmt.Fprintf(p.Out, "… and %d more errors\n", hidden)
	}
}

// PrintError writes err as a diagnostic if it is one, and otherwise as a line from calc itself.
func (p Printer) PrintError(err error) {
	if diagnostic, ok := errors.AsType[*lexer.Diagnostic](err); ok {
		p.Print(diagnostic)
		return
	}
	fmt.Fprintf(p.Out, "calc: %s\n", Escape(err.Error()))
}

type style string

const (
	errorStyle   style = "1;31"
	warningStyle style = "1;33"
	noteStyle    style = "36"
	helpStyle    style = "32"
	strongStyle  style = "1"
	faintStyle   style = "2"
)

func (p Printer) paint(s style, text string) string {
	if !p.Color || text == "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

func (p Printer) render(d *lexer.Diagnostic) string {
	severity, tone := "error", errorStyle
	if d.Warning {
		severity, tone = "warning", warningStyle
	}
	marks := []mark{{d.Span, tone}}
	notes, caption := d.Notes, ""
	if len(notes) == 1 && sharesExcerpt(d, notes[0]) {
		marks = append(marks, mark{notes[0].Span, noteStyle})
		notes, caption = nil, notes[0].Message
	}
	text := p.heading(d.Source, d.Start, p.paint(tone, severity+":"), p.paint(strongStyle, oneLine(d.Message)))
	text += p.excerpt(d.Source, marks, caption)
	for _, note := range notes {
		text += p.heading(note.Source, note.Start, p.paint(noteStyle, "note:"), oneLine(note.Message))
		text += p.excerpt(note.Source, []mark{{note.Span, noteStyle}}, "")
	}
	for _, help := range slices.Concat(d.Help, encodingHelp(d)) {
		text += "  " + p.paint(helpStyle, "help:") + " " + oneLine(help) + "\n"
	}
	return text
}

// encodingHelp is for a file in some other code page, where the characters marked are not those that were typed.
func encodingHelp(d *lexer.Diagnostic) []string {
	isForeign := func(char rune) bool { return char > unicode.MaxASCII }
	if d.Source.AssumedEncoding == "" || !strings.ContainsFunc(d.Source.Slice(d.Span), isForeign) {
		return nil
	}
	return []string{"this file was read as " + d.Source.AssumedEncoding + "; if that changed what you wrote, save it as UTF-8"}
}

func (p Printer) heading(source *lexer.Source, pos lexer.Pos, severity, message string) string {
	line, column := source.Position(pos)
	return fmt.Sprintf("%s:%d:%d: %s %s\n", Escape(source.Name), line, column, severity, message)
}

// sharesExcerpt reports whether note can be marked on the line that is shown for d.
func sharesExcerpt(d *lexer.Diagnostic, note lexer.Note) bool {
	shown := window(d.Source, d.Start)
	apart := note.End <= d.Start || note.Start >= max(d.End, d.Start+1)
	return note.Source == d.Source && shown.Start <= note.Start && note.End <= shown.End && apart
}

// oneLine escapes a message, and cuts the middle out of one that quotes a huge piece of input.
func oneLine(message string) string {
	const kept = 200
	if chars := []rune(message); len(chars) > 2*kept {
		message = string(slices.Concat(chars[:kept], []rune("…"), chars[len(chars)-kept:]))
	}
	return Escape(strings.ReplaceAll(message, "\t", " "))
}
