package walk

// The nodes in this file stand in for others of a very common shape. They change no result,
// only the speed, so a first reading can skip them.

import (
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
	case kind == lexer.Percent && isInt && literal > 0:
		return &modulo{uint64(literal), *b}
	case kind == lexer.Caret && isInt && literal == 2:
		return (*square)(b)
	case kind == lexer.Plus || kind == lexer.Minus:
		return b.asTwoProducts()
	}
	return nil
}

// intLiteral returns the value of o if it is a constant integer so small that a float holds it exactly.
func (o *operand) intLiteral() (n int64, ok bool) {
	n = o.cell.Int()
	return n, o.isConstant() && o.cell.IsInt() && -1<<53 <= n && n <= 1<<53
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
	return n.op.apply(x, *n.right.cell)
}

// modulo is n % 10.
type modulo struct {
	by uint64
	binary
}

func (n *modulo) eval() Value {
	x := n.left.get()
	if x.IsInt() && x.Int() >= 0 {
		return value.Int(int64(uint64(x.Int()) % n.by))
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

// twoProducts is a*b + c*d or a*b - c*d, on four variables.
type twoProducts struct {
	a, b, c, d *Value
	sign       int64
	plain      expr
}

// asTwoProducts returns nil if the sum or difference b has another shape.
func (b *binary) asTwoProducts() expr {
	first, isProduct := b.left.node.(*multiply)
	second, isAlsoProduct := b.right.node.(*multiply)
	if !isProduct || !isAlsoProduct || slices.Contains([]*Value{first.left.cell, first.right.cell, second.left.cell, second.right.cell}, &emptyCell) {
		return nil
	}
	n := &twoProducts{first.left.cell, first.right.cell, second.left.cell, second.right.cell, +1, (*add)(b)}
	if b.op.kind == lexer.Minus {
		n.sign, n.plain = -1, (*subtract)(b)
	}
	return n
}

func (n *twoProducts) eval() Value {
	a, b, c, d := *n.a, *n.b, *n.c, *n.d
	if value.BothFloats(a, b) && value.BothFloats(c, d) {
		// The conversions round each product, which some processors would otherwise skip.
		left, right := float64(a.Float()*b.Float()), float64(c.Float()*d.Float())
		if n.sign < 0 {
			right = -right
		}
		if sum := value.Float(left + right); sum.IsFinite() {
			return sum
		}
	} else if value.BothInts(a, b) && value.BothInts(c, d) && bothSmall(a, b) && bothSmall(c, d) {
		return value.Int(a.Int()*b.Int() + n.sign*c.Int()*d.Int())
	}
	return n.plain.eval()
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
		if bothSmall(x, n.factor) {
			return value.Int(x.Int() * n.factor.Int())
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

// threshold is x < 10, or any other comparison with a small integer.
type threshold struct {
	limit int64
	comparison
}

// shortcut returns c, or a faster node.
func (c *comparison) shortcut() condition {
	if limit, ok := c.right.intLiteral(); ok {
		return &threshold{limit, *c}
	}
	if isSmallConstant(c.right) {
		if nearest, ok := c.right.cell.Number().QuickFloat(); ok {
			return &fractionThreshold{nearest, *c}
		}
	}
	return c
}

func (n *threshold) test() bool {
	x := n.left.get()
	switch {
	case x.IsInt():
		return holdsFor(&n.relation, x.Int(), n.limit)
	case x.IsFloat():
		return holdsFor(&n.relation, x.Float(), float64(n.limit))
	}
	return n.relation.holds(x, value.Int(n.limit))
}

// fractionThreshold is x < 0.5, or a comparison with any other literal.
type fractionThreshold struct {
	nearest float64
	comparison
}

func (n *fractionThreshold) test() bool {
	x := n.left.get()
	if x.IsFloat() && x.Float() != n.nearest { // no float lies between the literal and its nearest
		return holdsFor(&n.relation, x.Float(), n.nearest)
	}
	return n.relation.holds(x, *n.right.cell)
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
		case nil:
			return later
		case *sequence:
			return valueOf(s.first, valueOf(s.second, later))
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
