package calculus

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"calc/internal/number"
	"calc/internal/number/ball"
	"calc/internal/number/bigint"
)

// A search finds every root of a function between two ends, and proves that there are no more. It cuts the
// interval until on each piece the function is plainly not zero, or is continuous and monotone.
type search struct {
	work
	f, slope *Formula
	most     int // how many roots are worth finding

	marks  []mark // in order
	roots  int
	pieces int
}

// A mark is a root, or an isolated point where the function is undefined.
type mark struct {
	x         Number
	undefined error
}

// A post is an exact point at which the interval is cut.
type post struct {
	mark
	sign    int
	notable bool     // the function may not be smooth here
	edges   [2]*edge // to its left and right, once they are needed
}

// The limits of a search.
const (
	maxSearchPieces = 40_000
	maxSearchDepth  = 4_000
	steadyDepth     = 16
	maxDepthAtZero  = 200 // which reaches about 1e-5000
	maxPositionBits = 340 // roots are told apart to about 100 digits
)

// searchRoots returns what was found, up to any failure. It needs from < to.
func (w work) searchRoots(f *Formula, from, to Number, most int) (s *search, err error) {
	s = &search{work: w.at(0), f: f, most: most}
	err = s.run(from, to)
	e := w.exact()
	slices.SortFunc(s.marks, func(a, b mark) int { return e.compare(a.x, b.x) })
	return s, cmp.Or(err, e.err)
}

func (s *search) run(from, to Number) (err error) {
	defer bigint.Catch(&err)
	first, final := s.end(from), s.end(to)
	s.pass(first)
	s.within(first, final, 0)
	s.pass(final)
	return nil
}

func (s *search) pass(p *post) {
	if p.sign != 0 || s.roots > s.most {
		return
	}
	s.marks = append(s.marks, p.mark)
	if p.undefined == nil {
		s.roots++
	}
}

// end decides the sign at an end as a comparison would, since no other point can stand in for it.
func (s *search) end(x Number) *post {
	p, decided := s.post(s.work, x)
	if !decided {
		e := s.exact()
		if p.sign = e.compare(e.value(s.f, x), zero); e.err != nil {
			must(e.undefinedAt(x))
		}
	}
	p.notable = true
	return p
}

func (s *search) post(w work, x Number) (p *post, decided bool) {
	p = &post{mark: mark{x: x}}
	if p.sign = w.valueAt(s.f, w.enclose(x)).Sign(); p.sign != 0 {
		return p, true
	}
	defer assumeNothing(w.c)()
	e := w.exact()
	value := e.value(s.f, x)
	if p.notable = true; errors.As(e.err, new(*number.Assumption)) {
		return p, false
	} else if e.err != nil {
		p.undefined = e.undefinedAt(x)
		return p, true
	}
	p.sign, decided = e.provedSign(value)
	return p, decided
}

func (s *search) within(left, right *post, depth int64) {
	if s.roots > s.most {
		return
	}
	w, x := s.span(left, right, depth)
	y := w.rangeOver(s.f, x)
	if y.sign() != 0 || s.settleBySlope(w, x, y, left, right) || s.isClearBeside(w, x, y, left, 1) || s.isClearBeside(w, x, y, right, -1) {
		return
	}
	s.checkLimits(w, x, y, depth)
	middle := s.cut(w, x, depth)
	// A post is counted first, and a troubled end is left for last, so that many roots are seen to be many.
	s.pass(middle)
	if left.undefined != nil {
		s.within(middle, right, depth+1)
		s.within(left, middle, depth+1)
	} else {
		s.within(left, middle, depth+1)
		s.within(middle, right, depth+1)
	}
}

// span returns the interval between two posts, and arithmetic that can see into it.
func (s *search) span(left, right *post, depth int64) (work, interval) {
	w := s.at(64 + 2*min(depth, maxPositionBits))
	for {
		from, to := w.enclose(left.x), w.enclose(right.x)
		width := w.Sub(to, from)
		if width.Sign() > 0 && positionBits(from, to, width)+48 < w.Prec {
			return w, w.between(from, to)
		}
		if w = w.at(2 * w.Prec); w.Prec > 1<<16 {
			must(unproved("the ends are too close together to tell apart"))
		}
	}
}

func (s *search) settleBySlope(w work, x, y interval, left, right *post) bool {
	if !y.isKnown() || y.jumps {
		return false
	}
	if y.isPoint() {
		from, to := w.exact().brief(left.x), w.exact().brief(right.x)
		must(Several{fmt.Sprintf("there is more than one root: the function is zero all the way from %s to %s", from, to)})
	}
	if s.slope == nil {
		e := w.exact()
		if s.slope = e.differentiate(s.f); e.err == errJump {
			must(unproved("cannot follow a jump that moves within an integral"))
		}
		must(e.err)
	}
	slope := w.rangeOver(s.slope, x)
	if slope.sign() == 0 {
		// By the mean value theorem. This sees through cancellation that the plain range cannot.
		middle := w.ball(x).Center()
		return slope.isKnown() && w.sum(w.around(w.valueAt(s.f, middle)), w.product(slope, w.sum(x, w.around(middle.Neg())))).sign() != 0
	}
	must(left.undefined) // only a limit of calc's can have made it so
	must(right.undefined)
	if left.sign*right.sign < 0 {
		s.pass(&post{mark: mark{x: w.simpleRoot(s.f, s.slope, left, right, x)}})
	}
	return true
}

// isClearBeside proves by a germ that there is no root from a post to the other end of x.
func (s *search) isClearBeside(w work, x, y interval, p *post, side int64) bool {
	if !p.notable || p.sign != 0 && y.isKnown() && !y.jumps {
		return false
	}
	edge := &p.edges[(side+1)/2]
	if *edge == nil {
		*edge = w.newEdge(s.f, p.x, side)
	}
	found, g := (*edge).germ(w, w.Sub(x.high, x.low).Size())
	return g.sign(found) != 0
}

func (s *search) checkLimits(w work, x, y interval, depth int64) {
	const reportEvery = 256
	if s.pieces++; s.pieces%reportEvery == 0 && w.inner == 0 {
		pieces := s.pieces
		w.c.Report(func() string { return fmt.Sprintf("looking for roots in %d pieces", pieces) })
	}
	if s.pieces < maxSearchPieces && depth < maxSearchDepth && (depth < maxDepthAtZero || !x.low.IsZero() && !x.high.IsZero()) &&
		positionBits(x.low, x.high, w.Sub(x.high, x.low)) < maxPositionBits {
		return
	}
	switch place := w.exact().brief(w.simplestNear(x)); {
	case !y.isKnown():
		must(unproved("cannot prove a bound for the function near %s: it may have a pole there, or be undefined", place))
	case y.jumps:
		must(unproved("cannot tell whether there is a root near %s, where the function is not continuous", place))
	default:
		must(unproved("cannot tell how many roots there are near %s: the function may touch zero there, or just miss it", place))
	}
}

// cut chooses a post within x. A multiple root, a pole or a jump can be passed only by cutting exactly there.
func (s *search) cut(w work, x interval, depth int64) *post {
	const lookEvery = 3
	if margin := w.Sub(x.high, x.low).Shift(-6); depth%lookEvery == lookEvery-1 || x.low.Sign()*x.high.Sign() < 0 && depth > 0 {
		for candidate := range w.candidates(w.between(w.Add(x.low, margin), w.Sub(x.high, margin)), 64+depth) {
			if !w.isWithin(candidate, x) {
				continue
			}
			if p, decided := s.post(w, candidate); decided && p.notable {
				return p
			}
		}
	}
	at := w.irregularPoint(x)
	if x.low.Sign()*x.high.Sign() == 0 && depth > steadyDepth { // toward zero, ever longer strides
		at = at.Shift(steadyDepth - depth)
	}
	p, decided := s.post(w, w.number(at))
	if !decided {
		must(unproved("cannot tell the sign of the function at %s: it may be zero throughout", w.exact().brief(p.x)))
	}
	must(p.undefined)
	return p
}

// isWithin keeps a margin, since the ends of x are rounded outward from its posts.
func (w work) isWithin(candidate Number, x interval) bool {
	at := w.enclose(candidate).Widen(w.Sub(x.high, x.low).Shift(-8))
	return ball.Less(x.low, at) && ball.Less(at, x.high)
}
