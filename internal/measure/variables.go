package measure

// A variable never changes what a unit means. Where a word could be either, the program is refused.

import (
	"fmt"
	"slices"
	"strings"

	"calc/ast"
	"calc/internal/fix"
	"calc/internal/machine"
	"calc/internal/scope"
	"calc/internal/unit"
	"calc/internal/value"
	"calc/lexer"
)

// TouchingName returns the name in an implied product such as 5km, which may be a unit, or else nil.
func TouchingName(e *ast.Binary) *ast.Name {
	if name, ok := e.Right.(*ast.Name); ok && e.Op.Kind == lexer.Adjacent {
		return name
	}
	return nil
}

// Touching returns the value of 5km, given the 5 and what the name holds. It is a product unless there is no such variable.
func Touching(m *machine.Machine, e *ast.Binary, left, held value.Value) (v value.Value, isUnit bool) {
	name := TouchingName(e)
	isBuiltin := held.Is(value.FunctionKind) && held.Function().Definition == nil && held.Function().Name == name.Text // as min is
	if !held.IsNothing() && !isBuiltin && !held.Is(value.QuantityKind) || !unit.IsName(name.Text) {
		return v, false
	}
	if f := m.CurrentRoutine(); held.IsNothing() && f != nil && slices.Contains(f.Locals, name.Text) {
		return v, false
	}
	s, after := value.Site{M: m, At: name.Span}, m.CurrentSource().Text()[name.End:]
	u, err := unit.Parse(name.Text)
	switch {
	case held.Is(value.QuantityKind):
		d := m.Mistake(name.Span, rivalry(name.Text))
		fix.Offer(d, "for the unit", fix.Insert(name.Start, " "))
		fix.Offer(d, "for the variable", fix.Insert(name.Start, "*"))
		machine.Stop(d)
	case err != nil:
		d := m.Mistake(name.Span, err.Error())
		for _, reading := range unit.Readings(name.Text) {
			fix.Offer(d, "for "+reading, fix.Replace(name.Span, " "+reading))
		}
		machine.Stop(d)
	case strings.IndexAny(after[:min(len(after), len("⋅"))], "*/^·⋅") == 0, u.IsPoint() && !isLiteral(e.Left):
		d := m.Mistake(name.Span, fmt.Sprintf("there is no variable %q, and here the unit needs a space before it", name.Text))
		fix.Offer(d, "for the unit", fix.Insert(name.Start, " "))
		machine.Stop(d)
	}
	return s.Attach(left, u), true
}

func rivalry(word string) string {
	return fmt.Sprintf("ambiguous: %q may be the unit, or the variable of that name", word)
}

// RefuseRivals stops the program if a unit in a statement may as well be a variable. Only the variables of that
// moment count, with those of the statement itself, so one that is made later breaks no function.
func RefuseRivals(globals *scope.Globals, statement ast.Stmt) {
	r := rivals{globals: globals, own: ownVariables(statement)}
	ast.Inspect(statement, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.Quantity:
			r.check(node, !isLiteral(node.Value))
		case *ast.Binary:
			if left := node.Left; isProduct(node) {
				if chain, ok := left.(*ast.Binary); ok && isProduct(chain) {
					left = chain.Right
				}
				r.checkFactor(left, node.Right)
				r.checkFactor(node.Right, left)
			}
		}
		return true
	})
}

func isProduct(e *ast.Binary) bool {
	return e.Op.Kind == lexer.Star || e.Op.Kind == lexer.Slash || e.Op.Kind == lexer.Adjacent
}

// ownVariables returns the names that get a value somewhere inside a statement.
func ownVariables(statement ast.Stmt) map[string]bool {
	own := map[string]bool{}
	add := func(names ...*ast.Name) {
		for _, name := range names {
			if name != nil {
				own[name.Text] = true
			}
		}
	}
	ast.Inspect(statement, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.Function:
			add(node.Params...)
		case *ast.Formula:
			add(node.Params...)
		case *ast.Inline:
			add(node.Param)
		case *ast.Clause:
			add(node.Variable)
		case *ast.For:
			add(node.Variable)
		case *ast.Assign:
			if node != statement {
				add(scope.DefinedName(node))
			}
		}
		return true
	})
	return own
}

type rivals struct {
	globals *scope.Globals
	own     map[string]bool
}

func (r rivals) isVariable(name string) bool {
	held, defined := r.globals.Lookup(name)
	return r.own[name] || defined && !held.Is(value.FunctionKind)
}

// checkFactor finds the m of 0.5 m * v^2, which is in a formula, and lets those of 2 m * 3 m pass.
func (r rivals) checkFactor(factor, neighbour ast.Expr) {
	if q, ok := neighbour.(*ast.Quantity); ok {
		neighbour = q.Value
	}
	if q, ok := factor.(*ast.Quantity); ok && q.Rest == nil && !isLiteral(neighbour) {
		r.check(q, true)
	}
}

// isLiteral recognizes 5, -5 and 10^3.
func isLiteral(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Number:
		return true
	case *ast.Unary:
		return isLiteral(e.Operand)
	case *ast.Binary:
		return e.Op.Kind == lexer.Caret && isLiteral(e.Left) && isLiteral(e.Right)
	}
	return false
}

// check looks at the words of a unit after the first, and in a formula at a word that stands alone.
func (r rivals) check(q *ast.Quantity, inFormula bool) {
	words, _ := unit.Words(q.Unit.Text)
	isRival := func(word unit.Word) bool {
		switch first := words[0].Text; {
		case word.Offset == 0:
			return inFormula && len(words) == 1 && r.isVariable(word.Text)
		case word.Power < 0 && (word.Text == "s" || word.Text == "h" && (first == "km" || first == "mi")):
			return false
		}
		return r.isVariable(word.Text)
	}
	i := slices.IndexFunc(words, isRival)
	if i < 0 {
		return
	}
	d := r.globals.M.Mistake(q.Unit.Span, rivalry(words[i].Text))
	if respelled, found := r.respell(words, isRival); found {
		fix.Offer(d, "for the unit", fix.Replace(q.Unit.Span, respelled))
	} else {
		fix.Offer(d, "for the unit", fix.Insert(q.Start, "quantity("), fix.Replace(lexer.Span{Start: q.Value.Bounds().End, End: q.Unit.End}, `, "`+q.Unit.Text+`")`))
	}
	fix.Offer(d, "for the variable", fix.Replace(q.Unit.Span, unit.Detach(words, func(word unit.Word) bool {
		return isRival(word) || word.Offset == 0 && r.isVariable(word.Text)
	})))
	machine.Stop(d)
}

// respell spells a unit with names that no variable has.
func (r rivals) respell(words []unit.Word, isRival func(unit.Word) bool) (text string, found bool) {
	respelled := slices.Clone(words)
	for i, word := range words {
		if isRival(word) {
			free := slices.DeleteFunc(unit.Synonyms(word.Text), r.isVariable)
			if len(free) == 0 {
				return "", false
			}
			respelled[i].Text = free[0]
		}
	}
	return unit.Join(respelled), true
}
