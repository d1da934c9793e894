package walk

import (
	"math"

	"calc/internal/machine"
	"calc/internal/value"
	"calc/lexer"
)

// An operator is one use of an operator in a program. It is packed, since every node has one.
type operator struct {
	m     *machine.Machine
	kind  lexer.Kind
	width uint8
	start lexer.Pos
}

func (op *operator) site() value.Site {
	return value.Site{M: op.m, At: lexer.Span{Start: op.start, End: op.start + lexer.Pos(op.width)}}
}

// apply applies a binary operator to any two values. It lets the hardware try first.
func (op *operator) apply(x, y Value) Value {
	if value.BothInts(x, y) {
		if result, ok := onInts(op.kind, x.Int(), y.Int()); ok {
			return value.Int(result)
		}
	} else if value.BothFloats(x, y) {
		if result := value.Float(onFloats(op.kind, x.Float(), y.Float())); result.IsFinite() {
			return result
		}
	} else if a, b, ok := asFloats(x, y); ok {
		if result := value.Float(onFloats(op.kind, a, b)); result.IsFinite() {
			return result
		}
	}
	return op.site().Operate(op.kind, x, y)
}

func onInts(op lexer.Kind, a, b int64) (result int64, ok bool) {
	switch op {
	case lexer.Plus:
		return value.AddInts(a, b)
	case lexer.Minus:
		return value.SubtractInts(a, b)
	case lexer.Star:
		return value.MultiplyInts(a, b)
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

// asFloats converts a float and a machine integer or a small fraction. Its callers deal with two floats, which saves them the call.
func asFloats(x, y Value) (a, b float64, ok bool) {
	switch {
	case x.IsFloat() && y.IsInt():
		return x.Float(), float64(y.Int()), true
	case x.IsInt() && y.IsFloat():
		return float64(x.Int()), y.Float(), true
	case x.IsFloat() && y.IsNumber():
		b, ok = y.Number().QuickFloat()
		return x.Float(), b, ok
	case y.IsFloat() && x.IsNumber():
		a, ok = x.Number().QuickFloat()
		return a, y.Float(), ok
	}
	return 0, 0, false
}
