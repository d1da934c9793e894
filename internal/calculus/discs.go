package calculus

import "calc/internal/number/ball"

// Here a ball stands for a disc: all the complex numbers within its radius of its real center.
// The radii that package ball gives to sums and products hold for discs too. A result that is known
// proves the function analytic on the disc, and by Cauchy's estimate bounds all its derivatives.

// inverseOfDisc is exact: 1/z takes a disc to a disc, and keeps the real line.
func (w work) inverseOfDisc(z ball.Ball) ball.Ball {
	if z.Sign() == 0 {
		return ball.Unknown()
	}
	return w.Hull(w.Div(ball.Int(1), w.Low(z)), w.Div(ball.Int(1), w.High(z)))
}

func (w work) powerOfDisc(z ball.Ball, p exponent) ball.Ball {
	switch {
	case p.den == 1 && p.num < 0:
		return w.PowInt(w.inverseOfDisc(z), -p.num)
	case p.den == 1:
		return w.PowInt(z, p.num)
	case z.Sign() == 0:
		return ball.Unknown()
	}
	value, size := w.power(z.Center(), p), z.Abs()
	if p.num < p.den { // the terms of the binomial series all have one sign toward zero
		return value.Widen(w.Sub(value.Abs(), w.power(w.Low(size), p)))
	}
	steepest := w.Mul(w.ratio(p), w.power(w.High(size), exponent{p.num - p.den, p.den}))
	return value.Widen(w.Mul(steepest, z.Radius()))
}

func (w work) callOnDisc(f *function, z ball.Ball) ball.Ball {
	const hopeless = 40 // a wave grows as e^radius
	if !z.IsKnown() || (f.shape.outline() == wave || f.name == "tan") && z.Error() > hopeless {
		return ball.Unknown()
	}
	value := w.call(f.name, z.Center())
	switch {
	case !value.IsKnown():
		return value
	case f.spread != nil:
		return value.Widen(f.spread(w, z.Center(), z.Radius(), value))
	}
	return value.Widen(w.Mul(z.Radius(), w.slopeOnDisc(f, z).Size()))
}

func (w work) slopeOnDisc(f *function, z ball.Ball) ball.Ball {
	slope := w.slopes[f]
	if slope == nil {
		e := w.exact()
		slope = e.trace(func(x Number) Number { return e.slopeOf(f, x) })
		must(e.err)
		if w.slopes == nil {
			w.slopes = map[*function]*Formula{}
		}
		w.slopes[f] = slope
	}
	return w.disc(slope, w.constantsOf(slope), make([]interval, len(slope.steps)), z)
}

// disc runs f on a disc. The ranges are those of its steps on a real interval within the disc. Where they
// show that abs, floor and the like keep to one branch, the result is for that branch, continued over the disc.
func (w work) disc(f *Formula, constants []ball.Ball, ranges []interval, z ball.Ball) ball.Ball {
	values := make([]ball.Ball, len(f.steps))
	for i, s := range f.steps {
		w.Ints.Check()
		switch s.op {
		case opVariable:
			values[i] = z
		case opConstant:
			values[i] = constants[s.x]
		case opCompound:
			values[i] = s.inner.onDiscs(w, pick(values, s.inner.operands), pick(ranges, s.inner.operands))
		case opMin, opMax, opAbs, opSign, opFloor:
			values[i] = w.branchOnDisc(s, values, ranges, ranges[i])
		default:
			if values[i] = w.performOnDisc(s, values[s.x], values[s.y]); !values[i].IsKnown() {
				values[i] = w.quotientBySize(f, s, values)
			}
		}
		if !values[i].IsKnown() {
			return ball.Unknown()
		}
	}
	return last(values)
}

func (w work) performOnDisc(s step, x, y ball.Ball) ball.Ball {
	switch s.op {
	case opDiv:
		return w.Mul(x, w.inverseOfDisc(y))
	case opPow:
		return w.callOnDisc(functionNamed("exp"), w.Mul(y, w.callOnDisc(functionNamed("ln"), x)))
	case opPower:
		return w.powerOfDisc(x, s.exponent)
	case opCall:
		return w.callOnDisc(s.function, x)
	}
	return w.perform(s, x, y)
}

// quotientBySize divides by what keeps away from zero though its disc does not, as exp does while it winds around.
func (w work) quotientBySize(f *Formula, s step, values []ball.Ball) ball.Ball {
	const lookBack = 5
	switch {
	case s.op == opDiv:
		return ball.Int(0).Widen(w.Div(values[s.x].Size(), w.leastSize(f, s.y, values, lookBack)))
	case s.op == opPower && s.exponent.den == 1 && s.exponent.num < 0:
		return ball.Int(0).Widen(w.PowInt(w.leastSize(f, s.x, values, lookBack), s.exponent.num))
	}
	return ball.Unknown()
}

// leastSize returns an exact lower bound on the modulus of a step, which may be zero.
func (w work) leastSize(f *Formula, place int, values []ball.Ball, depth int) ball.Ball {
	s, least := f.steps[place], ball.Unknown()
	of := func(operand int) ball.Ball { return w.leastSize(f, operand, values, depth-1) }
	switch {
	case depth == 0:
	case s.op == opAdd || s.op == opSub:
		least = larger(w.Low(w.Sub(of(s.x), values[s.y].Size())), w.Low(w.Sub(of(s.y), values[s.x].Size())))
	case s.op == opMul:
		least = w.Mul(of(s.x), of(s.y))
	case s.op == opPower && s.exponent.num > 0:
		least = w.power(of(s.x), s.exponent)
	case s.op != opCall:
	case s.function.name == "exp":
		least = w.call("exp", w.Low(values[s.x]))
	case s.function.name == "cosh" || s.function.name == "sinh": // both are at least sinh|Re z|
		least = w.call("sinh", w.Low(values[s.x].Abs()))
	}
	plain := larger(w.Low(values[place].Abs()), ball.Int(0))
	if !least.IsKnown() {
		return plain
	}
	return larger(plain, w.Low(least))
}

func (w work) branchOnDisc(s step, values []ball.Ball, ranges []interval, own interval) ball.Ball {
	switch s.op {
	case opAbs:
		if side := ranges[s.x].side(); side != 0 {
			return w.Mul(values[s.x], ball.Int(int64(side)))
		}
	case opMin, opMax:
		switch side := w.sum(ranges[s.x], ranges[s.y].neg()).side(); {
		case side == 0:
		case side > 0 == (s.op == opMax):
			return values[s.x]
		default:
			return values[s.y]
		}
	default:
		if own.isPoint() {
			return own.low
		}
	}
	return ball.Unknown()
}

// wholeDisc is disc for a function that keeps to one branch over all the real numbers in z.
func (w work) wholeDisc(f *Formula, z ball.Ball) ball.Ball {
	return w.disc(f, w.constantsOf(f), w.ranges(f, w.constantRanges(f), w.around(z)), z)
}
