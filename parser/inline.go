package parser

// The context rules of inline functions and comprehensions.

import (
	"slices"

	"calc/ast"
	"calc/internal/fix"
	"calc/internal/unit"
	"calc/lexer"
)

// checkParameter returns the name that left must be, since "=>" is the lookahead.
func (p *parser) checkParameter(left ast.Expr) *ast.Name {
	inner := left
	if bracketed, ok := left.(*ast.Paren); ok {
		inner = bracketed.Inner
	}
	if name, ok := inner.(*ast.Name); ok {
		return name
	}
	if p.quiet == 0 {
		d := p.diagnostic(between(left, p.token), `"=>" makes a function, and needs the name of one parameter on its left`)
		if call, ok := left.(*ast.Call); ok && p.depth == 0 && p.place == 0 && len(namesIn(call.Args)) == len(call.Args) {
			fix.Offer(d, "to define the function", fix.Replace(p.token.Span, "="))
		}
		fix.Offer(d, "to compare", fix.Replace(p.token.Span, ">="))
		p.refuse(d)
	}
	return &ast.Name{Span: left.Bounds()}
}

// inlineBody counts for several levels, since each inline function is searched again for every one around it.
func (p *parser) inlineBody(sync set) ast.Expr {
	const extraLevels = 9
	p.depth += extraLevels
	body := nested(p, p.expr, sync)
	p.depth -= extraLevels
	return body
}

// refuseThinArrow refuses the "->" of x -> 2x, which converts units, and goes on as if it were "=>".
func (p *parser) refuseThinArrow(left ast.Expr) {
	if p.token.Kind != lexer.To || p.quiet > 0 {
		return
	}
	param, isName := left.(*ast.Name)
	if spelling := p.source.Slice(p.token.Span); !isName || spelling != "->" && spelling != "→" || !p.bodyFollows(param) {
		return
	}
	d := p.diagnostic(p.token.Span, `this arrow converts to a unit; that of a function is "=>"`)
	fix.Offer(d, "for a function", fix.Replace(p.token.Span, "=>"))
	p.refuse(d)
	p.scanner.Seek(p.token.End) // so that the next word is not taken for a unit
	p.token.Kind = lexer.Arrow
}

// bodyFollows reports whether what comes after the lookahead is more than a unit, or computes with the parameter.
func (p *parser) bodyFollows(param *ast.Name) bool {
	scanner := p.ahead()
	first := scanner.Next()
	if first.Kind != lexer.Unit {
		return firstExpr.has(first.Kind)
	}
	words, _ := unit.Words(first.Value)
	usesParam := slices.ContainsFunc(words, func(word unit.Word) bool { return word.Text == param.Text })
	return usesParam && (first.Value != param.Text || binaryOps.with(postfixOps).without(colon).has(scanner.Next().Kind))
}

// checkCondition refuses the x => 0 of "if x => 0", which is a slip for ">=".
func (p *parser) checkCondition(condition ast.Expr) {
	if bracketed, ok := condition.(*ast.Paren); ok {
		condition = bracketed.Inner
	}
	f, ok := condition.(*ast.Inline)
	if !ok || f.Param.Text == "" || p.quiet > 0 {
		return
	}
	scanner := *p.scanner
	scanner.Seek(f.Param.End)
	arrow := scanner.Next()
	for arrow.Kind != lexer.Arrow && arrow.Kind != lexer.EOF {
		arrow = scanner.Next()
	}
	d := p.diagnostic(arrow.Span, `"=>" makes a function, which cannot be a condition`)
	fix.Offer(d, "to compare", fix.Replace(arrow.Span, ">="))
	p.refuse(d)
}

// refuseCompany refuses a comprehension that has other items beside it, where it is unclear which of them the "for" repeats.
func (p *parser) refuseCompany(list *ast.Comprehension) {
	if p.quiet > 0 {
		return
	}
	d := p.diagnostic(list.Span, "a comprehension needs brackets of its own when it is not alone")
	fix.Offer(d, "to pass it as a list", fix.Insert(list.Start, "["), fix.Insert(list.End, "]"))
	p.refuse(d)
}
