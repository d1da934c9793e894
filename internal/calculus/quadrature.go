package calculus

import (
	"container/heap"
	"fmt"
	"math"
	"math/big"

	"calc/internal/number/ball"
	"calc/internal/number/quick"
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
		if value = q.byRule(p); !value.IsKnown() && p.edge != nil {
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

// tolerance is log2 of the error that a smooth piece may have. Samples only set the aim, and prove nothing.
func (q *quadrature) tolerance(p *piece) float64 {
	w, size := q.boundsFor(p), q.largest
	width := q.widthOf(p)
	for _, part := range [...]float64{0.3183, 0.7071} {
		if y := w.valueAt(q.f, w.Add(p.from, w.Mul(width, ball.FromFloat(part)))); y.IsKnown() {
			size = max(size, y.Log2Size()+width.Log2Size())
		}
	}
	if math.IsInf(size, -1) {
		size = width.Log2Size() - float64(q.bits)
	}
	return size - float64(q.bits)
}

// A plan is a rule, with a bound on its error.
type plan struct {
	degree    int64
	error     ball.Ball
	tolerance float64 // log2 of the error that was aimed for
}

// choose tries wider and wider discs around [-1, 1], for as long as they call for fewer nodes.
func (q *quadrature) choose(p *piece, radii []float64, bound func(radius float64) ball.Ball) (best plan, found bool) {
	var tolerance float64
	for i, radius := range radii {
		size := bound(radius)
		if !size.IsKnown() {
			break
		}
		if i == 0 {
			tolerance = q.tolerance(p)
		}
		degree, errorBits := degreeFor(radius, size.Log2Size()-tolerance)
		if i > 0 && degree > best.degree {
			break
		}
		best.degree, best.error = degree, size.Shift(errorBits)
		if degree <= 4 {
			break
		}
	}
	best.tolerance = tolerance
	// A rule costs the square of its degree to make, so past some degree it is better to halve the piece.
	return best, best.degree > 0 && best.degree <= usualDegree(min(q.bits/8+24, 1024))
}

func (q *quadrature) byRule(p *piece) ball.Ball {
	if !last(p.ranges).isKnown() {
		return ball.Unknown()
	}
	w, half := q.boundsFor(p), q.widthOf(p).Shift(-1)
	center, constants := w.Add(p.from, half), w.constantsOf(q.f)
	best, found := q.choose(p, []float64{2, 4, 8, 16, 64, 256, 0x1p12, 0x1p20, 0x1p40}, func(radius float64) ball.Ball {
		// The rule is exact for a constant, so only the radius of the values counts.
		return w.Mul(half, w.disc(q.f, constants, p.ranges, center.Widen(w.Mul(half, ball.FromFloat(radius)))).Radius())
	})
	if !found {
		return ball.Unknown()
	}
	return q.apply(p, best, substitution{p.from, p.to, 1})
}

// byGerm takes a piece that ends where the function is not smooth.
func (q *quadrature) byGerm(p *piece) ball.Ball {
	if p.edge.edge == nil {
		p.edge.edge = q.newEdge(q.f, p.edge.point, p.edge.side)
	}
	w, width := q.boundsFor(p), q.widthOf(p)
	y, g := p.edge.germ(w, width.Size())
	if !y.factor.IsKnown() {
		return ball.Unknown()
	}
	// The power of t in the integral.
	rise := new(big.Rat).Add(y.order.power, big.NewRat(1, 1))
	if rise.Sign() <= 0 {
		if y.factor.Sign() != 0 && (rise.Sign() < 0 || y.order.logs.Sign() >= 0) {
			must(fmt.Errorf("the integral diverges: the function is unbounded at its pole at %s", w.exact().brief(p.edge.point)))
		}
		return ball.Unknown()
	}
	if g.branches > 0 {
		if value := q.bySubstitution(p, g.branches); value.IsKnown() {
			return value
		}
	}
	// An eighth of the rise pays for any logarithms. The integral of the remaining t^(7r/8 - 1) is below 2h^(7r/8)/r.
	tail := g.Mul(g.largest(order{new(big.Rat).Mul(rise, big.NewRat(1, 8)), y.order.logs}), y.factor)
	tail = g.Mul(tail, g.Div(g.largest(order{new(big.Rat).Mul(rise, big.NewRat(7, 8)), new(big.Rat)}), g.rational(rise))).Shift(1)
	value := q.Mul(q.enclose(y.limit), width).Widen(tail)
	if q.isCloseEnough(value) {
		return value
	}
	p.doubt = min(p.doubt, value.Radius().Log2Size())
	return ball.Unknown()
}

// bySubstitution puts t = h·v^n, which makes a root such as sqrt(t) smooth. For |v| <= κ, the new
// integrand hn·v^(n-1)·f is analytic, since it has no negative power of v, and is largest on the rim.
func (q *quadrature) bySubstitution(p *piece, n int64) ball.Ball {
	w, width := q.boundsFor(p), q.widthOf(p)
	best, found := q.choose(p, []float64{3, 7, 15, 63}, func(radius float64) ball.Ball {
		kappa := ball.FromFloat((radius + 1) / 2)
		y, g := p.edge.germ(w, w.Mul(width, w.PowInt(kappa, n)).Size())
		if g.branches != n || y.order.power.Cmp(big.NewRat(-1, 1)) <= 0 {
			return ball.Unknown()
		}
		size := w.Add(w.enclose(y.limit).Size(), w.Mul(y.factor.Size(), g.largest(y.order)))
		return w.Mul(w.Mul(size, w.PowInt(kappa, n-1)), w.Mul(width, ball.Int(n)))
	})
	switch {
	case !found:
		return ball.Unknown()
	case p.edge.side < 0:
		return q.apply(p, best, substitution{p.to, p.from, n}).Neg()
	}
	return q.apply(p, best, substitution{p.from, p.to, n})
}

// A substitution is x = from + (to - from)·v^power, for v from 0 to 1.
type substitution struct {
	from, to ball.Ball
	power    int64
}

// apply sums a rule, with more bits if rounding has spoiled it.
func (q *quadrature) apply(p *piece, chosen plan, s substitution) ball.Ball {
	const slack = 6
	q.samples += chosen.degree
	tolerance, bits := chosen.tolerance, q.bits
	if size := q.byRange(p).Log2Size(); size-tolerance < float64(bits) {
		bits = int64(max(size-tolerance, 0))
	}
	bits += positionBits(p.from, p.to, q.widthOf(p)) + 20
	report := func(done, all int64) { q.report("preparing node", done, all) }
	r := q.at(bits).rule(chosen.degree, report)
	var sum ball.Ball
	if bits <= quick.Bits {
		sum = q.quickSum(r, s)
	}
	for try := 0; try < 3 && sum.Radius().Log2Size() > tolerance+slack; try++ {
		w := q.at(bits << try)
		sum = w.ruleSum(q.f, w.rule(chosen.degree, report), s)
	}
	return sum.Widen(chosen.error)
}

func (w work) ruleSum(f *Formula, r *rule, s substitution) ball.Ball {
	sum, width := ball.Int(0), w.Sub(s.to, s.from)
	for _, n := range r.nodes {
		for _, u := range [...]ball.Ball{n.x, n.x.Neg()} {
			v, weight := w.Add(u, ball.Int(1)).Shift(-1), n.weight
			if s.power > 1 {
				stretch := w.PowInt(v, s.power-1)
				v, weight = w.Mul(v, stretch), w.Mul(weight, stretch)
			}
			sum = w.Add(sum, w.Mul(weight, w.valueAt(f, w.Add(s.from, w.Mul(width, v)))))
		}
	}
	return w.Mul(sum, w.Mul(width, ball.Int(s.power))).Shift(-1)
}

// quickSum is ruleSum at 128 bits.
func (q *quadrature) quickSum(r *rule, s substitution) ball.Ball {
	sum, from, width := quick.Int(0), quick.From(s.from), quick.From(q.Sub(s.to, s.from))
	for _, n := range r.nodes {
		q.Ints.Check()
		for _, u := range [...]quick.Ball{n.quickX, n.quickX.Neg()} {
			v := u.Add(quick.Int(1)).Shift(-1)
			stretch := v.PowInt(s.power - 1)
			sum = sum.Add(n.quickWeight.Mul(stretch).Mul(q.quick.at(from.Add(width.Mul(v).Mul(stretch)))))
		}
	}
	return sum.Mul(width).Mul(quick.Int(s.power)).Shift(-1).Ball()
}
