package table

import (
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"

	"calc/internal/spelling"
)

// find returns the positions of the cells that match name best: exactly, in another case, or but for a unit in brackets.
func (r *row) find(name string) (positions []int) {
	fold := func(text string) string {
		return strings.ToLower(norm.NFKC.String(strings.Join(strings.Fields(text), " ")))
	}
	withoutUnit := func(text string) string {
		if i := strings.LastIndexAny(text, "(["); i > 0 && isBracketed(text[i:]) {
			text = text[:i]
		}
		return fold(text)
	}
	folded := fold(name)
	for _, matches := range []func(string) bool{
		func(cell string) bool { return cell == name },
		func(cell string) bool { return fold(cell) == folded },
		func(cell string) bool { return withoutUnit(cell) == folded },
	} {
		for i, cell := range r.cells {
			if cell != "" && matches(cell) {
				positions = append(positions, i)
			}
		}
		if positions != nil {
			break
		}
	}
	return positions
}

// locate returns the position of a column.
func (l *layout) locate(wanted Choice) (int, error) {
	width := l.width
	if l.header != nil && l.separator != blanks {
		width = max(width, l.header.reach())
	}
	switch {
	case len(l.rows) == 0 && l.header == nil:
		return 0, &Error{Message: "the table is empty"}
	case !wanted.ByName && wanted.Position >= width:
		return 0, &Error{Message: fmt.Sprintf("there is no column %d: positions count from 0, and the last is %d", wanted.Position, width-1)}
	case !wanted.ByName:
		return wanted.Position, nil
	case l.header == nil:
		return 0, &Error{Message: fmt.Sprintf("there is no column %s: the table has no header", Quote(wanted.Name)),
			Help: []string{"choose a column by its position, which counts from 0"}}
	}
	switch found := l.header.find(wanted.Name); {
	case len(found) == 0:
		return 0, l.unknownHeader(wanted.Name)
	case len(found) > 1:
		return 0, &Error{Line: l.header.line, Message: fmt.Sprintf("%s names both column %d and column %d", Quote(wanted.Name), found[0], found[1]),
			Help: []string{"choose one by its position"}}
	case l.separator == blanks && len(l.header.cells) != l.width:
		return 0, &Error{Line: l.header.line, Message: fmt.Sprintf("the header has %d words, but the rows have %d", len(l.header.cells), l.width),
			Help: []string{"choose a column by its position, which counts from 0"}}
	default:
		return found[0], nil
	}
}

func (l *layout) unknownHeader(name string) error {
	const mostShown = 30
	names := l.header.cells[:l.header.reach()]
	var shown []string
	for _, name := range names[:min(len(names), mostShown)] {
		shown = append(shown, Quote(name))
	}
	if len(names) > mostShown {
		shown = append(shown, "…")
	}
	err := &Error{Message: fmt.Sprintf("there is no column %s: the header has %s", Quote(name), strings.Join(shown, ", "))}
	if nearest, found := spelling.Nearest(name, names); found {
		err.Help = []string{"did you mean " + Quote(nearest) + "?"}
	}
	return err
}
