package calculus

import (
	"slices"

	"calc/internal/number"
	"calc/internal/number/ball"
	"calc/internal/number/bigint"
)

// An integral is one that has to be worked out numerically.
type integral struct {
	f           *Formula
	from, to    Number
	samples     int64     // that the first digits took
	left, right *lazyEdge // nil where an end, or f, varies
}

func newIntegral(f *Formula, from, to Number) *integral {
	n := &integral{f: f, from: from, to: to}
	if !anyVaries(f.constants...) && !from.Varies() {
		n.left = &lazyEdge{point: from, side: 1}
	}
	if !anyVaries(f.constants...) && !to.Varies() {
		n.right = &lazyEdge{point: to, side: -1}
	}
	return n
}

func (n *integral) recipe() number.Recipe {
	return number.Recipe{Op: "integrate", Operands: slices.Concat([]Number{n.from, n.to}, n.f.constants)}
}

// Effort is set high, since both the number of samples and the cost of a rule grow with the
// precision. It lets a doubtful comparison go on for some hundreds of digits.
func (n *integral) Effort() float64 { return 1500*float64(n.samples)*n.f.effort() + 15e6 }

func (n *integral) Enclose(c *number.Context, prec int64) (_ ball.Ball, err error) {
	defer bigint.Catch(&err)
	return n.enclose(newWork(c, 0), prec), nil
}

// enclose needs from < to.
func (n *integral) enclose(w work, bits int64) ball.Ball {
	// An end must be placed finely enough for the pieces beside it, which may shrink a long way.
	for w = w.at(4 * bits); ; w = w.at(2 * w.Prec) {
		from, to := w.enclose(n.from), w.enclose(n.to)
		if width := w.Sub(to, from); width.Accuracy() > 2*bits || w.Prec > 64*bits {
			return n.between(w, n.f, from, to, bits)
		}
	}
}

func (n *integral) between(w work, f *Formula, from, to ball.Ball, bits int64) ball.Ball {
	switch width := w.Sub(to, from); width.Sign() {
	case 0:
		return w.Mul(width, w.ball(w.rangeOver(f, w.spanning(from, to))))
	case -1:
		return w.integrate(f, to, from, n.right.turned(), n.left.turned(), bits).Neg()
	}
	return w.integrate(f, from, to, n.left, n.right, bits)
}

func (d *lazyEdge) turned() *lazyEdge {
	if d == nil {
		return nil
	}
	return &lazyEdge{point: d.point, side: -d.side}
}

func (n *integral) remake(e *exact, operands []Number) Number {
	from, to, constants, _ := split(n.f, operands)
	return e.integrate(n.f.with(constants), from, to)
}

func (e *exact) integrate(f *Formula, from, to Number) Number {
	return e.binary(func(c *numbers, from, to Number) (Number, error) { return Integrate(c, f, from, to) }, from, to)
}

// slope is Leibniz's rule.
func (n *integral) slope(e *exact, _ Number, operands []Number, tangents []tangent) Number {
	from, to, constants, _ := split(n.f, operands)
	start, end, moving, _ := split(n.f, tangents)
	f, rate := n.f.with(constants), zero
	if end.moves {
		rate = e.mul(e.value(f, to), end.rate)
	}
	if start.moves {
		rate = e.sub(rate, e.mul(e.value(f, from), start.rate))
	}
	if slices.ContainsFunc(moving, func(t tangent) bool { return t.moves }) {
		change := e.trace(func(x Number) Number { return e.tangent(f, e.run(f, x), tangent{}, moving, betweenAtKinks) })
		rate = e.add(rate, e.integrate(change, from, to))
	}
	return rate
}

func (n *integral) at(w work, operands []ball.Ball) ball.Ball {
	bits := w.Prec - 32
	for _, operand := range operands {
		bits = min(bits, max(operand.Magnitude(), 0)-operand.Error())
	}
	if bits < 16 {
		return w.ball(n.over(w, mapped(operands, w.around)))
	}
	from, to, constants, _ := split(n.f, operands)
	return n.between(w, n.f.given(constants), from, to, bits)
}

// A strip is the part of the way from one end to the other from index/2^depth to (index+1)/2^depth.
type strip struct{ index, depth int64 }

// eachStrip covers the way with strips, and halves those that visit refuses.
func eachStrip(s strip, visit func(strip) bool) bool {
	const least, most = 3, 9
	return s.depth >= least && visit(s) ||
		s.depth < most && eachStrip(strip{2 * s.index, s.depth + 1}, visit) && eachStrip(strip{2*s.index + 1, s.depth + 1}, visit)
}

// ends returns a ball or a disc for each end of a strip.
func (s strip) ends(w work, from, to ball.Ball) (first, second ball.Ball) {
	at := func(index int64) ball.Ball {
		return w.Add(w.Mul(from, ball.Int(1<<s.depth-index)), w.Mul(to, ball.Int(index))).Shift(-s.depth)
	}
	return at(s.index), at(s.index + 1)
}

func (s strip) span(w work, from, to interval) interval {
	low, high := w.spanning(s.ends(w, from.low, to.low)), w.spanning(s.ends(w, from.high, to.high))
	return w.between(low.low, high.high)
}

// over is a Riemann sum: crude, but the outer problem needs only a bound.
func (n *integral) over(w work, operands []interval) interval {
	from, to, constants, _ := split(n.f, operands)
	mean, jumps := w.around(ball.Int(0)), false
	if !eachStrip(strip{}, func(s strip) bool {
		y := last(w.ranges(n.f, constants, s.span(w, from, to)))
		if y.isKnown() {
			mean, jumps = w.sum(mean, interval{low: y.low.Shift(-s.depth), high: y.high.Shift(-s.depth)}), jumps || y.jumps
		}
		return y.isKnown()
	}) {
		return interval{}
	}
	result := w.product(mean, w.sum(to, from.neg()))
	result.jumps = jumps && anyVaries(n.f.constants...) // moving an end past a jump is continuous
	return result
}

func (n *integral) onDiscs(w work, operands []ball.Ball, ranges []interval) ball.Ball {
	from, to, constants, _ := split(n.f, operands)
	realFrom, realTo, realConstants, _ := split(n.f, ranges)
	mean := ball.Int(0)
	if !eachStrip(strip{}, func(s strip) bool {
		y := w.disc(n.f, constants, w.ranges(n.f, realConstants, s.span(w, realFrom, realTo)), w.Hull(s.ends(w, from, to)))
		if y.IsKnown() {
			mean = w.Add(mean, y.Shift(-s.depth))
		}
		return y.IsKnown()
	}) {
		return ball.Unknown()
	}
	return w.Mul(mean, w.Sub(to, from))
}
