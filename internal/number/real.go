package number

import (
	"math"
	"unsafe"

	"calc/internal/number/ball"
	"calc/internal/number/quick"
)

// A node is a real: one operation on earlier numbers, and an interval that
// holds the result. Making one costs a single allocation and 128-bit
// arithmetic. Only when that leaves a question open is the recipe run again.
type node struct {
	near quick.Ball  // always set, though it may be Unknown
	fine *refinement // the last recomputation, if it was kept
	x, y Number      // the operands; zero where op takes fewer

	born  int64 // the Context's count of steps; always above the operands'
	steps int32 // the size of the recipe, counting shared steps at each use
	span  int32 // how many steps before born the recipe began
	scale int32 // the size in bits of the numbers in the recipe, up or down

	op       op
	memory   memory
	rational bool // made of fractions only, so it would be exact under --exact
}

type refinement struct {
	ball ball.Ball
	prec int64
}

func (n *node) number() Number { return boxed(realForm, n) }

func (n *node) size() int {
	size := int(unsafe.Sizeof(*n))
	if n.fine != nil {
		size += n.fine.ball.Bytes()
	}
	return size
}

// exactValue returns the value of a fraction that has only just outgrown MaxFractionBits.
func (n *node) exactValue() (Number, bool) { return n.x, n.op == opFraction }

// exactIfKnown is exactValue for any x, which it otherwise returns as it is.
func (x Number) exactIfKnown() Number {
	if x.IsReal() && x.node().op == opFraction {
		return x.node().x
	}
	return x
}

// Pi returns π. Like the other constants it is cheap: digits are computed when needed.
func Pi() Number { return constant(opPi, quick.Pi) }

// Tau returns 2π.
func Tau() Number { return constant(opTau, quick.Pi.Shift(1)) }

// E returns the base of natural logarithms.
func E() Number { return constant(opE, quick.E) }

// Phi returns the golden ratio.
func Phi() Number { return constant(opPhi, quick.Phi) }

func constant(o op, near quick.Ball) Number { return (&node{near: near, op: o, steps: 1}).number() }

// newReal returns the result of an operation whose domain has been checked.
func (c *Context) newReal(o op, x, y Number) (Number, error) { return c.publish(c.step(o, x, y)) }

// step makes a node. Until it is published, no limit applies to it.
func (c *Context) step(o op, x, y Number) *node {
	if eitherVaries(x, y) {
		return formulaStep(o, x, y)
	}
	n := &node{op: o, x: x, y: y, rational: o <= opPowInt}
	n.near = c.estimate(o, x, y)
	c.record(n)
	if n.near.Sign() != 0 {
		n.noteMagnitude(n.near.Magnitude())
	}
	return n
}

// maxScale is the largest power of two, up or down, that counts as the size of
// an irrational operand. Following exp(-10^9) down would never end.
const maxScale = 1 << 18

// noteMagnitude takes into the scale of n that it is about 2^exponent.
func (n *node) noteMagnitude(exponent int64) {
	if size := magnitude(exponent); size <= maxScale || n.rational {
		n.scale = max(n.scale, int32(min(size, saturated)))
	}
}

// publish applies the limits to a node that the user will see.
func (c *Context) publish(n *node) (Number, error) {
	if n.near.Sign() != 0 {
		if err := checkMagnitude(n.near.Magnitude()); err != nil {
			return zero, err
		}
	}
	if min(n.steps, n.span) > c.recipeLimit() {
		if err := c.shorten(n); err != nil {
			return zero, err
		}
	}
	return n.number(), nil
}

// near returns a quick interval around x, which is exact or real.
func (c *Context) near(x Number) quick.Ball {
	switch x.form() {
	case wordForm:
		return quick.Int(x.word)
	case ratioForm:
		return quick.Int(x.ratio().num).Div(quick.Int(x.ratio().den))
	case realForm:
		return x.node().near
	}
	return quick.From(enclose(c.calc(quick.Bits), x))
}

// enclose returns the best interval at hand around x, which is exact or real.
func enclose(calc ball.Calc, x Number) ball.Ball {
	switch {
	case x.IsReal():
		return x.node().best()
	case x.IsInteger():
		return ball.Exact(x.asBig())
	}
	a := x.asFraction()
	return calc.Div(ball.Exact(a.num), ball.Exact(a.den))
}

func (n *node) best() ball.Ball {
	if n.fine != nil {
		return n.fine.ball
	}
	return n.near.Ball()
}

func (c *Context) calc(prec int64) ball.Calc { return ball.Calc{Ints: c.ints(), Prec: prec} }

// bitsFor returns how many bits hold as much as a number of digits.
func bitsFor(digits int) int64 { return int64(math.Ceil(float64(digits) * bitsPerDigit)) }

// checkMagnitude applies MaxExponent to a real of about 2^exponent.
func checkMagnitude(exponent int64) error {
	if float64(magnitude(exponent)) > MaxExponent*bitsPerDigit+2 {
		return errOutOfRange(exponent > 0)
	}
	return nil
}

func errOutOfRange(large bool) error {
	if large {
		return limitError("the result is too large", MaxExponent, " for the exponent of ten")
	}
	return limitError("the result is too close to zero", -MaxExponent, " for the exponent of ten")
}
