package calculus

import (
	"container/heap"
	"fmt"
	"math"

	"calc/internal/number/ball"
)

// A quadrature adds up the integral of a function piece by piece, in the manner of Petras and Johansson.
// A piece is done when the range of the function on it is too small to matter, or when a disc around it proves
// the error of a Gauss-Legendre rule small enough. Otherwise it is halved. No sample is ever trusted for what
// lies between samples, so nothing narrow can be missed.
type quadrature struct {
	work
	f     *Formula
	quick *quickFormula
	bits  int64 // wanted, relative to the largest piece

	open    pieces
	total   ball.Ball
	largest float64 // log2 of the integral of the largest piece so far
	width   ball.Ball
	done    float64 // the part of the width that is in the total
	pieces  int64
}

// A piece has narrow balls for ends.
type piece struct {
	from, to ball.Ball
	edge     *lazyEdge // at one of them, if that is an end of the whole
	depth    int64
	ranges   []interval
	smooth   bool    // it is analytic on a disc, though perhaps too wide for a rule
	doubt    float64 // log2 of how far its integral is in doubt
}

// A lazyEdge is an exact end, which is studied only if the function is not smooth there.
type lazyEdge struct {
	point Number
	side  int64
	*edge
}

// pieces is a heap with the most doubtful first. That soon shows the size of the integral, and finds a pole at once.
type pieces []*piece

func (h pieces) Len() int { return len(h) }
func (h pieces) Less(i, j int) bool {
	return h[i].doubt > h[j].doubt || h[i].doubt == h[j].doubt && h[i].depth > h[j].depth
}
func (h pieces) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h *pieces) Push(p any)   { *h = append(*h, p.(*piece)) }
func (h *pieces) Pop() any {
	p := last(*h)
	*h = (*h)[:len(*h)-1]
	return p
}

// MaxPieces bounds an integral, beyond an allowance for each bit of precision.
const MaxPieces = 30_000

// integrate returns the integral of f for from < to. The edges are nil where an end is not known exactly.
func (w work) integrate(f *Formula, from, to ball.Ball, left, right *lazyEdge, bits int64) ball.Ball {
	q := &quadrature{work: w.at(bits + 32), f: f, quick: w.quicken(f), bits: bits, total: ball.Int(0), largest: math.Inf(-1)}
	q.width = q.Sub(to, from)
	if w.inner++; w.inner == 1 {
		defer w.c.Report(nil)
	}
	defer func() { w.inner-- }()
	q.report("", 0, 1)
	whole := q.newPiece(from, to, nil, 0)
	if !q.finish(whole) {
		q.split(whole, left, right)
	}
	for len(q.open) > 0 {
		p := heap.Pop(&q.open).(*piece)
		if q.finish(p) {
			continue
		}
		q.checkLimits(p)
		if p.edge != nil && p.edge.side < 0 {
			q.split(p, nil, p.edge)
		} else {
			q.split(p, p.edge, nil)
		}
	}
	return q.total
}

// positionBits is how many bits it takes to tell where an interval is, beyond those of its width.
func positionBits(from, to, width ball.Ball) int64 {
	return max(max(from.Magnitude(), to.Magnitude())-width.Magnitude(), 0)
}

// boundsFor returns the arithmetic for bounds on a piece. The function may cancel more as the piece shrinks.
func (q *quadrature) boundsFor(p *piece) work {
	return q.at(64 + 2*max(p.depth, positionBits(p.from, p.to, q.widthOf(p))))
}

func (q *quadrature) widthOf(p *piece) ball.Ball { return q.Sub(p.to, p.from) }

func (q *quadrature) newPiece(from, to ball.Ball, edge *lazyEdge, depth int64) *piece {
	p := &piece{from: from, to: to, edge: edge, depth: depth}
	w := q.boundsFor(p)
	p.ranges = w.ranges(q.f, w.constantRanges(q.f), w.between(from, to))
	p.doubt = q.byRange(p).Radius().Log2Size()
	q.pieces++
	return p
}

func (q *quadrature) byRange(p *piece) ball.Ball { return q.Mul(q.widthOf(p), q.ball(last(p.ranges))) }

func (q *quadrature) split(p *piece, left, right *lazyEdge) {
	middle := q.boundsFor(p).Add(p.from.Center(), p.to.Center()).Shift(-1).Center()
	for _, half := range [...]*piece{q.newPiece(p.from, middle, left, p.depth+1), q.newPiece(middle, p.to, right, p.depth+1)} {
		if half.edge != nil {
			half.doubt = min(half.doubt, p.doubt) // a germ may know more than the range does
		}
		heap.Push(&q.open, half)
	}
}

func (q *quadrature) checkLimits(p *piece) {
	const deepestUnbounded = 160
	w := q.boundsFor(p)
	place := func() string { return w.exact().brief(w.simplestNear(w.between(p.from, p.to))) }
	if !last(p.ranges).isKnown() && !anyVaries(q.f.constants...) {
		w.checkDefined(q.f, w.irregularPoint(w.between(p.from, p.to)))
	}
	switch {
	case math.IsInf(p.doubt, 1) && (p.depth > 8*deepestUnbounded || p.edge == nil && positionBits(p.from, p.to, q.widthOf(p)) > deepestUnbounded):
		must(unproved("cannot prove a bound for the function near %s: it may have a pole there, or be undefined", place()))
	case q.pieces > MaxPieces+64*q.bits || p.depth > 64*q.bits:
		must(unproved("cannot prove the integral within the limit of %d pieces: the function is too rough near %s", MaxPieces, place()))
	}
}

// finish adds the integral of a piece to the total, if it can.
func (q *quadrature) finish(p *piece) bool {
	value := q.byRange(p)
	if !q.isCloseEnough(value) {
		if value = q.byRule(p); !value.IsKnown() && p.edge != nil && !p.smooth {
			value = q.byGerm(p)
		}
	}
	if !value.IsKnown() {
		return false
	}
	q.total, q.largest = q.Add(q.total, value), max(q.largest, value.Log2Size())
	q.done += math.Exp2(q.widthOf(p).Log2Size() - q.width.Log2Size())
	q.report("", 0, 1)
	return true
}

func (q *quadrature) isCloseEnough(value ball.Ball) bool {
	return value.IsKnown() && value.Radius().Log2Size() <= max(q.largest, value.Log2Size())-float64(q.bits)
}

// report shows the progress of the outermost integral.
func (q *quadrature) report(task string, step, steps int64) {
	if q.inner > 1 {
		return
	}
	done, pieces := q.done, q.pieces
	q.c.Report(func() string {
		if task != "" {
			return fmt.Sprintf("integrating, %s %d of %d", task, step+1, steps)
		}
		return fmt.Sprintf("integrating, %.0f%% in %d pieces", math.Floor(100*done), pieces)
	})
}
