package parser

import "calc/lexer"

// FirstSets returns the FIRST sets on which the procedures decide, by the name of the rule.
func FirstSets() map[string][]lexer.Kind {
	return map[string][]lexer.Kind{
		"statement": firstStatement.kinds(), "expr": firstExpr.kinds(), "unary": firstUnary.kinds(), "primary": firstPrimary.kinds(),
	}
}
