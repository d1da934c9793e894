package table

import "slices"

// A sample is the first rows of a table, as one separator splits them.
type sample struct {
	text      string
	separator byte
	start     place
	rows      []row // none is empty or a comment
	comments  []row
	width     int   // of the rows that hold most of the cells
	err       error // what cut it short
	tooWide   bool
}

func takeSample(text string, separator byte, start place) *sample {
	const mostRows, mostBytes = 1000, 1 << 20
	s := &sample{text: text, separator: separator, start: start}
	split := newSplitter(text, separator, start)
	for len(s.rows) < mostRows && (split.end.offset < mostBytes || len(s.rows) < 3) && split.next() {
		r := split.row
		r.cells = slices.Clone(r.cells)
		switch width := len(r.cells); {
		case r.reach() == 0:
		case r.hashed && (isRemark(r.cells[0]) || (separator == blanks || width == 1) && !isSpreadsheetError(r.cells[0])):
			s.comments = append(s.comments[max(len(s.comments)-mostRows, 0):], r)
		default:
			s.rows = append(s.rows, r)
		}
	}
	s.err, s.tooWide = split.err, len(split.cells) > maxCells
	s.measureWidth()
	return s
}

func (s *sample) measureWidth() {
	votes, belowWords := map[int]int{}, 0
	for _, r := range s.rows {
		width, numbers := len(r.cells), count(r.cells, isNumber)
		if numbers > 0 && belowWords == width && width > s.width && s.separator != blanks {
			clear(votes) // a wider table starts here, so what came before was its preamble
		}
		switch belowWords = 0; { // a title splits into many words, so only rows with numbers count in full
		case numbers == 0:
			votes[width]++
			belowWords = r.filled()
		case s.separator == blanks:
			votes[width] += 10 * numbers
		default:
			votes[width] += 10 * width
		}
		if votes[width] >= votes[s.width] {
			s.width = width
		}
	}
}

// suspectsPoint reports whether the table seems to come from where a point groups digits.
func (s *sample) suspectsPoint() bool {
	var points, commas bool
	for _, r := range s.rows {
		for _, cell := range r.cells {
			if f := new(figure); f.read(cell) {
				points, commas = points || !f.withComma, commas || !f.withPoint
			}
		}
	}
	return commas || s.separator == ';' && !points
}
