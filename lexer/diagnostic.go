package lexer

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// MaxErrors is the number of mistakes after which a text is not read any further.
const MaxErrors = 10_000

// Diagnostic is a message about a place in a source: a syntax error, a runtime error or a warning.
type Diagnostic struct {
	Source *Source
	Span
	Warning bool
	Message string
	// Notes point at related places, such as an opening bracket or the calls that led here.
	Notes []Note
	// Help holds advice, one line each: where possible, the corrected text.
	Help []string
	// Fixes holds the ways to mend the text, the likeliest first. More than one means that it has several readings.
	Fixes []Fix
	// Cause is the Go error behind a runtime error, if there is one, such as that of a host's function.
	Cause error
}

// Fix is one way to mend a mistake.
type Fix struct {
	Label string // says what it does, or which reading it gives
	Edits []Edit // in order of position; they do not overlap
}

// Edit replaces a span of the source. An empty span inserts, and an empty text deletes.
type Edit struct {
	Span
	Text string
}

// Note is a remark on a second place that explains a [Diagnostic].
type Note struct {
	Source *Source
	Span
	Message string
}

// Error returns the one-line form that editors parse: "name:line:column: error: message".
func (d *Diagnostic) Error() string {
	severity := "error"
	if d.Warning {
		severity = "warning"
	}
	line, column := d.Source.Position(d.Start)
	return fmt.Sprintf("%s:%d:%d: %s: %s", d.Source.Name, line, column, severity, d.Message)
}

// Unwrap returns the cause, so that [errors.Is] finds it.
func (d *Diagnostic) Unwrap() error { return d.Cause }

// Rewrite returns the line around span with that span replaced, for use as [Diagnostic.Help].
// Whatever lies far from the ends of the replacement is cut, and an ellipsis marks each cut.
func (s *Source) Rewrite(span Span, replacement string) string {
	const context = 80
	before := s.Slice(Span{s.Line(span.Start).Start, span.Start})
	after := s.Slice(Span{span.End, s.Line(span.End).End})
	if len(before) > context {
		before = "…" + tail(before, context)
	}
	if len(after) > context {
		after = head(after, context) + "…"
	}
	if len(replacement) > 2*context {
		replacement = head(replacement, context) + "…" + tail(replacement, context)
	}
	return strings.TrimSpace(before + strings.ReplaceAll(replacement, "\n", " ") + after)
}

// head returns the whole characters within the first size bytes of text.
func head(text string, size int) string {
	for size > 0 && !utf8.RuneStart(text[size]) {
		size--
	}
	return text[:size]
}

// tail returns the whole characters within the last size bytes of text.
func tail(text string, size int) string {
	text = text[len(text)-size:]
	for text != "" && !utf8.RuneStart(text[0]) {
		text = text[1:]
	}
	return text
}
