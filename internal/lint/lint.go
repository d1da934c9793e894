// Package lint warns of input that is valid, but that its writer probably reads in another way than calc does.
// Each warning has a fix for the likely meaning, and then one that keeps calc's and is not warned of.
package lint

import (
	"cmp"
	"slices"

	"calc/ast"
	"calc/lexer"
)

// maxWarnings is plenty to show a habit.
const maxWarnings = 50

// Warnings returns the warnings about a program, in order of position.
func Warnings(program *ast.Program) []*lexer.Diagnostic {
	l := linter{source: program.Source}
	l.statements(program.Statements)
	for _, statement := range program.Statements {
		_, l.inFunction = statement.(*ast.Function)
		ast.Inspect(statement, l.visit)
	}
	slices.SortStableFunc(l.warnings, func(a, b *lexer.Diagnostic) int { return cmp.Compare(a.Start, b.Start) })
	return l.warnings[:min(len(l.warnings), maxWarnings)]
}

type linter struct {
	source     *lexer.Source
	inFunction bool
	warnings   []*lexer.Diagnostic
}

func (l *linter) visit(node ast.Node) bool {
	if l.isFull() {
		return false
	}
	switch node := node.(type) {
	case *ast.Block:
		l.statements(node.Statements)
	case *ast.ExprStmt:
		l.increment(node)
		l.unusedComparison(node)
	case *ast.Assign:
		l.reversedOperator(node)
	case *ast.Comparison:
		l.factorialEquals(node)
	case *ast.Binary:
		l.powerOfBits(node)
		l.repeatingDecimal(node)
	case *ast.Number:
		l.date(node)
	case *ast.Call:
		l.groupedDigits(node.Args)
	case *ast.List:
		l.groupedDigits(node.Items)
	}
	return true
}

func (l *linter) isFull() bool { return len(l.warnings) >= 2*maxWarnings }

func (l *linter) warn(at lexer.Span, message string) *lexer.Diagnostic {
	warning := &lexer.Diagnostic{Source: l.source, Span: at, Warning: true, Message: message}
	l.warnings = append(l.warnings, warning)
	return warning
}

func (l *linter) text(node ast.Node) string { return l.source.Slice(node.Bounds()) }

func span(start, end lexer.Pos) lexer.Span { return lexer.Span{Start: start, End: end} }
