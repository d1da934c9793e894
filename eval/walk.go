package eval

// The plain walker: a switch over the statements, a switch over the expressions, and a map for each call's variables.
// What operators and built-ins do is in package value and package builtin. An error unwinds the walk as a panic.

import (
	"slices"

	"calc/ast"
	"calc/internal/machine"
	"calc/internal/measure"
	"calc/internal/scope"
	"calc/internal/syntax"
	"calc/internal/value"
	"calc/lexer"
)

// A walker runs the top level of a program, or one call of a function.
type walker struct {
	m       *machine.Machine
	globals *scope.Globals
	locals  map[string]value.Value // nil outside a function
	result  value.Value            // left here by "return"
	nesting int                    // how many nodes enclose the one being walked, for the limit on recursion
	onStep  func(ast.Expr, string)
}

// A flow says where a program goes after a statement.
type flow int

const (
	onward   flow = iota
	declined      // onward, from an "if" that took no branch
	continuing
	breaking
	returning
)

// Run runs a statement at top level, and reports whether it was an "if" that took none of its branches.
func (w walker) Run(s ast.Stmt) (elseDue bool) {
	measure.RefuseRivals(w.globals, s)
	if s, ok := s.(*ast.Assign); ok {
		w.globals.Echo(s, w.assign(s))
		return false
	}
	return w.execute(s) == declined
}

// execute runs a statement.
func (w *walker) execute(s ast.Stmt) flow {
	w.nesting++
	defer func() { w.nesting-- }()
	switch s := s.(type) {
	case *ast.ExprStmt:
		if v := w.evaluate(s.Expr, false); w.locals == nil {
			w.globals.Show(w.at(s), v)
		}
	case *ast.Assign:
		w.assign(s)
	case *ast.Block:
		return w.block(s)
	case *ast.If:
		switch {
		case w.condition(s.Condition):
			return w.block(s.Then)
		case s.Else != nil:
			return w.execute(s.Else)
		}
		return declined
	case *ast.While:
		return w.while(s)
	case *ast.For:
		return w.forEach(s)
	case *ast.Break:
		return breaking
	case *ast.Continue:
		return continuing
	case *ast.Return:
		if s.Value != nil {
			w.result = w.value(s.Value)
		}
		return returning
	case *ast.Function:
		w.define(s, s.Params, func(call *walker) value.Value { call.block(s.Body); return call.result })
	case *ast.Formula:
		w.define(s, s.Params, func(call *walker) value.Value { return call.evaluate(s.Value, false) })
	default:
		w.at(s).FailSyntax()
	}
	return onward
}

// value evaluates an expression that must have a value.
func (w *walker) value(e ast.Expr) value.Value { return w.evaluate(e, true) }

// evaluate returns the value of a node: its operator applied to the values of its children.
// Unless a value is needed, it may be a call that returns Nothing.
func (w *walker) evaluate(e ast.Expr, needed bool) (v value.Value) {
	w.nesting++
	switch e := e.(type) {
	case *ast.Number:
		v = w.at(e).Accept(w.m.Numbers.Parse(e.Text))
	case *ast.String:
		v = value.String(e.Value)
	case *ast.Bool:
		v = value.Bool(e.Value)
	case *ast.Name:
		v = w.lookup(e)
	case *ast.Paren:
		w.nesting-- // brackets are no operator, and the limit does not count them
		v = w.evaluate(e.Inner, needed)
		w.nesting++
	case *ast.Unary:
		v = w.unary(e.Op, e.Operand)
	case *ast.Postfix:
		v = w.unary(e.Op, e.Operand)
	case *ast.Binary:
		v = w.binary(e)
	case *ast.Comparison:
		v = value.Bool(w.comparison(e))
	case *ast.Conditional:
		if w.condition(e.Condition) {
			v = w.evaluate(e.Then, needed)
		} else {
			v = w.evaluate(e.Else, needed)
		}
	case *ast.Quantity:
		v = measure.Quantity(w.m, e)(w.value(e.Value))
	case *ast.Conversion:
		v = measure.Conversion(w.m, w.m.CurrentSource(), e)(w.value(e.Value))
	case *ast.List:
		v = value.NewList(w.values(e.Items, e))
	case *ast.Comprehension:
		v = w.comprehension(e)
	case *ast.Inline:
		v = w.inline(e)
	case *ast.Index:
		v = w.index(e)
	case *ast.Call:
		v = w.call(e, needed)
	default:
		w.at(e).FailSyntax()
	}
	w.nesting--
	w.report(e, v)
	return v
}

func (w *walker) values(items []ast.Expr, parent ast.Expr) []value.Value {
	values := w.at(parent).NewItems(len(items))
	for i, item := range items {
		values[i] = w.value(item)
	}
	return values
}

func (w *walker) index(e *ast.Index) value.Value {
	return w.indexing(e).Get(w.value(e.List), w.value(e.Index))
}

func (w *walker) condition(e ast.Expr) bool { return w.at(e).Truth(w.value(e)) }

func (w *walker) unary(op ast.Operator, operand ast.Expr) value.Value {
	if op.Kind == lexer.Not {
		return value.Bool(!w.condition(operand))
	}
	return w.atOperator(op).OperateOnOne(op.Kind, w.value(operand))
}

// binary follows left operands with a loop, since the tree of 1+1+…+1 may lean a million nodes deep.
func (w *walker) binary(e *ast.Binary) value.Value {
	chain := syntax.LeftSpine(e)
	left := w.value(chain[len(chain)-1].Left)
	for i := len(chain) - 1; i >= 0; i-- { // an iterator would take room on the stack at every level
		link := chain[i]
		w.m.Poll()
		switch link.Op.Kind {
		case lexer.And:
			left = value.Bool(w.at(link.Left).Truth(left) && w.condition(link.Right))
		case lexer.Or:
			left = value.Bool(w.at(link.Left).Truth(left) || w.condition(link.Right))
		case lexer.Adjacent:
			left = w.touching(link, left)
		default:
			left = w.operate(link.Op, left, w.value(link.Right))
		}
		if link != e {
			w.report(link, left)
		}
	}
	return left
}

// touching is the product 2x, or the quantity 5km if there is no such variable.
func (w *walker) touching(e *ast.Binary, left value.Value) value.Value {
	if name := measure.TouchingName(e); name != nil {
		if v, isUnit := measure.Touching(w.m, e, left, w.held(name)); isUnit {
			return v
		}
	}
	return w.operate(e.Op, left, w.value(e.Right))
}

func (w *walker) operate(op ast.Operator, x, y value.Value) value.Value {
	return w.atOperator(op).Operate(syntax.Arithmetic(op.Kind), x, y)
}

// comparison evaluates each operand of a < b <= c at most once.
func (w *walker) comparison(e *ast.Comparison) bool {
	left := w.value(e.Operands[0])
	for i, op := range e.Ops {
		right := w.value(e.Operands[i+1])
		if !w.atOperator(op).Compare(op.Kind, left, right) {
			return false
		}
		left = right
	}
	return true
}

func (w *walker) block(b *ast.Block) flow {
	for _, s := range b.Statements {
		if next := w.execute(s); next >= continuing {
			return next
		}
	}
	return onward
}

func (w *walker) while(s *ast.While) flow {
	closeCalls := 0
	for w.m.Numbers.CloseCall = false; w.condition(s.Condition); w.m.Numbers.CloseCall = false {
		if w.m.Poll(); w.m.Numbers.CloseCall {
			w.m.NoteCloseCall(&closeCalls, s.Condition.Bounds())
		}
		if next := w.block(s.Body); next == returning {
			return returning
		} else if next == breaking {
			break
		}
	}
	return onward
}

func (w *walker) forEach(s *ast.For) flow {
	items, site := w.value(s.Items), w.at(s.Items)
	site.CheckIterable(items)
	for item := range site.Each(items) {
		w.set(s.Variable.Text, item)
		if next := w.block(s.Body); next == returning {
			return returning
		} else if next == breaking {
			break
		}
	}
	return onward
}

// assign returns what it has stored.
func (w *walker) assign(s *ast.Assign) (v value.Value) {
	switch target := s.Target.(type) {
	case *ast.Name:
		v = w.newValue(s, func() value.Value { return w.value(target) })
		w.set(target.Text, v)
	case *ast.Index:
		list, position := w.value(target.List), w.value(target.Index)
		v = w.newValue(s, func() value.Value { return *w.indexing(target).Locate(list, position) })
		*w.indexing(target).Locate(list, position) = v // found afresh, since the list may have changed meanwhile
	default:
		w.at(s).FailSyntax()
	}
	return v
}

// newValue asks for the old value only if the operator is one like "+=".
func (w *walker) newValue(s *ast.Assign, old func() value.Value) value.Value {
	if s.Op.Kind == lexer.Assign {
		return w.value(s.Value)
	}
	return w.operate(s.Op, old(), w.value(s.Value))
}

// held returns what a variable holds, which may be Nothing.
func (w *walker) held(name *ast.Name) value.Value {
	if v, isLocal := w.locals[name.Text]; isLocal {
		return v
	}
	return *w.globals.Cell(name.Text)
}

func (w *walker) lookup(name *ast.Name) value.Value {
	v := w.held(name)
	if v.IsNothing() {
		w.globals.FailUnassigned(name)
	}
	return v
}

func (w *walker) set(name string, v value.Value) {
	if w.locals != nil {
		w.locals[name] = v
	} else {
		*w.globals.Cell(name) = v
	}
}

func (w *walker) define(s ast.Stmt, params []*ast.Name, body func(*walker) value.Value) {
	f := scope.NewFunction(w.m.CurrentSource(), s, params)
	f.Run = w.runner(body)
	w.set(f.Name, f.Value())
}

// runner gives each call of a function a walker of its own, with new variables.
func (w *walker) runner(body func(*walker) value.Value) func(value.Call) value.Value {
	m, globals, onStep := w.m, w.globals, w.onStep
	return func(c value.Call) value.Value {
		call := &walker{m: m, globals: globals, locals: map[string]value.Value{}, result: value.Nothing(), onStep: onStep}
		given := slices.Concat(c.Args, c.Callee.Captured)
		for i, name := range c.Callee.Definition.Locals {
			if call.locals[name] = value.Nothing(); i < len(given) {
				call.locals[name] = given[i]
			}
		}
		m.Enter(&c.Frame, 0)
		result := body(call)
		m.Leave(&c.Frame)
		return result
	}
}

func (w *walker) call(e *ast.Call, needed bool) value.Value {
	callee := w.globals.Callee(e.Function, w.lookup(e.Function), len(e.Args))
	link := w.at(e).NewLink(callee, len(e.Args), w.nesting)
	if only := syntax.Stream(e); only != nil && callee.Consume != nil {
		return callee.Consume(&link, w.items(only))
	}
	result := link.Call(w.values(e.Args, e))
	if needed && result.IsNothing() {
		link.FailNoValue()
	}
	return result
}

// report tells [Options.OnStep] that an expression has its value.
func (w *walker) report(e ast.Expr, v value.Value) { w.onStep(e, w.at(e).Sketch(v)) }

// at returns a site that reports errors at a node. The two after it do so for an operator, and for xs[i].
func (w *walker) at(node ast.Node) value.Site { return value.Site{M: w.m, At: node.Bounds()} }

func (w *walker) atOperator(op ast.Operator) value.Site {
	return value.Site{M: w.m, At: syntax.OperatorSpan(w.m.CurrentSource(), op)}
}

func (w *walker) indexing(e *ast.Index) *value.Indexing {
	return &value.Indexing{List: w.at(e.List), Position: w.at(e.Index), EndsFromBack: syntax.EndsFromBack(e)}
}
