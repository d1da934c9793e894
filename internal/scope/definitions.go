package scope

import (
	"fmt"
	"strings"

	"calc/ast"
	"calc/internal/machine"
	"calc/internal/value"
	"calc/lexer"
)

// DefinedName returns the name to which node gives a value, if there is one.
func DefinedName(node ast.Node) *ast.Name {
	switch node := node.(type) {
	case *ast.Assign:
		name, _ := node.Target.(*ast.Name)
		return name
	case *ast.For:
		return node.Variable
	case *ast.Function:
		return node.Name
	case *ast.Formula:
		return node.Name
	}
	return nil
}

// NewFunction returns the function that a definition makes, for a walker to give it a body.
// Its parameters, and the names that it assigns anywhere, are its locals.
func NewFunction(source *lexer.Source, definition ast.Stmt, params []*ast.Name) *value.Function {
	var locals []string
	declared := map[string]bool{}
	declare := func(local *ast.Name) {
		if !declared[local.Text] {
			declared[local.Text], locals = true, append(locals, local.Text)
		}
	}
	for _, param := range params {
		declare(param)
	}
	f := &value.Function{Name: DefinedName(definition).Text, Params: strings.Join(locals, ", "), Least: len(params), Most: len(params)}
	ast.Inspect(definition, func(node ast.Node) bool {
		if local := DefinedName(node); local != nil && node != definition {
			declare(local)
		}
		_, isStatement := node.(ast.Stmt)
		return isStatement
	})
	_, hasStatements := definition.(*ast.Function)
	f.Definition = &value.Definition{
		Routine:       machine.Routine{Name: f.Name, Source: source, Locals: locals},
		Span:          definition.Bounds(),
		HasStatements: hasStatements,
	}
	return f
}

// Callee returns the function that a call names, given what that name holds.
func (gs *Globals) Callee(name *ast.Name, held value.Value, args int) *value.Function {
	if held.Is(value.FunctionKind) {
		return held.Function()
	}
	var help []string
	switch source := gs.M.CurrentSource(); {
	case gs.global(name.Text).initial.Is(value.FunctionKind):
		help = []string{fmt.Sprintf("the variable %q hides the built-in function; give it another name", name.Text)}
	case held.IsNumber() && args == 1:
		help = []string{"to multiply: " + source.Rewrite(name.Span, source.Slice(name.Span)+"*")}
	case held.IsSequence():
		help = []string{fmt.Sprintf("an item is chosen with square brackets: %s[0]", name.Text)}
	}
	gs.M.Fail(name.Span, fmt.Sprintf("%q is %s, not a function", name.Text, held.Describe()), help...)
	return nil
}
