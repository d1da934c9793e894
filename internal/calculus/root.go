package calculus

import (
	"math"
	"slices"

	"calc/internal/calculus/floats"
	"calc/internal/number"
	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/quick"
)

// A root is the only one of f between two ends.
type root struct {
	f, slopes *Formula
	from, to  Number

	// Unless the operands vary, f is continuous and monotone from one end to the other.
	direction int      // the sign of its slope
	bracket   interval // the best so far
}

func (r *root) recipe() number.Recipe {
	operands := slices.Concat([]Number{r.from, r.to}, r.f.constants)
	if anyVaries(operands...) {
		operands = append(operands, r.slopes.constants...)
	}
	return number.Recipe{Op: "solve", Operands: operands}
}

// simpleRoot returns the root between two posts, exactly if it can. On x, which holds them, f is monotone.
func (w work) simpleRoot(f, slopes *Formula, left, right *post, x interval) Number {
	e := w.exact()
	if slope := last(slopes.steps); slope.op == opConstant { // a straight line
		found := e.sub(left.x, e.div(e.value(f, left.x), slopes.constants[slope.x]))
		must(e.err)
		return found
	}
	r := &root{f: f, slopes: slopes, from: left.x, to: right.x, direction: right.sign, bracket: x}
	r.leap(w.at(0))
	first := r.narrow(w, firstBits)
	for candidate := range w.candidates(r.bracket, firstBits*2/3) {
		// A zero of f anywhere in x is the root.
		if at := w.enclose(candidate); ball.Less(x.low, at) && ball.Less(at, x.high) && w.valueAt(f, at).Sign() == 0 {
			if e := w.exact(); e.isZero(e.value(f, candidate)) {
				return candidate
			}
		}
	}
	return w.c.FromSource(r, r.recipe(), first, firstBits)
}

// leap lets floats guess the root. If an interval Newton step takes a narrow ball around the guess
// into itself, the root is there. Otherwise nothing is lost.
func (r *root) leap(w work) {
	f := w.quicken(r.f)
	low, lowFits := quick.From(r.bracket.low).Float()
	high, highFits := quick.From(r.bracket.high).Float()
	if !lowFits && !r.bracket.low.IsZero() || !highFits && !r.bracket.high.IsZero() || math.IsInf(high-low, 0) {
		return
	}
	guess, _ := floats.Solve(func(x float64) float64 {
		y, _ := f.at(quick.FromFloat(x)).Float()
		return y
	}, low, high)
	middle := ball.FromFloat(guess)
	around := middle.Widen(middle.Shift(-50))
	step := w.Div(w.valueAt(r.f, middle), w.valueAt(r.slopes, around))
	if ball.Less(step.Size(), around.Radius()) && ball.Less(r.bracket.low, around) && ball.Less(around, r.bracket.high) {
		r.bracket = w.around(w.Sub(middle, step))
	}
}

func (r *root) Effort() float64 { return 3 * r.f.effort() }

// effort is roughly how many long multiplications one value of f takes.
func (f *Formula) effort() (sum float64) {
	for _, s := range f.steps {
		switch s.op {
		case opCompound:
			sum += s.inner.Effort()
		case opCall, opPow:
			sum += 100
		default:
			sum++
		}
	}
	return sum
}

func (r *root) Enclose(c *number.Context, prec int64) (_ ball.Ball, err error) {
	defer bigint.Catch(&err)
	return r.narrow(newWork(c, 0), prec), nil
}

// narrow shrinks the bracket by interval Newton steps: for any m in it, the root is in m - f(m)/f'(bracket).
// The sign of f(m) rules out one half too, which is what works while the bracket is wide.
func (r *root) narrow(w work, bits int64) ball.Ball {
	const guard, patience = 32, 6
	start := w.at(0).Sub(r.bracket.high, r.bracket.low).Magnitude()
	for extra, stalls := int64(0), 0; stalls < patience; {
		x := r.bracket
		width := w.at(0).Sub(x.high, x.low)
		known := positionBits(x.low, x.high, width)
		if width.IsZero() || known > bits || x.sign() == 0 && width.Magnitude() < min(start, 0)-bits {
			break
		}
		w := w.at(min(2*known, bits) + guard + extra)
		whole := w.ball(x)
		middle := whole.Center()
		if known == 0 {
			middle = w.irregularPoint(x)
		}
		value := w.valueAt(r.f, middle)
		switch value.Sign() * r.direction {
		case 1:
			r.bracket.high = middle
		case -1:
			r.bracket.low = middle
		}
		if known > 3 || value.Sign() == 0 {
			rough := w.at(w.Prec - known + guard)
			slope := rough.valueAt(r.slopes, whole)
			if slope.Sign() == 0 && value.Sign() == 0 {
				slope = w.ball(w.rangeOver(r.slopes, x))
			}
			r.bracket = r.bracket.within(w.around(w.Sub(middle, w.Div(value, slope))))
		}
		if value.Sign() == 0 && w.Sub(r.bracket.high, r.bracket.low).Magnitude() > width.Magnitude()-2 { // f cancels
			extra, stalls = 2*extra+2*guard, stalls+1
		}
	}
	return w.at(bits + guard).ball(r.bracket)
}

// within returns the part of x that is in y, for two intervals that hold the same number.
func (x interval) within(y interval) interval {
	if !y.isKnown() {
		return x
	}
	return interval{low: larger(x.low, y.low), high: smaller(x.high, y.high)}
}

// split takes apart a list in the order of the operands.
func split[T any](f *Formula, operands []T) (from, to T, constants, rest []T) {
	return operands[0], operands[1], operands[2 : 2+len(f.constants)], operands[2+len(f.constants):]
}

func (r *root) remake(e *exact, operands []Number) Number {
	from, to, constants, _ := split(r.f, operands)
	return e.binary(func(c *numbers, from, to Number) (Number, error) { return Solve(c, r.f.with(constants), from, to) }, from, to)
}

// slope follows from f(root) staying zero as the constants move.
func (r *root) slope(e *exact, result Number, operands []Number, tangents []tangent) Number {
	_, _, constants, _ := split(r.f, operands)
	_, _, moving, _ := split(r.f, tangents)
	f := r.f.with(constants)
	values := e.run(f, result)
	return e.neg(e.div(e.tangent(f, values, tangent{}, moving, undefinedAtKinks), e.tangent(f, values, tangent{one, true}, nil, undefinedAtKinks)))
}

func (r *root) at(w work, operands []ball.Ball) ball.Ball {
	return w.ball(r.over(w, mapped(operands, w.around)))
}

func mapped[T, U any](items []T, f func(T) U) []U {
	results := make([]U, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}

// over proves that for all the operands there is one root: f is monotone on the
// part that cannot be ruled out, and has a change of sign there.
func (r *root) over(w work, operands []interval) interval {
	from, to, constants, slopeConstants := split(r.f, operands)
	if ball.Less(to.high, from.low) {
		from, to = to, from
	}
	value := func(x interval) interval { return last(w.ranges(r.f, constants, x)) }
	slope := func(x interval) interval { return last(w.ranges(r.slopes, slopeConstants, x)) }
	x := w.between(from.low, to.high)
	for y := value(x); !y.isKnown() || y.jumps || slope(x).sign() == 0; y = value(x) {
		before := w.Sub(x.high, x.low)
		if x = w.trimmed(x, value); !ball.Less(w.Sub(x.high, x.low), w.Mul(before, ball.FromFloat(0.9))) {
			return interval{}
		}
	}
	first, final := w.between(x.low, larger(x.low, from.high)), w.between(smaller(x.high, to.low), x.high)
	if direction := slope(x).sign(); value(first).side() != -direction || value(final).side() != direction {
		return interval{}
	}
	for range 4 * w.Prec {
		before, middle := w.Sub(x.high, x.low), w.around(w.ball(x).Center())
		x = x.within(w.sum(middle, w.product(value(middle), w.powerOver(slope(x), exponent{-1, 1})).neg()))
		if !ball.Less(w.Sub(x.high, x.low), w.Mul(before, ball.FromFloat(0.75))) {
			break
		}
	}
	return x
}

// trimmed cuts from both ends of x what plainly holds no root.
func (w work) trimmed(x interval, value func(interval) interval) interval {
	for halvings := int64(1); halvings <= 5; halvings++ {
		step := w.Sub(x.high, x.low).Shift(-halvings)
		if cut := w.Add(x.low, step).Center(); value(w.between(x.low, cut)).sign() != 0 {
			x.low = cut
		}
		if cut := w.Sub(x.high, step).Center(); ball.Less(x.low, cut) && value(w.between(cut, x.high)).sign() != 0 {
			x.high = cut
		}
	}
	return x
}

// onDiscs is Krawczyk's test: if z - f(z)/c takes a disc into itself and contracts it,
// each choice of the constants has one root there, which is analytic in them.
func (r *root) onDiscs(w work, operands []ball.Ball, ranges []interval) ball.Ball {
	_, _, constants, slopeConstants := split(r.f, operands)
	real := w.ball(r.over(w, ranges))
	if !real.IsKnown() {
		return real
	}
	slope := func(z ball.Ball) ball.Ball {
		return w.disc(r.slopes, slopeConstants, make([]interval, len(r.slopes.steps)), z)
	}
	center := real.Center()
	c := slope(center).Center()
	step := w.Div(w.disc(r.f, constants, make([]interval, len(r.f.steps)), center), c)
	z := real.Widen(step.Shift(1))
	smooth := w.disc(r.f, constants, make([]interval, len(r.f.steps)), z).IsKnown()
	if smooth && ball.Less(w.Sub(ball.Int(1), w.Div(slope(z), c)).Size(), ball.FromFloat(0.5)) {
		return z
	}
	return ball.Unknown()
}
