package session

import "strings"

// plainQuantity spells 5 km as it is printed. Anything more involved is left to its recipe, where no variable can be taken for a unit.
func (s *saver) plainQuantity(v Value) (c code, ok bool) {
	magnitude, u := v.Measure()
	if u.IsNone() || len(v.Quantity().Units()) > 1 || strings.ContainsAny(u.String(), "*/^") {
		return c, false
	}
	digits := s.code(magnitude).text
	return code{text: digits + u.Suffix(), looseness: termCode}, magnitude.IsNumber() && magnitude.Number().IsExact() && !isPart(magnitude) && !strings.Contains(digits, "/")
}
