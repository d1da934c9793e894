package lexer

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// MaxSourceBytes limits the size of a file, and of one line or statement of a stream.
const MaxSourceBytes = 25_000_000

var (
	errTooLong = errors.New("the input is longer than the limit of 25000000 bytes")
	errBinary  = errors.New("this is binary data, not text")
)

// ReadSource reads all of r, in any encoding that a [LineReader] accepts.
// The error is a [*Diagnostic] when the input is too long or is not text, and otherwise comes from r.
func ReadSource(name string, r io.Reader) (*Source, error) {
	// Reading everything first lets the whole file decide its encoding. UTF-16 doubles the size.
	data, err := io.ReadAll(io.LimitReader(r, 2*MaxSourceBytes+3))
	if err != nil {
		return nil, err
	}
	lines := newLineReader(name, bufio.NewReaderSize(bytes.NewReader(data), len(data)))
	if len(data) > 2*MaxSourceBytes+2 {
		return nil, lines.refuse(errTooLong)
	}
	source := NewSource(name, "")
	source.text.Grow(len(data))
	for {
		line, err := lines.ReadLine()
		if err == io.EOF {
			source.AssumedEncoding = lines.assumedEncoding
			return source, nil
		}
		if err != nil {
			return nil, err
		}
		if source.text.Len()+len(line) > MaxSourceBytes {
			return nil, lines.refuse(errTooLong)
		}
		source.Append(line)
		source.Append("\n")
	}
}

// LineReader reads text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252,
// with lines that end in LF, CRLF or CR. It never waits for more input than the line it returns.
type LineReader struct {
	name    string
	input   *bufio.Reader
	started bool
	afterCR bool
	count   int   // lines returned so far
	err     error // once set, every later call returns it

	judged       int  // bytes at the front of the buffer that judge has seen, but that are not yet returned
	legacyExcess int  // lines that cannot be UTF-8, less the non-ASCII lines that can
	binary       bool // something seen so far cannot be text

	assumedEncoding string
}

// NewLineReader returns a reader of the lines of r. Its errors call the input by name.
func NewLineReader(name string, r io.Reader) *LineReader {
	return newLineReader(name, bufio.NewReaderSize(r, 64<<10))
}

func newLineReader(name string, input *bufio.Reader) *LineReader {
	return &LineReader{name: name, input: input}
}

// ReadLine returns the next line as UTF-8, without its line break, or [io.EOF] after the last one.
// The error is a [*Diagnostic] when the line is too long or is not text.
func (r *LineReader) ReadLine() (string, error) {
	if r.err != nil {
		return "", r.err
	}
	if !r.started {
		r.started = true
		if _, r.err = r.available(1); r.err != nil {
			return "", r.err
		}
		r.detectUTF16()
	}
	line, err := r.readRawLine()
	if err == nil && r.binary {
		err = r.refuse(errBinary)
	}
	if err != nil {
		r.err = err
		return "", err
	}
	r.count++
	if r.legacyExcess > 0 || !utf8.Valid(line) {
		r.assumedEncoding = "Windows-1252"
		line, err = charmap.Windows1252.NewDecoder().Bytes(bytes.TrimPrefix(line, []byte(byteOrderMark)))
	}
	return strings.TrimPrefix(string(line), byteOrderMark), err
}

const byteOrderMark = "\uFEFF"

func (r *LineReader) refuse(reason error) *Diagnostic {
	return &Diagnostic{Source: &Source{Name: r.name, LinesBefore: r.count}, Message: reason.Error()}
}

// available waits for size bytes, and returns all that have arrived.
func (r *LineReader) available(size int) ([]byte, error) {
	_, err := r.input.Peek(size)
	data, _ := r.input.Peek(r.input.Buffered())
	return data, err
}

// detectUTF16 goes by the byte-order mark, or else by the zero bytes that pad ASCII on one side only.
func (r *LineReader) detectUTF16() {
	data, err := r.available(2)
	if err != nil {
		return
	}
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	padded := func(side int) bool { return zeros[side] > 4*zeros[1-side] && zeros[side] > len(data)/32 }
	order := unicode.LittleEndian
	switch mark := string(data[:2]); {
	case mark == "\xff\xfe":
	case mark == "\xfe\xff" || padded(0):
		order = unicode.BigEndian
	case !padded(1):
		return
	}
	r.input = bufio.NewReader(unicode.UTF16(order, unicode.IgnoreBOM).NewDecoder().Reader(r.input))
}

// readRawLine returns the bytes up to the next line break. They are valid until the next call.
func (r *LineReader) readRawLine() ([]byte, error) {
	var line []byte
	for {
		data, err := r.available(1)
		if err == io.EOF && len(line) > 0 {
			r.err = io.EOF // a terminal would wait for a second end of input
			return line, nil
		}
		if err != nil {
			return nil, err
		}
		if r.judged == 0 {
			r.judge(data)
		}
		if r.afterCR && data[0] == '\n' {
			r.afterCR = false
			r.discard(1)
			continue
		}
		end := 0
		for end < len(data) && data[end] != '\n' && data[end] != '\r' {
			end++
		}
		if len(line)+end > MaxSourceBytes {
			return nil, r.refuse(errTooLong)
		}
		r.afterCR = end < len(data) && data[end] == '\r'
		r.discard(min(end+1, len(data)))
		if end < len(data) && line == nil {
			return data[:end], nil
		}
		line = append(line, data[:end]...)
		if end < len(data) {
			return line, nil
		}
	}
}

func (r *LineReader) discard(size int) {
	discarded, _ := r.input.Discard(size)
	r.judged -= discarded
}

// judge gathers evidence from newly arrived bytes. Lines vote on the encoding, because a line of
// Windows-1252 can be valid UTF-8 by chance, and a UTF-8 file can hold a stray byte.
func (r *LineReader) judge(data []byte) {
	r.judged = len(data)
	controls, lineStart, ascii := 0, 0, true
	for i, b := range data {
		switch {
		case b >= utf8.RuneSelf:
			ascii = false
		case b == '\n' || b == '\r':
			if !ascii {
				r.vote(data[lineStart:i])
			}
			lineStart, ascii = i+1, true
		case b == 0:
			r.binary = true
		case b < ' ' && b != '\t' && b != '\f' && b != '\x1b':
			controls++
		}
	}
	r.binary = r.binary || controls > 3+len(data)/20
}

func (r *LineReader) vote(line []byte) {
	switch {
	case utf8.Valid(line):
		r.legacyExcess--
	case utf8.RuneStart(line[0]): // otherwise this may be the rest of a character that arrived in two parts
		r.legacyExcess++
	}
}
