package number

import (
	"calc/internal/number/ball"
	"calc/internal/number/quick"
)

// A formula is a real that depends on a placeholder. Running a function on a placeholder
// records what the function does, for package calculus to study. A formula has no value:
// operations on it check no domain, and every decision about it is ErrVaries.

// ErrVaries is the error of a question about a formula.
const ErrVaries fault = "this depends on the argument of a function, which has no one value here"

// Placeholder returns a new variable.
func Placeholder() Number { return Formula("") }

// Formula returns the step of that name, as a Recipe spells it, on operands of which some vary.
func Formula(name string, operands ...Number) Number {
	return newOuterNode(opFormula, Recipe{Op: name, Operands: operands}).number()
}

// Varies reports whether x is a formula.
func (x Number) Varies() bool { return x.IsReal() && x.node().op == opFormula }

func eitherVaries(x, y Number) bool { return x.Varies() || y.Varies() }

// formulaStep is Context.step for operands of which one varies.
func formulaStep(o op, x, y Number) *node {
	return Formula(operations[o].name, []Number{x, y}[:o.operandCount()]...).node()
}

// formula lets a mode of rounding take a formula, by way of floor.
func (mode rounding) formula(x Number) Number {
	switch mode {
	case down:
		return Formula("floor", x)
	case up:
		return Formula("-", down.formula(Formula("-", x)))
	}
	size := Formula("abs", x)
	if mode == nearest {
		size = Formula("+", size, ratio{1, 2}.number())
	}
	return Formula("*", Formula("sign", x), down.formula(size))
}

// roundFormula is RoundTo for a formula.
func (c *Context) roundFormula(x Number, places int64) (Number, error) {
	scale, err := c.Pow(Int(10), Int(places))
	return Formula("/", nearest.formula(Formula("*", x, scale)), scale), err
}

// A Function is a recipe's step of one operand, in each kind of arithmetic.
type Function struct {
	Quick func(quick.Ball) quick.Ball
	Fine  func(ball.Calc, ball.Ball) ball.Ball
	Float func(float64) float64 // without any checks: the result may not be finite
}

// FunctionNamed returns the Function that a Recipe spells so.
func FunctionNamed(name string) (Function, bool) {
	for i := range operations {
		if o := &operations[i]; o.name == name && o.fine != nil {
			return Function{o.quick, o.fine, o.float}, true
		}
	}
	return Function{}, false
}
