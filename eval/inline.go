package eval

// The rest of the plain walker: the two kinds of expression that have variables of their own.

import (
	"iter"
	"maps"

	"calc/ast"
	"calc/internal/scope"
	"calc/internal/syntax"
	"calc/internal/value"
)

// inline makes the function x => …, with a copy of each local variable that it uses.
func (w *walker) inline(e *ast.Inline) value.Value {
	isLocal := func(name string) bool { _, found := w.locals[name]; return found }
	f := w.at(e).NewClosure(scope.NewInline(w.m.CurrentSource(), e, isLocal))
	for i, name := range f.Definition.Locals[1:] {
		f.Captured[i] = w.locals[name]
	}
	f.Run = w.runner(func(call *walker) value.Value { return call.evaluate(e.Value, false) })
	return f.Value()
}

func (w *walker) comprehension(e *ast.Comprehension) value.Value { return w.at(e).Collect(w.items(e)) }

// items computes the items of a comprehension as they are asked for.
func (w *walker) items(e *ast.Comprehension) iter.Seq[value.Value] {
	inner := *w
	inner.nesting += syntax.Nesting(e)
	return func(yield func(value.Value) bool) { inner.clauses(e.Clauses, e.Item, yield) }
}

// clauses runs the first clause, and the others inside it. It returns false once yield has.
func (w *walker) clauses(clauses []*ast.Clause, item ast.Expr, yield func(value.Value) bool) bool {
	if len(clauses) == 0 {
		return yield(w.value(item))
	}
	first, rest := clauses[0], clauses[1:]
	if first.Variable == nil {
		return !w.condition(first.Value) || w.clauses(rest, item, yield)
	}
	items, site := w.value(first.Value), w.at(first.Value)
	site.CheckIterable(items)
	inner := *w
	inner.locals = map[string]value.Value{}
	maps.Copy(inner.locals, w.locals)
	for v := range site.Each(items) {
		if inner.locals[first.Variable.Text] = v; !inner.clauses(rest, item, yield) {
			return false
		}
	}
	return true
}
