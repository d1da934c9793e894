// Package table reads numbers from the tables that spreadsheets, banks and instruments write. It knows nothing of syntax.
//
// The first rows decide the separator (separator.go) and the header (header.go). All the cells of a column decide its
// style of number (style.go). What has two readings is an error, and what is left out gets a warning.
package table

import (
	"fmt"
	"strings"

	"calc/internal/number"
)

// A Reader reads one text, which is UTF-8 with lines that end in LF or CRLF. Its errors are of type [*Error], unless
// they come from Numbers.
type Reader struct {
	Text    string
	Numbers *number.Context
	// Mark is the decimal mark, '.' or ','. If it is 0, the cells decide.
	Mark byte
	// Allocate, if set, is used in place of make for a column.
	Allocate func(length int) []number.Number
	// Warnings tells of whatever has been left out.
	Warnings []string

	decimals number.Decimals
}

// A Choice names a column by its header, or else by its position from 0.
type Choice struct {
	ByName   bool
	Name     string
	Position int
}

// An Error says why a table cannot be read.
type Error struct {
	Line    int // 0 if it is about no single line
	Message string
	Help    []string
	// NeedsMark is set if Reader.Mark would settle it.
	NeedsMark bool
}

func (e *Error) Error() string { return e.Message }

func (r *Reader) warn(format string, args ...any) {
	r.Warnings = append(r.Warnings, fmt.Sprintf(format, args...))
}

// cancelled asks the context only now and then, since that costs more than reading a row.
func (r *Reader) cancelled(rows int) error {
	if rows%1024 != 0 || r.Numbers.Cancel == nil {
		return nil
	}
	return r.Numbers.Cancel.Err()
}

// Quote shows the start of a cell in a message.
func Quote(cell string) string {
	const shownChars = 40
	shown := fmt.Sprintf("%.*s", shownChars, cell)
	if shown != cell {
		shown += "…"
	}
	return `"` + shown + `"`
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }
func isDigit(char byte) bool    { return char-'0' <= 9 }

func count[T any](items []T, holds func(T) bool) (n int) {
	for _, item := range items {
		if holds(item) {
			n++
		}
	}
	return n
}
