package table

import (
	"slices"

	"calc/internal/number"
)

// A Cell is a number, or else text.
type Cell struct {
	IsNumber bool
	Number   number.Number
	Text     string
}

// Rows gives visit the header and each row below it, filled up with empty cells to the width of the table. The cells are
// valid only during the call. A column that mixes currencies or decimal marks stays text.
func (r *Reader) Rows(visit func([]Cell)) error {
	s, err := r.chooseSeparator(Choice{})
	if err != nil {
		return err
	}
	l := s.layout(Choice{})
	marks, width, err := r.surveyColumns(l)
	if err != nil {
		return err
	}
	var cells []Cell
	if l.header != nil {
		if !slices.Contains(l.numeric, true) && len(l.rows) > 0 && l.rows[0].line < l.header.line {
			r.warn("line %d is taken for the header, and what stands above it is left out", l.header.line)
		}
		l.data = l.header.end
		if l.units == nil {
			l.skipUnits()
		}
		for i := range max(width, l.header.reach()) {
			cells = append(cells, Cell{Text: l.header.cell(i)})
		}
		visit(cells)
	}
	b := l.open()
	for rows := 0; b.next(); rows++ {
		if err := r.cancelled(rows); err != nil {
			return err
		}
		cells = cells[:0]
		for i := range max(width, b.reach()) {
			cell, f := Cell{Text: b.cell(i)}, figure{}
			if cell.IsNumber = f.read(cell.Text) && f.allows(marks[i]); cell.IsNumber {
				if cell.Number, err = r.value(&f, marks[i]); err != nil {
					return &Error{Line: b.line, Message: err.Error()}
				}
			}
			cells = append(cells, cell)
		}
		visit(cells)
	}
	return b.err
}

// surveyColumns returns the decimal mark of each column, or 0 if it has no one style, and the width to fill rows up to.
func (r *Reader) surveyColumns(l *layout) (marks []byte, width int, err error) {
	var styles []style
	var mixed []bool
	b := l.open()
	for rows := 0; b.next(); rows++ {
		if err := r.cancelled(rows); err != nil {
			return nil, 0, err
		}
		for i, cell := range b.cells[:b.reach()] {
			if i == len(styles) {
				styles, mixed = append(styles, style{mark: r.Mark}), append(mixed, false)
			}
			if f := new(figure); !mixed[i] && f.read(cell) {
				mixed[i] = styles[i].note(f, witness{cell, b.line}) != nil
			}
		}
	}
	marks = make([]byte, len(styles))
	suspect := slices.ContainsFunc(styles, func(s style) bool { return s.doubtful.cell != "" }) && l.suspectsPoint()
	for i := range styles {
		if mixed[i] {
			continue
		}
		var doubt *Error
		if marks[i], doubt = styles[i].settle(func() bool { return suspect }); doubt != nil {
			return nil, 0, doubt
		}
	}
	if width = min(len(styles), b.room); l.header != nil {
		width = max(width, l.header.reach())
	}
	if l.separator == blanks {
		width = 0 // nothing shows which cells a short row lacks
	}
	return marks, width, b.err
}
