package parser

// The context rules of units: each word must be in the table, and the whole must have one reading.

import (
	"strings"

	"calc/ast"
	"calc/internal/fix"
	"calc/internal/unit"
	"calc/lexer"
)

// unit matches a required UNIT. After "to" it may also name a base for integers.
func (p *parser) unit(isTarget bool, sync set) *ast.Unit {
	if !p.at(aUnit) && !p.recoverToken(lexer.Unit, sync) {
		return &ast.Unit{Span: p.gap()}
	}
	u := &ast.Unit{Span: p.token.Span, Text: p.token.Value}
	if _, err := unit.Parse(u.Text); err != nil && p.quiet == 0 && !(isTarget && unit.IsNotation(u.Text)) {
		p.refuse(p.explainUnit(u, err, isTarget))
	}
	p.next()
	return u
}

// atUnit reports whether the lookahead is a UNIT. The scanner takes any word there for one, so this
// is where the pi of "2 pi" becomes the name that it is, before which an operator is missing.
func (p *parser) atUnit() bool {
	if !p.at(aUnit) {
		return false
	}
	words, err := unit.Words(p.token.Value)
	if err != nil || unit.IsName(words[0].Text) || unit.IsNotation(words[0].Text) && p.previous.Value == "in" || p.isMeantAsUnit(words[0].Text) {
		return true
	}
	p.scanner.Seek(p.token.Start)
	p.token = p.scanner.Next()
	return false
}

// checkMixed checks the units of 5 ft 3 in, or of "to h min s".
func (p *parser) checkMixed(larger, smaller *ast.Unit, isTarget bool) {
	if p.quiet > 0 {
		return
	}
	u, uErr := unit.Parse(larger.Text)
	v, vErr := unit.Parse(smaller.Text)
	if unit.IsNotation(larger.Text) || unit.IsNotation(smaller.Text) {
		p.refuse(p.diagnostic(between(larger, smaller), "a base for integers stands alone after \"to\""))
	} else if err := unit.CheckMixed(u, v); uErr == nil && vErr == nil && err != nil {
		d := p.diagnostic(between(larger, smaller), err.Error())
		if gap := (lexer.Span{Start: larger.End, End: smaller.Start}); isTarget && unit.Between(u, v) == unit.OtherDimension {
			fix.Offer(d, "for their product", fix.Replace(gap, "*"))
		} else if !isTarget && unit.Between(u, v) == unit.NoObstacle {
			fix.Offer(d, "to add them", fix.Insert(larger.End, " +"))
		}
		p.refuse(d)
	}
}

// refuseLooseUnit refuses 1/2 m and 100 / 50%, where the unit may belong to the divisor or to the fraction.
func (p *parser) refuseLooseUnit(quotient *ast.Binary) {
	divisor, ok := quotient.Right.(*ast.Quantity)
	if !ok || quotient.Op.Kind != lexer.Slash || p.quiet > 0 {
		return
	}
	dividend := quotient.Left
	for product, ok := dividend.(*ast.Binary); ok && multiplyOps.has(product.Op.Kind); product, ok = dividend.(*ast.Binary) {
		dividend = product.Right
	}
	if !isPlainLiteral(dividend) {
		return
	}
	d := p.diagnostic(between(dividend, divisor), "ambiguous: the unit may belong to the divisor, or to the whole fraction")
	closer := fix.Insert(divisor.Value.Bounds().End, ")")
	if divisor.Unit.Text == "%" {
		closer = fix.Replace(lexer.Span{Start: closer.Start, End: divisor.Unit.End}, ") percent")
	}
	fix.Offer(d, "for the fraction", fix.Insert(quotient.Start, "("), closer)
	fix.Offer(d, "for the divisor", fix.Insert(divisor.Start, "("), fix.Insert(divisor.End, ")"))
	p.refuse(d)
}

// isPlainLiteral recognizes 1, -2, 10^3 and pi.
func isPlainLiteral(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Number:
		return true
	case *ast.Name:
		return e.Text == "pi" || e.Text == "tau"
	case *ast.Unary:
		return isPlainLiteral(e.Operand)
	case *ast.Binary:
		return e.Op.Kind == lexer.Caret && isPlainLiteral(e.Left)
	}
	return false
}

// refuseLooseRoot refuses √4 m^2, where the root may or may not take in the unit.
func (p *parser) refuseLooseRoot(q *ast.Quantity) {
	root, ok := q.Value.(*ast.Unary)
	if !ok || root.Op.Kind != lexer.Root || p.quiet > 0 {
		return
	}
	if u, err := unit.Parse(q.Unit.Text); err == nil && u.Base().HasRoot(2) {
		d := p.diagnostic(q.Span, "ambiguous: the root may or may not take in the unit")
		fix.Offer(d, "for the root of both", fix.Insert(root.Operand.Bounds().Start, "("), fix.Insert(q.End, ")"))
		fix.Offer(d, "for the root of the number", fix.Insert(q.Start, "("), fix.Insert(root.End, ")"))
		p.refuse(d)
	}
}

// refuseAfterUnit refuses what follows a quantity as if it were more of the unit: the m of 2 N m, or the ^ of 2 m^x.
func (p *parser) refuseAfterUnit(q *ast.Quantity, last *ast.Unit, sync set) {
	switch {
	case p.at(powerOp):
		d := p.diagnostic(p.token.Span, "the power of a unit is a whole number, written without spaces, as in m^2")
		fix.Offer(d, "for a power of the quantity", fix.Insert(q.Start, "("), fix.Insert(q.End, ")"))
		if exponent := p.ahead().Next(); exponent.Kind == lexer.Number && strings.Trim(exponent.Value, "0123456789") == "" && last.Text != "%" {
			fix.Offer(d, "for a power of the unit", fix.Replace(lexer.Span{Start: last.End, End: exponent.Start}, "^"))
		}
		p.refuse(d)
		p.next()
		nested(p, p.unary, sync)
	case p.at(aUnit) && (p.token.Value == "per" || p.atUnit()):
		units := []*ast.Unit{last}
		for ; p.at(aUnit); p.next() {
			units = append(units, &ast.Unit{Span: p.token.Span, Text: p.token.Value})
			p.quiet += min(p.quiet, 1) // this is still the same mistake
		}
		if p.quiet == 0 {
			p.refuse(p.explainLooseWords(units))
		}
	}
}

// checkTouchingUnit looks for 1h 30min after an implied product.
func (p *parser) checkTouchingUnit(product *ast.Binary) {
	if name, ok := product.Right.(*ast.Name); ok && product.Op.Kind == lexer.Adjacent && p.at(aNumber) && unit.IsName(name.Text) {
		p.refuseTouchingParts(product, fix.Insert(name.Start, " "))
	}
}

// refuseTouchingParts refuses 1h 30min and 1 h 30min, whose words are names. The lookahead is the second number.
func (p *parser) refuseTouchingParts(first ast.Expr, spaces ...lexer.Edit) bool {
	scanner, end := p.ahead(), lexer.Pos(0)
	for number := p.token; number.Kind == lexer.Number; number = scanner.Next() {
		word := scanner.Next()
		if word.Kind == lexer.Adjacent {
			word = scanner.Next()
		}
		if word.Kind == lexer.String || !unit.IsName(word.Value) {
			break
		}
		if end = word.End; word.Kind == lexer.Name {
			spaces = append(spaces, fix.Insert(word.Start, " "))
		} else if spaces == nil {
			return false
		}
	}
	if end == 0 {
		return false
	}
	d := p.diagnostic(lexer.Span{Start: first.Bounds().Start, End: end}, "the parts of a mixed quantity need a space before each unit")
	fix.Offer(d, "write", spaces...)
	p.refuse(d)
	for p.token.Start < end && !p.stopped {
		p.advance()
	}
	return true
}

// refuseAfterConversion explains why no operator may follow, as in x to km + 1.
func (p *parser) refuseAfterConversion(conversion *ast.Conversion) {
	if p.at(binaryOps.without(colon.with(arrow)).with(toOp)) && p.quiet == 0 && p.previous.End < p.token.Start {
		d := p.diagnostic(p.token.Span, "a conversion is the last thing that an expression does, and its unit has no spaces in it")
		fix.Offer(d, "to go on from its result", fix.Insert(conversion.Start, "("), fix.Insert(conversion.End, ")"))
		p.refuse(d)
	}
}

// refuseInAfterName refuses the "in" of "d in km", which is "to" only where it cannot belong to a "for".
func (p *parser) refuseInAfterName() {
	if target := p.ahead().Next(); p.quiet == 0 && target.Kind == lexer.Name && len(target.Value) > 1 && unit.IsName(target.Value) {
		d := p.diagnostic(p.token.Span, `"in" converts only after a unit or a bracket`)
		fix.Offer(d, "to convert", fix.Replace(p.token.Span, "to"))
		p.advance() // so that it is not taken for a test of membership
		p.refuse(d)
	}
}
