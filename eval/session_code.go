package eval

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/number"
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
	switch v.kind() {
	case numberKind:
		if recipe, known := v.number().Recipe(); v.number().IsReal() {
			return !known || len(recipe.Operands) > 0
		}
		return v.number().Size() > largeBytes
	case stringKind:
		return len(v.text()) > largeBytes
	case functionKind:
		return v.function().builtin == nil
	}
	return v.isSequence()
}

// ingredients returns the values that v is made of.
func ingredients(v Value) (values []Value) {
	switch v.kind() {
	case listKind:
		return v.list().items
	case rangeKind:
		return []Value{v.progression().first, v.progression().last, v.progression().step}
	case numberKind:
		recipe, _ := v.number().Recipe()
		for _, operand := range recipe.Operands {
			if operand.IsReal() { // an exact one may be a new object each time
				values = append(values, numberValue(operand))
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
	switch v.kind() {
	case numberKind:
		return s.number(v.number())
	case functionKind:
		return s.builtin(v.function().name)
	case rangeKind:
		if r := v.progression(); r.isPlain() {
			return code{text: s.code(r.first).text + ".." + s.code(r.last).text}
		}
		return s.call("range", ingredients(v)...)
	case listKind:
		const few = 10
		items := v.list().items
		if len(items) > few && !slices.ContainsFunc(items, func(item Value) bool { return item != items[0] }) {
			return s.call("fill", intValue(int64(len(items))), items[0])
		}
		return s.enclose(code{text: "["}, items, "]")
	}
	return code{text: s.in.literal(v)}
}

func (s *saver) builtin(name string) code {
	_, hidden := s.in.Lookup(name)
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
		s.in.poll()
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
	if recipe, known := x.Recipe(); known {
		return s.step(recipe)
	}
	printed, err := s.in.numbers.Format(x)
	s.in.check(err, lexer.Span{})
	switch {
	case x.IsFloat():
		c := s.builtin("float")
		c.text += "(" + printed.Value + ")"
		return c
	case printed.Rounded:
		fraction, err := s.in.numbers.Fraction(x)
		s.in.check(err, lexer.Span{})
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
		operands = append(operands, numberValue(operand))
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
	if printed, err := s.in.numbers.Format(x.number()); err == nil {
		c, outcome = decimal(printed.Value), "a rounded decimal"
	}
	s.in.stopIfCancelled()
	warning := fmt.Sprintf("a real in %s took too many steps to remember, and is saved as %s", variable, outcome)
	if !slices.Contains(s.warnings, warning) {
		s.warnings = append(s.warnings, warning)
		s.emit(&s.values, "# "+warning)
	}
	return c
}
