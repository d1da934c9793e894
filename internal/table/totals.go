package table

import (
	"slices"
	"strings"

	"calc/internal/number"
)

// A total is a row that may be the sum of others, and so would count them twice.
type total struct {
	index, line int
	label       string // "" if the row has only numbers
}

// noteTotal looks at the row of the number that comes next.
func (c *column) noteTotal(r *row, position int) {
	label := r.cells[0]
	if label == "" || position == 0 {
		i := slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" && !isDigit(cell[0]) && !isNumber(cell) })
		if i < 0 && label == "" {
			c.totals = append(c.totals, total{len(c.numbers), r.line, ""})
		}
		label = r.cells[max(i, 0)]
	}
	if isTotalWord(label) {
		c.totals = append(c.totals, total{len(c.numbers), r.line, label})
	}
}

var totalWords = [...]string{"total", "totals", "totale", "totaal", "totalt", "totaux", "subtotal", "sub-total", "sous-total", "grand total",
	"sum", "summe", "summa", "suma", "somme", "soma", "gesamt", "gesamtsumme", "gesamtergebnis", "zwischensumme", "razem", "celkem",
	"average", "mean", "mittelwert", "moyenne"} // these are no sums, but deserve the warning

// isTotalWord holds for "Total", "TOTAL:" and "Total 2026". Every row is tried, so the first letters come first.
func isTotalWord(cell string) bool {
	if len(cell) < len("sum") {
		return false
	}
	switch uint16(cell[0]|0x20)<<8 | uint16(cell[1]|0x20) {
	case 't'<<8 | 'o', 's'<<8 | 'u', 's'<<8 | 'o', 'g'<<8 | 'e', 'g'<<8 | 'r', 'z'<<8 | 'w', 'r'<<8 | 'a', 'c'<<8 | 'e',
		'a'<<8 | 'v', 'm'<<8 | 'e', 'm'<<8 | 'i', 'm'<<8 | 'o':
		for _, word := range &totalWords {
			if n := len(word); len(cell) >= n && (len(cell) == n || cell[n] == ' ' || cell[n] == ':') && strings.EqualFold(cell[:n], word) {
				return true
			}
		}
	}
	return false
}

// withoutTotals leaves out each row that both looks like a total and is one: of the rows since the last total, of all
// above it, or in the first row of all below it.
func (r *Reader) withoutTotals(c *column) ([]number.Number, error) {
	var section, overall number.Number
	var dropped, counted []total
	summed := 0
	for _, t := range c.totals {
		if t.label == "" && (t.line != c.lastLine || t.index < 2 || len(c.totals) > len(dropped)+1) {
			continue
		}
		part, err := r.Numbers.Sum(c.numbers[summed:t.index])
		if err == nil {
			section, err = r.Numbers.Add(section, part)
		}
		if err == nil {
			overall, err = r.Numbers.Add(overall, part)
		}
		sums := []number.Number{section, overall}
		if err == nil && t.index == 0 {
			sums = sums[:1]
			sums[0], err = r.Numbers.Sum(c.numbers[1:])
		}
		if err != nil {
			return nil, err
		}
		if summed = t.index; len(c.numbers) > 1 && slices.ContainsFunc(sums, func(sum number.Number) bool { return r.equal(sum, c.numbers[t.index]) }) {
			dropped, section, summed = append(dropped, t), number.Int(0), t.index+1
		} else if t.label != "" && (t.line == c.lastLine || !strings.Contains(t.label, " ")) {
			counted = append(counted, t)
		}
	}
	if len(dropped) == 1 {
		r.warn("line %d is the total of other rows, and is left out", dropped[0].line)
	} else if len(dropped) > 1 {
		r.warn("%d rows of totals are left out, the first on line %d", len(dropped), dropped[0].line)
	}
	if len(counted) > 0 {
		r.warn("line %d is called %s, but is counted, since it is not the sum of other rows", counted[0].line, Quote(counted[0].label))
	}
	if len(dropped) == 0 {
		return c.numbers, nil
	}
	kept, from := c.numbers[:0], 0
	for _, t := range dropped {
		kept, from = append(kept, c.numbers[from:t.index]...), t.index+1
	}
	return append(kept, c.numbers[from:]...), nil
}

func (r *Reader) equal(x, y number.Number) bool {
	order, err := r.Numbers.Compare(x, y)
	return err == nil && order == 0
}
