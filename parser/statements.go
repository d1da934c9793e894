package parser

import (
	"calc/ast"
	"calc/lexer"
)

// program = statements .
func (p *parser) program(sync set) *ast.Program {
	defer p.enter("program", sync).leave()
	return &ast.Program{Source: p.source, Statements: p.statements(sync)}
}

// statements = [ statement ] { ( NEWLINE | ";" ) [ statement ] } .
func (p *parser) statements(sync set) []ast.Stmt {
	defer p.enter("statements", sync).leave()
	var list []ast.Stmt
	for {
		if p.at(firstStatement) {
			// "{" follows no statement. It is an anchor, so that recovery never skips the start of a block.
			list = append(list, p.statement(sync.with(separators).with(leftBrace)))
		}
		if ends := sync.with(separators).within(statementEnds); !p.at(ends) {
			list = append(list, p.recoverStatement(ends))
		}
		if !p.at(separators) {
			return list
		}
		if len(list) > 0 {
			p.quiet = 0 // a statement has ended, so whatever is wrong with the next is news
		}
		p.next()
		list = p.handOver(list)
	}
}

// statement = function | ifStmt | whileStmt | forStmt | returnStmt | "break" | "continue" | simple .
func (p *parser) statement(sync set) ast.Stmt {
	defer p.enter("statement", sync).leave()
	p.checkPlacement()
	switch p.token.Kind {
	case lexer.Fn:
		return p.function(sync)
	case lexer.If:
		return p.ifStmt(sync)
	case lexer.While:
		return p.whileStmt(sync)
	case lexer.For:
		return p.forStmt(sync)
	case lexer.Return:
		return p.returnStmt(sync)
	case lexer.Break:
		p.next()
		return &ast.Break{Span: p.previous.Span}
	case lexer.Continue:
		p.next()
		return &ast.Continue{Span: p.previous.Span}
	}
	return p.simple(sync)
}

// function = "fn" NAME "(" [ params ] ")" block .
func (p *parser) function(sync set) ast.Stmt {
	defer p.enter("function", sync).leave()
	start := p.token.Start
	p.next()
	name := p.name(sync.with(leftParen))
	p.open(lexer.LeftParen, sync.with(aName).with(rightParen))
	var params []*ast.Name
	if p.at(aName) {
		params = p.params(sync.with(rightParen))
	}
	p.close(lexer.RightParen, sync.with(leftBrace))
	body := p.body(inFunction, sync)
	return &ast.Function{Span: p.since(start), Name: name, Params: params, Body: body}
}

// params = NAME [ "," [ params ] ] .
func (p *parser) params(sync set) []*ast.Name {
	defer p.enter("params", sync).leave()
	names := []*ast.Name{p.name(sync)}
	for p.got(lexer.Comma) && p.at(aName) {
		names = append(names, p.name(sync))
	}
	p.checkDistinct(names)
	return names
}

// ifStmt = "if" expr block [ "else" ( ifStmt | block ) ] .
func (p *parser) ifStmt(sync set) ast.Stmt {
	defer p.enter("ifStmt", sync).leave()
	start := p.token.Start
	p.next()
	condition := p.expr(sync.with(leftBrace))
	p.checkCondition(condition)
	then := p.block(sync.with(elseKeyword))
	var otherwise ast.Stmt
	if p.got(lexer.Else) {
		otherwise = p.afterElse(sync)
	}
	return &ast.If{Span: p.since(start), Condition: condition, Then: then, Else: otherwise}
}

// afterElse parses the ( ifStmt | block ) of the rule above.
func (p *parser) afterElse(sync set) ast.Stmt {
	if p.token.Kind == lexer.If {
		return nested(p, p.ifStmt, sync)
	}
	return p.block(sync)
}

// whileStmt = "while" expr block .
func (p *parser) whileStmt(sync set) ast.Stmt {
	defer p.enter("whileStmt", sync).leave()
	start := p.token.Start
	p.next()
	condition := p.expr(sync.with(leftBrace))
	p.checkCondition(condition)
	body := p.body(inLoop, sync)
	return &ast.While{Span: p.since(start), Condition: condition, Body: body}
}

// forStmt = "for" NAME "in" expr block .
func (p *parser) forStmt(sync set) ast.Stmt {
	defer p.enter("forStmt", sync).leave()
	start := p.token.Start
	p.next()
	variable := p.name(sync.with(inKeyword))
	p.want(lexer.In, sync.with(firstExpr))
	items := p.expr(sync.with(leftBrace))
	body := p.body(inLoop, sync)
	return &ast.For{Span: p.since(start), Variable: variable, Items: items, Body: body}
}

// returnStmt = "return" [ expr ] .
func (p *parser) returnStmt(sync set) ast.Stmt {
	defer p.enter("returnStmt", sync).leave()
	start := p.token.Start
	p.next()
	var value ast.Expr
	if p.at(firstExpr) {
		value = p.expr(sync)
	}
	return &ast.Return{Span: p.since(start), Value: value}
}

// simple = expr [ ( "=" | "+=" | "-=" | "*=" | "/=" | "//=" | "%=" ) expr ] .
//
// x = 1, f(x) = 1 and f(x) all start with a name, so one token cannot tell them apart.
// The left side is parsed as an expression, and examined once an "=" has turned up.
func (p *parser) simple(sync set) ast.Stmt {
	defer p.enter("simple", sync).leave()
	start := p.token.Start
	left := p.expr(sync.with(assignOps))
	if !p.at(assignOps) {
		return &ast.ExprStmt{Span: p.since(start), Expr: left}
	}
	assignable := p.checkTarget(left)
	op := p.operator()
	value := p.expr(sync)
	if !assignable {
		return &ast.BadStmt{Span: p.since(start)}
	}
	if call, ok := left.(*ast.Call); ok {
		return &ast.Formula{Span: p.since(start), Name: call.Function, Params: namesIn(call.Args), Value: value}
	}
	return &ast.Assign{Span: p.since(start), Target: left, Op: op, Value: value}
}

// block = "{" statements "}" .
func (p *parser) block(sync set) *ast.Block {
	defer p.enter("block", sync).leave()
	start := p.token.Start
	var body []ast.Stmt
	if p.joinBraceOnNextLine(); p.at(leftBrace) || p.recoverToken(lexer.LeftBrace, sync) {
		p.open(lexer.LeftBrace, sync)
		body = nested(p, p.statements, sync.with(rightBrace))
		p.close(lexer.RightBrace, sync)
	}
	return &ast.Block{Span: p.since(start), Statements: body}
}
