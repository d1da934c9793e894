package parser

// Input that the grammar accepts, or nearly, but that people read in two ways. calc does not guess:
// it refuses, and shows how to write each reading.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"calc/ast"
	"calc/internal/fault"
	"calc/internal/fix"
	"calc/internal/unit"
	"calc/lexer"
)

// refuseLooseProduct refuses 6/2(1+2), e^2x and √2x, where the implied product may or may not bind first.
func (p *parser) refuseLooseProduct(product *ast.Binary) {
	if product.Op.Kind != lexer.Adjacent || p.quiet > 0 {
		return
	}
	rival, operand := contestedOperand(product.Left)
	if operand == nil {
		return
	}
	d := p.diagnostic(between(operand, product), "ambiguous: the implied product may or may not be worked out before the "+rival)
	if name, ok := raisedFunction(product); ok {
		exponent := lexer.Span{Start: name.End, End: product.Op.Pos}
		fix.Offer(d, "for a power of the call", fix.Delete(exponent), fix.Insert(product.End, p.source.Slice(exponent)))
	}
	if name, ok := product.Right.(*ast.Name); ok && len(name.Text) > 1 && unit.Exists(name.Text) {
		fix.Offer(d, "for the unit", fix.Insert(name.Start, " "))
	}
	fix.Offer(d, "for the "+rival+" first", fix.Insert(product.Start, "("), fix.Insert(product.Op.Pos, ")*"))
	fix.Offer(d, "for the product first", fix.Insert(d.Start, "("), fix.Insert(product.Op.Pos, "*"), fix.Insert(product.End, ")"))
	if name, ok := product.Right.(*ast.Name); ok && len(name.Text) == 1 && unit.Exists(name.Text) { // more likely a variable
		fix.Offer(d, "for the unit", fix.Insert(name.Start, " "))
	}
	p.refuse(d)
}

// raisedFunction recognizes sin^2(x), and returns its "sin".
func raisedFunction(product *ast.Binary) (name *ast.Name, found bool) {
	power, isBinary := product.Left.(*ast.Binary)
	if _, isBracketed := product.Right.(*ast.Paren); !isBinary || !isBracketed || power.Op.Kind != lexer.Caret {
		return nil, false
	}
	name, found = power.Left.(*ast.Name)
	return name, found && len(name.Text) > 2
}

// contestedOperand returns the operand at the right edge of left for which another operator competes, if there is one.
func contestedOperand(left ast.Expr) (rival string, operand ast.Expr) {
	for {
		switch node := left.(type) {
		case *ast.Binary:
			switch {
			case node.Op.Kind == lexer.Caret:
				return "power", node.Right
			case divideOps.has(node.Op.Kind):
				return "division", node.Right
			}
			left = node.Right
		case *ast.Unary:
			if !addOps.has(node.Op.Kind) { // -2x has one value either way
				return fault.Name(node.Op.Kind), node.Operand
			}
			left = node.Operand
		default:
			return "", nil
		}
	}
}

// refuseDoubleFactorial refuses the second "!" of 5!!.
func (p *parser) refuseDoubleFactorial(operand ast.Expr) {
	factorial, ok := operand.(*ast.Postfix)
	if !ok || p.token.Kind != lexer.Bang || p.previous.Kind != lexer.Bang || p.quiet > 0 {
		return
	}
	bangs := between(p.previous, p.token)
	d := p.diagnostic(bangs, `ambiguous: "!!" may be the double factorial, or the factorial of a factorial`)
	fix.Offer(d, "for the double factorial", fix.Insert(factorial.Start, "prod(range("), fix.Replace(bangs, ", 1, -2))"))
	fix.Offer(d, "for the factorial twice", fix.Insert(factorial.Start, "("), fix.Insert(factorial.End, ")"))
	p.refuse(d)
}

// refuseGroupedDigits refuses the 000 of max(1,000), which is the lookahead. Nobody writes an item so.
func (p *parser) refuseGroupedDigits(before ast.Expr) {
	if p.token.Kind != lexer.Number || p.token.Value[0] != '0' || p.token.Start != p.previous.End || before.Bounds().End != p.previous.Start {
		return
	}
	group := p.source.Slice(p.token.Span)
	group = strings.TrimSuffix(group, strings.TrimLeftFunc(group, unicode.IsDigit))
	lead := p.source.Slice(before.Bounds())
	lead = strings.TrimPrefix(lead, strings.TrimRightFunc(lead, func(char rune) bool {
		return unicode.In(char, unicode.Digit, unicode.Letter) || char == '.' || char == '_'
	}))
	if utf8.RuneCountInString(group) == 3 && lead != "" && utf8.RuneCountInString(lead) <= 3 && strings.TrimFunc(lead, unicode.IsDigit) == "" {
		p.complain(fault.Fault{Kind: fault.GroupedDigits, Span: p.previous.Span})
	}
}
