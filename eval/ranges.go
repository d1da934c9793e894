package eval

import (
	"unsafe"

	"calc/internal/number"
	"calc/lexer"
)

// A progression is a range: first, first + step, and so on, as far as last. Its items are never stored.
type progression struct {
	first, last, step Value
	length            Value
}

// integerRange is first..last.
func (in *Interpreter) integerRange(first, last Value, at lexer.Span) Value {
	const what, advice = "each end of a range", "round it with floor(x), or use range(first, last, step)"
	c := calculator{in, at}
	return c.newRange(c.integer(first, what, advice), c.integer(last, what, advice), intValue(1))
}

func (c calculator) newRange(first, last, step Value) Value {
	if c.sign(step) == 0 {
		c.in.fail(c.at, "the step of a range cannot be zero")
	}
	steps := c.unary((*number.Context).Floor, c.div(c.sub(last, first), step))
	length := intValue(0)
	if c.sign(steps) >= 0 {
		length = c.add(c.integer(steps, "the length of a range"), intValue(1))
	}
	c.in.charge(int(unsafe.Sizeof(progression{})), c.at)
	return rangeValue(&progression{first, last, step, length})
}

// term returns an item of r. Multiplying, rather than adding step after step, keeps errors from piling up.
func (c calculator) term(r *progression, offset Value) Value {
	return c.add(r.first, c.mul(offset, r.step))
}

// isPlain reports whether r can be written first..last.
func (r *progression) isPlain() bool {
	return r.step == intValue(1) && r.first.number().IsInteger() && r.last.number().IsInteger()
}
