package editor

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// emulator is a strict terminal: it knows only the sequences that calc is meant to send, and records any other as a fault.
type emulator struct {
	columns, height int
	rows            [][]string // with those that have scrolled off; the second half of a wide character is ""
	row, column     int
	bracketsPastes  bool
	noWrap          bool
	selected        string // shown before the next character
	partial         []byte
	faults          []string
}

func (e *emulator) top() int { return max(0, len(e.rows)-e.height) }

func (e *emulator) Write(output []byte) (int, error) {
	for e.partial = append(e.partial, output...); len(e.partial) > 0 && utf8.FullRune(e.partial); {
		char, size := utf8.DecodeRune(e.partial)
		if char == '\x1b' {
			if size = 3 + bytes.IndexFunc(e.partial[min(2, len(e.partial)):], func(r rune) bool { return r >= '@' }); size < 3 {
				break
			}
			e.sequence(string(e.partial[2:size-1]), e.partial[size-1])
		} else {
			e.character(char)
		}
		e.partial = e.partial[size:]
	}
	return len(output), nil
}

func (e *emulator) character(char rune) {
	width := uniseg.StringWidth(string(char))
	switch {
	case char == '\r':
		e.column = 0
	case char == '\n':
		e.row++
	case char < ' ' && char != '\t':
		e.faults = append(e.faults, fmt.Sprintf("control character %q", char))
	case width == 0, e.column+width > e.columns && e.noWrap:
	default:
		if e.column+width > e.columns {
			e.row, e.column = e.row+1, 0
		}
		e.reach(e.column + width)
		clear(e.rows[e.row][e.column : e.column+width])
		e.rows[e.row][e.column] = e.selected + string(char)
		e.selected = ""
		e.column += width
	}
	e.reach(0)
}

// reach makes the cursor's row exist, with at least length cells.
func (e *emulator) reach(length int) {
	for len(e.rows) <= e.row {
		e.rows = append(e.rows, nil)
	}
	e.rows[e.row] = append(e.rows[e.row], slices.Repeat([]string{" "}, max(0, length-len(e.rows[e.row])))...)
}

func (e *emulator) sequence(parameter string, final byte) {
	count, _ := strconv.Atoi(parameter)
	e.reach(e.column)
	switch name := parameter + string(final); {
	case name == "7m":
		e.selected = "»"
	case final == 'm':
	case final == 'A' && count > 0:
		e.row = max(e.top(), e.row-count)
	case final == 'C' && count > 0:
		e.column = min(e.columns-1, e.column+count)
	case name == "H":
		e.row, e.column = e.top(), 0
	case name == "J":
		e.rows[e.row] = e.rows[e.row][:e.column]
		clear(e.rows[e.row+1:])
	case name == "2J":
		clear(e.rows[e.top():])
	case name == "2K":
		e.rows[e.row] = nil
	case name == "?2004l", name == "?2004h":
		e.bracketsPastes = final == 'h'
	case name == "?7l", name == "?7h":
		e.noWrap = final == 'l'
	default:
		e.faults = append(e.faults, "sequence "+name)
	}
}

// text returns all the rows, with "‸" before the cell that has the cursor, and "»" where reverse video starts.
func (e *emulator) text() string {
	e.reach(e.column)
	lines := make([]string, len(e.rows))
	for i, cells := range e.rows {
		if i == e.row {
			cells = slices.Insert(slices.Clone(cells), e.column, "‸")
		}
		lines[i] = strings.TrimRight(strings.Join(cells, ""), " ")
	}
	return strings.TrimRight(strings.Join(lines, "\n"), "\n")
}
