package table

import (
	"slices"
	"strconv"
	"strings"
)

// A layout says what the first rows of a table are.
type layout struct {
	*sample
	numeric []bool // for each column, whether it has more numbers than words
	header  *row   // nil if there is none
	units   *row   // the row of units under the header, if there is one
	data    place
}

func (s *sample) layout(wanted Choice) *layout {
	l := &layout{sample: s, numeric: make([]bool, s.width), data: s.start}
	balance := make([]int, s.width)
	for _, r := range s.rows {
		if r.reach() <= s.width && s.width <= len(r.cells)+1 && slices.ContainsFunc(r.cells, isNumber) {
			for i, cell := range r.cells[:r.reach()] {
				if isNumber(cell) {
					balance[i] += 3 // so that one number outweighs a header and a title
				} else if !isPlaceholder(cell) {
					balance[i] -= 2
				}
				l.numeric[i] = balance[i] > 0
			}
		}
	}
	if l.header = l.likeliestHeader(); wanted.ByName && (l.header == nil || l.header.find(wanted.Name) == nil) {
		l.seekHeader(wanted.Name)
	}
	if l.header != nil {
		l.data = l.header.end
		l.skipUnits()
	}
	return l
}

// weigh counts the numbers and the words that a row has in the columns of numbers.
func (l *layout) weigh(r row) (numbers, words int) {
	for i, isNumeric := range l.numeric {
		if cell := r.cell(i); isNumeric && isNumber(cell) {
			numbers++
		} else if isNumeric && !isPlaceholder(cell) {
			words++
		}
	}
	return numbers, words
}

// isHeading reports whether a row may be a header or a title.
func (l *layout) isHeading(r row) bool {
	_, words := l.weigh(r)
	return words > 0 || r.hasYears() ||
		!slices.ContainsFunc(r.cells, func(cell string) bool { return isNumber(cell) || cell != "" && isPlaceholder(cell) && r.filled() <= 2 })
}

// hasYears holds for a header such as "Country, 2023, 2024".
func (r *row) hasYears() bool {
	first := slices.IndexFunc(r.cells, isNumber)
	if first < 1 || r.reach()-first < 2 {
		return false
	}
	previous := 0
	for _, cell := range r.cells[first:r.reach()] {
		year := yearOf(cell)
		if year == 0 || previous != 0 && year != previous+1 && year != previous-1 {
			return false
		}
		previous = year
	}
	return true
}

func yearOf(cell string) int {
	if year, err := strconv.Atoi(cell); err == nil && 1900 <= year && year <= 2100 {
		return year
	}
	return 0
}

// likeliestHeader returns the heading that best fills the table's width, among those above any row of numbers as full.
func (l *layout) likeliestHeader() (header *row) {
	best, fullestData := 0, 0
	for _, r := range l.rows {
		if !l.isHeading(r) {
			if numbers, _ := l.weigh(r); (numbers > 0 || r.filled() >= l.width) && !(l.isProse(r) && r.place == l.rows[0].place) {
				fullestData = max(fullestData, r.filled())
			}
			continue
		}
		r = l.asHeader(r)
		fit := min(r.filled(), l.width)
		if l.separator == blanks && r.filled() != l.width {
			fit = 1
		}
		if fit == l.width-1 && r.cell(0) == "" && len(r.cells) == l.width && fullestData == 0 {
			fit++ // the corner above the rows' names
		}
		if fit > fullestData && (fit > best || fit == best && l.isTitle(*header, r)) {
			header, best = &r, fit
		}
	}
	return header
}

// isTitle reports whether the first of two headings that fit equally well is no header.
func (l *layout) isTitle(first, second row) bool {
	gap := l.text[first.end.offset:second.offset]
	isSetApart := gap != "" && strings.Trim(gap, " \t\r\n\""+string(l.separator)) == ""
	return isSetApart && l.firstNumbersAfter(second) || l.isProse(first) && first.end == second.place ||
		first.filled() < l.width && (l.separator == blanks || first.filled() == 1) && first.end == second.place ||
		slices.ContainsFunc(first.cells, isNumber) && !first.hasYears() && !slices.ContainsFunc(second.cells, isNumber)
}

// firstNumbersAfter reports whether the table's first row of numbers follows r at once.
func (l *layout) firstNumbersAfter(r row) bool {
	i := slices.IndexFunc(l.rows, func(r row) bool { return !l.isHeading(r) })
	return i > 0 && l.rows[i-1].place == r.place
}

// seekHeader takes the fullest row that has the name, or else a comment that names each column.
func (l *layout) seekHeader(name string) {
	var found *row
	for i, r := range l.rows {
		isHeading := l.isHeading(r) && (l.header == nil || r.filled() >= min(l.header.filled(), l.width) || r.end == l.header.place && r.filled() > 1)
		if r = l.asHeader(r); (isHeading || i == 0 && l.header == nil) && r.find(name) != nil && (found == nil || r.filled() > found.filled()) {
			found = &r
		}
	}
	for _, r := range l.comments {
		if found != nil || len(l.rows) > 0 && r.line > l.rows[0].line {
			break
		}
		if r.cells = slices.Clone(r.cells); !strings.EqualFold(r.cells[0], name) {
			r.cells[0] = trim(strings.TrimLeft(r.cells[0], "#"))
		}
		if l.separator == blanks && r.cells[0] == "" {
			r.cells = r.cells[1:]
		}
		if r = l.asHeader(r); len(r.cells) >= l.width && r.reach() <= l.width && (r.find(name) != nil || l.header == nil || l.header.hashed) {
			l.header = &r
			if r.find(name) != nil {
				return
			}
		}
	}
	if found != nil {
		l.header = found
	}
}

// asHeader puts together the words of a name such as "Time (s)", where blanks have split it.
func (l *layout) asHeader(r row) row {
	if l.separator != blanks || len(r.cells) <= l.width {
		return r
	}
	var byUnits, byGaps []string
	for i, word := range r.cells {
		if i > 0 && isBracketed(word) {
			byUnits[len(byUnits)-1] += " " + word
		} else {
			byUnits = append(byUnits, word)
		}
	}
	for name := range strings.SplitSeq(strings.ReplaceAll(strings.TrimLeft(r.source(l.text), "#"), "\t", "  "), "  ") {
		if name = trim(name); name != "" {
			byGaps = append(byGaps, name)
		}
	}
	if len(byUnits) == l.width {
		r.cells = byUnits
	} else if len(byGaps) == l.width {
		r.cells = byGaps
	}
	return r
}

func isBracketed(cell string) bool {
	return len(cell) >= 2 && (cell[0] == '(' && cell[len(cell)-1] == ')' || cell[0] == '[' && cell[len(cell)-1] == ']') && !isNumber(cell)
}

// skipUnits passes over ruled lines and rows of units under the header.
func (l *layout) skipUnits() {
	for i, r := range l.rows {
		if r.place != l.data {
			continue
		}
		line := r.source(l.text)
		if isRule := strings.Contains(line, "---") && l.width > 1 && strings.Trim(line, "-+|: \t") == ""; isRule || count(r.cells, isBracketed) == r.filled() {
			l.data = r.end
		} else if l.units == nil && i+1 < len(l.rows) && r.isUnitsOf(l.rows[i+1]) {
			l.data, l.units = r.end, &r
		}
	}
}

// isUnitsOf tells units without brackets from a mistake: they stand only above numbers and dates, and are either several or a symbol.
func (r *row) isUnitsOf(next row) bool {
	units := 0
	for i, cell := range r.cells {
		below := next.cell(i)
		switch {
		case cell == "":
		case isNumber(cell) || isDigit(cell[0]) && !strings.HasPrefix(cell, "1/") || !isNumber(below) && leadingDigits(below) == 0:
			return false
		case cell == "%" || currency(cell) != "":
			units += 2
		case cell == "-" || !isPlaceholder(cell):
			units++
		}
	}
	return units > 1
}
