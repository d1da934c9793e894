package session

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/number"
	"calc/internal/value"
	"calc/lexer"
)

// code is an expression that makes a saved value.
type code struct {
	text        string
	looseness   looseness // of its outermost operator
	depth       int
	needsHidden bool // it names a built-in that has been redefined
}

type looseness int

const (
	primaryCode looseness = iota
	powerCode
	unaryCode
	termCode
	sumCode
)

// isPart reports whether v must not, or had better not, be written out afresh wherever it is used.
func isPart(v Value) bool {
	const largeBytes = 200
	switch v.Kind() {
	case value.NumberKind:
		if recipe, known := v.Number().Recipe(); v.Number().IsReal() {
			return !known || len(recipe.Operands) > 0
		}
		return v.Number().Size() > largeBytes
	case value.StringKind:
		return len(v.Text()) > largeBytes
	case value.FunctionKind:
		return isDefinedFunction(v)
	}
	return v.Is(value.ListKind) || v.IsObject()
}

// ingredients returns the values that v is made of.
func ingredients(v Value) (values []Value) {
	if v.IsObject() {
		return v.Object().Recipe().Operands
	}
	switch v.Kind() {
	case value.ListKind:
		return v.List().Items
	case value.FunctionKind:
		return v.Function().Captured
	case value.NumberKind:
		recipe, _ := v.Number().Recipe()
		for _, operand := range recipe.Operands {
			if operand.IsReal() { // an exact one may be a new object each time
				values = append(values, value.Number(operand))
			}
		}
	}
	return values
}

// code returns the expression for v. A list that is not finished stands as 0 for now.
func (s *saver) code(v Value) code {
	p := s.parts[v]
	switch {
	case p == nil || p.pass != writing:
		return s.spell(v)
	case p.written.text == "":
		return code{text: "0"}
	}
	return p.written
}

func (s *saver) spell(v Value) code {
	if c, ok := s.plainQuantity(v); ok {
		return c
	}
	if v.IsObject() {
		return s.object(v.Object().Recipe())
	}
	switch v.Kind() {
	case value.NumberKind:
		return s.number(v.Number())
	case value.FunctionKind:
		if isInline(v) {
			return s.inline(v.Function())
		}
		if v.Function().FromHost {
			return code{text: v.Function().Name}
		}
		return s.builtin(v.Function().Name)
	case value.ListKind:
		const few = 10
		items := v.List().Items
		if len(items) > few && !slices.ContainsFunc(items, func(item Value) bool { return item != items[0] }) {
			return s.call("fill", value.Int(int64(len(items))), items[0])
		}
		return s.enclose(code{text: "["}, items, "]")
	}
	return code{text: s.Literal(v)}
}

func (s *saver) object(recipe value.Recipe) code {
	if recipe.Function != "" {
		return s.call(recipe.Function, recipe.Operands...)
	}
	return code{text: s.code(recipe.Operands[0]).text + recipe.Operator + s.code(recipe.Operands[1]).text}
}

func (s *saver) builtin(name string) code {
	_, hidden := s.globals.Lookup(name)
	if hidden {
		s.hidden[name] = true
	}
	return code{text: name, needsHidden: hidden}
}

func (s *saver) call(name string, args ...Value) code {
	opening := s.builtin(name)
	opening.text += "("
	return s.enclose(opening, args, ")")
}

func (s *saver) enclose(whole code, items []Value, closer string) code {
	text := []byte(whole.text)
	for i, item := range items {
		s.M.Poll()
		if i > 0 {
			text = append(text, ", "...)
		}
		text = append(text, whole.include(s.code(item), sumCode)...)
		s.refuseBeyond(lexer.MaxSourceBytes, s.size+len(text), "bytes")
	}
	whole.text = string(text) + closer
	return whole
}

// include returns the text of an operand of c, in brackets if it is looser than allowed.
func (c *code) include(operand code, allowed looseness) string {
	c.depth, c.needsHidden = max(c.depth, operand.depth+1), c.needsHidden || operand.needsHidden
	if operand.looseness > allowed {
		return "(" + operand.text + ")"
	}
	return operand.text
}

func (s *saver) number(x number.Number) code {
	if c, isProblem := s.problem(x); isProblem {
		return c
	}
	if recipe, known := x.Recipe(); known {
		return s.step(recipe)
	}
	printed, err := s.M.Numbers.Format(x)
	s.Check(err)
	switch {
	case x.IsFloat():
		c := s.builtin("float")
		c.text += "(" + printed.Value + ")"
		return c
	case printed.Rounded:
		fraction, err := s.M.Numbers.Fraction(x)
		s.Check(err)
		return code{text: fraction, looseness: termCode}
	}
	return decimal(printed.Value)
}

func decimal(text string) code {
	if strings.HasPrefix(text, "-") {
		return code{text: text, looseness: unaryCode}
	}
	return code{text: text}
}

func (s *saver) step(recipe number.Recipe) (c code) {
	var operands []Value
	for _, operand := range recipe.Operands {
		operands = append(operands, value.Number(operand))
	}
	infix := func(own, left, right looseness, operator string) {
		c.looseness = own
		c.text = c.include(s.code(operands[0]), left) + operator + c.include(s.code(operands[1]), right)
	}
	switch op := recipe.Op; {
	case len(operands) == 0:
		return s.builtin(op)
	case op == "-" && len(operands) == 1:
		c.looseness = unaryCode
		c.text = "-" + c.include(s.code(operands[0]), powerCode)
	case op == "+" || op == "-":
		infix(sumCode, sumCode, termCode, " "+op+" ")
	case op == "*" || op == "/":
		infix(termCode, termCode, unaryCode, " "+op+" ")
	case op == "^":
		infix(powerCode, primaryCode, unaryCode, op)
	default:
		return s.call(op, operands...)
	}
	return c
}

// rounded returns the certain digits of a real that took too many steps to remember.
func (s *saver) rounded(x Value, variable string) code {
	c, outcome := code{text: `"no certain digits"`}, "a string, because none of its digits is certain"
	if printed, err := s.M.Numbers.Format(x.Number()); err == nil {
		c, outcome = decimal(printed.Value), "a rounded decimal"
	}
	s.M.StopIfCancelled()
	s.warn(fmt.Sprintf("a real in %s took too many steps to remember, and is saved as %s", variable, outcome))
	return c
}

func (s *saver) warn(warning string) {
	if !slices.Contains(s.warnings, warning) {
		s.warnings = append(s.warnings, warning)
		s.emit(&s.values, "# "+warning)
	}
}
