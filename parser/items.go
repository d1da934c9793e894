package parser

// What stands between the brackets of a call or a list.

import (
	"calc/ast"
	"calc/lexer"
)

// list parses the "[" [ items ] "]" of the rule primary. A comprehension takes the brackets for its own.
func (p *parser) list(sync set) ast.Expr {
	start := p.token.Start
	items := p.bracketedItems(lexer.RightBracket, sync)
	if len(items) == 1 {
		if only, ok := items[0].(*ast.Comprehension); ok && only.Start == only.Item.Bounds().Start {
			only.Span = p.since(start)
			return only
		}
	}
	return &ast.List{Span: p.since(start), Items: items}
}

// bracketedItems parses the "(" [ items ] ")" or "[" [ items ] "]" of the rule primary.
func (p *parser) bracketedItems(closer lexer.Kind, sync set) []ast.Expr {
	p.open(p.token.Kind, sync)
	var items []ast.Expr
	if p.at(firstExpr) {
		items = nested(p, p.items, sync.with(setOf(closer)))
	}
	p.close(closer, sync)
	return items
}

// items = expr [ "," [ items ] | source { source | "if" expr } ] .
func (p *parser) items(sync set) []ast.Expr {
	defer p.enter("items", sync).leave()
	items := []ast.Expr{p.expr(sync.with(comma).with(forKeyword))}
	for p.got(lexer.Comma) {
		if !p.at(firstExpr) {
			return items
		}
		p.refuseGroupedDigits(items[len(items)-1])
		items = append(items, p.expr(sync.with(comma).with(forKeyword)))
	}
	if last := len(items) - 1; p.at(forKeyword) {
		list := p.comprehension(items[last], sync)
		if items[last] = list; last > 0 || p.at(comma) {
			p.refuseCompany(list)
		}
	}
	return items
}

// comprehension parses the source { source | "if" expr } of the rule above.
func (p *parser) comprehension(item ast.Expr, sync set) *ast.Comprehension {
	var clauses []*ast.Clause
	for p.at(clauseKeywords) && p.wrapOperand() { // the item runs inside every clause
		if start := p.token.Start; p.got(lexer.If) {
			condition := p.expr(sync.with(clauseKeywords))
			p.checkCondition(condition)
			clauses = append(clauses, &ast.Clause{Span: p.since(start), Value: condition})
		} else {
			clauses = append(clauses, p.sourceClause(sync.with(clauseKeywords)))
		}
	}
	return &ast.Comprehension{Span: p.since(item.Bounds().Start), Item: item, Clauses: clauses}
}

// source = "for" NAME "in" expr .
func (p *parser) sourceClause(sync set) *ast.Clause {
	defer p.enter("source", sync).leave()
	start := p.token.Start
	p.next()
	variable := p.name(sync.with(inKeyword))
	p.want(lexer.In, sync.with(firstExpr))
	items := p.expr(sync)
	return &ast.Clause{Span: p.since(start), Variable: variable, Value: items}
}
