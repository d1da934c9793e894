package table

import (
	"fmt"
	"strings"
)

const maxCells = 100_000

// Two separators stand for no one character.
const (
	blanks byte = ' '  // any run of spaces and tabs
	none   byte = '\n' // each line is one cell
)

// A place is the start of a line.
type place struct{ offset, line int }

// A row is one line, or several if a cell in quotes holds line breaks.
type row struct {
	place
	end    place
	cells  []string // without their quotes, and the blanks around them
	hashed bool     // it starts with a # outside quotes
	spaced bool     // a blank follows one of its separators
}

// A splitter cuts a text into rows. It stands in for encoding/csv, which cannot split at blanks, and allocates for each row.
type splitter struct {
	text      string
	separator byte
	row       // the latest; its cells are overwritten by the next
	err       error
}

func newSplitter(text string, separator byte, from place) *splitter {
	return &splitter{text: text, separator: separator, row: row{end: from}}
}

// next reports false at the end of the text, and after an error.
func (s *splitter) next() bool {
	text, separator, i := s.text, s.separator, s.end.offset
	if i >= len(text) {
		return false
	}
	s.place, s.cells, s.spaced = s.end, s.cells[:0], false
	if text[i] == '\x1a' && strings.TrimSpace(text[i+1:]) == "" || text[i] == '`' && strings.HasPrefix(text[i:], "```") { // DOS's end of file, or Markdown's fence
		i += len(firstLine(text[i:]))
	}
	i = s.skipBlanks(i)
	s.hashed = i < len(text) && text[i] == '#'
	alsoSeparator := separator
	if separator == blanks {
		alsoSeparator = '\t'
	}
	for {
		cell, end := "", 0
		if i < len(text) && text[i] == '"' && !(s.hashed && isRemark(s.cells[0])) {
			if cell, end = s.quoted(i); s.err != nil {
				return false
			}
		}
		if end == 0 {
			for end = i; end < len(text) && text[end] != separator && text[end] != '\n' && text[end] != alsoSeparator; {
				end++
			}
			cell = trim(text[i:end])
		}
		if s.cells = append(s.cells, cell); len(s.cells) > maxCells {
			s.err = &Error{Line: s.line, Message: fmt.Sprintf("this row is too wide: the limit is %d cells", maxCells)}
			return false
		}
		if separator == blanks {
			end = s.skipBlanks(end)
			if strings.HasPrefix(text[end:], "# ") && !s.hashed {
				end += len(firstLine(text[end:]))
			}
		}
		if end == len(text) || text[end] == '\n' {
			s.end = place{min(end+1, len(text)), s.end.line + 1}
			return true
		}
		if i = end; separator != blanks {
			i = s.skipBlanks(end + 1)
			s.spaced = s.spaced || i > end+1 && text[end+1] == ' '
		}
	}
}

func (s *splitter) skipBlanks(i int) int {
	for i < len(s.text) && (s.text[i] == ' ' || s.text[i] == '\r' || s.text[i] == '\t' && s.separator != '\t') {
		i++
	}
	return i
}

// quoted reads the cell whose opening quote is at start. The end is 0 if the quotes are only part of its text, as in "A" team.
func (s *splitter) quoted(start int) (cell string, end int) {
	breaks, doubled := 0, false
	for end = start + 1; ; end, doubled = end+1, true {
		for ; end < len(s.text) && s.text[end] != '"'; end++ {
			if s.text[end] == '\n' {
				breaks++
			}
		}
		if end == len(s.text) {
			s.err = &Error{Line: s.end.line, Message: "a cell starts with a quote that is never closed"}
			return "", 0
		}
		if end++; end == len(s.text) || s.text[end] != '"' {
			break
		}
	}
	cell = s.text[start+1 : end-1]
	after := s.skipBlanks(end)
	if after < len(s.text) && s.text[after] != s.separator && s.text[after] != '\n' && (s.separator != blanks || after == end) {
		if breaks > 0 {
			s.err = &Error{Line: s.end.line, Message: "a cell starts with a quote that is not closed at the end of a cell"}
		}
		return "", 0
	}
	if s.end.line += breaks; breaks > 0 || doubled {
		cell = strings.ReplaceAll(strings.ReplaceAll(cell, "\r\n", "\n"), `""`, `"`)
	}
	return trim(cell), after
}

// trim is strings.TrimSpace, but quicker where there is nothing to do.
func trim(cell string) string {
	if cell != "" && cell[0]-'!' <= '~'-'!' && cell[len(cell)-1]-'!' <= '~'-'!' {
		return cell
	}
	return strings.TrimSpace(cell)
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// reach is the number of cells up to the last that is not empty.
func (r *row) reach() int {
	n := len(r.cells)
	for n > 0 && r.cells[n-1] == "" {
		n--
	}
	return n
}

func (r *row) filled() int { return count(r.cells, func(cell string) bool { return cell != "" }) }

func (r *row) cell(position int) string {
	if position < len(r.cells) {
		return r.cells[position]
	}
	return ""
}

func (r *row) source(text string) string { return strings.TrimSpace(text[r.offset:r.end.offset]) }

// isRemark reports whether a first cell is surely the start of a comment, unlike an order's number such as #1001.
func isRemark(cell string) bool {
	rest := strings.TrimLeft(cell, "#")
	return cell == "#" || rest != cell && rest != "" && (rest[0] == ' ' || rest[0] == '\t')
}
