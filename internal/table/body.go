package table

import (
	"fmt"
	"slices"
	"strings"
)

// A body goes through the rows below the header, but for empty ones, comments and repeats of the header.
type body struct {
	*splitter
	layout *layout
	room   int // how many cells a row may have
}

func (l *layout) open() body {
	b := body{newSplitter(l.text, l.separator, l.data), l, l.width}
	if l.header != nil && l.separator != blanks && (l.header.filled() > 1 || l.header.reach() == len(l.header.cells) && l.width == 1) {
		b.room = len(l.header.cells)
	}
	return b
}

func (b body) next() bool {
	for b.splitter.next() {
		if b.cells[0] == "" && b.reach() == 0 || b.hashed && b.isComment() {
			continue
		}
		if header := b.layout.header; header == nil || b.cells[0] != header.cells[0] || !slices.Equal(b.cells, header.cells) {
			return true
		}
	}
	return false
}

// isComment tells a comment from a row that starts with #N/A, ##### or an order's number.
func (b body) isComment() bool {
	first, l := b.cells[0], b.layout
	switch {
	case isSpreadsheetError(first) || l.width == 1 && l.header != nil && len(first) > 2 && strings.Trim(first, "#") == "":
		return false
	case len(b.cells) == 1 || b.separator == blanks || first != "#" && isRemark(first) || len(b.cells) < l.width-1:
		return true
	}
	return len(l.numeric) > 0 && l.numeric[0] && isNumber(first[1:])
}

// checkWidth refuses a row whose cell at position may have slipped into another column.
func (b body) checkWidth(position int) error {
	switch reach := b.reach(); {
	case b.separator == blanks && position == 0:
	case b.separator == blanks && reach != b.room:
		return &Error{Line: b.line, Message: fmt.Sprintf("this row has %s where others have %d, and blanks do not show which column is which", cells(reach), b.room)}
	case reach > b.room && (isNumber(b.cells[b.room]) || !isNumber(b.cells[b.room-1])): // a remark after the last number is harmless
		return &Error{Line: b.line, Message: fmt.Sprintf("this row has %s, but the table has %d", cells(reach), b.room),
			Help: []string{fmt.Sprintf(`a cell that holds "%c" must be in quotes`, b.separator)}}
	}
	return nil
}

func cells(n int) string {
	if n == 1 {
		return "1 cell"
	}
	return fmt.Sprint(n, " cells")
}

// warnOfDoubts tells of each number in the column that the layout has taken for something else, unless that is plain.
func (r *Reader) warnOfDoubts(l *layout, wanted Choice, position int) {
	if l.units != nil && l.units.cell(position) != "" {
		r.warn("line %d is taken for a row of units, and %s is left out", l.units.line, Quote(l.units.cell(position)))
	}
	if l.header == nil {
		r.warnOfYear(l, position)
		if i := slices.IndexFunc(l.rows, func(r row) bool { return len(r.cells) < l.width && r.cell(position) != "" }); i >= 0 && l.separator == ',' {
			r.warn("line %d has fewer cells than others, and no header shows whether those hold a comma by mistake", l.rows[i].line)
		}
		return
	}
	if numbers, _ := l.weigh(*l.header); !wanted.ByName && numbers > 0 && len(l.header.cells) >= l.width && l.header.cell(position) != "" && !l.header.hasYears() {
		r.warn("line %d is taken for the header, and %s is left out", l.header.line, Quote(l.header.cell(position)))
	}
	for _, above := range l.rows {
		if above.end == l.header.place && !wanted.ByName && len(above.cells) == l.width && isNumber(above.cell(position)) &&
			!strings.HasSuffix(above.cells[0], ":") && !l.isProse(above) {
			r.warn("line %d is taken for the header, and the numbers above it are left out", l.header.line)
		}
	}
}

// warnOfYear covers a header such as "Country, 2024", which nothing else tells from a row.
func (r *Reader) warnOfYear(l *layout, position int) {
	isYear := func(r row) bool { return yearOf(r.cell(position)) != 0 }
	if len(l.rows) > 2 && !isNumber(l.rows[0].cells[0]) && !hasDigit(l.rows[0].cells[0]) && isYear(l.rows[0]) && count(l.rows, isYear) == 1 {
		year := Quote(l.rows[0].cell(position))
		r.warn("%s on line %d is counted as a number; if it is a header, choose the column by that name", year, l.rows[0].line)
	}
}
