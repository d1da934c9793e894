package parser

// The rules below form a ladder: each one parses its operands with the next, so each binds tighter than the last.

import (
	"strings"

	"calc/ast"
	"calc/lexer"
)

// expr = either [ "?" expr ":" expr | "=>" expr | TO UNIT { UNIT } ] .
//
// As in an assignment, the left side of "=>" is parsed as an expression, and examined afterwards.
func (p *parser) expr(sync set) ast.Expr {
	defer p.enter("expr", sync).leave()
	left := p.either(sync.with(question).with(arrow).with(toOp))
	p.refuseThinArrow(left)
	switch p.token.Kind {
	case lexer.Question:
		p.next()
		then := nested(p, p.expr, sync.with(colon))
		p.want(lexer.Colon, sync.with(firstExpr))
		otherwise := nested(p, p.expr, sync)
		return &ast.Conditional{Span: between(left, otherwise), Condition: left, Then: then, Else: otherwise}
	case lexer.Arrow:
		param := p.checkParameter(left)
		p.next()
		value := p.inlineBody(sync)
		return &ast.Inline{Span: between(left, value), Param: param, Value: value}
	case lexer.To:
		op := p.operator()
		units := []*ast.Unit{p.unit(true, sync)}
		for p.at(aUnit) {
			units = append(units, p.unit(true, sync))
			p.checkMixed(units[len(units)-2], units[len(units)-1], true)
		}
		conversion := &ast.Conversion{Span: p.since(left.Bounds().Start), Value: left, Op: op, Units: units}
		p.refuseAfterConversion(conversion)
		return conversion
	case lexer.In:
		p.refuseInAfterName()
	}
	return left
}

// either = both { "or" both } .
func (p *parser) either(sync set) ast.Expr {
	defer p.enter("either", sync).leave()
	left := p.both(sync.with(orOp))
	for p.at(orOp) {
		op := p.operator()
		left = binary(left, op, p.both(sync.with(orOp)))
	}
	return left
}

// both = negation { "and" negation } .
func (p *parser) both(sync set) ast.Expr {
	defer p.enter("both", sync).leave()
	left := p.negation(sync.with(andOp))
	for p.at(andOp) {
		op := p.operator()
		left = binary(left, op, p.negation(sync.with(andOp)))
	}
	return left
}

// negation = "not" negation | comparison .
func (p *parser) negation(sync set) ast.Expr {
	defer p.enter("negation", sync).leave()
	if p.at(notOp) {
		op := p.operator()
		return prefixed(op, nested(p, p.negation, sync))
	}
	return p.comparison(sync)
}

// comparison = range { ( "==" | "!=" | "<" | "<=" | ">" | ">=" ) range } .
func (p *parser) comparison(sync set) ast.Expr {
	defer p.enter("comparison", sync).leave()
	first := p.rangeExpr(sync.with(compareOps))
	if !p.at(compareOps) {
		return first
	}
	chain := &ast.Comparison{Operands: []ast.Expr{first}}
	for p.at(compareOps) {
		chain.Ops = append(chain.Ops, p.operator())
		chain.Operands = append(chain.Operands, p.rangeExpr(sync.with(compareOps)))
	}
	chain.Span = p.since(first.Bounds().Start)
	return chain
}

// range = bitOr [ ".." bitOr ] .
func (p *parser) rangeExpr(sync set) ast.Expr {
	defer p.enter("range", sync).leave()
	first := p.bitOr(sync.with(rangeOp))
	if !p.at(rangeOp) {
		return first
	}
	op := p.operator()
	return binary(first, op, p.bitOr(sync))
}

// bitOr = bitXor { "|" bitXor } .
func (p *parser) bitOr(sync set) ast.Expr {
	defer p.enter("bitOr", sync).leave()
	left := p.bitXor(sync.with(bitOrOp))
	for p.at(bitOrOp) {
		op := p.operator()
		left = binary(left, op, p.bitXor(sync.with(bitOrOp)))
	}
	return left
}

// bitXor = bitAnd { "xor" bitAnd } .
func (p *parser) bitXor(sync set) ast.Expr {
	defer p.enter("bitXor", sync).leave()
	left := p.bitAnd(sync.with(bitXorOp))
	for p.at(bitXorOp) {
		op := p.operator()
		left = binary(left, op, p.bitAnd(sync.with(bitXorOp)))
	}
	return left
}

// bitAnd = shift { "&" shift } .
func (p *parser) bitAnd(sync set) ast.Expr {
	defer p.enter("bitAnd", sync).leave()
	left := p.shift(sync.with(bitAndOp))
	for p.at(bitAndOp) {
		op := p.operator()
		left = binary(left, op, p.shift(sync.with(bitAndOp)))
	}
	return left
}

// shift = sum { ( "<<" | ">>" ) sum } .
func (p *parser) shift(sync set) ast.Expr {
	defer p.enter("shift", sync).leave()
	left := p.sum(sync.with(shiftOps))
	for p.at(shiftOps) {
		op := p.operator()
		left = binary(left, op, p.sum(sync.with(shiftOps)))
	}
	return left
}

// sum = term { ( "+" | "-" ) term } .
//
// Each round of the loop makes the tree so far the left operand, so 10 - 3 - 2 is (10 - 3) - 2.
func (p *parser) sum(sync set) ast.Expr {
	defer p.enter("sum", sync).leave()
	left := p.term(sync.with(addOps))
	for p.at(addOps) {
		op := p.operator()
		left = binary(left, op, p.term(sync.with(addOps)))
	}
	return left
}

// term = quantity { ( "*" | "/" | "//" | "%" | ADJACENT ) quantity } .
func (p *parser) term(sync set) ast.Expr {
	defer p.enter("term", sync).leave()
	left := p.quantity(sync.with(multiplyOps))
	for p.at(multiplyOps) {
		op := p.operator()
		product := binary(left, op, p.quantity(sync.with(multiplyOps)))
		p.refuseLooseProduct(product)
		p.refuseLooseUnit(product)
		p.checkTouchingUnit(product)
		left = product
	}
	return left
}

// quantity = unary [ UNIT { NUMBER UNIT } ] .
//
// A unit binds tighter than "/", so 10 m / 2 s is a speed.
func (p *parser) quantity(sync set) ast.Expr {
	defer p.enter("quantity", sync).leave()
	value := p.unary(sync.with(aUnit))
	if !p.atUnit() {
		return value
	}
	last := p.unit(false, sync)
	whole := &ast.Quantity{Span: between(value, last), Value: value, Unit: last}
	p.refuseLooseRoot(whole)
	for p.at(aNumber) && !p.refuseTouchingParts(whole) {
		count := &ast.Number{Span: p.token.Span, Text: p.token.Value}
		p.next()
		larger := last
		last = p.unit(false, sync)
		p.checkMixed(larger, last, false)
		whole.End, whole.Rest = last.End, append(whole.Rest, &ast.Quantity{Span: between(count, last), Value: count, Unit: last})
	}
	p.refuseAfterUnit(whole, last, sync)
	return whole
}

// unary = ( "-" | "+" | "~" | "√" ) unary | power .
func (p *parser) unary(sync set) ast.Expr {
	defer p.enter("unary", sync).leave()
	if p.at(prefixOps) {
		op := p.operator()
		return prefixed(op, nested(p, p.unary, sync))
	}
	return p.power(sync)
}

// power = postfix [ "^" unary ] .
//
// Recursion on the right, in place of a loop, makes 2^3^2 mean 2^(3^2).
func (p *parser) power(sync set) ast.Expr {
	defer p.enter("power", sync).leave()
	base := p.postfix(sync.with(powerOp))
	if !p.at(powerOp) {
		return base
	}
	op := p.operator()
	return binary(base, op, nested(p, p.unary, sync))
}

// postfix = primary { "!" | "°" | SUPERSCRIPT | "[" expr "]" } .
func (p *parser) postfix(sync set) ast.Expr {
	defer p.enter("postfix", sync).leave()
	start, deepestBefore := p.token.Start, p.startOperand()
	operand := p.primary(sync.with(postfixOps))
	for p.at(postfixOps) && p.wrapOperand() {
		switch p.token.Kind {
		case lexer.Superscript:
			exponent := raised(p.token)
			operand = binary(operand, ast.Operator{Kind: lexer.Caret, Pos: p.operator().Pos}, exponent)
		case lexer.LeftBracket:
			p.open(lexer.LeftBracket, sync)
			index := nested(p, p.expr, sync.with(rightBracket))
			p.close(lexer.RightBracket, sync.with(postfixOps))
			operand = &ast.Index{Span: p.since(start), List: operand, Index: index}
		default:
			p.refuseDoubleFactorial(operand)
			op := p.operator()
			operand = &ast.Postfix{Span: p.since(start), Op: op, Operand: operand}
		}
	}
	p.finishOperand(deepestBefore)
	return operand
}

// primary = NUMBER | STRING | "true" | "false" | NAME [ "(" [ items ] ")" ]
// | "(" expr ")" | "[" [ items ] "]" .
func (p *parser) primary(sync set) ast.Expr {
	defer p.enter("primary", sync).leave()
	if !p.at(firstPrimary) && !p.recoverOperand(sync) {
		return &ast.BadExpr{Span: p.gap()}
	}
	start := p.token.Start
	switch p.token.Kind {
	case lexer.Number:
		p.next()
		return &ast.Number{Span: p.previous.Span, Text: p.previous.Value}
	case lexer.String:
		p.next()
		return &ast.String{Span: p.previous.Span, Value: p.previous.Value}
	case lexer.True, lexer.False:
		p.next()
		return &ast.Bool{Span: p.previous.Span, Value: p.previous.Kind == lexer.True}
	case lexer.Name:
		name := p.name(sync)
		if !p.at(leftParen) {
			return name
		}
		args := p.bracketedItems(lexer.RightParen, sync)
		return &ast.Call{Span: p.since(start), Function: name, Args: args}
	case lexer.LeftParen:
		p.open(lexer.LeftParen, sync)
		inner := nested(p, p.expr, sync.with(rightParen))
		p.close(lexer.RightParen, sync)
		return &ast.Paren{Span: p.since(start), Inner: inner}
	default:
		return p.list(sync)
	}
}

func binary(left ast.Expr, op ast.Operator, right ast.Expr) *ast.Binary {
	return &ast.Binary{Span: between(left, right), Op: op, Left: left, Right: right}
}

func prefixed(op ast.Operator, operand ast.Expr) ast.Expr {
	return &ast.Unary{Span: lexer.Span{Start: op.Pos, End: operand.Bounds().End}, Op: op, Operand: operand}
}

// raised returns the exponent that a superscript spells.
func raised(token lexer.Token) ast.Expr {
	digits := &ast.Number{Span: token.Span, Text: strings.TrimLeft(token.Value, "+-")}
	if strings.HasPrefix(token.Value, "-") {
		return prefixed(ast.Operator{Kind: lexer.Minus, Pos: token.Start}, digits)
	}
	return digits
}

func between(first, last ast.Node) lexer.Span {
	return lexer.Span{Start: first.Bounds().Start, End: last.Bounds().End}
}
