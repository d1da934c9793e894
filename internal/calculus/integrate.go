package calculus

import (
	"errors"
	"slices"

	"calc/internal/number"
	"calc/internal/number/ball"
	"calc/internal/number/bigint"
)

// Integrate returns the integral of f from one end to the other.
func Integrate(c *number.Context, f *Formula, from, to Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	w := newWork(c, 0).at(0)
	if anyVaries(from, to) || anyVaries(f.constants...) {
		if value, ok := w.exact().closedForm(f, from, to); ok {
			return value, nil
		}
		n := newIntegral(f, from, to)
		return c.FromSource(n, n.recipe(), ball.Unknown(), 0), nil
	}
	e := w.exact()
	switch order := e.compare(from, to); {
	case order == 0:
		return zero, e.err
	case order > 0:
		value := e.neg(e.integrate(f, to, from))
		return value, e.err
	}
	defer c.Report(nil)
	cutter := &cutter{work: w}
	value, err := cutter.integrate(f, from, to)
	if errors.As(err, new(Unproved)) && cutter.inexact {
		// No germ can be had at a cut that is known only by its digits, but halving may still get past it.
		value, err = w.atSingularities(f, from, to), nil
	}
	if err == nil && value.IsReal() && w.looksZero(value) && w.exact().isOdd(f, e.half(e.add(from, to))) {
		return zero, nil
	}
	return value, err
}

func (w work) looksZero(x Number) bool {
	b, err := w.c.Enclose(x, 0)
	return err == nil && b.Sign() == 0
}

// A cutter cuts an integral at the corners and jumps of abs, min, max, sign and floor, so that each part is smooth.
type cutter struct {
	work
	inexact bool // some cut is a root with no exact form
	cuts    int
}

// maxCuts bounds the cuts that are worth making in one integral.
const maxCuts = 20_000

func (k *cutter) integrate(f *Formula, from, to Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	e := k.exact()
	place := slices.IndexFunc(f.steps, step.branches)
	if place < 0 {
		return k.atSingularities(f, from, to), nil
	}
	guard := e.guardOf(f, place)
	must(e.err)
	cuts, found := k.crossings(guard, f.steps[place].op == opFloor, from, to)
	if !found {
		return k.atSingularities(f, from, to), nil
	}
	sum := zero
	for i := range cuts[1:] {
		branch, ok := k.branch(f, place, guard, cuts[i], cuts[i+1])
		if !ok {
			return k.atSingularities(f, from, to), nil
		}
		sum = e.add(sum, e.binary(func(_ *numbers, from, to Number) (Number, error) { return k.integrate(branch, from, to) }, cuts[i], cuts[i+1]))
		must(e.err)
	}
	return sum, nil
}

func (s step) branches() bool {
	return s.op == opAbs || s.op == opSign || s.op == opFloor || s.op == opMin || s.op == opMax
}

// guardOf returns what decides the branch that a step takes.
func (e *exact) guardOf(f *Formula, place int) *Formula {
	s, head := f.steps[place], &Formula{steps: f.steps[:place], constants: f.constants}
	return e.trace(func(x Number) Number {
		values := e.run(head, x)
		if s.isBinary() {
			return e.sub(values[s.x], values[s.y])
		}
		return values[s.x]
	})
}

// crossings returns the ends, and between them in order every point where the guard is undefined or is zero, or else any integer.
func (k *cutter) crossings(guard *Formula, anyInteger bool, from, to Number) (cuts []Number, found bool) {
	e, first, final := k.exact(), int64(0), int64(0)
	if anyInteger {
		y := k.rangeOver(guard, k.work.between(k.enclose(from), k.enclose(to)))
		if !y.isKnown() || k.ball(y).Magnitude() > 60 {
			return nil, false
		}
		first, final = floorOf(y.low).NearestInteger().Int64(), floorOf(y.high).NearestInteger().Int64()
	}
	if k.cuts += int(min(final-first, maxCuts+1)); k.cuts > maxCuts {
		return nil, false
	}
	for level := first; level <= final; level++ {
		crossing := e.trace(func(x Number) Number { return e.sub(e.value(guard, x), number.Int(level)) })
		s, err := k.searchRoots(crossing, from, to, maxCuts-k.cuts)
		if k.Ints.Check(); err != nil || s.roots > s.most {
			return nil, false
		}
		cuts = append(cuts, s.inside(from, to)...)
	}
	k.cuts += len(cuts)
	k.inexact = k.inexact || slices.ContainsFunc(cuts, isSourced)
	if first < final {
		slices.SortFunc(cuts, e.compare)
	}
	return slices.Concat([]Number{from}, cuts, []Number{to}), e.err == nil
}

func isSourced(x Number) bool {
	_, source, _ := x.Outer()
	return source != nil
}

// inside returns the marks that are not at the ends.
func (s *search) inside(from, to Number) (points []Number) {
	for _, m := range s.marks {
		if m.x != from && m.x != to {
			points = append(points, m.x)
		}
	}
	return points
}

// branch returns f with a step replaced by what it does between two cuts, which one point there shows.
func (k *cutter) branch(f *Formula, place int, guard *Formula, from, to Number) (*Formula, bool) {
	w, s, e := k.work, f.steps[place], k.exact()
	low, _ := w.c.Enclose(from, firstBits/2)
	high, _ := w.c.Enclose(to, firstBits/2)
	if !ball.Less(low, high) {
		return nil, false
	}
	y := w.valueAt(guard, w.irregularPoint(interval{low: w.High(low), high: w.Low(high)}))
	choice := w.perform(step{op: opSign}, y, y)
	if s.op == opFloor {
		choice = w.perform(s, y, y)
	}
	if !choice.IsKnown() {
		return nil, false
	}
	branch := e.trace(func(x Number) Number {
		return last(e.runChanged(f, x, func(i int, values []Number) (Number, bool) {
			switch {
			case i != place:
				return zero, false
			case s.op == opAbs:
				return e.mul(w.number(choice), values[s.x]), true
			case !s.isBinary():
				return w.number(choice), true
			case choice.Sign() > 0 == (s.op == opMax):
				return values[s.x], true
			}
			return values[s.y], true
		}))
	})
	return branch, e.err == nil
}

// atSingularities cuts an integral where a divisor, or what is under a root or a logarithm, is exactly zero.
// That makes each such point an end, where a germ can be had.
func (w work) atSingularities(f *Formula, from, to Number) Number {
	e := w.exact()
	if value, ok := e.closedForm(f, from, to); ok {
		return value
	}
	cuts := w.singularities(f, from, to)
	slices.SortFunc(cuts, e.compare)
	cuts = slices.CompactFunc(slices.Concat([]Number{from}, cuts, []Number{to}), func(x, y Number) bool { return e.compare(x, y) == 0 })
	sum := zero
	for i := range cuts[1:] {
		n, before := newIntegral(f, cuts[i], cuts[i+1]), w.samples
		first := n.enclose(w, firstBits)
		n.samples = w.samples - before
		sum = e.add(sum, w.c.FromSource(n, n.recipe(), first, firstBits))
	}
	must(e.err)
	return sum
}

func (w work) singularities(f *Formula, from, to Number) (points []Number) {
	const most = 1000
	e := w.exact()
	f = e.plain(f)
	must(e.err)
	ranges, seen := w.ranges(f, w.constantRanges(f), w.between(w.enclose(from), w.enclose(to))), map[int]bool{}
	for _, s := range f.steps {
		place, singular := s.singularWhereZero()
		if !singular || seen[place] || ranges[place].sign() != 0 {
			continue
		}
		seen[place] = true
		// Whatever the search misses, the quadrature will meet and report.
		found, _ := w.searchRoots(e.withSameRoots(e.part(f, place)), from, to, most)
		w.Ints.Check()
		points = append(points, slices.DeleteFunc(found.inside(from, to), isSourced)...)
	}
	return points
}

// singularWhereZero returns the operand whose zeros are points where the step is not smooth.
func (s step) singularWhereZero() (place int, singular bool) {
	switch s.op {
	case opDiv:
		return s.y, true
	case opPower:
		return s.x, s.exponent.den > 1 || s.exponent.num < 0
	}
	return s.x, s.op == opCall && s.function.name == "ln"
}
