package explain

import (
	"strings"

	"calc/ast"
	"calc/internal/calendar"
	"calc/lexer"
	"calc/parser"
)

// values holds what has taken the place of each expression evaluated so far.
type values map[ast.Expr]ast.Expr

// asExpression turns a printed value into a tree, so that ast.Format brackets it where needed, as in (-2)^2.
// It returns nil where the expression is better left as it is.
func asExpression(printed string) ast.Expr {
	const longestValue = 100
	if printed == "" || strings.HasPrefix(printed, "<function") {
		return nil
	}
	if _, err := calendar.Parse(printed); err != nil && len(printed) <= longestValue { // a date would read as a difference
		if program, mistakes := parser.Parse(lexer.NewSource("", printed)); len(mistakes) == 0 {
			return program.Statements[0].(*ast.ExprStmt).Expr
		}
	}
	whole := &ast.Name{Text: clip(printed, longestValue)}
	if strings.HasSuffix(printed, "i") && strings.Contains(printed, " ") { // a rounded complex number is a sum
		return &ast.Paren{Inner: whole}
	}
	return whole
}

// headOf writes a statement, without its blocks, with the known values in place.
func (v values) headOf(stmt ast.Stmt) string {
	switch stmt := stmt.(type) {
	case *ast.ExprStmt:
		return ast.Format(v.apply(stmt.Expr))
	case *ast.Assign:
		return ast.Format(&ast.Assign{Target: v.apply(stmt.Target), Op: stmt.Op, Value: v.apply(stmt.Value)})
	case *ast.If:
		return "if " + ast.Format(v.apply(stmt.Condition))
	case *ast.While:
		return "while " + ast.Format(v.apply(stmt.Condition))
	case *ast.For:
		return "for " + stmt.Variable.Text + " in " + ast.Format(v.apply(stmt.Items))
	}
	return ast.Format(stmt)
}

// apply returns a copy of expr with the known values in place.
func (v values) apply(expr ast.Expr) ast.Expr {
	if value := v[expr]; value != nil {
		return value
	}
	switch e := expr.(type) {
	case *ast.Paren:
		if value := v[e.Inner]; value != nil {
			return value
		}
		return &ast.Paren{Inner: v.apply(e.Inner)}
	case *ast.Call:
		return &ast.Call{Function: e.Function, Args: v.applyAll(e.Args)}
	case *ast.Quantity:
		return &ast.Quantity{Value: v.apply(e.Value), Unit: e.Unit, Rest: e.Rest}
	case *ast.Conversion:
		return &ast.Conversion{Value: v.apply(e.Value), Op: e.Op, Units: e.Units}
	case *ast.List:
		return &ast.List{Items: v.applyAll(e.Items)}
	case *ast.Index:
		return &ast.Index{List: v.apply(e.List), Index: v.apply(e.Index)}
	case *ast.Unary:
		return &ast.Unary{Op: e.Op, Operand: v.apply(e.Operand)}
	case *ast.Postfix:
		return &ast.Postfix{Op: e.Op, Operand: v.apply(e.Operand)}
	case *ast.Binary:
		return &ast.Binary{Op: e.Op, Left: v.apply(e.Left), Right: v.apply(e.Right)}
	case *ast.Comparison:
		return &ast.Comparison{Ops: e.Ops, Operands: v.applyAll(e.Operands)}
	case *ast.Conditional:
		return &ast.Conditional{Condition: v.apply(e.Condition), Then: v.apply(e.Then), Else: v.apply(e.Else)}
	}
	return expr
}

func (v values) applyAll(exprs []ast.Expr) []ast.Expr {
	applied := make([]ast.Expr, len(exprs))
	for i, expr := range exprs {
		applied[i] = v.apply(expr)
	}
	return applied
}
