package calculus

import (
	"math/big"
	"slices"

	"calc/internal/number"
	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/quick"
)

// work is interval arithmetic at some precision. Cancellation and failure unwind to a deferred bigint.Catch.
type work struct {
	ball.Calc
	*shared
}

// shared is what all the work on one problem has in common.
type shared struct {
	c       *number.Context
	slopes  map[*function]*Formula
	samples int64 // how many values the rules of quadrature have taken
	inner   int   // how many integrals enclose the work
}

func newWork(c *number.Context, prec int64) work {
	return work{ball.Calc{Ints: bigint.Arith{Cancel: c.Cancel}, Prec: prec}, &shared{c: c}}
}

// at returns w with another precision. None is cheaper than that of package quick.
func (w work) at(prec int64) work {
	w.Prec = max(prec, quick.Bits)
	return w
}

func (w work) exact() *exact {
	w.Ints.Check()
	return &exact{c: w.c}
}

func must(err error) {
	if err != nil {
		bigint.Abandon(err)
	}
}

func (w work) enclose(x Number) ball.Ball {
	b, err := w.c.Enclose(x, w.Prec-8) // the quick interval of a real has lost a few bits
	must(err)
	return b
}

// number returns the center of b.
func (w work) number(b ball.Ball) Number {
	mid, _, exp := b.Parts()
	e := w.exact()
	x := e.mul(number.BigInt(mid), e.pow(two, number.Int(exp)))
	must(e.err)
	return x
}

func (w work) constantsOf(f *Formula) []ball.Ball {
	if f.enclosedPrec < w.Prec {
		enclosed := make([]ball.Ball, len(f.constants))
		for i, constant := range f.constants {
			enclosed[i] = w.enclose(constant)
		}
		f.enclosed, f.enclosedPrec = enclosed, w.Prec
	}
	return f.enclosed
}

// given returns f with constants that are known only as intervals. It cannot be run exactly.
func (f *Formula) given(constants []ball.Ball) *Formula {
	if !anyVaries(f.constants...) {
		return f
	}
	return &Formula{steps: f.steps, constants: f.constants, enclosed: constants, enclosedPrec: 1 << 62}
}

// call applies a function to a narrow ball.
func (w work) call(name string, x ball.Ball) ball.Ball {
	values, _ := number.FunctionNamed(name)
	if w.Prec <= quick.Bits && values.Quick != nil {
		if y := values.Quick(quick.From(x)); y.Accurate(quick.Bits - 24) {
			return y.Ball()
		}
	}
	// Reducing a huge angle takes as many bits of π as it has before the point.
	const maxAngleBits = 4 * number.MaxAngleDigits
	if !x.IsKnown() || x.Magnitude() > maxAngleBits && slices.Contains([]string{"sin", "cos", "tan", "gamma", "lngamma", "zeta"}, name) {
		return ball.Unknown()
	}
	return values.Fine(w.Calc, x)
}

// power raises a narrow ball as calc does: a negative number has odd roots.
func (w work) power(x ball.Ball, p exponent) ball.Ball {
	const maxDegree = 8 // past this, a logarithm is cheaper than a root
	switch {
	case p.den == 1:
		return w.PowInt(x, p.num)
	case x.IsZero() && p.num > 0:
		return x
	case x.Sign() < 0 && p.den%2 == 1 && p.num%2 == 0:
		return w.power(x.Neg(), p)
	case x.Sign() < 0 && p.den%2 == 1:
		return w.power(x.Neg(), p).Neg()
	case p.den == 2:
		return w.PowInt(w.call("sqrt", x), p.num)
	case p.den <= maxDegree && w.Prec > quick.Bits:
		return w.PowInt(w.Root(x, p.den), p.num)
	}
	return w.call("exp", w.Mul(w.call("ln", x), w.ratio(p)))
}

func (w work) ratio(p exponent) ball.Ball { return w.Div(ball.Int(p.num), ball.Int(p.den)) }

// floorOf takes an exact ball.
func floorOf(x ball.Ball) ball.Ball {
	if !x.IsKnown() {
		return x
	}
	if mid, _, exp := x.Parts(); exp < 0 {
		return ball.Exact(new(big.Int).Rsh(mid, uint(min(-exp, int64(mid.BitLen())+1))))
	}
	return x
}

// valueAt returns f of a narrow ball. It is Unknown unless f is continuous there.
func (w work) valueAt(f *Formula, x ball.Ball) ball.Ball {
	constants, values := w.constantsOf(f), make([]ball.Ball, len(f.steps))
	for i, s := range f.steps {
		w.Ints.Check()
		switch s.op {
		case opVariable:
			values[i] = x
		case opConstant:
			values[i] = constants[s.x]
		case opCompound:
			values[i] = s.inner.at(w, pick(values, s.inner.operands))
		default:
			values[i] = w.perform(s, values[s.x], values[s.y])
		}
		if !values[i].IsKnown() {
			return values[i]
		}
	}
	return last(values)
}

func (w work) perform(s step, x, y ball.Ball) ball.Ball {
	switch s.op {
	case opAdd:
		return w.Add(x, y)
	case opSub:
		return w.Sub(x, y)
	case opMul:
		return w.Mul(x, y)
	case opDiv:
		return w.Div(x, y)
	case opPow:
		return w.call("exp", w.Mul(y, w.call("ln", x)))
	case opMin, opMax:
		switch order := w.Sub(x, y).Sign(); {
		case order == 0:
			return w.Hull(x, y)
		case order > 0 == (s.op == opMax):
			return x
		}
		return y
	case opNeg:
		return x.Neg()
	case opAbs:
		return x.Abs()
	case opSign:
		if x.Sign() != 0 {
			return ball.Int(int64(x.Sign()))
		}
	case opFloor:
		if floor := floorOf(w.High(x)); ball.Less(floor, x) {
			return floor
		}
	case opPower:
		return w.power(x, s.exponent)
	case opCall:
		return w.call(s.function.name, x)
	}
	return ball.Unknown()
}

// A quickFormula runs a Formula at 128 bits without allocating. What it cannot do is Unknown.
type quickFormula struct {
	steps     []step
	functions []func(quick.Ball) quick.Ball
	values    []quick.Ball
}

func (w work) quicken(f *Formula) *quickFormula {
	q := &quickFormula{f.steps, make([]func(quick.Ball) quick.Ball, len(f.steps)), make([]quick.Ball, len(f.steps))}
	constants := w.at(quick.Bits).constantsOf(f)
	for i, s := range f.steps {
		switch s.op {
		case opConstant:
			q.values[i] = quick.From(constants[s.x])
		case opCall:
			values, _ := number.FunctionNamed(s.function.name)
			q.functions[i] = values.Quick
		}
	}
	return q
}

func (q *quickFormula) at(variable quick.Ball) quick.Ball {
	for i := range q.steps {
		s, result := &q.steps[i], quick.Unknown()
		if s.op == opConstant {
			continue
		}
		switch x, y := q.values[s.x], q.values[s.y]; {
		case s.op == opVariable:
			result = variable
		case s.op == opAdd:
			result = x.Add(y)
		case s.op == opSub:
			result = x.Sub(y)
		case s.op == opMul:
			result = x.Mul(y)
		case s.op == opDiv:
			result = x.Div(y)
		case s.op == opPow:
			result = x.Pow(y)
		case s.op == opNeg:
			result = x.Neg()
		case s.op == opAbs:
			result = x.Abs()
		case s.op == opPower && s.exponent.den == 1:
			result = x.PowInt(s.exponent.num)
		case s.op == opPower && s.exponent.den == 2:
			result = x.Sqrt().PowInt(s.exponent.num)
		case s.op == opPower:
			result = x.Pow(quick.Int(s.exponent.num).Div(quick.Int(s.exponent.den)))
		case q.functions[i] != nil:
			result = q.functions[i](x)
		}
		if !result.IsKnown() { // sin would make something of it, though f may be undefined here
			return result
		}
		q.values[i] = result
	}
	return last(q.values)
}
