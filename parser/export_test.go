package parser

import (
	"calc/internal/fault"
	"calc/lexer"
)

// Accepts reports whether a text parses, without looking for repairs.
func Accepts(text string) bool {
	p := newParser(lexer.NewSource("t", text))
	p.report = func(fault.Fault) bool { return false }
	p.run()
	return !p.stopped
}

// FirstSets returns the FIRST sets on which the procedures decide, by the name of the rule.
func FirstSets() map[string][]lexer.Kind {
	return map[string][]lexer.Kind{
		"statement": firstStatement.kinds(), "expr": firstExpr.kinds(), "unary": firstUnary.kinds(), "primary": firstPrimary.kinds(),
	}
}
