package walk

// The nodes in this file stand in for others of a very common shape. They change no result,
// only the speed, so a first reading can skip them.

import (
	"math/bits"
	"slices"

	"calc/internal/value"
	"calc/lexer"
)

// shortcut returns a faster node than b if there is one, and otherwise nil.
func (b *binary) shortcut() expr {
	literal, isInt := b.right.intLiteral()
	switch kind := b.op.kind; {
	case kind == lexer.Star && isSmallConstant(b.left):
		return newScale(b.right, *b.left.cell, b.op, false)
	case kind == lexer.Star && isSmallConstant(b.right):
		return newScale(b.left, *b.right.cell, b.op, true)
	case kind == lexer.Plus && isInt:
		return &offset{literal, *b}
	case kind == lexer.Minus && isInt:
		return &offset{-literal, *b}
	case kind == lexer.Percent && isInt && literal > 0 && literal&(literal-1) == 0:
		return &lowBits{literal - 1, *b}
	case (kind == lexer.Percent || kind == lexer.SlashSlash || kind == lexer.Slash) && isInt && literal > 1:
		return newFixedDivision(b, uint64(literal))
	case kind == lexer.Caret && isInt && literal == 2:
		return (*square)(b)
	}
	return nil
}

// intLiteral returns the value of o if it is a constant integer so small that a float holds it exactly.
func (o *operand) intLiteral() (n int64, ok bool) {
	n = o.cell.Int()
	return n, o.isConstant() && o.cell.IsInt() && fitsFloat(n)
}

// offset is n + 1 or n - 1.
type offset struct {
	by int64
	binary
}

func (n *offset) eval() Value {
	x := n.left.get()
	if sum, fits := value.AddInts(x.Int(), n.by); x.IsInt() && fits {
		return value.Int(sum)
	}
	if x.IsFloat() && n.by != 0 { // x - 0 keeps the sign of -0
		return value.Float(x.Float() + float64(n.by))
	}
	return n.op.apply(x, *n.right.cell)
}

// fixedDivision is n % 10, n // 10 or n / 10. It multiplies by a reciprocal, as compilers do (Granlund and Montgomery, 1994).
type fixedDivision struct {
	by, reciprocal uint64
	shift          uint8
	binary
}

func newFixedDivision(b *binary, by uint64) *fixedDivision {
	shift := bits.Len64(by-1) - 1
	reciprocal, _ := bits.Div64(1<<shift, by-1, by) // rounded up, which makes it exact for every n below 2^63
	return &fixedDivision{by, reciprocal, uint8(shift), *b}
}

func (n *fixedDivision) eval() Value {
	x := n.left.get()
	if x.IsInt() && x.Int() >= 0 {
		quotient, _ := bits.Mul64(uint64(x.Int()), n.reciprocal)
		quotient >>= n.shift % 64
		rest := x.Int() - int64(quotient*n.by)
		if n.op.kind == lexer.Percent {
			return value.Int(rest)
		}
		if n.op.kind == lexer.SlashSlash || rest == 0 {
			return value.Int(int64(quotient))
		}
	} else if x.IsFloat() && n.op.kind == lexer.Slash {
		return value.Float(x.Float() / float64(int64(n.by)))
	}
	return n.op.apply(x, *n.right.cell)
}

// lowBits is n % 2, or any other power of two, which needs no division.
type lowBits struct {
	mask int64
	binary
}

func (n *lowBits) eval() Value {
	x := n.left.get()
	if x.IsInt() {
		return value.Int(x.Int() & n.mask)
	}
	return n.op.apply(x, *n.right.cell)
}

// scale is 3n or x*0.5. It keeps the factor ready as a float too.
type scale struct {
	operand operand
	factor  Value
	asFloat float64
	op      operator
	onRight bool // the side of the factor, for messages
}

func newScale(o operand, factor Value, op operator, onRight bool) *scale {
	return &scale{o, factor, op.m.Numbers.Approx(factor.Number()), op, onRight}
}

func (n *scale) eval() Value {
	x := n.operand.get()
	if value.BothInts(x, n.factor) {
		if product, fits := value.MultiplyInts(x.Int(), n.factor.Int()); fits {
			return value.Int(product)
		}
	} else if product := value.Float(x.Float() * n.asFloat); x.IsFloat() && product.IsFinite() {
		return product
	}
	if n.onRight {
		return n.op.apply(x, n.factor)
	}
	return n.op.apply(n.factor, x)
}

// square is x^2.
type square binary

func (n *square) eval() Value {
	x := n.left.get()
	if x.IsInt() {
		if product, fits := value.MultiplyInts(x.Int(), x.Int()); fits {
			return value.Int(product)
		}
	} else if product := value.Float(x.Float() * x.Float()); x.IsFloat() && product.IsFinite() {
		return product
	}
	return n.op.apply(x, value.Int(2))
}

// shortcut returns a, or a faster node.
func (a *assign) shortcut() stmt {
	switch value := a.value.node.(type) {
	case *offset:
		if value.left.cell == a.cell {
			return &increment{a.cell, value.by, value}
		}
	case *add:
		return &assignSum{*value, a.cell}
	}
	return a
}

// increment is i += 1.
type increment struct {
	cell *Value
	by   int64
	sum  *offset
}

func (n *increment) exec() flow {
	if sum, fits := value.AddInts(n.cell.Int(), n.by); n.cell.IsInt() && fits {
		n.cell.ReplaceInt(sum)
	} else {
		*n.cell = n.sum.eval()
	}
	return onward
}

// assignSum is x = a + b or x += b.
type assignSum struct {
	add
	cell *Value
}

func (n *assignSum) exec() flow {
	x, y := n.left.get(), n.right.get()
	if value.BothInts(x, y) {
		if sum, fits := value.AddInts(x.Int(), y.Int()); fits {
			*n.cell = value.Int(sum)
			return onward
		}
	} else if sum := value.Float(x.Float() + y.Float()); value.BothFloats(x, y) && sum.IsFinite() {
		*n.cell = sum
		return onward
	}
	*n.cell = n.op.apply(x, y)
	return onward
}

// shortcut turns a body that only chooses what to return into one expression, as if written with "?" and ":".
func (p *procedure) shortcut() expr {
	choicesLeft := 8 // each one nests the rest a level deeper
	// valueOf returns what s returns, given what the statements after it would. Nil means that there is no such expression.
	var valueOf func(s stmt, later *operand) *operand
	valueOf = func(s stmt, later *operand) *operand {
		switch s := s.(type) {
		case block:
			for _, statement := range slices.Backward(s) {
				later = valueOf(statement, later)
			}
			return later
		case *returnStmt:
			if isBare := s.value.isConstant() && s.value.cell.IsNothing(); !isBare {
				return &s.value
			}
		case *ifStmt:
			choicesLeft--
			if then, otherwise := valueOf(s.then, later), valueOf(s.otherwise, later); then != nil && otherwise != nil {
				return new(computed(&conditional{s.condition, *then, *otherwise}))
			}
		}
		return nil
	}
	if value := valueOf(p.statements, nil); value != nil && choicesLeft >= 0 {
		return value.node
	}
	return p
}
