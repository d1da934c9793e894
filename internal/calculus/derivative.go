package calculus

import (
	"errors"
	"fmt"
	"slices"

	"calc/internal/number"
	"calc/internal/number/ball"
	"calc/internal/number/bigint"
)

// Derivative returns the slope of f at x. The rules of differentiation make it an ordinary recipe.
func Derivative(c *number.Context, f *Formula, x Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	e := &exact{c: c}
	values := e.run(f, x)
	if e.err != nil {
		return zero, e.undefinedAt(x)
	}
	if anyVaries(values...) {
		slope := e.tangent(f, values, tangent{one, true}, nil, undefinedAtKinks)
		return slope, e.err
	}
	right := e.tangent(f, values, tangent{one, true}, nil, oneSided)
	if f.has(opAbs, opMin, opMax) {
		left := e.neg(e.tangent(f, values, tangent{number.Int(-1), true}, nil, oneSided))
		if e.compare(left, right) != 0 {
			return zero, fmt.Errorf("the function has a corner at %s: its slope is %s on the left and %s on the right",
				e.brief(x), e.brief(left), e.brief(right))
		}
	}
	switch {
	case e.err == number.ErrDivisionByZero || e.err == errJump:
		return zero, unproved("no derivative is found at %s, where a part of the function %s", e.brief(x), failureOfSlope(e.err))
	case e.err == nil && f.has(opCompound) && !newWork(c, 0).isSmoothAt(f, x):
		return zero, unproved("cannot prove that the function is smooth at %s", e.brief(x))
	}
	return right, e.err
}

func failureOfSlope(err error) string {
	if err == errJump {
		return "jumps"
	}
	return "is infinitely steep"
}

// undefinedAt places the error of running a function at x.
func (e *exact) undefinedAt(x Number) error {
	if e.attempt(); errors.As(e.err, new(Unproved)) || x.Varies() {
		return e.err
	}
	return fmt.Errorf("the function is undefined at %s: %w", e.attempt().brief(x), e.err)
}

func (f *Formula) has(ops ...op) bool {
	return slices.ContainsFunc(f.steps, func(s step) bool { return slices.Contains(ops, s.op) })
}

// isSmoothAt justifies the rules for the derivative of a root or an integral.
func (w work) isSmoothAt(f *Formula, x Number) bool {
	for _, prec := range [...]int64{128, 512} {
		w = w.at(prec)
		center := w.enclose(x)
		size := int64(0)
		if center.Sign() != 0 {
			size = center.Magnitude()
		}
		if w.wholeDisc(f, center.Widen(ball.Int(1).Shift(size-prec/2))).IsKnown() {
			return true
		}
	}
	return false
}

// A tangent is how fast a step changes. One that moves may still have a rate of zero, as x² has at 0.
type tangent struct {
	rate  Number
	moves bool
}

// A kinkRule says what the slope is at the corner of abs, min or max.
type kinkRule uint8

const (
	undefinedAtKinks kinkRule = iota
	betweenAtKinks            // a value between the slopes on either side, which is what the mean value theorem needs
	oneSided                  // the slope in the direction of the motion; values must not vary
)

type sentence string

func (s sentence) Error() string { return string(s) }

const errJump sentence = "a part of the function jumps"

// tangent returns the rate of the result of f, given the values of its steps, and the tangents of its
// variable and constants. This is forward differentiation.
func (e *exact) tangent(f *Formula, values []Number, variable tangent, constants []tangent, rule kinkRule) Number {
	tangents := make([]tangent, len(f.steps))
	for i, s := range f.steps {
		if e.check(); e.err != nil {
			return zero
		}
		switch {
		case s.op == opVariable:
			tangents[i] = variable
		case s.op == opConstant && constants != nil:
			tangents[i] = constants[s.x]
		case !slices.ContainsFunc(s.operands(), func(place int) bool { return tangents[place].moves }):
		case s.op == opCompound:
			tangents[i] = tangent{s.inner.slope(e, values[i], pick(values, s.inner.operands), pick(tangents, s.inner.operands)), true}
		case s.op == opSign || s.op == opFloor:
			// A jump that moves within an integral changes it, though the slope is zero on both sides.
			if constants != nil || rule == oneSided && e.jumpsAt(s, values[s.x], values[i]) {
				e.fail(errJump)
			}
		default:
			tangents[i] = tangent{e.rate(s, values[s.x], values[s.y], values[i], tangents[s.x], tangents[s.y], rule), true}
		}
	}
	return last(tangents).rate
}

func (e *exact) jumpsAt(s step, x, result Number) bool {
	return s.op == opSign && result == zero || s.op == opFloor && e.compare(x, result) == 0
}

func (e *exact) rate(s step, x, y, result Number, tx, ty tangent, rule kinkRule) Number {
	dx, dy := tx.rate, ty.rate
	switch s.op {
	case opAdd:
		return e.add(dx, dy)
	case opSub:
		return e.sub(dx, dy)
	case opMul:
		return e.add(e.mul(dx, y), e.mul(x, dy))
	case opDiv:
		return e.div(e.sub(dx, e.mul(result, dy)), y)
	case opPow:
		if !ty.moves {
			return e.mul(e.mul(y, e.pow(x, e.sub(y, one))), dx)
		}
		return e.mul(result, e.add(e.mul(dy, e.ln(x)), e.div(e.mul(y, dx), x)))
	case opMin, opMax: // each is (x + y ∓ |x - y|)/2
		gap := e.rateOfAbs(e.sub(x, y), e.sub(dx, dy), rule)
		if s.op == opMin {
			gap = e.neg(gap)
		}
		return e.half(e.add(e.add(dx, dy), gap))
	case opNeg:
		return e.neg(dx)
	case opAbs:
		return e.rateOfAbs(x, dx, rule)
	case opPower:
		p := s.exponent
		return e.mul(e.mul(e.ratio(p.num, p.den), e.pow(x, e.ratio(p.num-p.den, p.den))), dx)
	}
	return e.mul(e.slopeOf(s.function, x), dx)
}

func (e *exact) rateOfAbs(x, dx Number, rule kinkRule) Number {
	if rule == undefinedAtKinks {
		return e.mul(e.div(x, e.abs(x)), dx)
	}
	sign := e.unary((*numbers).Sign, x)
	if rule == oneSided && sign == zero {
		return e.abs(dx)
	}
	return e.mul(sign, dx)
}

func (e *exact) slopeOf(f *function, x Number) Number {
	if f.slope == nil {
		return (&higher{function: f, order: 1}).remake(e, []Number{x})
	}
	return f.slope(e, x)
}

// differentiate returns the slope of f wherever f is continuous.
func (e *exact) differentiate(f *Formula) *Formula {
	return e.trace(func(x Number) Number { return e.tangent(f, e.run(f, x), tangent{one, true}, nil, betweenAtKinks) })
}
