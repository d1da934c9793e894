package calculus

import (
	"fmt"
	"math"
	"math/big"

	"calc/internal/calculus/gauss"
	"calc/internal/number/ball"
	"calc/internal/number/quick"
)

// These are the ways to finish one piece of a quadrature.

// tolerance is log2 of the error that a smooth piece may have. Samples only set the aim, and prove nothing.
func (q *quadrature) tolerance(p *piece) float64 {
	w, size := q.boundsFor(p), q.largest
	width := q.widthOf(p)
	for _, part := range [...]float64{0.3183, 0.7071} {
		if y := w.valueAt(q.f, w.Add(p.from, w.Mul(width, ball.FromFloat(part)))); y.Sign() != 0 {
			size = max(size, y.Log2Size()+width.Log2Size())
		} else if y.IsKnown() { // it has cancelled, so take the size of what did
			size = max(size, y.Log2Size()+float64(w.Prec)+width.Log2Size())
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
		degree, errorBits := gauss.DegreeFor(radius, size.Log2Size()-tolerance)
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
	return best, best.degree > 0 && best.degree <= gauss.UsualDegree(min(q.bits/8+24, 1024))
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
	if p.smooth = best.degree > 0; !found {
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
	r := gauss.Find(q.at(bits).Calc, chosen.degree, report)
	var sum ball.Ball
	if bits <= quick.Bits {
		sum = q.quickSum(r, s)
	}
	for try := 0; try < 3 && sum.Radius().Log2Size() > tolerance+slack; try++ {
		w := q.at(bits << try)
		sum = w.ruleSum(q.f, gauss.Find(w.Calc, chosen.degree, report), s)
	}
	return sum.Widen(chosen.error)
}

func (w work) ruleSum(f *Formula, r *gauss.Rule, s substitution) ball.Ball {
	sum, width := ball.Int(0), w.Sub(s.to, s.from)
	for _, n := range r.Nodes {
		for _, u := range [...]ball.Ball{n.X, n.X.Neg()} {
			v, weight := w.Add(u, ball.Int(1)).Shift(-1), n.Weight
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
func (q *quadrature) quickSum(r *gauss.Rule, s substitution) ball.Ball {
	sum, from, width := quick.Int(0), quick.From(s.from), quick.From(q.Sub(s.to, s.from))
	for _, n := range r.Nodes {
		q.Ints.Check()
		for _, u := range [...]quick.Ball{n.QuickX, n.QuickX.Neg()} {
			v := u.Add(quick.Int(1)).Shift(-1)
			stretch := v.PowInt(s.power - 1)
			sum = sum.Add(n.QuickWeight.Mul(stretch).Mul(q.quick.at(from.Add(width.Mul(v).Mul(stretch)))))
		}
	}
	return sum.Mul(width).Mul(quick.Int(s.power)).Shift(-1).Ball()
}
