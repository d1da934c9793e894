package walk

import (
	"calc/ast"
	"calc/internal/scope"
	"calc/internal/value"
	"calc/lexer"
)

// A resolver turns syntax trees into the nodes that are walked. It settles whatever can be known
// beforehand: which variable a name means, which operator applies, and the value of each literal.
type resolver struct {
	*Walker
	locals  map[string]*Value // nil outside a function
	defined *function         // the one whose body this is
	result  *Value            // where "return" leaves its value
	nesting int               // how many nodes enclose the one being resolved
}

func (r *resolver) topLevel(s ast.Stmt) stmt {
	switch s := s.(type) {
	case *ast.If:
		return r.ifStmt(s, block{jump(declined)})
	case *ast.Assign:
		if r.globals.OnResult != nil {
			return r.echoedAssign(s)
		}
	}
	return r.stmt(s)
}

func (r *resolver) stmt(s ast.Stmt) stmt {
	defer r.leave(r.enter(s))
	switch s := s.(type) {
	case *ast.ExprStmt:
		if r.locals != nil {
			return &discard{r.optional(s.Expr)}
		}
		return &show{r.at(s), r.globals, r.optional(s.Expr)}
	case *ast.Assign:
		return r.assign(s)
	case *ast.Function:
		f := r.function(s, s.Params)
		body := new(procedure)
		r.result = &body.result
		body.statements = r.block(s.Body.Statements)
		f.body = body.shortcut()
		return r.define(f)
	case *ast.Formula:
		f := r.function(s, s.Params)
		f.body = f.withTailCalls(r.optional(s.Value)).node
		return r.define(f)
	case *ast.If:
		return r.ifStmt(s, nil)
	case *ast.While:
		return &whileLoop{r.at(s.Condition), r.guard(s.Condition), r.block(s.Body.Statements)}
	case *ast.For:
		return r.forLoop(s)
	case *ast.Return:
		if s.Value == nil {
			return &returnStmt{r.result, constantOperand(value.Nothing())}
		}
		return &returnStmt{r.result, r.defined.withTailCalls(r.expr(s.Value))}
	case *ast.Break:
		return jump(breaking)
	case *ast.Continue:
		return jump(continuing)
	case *ast.Block:
		return r.block(s.Statements)
	}
	r.at(s).FailSyntax()
	return nil
}

// enter accounts for the node that will be made for n, and returns the nesting to go back to.
func (r *resolver) enter(n ast.Node) (outer int) {
	const nodeBytes = 128
	r.m.Charge(nodeBytes, n.Bounds())
	outer = r.nesting
	if _, isParen := n.(*ast.Paren); !isParen { // brackets leave no node
		r.nesting++
	}
	return outer
}

func (r *resolver) leave(outer int) { r.nesting = outer }

func (r *resolver) at(node ast.Node) value.Site { return value.Site{M: r.m, At: node.Bounds()} }

func (r *resolver) block(statements []ast.Stmt) block {
	resolved := make(block, len(statements))
	for i, s := range statements {
		resolved[i] = r.stmt(s)
	}
	return resolved
}

// ifStmt resolves s, with lastResort to run if it has no final "else" and takes no branch.
func (r *resolver) ifStmt(s *ast.If, lastResort block) stmt {
	node := &ifStmt{r.guard(s.Condition), r.block(s.Then.Statements), lastResort}
	switch otherwise := s.Else.(type) {
	case *ast.Block:
		node.otherwise = r.block(otherwise.Statements)
	case *ast.If:
		defer r.leave(r.enter(otherwise))
		node.otherwise = block{r.ifStmt(otherwise, lastResort)}
	}
	return node
}

func (r *resolver) forLoop(s *ast.For) stmt {
	loop := forLoop{r.at(s.Items), r.cell(s.Variable.Text), r.expr(s.Items), r.block(s.Body.Statements)}
	if ends, ok := loop.items.node.(*binary); ok && ends.op.kind == lexer.DotDot {
		return &countingLoop{loop, *ends}
	}
	return &loop
}

func (r *resolver) assign(s *ast.Assign) stmt {
	op := r.operator(s.Op)
	switch target := s.Target.(type) {
	case *ast.Name:
		var value operand
		if op.kind == lexer.Assign {
			value = r.expr(s.Value)
		} else {
			value = computed((&binary{r.expr(target), r.expr(s.Value), op}).node())
		}
		return (&assign{r.cell(target.Text), value}).shortcut()
	case *ast.Index:
		return &assignItem{item: r.index(target), op: op, value: r.expr(s.Value)}
	}
	r.at(s).FailSyntax()
	return nil
}

func (r *resolver) echoedAssign(s *ast.Assign) stmt {
	node := &echo{globals: r.globals, syntax: s, assignment: r.assign(s)}
	if item, ok := node.assignment.(*assignItem); ok {
		item.stored = new(Value)
		node.stored = item.stored
	} else {
		node.stored = r.cell(scope.DefinedName(s).Text)
	}
	return node
}

// function starts a definition.
func (r *resolver) function(definition ast.Stmt, params []*ast.Name) *function {
	f := r.newFunction(scope.NewFunction(r.m.TopSource(), definition, params))
	r.locals, r.defined = map[string]*Value{}, f
	for i, local := range f.Definition.Locals {
		r.locals[local] = &f.locals[i]
	}
	return f
}

// define ends a definition, which runs as an assignment of the function to its name.
func (r *resolver) define(f *function) stmt {
	r.locals = nil
	return &assign{r.cell(f.Name), constantOperand(f.Value())}
}

// cell returns the place where a variable keeps its value.
func (r *resolver) cell(name string) *Value {
	if local, ok := r.locals[name]; ok {
		return local
	}
	return r.globals.Cell(name)
}
