package walk

import (
	"calc/ast"
	"calc/internal/syntax"
	"calc/internal/value"
	"calc/lexer"
)

// index is list[position].
type index struct {
	list, position operand
	value.Indexing
}

func (r *resolver) index(e *ast.Index) *index {
	return &index{r.expr(e.List), r.expr(e.Index), value.Indexing{List: r.at(e.List), Position: r.at(e.Index), EndsFromBack: syntax.EndsFromBack(e)}}
}

func (n *index) eval() Value {
	sequence, position := n.list.get(), n.position.get()
	if item := value.QuickItem(sequence, position); item != nil {
		return *item
	}
	return n.Get(sequence, position)
}

// A subscript is a position that can be read without running anything: i, 0, or i - 1.
type subscript struct {
	cell *Value
	by   int64
}

func asSubscript(position operand) (s subscript, ok bool) {
	if sum, isSum := position.node.(*offset); isSum {
		return subscript{sum.left.cell, sum.by}, sum.left.hasCell()
	}
	return subscript{position.cell, 0}, position.hasCell()
}

// position may have overflowed, but the offset is too small to bring it round to a valid one.
func (s *subscript) position() Value { return s.cell.Shifted(s.by) }

// A path is a variable and one or two subscripts. Following it has no effect, so if it
// leads nowhere the index can simply start afresh, and say what is wrong.
type path struct {
	list         *Value
	first, inner subscript // inner.cell is nil if there is one subscript
}

func (n *index) asPath() (p path, ok bool) {
	last, ok := asSubscript(n.position)
	if outer, isItem := n.list.node.(*pathItem); isItem && outer.inner.cell == nil {
		return path{outer.list, outer.first, last}, ok
	}
	return path{list: n.list.cell, first: last}, ok && n.list.hasCell()
}

// node chooses the kind of node for the index.
func (n *index) node() expr {
	if p, ok := n.asPath(); ok {
		return &pathItem{p, n}
	}
	if ends, ok := n.position.node.(*binary); ok && ends.op.kind == lexer.DotDot {
		return &slice{n, *ends}
	}
	return n
}

type pathItem struct {
	path
	index *index
}

func (n *pathItem) eval() Value {
	item := value.QuickItem(*n.list, n.first.position())
	if n.inner.cell != nil && item != nil {
		item = value.QuickItem(*item, n.inner.position())
	}
	if item != nil {
		return *item
	}
	return n.index.eval()
}

// slice is list[first..last]. It makes no range if the ends are plainly within the list.
type slice struct {
	*index
	ends binary
}

func (n *slice) eval() Value {
	sequence, first, last := n.list.get(), n.ends.left.get(), n.ends.right.get()
	if part, ok := n.QuickSlice(sequence, first, last); ok {
		return part
	}
	return n.Get(sequence, n.ends.op.apply(first, last))
}

// assignItem is xs[i] = value, or the same with an operator such as "+=".
type assignItem struct {
	item   *index
	op     operator
	value  operand
	stored *Value // if not nil, receives a copy for an echo
}

func (n *assignItem) exec() flow {
	sequence, position := n.item.list.get(), n.item.position.get()
	var stored Value
	if n.op.kind == lexer.Assign {
		stored = n.value.get()
	} else {
		item := value.QuickItem(sequence, position)
		if item == nil {
			item = n.item.Locate(sequence, position)
		}
		old := *item
		stored = n.op.apply(old, n.value.get())
	}
	// The item is found last, because computing the value may have moved or shortened the list.
	item := value.QuickItem(sequence, position)
	if item == nil {
		item = n.item.Locate(sequence, position)
	}
	*item = stored
	if n.stored != nil {
		*n.stored = stored
	}
	return onward
}
