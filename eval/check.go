package eval

import (
	"slices"

	"calc/ast"
	"calc/internal/builtin"
	"calc/internal/fix"
	"calc/internal/scope"
	"calc/lexer"
)

// Check returns, in order of position, what is refused although it parses: log(x) without a base, unless this
// program or an earlier one defines log. It runs nothing, and accepts a tree with syntax errors.
func (in *Interpreter) Check(program *ast.Program) []*lexer.Diagnostic {
	isLog := func(name *ast.Name) bool { return name != nil && name.Text == "log" }
	var calls []*ast.Call
	visit := func(node ast.Node) bool {
		in.definesLog = in.definesLog || isLog(scope.DefinedName(node))
		switch node := node.(type) {
		case *ast.Function:
			return !slices.ContainsFunc(node.Params, isLog)
		case *ast.Formula:
			return !slices.ContainsFunc(node.Params, isLog)
		case *ast.Inline:
			return !isLog(node.Param)
		case *ast.Comprehension:
			return !slices.ContainsFunc(node.Clauses, func(clause *ast.Clause) bool { return isLog(clause.Variable) })
		case *ast.Call:
			in.definesLog = in.definesLog || node.Function != nil && node.Function.Text == "include" // it may, so the call itself must tell
			if isLog(node.Function) && len(node.Args) == 1 && len(calls) < lexer.MaxErrors {
				calls = append(calls, node)
			}
		}
		return true
	}
	ast.Inspect(&ast.Block{Statements: program.Statements}, visit)
	if in.definesLog {
		return nil
	}
	var mistakes []*lexer.Diagnostic
	for _, call := range calls {
		mistakes = append(mistakes, refuseLog(program.Source, call))
	}
	return mistakes
}

func refuseLog(source *lexer.Source, call *ast.Call) *lexer.Diagnostic {
	d := &lexer.Diagnostic{Source: source, Span: call.Span, Message: builtin.AmbiguousLog}
	fix.Offer(d, "for base e", fix.Replace(call.Function.Span, "ln"))
	fix.Offer(d, "for base 10", fix.Replace(call.Function.Span, "log10"))
	fix.Offer(d, "for another base", fix.Insert(call.Args[0].Bounds().End, ", 2"))
	return d
}
