package number

import (
	"math"
	"math/big"

	"calc/internal/number/bigint"
)

const errNoReals fault = "real numbers are not available yet"
const errNegativeSqrt fault = "square root of a negative number"

type op uint8

const (
	opFraction op = iota
	opAdd
	opSub
	opMul
	opDiv
	opNeg
	opAbs
)

type node struct{ rational bool }

func (n *node) size() int                  { return 0 }
func (n *node) exactValue() (Number, bool) { return zero, false }

func (c *Context) newReal(op, Number, Number) (Number, error)     { return zero, errNoReals }
func (c *Context) realSign(*node) (int, error)                    { return 0, errNoReals }
func (c *Context) compareReals(x, y Number) (int, error)          { return 0, errNoReals }
func (c *Context) realToFloat(*node) (float64, error)             { return 0, errNoReals }
func (c *Context) roundReal(*node, rounding) (Number, error)      { return zero, errNoReals }
func (c *Context) roundRealScaled(*node, int64) (*big.Int, error) { return nil, errNoReals }
func (c *Context) realToInteger(*node) (Number, bool, error)      { return zero, false, errNoReals }
func (c *Context) formatReal(*node) (Text, error)                 { return Text{}, errNoReals }
func (c *Context) dropDigits(n *big.Int, count int) *big.Int {
	q, _ := c.ints().QuoRem(n, c.ints().Pow10(uint64(count)))
	return q
}

// A Recipe is the last step in the making of a real.
type Recipe struct {
	// Op is how calc spells the step: an operator (+ - * / ^, where "-" with
	// one operand is negation), a built-in function, or, with no operands, a constant.
	Op string
	// Operands are exact or real. Those that are the same step are == to each
	// other, so a map keyed by Number finds what is shared. A recipe can be
	// MaxRecipeSteps deep: do not walk it by recursion.
	Operands []Number
}

// Recipe returns how the real x was made. It reports false if x is not a real
// or its recipe was dropped; then Format gives the digits that are left.
func (x Number) Recipe() (Recipe, bool) { return Recipe{}, false }

// Pi returns π. Like the other constants it is cheap: digits are computed when needed.
func Pi() Number { return boxed(realForm, &node{}) }

// Tau returns 2π.
func Tau() Number { return Pi() }

// E returns the base of natural logarithms.
func E() Number { return Pi() }

// Phi returns the golden ratio.
func Phi() Number { return Pi() }

// Pow returns x^y.
func (c *Context) Pow(x, y Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	if eitherFloat(x, y) {
		return c.onFloats(x, y, math.Pow)
	}
	n, ok := y.Int64()
	if x.IsReal() || !y.IsInteger() {
		return zero, errNoReals
	}
	a := x.asFraction()
	if !ok || max(bigint.Log2(a.num), bigint.Log2(a.den))*float64(magnitude(n)) > MaxIntegerBits {
		return zero, errTooLarge()
	}
	if n < 0 {
		if x == zero {
			return zero, ErrDivisionByZero
		}
		a = a.inverse()
	}
	return c.exactResult(fraction{c.ints().Pow(a.num, magnitude(n)), c.ints().Pow(a.den, magnitude(n))})
}

// Sqrt returns the square root of x.
func (c *Context) Sqrt(x Number) (Number, error) { return zero, errNoReals }

// Cbrt returns the cube root of x.
func (c *Context) Cbrt(x Number) (Number, error) { return zero, errNoReals }

// Exp returns e^x.
func (c *Context) Exp(x Number) (Number, error) { return zero, errNoReals }

// Ln returns the natural logarithm of x.
func (c *Context) Ln(x Number) (Number, error) { return zero, errNoReals }

// Log2 returns the logarithm of x to base 2.
func (c *Context) Log2(x Number) (Number, error) { return zero, errNoReals }

// Log10 returns the logarithm of x to base 10.
func (c *Context) Log10(x Number) (Number, error) { return zero, errNoReals }

// Sin returns sin(x).
func (c *Context) Sin(x Number) (Number, error) { return zero, errNoReals }

// Cos returns cos(x).
func (c *Context) Cos(x Number) (Number, error) { return zero, errNoReals }

// Tan returns tan(x).
func (c *Context) Tan(x Number) (Number, error) { return zero, errNoReals }

// Asin returns asin(x).
func (c *Context) Asin(x Number) (Number, error) { return zero, errNoReals }

// Acos returns acos(x).
func (c *Context) Acos(x Number) (Number, error) { return zero, errNoReals }

// Atan returns atan(x).
func (c *Context) Atan(x Number) (Number, error) { return zero, errNoReals }

// Sinh returns sinh(x).
func (c *Context) Sinh(x Number) (Number, error) { return zero, errNoReals }

// Cosh returns cosh(x).
func (c *Context) Cosh(x Number) (Number, error) { return zero, errNoReals }

// Tanh returns tanh(x).
func (c *Context) Tanh(x Number) (Number, error) { return zero, errNoReals }

// Asinh returns asinh(x).
func (c *Context) Asinh(x Number) (Number, error) { return zero, errNoReals }

// Acosh returns acosh(x).
func (c *Context) Acosh(x Number) (Number, error) { return zero, errNoReals }

// Atanh returns atanh(x).
func (c *Context) Atanh(x Number) (Number, error) { return zero, errNoReals }

// Degrees returns the angle x, given in radians, in degrees.
func (c *Context) Degrees(x Number) (Number, error) { return zero, errNoReals }

// Radians returns the angle x, given in degrees, in radians: x°.
func (c *Context) Radians(x Number) (Number, error) { return zero, errNoReals }

// Root returns the nth root of x.
func (c *Context) Root(x, n Number) (Number, error) { return zero, errNoReals }

// Log returns the logarithm of x to the given base.
func (c *Context) Log(x, base Number) (Number, error) { return zero, errNoReals }

// Hypot returns sqrt(x^2 + y^2).
func (c *Context) Hypot(x, y Number) (Number, error) { return zero, errNoReals }

// Atan2 returns the angle of the point (x, y).
func (c *Context) Atan2(y, x Number) (Number, error) { return zero, errNoReals }
