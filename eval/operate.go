package eval

import (
	"fmt"
	"math"

	"calc/internal/number"
	"calc/lexer"
)

// An operator is one use of an operator in a program.
type operator struct {
	in    *Interpreter
	kind  lexer.Kind
	width uint8
	start lexer.Pos
}

func (op *operator) span() lexer.Span {
	return lexer.Span{Start: op.start, End: op.start + lexer.Pos(op.width)}
}

// apply applies a binary operator to any two values. It lets the hardware try first.
func (op *operator) apply(x, y Value) Value {
	if bothInts(x, y) {
		if result, ok := onInts(op.kind, x.word, y.word); ok {
			return intValue(result)
		}
	} else if a, b, ok := asFloats(x, y); ok {
		if result := floatValue(onFloats(op.kind, a, b)); result.isFinite() {
			return result
		}
	}
	return op.applyInFull(x, y)
}

func onInts(op lexer.Kind, a, b int64) (result int64, ok bool) {
	switch op {
	case lexer.Plus:
		return addInts(a, b)
	case lexer.Minus:
		return subtractInts(a, b)
	case lexer.Star:
		return multiplyInts(a, b)
	}
	return 0, false
}

// onFloats returns NaN for an operator that it does not know.
func onFloats(op lexer.Kind, a, b float64) float64 {
	switch op {
	case lexer.Star:
		return a * b
	case lexer.Plus:
		return a + b
	case lexer.Minus:
		return a - b
	case lexer.Slash:
		return a / b
	}
	return math.NaN()
}

// asFloats converts a float and another float, a machine integer or a small fraction.
func asFloats(x, y Value) (a, b float64, ok bool) {
	switch {
	case bothFloats(x, y):
		return x.float(), y.float(), true
	case x.isFloat() && y.isInt():
		return x.float(), float64(y.word), true
	case x.isInt() && y.isFloat():
		return float64(x.word), y.float(), true
	case x.isFloat() && y.isNumber():
		b, ok = y.number().QuickFloat()
		return x.float(), b, ok
	case y.isFloat() && x.isNumber():
		a, ok = x.number().QuickFloat()
		return a, y.float(), ok
	}
	return 0, 0, false
}

func (op *operator) applyInFull(x, y Value) Value {
	in := op.in
	if !x.isNumber() || !y.isNumber() {
		return op.join(x, y)
	}
	var result number.Number
	var err error
	switch c, a, b := &in.numbers, x.number(), y.number(); op.kind {
	case lexer.Plus:
		result, err = c.Add(a, b)
	case lexer.Minus:
		result, err = c.Sub(a, b)
	case lexer.Star:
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

// applyToOne applies a prefix or postfix operator to any value.
func (op *operator) applyToOne(x Value) Value {
	in := op.in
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
func (op *operator) join(x, y Value) Value {
	in := op.in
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
	op.failOperands(x, y)
	return Value{}
}

// reserveText accounts for a new string.
func (in *Interpreter) reserveText(bytes int, at lexer.Span) {
	const headerBytes = 16
	in.checkTextSize(bytes, at)
	in.charge(headerBytes+bytes, at)
}

func (op *operator) failOperands(x, y Value) {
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
	op.in.fail(op.span(), fmt.Sprintf("%q cannot be used on %s", op.kind, describeBoth(x, y)), help...)
}
