package files

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"iter"
	"strings"
	"unicode/utf8"

	"calc/lexer"
)

// A BinaryError refuses a file that is not text.
type BinaryError struct{ Kind string }

func (e *BinaryError) Error() string { return "this is " + e.Kind + ", not text" }

// Text decodes r as a [lexer.LineReader] does, and yields it in pieces of whole lines that end in LF or CRLF, each valid
// until the next. It is many times faster as long as the input needs no decoding, and never waits for more than a line.
func Text(r io.Reader) iter.Seq2[[]byte, error] {
	return func(yield func([]byte, error) bool) {
		buffer, held := make([]byte, 64<<10), 0
		var err error
		for first := true; err == nil && held < len(buffer); first = false {
			var n int
			n, err = r.Read(buffer[held:])
			held += n
			if kind := kindOf(buffer[:held]); first && kind != "" {
				yield(nil, &BinaryError{kind})
				return
			}
			whole := bytes.LastIndexByte(buffer[:held], '\n') + 1
			piece := bytes.TrimPrefix(buffer[:whole], []byte(byteOrderMark))
			if !isPlain(piece) || bytes.IndexByte(buffer[whole:held], 0) >= 0 || whole == 0 && bytes.IndexByte(buffer[:held], '\r') >= 0 {
				break
			}
			if !yield(piece, nil) {
				return
			}
			held = copy(buffer, buffer[whole:held])
		}
		if err != nil {
			r = ended{err} // a terminal would wait for a second end of input
		}
		decodeLines(io.MultiReader(bytes.NewReader(buffer[:held]), r), yield)
	}
}

const byteOrderMark = "\uFEFF"

func isPlain(piece []byte) bool {
	returns := bytes.Count(piece, []byte("\r"))
	return bytes.IndexByte(piece, 0) < 0 && utf8.Valid(piece) && !bytes.Contains(piece, []byte(byteOrderMark)) &&
		(returns == 0 || returns == bytes.Count(piece, []byte("\r\n")))
}

func decodeLines(r io.Reader, yield func([]byte, error) bool) {
	var piece []byte
	for lines := lexer.NewLineReader("input", r); ; {
		line, err := lines.ReadLine()
		if refusal, ok := errors.AsType[*lexer.Diagnostic](err); ok {
			err = errors.New(refusal.Message)
			if strings.Contains(refusal.Message, "binary") {
				err = &BinaryError{"binary data"}
			}
		}
		if piece = append(append(piece[:0], line...), '\n'); err == io.EOF || !yield(piece, err) || err != nil {
			return
		}
	}
}

type ended struct{ err error }

func (e ended) Read([]byte) (int, error) { return 0, e.err }

// kindOf names the binary formats that are most often taken for tables.
func kindOf(start []byte) string {
	for _, format := range [...]struct{ signature, kind string }{
		{"PK\x03\x04", "a workbook or another zip archive"},
		{"\xd0\xcf\x11\xe0", "an Excel workbook or another Office file"},
		{"%PDF-", "a PDF document"},
		{"\x1f\x8b", "a compressed file"},
		{"SQLite format 3\x00", "a database"},
	} {
		if bytes.HasPrefix(start, []byte(format.signature)) {
			return format.kind
		}
	}
	return ""
}

// Size returns the size of the ordinary file behind r, or 0 if it is none or cannot say.
func Size(r io.Reader) int64 {
	if file, ok := r.(interface{ Stat() (fs.FileInfo, error) }); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}
