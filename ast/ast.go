// Package ast defines the syntax tree: plain nodes, each with the span of the text that it came from.
package ast

import "calc/lexer"

// Program is a parsed file, or one line's worth of statements from a stream.
type Program struct {
	Source     *lexer.Source
	Statements []Stmt
}

// Node is an expression or a statement.
type Node interface {
	Bounds() lexer.Span
}

// Expr is a node that has a value.
type Expr interface {
	Node
	isExpr()
}

// Stmt is a node that is run for its effect.
type Stmt interface {
	Node
	isStmt()
}

// Operator is an operator's kind and the position of its first character.
type Operator struct {
	Kind lexer.Kind
	Pos  lexer.Pos
}

// Expressions.
type (
	// Number is a literal. Text is ASCII, without sign or underscores: "12", "1.5e-3", "0xFF".
	Number struct {
		lexer.Span
		Text string
	}

	// String is a literal, with its escapes resolved.
	String struct {
		lexer.Span
		Value string
	}

	// Bool is true or false.
	Bool struct {
		lexer.Span
		Value bool
	}

	// Name is a variable, constant or function, in its canonical spelling: π is "pi".
	Name struct {
		lexer.Span
		Text string
	}

	// Call is f(a, b).
	Call struct {
		lexer.Span
		Function *Name
		Args     []Expr
	}

	// List is [a, b].
	List struct {
		lexer.Span
		Items []Expr
	}

	// Index is xs[i].
	Index struct {
		lexer.Span
		List  Expr
		Index Expr
	}

	// Paren is (x). It is kept because 6/2(1+2) is refused, and (6/2)(1+2) is not.
	Paren struct {
		lexer.Span
		Inner Expr
	}

	// Unary is -x, +x, ~x, √x or not x.
	Unary struct {
		lexer.Span
		Op      Operator
		Operand Expr
	}

	// Postfix is x! or x°.
	Postfix struct {
		lexer.Span
		Op      Operator
		Operand Expr
	}

	// Binary is any operator between two operands, other than a comparison: that includes "and", "or",
	// the ".." of a range and the implied product. x² is x^2.
	//
	// A chain such as 1+1+…+1 nests to the left without limit, so follow Left with a loop.
	// Every other path down a tree is bounded by the parser's nesting limit.
	Binary struct {
		lexer.Span
		Op          Operator
		Left, Right Expr
	}

	// Comparison is a < b, or a chain such as a < b <= c. Ops[i] stands between Operands[i] and Operands[i+1].
	Comparison struct {
		lexer.Span
		Operands []Expr
		Ops      []Operator
	}

	// Conditional is condition ? a : b.
	Conditional struct {
		lexer.Span
		Condition, Then, Else Expr
	}

	// BadExpr stands in for an expression with a syntax error.
	BadExpr struct{ lexer.Span }
)

// Statements.
type (
	// ExprStmt is an expression on its own.
	ExprStmt struct {
		lexer.Span
		Expr Expr
	}

	// Assign is x = v or xs[i] = v, or the same with an operator such as "+=". Target is a *Name or an *Index.
	Assign struct {
		lexer.Span
		Target Expr
		Op     Operator
		Value  Expr
	}

	// Function is fn f(x, y) { … }.
	Function struct {
		lexer.Span
		Name   *Name
		Params []*Name
		Body   *Block
	}

	// Formula is the short form of a function, f(x, y) = value.
	Formula struct {
		lexer.Span
		Name   *Name
		Params []*Name
		Value  Expr
	}

	// If is a choice. Else is nil, an *If or a *Block.
	If struct {
		lexer.Span
		Condition Expr
		Then      *Block
		Else      Stmt
	}

	// LateElse is an "else" that a stream delivered after its "if" had been handed out to run.
	// It follows that statement directly, at top level, and applies if none of its branches was taken.
	// Body is an *If or a *Block.
	LateElse struct {
		lexer.Span
		Body Stmt
	}

	// While is while condition { … }.
	While struct {
		lexer.Span
		Condition Expr
		Body      *Block
	}

	// For is for x in items { … }.
	For struct {
		lexer.Span
		Variable *Name
		Items    Expr
		Body     *Block
	}

	// Return leaves a function. Value may be nil.
	Return struct {
		lexer.Span
		Value Expr
	}

	// Break leaves a loop.
	Break struct{ lexer.Span }

	// Continue starts a loop's next round.
	Continue struct{ lexer.Span }

	// Block is { … }.
	Block struct {
		lexer.Span
		Statements []Stmt
	}

	// BadStmt stands in for a statement with a syntax error.
	BadStmt struct{ lexer.Span }
)

func (*Number) isExpr()      {}
func (*String) isExpr()      {}
func (*Bool) isExpr()        {}
func (*Name) isExpr()        {}
func (*Call) isExpr()        {}
func (*List) isExpr()        {}
func (*Index) isExpr()       {}
func (*Paren) isExpr()       {}
func (*Unary) isExpr()       {}
func (*Postfix) isExpr()     {}
func (*Binary) isExpr()      {}
func (*Comparison) isExpr()  {}
func (*Conditional) isExpr() {}
func (*BadExpr) isExpr()     {}

func (*ExprStmt) isStmt() {}
func (*Assign) isStmt()   {}
func (*Function) isStmt() {}
func (*Formula) isStmt()  {}
func (*If) isStmt()       {}
func (*LateElse) isStmt() {}
func (*While) isStmt()    {}
func (*For) isStmt()      {}
func (*Return) isStmt()   {}
func (*Break) isStmt()    {}
func (*Continue) isStmt() {}
func (*Block) isStmt()    {}
func (*BadStmt) isStmt()  {}
