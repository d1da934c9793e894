package scope

import (
	"strings"

	"calc/ast"
	"calc/internal/machine"
	"calc/internal/syntax"
	"calc/internal/value"
	"calc/lexer"
)

// NewInline returns the function that x => … makes, for a walker to give it a body and the values that it captures.
// Its locals are its parameter, and then those of the surrounding locals that it uses.
func NewInline(source *lexer.Source, e *ast.Inline, isLocal func(name string) bool) *value.Function {
	locals := []string{e.Param.Text}
	for _, name := range syntax.FreeNames(e) {
		if isLocal(name) {
			locals = append(locals, name)
		}
	}
	// It has no name, so messages call it by its text.
	const longestName = 40
	name := source.Slice(e.Span)
	if len(name) > longestName || strings.Contains(name, "\n") {
		name = e.Param.Text + " => …"
	}
	definition := &value.Definition{Routine: machine.Routine{Name: name, Source: source, Locals: locals, IsInline: true}, Span: e.Span}
	return &value.Function{Name: name, Params: e.Param.Text, Least: 1, Most: 1, Definition: definition}
}
