package eval

import (
	"calc/ast"
	"calc/lexer"
)

// A resolver turns syntax trees into the nodes that are walked. It settles whatever can be known
// beforehand: which variable a name means, which operator applies, and the value of each literal.
type resolver struct {
	in      *Interpreter
	locals  map[string]*Value // nil outside a function
	result  *Value            // where "return" leaves its value
	nesting int               // how many nodes enclose the one being resolved
}

func (in *Interpreter) resolveTopLevel(s ast.Stmt) stmt {
	r := resolver{in: in}
	elseDue := in.elseDue
	in.elseDue = false
	switch s := s.(type) {
	case *ast.If:
		return r.ifStmt(s, awaitElse{in})
	case *ast.LateElse:
		if elseDue {
			return in.resolveTopLevel(s.Body)
		}
		return jump(onward)
	case *ast.Assign:
		if in.options.OnResult != nil {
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
		return &show{r.at(s), r.optional(s.Expr), r.cell("ans")}
	case *ast.Assign:
		return r.assign(s)
	case *ast.Function:
		f := r.function(s, s.Name, s.Params)
		body := new(procedure)
		r.result = &body.result
		body.statements = r.block(s.Body.Statements)
		f.body = body.shortcut()
		return r.define(f)
	case *ast.Formula:
		f := r.function(s, s.Name, s.Params)
		f.body = r.optional(s.Value).node
		return r.define(f)
	case *ast.If:
		return r.ifStmt(s, nil)
	case *ast.While:
		return &whileLoop{r.in, r.condition(s.Condition), r.block(s.Body.Statements)}
	case *ast.For:
		return r.forLoop(s)
	case *ast.Return:
		if s.Value == nil {
			return &returnStmt{r.result, constantOperand(nothing())}
		}
		return &returnStmt{r.result, r.expr(s.Value)}
	case *ast.Break:
		return jump(breaking)
	case *ast.Continue:
		return jump(continuing)
	case *ast.Block:
		return r.block(s.Statements)
	}
	r.failSyntax(s)
	return nil
}

// enter accounts for the node that will be made for n, and returns the nesting to go back to.
func (r *resolver) enter(n ast.Node) (outer int) {
	const nodeBytes = 128
	r.in.charge(nodeBytes, n.Bounds())
	outer = r.nesting
	// Brackets leave no node, unless there is one to report the step.
	if _, isParen := n.(*ast.Paren); !isParen || r.in.options.OnStep != nil {
		r.nesting++
	}
	return outer
}

func (r *resolver) leave(outer int) { r.nesting = outer }

func (r *resolver) at(node ast.Node) calculator { return calculator{r.in, node.Bounds()} }

func (r *resolver) failSyntax(node ast.Node) {
	r.in.fail(node.Bounds(), "this has a syntax error, and cannot be run")
}

func (r *resolver) block(statements []ast.Stmt) stmt {
	switch len(statements) {
	case 0:
		return jump(onward)
	case 1:
		return r.stmt(statements[0])
	}
	defer r.leave(r.enter(statements[0]))
	half := len(statements) / 2
	return &sequence{r.block(statements[:half]), r.block(statements[half:])}
}

// ifStmt resolves s, with lastResort to run if it has no final "else" and takes no branch.
func (r *resolver) ifStmt(s *ast.If, lastResort stmt) stmt {
	node := &ifStmt{r.condition(s.Condition), r.block(s.Then.Statements), lastResort}
	switch otherwise := s.Else.(type) {
	case *ast.Block:
		node.otherwise = r.block(otherwise.Statements)
	case *ast.If:
		defer r.leave(r.enter(otherwise))
		node.otherwise = r.ifStmt(otherwise, lastResort)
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
	r.failSyntax(s)
	return nil
}

// arithmeticOf turns "+=" into "+" and the implied product into "*". Other kinds stay as they are.
func arithmeticOf(kind lexer.Kind) lexer.Kind {
	switch kind {
	case lexer.PlusAssign:
		return lexer.Plus
	case lexer.MinusAssign:
		return lexer.Minus
	case lexer.StarAssign, lexer.Adjacent:
		return lexer.Star
	case lexer.SlashAssign:
		return lexer.Slash
	case lexer.SlashSlashAssign:
		return lexer.SlashSlash
	case lexer.PercentAssign:
		return lexer.Percent
	}
	return kind
}

func (r *resolver) echoedAssign(s *ast.Assign) stmt {
	node := &echo{calculator: r.at(s), assignment: r.assign(s), target: ast.Format(s.Target)}
	if item, ok := node.assignment.(*assignItem); ok {
		item.stored = new(Value)
		node.stored = item.stored
	} else {
		node.stored = r.cell(node.target)
	}
	return node
}

// function starts a definition. Its parameters, and the names that it assigns anywhere, are its locals.
func (r *resolver) function(definition ast.Stmt, name *ast.Name, params []*ast.Name) *function {
	f := &function{name: name.Text, params: len(params), source: r.in.source, definition: definition.Bounds()}
	r.locals = map[string]*Value{}
	declare := func(local *ast.Name) {
		if _, declared := r.locals[local.Text]; !declared {
			r.locals[local.Text] = nil
			f.names = append(f.names, local.Text)
		}
	}
	for _, param := range params {
		declare(param)
	}
	ast.Inspect(definition, func(node ast.Node) bool {
		if local := definedName(node); local != nil && node != definition {
			declare(local)
		}
		_, isStatement := node.(ast.Stmt)
		return isStatement
	})
	f.locals = make([]Value, len(f.names))
	for i, local := range f.names {
		r.locals[local] = &f.locals[i]
	}
	return f
}

// define ends a definition, which runs as an assignment of the function to its name.
func (r *resolver) define(f *function) stmt {
	r.locals = nil
	return &assign{r.cell(f.name), constantOperand(functionValue(f))}
}

// cell returns the place where a variable keeps its value.
func (r *resolver) cell(name string) *Value {
	if local, ok := r.locals[name]; ok {
		return local
	}
	return &r.in.global(name).value
}
