package calculus

import (
	"calc/internal/number"
	"calc/internal/number/bigint"
)

// exact is arithmetic on Numbers that keeps its first error, so that formulas can be written plainly.
// After an error its results mean nothing.
type exact struct {
	c   *number.Context
	err error
}

var (
	zero = number.Int(0)
	one  = number.Int(1)
	two  = number.Int(2)
)

func (e *exact) fail(err error) {
	if e.err == nil {
		e.err = err
	}
}

// check notices cancellation.
func (e *exact) check() {
	if e.c.Cancel != nil {
		e.fail(e.c.Cancel.Err())
	}
}

// attempt returns arithmetic for work that may fail without harm. Cancellation is no such failure.
func (e *exact) attempt() *exact {
	bigint.Arith{Cancel: e.c.Cancel}.Check()
	return &exact{c: e.c}
}

func (e *exact) unary(operation func(*number.Context, Number) (Number, error), x Number) (result Number) {
	if e.err == nil {
		result, e.err = operation(e.c, x)
	}
	return result
}

func (e *exact) binary(operation func(*number.Context, Number, Number) (Number, error), x, y Number) (result Number) {
	if e.err == nil {
		result, e.err = operation(e.c, x, y)
	}
	return result
}

func (e *exact) add(x, y Number) Number      { return e.binary((*number.Context).Add, x, y) }
func (e *exact) sub(x, y Number) Number      { return e.binary((*number.Context).Sub, x, y) }
func (e *exact) mul(x, y Number) Number      { return e.binary((*number.Context).Mul, x, y) }
func (e *exact) div(x, y Number) Number      { return e.binary((*number.Context).Div, x, y) }
func (e *exact) pow(x, y Number) Number      { return e.binary((*number.Context).Pow, x, y) }
func (e *exact) neg(x Number) Number         { return e.unary((*number.Context).Neg, x) }
func (e *exact) abs(x Number) Number         { return e.unary((*number.Context).Abs, x) }
func (e *exact) sqrt(x Number) Number        { return e.unary((*number.Context).Sqrt, x) }
func (e *exact) exp(x Number) Number         { return e.unary((*number.Context).Exp, x) }
func (e *exact) ln(x Number) Number          { return e.unary((*number.Context).Ln, x) }
func (e *exact) sin(x Number) Number         { return e.unary((*number.Context).Sin, x) }
func (e *exact) cos(x Number) Number         { return e.unary((*number.Context).Cos, x) }
func (e *exact) square(x Number) Number      { return e.pow(x, two) }
func (e *exact) half(x Number) Number        { return e.div(x, two) }
func (e *exact) inverse(x Number) Number     { return e.div(one, x) }
func (e *exact) ratio(num, den int64) Number { return e.div(number.Int(num), number.Int(den)) }

func (e *exact) call(name string, x Number) Number { return e.unary(functionNamed(name).exact, x) }

// compare decides as calc's comparisons do: by proof, or else with a warning.
func (e *exact) compare(x, y Number) (order int) {
	if e.err == nil {
		order, e.err = e.c.Compare(x, y)
	}
	return order
}

// provedSign assumes nothing, and gives up sooner than compare.
func (e *exact) provedSign(x Number) (sign int, proved bool) {
	if e.err != nil || x.Varies() {
		return 0, false
	}
	sign, proved, err := e.c.ProvedSign(x)
	e.check()
	return sign, proved && err == nil
}

// assumeNothing makes an error of any assumption, until the function that it returns is called.
func assumeNothing(c *number.Context) (restore func()) {
	strict := c.Strict
	c.Strict = true
	return func() { c.Strict = strict }
}

func (e *exact) isZero(x Number) bool {
	sign, proved := e.provedSign(x)
	return proved && sign == 0
}

// asExponent returns x if it is a short fraction.
func (e *exact) asExponent(x Number) (exponent, bool) {
	const limit = 1 << 31
	if !x.IsExact() {
		return exponent{}, false
	}
	num, shortNum := e.unary((*number.Context).Numerator, x).Int64()
	den, shortDen := e.unary((*number.Context).Denominator, x).Int64()
	return exponent{num, den}, shortNum && shortDen && -limit < num && num < limit && 0 < den && den < limit
}

// Extreme returns the formula for the larger of x and y if the direction is positive, and else for the smaller.
func Extreme(direction int, x, y Number) Number {
	if direction > 0 {
		return number.Formula(opNames[opMax], x, y)
	}
	return number.Formula(opNames[opMin], x, y)
}

// extreme returns the larger of x and y for opMax, and the smaller for opMin.
func (e *exact) extreme(o op, x, y Number) Number {
	switch {
	case anyVaries(x, y):
		return number.Formula(opNames[o], x, y)
	case e.compare(x, y) > 0 == (o == opMax):
		return x
	}
	return y
}

// perform does one step of f, given the values of those before it.
func (e *exact) perform(f *Formula, s step, values []Number, variable Number) Number {
	switch s.op {
	case opVariable:
		return variable
	case opConstant:
		return f.constants[s.x]
	case opCompound:
		return s.inner.remake(e, pick(values, s.inner.operands))
	}
	x, y := values[s.x], values[s.y]
	switch s.op {
	case opAdd:
		return e.add(x, y)
	case opSub:
		return e.sub(x, y)
	case opMul:
		return e.mul(x, y)
	case opDiv:
		return e.div(x, y)
	case opPow:
		return e.pow(x, y)
	case opMin, opMax:
		return e.extreme(s.op, x, y)
	case opNeg:
		return e.neg(x)
	case opAbs:
		return e.abs(x)
	case opSign:
		return e.unary((*number.Context).Sign, x)
	case opFloor:
		return e.unary((*number.Context).Floor, x)
	case opPower:
		if s.exponent == (exponent{1, 2}) {
			return e.sqrt(x)
		}
		return e.pow(x, e.ratio(s.exponent.num, s.exponent.den))
	}
	return e.unary(s.function.exact, x)
}

// run returns the value of every step of f. If x is a placeholder, those are formulas.
func (e *exact) run(f *Formula, x Number) []Number { return e.runChanged(f, x, nil) }

// A change may give a step another value, from those of the steps before it.
type change func(place int, values []Number) (Number, bool)

func (e *exact) runChanged(f *Formula, x Number, changed change) []Number {
	values := make([]Number, len(f.steps))
	for i, s := range f.steps {
		if e.check(); e.err != nil {
			break
		}
		replaced := false
		if changed != nil {
			values[i], replaced = changed(i, values)
		}
		if !replaced {
			values[i] = e.perform(f, s, values, x)
		}
	}
	return values
}

func (e *exact) value(f *Formula, x Number) Number { return last(e.run(f, x)) }

// trace makes a Formula of a function on Numbers.
func (e *exact) trace(f func(x Number) Number) *Formula {
	x := number.Placeholder()
	return e.compile(x, f(x))
}

// part returns the Formula for one step of f.
func (e *exact) part(f *Formula, place int) *Formula {
	head := &Formula{steps: f.steps[:place+1], constants: f.constants}
	return e.trace(func(x Number) Number { return e.value(head, x) })
}

// brief spells x for a message.
func (e *exact) brief(x Number) string { return e.toDigits(x, briefDigits) }

const briefDigits = 10

func (e *exact) toDigits(x Number, digits int) string {
	if x.IsInteger() && x.Size() > 0 {
		x = e.add(x, e.half(one)) // an integer would be printed in full
	}
	text, err := (&number.Context{Digits: digits, Cancel: e.c.Cancel}).Format(x)
	if err != nil {
		return "?"
	}
	return text.Value
}
