package ast

import "calc/lexer"

// The expressions that have variables of their own.
type (
	// Inline is the function x => value.
	Inline struct {
		lexer.Span
		Param *Name
		Value Expr
	}

	// Comprehension is the list [item for x in xs if condition]. The first clause is a "for".
	// As the only argument of a call it may have been written without its brackets.
	Comprehension struct {
		lexer.Span
		Item    Expr
		Clauses []*Clause
	}

	// Clause is "for Variable in Value" in a comprehension, or "if Value" when Variable is nil.
	Clause struct {
		lexer.Span
		Variable *Name
		Value    Expr
	}
)

func (*Inline) isExpr()        {}
func (*Comprehension) isExpr() {}
