package number

import (
	"math"

	"calc/internal/number/ball"
	"calc/internal/number/quick"
	"calc/internal/number/special"
)

// An op is a kind of step in a recipe.
type op uint8

const (
	// Those up to opPowInt make fractions of fractions.
	opFraction op = iota // an exact x that has outgrown MaxFractionBits
	opNeg
	opAbs
	opAdd
	opSub
	opMul
	opDiv
	opPowInt // y is a word
	opPow    // x is positive
	opSqrt
	opExp
	opLn
	opLog2
	opLog10
	opSin
	opCos
	opTan
	opAsin
	opAcos
	opAtan
	opSinh
	opCosh
	opTanh
	opAsinh
	opAcosh
	opAtanh
	opGamma
	opLnGamma
	opZeta
	opErf
	opErfc
	opNormInv
	opFormula // see formula.go; x is a serial number
	opSourced // see source.go; likewise
	opPi
	opTau
	opE
	opPhi
	opDropped // only the interval is left
)

func (o op) operandCount() int {
	switch {
	case o >= opPi:
		return 0
	case opAdd <= o && o <= opPow:
		return 2
	}
	return 1
}

// An operation is an op's spelling and, for a function of one operand, its
// version for each kind of arithmetic.
type operation struct {
	name  string
	quick func(quick.Ball) quick.Ball
	fine  func(ball.Calc, ball.Ball) ball.Ball
	float func(float64) float64
}

var operations = [...]operation{
	opFraction: {name: "/"},
	opNeg:      {name: "-"},
	opAbs:      {name: "abs"},
	opAdd:      {name: "+"},
	opSub:      {name: "-"},
	opMul:      {name: "*"},
	opDiv:      {name: "/"},
	opPowInt:   {name: "^"},
	opPow:      {name: "^"},
	opSqrt:     {"sqrt", quick.Ball.Sqrt, ball.Calc.Sqrt, math.Sqrt},
	opExp:      {"exp", quick.Ball.Exp, ball.Calc.Exp, expFloat},
	opLn:       {"ln", quick.Ball.Ln, ball.Calc.Ln, lnFloat},
	opLog2:     {"log2", quick.Ball.Log2, ball.Calc.Log2, log2Float},
	opLog10:    {"log10", quick.Ball.Log10, ball.Calc.Log10, log10Float},
	opSin:      {"sin", quick.Ball.Sin, ball.Calc.Sin, math.Sin},
	opCos:      {"cos", quick.Ball.Cos, ball.Calc.Cos, math.Cos},
	opTan:      {"tan", quick.Ball.Tan, ball.Calc.Tan, math.Tan},
	opAsin:     {"asin", quick.Ball.Asin, ball.Calc.Asin, asinFloat},
	opAcos:     {"acos", quick.Ball.Acos, ball.Calc.Acos, acosFloat},
	opAtan:     {"atan", quick.Ball.Atan, ball.Calc.Atan, math.Atan},
	opSinh:     {"sinh", quick.Ball.Sinh, ball.Calc.Sinh, sinhFloat},
	opCosh:     {"cosh", quick.Ball.Cosh, ball.Calc.Cosh, coshFloat},
	opTanh:     {"tanh", quick.Ball.Tanh, ball.Calc.Tanh, math.Tanh},
	opAsinh:    {"asinh", quick.Ball.Asinh, ball.Calc.Asinh, math.Asinh},
	opAcosh:    {"acosh", quick.Ball.Acosh, ball.Calc.Acosh, math.Acosh},
	opAtanh:    {"atanh", quick.Ball.Atanh, ball.Calc.Atanh, math.Atanh},
	opGamma:    {"gamma", special.QuickGamma, special.Gamma, special.GammaFloat},
	opLnGamma:  {"lngamma", special.QuickLnGamma, special.LnGamma, special.LnGammaFloat},
	opZeta:     {"zeta", special.QuickZeta, special.Zeta, special.ZetaFloat},
	opErf:      {"erf", special.QuickErf, special.Erf, math.Erf},
	opErfc:     {"erfc", special.QuickErfc, special.Erfc, math.Erfc},
	opNormInv:  {"norminv", special.QuickNormInv, special.NormInv, special.NormInvFloat},
	opFormula:  {name: "formula"},
	opSourced:  {name: "sourced"},
	opPi:       {name: "pi"},
	opTau:      {name: "tau"},
	opE:        {name: "e"},
	opPhi:      {name: "phi"},
}

// estimate does an operation at 128 bits.
func (c *Context) estimate(o op, x, y Number) quick.Ball {
	a := c.near(x)
	switch o {
	case opFraction:
		return a
	case opNeg:
		return a.Neg()
	case opAbs:
		return a.Abs()
	case opAdd:
		return a.Add(c.near(y))
	case opSub:
		return a.Sub(c.near(y))
	case opMul:
		return a.Mul(c.near(y))
	case opDiv:
		return a.Div(c.near(y))
	case opPowInt:
		return a.PowInt(y.word)
	case opPow:
		return a.Pow(c.near(y))
	}
	return operations[o].quick(a)
}

// compute does the operation of n at any precision, on the best intervals of its operands.
func (n *node) compute(calc ball.Calc) ball.Ball {
	switch n.op {
	case opSourced:
		return n.computeFromSource(calc)
	case opPi:
		return calc.Pi()
	case opTau:
		return calc.Pi().Shift(1)
	case opE:
		return calc.E()
	case opPhi:
		return calc.Phi()
	case opMul:
		return multiply(calc, n.x, n.y)
	case opExp:
		if a, ok := n.x.asRatio(); ok {
			return calc.ExpOfRatio(a.num, a.den)
		}
	case opAtan:
		if n.x == one {
			return calc.Pi().Shift(-2)
		}
	}
	a := enclose(calc, n.x)
	switch n.op {
	case opFraction:
		return a
	case opNeg:
		return a.Neg()
	case opAbs:
		return a.Abs()
	case opAdd:
		return calc.Add(a, enclose(calc, n.y))
	case opSub:
		return calc.Sub(a, enclose(calc, n.y))
	case opDiv:
		return calc.Div(a, enclose(calc, n.y))
	case opPowInt:
		return calc.PowInt(a, n.y.word)
	case opPow:
		const maxDegree = 8 // past this, a logarithm is cheaper than a root
		if exponent, ok := n.y.asRatio(); ok && exponent.den > 1 && exponent.den <= maxDegree {
			return calc.PowInt(calc.Root(a, exponent.den), exponent.num)
		}
		return calc.Pow(a, enclose(calc, n.y))
	}
	return operations[n.op].fine(calc, a)
}

// multiply applies a short fraction as two words, which is far cheaper than its long expansion.
func multiply(calc ball.Calc, x, y Number) ball.Ball {
	if x.form() == ratioForm {
		x, y = y, x
	}
	if y.form() == ratioForm {
		return calc.Div(calc.Mul(enclose(calc, x), ball.Int(y.ratio().num)), ball.Int(y.ratio().den))
	}
	return calc.Mul(enclose(calc, x), enclose(calc, y))
}

// effort is roughly how many long multiplications the operation of n takes.
func (n *node) effort() float64 {
	const linear = 0.05
	switch n.op {
	case opFraction, opNeg, opAbs, opAdd, opSub:
		return linear
	case opMul, opDiv:
		if n.y.IsExact() || n.op == opMul && n.x.IsExact() {
			return linear
		}
		return 1.5
	case opSourced:
		return n.outer().source.Effort()
	case opPowInt:
		return float64(n.y.exactBits())
	case opSqrt, opPi, opTau, opE, opPhi:
		return 3
	case opGamma, opLnGamma, opZeta, opErf, opErfc, opNormInv:
		return n.specialEffort()
	}
	return 100
}
