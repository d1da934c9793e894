package table

import (
	"fmt"
	"strings"

	"calc/internal/number"
)

// A style gathers what the cells of one column show about how its numbers are written.
type style struct {
	mark     byte // 0 until a cell shows it
	shownBy  witness
	doubtful witness // the first cell that is a different number with each mark
	// A column with both 987 and 12.500 has neither fixed places nor the fewest, so its points may group digits.
	hasWhole, hasFinalZero bool
	currency               string
	pricedBy               witness
	// before and after stood around the digits of the latest amount of money, and need no second look.
	before, after string
}

type witness struct {
	cell string
	line int
}

// note takes in a number, which must agree with those before it.
func (s *style) note(f *figure, w witness) *Error {
	switch {
	case s.mark != 0 && !f.allows(s.mark) && s.shownBy.cell == "":
		return &Error{Line: w.line, Message: fmt.Sprintf(`%s is not a number with the decimal mark "%c"`, Quote(w.cell), s.mark)}
	case s.mark != 0 && !f.allows(s.mark):
		return &Error{Line: w.line, Message: fmt.Sprintf("%s and %s on line %d have different decimal marks", Quote(w.cell), Quote(s.shownBy.cell), s.shownBy.line)}
	case s.mark != 0:
	case !f.withComma:
		s.mark, s.shownBy = '.', w
	case !f.withPoint:
		s.mark, s.shownBy = ',', w
	case s.doubtful.cell == "" && f.isAmbiguous():
		s.doubtful = w
	}
	if s.mark == 0 && f.isAmbiguous() {
		s.hasFinalZero = s.hasFinalZero || strings.HasSuffix(f.digits, "0")
	} else if s.mark == 0 {
		s.hasWhole = s.hasWhole || f.digits != "0"
	}
	if f.currency != "" && s.currency == "" {
		s.currency, s.pricedBy = f.currency, w
	} else if f.currency != "" && f.currency != s.currency {
		return &Error{Line: w.line, Message: fmt.Sprintf("%s and %s on line %d are in different currencies", Quote(w.cell), Quote(s.pricedBy.cell), s.pricedBy.line)}
	}
	return nil
}

// readLike is a shortcut for a cell that is written like those before it, but for a leading minus sign.
func (f *figure) readLike(cell string, s *style) bool {
	cell, f.negative = strings.CutPrefix(cell, "-")
	cell, starts := strings.CutPrefix(cell, s.before)
	digits, ends := strings.CutSuffix(cell, s.after)
	f.digits = digits
	return starts && ends && digits != "" && isDigit(digits[0]) && isDigit(digits[len(digits)-1]) && fits(digits, s.mark)
}

// settle returns the decimal mark, once every cell has been noted. A point is taken as calc takes it, unless
// there is a sign that it may group digits, such as a currency or what suspectsPoint finds.
func (s *style) settle(suspectsPoint func() bool) (byte, *Error) {
	cell := s.doubtful.cell
	switch {
	case s.mark != 0:
		return s.mark, nil
	case cell == "" || s.currency == "$" && strings.Contains(cell, ",") || s.currency == "£":
		return '.', nil
	case !strings.Contains(cell, ",") && s.currency == "" && !(s.hasWhole && s.hasFinalZero) && !suspectsPoint():
		return '.', nil
	}
	var f figure
	f.read(cell)
	return 0, &Error{Line: s.doubtful.line, NeedsMark: true, Message: fmt.Sprintf("%s can be read in two ways: as %s or as %s",
		Quote(cell), strings.NewReplacer(",", "", ".", "").Replace(f.digits), strings.ReplaceAll(f.digits, ",", "."))}
}

// Number reads the whole text as one cell.
func (r *Reader) Number() (number.Number, error) {
	var f figure
	cell, s := trim(r.Text), style{mark: r.Mark}
	if !f.read(cell) {
		return number.Number{}, notANumber(witness{cell: cell})
	}
	if err := s.note(&f, witness{cell: cell}); err != nil {
		return number.Number{}, err
	}
	mark, err := s.settle(func() bool { return false })
	if err != nil {
		return number.Number{}, err
	}
	return r.value(&f, mark)
}

func notANumber(w witness) *Error {
	return &Error{Line: w.line, Message: Quote(w.cell) + " is not a number"}
}
