package eval

import (
	"fmt"

	"calc/internal/number"
	"calc/lexer"
)

type (
	unaryFunc  func(*number.Context, number.Number) (number.Number, error)
	binaryFunc func(*number.Context, number.Number, number.Number) (number.Number, error)
)

// A calculator works on behalf of one place in a program, and reports any error there.
type calculator struct {
	in *Interpreter
	at lexer.Span
}

func (c calculator) fail(message string, help ...string) { c.in.fail(c.at, message, help...) }

func (c calculator) unary(operation unaryFunc, x Value) Value {
	result, err := operation(&c.in.numbers, x.number())
	return c.in.accept(result, err, c.at)
}

func (c calculator) binary(operation binaryFunc, x, y Value) Value {
	result, err := operation(&c.in.numbers, x.number(), y.number())
	return c.in.accept(result, err, c.at)
}

func (c calculator) add(x, y Value) Value {
	if sum, fits := addInts(x.word, y.word); fits && bothInts(x, y) {
		return intValue(sum)
	}
	return c.binary((*number.Context).Add, x, y)
}

func (c calculator) mul(x, y Value) Value {
	if product, fits := multiplyInts(x.word, y.word); fits && bothInts(x, y) {
		return intValue(product)
	}
	return c.binary((*number.Context).Mul, x, y)
}

func (c calculator) sub(x, y Value) Value { return c.binary((*number.Context).Sub, x, y) }
func (c calculator) div(x, y Value) Value { return c.binary((*number.Context).Div, x, y) }
func (c calculator) sign(x Value) int     { return c.in.order(x, intValue(0), c.at) }

// integer returns the exact integer that x equals. What names x in the message if there is none.
func (c calculator) integer(x Value, what string, help ...string) Value {
	if x.isInt() {
		return x
	}
	if !x.isNumber() {
		c.fail(fmt.Sprintf("%s must be an integer, not %s", what, x.describe()))
	}
	n, ok, err := c.in.numbers.Integer(x.number())
	if err == nil && !ok {
		c.fail(fmt.Sprintf("%s must be an integer, not %s", what, c.in.brief(x)), help...)
	}
	return c.in.accept(n, err, c.at)
}
