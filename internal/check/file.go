package check

import (
	"bytes"
	"errors"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"calc/lexer"
)

const byteOrderMark = "\uFEFF"

// A file is a script as it was saved. Its lexer.Source has lost the encoding, the line ends and any
// byte-order mark, and those must not be lost to an edit.
type file struct {
	text     string            // in UTF-8, but otherwise as saved
	encoding encoding.Encoding // nil if no one encoding gives the saved bytes back
	mark     string            // the byte-order mark of UTF-16, which is not part of the text
	lineEnd  string
	// Where each line starts in the source, and in text. The last pair is the end of both.
	sourceStarts, textStarts []lexer.Pos
	unfinished               bool // the last line has no line end
}

// newFile finds the encoding by trial, so that it cannot disagree with the scanner's.
func newFile(saved []byte, source *lexer.Source) *file {
	for _, candidate := range []encoding.Encoding{
		encoding.Nop, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		text, _ := candidate.NewDecoder().Bytes(saved)
		if again, err := candidate.NewEncoder().Bytes(text); err != nil || !bytes.Equal(again, saved) {
			continue
		}
		f := &file{text: string(text), encoding: candidate}
		if rest, marked := strings.CutPrefix(f.text, byteOrderMark); marked && candidate != encoding.Nop {
			f.text, f.mark = rest, byteOrderMark
		}
		if f.align(source) {
			return f
		}
	}
	f := &file{text: source.Text()}
	f.align(source)
	return f
}

// align pairs the lines of the text with those of source, and reports whether they are the same.
func (f *file) align(source *lexer.Source) bool {
	rest, read := f.text, 0
	for line := range strings.Lines(source.Text()) {
		rest = strings.TrimPrefix(rest, byteOrderMark)
		f.sourceStarts, f.textStarts = append(f.sourceStarts, lexer.Pos(read)), append(f.textStarts, lexer.Pos(len(f.text)-len(rest)))
		read += len(line)
		after, same := strings.CutPrefix(rest, strings.TrimSuffix(line, "\n"))
		end := leadingLineEnd(after)
		if !same || end == "" && after != "" {
			return false
		}
		if rest, f.unfinished = after[len(end):], end == ""; f.lineEnd == "" {
			f.lineEnd = end
		}
	}
	f.sourceStarts, f.textStarts = append(f.sourceStarts, lexer.Pos(read)), append(f.textStarts, lexer.Pos(len(f.text)))
	if f.lineEnd == "" {
		f.lineEnd = "\n"
	}
	return rest == ""
}

func leadingLineEnd(text string) string {
	for _, end := range [...]string{"\r\n", "\n", "\r"} {
		if strings.HasPrefix(text, end) {
			return end
		}
	}
	return ""
}

// translate turns an edit of the source into one of the text.
func (f *file) translate(edit lexer.Edit) lexer.Edit {
	if f.unfinished && edit.Start == f.sourceStarts[len(f.sourceStarts)-1] {
		edit.Text = "\n" + edit.Text // it follows a line end that only the source has
	}
	return lexer.Edit{Span: lexer.Span{Start: f.offset(edit.Start), End: f.offset(edit.End)}, Text: strings.ReplaceAll(edit.Text, "\n", f.lineEnd)}
}

func (f *file) offset(pos lexer.Pos) lexer.Pos {
	line, startsIt := slices.BinarySearch(f.sourceStarts, pos)
	if !startsIt {
		line--
	}
	return f.textStarts[line] + pos - f.sourceStarts[line]
}

// encode returns the bytes to save for a new text.
func (f *file) encode(text string) ([]byte, error) {
	if f.encoding == nil {
		return nil, errors.New("it mixes encodings; save it as UTF-8 first")
	}
	saved, err := f.encoding.NewEncoder().Bytes([]byte(f.mark + text))
	if err != nil {
		return nil, errors.New("its encoding lacks a character that a fix needs; save it as UTF-8 first")
	}
	return saved, nil
}
