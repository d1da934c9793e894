package table

import (
	"slices"
	"strings"
)

// declaredSeparator reads the line by which Excel is told the separator.
func declaredSeparator(text string) (separator byte, next place, found bool) {
	line := firstLine(text)
	declaration := strings.Trim(line, "\"\r")
	if len(declaration) < len("sep=;") || !strings.EqualFold(declaration[:4], "sep=") || strings.Trim(declaration[5:], declaration[4:5]+" ") != "" {
		return 0, place{}, false
	}
	return declaration[4], place{min(len(line)+1, len(text)), 2}, true
}

// chooseSeparator returns the sample that makes the best table.
func (r *Reader) chooseSeparator(wanted Choice) (*sample, error) {
	if separator, next, found := declaredSeparator(r.Text); found {
		return takeSample(r.Text, separator, next), nil
	}
	take := func(separator byte) *sample { return takeSample(r.Text, separator, place{line: 1}) }
	comma := take(',')
	delimited := []*sample{take('\t'), take(';'), comma, take('|')}
	best := keepBest(delimited, (*sample).tidiness)[0]
	splitRows := count(best.rows, func(r row) bool { return len(r.cells) > 1 })
	if best.width > 1 && 2*splitRows > len(best.rows) && (best != comma || comma.hasSureCommas()) {
		return best, nil
	}

	// What is left are blanks, and commas between digits. Either may be part of a number.
	whole, words := take(none), take(blanks)
	for _, s := range append(delimited, words) {
		if s.tooWide { // which must not pass for one long cell
			return nil, s.err
		}
	}
	readings := slices.DeleteFunc([]*sample{best, words}, func(s *sample) bool { return s.width < 2 })
	readings = append(readings, whole)
	most := keepBest(readings, (*sample).digitsInNumbers)[0].digitsInNumbers()
	readings = keepThose(readings, func(s *sample) bool { return 3*s.digitsInNumbers() >= 2*most })
	readings = keepThose(readings, func(s *sample) bool { return s.has(wanted) })
	readings = keepThose(readings, func(s *sample) bool { return s.separator != ',' && s.separator != blanks || s.isRegular() })
	readings = keepThose(readings, (*sample).hasFullHeader)
	if r.Mark != 0 || whole.hasSymbols() {
		readings = keepThose(readings, func(s *sample) bool { return s == whole })
	}
	readings = keepBest(readings, (*sample).digitsInNumbers)
	last := len(whole.rows) - 1
	if len(readings) == 1 || most == 0 || last < 0 || readings[0].separator != ',' && !strings.Contains(whole.rows[last].cells[0], ",") {
		return readings[0], nil
	}
	doubtful := whole.body()[max(slices.IndexFunc(whole.body(), func(r row) bool { return strings.Contains(r.cells[0], ",") }), 0)]
	return nil, &Error{Line: doubtful.line, NeedsMark: true, Message: Quote(doubtful.cells[0]) + " can be read in two ways: as one number or as several cells",
		Help: []string{`for several cells, add a header, or the first line "sep=` + string(readings[0].separator) + `"`}}
}

func keepBest(samples []*sample, score func(*sample) int) (best []*sample) {
	highest := 0
	for _, s := range samples {
		if points := score(s); best == nil || points > highest {
			best, highest = []*sample{s}, points
		} else if points == highest {
			best = append(best, s)
		}
	}
	return best
}

// keepThose keeps all if the test holds for none.
func keepThose(samples []*sample, holds func(*sample) bool) []*sample {
	if kept := slices.DeleteFunc(slices.Clone(samples), func(s *sample) bool { return !holds(s) }); len(kept) > 0 {
		return kept
	}
	return samples
}

// tidiness scores each line that is split: more if it has the usual width and no loose quote, and as far as its digits make numbers.
func (s *sample) tidiness() (score int) {
	for _, r := range s.rows {
		if len(r.cells) < 2 {
			continue
		}
		points := 10
		if r.reach() <= s.width && s.width <= len(r.cells)+1 {
			points += 10
		}
		if !slices.ContainsFunc(r.cells, func(cell string) bool { return strings.Contains(cell, `"`) }) || s.hasQuotedCell(r) {
			points += 10
		}
		switch score += points * (r.end.line - r.line); {
		case s.isProse(r):
		case hasDigit(r.source(s.text)):
			score += 20 * r.digitsInNumbers() / countDigits(r.source(s.text))
		default:
			score += 20
		}
	}
	return score
}

func (s *sample) hasQuotedCell(r row) bool {
	quotes := 0
	for _, cell := range r.cells {
		quotes += strings.Count(cell, `"`)
	}
	return quotes < strings.Count(r.source(s.text), `"`)
}

func countDigits(text string) int { return count([]byte(text), isDigit) }

// digitsInNumbers leaves out the likes of 050, which are more often the end of a number than all of one.
func (r *row) digitsInNumbers() (digits int) {
	for _, cell := range r.cells {
		if isNumber(cell) && !(len(cell) > 1 && cell[0] == '0' && isDigit(cell[1])) {
			digits += countDigits(cell)
		}
	}
	return digits
}

func (s *sample) digitsInNumbers() (digits int) {
	for _, r := range s.body() {
		digits += r.digitsInNumbers()
	}
	return digits
}

// body is a first guess at the rows below the header, which is the same for any separator.
func (s *sample) body() []row {
	for i := min(len(s.rows)/2, len(s.rows)-2); i >= 0; i-- {
		if !hasDigit(s.rows[i].source(s.text)) {
			return s.rows[i+1:]
		}
	}
	return s.rows
}

// hasSureCommas reports whether the commas cannot be inside numbers, going by most rows or by a header.
func (s *sample) hasSureCommas() bool {
	isSure := func(r row) bool {
		line := r.source(s.text)
		for i := range len(line) {
			if line[i] == ',' && (i == 0 || i == len(line)-1 || !isDigit(line[i-1]) || !isDigit(line[i+1])) {
				return len(r.cells) > 1
			}
		}
		return false
	}
	for i, r := range s.rows[:len(s.rows)-1] {
		if len(r.cells) == s.width && len(s.rows[i+1].cells) == s.width && isSure(r) && !isNumber(r.cells[0]) && !s.isProse(r) {
			return true
		}
	}
	return 2*count(s.rows, isSure) > len(s.rows)
}

// isProse holds for "Sales, by month" in a file whose other commas have no space after them.
func (s *sample) isProse(r row) bool { return r.spaced && !s.rows[len(s.rows)-1].spaced }

func (s *sample) has(wanted Choice) bool {
	if !wanted.ByName {
		return wanted.Position < s.width
	}
	l := s.layout(wanted)
	return l.header != nil && len(l.header.find(wanted.Name)) > 0 && l.header.reach() >= s.width
}

func (s *sample) isRegular() bool {
	return !slices.ContainsFunc(s.body(), func(r row) bool { return len(r.cells) != s.width && slices.ContainsFunc(r.cells, isNumber) })
}

func (s *sample) hasFullHeader() bool {
	header := s.layout(Choice{}).header
	return header != nil && len(header.cells) == s.width
}

func (s *sample) hasSymbols() bool {
	return slices.ContainsFunc(s.body(), func(r row) bool {
		var f figure
		return f.read(r.cells[0]) && (f.percent || f.currency != "" || f.negative && strings.HasSuffix(r.cells[0], ")"))
	})
}
