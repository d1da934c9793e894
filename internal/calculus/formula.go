// Package calculus finds roots, integrals and derivatives, with every digit proved.
//
// A function is run once on a placeholder, and what it did becomes a Formula. That is then run in
// five ways, and never through the interpreter again:
//
//   - exactly, on numbers, which also differentiates it (exact.go, derivative.go);
//   - at a point, to any precision (points.go);
//   - over an interval, for the range of its values (intervals.go);
//   - over a disc of complex numbers, to prove it smooth and bound its derivatives (discs.go);
//   - beside one point where it is not smooth, to see how it behaves on the way there (germ.go).
//
// Guesses may steer the work, but no result rests on one.
package calculus

import (
	"fmt"

	"calc/internal/number"
	"calc/internal/number/ball"
)

// Number is the type of all arguments and results.
type Number = number.Number

// A Formula is a function of one variable, as steps that each use only earlier ones. The last is the result.
type Formula struct {
	steps     []step
	constants []Number // they may vary with the variable of another Formula

	enclosed     []ball.Ball // the constants, to enclosedPrec bits
	enclosedPrec int64
}

type op uint8

const (
	opVariable op = iota
	opConstant    // x is an index of constants
	opAdd
	opSub
	opMul
	opDiv
	opPow // by an exponent that is no short fraction
	opMin
	opMax
	opNeg
	opAbs
	opSign
	opFloor
	opPower // by a short fraction
	opCall
	opCompound
)

// A step is comparable, so that a repeated one is found, and done only once.
type step struct {
	op       op
	x, y     int // earlier steps
	exponent exponent
	function *function
	inner    *inner
}

// An exponent is a fraction in lowest terms, with den > 0.
type exponent struct{ num, den int64 }

// An inner is a root, integral or derivative within a Formula, with the steps that give its operands.
type inner struct {
	compound
	operands []int
}

func (s step) isBinary() bool { return opAdd <= s.op && s.op <= opMax }

func (s step) operands() []int {
	switch {
	case s.op <= opConstant:
		return nil
	case s.op == opCompound:
		return s.inner.operands
	case s.isBinary():
		return []int{s.x, s.y}
	}
	return []int{s.x}
}

// pick returns the values of the operands of an inner.
func pick[T any](values []T, indexes []int) []T {
	picked := make([]T, len(indexes))
	for i, index := range indexes {
		picked[i] = values[index]
	}
	return picked
}

func last[T any](values []T) T { return values[len(values)-1] }

// with returns f with other values for its constants.
func (f *Formula) with(constants []Number) *Formula {
	return &Formula{steps: f.steps, constants: constants}
}

func anyVaries(numbers ...Number) bool {
	for _, x := range numbers {
		if x.Varies() {
			return true
		}
	}
	return false
}

// MaxSteps bounds a Formula.
const MaxSteps = 1_000_000

// NewFormula returns the function that takes the placeholder variable to result.
func NewFormula(c *number.Context, variable, result Number) (*Formula, error) {
	e := &exact{c: c}
	f := e.compile(variable, result)
	return f, e.err
}

// A compiler turns a recipe into steps. Whatever does not depend on the variable becomes one constant.
type compiler struct {
	*exact
	formula    *Formula
	places     map[Number]int // of the parts that have been seen; fixed for those that do not depend on the variable
	steps      map[step]int
	constants  map[constantKey]int
	halfAngles map[Number]Number
}

const fixed = -1

// A constantKey makes equal short fractions one constant, though they are different objects.
type constantKey struct{ num, den Number }

func (e *exact) compile(variable, result Number) *Formula {
	k := compiler{e, &Formula{}, map[Number]int{}, map[step]int{}, map[constantKey]int{}, map[Number]Number{}}
	k.places[variable] = k.emit(step{op: opVariable})
	for open := []Number{result}; len(open) > 0 && e.err == nil; {
		e.check()
		x, before := last(open), len(open)
		recipe, source, _ := x.Outer()
		if recipe.Op == "atan2" {
			recipe = k.angle(x, recipe.Operands[0], recipe.Operands[1])
		}
		if _, seen := k.places[x]; seen || !x.Varies() {
			open = open[:before-1]
			continue
		}
		for _, operand := range recipe.Operands {
			if _, seen := k.places[operand]; !seen && operand.Varies() {
				open = append(open, operand)
			}
		}
		if len(open) == before {
			k.places[x] = k.translate(recipe, source)
		}
	}
	if place := k.place(result); place != len(k.formula.steps)-1 && e.err == nil {
		k.formula.steps = append(k.formula.steps, k.formula.steps[place])
	}
	return k.formula
}

// angle spells atan2 by the tangent of half the angle, which fails only on the cut where atan2 jumps.
func (k *compiler) angle(whole, y, x Number) number.Recipe {
	half, made := k.halfAngles[whole]
	if !made {
		half = k.mul(k.div(number.Pi(), number.Int(4)), k.sub(one, k.div(x, k.abs(x))))
		if y != zero {
			half = k.call("atan", k.div(y, k.add(x, k.sqrt(k.add(k.square(x), k.square(y))))))
		}
		k.halfAngles[whole] = half
	}
	return number.Recipe{Op: "*", Operands: []Number{half, two}}
}

func (k *compiler) emit(s step) int {
	place, found := k.steps[s]
	if !found {
		place = len(k.formula.steps)
		k.steps[s], k.formula.steps = place, append(k.formula.steps, s)
	}
	if place >= MaxSteps {
		k.fail(unproved("the function takes too many steps: the limit is %d", MaxSteps))
	}
	return place
}

func (k *compiler) moves(x Number) bool {
	place, seen := k.places[x]
	return seen && place != fixed
}

// place returns the step that gives x.
func (k *compiler) place(x Number) int {
	if k.moves(x) {
		return k.places[x]
	}
	if recipe, source, _ := x.Outer(); x.Varies() && source == nil && recipe.Op == "ln" && !recipe.Operands[0].Varies() {
		x = k.ln(recipe.Operands[0]) // log(x, base) leaves both of its logarithms as formulas
	}
	key := constantKey{num: x}
	if short, ok := k.asExponent(x); ok {
		key = constantKey{number.Int(short.num), number.Int(short.den)}
	}
	index, found := k.constants[key]
	if !found {
		index = len(k.formula.constants)
		k.constants[key], k.formula.constants = index, append(k.formula.constants, x)
	}
	return k.emit(step{op: opConstant, x: index})
}

func (k *compiler) translate(recipe number.Recipe, source number.Source) int {
	moves := false
	for _, operand := range recipe.Operands {
		moves = moves || k.moves(operand)
	}
	if !moves {
		return fixed
	}
	if source != nil {
		in := &inner{compound: source.(compound)}
		for _, operand := range recipe.Operands {
			in.operands = append(in.operands, k.place(operand))
		}
		return k.emit(step{op: opCompound, inner: in})
	}
	s := step{x: k.place(recipe.Operands[0])}
	if len(recipe.Operands) == 1 {
		return k.emit(k.unary(s, recipe.Op))
	}
	if short, ok := k.asExponent(recipe.Operands[1]); ok && recipe.Op == "^" {
		return k.emit(step{op: opPower, x: s.x, exponent: short})
	}
	s.op, s.y = opNamed(recipe.Op, opAdd, opMax), k.place(recipe.Operands[1])
	switch {
	case s.op == opVariable:
		k.fail(unknownStep(recipe.Op))
	case s.op == opMul && s.x == s.y: // an interval does not know that its two factors are one number
		s = step{op: opPower, x: s.x, exponent: exponent{2, 1}}
	}
	return k.emit(s)
}

func (k *compiler) unary(s step, name string) step {
	if s.op = opNamed(name, opNeg, opFloor); s.op != opVariable {
		return s
	}
	if name == "sqrt" {
		return step{op: opPower, x: s.x, exponent: exponent{1, 2}}
	}
	if s.op, s.function = opCall, functionNamed(name); s.function == nil {
		k.fail(unknownStep(name))
	}
	return s
}

var opNames = [...]string{
	opAdd: "+", opSub: "-", opMul: "*", opDiv: "/", opPow: "^", opMin: "min", opMax: "max",
	opNeg: "-", opAbs: "abs", opSign: "sign", opFloor: "floor",
}

// opNamed looks from first to final, and returns opVariable if the name is not there.
func opNamed(name string, first, final op) op {
	for o := first; o <= final; o++ {
		if opNames[o] == name {
			return o
		}
	}
	return opVariable
}

// Unproved is the error of a result that may exist, but could not be proved. Floats may still give an estimate.
type Unproved struct{ message string }

func (u Unproved) Error() string { return u.message }

func unproved(format string, args ...any) error { return Unproved{fmt.Sprintf(format, args...)} }

func unknownStep(name string) error { return unproved("no bounds are known for %s", name) }
