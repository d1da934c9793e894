package lexer

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Pos is a byte offset into the text of a [Source].
type Pos int32

// Span is the text from Start up to, but not including, End.
type Span struct{ Start, End Pos }

// Bounds returns s. Tokens and tree nodes embed a Span, and so all have this method.
func (s Span) Bounds() Span { return s }

// Source is a program's text under the name by which messages refer to it.
type Source struct {
	Name string
	// LinesBefore counts the lines that precede this text, when it is one piece of a longer stream.
	LinesBefore int
	// AssumedEncoding names the encoding that [ReadSource] fell back on, if the text was not valid Unicode.
	AssumedEncoding string

	text       strings.Builder
	lineBreaks []Pos
}

// NewSource returns a Source that holds text, which must be UTF-8. [ReadSource] accepts other encodings.
func NewSource(name, text string) *Source {
	source := &Source{Name: name}
	source.Append(text)
	return source
}

// Append adds text at the end, with CRLF and CR changed to LF. Earlier positions stay valid.
func (s *Source) Append(text string) {
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	s.lineBreaks = slices.Grow(s.lineBreaks, strings.Count(text, "\n"))
	for i := range len(text) {
		if text[i] == '\n' {
			s.lineBreaks = append(s.lineBreaks, Pos(s.text.Len()+i))
		}
	}
	s.text.WriteString(text)
}

// Text returns the whole text.
func (s *Source) Text() string { return s.text.String() }

// Slice returns the text within span.
func (s *Source) Slice(span Span) string { return s.Text()[span.Start:span.End] }

// Line returns the span of the line that holds pos, without its line break.
func (s *Source) Line(pos Pos) Span {
	line := Span{End: Pos(s.text.Len())}
	breaksBefore, _ := slices.BinarySearch(s.lineBreaks, pos)
	if breaksBefore > 0 {
		line.Start = s.lineBreaks[breaksBefore-1] + 1
	}
	if breaksBefore < len(s.lineBreaks) {
		line.End = s.lineBreaks[breaksBefore]
	}
	return line
}

// Position returns the line and column of pos. Both count from 1, and columns count characters.
func (s *Source) Position(pos Pos) (line, column int) {
	breaksBefore, _ := slices.BinarySearch(s.lineBreaks, pos)
	before := s.Slice(Span{s.Line(pos).Start, pos})
	return s.LinesBefore + breaksBefore + 1, utf8.RuneCountInString(before) + 1
}
