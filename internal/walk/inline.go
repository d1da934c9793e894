package walk

import (
	"calc/ast"
	"calc/internal/scope"
	"calc/internal/syntax"
	"calc/internal/value"
)

// inline is x => …. All the functions that it makes share one body and one set of cells.
// Each carries the values that it has captured, and a call passes those as if they were further arguments.
type inline struct {
	value.Site
	function *value.Function
	captures []*Value
}

func (r *resolver) inline(e *ast.Inline) expr {
	f := r.newFunction(scope.NewInline(r.m.TopSource(), e, func(name string) bool { return r.locals[name] != nil }))
	f.params = len(f.locals)
	node := &inline{r.at(e), f.Function, value.Allocate[*Value](r.at(e), len(f.locals)-1)}
	body := resolver{Walker: r.Walker, locals: map[string]*Value{}}
	for i, name := range f.Definition.Locals {
		const entryBytes = 64
		r.m.Charge(entryBytes, e.Span)
		if body.locals[name] = &f.locals[i]; i > 0 {
			node.captures[i-1] = r.locals[name]
		}
	}
	f.body = body.optional(e.Value).node
	return node
}

func (n *inline) eval() Value {
	closure := n.NewClosure(n.function)
	for i, cell := range n.captures {
		closure.Captured[i] = *cell
	}
	return closure.Value()
}

// A comprehension is its first clause. Each clause leads to the next, and the last to the item.
type comprehension struct {
	value.Site
	first clause
}

// A clause passes items to yield, and returns false once that has.
type clause interface {
	each(yield func(Value) bool) bool
}

func (n *comprehension) eval() Value                  { return n.Collect(n.items) }
func (n *comprehension) items(yield func(Value) bool) { n.first.each(yield) }

func (r *resolver) comprehension(e *ast.Comprehension) *comprehension {
	r.nesting += syntax.Nesting(e)
	if r.locals == nil {
		r.locals = map[string]*Value{}
		defer func() { r.locals = nil }()
	}
	return &comprehension{r.at(e), r.clauses(e.Clauses, e.Item)}
}

func (r *resolver) clauses(clauses []*ast.Clause, item ast.Expr) clause {
	if len(clauses) == 0 {
		return &itemClause{r.expr(item)}
	}
	first := clauses[0]
	if first.Variable == nil {
		return &ifClause{r.condition(first.Value), r.clauses(clauses[1:], item)}
	}
	node := &forClause{Site: r.at(first.Value), items: r.expr(first.Value)}
	name := first.Variable.Text
	hidden := r.locals[name]
	r.locals[name] = &node.cell
	node.rest = r.clauses(clauses[1:], item)
	if r.locals[name] = hidden; hidden == nil {
		delete(r.locals, name)
	}
	return node
}

type forClause struct {
	value.Site // at the items
	items      operand
	cell       Value
	rest       clause
}

func (n *forClause) each(yield func(Value) bool) bool {
	items := n.items.get()
	n.CheckIterable(items)
	// Recursion may have led here from inside this very loop, and an error here may be caught out there.
	defer func(outer Value) { n.cell = outer }(n.cell)
	if first, step, count, ok := asCount(items); ok {
		for i := range count {
			n.M.Poll()
			if n.cell = value.Int(first + i*step); !n.rest.each(yield) {
				return false
			}
		}
		return true
	}
	for i := 0; i < value.Clamped(value.Length(items)); i++ {
		n.M.Poll()
		if n.cell = n.Item(items, i); !n.rest.each(yield) {
			return false
		}
	}
	return true
}

type ifClause struct {
	condition condition
	rest      clause
}

func (n *ifClause) each(yield func(Value) bool) bool {
	return !n.condition.test() || n.rest.each(yield)
}

type itemClause struct{ item operand }

func (n *itemClause) each(yield func(Value) bool) bool { return yield(n.item.get()) }

// A streamingCall has a comprehension for its only argument, which some built-ins take item by item.
type streamingCall struct {
	call
	argument *comprehension
}

func (n *streamingCall) eval() Value {
	if !n.callee.cell.Holds(n.link.Callee) {
		n.relink()
	}
	if l := n.link; l.Callee.Consume != nil {
		return l.Callee.Consume(&l.Link, n.argument.items)
	}
	return n.call.eval()
}
