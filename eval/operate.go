package eval

import (
	"fmt"

	"calc/internal/number"
	"calc/lexer"
)

// operate applies a binary operator to any two values.
func (in *Interpreter) operate(op operator, x, y Value) Value {
	if !x.isNumber() || !y.isNumber() {
		return in.join(op, x, y)
	}
	var result number.Number
	var err error
	switch c, a, b := &in.numbers, x.number(), y.number(); op.kind {
	case lexer.Plus:
		result, err = c.Add(a, b)
	case lexer.Minus:
		result, err = c.Sub(a, b)
	case lexer.Star, lexer.Adjacent:
		result, err = c.Mul(a, b)
	case lexer.Slash:
		result, err = c.Div(a, b)
	case lexer.SlashSlash:
		result, err = c.FloorDiv(a, b)
	case lexer.Percent:
		result, err = c.Mod(a, b)
	case lexer.Caret:
		result, err = c.Pow(a, b)
	case lexer.Ampersand:
		result, err = c.And(a, b)
	case lexer.Bar:
		result, err = c.Or(a, b)
	case lexer.Xor:
		result, err = c.Xor(a, b)
	case lexer.ShiftLeft:
		result, err = c.ShiftLeft(a, b)
	case lexer.ShiftRight:
		result, err = c.ShiftRight(a, b)
	case lexer.DotDot:
		return in.integerRange(x, y, op.span())
	}
	return in.accept(result, err, op.span())
}

// operateOnOne applies a prefix or postfix operator to any value.
func (in *Interpreter) operateOnOne(op operator, x Value) Value {
	if !x.isNumber() {
		in.fail(op.span(), fmt.Sprintf("%q needs a number, not %s", op.kind, x.describe()))
	}
	result := x.number()
	var err error
	switch c := &in.numbers; op.kind {
	case lexer.Minus:
		result, err = c.Neg(result)
	case lexer.Tilde:
		result, err = c.Not(result)
	case lexer.Root:
		result, err = c.Sqrt(result)
	case lexer.Bang:
		result, err = c.Factorial(result)
	case lexer.Degree:
		result, err = c.Radians(result)
	}
	return in.accept(result, err, op.span())
}

// join is the only operation on things other than numbers: "+" on two strings or two lists.
func (in *Interpreter) join(op operator, x, y Value) Value {
	switch {
	case op.kind == lexer.Plus && x.is(stringKind) && y.is(stringKind):
		in.reserveText(len(x.text())+len(y.text()), op.span())
		return stringValue(x.text() + y.text())
	case op.kind == lexer.Plus && x.is(listKind) && y.is(listKind):
		front, back := x.list().items, y.list().items
		items := in.newItems(len(front)+len(back), op.span())
		copy(items[copy(items, front):], back)
		return listValue(items)
	}
	in.failOperands(op, x, y)
	return Value{}
}

// reserveText accounts for a new string.
func (in *Interpreter) reserveText(bytes int, at lexer.Span) {
	const headerBytes = 16
	in.checkTextSize(bytes, at)
	in.charge(headerBytes+bytes, at)
}

func (in *Interpreter) failOperands(op operator, x, y Value) {
	if op.kind == lexer.Adjacent {
		op.kind = lexer.Star
	}
	either := func(k kind) bool { return x.is(k) || y.is(k) }
	var help []string
	switch {
	case either(functionKind):
		help = []string{"to call a function, put its arguments in brackets after it: f(x)"}
	case op.kind == lexer.Plus && either(stringKind):
		help = []string{"str(x) turns a value into a string"}
	case op.kind == lexer.Plus && x.isSequence() && y.isSequence():
		help = []string{"list(r) turns a range into a list"}
	case op.kind == lexer.Plus && x.is(listKind):
		help = []string{"push(xs, x) adds an item to a list, and map(f, xs) computes with each item"}
	case either(listKind) || either(rangeKind):
		help = []string{"map(f, xs) computes with each item"}
	case x.isBool() && y.isBool() && (op.kind == lexer.Ampersand || op.kind == lexer.Bar || op.kind == lexer.Xor):
		help = []string{`booleans are combined with "and", "or" and "!="`}
	}
	in.fail(op.span(), fmt.Sprintf("%q cannot be used on %s and %s", op.kind, x.describe(), y.describe()), help...)
}

type (
	unaryFunc  func(*number.Context, number.Number) (number.Number, error)
	binaryFunc func(*number.Context, number.Number, number.Number) (number.Number, error)
)

// A calculator does arithmetic for a built-in or a range, and places any error at one span.
type calculator struct {
	in *Interpreter
	at lexer.Span
}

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
		c.in.fail(c.at, fmt.Sprintf("%s must be an integer, not %s", what, x.describe()))
	}
	n, ok, err := c.in.numbers.Integer(x.number())
	if err == nil && !ok {
		c.in.fail(c.at, fmt.Sprintf("%s must be an integer, not %s", what, c.in.brief(x)), help...)
	}
	return c.in.accept(n, err, c.at)
}
