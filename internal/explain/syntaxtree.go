package explain

import (
	"sort"

	"calc/ast"
	"calc/lexer"
	"calc/parser"
)

// syntaxTree turns the program into nodes. A program of one statement is shown as that statement.
func (r *recording) syntaxTree() *node {
	root := &node{label: "program", role: branch, born: len(r.steps) - 1}
	matched := r.matchedSoFar()
	for _, stmt := range r.program.Statements {
		root.children = append(root.children, r.syntaxNode(stmt, matched))
	}
	if len(root.children) == 1 {
		return root.children[0]
	}
	return root
}

// matchedSoFar returns, for each step, how far the input has been consumed.
func (r *recording) matchedSoFar() []lexer.Pos {
	ends := make([]lexer.Pos, len(r.steps))
	var end lexer.Pos
	for i, step := range r.steps {
		if step.Action == parser.Match || step.Action == parser.Skip {
			end = max(end, step.Token.End)
		}
		ends[i] = end
	}
	return ends
}

func (r *recording) syntaxNode(tree ast.Node, matched []lexer.Pos) *node {
	n := &node{label: syntaxLabel(tree), role: leaf}
	n.born = sort.Search(len(matched)-1, func(i int) bool { return matched[i] >= tree.Bounds().End })
	ast.Inspect(tree, func(child ast.Node) bool {
		if child != tree {
			n.role, n.children = branch, append(n.children, r.syntaxNode(child, matched))
		}
		return child == tree
	})
	switch tree.(type) {
	case *ast.ExprStmt, *ast.Paren: // the shape of the tree already says what they say
		return n.children[0]
	case *ast.BadExpr, *ast.BadStmt:
		n.role = missing
	}
	// A procedure makes its node once the procedures that it called have returned.
	for _, child := range n.children {
		n.born = max(n.born, r.nextReturn(child.born))
	}
	return n
}

// nextReturn finds the first return after the given step that is not from a pass-through level.
func (r *recording) nextReturn(after int) int {
	for i := after + 1; i < len(r.steps); i++ {
		if r.steps[i].Action == parser.Leave && !r.steps[i].folds() {
			return i
		}
	}
	return len(r.steps) - 1
}

func syntaxLabel(tree ast.Node) string {
	switch tree := tree.(type) {
	case *ast.Name:
		if tree.Text == "" {
			return missingValue
		}
		return label(tree.Text)
	case *ast.Number, *ast.String, *ast.Bool, *ast.Unit, *ast.Break, *ast.Continue:
		return label(ast.Format(tree))
	case *ast.Unary:
		return tree.Op.Kind.String()
	case *ast.Postfix:
		return tree.Op.Kind.String()
	case *ast.Assign:
		return tree.Op.Kind.String()
	case *ast.Binary:
		if tree.Op.Kind == lexer.Adjacent {
			return "* (implied)"
		}
		return tree.Op.Kind.String()
	case *ast.Comparison:
		ops := ""
		for _, op := range tree.Ops {
			ops += " " + op.Kind.String()
		}
		return label(ops[1:])
	case *ast.Conditional:
		return "? :"
	case *ast.Call:
		return "call"
	case *ast.Quantity:
		return "quantity"
	case *ast.Conversion:
		return "to"
	case *ast.List:
		return "list"
	case *ast.Inline:
		return "=>"
	case *ast.Comprehension:
		return "comprehension"
	case *ast.Clause:
		if tree.Variable == nil {
			return "if"
		}
		return "for"
	case *ast.Index:
		return "index"
	case *ast.Function, *ast.Formula:
		return "fn"
	case *ast.If:
		return "if"
	case *ast.While:
		return "while"
	case *ast.For:
		return "for"
	case *ast.Return:
		return "return"
	case *ast.Block:
		return "block"
	case *ast.BadExpr:
		return missingValue
	}
	return "‹error›"
}
