package eval

// Each common operator has a node of its own, which handles two machine integers or two floats on the spot.
// Everything else, overflow included, goes to the general rules in operate.go.

import (
	"math"
	"math/bits"

	"calc/lexer"
)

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
	bitwise     binary
)

// node chooses the kind of node for the operator.
func (b *binary) node() expr {
	if faster := b.shortcut(); faster != nil {
		return faster
	}
	switch b.op.kind {
	case lexer.Plus:
		return (*add)(b)
	case lexer.Minus:
		return (*subtract)(b)
	case lexer.Star:
		return (*multiply)(b)
	case lexer.Slash:
		return (*divide)(b)
	case lexer.SlashSlash:
		return (*floorDivide)(b)
	case lexer.Percent:
		return (*remainder)(b)
	case lexer.Ampersand, lexer.Bar, lexer.Xor, lexer.ShiftLeft, lexer.ShiftRight:
		return (*bitwise)(b)
	}
	return b
}

func (n *add) eval() Value {
	x, y := n.left.get(), n.right.get()
	if bothInts(x, y) {
		if sum, fits := addInts(x.word, y.word); fits {
			return intValue(sum)
		}
	} else if sum := floatValue(x.float() + y.float()); bothFloats(x, y) && sum.isFinite() {
		return sum
	}
	return n.op.apply(x, y)
}

func (n *subtract) eval() Value {
	x, y := n.left.get(), n.right.get()
	if bothInts(x, y) {
		if difference, fits := subtractInts(x.word, y.word); fits {
			return intValue(difference)
		}
	} else if difference := floatValue(x.float() - y.float()); bothFloats(x, y) && difference.isFinite() {
		return difference
	}
	return n.op.apply(x, y)
}

func (n *multiply) eval() Value {
	x, y := n.left.get(), n.right.get()
	if bothInts(x, y) {
		if bothSmall(x, y) {
			return intValue(x.word * y.word)
		}
	} else if product := floatValue(x.float() * y.float()); bothFloats(x, y) && product.isFinite() {
		return product
	}
	return n.op.apply(x, y)
}

func (n *divide) eval() Value {
	x, y := n.left.get(), n.right.get()
	if bothInts(x, y) {
		if y.word > 0 && x.word%y.word == 0 {
			return intValue(x.word / y.word)
		}
	} else if quotient := floatValue(x.float() / y.float()); bothFloats(x, y) && quotient.isFinite() {
		return quotient
	}
	return n.op.apply(x, y)
}

func (n *floorDivide) eval() Value {
	x, y := n.left.get(), n.right.get()
	if bothInts(x, y) && x.word >= 0 && y.word > 0 {
		return intValue(int64(uint64(x.word) / uint64(y.word)))
	}
	return n.op.apply(x, y)
}

func (n *remainder) eval() Value {
	x, y := n.left.get(), n.right.get()
	if bothInts(x, y) && x.word >= 0 && y.word > 0 {
		return intValue(int64(uint64(x.word) % uint64(y.word)))
	}
	return n.op.apply(x, y)
}

func (n *bitwise) eval() Value {
	x, y := n.left.get(), n.right.get()
	if a, b := x.word, y.word; bothInts(x, y) {
		switch kind := n.op.kind; {
		case kind == lexer.Ampersand:
			return intValue(a & b)
		case kind == lexer.Xor:
			return intValue(a ^ b)
		case kind == lexer.Bar:
			return intValue(a | b)
		case kind == lexer.ShiftRight && b >= 0:
			return intValue(a >> b)
		case kind == lexer.ShiftLeft && b >= 0 && a<<b>>b == a:
			return intValue(a << b)
		}
	}
	return n.op.apply(x, y)
}

// eval serves the rarer operators.
func (n *binary) eval() Value { return n.op.apply(n.left.get(), n.right.get()) }

// unary is a prefix or postfix operator other than "not".
type unary struct {
	operand operand
	op      operator
}

func (n *unary) eval() Value {
	x := n.operand.get()
	switch {
	case n.op.kind == lexer.Minus && x.isInt() && x.word != math.MinInt64:
		return intValue(-x.word)
	case n.op.kind == lexer.Minus && x.isFloat():
		return floatValue(-x.float())
	}
	return n.op.applyToOne(x)
}

func bothInts(x, y Value) bool   { return x.isInt() && y.isInt() }
func bothFloats(x, y Value) bool { return x.isFloat() && y.isFloat() }

// bothSmall reports whether two integers are from 0 to 2^31, so that their product fits.
func bothSmall(x, y Value) bool { return uint64(x.word|y.word) < 1<<31 }

// addInts relies on a sum having overflowed exactly when its sign differs from that of both terms.
func addInts(a, b int64) (sum int64, fits bool) {
	sum = a + b
	return sum, (a^sum)&(b^sum) >= 0
}

func subtractInts(a, b int64) (difference int64, fits bool) {
	difference = a - b
	return difference, (a^b)&(a^difference) >= 0
}

// multiplyInts relies on a product fitting exactly when its upper word only repeats its sign.
func multiplyInts(a, b int64) (product int64, fits bool) {
	high, low := bits.Mul64(uint64(a), uint64(b))
	signedHigh := int64(high) - (a>>63)&b - (b>>63)&a
	return int64(low), signedHigh == int64(low)>>63
}
