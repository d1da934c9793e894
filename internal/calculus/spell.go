package calculus

import (
	"fmt"
	"strconv"
	"strings"
)

// Words is what Spell needs from the script that it writes for.
type Words struct {
	Operand func(Number) string      // an expression that may stand on either side of any operator
	Builtin func(name string) string // how to name a built-in
	IsTaken func(name string) bool
}

// Spell returns the call of solve, integrate or derivative that makes x again, if x came from one.
func Spell(x Number, words Words) (string, bool) {
	recipe, source, _ := x.Outer()
	if source == nil || x.Varies() {
		return "", false
	}
	operands := mapped(recipe.Operands, func(x Number) text { return text{words.Operand(x), tight} })
	return source.(compound).spell(&speller{Words: words}, operands).code, true
}

type speller struct {
	Words
	names int
}

// A text is an expression, and how loosely its outermost operator binds.
type text struct {
	code      string
	looseness int
}

const (
	tight = iota
	asPower
	asProduct
	asSum
)

func (t text) within(looseness int) string {
	if t.looseness > looseness {
		return "(" + t.code + ")"
	}
	return t.code
}

func (s *speller) newName() text {
	for {
		name := "x"
		if s.names++; s.names > 1 {
			name += strconv.Itoa(s.names)
		}
		if !s.IsTaken(name) {
			return text{name, tight}
		}
	}
}

func (s *speller) call(name string, args ...text) text {
	return text{s.Builtin(name) + "(" + strings.Join(mapped(args, func(t text) string { return t.code }), ", ") + ")", tight}
}

// function spells f. A long part gets a name, as the variable of a comprehension over
// one item, so that the text grows only as the steps do, and is never nested deeply.
func (s *speller) function(f *Formula, constants []text) text {
	const longShared, long = 40, 400
	uses := make([]int, len(f.steps))
	for _, step := range f.steps {
		for _, operand := range step.operands() {
			uses[operand]++
		}
	}
	variable, values := s.newName(), make([]text, len(f.steps))
	var named strings.Builder
	for i, step := range f.steps {
		switch step.op {
		case opVariable:
			values[i] = variable
		case opConstant:
			values[i] = constants[step.x]
		case opCompound:
			values[i] = step.inner.spell(s, pick(values, step.inner.operands))
		default:
			values[i] = s.step(step, values[step.x], values[step.y])
		}
		if size := len(values[i].code); uses[i] > 1 && size > longShared || uses[i] > 0 && size > long {
			name := s.newName()
			fmt.Fprintf(&named, " for %s in [%s]", name.code, values[i].code)
			values[i] = name
		}
	}
	if named.Len() > 0 {
		return text{code: fmt.Sprintf("%s => [%s%s][0]", variable.code, last(values).code, &named)}
	}
	return text{code: variable.code + " => " + last(values).code}
}

func (s *speller) step(step step, x, y text) text {
	name := ""
	if step.op <= opFloor {
		name = opNames[step.op]
	}
	switch step.op {
	case opAdd, opSub:
		return text{x.code + " " + name + " " + y.within(asProduct), asSum}
	case opMul, opDiv:
		return text{x.within(asProduct) + " " + name + " " + y.within(asPower), asProduct}
	case opPow:
		return text{x.within(tight) + "^" + y.within(tight), asPower}
	case opNeg:
		return text{"-" + x.within(asPower), asSum}
	case opMin, opMax:
		return s.call(name, x, y)
	case opAbs, opSign, opFloor:
		return s.call(name, x)
	case opCall:
		return s.call(step.function.name, x)
	}
	if p := step.exponent; p.den > 1 || p.num < 0 {
		return text{fmt.Sprintf("%s^(%d/%d)", x.within(tight), p.num, p.den), asPower}
	}
	return text{fmt.Sprintf("%s^%d", x.within(tight), step.exponent.num), asPower}
}

func (r *root) spell(s *speller, operands []text) text {
	from, to, constants, _ := split(r.f, operands)
	return s.call("solve", s.function(r.f, constants), from, to)
}

func (n *integral) spell(s *speller, operands []text) text {
	from, to, constants, _ := split(n.f, operands)
	return s.call("integrate", s.function(n.f, constants), from, to)
}

func (h *higher) spell(s *speller, operands []text) text {
	if h.order == 1 {
		return s.call("derivative", text{code: s.Builtin(h.function.name)}, operands[0])
	}
	x, lower := s.newName(), higher{function: h.function, order: h.order - 1}
	return s.call("derivative", text{code: x.code + " => " + lower.spell(s, []text{x}).code}, operands[0])
}
