package walk

// Each common operator has a node of its own, which handles two machine integers or two floats on the spot.
// Everything else, overflow included, goes to the general rules in package value.

import (
	"math"

	"calc/internal/value"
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
	if value.BothInts(x, y) {
		if sum, fits := value.AddInts(x.Int(), y.Int()); fits {
			return value.Int(sum)
		}
	} else if sum := value.Float(x.Float() + y.Float()); value.BothFloats(x, y) && sum.IsFinite() {
		return sum
	}
	return n.op.apply(x, y)
}

func (n *subtract) eval() Value {
	x, y := n.left.get(), n.right.get()
	if value.BothInts(x, y) {
		if difference, fits := value.SubtractInts(x.Int(), y.Int()); fits {
			return value.Int(difference)
		}
	} else if difference := value.Float(x.Float() - y.Float()); value.BothFloats(x, y) && difference.IsFinite() {
		return difference
	}
	return n.op.apply(x, y)
}

func (n *multiply) eval() Value {
	x, y := n.left.get(), n.right.get()
	if value.BothInts(x, y) {
		if product, fits := value.MultiplyInts(x.Int(), y.Int()); fits {
			return value.Int(product)
		}
	} else if product := value.Float(x.Float() * y.Float()); value.BothFloats(x, y) && product.IsFinite() {
		return product
	}
	return n.op.apply(x, y)
}

func (n *divide) eval() Value {
	x, y := n.left.get(), n.right.get()
	if value.BothInts(x, y) {
		if y.Int() > 0 && x.Int()%y.Int() == 0 {
			return value.Int(x.Int() / y.Int())
		}
	} else if quotient := value.Float(x.Float() / y.Float()); value.BothFloats(x, y) && quotient.IsFinite() {
		return quotient
	}
	return n.op.apply(x, y)
}

func (n *floorDivide) eval() Value {
	x, y := n.left.get(), n.right.get()
	if value.BothInts(x, y) && x.Int() >= 0 && y.Int() > 0 {
		return value.Int(int64(uint64(x.Int()) / uint64(y.Int())))
	}
	return n.op.apply(x, y)
}

func (n *remainder) eval() Value {
	x, y := n.left.get(), n.right.get()
	if value.BothInts(x, y) && x.Int() >= 0 && y.Int() > 0 {
		return value.Int(int64(uint64(x.Int()) % uint64(y.Int())))
	}
	return n.op.apply(x, y)
}

func (n *bitwise) eval() Value {
	x, y := n.left.get(), n.right.get()
	if a, b := x.Int(), y.Int(); value.BothInts(x, y) {
		switch kind := n.op.kind; {
		case kind == lexer.Ampersand:
			return value.Int(a & b)
		case kind == lexer.Xor:
			return value.Int(a ^ b)
		case kind == lexer.Bar:
			return value.Int(a | b)
		case kind == lexer.ShiftRight && b >= 0:
			return value.Int(a >> b)
		case kind == lexer.ShiftLeft && b >= 0 && a<<b>>b == a:
			return value.Int(a << b)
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
	case n.op.kind == lexer.Minus && x.IsInt() && x.Int() != math.MinInt64:
		return value.Int(-x.Int())
	case n.op.kind == lexer.Minus && x.IsFloat():
		return value.Float(-x.Float())
	}
	return n.op.site().OperateOnOne(n.op.kind, x)
}
