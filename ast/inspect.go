package ast

import "slices"

// Inspect calls visit for root and the nodes below it, parents first and from left to right.
// Where visit returns false, the node's children are left out. It does not recurse, so any depth is safe.
func Inspect(root Node, visit func(Node) bool) {
	pending := append(make([]Node, 0, 16), root)
	for len(pending) > 0 {
		last := len(pending) - 1
		node := pending[last]
		pending = pending[:last]
		if visit(node) {
			pending = appendChildren(pending, node)
			slices.Reverse(pending[last:])
		}
	}
}

func appendChildren(nodes []Node, parent Node) []Node {
	switch parent := parent.(type) {
	case *Call:
		return appendAll(append(nodes, parent.Function), parent.Args)
	case *List:
		return appendAll(nodes, parent.Items)
	case *Index:
		return append(nodes, parent.List, parent.Index)
	case *Paren:
		return append(nodes, parent.Inner)
	case *Unary:
		return append(nodes, parent.Operand)
	case *Postfix:
		return append(nodes, parent.Operand)
	case *Binary:
		return append(nodes, parent.Left, parent.Right)
	case *Comparison:
		return appendAll(nodes, parent.Operands)
	case *Conditional:
		return append(nodes, parent.Condition, parent.Then, parent.Else)
	case *Inline:
		return append(nodes, parent.Param, parent.Value)
	case *Comprehension:
		return appendAll(append(nodes, parent.Item), parent.Clauses)
	case *Clause:
		if parent.Variable != nil {
			nodes = append(nodes, parent.Variable)
		}
		return append(nodes, parent.Value)
	case *Quantity:
		return appendAll(append(nodes, parent.Value, parent.Unit), parent.Rest)
	case *Conversion:
		return appendAll(append(nodes, parent.Value), parent.Units)
	case *ExprStmt:
		return append(nodes, parent.Expr)
	case *Assign:
		return append(nodes, parent.Target, parent.Value)
	case *Function:
		return append(appendAll(append(nodes, parent.Name), parent.Params), parent.Body)
	case *Formula:
		return append(appendAll(append(nodes, parent.Name), parent.Params), parent.Value)
	case *If:
		return appendPresent(append(nodes, parent.Condition, parent.Then), parent.Else)
	case *LateElse:
		return append(nodes, parent.Body)
	case *While:
		return append(nodes, parent.Condition, parent.Body)
	case *For:
		return append(nodes, parent.Variable, parent.Items, parent.Body)
	case *Return:
		return appendPresent(nodes, parent.Value)
	case *Block:
		return appendAll(nodes, parent.Statements)
	}
	return nodes
}

func appendAll[N Node](nodes []Node, children []N) []Node {
	for _, child := range children {
		nodes = append(nodes, child)
	}
	return nodes
}

func appendPresent(nodes []Node, optional Node) []Node {
	if optional == nil {
		return nodes
	}
	return append(nodes, optional)
}
