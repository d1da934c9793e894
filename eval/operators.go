package eval

// Each common operator has a node of its own, which handles machine integers and floats on the spot.
// Everything else, overflow included, goes to the general rules in operate.go.

import (
	"math"
	"math/bits"

	"calc/lexer"
)

type operator struct {
	kind  lexer.Kind
	width uint8
	start lexer.Pos
}

func (op operator) span() lexer.Span {
	return lexer.Span{Start: op.start, End: op.start + lexer.Pos(op.width)}
}

type binary struct {
	left, right operand
	op          operator
}

type (
	add         binary
	subtract    binary
	multiply    binary
	divide      binary
	floorDivide binary
	remainder   binary
)

// node chooses the kind of node for the operator.
func (b binary) node() expr {
	switch b.op.kind {
	case lexer.Plus:
		return (*add)(&b)
	case lexer.Minus:
		return (*subtract)(&b)
	case lexer.Star, lexer.Adjacent:
		return (*multiply)(&b)
	case lexer.Slash:
		return (*divide)(&b)
	case lexer.SlashSlash:
		return (*floorDivide)(&b)
	case lexer.Percent:
		return (*remainder)(&b)
	}
	return &b
}

func (n *add) eval(in *Interpreter) Value {
	x, y := n.left.get(in), n.right.get(in)
	if bothInts(x, y) {
		if sum, fits := addInts(x.word, y.word); fits {
			return intValue(sum)
		}
	} else if a, b, ok := asFloats(x, y); ok && isFinite(a+b) {
		return floatValue(a + b)
	}
	return in.operate(n.op, x, y)
}

func (n *subtract) eval(in *Interpreter) Value {
	x, y := n.left.get(in), n.right.get(in)
	if bothInts(x, y) {
		if difference := x.word - y.word; (x.word^y.word)&(x.word^difference) >= 0 {
			return intValue(difference)
		}
	} else if a, b, ok := asFloats(x, y); ok && isFinite(a-b) {
		return floatValue(a - b)
	}
	return in.operate(n.op, x, y)
}

func (n *multiply) eval(in *Interpreter) Value {
	x, y := n.left.get(in), n.right.get(in)
	if bothInts(x, y) {
		if product, fits := multiplyInts(x.word, y.word); fits {
			return intValue(product)
		}
	} else if a, b, ok := asFloats(x, y); ok && isFinite(a*b) {
		return floatValue(a * b)
	}
	return in.operate(n.op, x, y)
}

func (n *divide) eval(in *Interpreter) Value {
	x, y := n.left.get(in), n.right.get(in)
	if bothInts(x, y) {
		if y.word > 0 && x.word%y.word == 0 {
			return intValue(x.word / y.word)
		}
	} else if a, b, ok := asFloats(x, y); ok && isFinite(a/b) {
		return floatValue(a / b)
	}
	return in.operate(n.op, x, y)
}

func (n *floorDivide) eval(in *Interpreter) Value {
	x, y := n.left.get(in), n.right.get(in)
	if bothInts(x, y) && x.word >= 0 && y.word > 0 {
		quotient, _ := divideNaturals(x.word, y.word)
		return intValue(quotient)
	}
	return in.operate(n.op, x, y)
}

func (n *remainder) eval(in *Interpreter) Value {
	x, y := n.left.get(in), n.right.get(in)
	if bothInts(x, y) && x.word >= 0 && y.word > 0 {
		_, rest := divideNaturals(x.word, y.word)
		return intValue(rest)
	}
	return in.operate(n.op, x, y)
}

// eval serves the rarer operators.
func (n *binary) eval(in *Interpreter) Value {
	x, y := n.left.get(in), n.right.get(in)
	if bothInts(x, y) {
		switch a, b := x.word, y.word; {
		case n.op.kind == lexer.Ampersand:
			return intValue(a & b)
		case n.op.kind == lexer.Bar:
			return intValue(a | b)
		case n.op.kind == lexer.Xor:
			return intValue(a ^ b)
		case n.op.kind == lexer.ShiftRight && b >= 0:
			return intValue(a >> b)
		case n.op.kind == lexer.ShiftLeft && b >= 0 && a<<b>>b == a:
			return intValue(a << b)
		}
	}
	return in.operate(n.op, x, y)
}

// unary is a prefix or postfix operator other than "not".
type unary struct {
	operand operand
	op      operator
}

func (n *unary) eval(in *Interpreter) Value {
	x := n.operand.get(in)
	switch {
	case n.op.kind == lexer.Minus && x.isInt() && x.word != math.MinInt64:
		return intValue(-x.word)
	case n.op.kind == lexer.Minus && x.isFloat():
		return floatValue(-x.float())
	}
	return in.operateOnOne(n.op, x)
}

func bothInts(x, y Value) bool { return x.isInt() && y.isInt() }

// asFloats converts two floats, or a float and a machine integer. The caller has ruled out two integers.
func asFloats(x, y Value) (a, b float64, ok bool) {
	a, b = x.float(), y.float()
	if x.box == nil {
		a, x.box = float64(x.word), y.box
	} else if y.box == nil {
		b, y.box = float64(y.word), x.box
	}
	return a, b, x.box == y.box && x.isFloat()
}

func isFinite(f float64) bool { return f-f == 0 }

// addInts relies on a sum having overflowed exactly when its sign differs from that of both terms.
func addInts(a, b int64) (sum int64, fits bool) {
	sum = a + b
	return sum, (a^sum)&(b^sum) >= 0
}

// multiplyInts relies on a product fitting exactly when its upper word only repeats its sign.
func multiplyInts(a, b int64) (product int64, fits bool) {
	high, low := bits.Mul64(uint64(a), uint64(b))
	signedHigh := int64(high) - (a>>63)&b - (b>>63)&a
	return int64(low), signedHigh == int64(low)>>63
}

// divideNaturals uses 32-bit division where it can, which many processors do several times faster.
func divideNaturals(a, b int64) (quotient, rest int64) {
	if (a|b)>>32 == 0 {
		return int64(uint32(a) / uint32(b)), int64(uint32(a) % uint32(b))
	}
	return int64(uint64(a) / uint64(b)), int64(uint64(a) % uint64(b))
}
