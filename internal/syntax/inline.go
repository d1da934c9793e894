package syntax

import (
	"calc/ast"
	"calc/lexer"
)

// FreeNames returns the names that an inline function uses and does not itself introduce, each once, in order.
func FreeNames(f *ast.Inline) []string {
	finder := nameFinder{bound: map[string]int{}, found: map[string]bool{}}
	finder.search(f)
	return finder.names
}

type nameFinder struct {
	bound map[string]int // how many parameters and variables of each name are in force
	found map[string]bool
	names []string
}

func (f *nameFinder) search(e ast.Expr) { ast.Inspect(e, f.visit) }

func (f *nameFinder) visit(node ast.Node) (descend bool) {
	switch node := node.(type) {
	case *ast.Name:
		if f.bound[node.Text] == 0 && !f.found[node.Text] {
			f.found[node.Text], f.names = true, append(f.names, node.Text)
		}
	case *ast.Inline:
		f.bound[node.Param.Text]++
		f.search(node.Value)
		f.bound[node.Param.Text]--
	case *ast.Comprehension:
		f.searchClauses(node.Clauses, node.Item)
	default:
		return true
	}
	return false
}

// searchClauses lets each variable hold for the clauses after its own, and for the item.
func (f *nameFinder) searchClauses(clauses []*ast.Clause, item ast.Expr) {
	if len(clauses) == 0 {
		f.search(item)
		return
	}
	f.search(clauses[0].Value)
	if variable := clauses[0].Variable; variable != nil {
		f.bound[variable.Text]++
		defer func() { f.bound[variable.Text]-- }()
	}
	f.searchClauses(clauses[1:], item)
}

// Stream returns the comprehension that is the only argument of a call, or nil.
func Stream(call *ast.Call) *ast.Comprehension {
	if len(call.Args) != 1 {
		return nil
	}
	only, _ := call.Args[0].(*ast.Comprehension)
	return only
}

// Nesting returns how many levels a comprehension counts for in the limit on recursion: its loops take room on the Go stack.
func Nesting(e *ast.Comprehension) int { return 4 + 2*len(e.Clauses) }

// EndsFromBack reports whether an index is a range whose end is written with a minus sign.
// That tells xs[0..-1], which is all of xs, from xs[0..n-1], which is empty when n is 0.
func EndsFromBack(e *ast.Index) bool {
	ends, isBinary := e.Index.(*ast.Binary)
	if !isBinary || ends.Op.Kind != lexer.DotDot {
		return false
	}
	last, isUnary := ends.Right.(*ast.Unary)
	return isUnary && last.Op.Kind == lexer.Minus
}
