package calculus

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"calc/internal/number"
	"calc/internal/number/ball"
	"calc/internal/number/bigint"
)

// firstBits is the accuracy of a result as it is made: enough for the default digits, and within reach of package quick.
const firstBits = 96

// Solve returns the one root of f from one end to the other.
func Solve(c *number.Context, f *Formula, from, to Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	w := newWork(c, 0).at(0)
	e := w.exact()
	f = e.withSameRoots(f)
	if anyVaries(from, to) || anyVaries(f.constants...) {
		r := &root{f: f, slopes: e.differentiate(f), from: from, to: to}
		return c.FromSource(r, r.recipe(), ball.Unknown(), 0), e.err
	}
	order := e.compare(from, to)
	if must(e.err); order > 0 {
		from, to = to, from
	}
	if order == 0 {
		if e.compare(e.value(f, from), zero) != 0 {
			return zero, fmt.Errorf("there is no root: both ends are %s, and the function is not zero there", e.brief(from))
		}
		return from, e.err
	}
	defer c.Report(nil)
	const shown = 6
	s, err := w.searchRoots(f, from, to, shown)
	w.Ints.Check()
	switch {
	case s.roots > 1 && !errors.As(err, new(Several)):
		return zero, s.tooMany(shown, err == nil)
	case err != nil:
		return zero, err
	case s.roots == 0:
		return zero, s.none(from, to)
	}
	return s.marks[slices.IndexFunc(s.marks, func(m mark) bool { return m.undefined == nil })].x, nil
}

// withSameRoots takes off an outer power or abs, which would make a simple root a multiple one.
func (e *exact) withSameRoots(f *Formula) *Formula {
	place := len(f.steps) - 1
	for s := f.steps[place]; s.op == opAbs || s.op == opPower && s.exponent.den == 1 && s.exponent.num > 0; s = f.steps[place] {
		place = s.x
	}
	if place == len(f.steps)-1 {
		return f
	}
	return e.part(f, place)
}

// Several is the error of an interval with more than one root.
type Several struct{ message string }

func (s Several) Error() string { return s.message }

func (s *search) tooMany(shown int, complete bool) error {
	roots := slices.DeleteFunc(s.marks, func(m mark) bool { return m.undefined != nil })
	roots = roots[:min(len(roots), shown)]
	var places []string
	for digits := briefDigits; len(places) < len(roots) && digits <= maxPositionBits; digits *= 2 { // until they differ
		places = slices.Compact(mapped(roots, func(m mark) string { return s.exact().toDigits(m.x, digits) }))
	}
	switch {
	case s.roots > shown:
		places = append(places, "more")
	case !complete:
		places = append(places, "perhaps more")
	}
	return Several{fmt.Sprintf("there is more than one root: %s and %s", strings.Join(places[:len(places)-1], ", "), last(places))}
}

func (s *search) none(from, to Number) error {
	e := s.exact()
	message := fmt.Sprintf("there is no root from %s to %s", e.brief(from), e.brief(to))
	for _, m := range s.marks {
		if m.x != from && m.x != to {
			return fmt.Errorf("%s: the function has a pole or a gap at %s, where it is undefined", message, e.brief(m.x))
		}
	}
	if s.end(from).sign*s.end(to).sign < 0 {
		return fmt.Errorf("%s: the function is not continuous, and jumps over zero", message)
	}
	return sentence(message)
}
