package table

import (
	"cmp"
	"strings"

	"calc/internal/number"
)

// A column is the numbers of one column, as far as they have been read.
type column struct {
	style
	numbers           []number.Number
	empty, firstEmpty int
	totals            []total
	lastLine          int
}

// Column returns the numbers in one column.
func (r *Reader) Column(wanted Choice) ([]number.Number, error) {
	s, err := r.chooseSeparator(wanted)
	if err != nil {
		return nil, err
	}
	l := s.layout(wanted)
	position, err := l.locate(wanted)
	if err != nil {
		return nil, cmp.Or(s.err, err) // a broken quote may be why the column is missing
	}
	lines := strings.Count(r.Text[l.data.offset:], "\n") + 1
	var room []number.Number
	if r.Allocate != nil {
		room = r.Allocate(lines)
	}
	c := &column{style: style{mark: r.Mark}, numbers: room[:0]}
	if err := r.readColumn(c, l, position); err != nil {
		return nil, err
	}
	mark, doubt := c.settle(s.suspectsPoint)
	if doubt != nil {
		return nil, doubt
	}
	if mark == ',' && c.doubtful.cell != "" { // the first cells were read with a point
		c = &column{style: style{mark: mark}, numbers: room[:0]}
		if err := r.readColumn(c, l, position); err != nil {
			return nil, err
		}
	}
	r.warnOfDoubts(l, wanted, position)
	if c.empty == 1 {
		r.warn("1 empty cell is left out, on line %d", c.firstEmpty)
	} else if c.empty > 1 {
		r.warn("%d empty cells are left out, the first on line %d", c.empty, c.firstEmpty)
	}
	return r.withoutTotals(c)
}

func (r *Reader) readColumn(c *column, l *layout, position int) error {
	b := l.open()
	for rows := 0; b.next(); rows++ {
		if err := r.cancelled(rows); err != nil {
			return err
		}
		if len(b.cells) != b.room {
			if err := b.checkWidth(position); err != nil {
				return err
			}
		}
		cell := b.cell(position)
		if cell == "" {
			if c.empty++; c.empty == 1 {
				c.firstEmpty = b.line
			}
			continue
		}
		x, err := r.readCell(&c.style, witness{cell, b.line})
		if err != nil {
			if isTotalWord(cell) && !b.next() && b.err == nil {
				r.warn("line %d is a row of totals, and is left out", b.line)
				break
			}
			return err
		}
		if len(b.cells) > 1 {
			c.noteTotal(&b.row, position)
		}
		c.numbers, c.lastLine = append(c.numbers, x), b.line
	}
	return b.err
}

// readCell goes by a decimal point until the style shows otherwise.
func (r *Reader) readCell(s *style, w witness) (number.Number, error) {
	mark := s.mark
	if mark == 0 {
		mark = '.'
	}
	// Most cells are plain, and have nothing new to say about the style.
	x, length, places := r.decimals.Scan(w.cell, mark)
	if length == len(w.cell) && (s.mark != 0 || places == 0) {
		s.hasWhole = s.hasWhole || w.cell != "0"
		return x, nil
	}
	var f figure
	if s.mark != 0 && f.readLike(w.cell, s) {
		return r.value(&f, mark)
	}
	if !f.read(w.cell) {
		return x, notANumber(w)
	}
	if err := s.note(&f, w); err != nil {
		return x, err
	}
	if s.mark != 0 {
		mark = s.mark
	}
	if before, after, found := strings.Cut(strings.TrimPrefix(w.cell, "-"), f.digits); found && f.currency != "" && f.exponent == "" && trim(before+after) == f.currency {
		s.before, s.after = before, after
	}
	x, err := r.value(&f, mark)
	if err != nil {
		return x, &Error{Line: w.line, Message: err.Error()}
	}
	return x, nil
}
