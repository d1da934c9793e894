package ast

import (
	"strconv"
	"strings"

	"calc/lexer"
)

// Format returns node as calc source in a standard layout. The text parses to the same tree,
// except that an implied product is written with "*", and that brackets are added where precedence needs them.
func Format(node Node) string {
	var f formatter
	switch node := node.(type) {
	case Expr:
		f.expr(node, conditional)
	case *Unit:
		f.write(node.Text)
	case *Clause:
		f.listClause(node)
	case Stmt:
		f.stmt(node)
	}
	return f.String()
}

// level is how tightly an expression binds. The levels follow the rules of the grammar.
type level int

const (
	conditional level = iota
	either
	both
	negation
	comparison
	interval
	bitOr
	bitXor
	bitAnd
	shift
	sum
	term
	quantity
	unary
	power
	postfix
)

func levelOf(expr Expr) level {
	switch expr := expr.(type) {
	case *Conditional, *Inline, *Conversion:
		return conditional
	case *Quantity:
		return quantity
	case *Comparison:
		return comparison
	case *Binary:
		return binaryLevel(expr.Op.Kind)
	case *Unary:
		if expr.Op.Kind == lexer.Not {
			return negation
		}
		return unary
	}
	return postfix
}

func binaryLevel(op lexer.Kind) level {
	switch op {
	case lexer.Or:
		return either
	case lexer.And:
		return both
	case lexer.DotDot:
		return interval
	case lexer.Bar:
		return bitOr
	case lexer.Xor:
		return bitXor
	case lexer.Ampersand:
		return bitAnd
	case lexer.ShiftLeft, lexer.ShiftRight:
		return shift
	case lexer.Plus, lexer.Minus:
		return sum
	case lexer.Caret:
		return power
	}
	return term
}

type formatter struct {
	strings.Builder
	depth int
}

func (f *formatter) write(texts ...string) {
	for _, text := range texts {
		f.WriteString(text)
	}
}

// expr writes an expression in a place that needs at least the given level.
func (f *formatter) expr(expr Expr, needed level) {
	if levelOf(expr) < needed {
		expr = &Paren{Inner: expr}
	}
	switch expr := expr.(type) {
	case *Number:
		f.write(expr.Text)
	case *String:
		f.write(`"`, strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`).Replace(expr.Value), `"`)
	case *Bool:
		f.write(strconv.FormatBool(expr.Value))
	case *Name:
		f.write(expr.Text)
	case *Call:
		f.write(expr.Function.Text)
		f.arguments(expr.Args)
	case *List:
		bracketed(f, "[", expr.Items, "]")
	case *Index:
		f.expr(expr.List, postfix)
		bracketed(f, "[", []Expr{expr.Index}, "]")
	case *Paren:
		bracketed(f, "(", []Expr{expr.Inner}, ")")
	case *Unary:
		f.write(expr.Op.Kind.String())
		if expr.Op.Kind == lexer.Not {
			f.write(" ")
		}
		f.expr(expr.Operand, levelOf(expr))
	case *Postfix:
		f.postfix(expr)
	case *Binary:
		f.binary(expr)
	case *Comparison:
		f.expr(expr.Operands[0], interval)
		for i, op := range expr.Ops {
			f.write(" ", op.Kind.String(), " ")
			f.expr(expr.Operands[i+1], interval)
		}
	case *Conditional:
		f.expr(expr.Condition, either)
		f.write(" ? ")
		f.expr(expr.Then, conditional)
		f.write(" : ")
		f.expr(expr.Else, conditional)
	case *Inline:
		f.clause(expr.Param.Text+" => ", expr.Value)
	case *Comprehension:
		f.comprehension("[", expr, "]")
	case *Quantity:
		f.quantity(expr)
	case *Conversion:
		f.conversion(expr)
	case *BadExpr:
		f.write("<error>")
	}
}

func (f *formatter) arguments(args []Expr) {
	if len(args) == 1 {
		if only, ok := args[0].(*Comprehension); ok {
			f.comprehension("(", only, ")")
			return
		}
	}
	bracketed(f, "(", args, ")")
}

func (f *formatter) comprehension(opener string, expr *Comprehension, closer string) {
	f.clause(opener, expr.Item)
	for _, clause := range expr.Clauses {
		f.write(" ")
		f.listClause(clause)
	}
	f.write(closer)
}

func (f *formatter) listClause(clause *Clause) {
	if clause.Variable == nil {
		f.clause("if ", clause.Value)
	} else {
		f.clause("for "+clause.Variable.Text+" in ", clause.Value)
	}
}

func (f *formatter) postfix(expr *Postfix) {
	operand := expr.Operand
	if inner, ok := operand.(*Postfix); ok && inner.Op.Kind == lexer.Bang && expr.Op.Kind == lexer.Bang {
		operand = &Paren{Inner: inner} // 5!! is refused
	}
	f.expr(operand, postfix)
	f.write(expr.Op.Kind.String())
}

func (f *formatter) binary(expr *Binary) {
	switch own := levelOf(expr); own {
	case power:
		f.expr(expr.Left, postfix)
		f.write("^")
		f.expr(expr.Right, unary)
	case interval:
		f.expr(expr.Left, bitOr)
		f.write(" .. ")
		f.expr(expr.Right, bitOr)
	default:
		f.chain(expr, own)
	}
}

// chain writes a run of left-associative operators with a loop, because it may be very long.
func (f *formatter) chain(last *Binary, own level) {
	var links []*Binary
	for link, ok := last, true; ok && levelOf(link) == own; link, ok = link.Left.(*Binary) {
		links = append(links, link)
	}
	f.expr(links[len(links)-1].Left, own)
	for i := len(links) - 1; i >= 0; i-- {
		op := links[i].Op.Kind
		if op == lexer.Adjacent {
			op = lexer.Star
		}
		f.write(" ", op.String(), " ")
		f.expr(rightOperand(links[i]), own+1)
	}
}

func bracketed[E Expr](f *formatter, opener string, items []E, closer string) {
	f.write(opener)
	for i, item := range items {
		if i > 0 {
			f.write(", ")
		}
		f.expr(item, conditional)
	}
	f.write(closer)
}

// clause writes some fixed text and the whole expression that follows it.
func (f *formatter) clause(text string, expr Expr) {
	f.write(text)
	f.expr(expr, conditional)
}

func (f *formatter) stmt(stmt Stmt) {
	switch stmt := stmt.(type) {
	case *ExprStmt:
		f.clause("", stmt.Expr)
	case *Assign:
		f.clause("", stmt.Target)
		f.clause(" "+stmt.Op.Kind.String()+" ", stmt.Value)
	case *Function:
		bracketed(f, "fn "+stmt.Name.Text+"(", stmt.Params, ")")
		f.body(" ", stmt.Body)
	case *Formula:
		bracketed(f, stmt.Name.Text+"(", stmt.Params, ")")
		f.clause(" = ", stmt.Value)
	case *If:
		f.clause("if ", stmt.Condition)
		f.body(" ", stmt.Then)
		if stmt.Else != nil {
			f.body(" else ", stmt.Else)
		}
	case *LateElse:
		f.body("else ", stmt.Body)
	case *While:
		f.clause("while ", stmt.Condition)
		f.body(" ", stmt.Body)
	case *For:
		f.clause("for "+stmt.Variable.Text+" in ", stmt.Items)
		f.body(" ", stmt.Body)
	case *Return:
		f.write("return")
		if stmt.Value != nil {
			f.clause(" ", stmt.Value)
		}
	case *Break:
		f.write("break")
	case *Continue:
		f.write("continue")
	case *Block:
		f.block(stmt)
	case *BadStmt:
		f.write("<error>")
	}
}

// body writes some fixed text and the statement that follows it.
func (f *formatter) body(text string, stmt Stmt) {
	f.write(text)
	f.stmt(stmt)
}

func (f *formatter) block(block *Block) {
	f.write("{\n")
	f.depth++
	for _, stmt := range block.Statements {
		f.body(strings.Repeat("  ", f.depth), stmt)
		f.write("\n")
	}
	f.depth--
	f.write(strings.Repeat("  ", f.depth), "}")
}
