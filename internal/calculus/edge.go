package calculus

import (
	"math/big"

	"calc/internal/number/ball"
)

// An edge is a function seen from one side of an exact point. It keeps what is the same for every reach.
type edge struct {
	f     *Formula // with only the steps that germs know
	point Number
	side  int64
	zeros map[int]*vanishing // for each step that has been looked at: nil if its limit is not zero
}

// A vanishing is a smooth step whose derivatives at the point are zero below some order.
type vanishing struct {
	order      int64
	derivative *Formula // of that order
}

func (w work) newEdge(f *Formula, point Number, side int64) *edge {
	e := w.exact()
	plain := e.plain(f)
	must(e.err)
	return &edge{plain, point, side, map[int]*vanishing{}}
}

// plain spells f so that each of its poles, ends and corners comes from a division, a power, ln or abs.
func (e *exact) plain(f *Formula) *Formula {
	return e.trace(func(x Number) Number {
		return last(e.runChanged(f, x, func(place int, values []Number) (Number, bool) { return e.plainly(f.steps[place], values) }))
	})
}

func (e *exact) plainly(s step, values []Number) (Number, bool) {
	switch {
	case s.op == opCall && s.function.plain != nil:
		return s.function.plain(e, values[s.x]), true
	case s.op == opPow:
		return e.exp(e.mul(values[s.y], e.ln(values[s.x]))), true
	case s.op == opMin || s.op == opMax:
		gap := e.abs(e.sub(values[s.x], values[s.y]))
		if s.op == opMin {
			gap = e.neg(gap)
		}
		return e.half(e.add(e.add(values[s.x], values[s.y]), gap)), true
	}
	return zero, false
}

// germ returns the germ of the function within an exact reach, and the arithmetic that made it.
func (d *edge) germ(w work, reach ball.Ball) (germ, *germs) {
	defer assumeNothing(w.c)()
	g := &germs{work: w, e: w.exact(), reach: reach, branches: 1}
	values, smooth := make([]germ, len(d.f.steps)), make([]bool, len(d.f.steps))
	for i, s := range d.f.steps {
		var x germ
		switch s.op {
		case opVariable:
			x, smooth[i] = germ{d.point, powerOrder(1), ball.Int(d.side)}, true
		case opConstant:
			x, smooth[i] = constantGerm(d.f.constants[s.x]), true
		case opCompound:
			return unknownGerm(), g
		default:
			x = g.perform(s, values[s.x], values[s.y])
			smooth[i] = smooth[s.x] && smooth[s.y] && keepsSmooth(s, values[s.x], values[s.y])
		}
		if values[i] = d.sharpened(g, i, x, smooth[i]); g.e.err != nil || !values[i].factor.IsKnown() {
			return unknownGerm(), g
		}
	}
	return last(values), g
}

func keepsSmooth(s step, x, y germ) bool {
	switch s.op {
	case opDiv:
		return y.limit != zero
	case opPower:
		return x.limit != zero || s.exponent.den == 1 && s.exponent.num > 0
	case opAbs, opSign, opFloor:
		return false
	case opCall:
		return x.limit != zero || s.function.name != "ln"
	}
	return true
}

// sharpened settles the limit of a step. Where a smooth one cancels to zero, as 1 - cos x does,
// Taylor's theorem gives the order that the rules for germs cannot see.
func (d *edge) sharpened(g *germs, place int, x germ, smooth bool) germ {
	found, seen := d.zeros[place]
	if !seen || !smooth {
		if x = g.settled(x); !smooth || x.order.sign() <= 0 || !x.factor.IsKnown() {
			return x
		}
		if x.limit == zero {
			if x.factor.Sign() != 0 { // nothing has cancelled
				return x
			}
			if found = d.vanish(g.e.attempt(), place); found == nil {
				return x
			}
		}
		d.zeros[place] = found
	}
	if found == nil {
		return x
	}
	factorial := ball.Exact(new(big.Int).MulRange(1, found.order))
	factor := g.Div(g.wholeDisc(found.derivative, g.enclose(d.point).Widen(g.reach)), factorial)
	if d.side < 0 && found.order%2 == 1 {
		factor = factor.Neg()
	}
	return germ{zero, powerOrder(found.order), factor}
}

func (d *edge) vanish(e *exact, place int) *vanishing {
	const maxOrder, maxSteps = 12, 600
	v := &vanishing{1, e.differentiate(e.part(d.f, place))}
	for v.order < maxOrder && len(v.derivative.steps) < maxSteps && e.isZero(e.value(v.derivative, d.point)) {
		v = &vanishing{v.order + 1, e.differentiate(v.derivative)}
	}
	if e.err != nil {
		return nil
	}
	return v
}
