package number

import (
	"math"
	"math/big"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/prime"
	"calc/internal/number/quick"
	"calc/internal/number/special"
)

const (
	// Up to closedForms in size, an argument with a closed form gets it, so that its identities can be proved.
	closedForms = 200
	// maxBernoulli is the last Bernoulli number that zeta gives as a fraction. It has some 28,000 digits.
	maxBernoulli = 10_000
	// Beyond gammaReach either way, gamma is beyond MaxExponent, and so is zeta on the left.
	gammaReach = 20_000_000_000
)

// Gamma returns Γ(x), which is (x-1)! for a positive integer.
func (c *Context) Gamma(x Number) (_ Number, err error) {
	if x.Varies() {
		return c.apply(opGamma, x)
	}
	defer bigint.Catch(&err)
	if err := c.checkGammaPole("gamma", x); err != nil {
		return zero, err
	}
	if n, ok := x.Int64(); ok && log2Factorial(float64(n-1)) < MaxIntegerBits {
		return integerResult(prime.Factorial(c.ints(), uint64(n-1)))
	}
	if a, ok := x.asRatio(); ok && a.den == 2 && magnitude(a.num) < 2*closedForms {
		return c.gammaOfHalf(a.floor())
	}
	for _, side := range []int{1, -1} {
		if err := c.checkReach(x, int64(side)*gammaReach, side > 0); err != nil {
			return zero, err
		}
	}
	return c.apply(opGamma, x)
}

// checkReach refuses an x that is further from zero than limit, on that side, where the result is out of range.
func (c *Context) checkReach(x Number, limit int64, large bool) error {
	if x.IsFloat() {
		return nil
	}
	order, err := c.Compare(x, Int(limit))
	if err == nil && order == Int(limit).plainSign() {
		return errOutOfRange(large)
	}
	return err
}

func (c *Context) checkGammaPole(function string, x Number) error {
	sign, err := c.sign(x)
	pole := sign == 0
	if sign < 0 {
		_, pole, err = c.Integer(x)
	}
	if err == nil && pole {
		return fault(function + " is undefined at zero and the negative integers")
	}
	return err
}

// gammaOfHalf returns Γ(n + 1/2). It is √π·(1/2)(3/2)…(n - 1/2), or for n < 0, √π over (-1/2)(-3/2)…(n + 1/2).
func (c *Context) gammaOfHalf(n int64) (Number, error) {
	root, err := c.Sqrt(Pi())
	if n == 0 || err != nil {
		return root, err
	}
	factor := fraction{big.NewInt(1), bigint.Shift(bigint.One(), max(n, -n))}
	for k := range max(n, -n) {
		factor.num.Mul(factor.num, big.NewInt((2*k+1)*int64(Int(n).plainSign())))
	}
	if n < 0 {
		factor = factor.inverse()
	}
	return c.Mul(factor.number(), root)
}

// fractionalFactorial returns x! for an x that is not an integer.
func (c *Context) fractionalFactorial(x Number) (Number, error) {
	next, err := c.Add(x, one)
	if err != nil {
		return zero, err
	}
	return c.Gamma(next)
}

// LnGamma returns ln|Γ(x)|.
func (c *Context) LnGamma(x Number) (_ Number, err error) {
	if x.Varies() {
		return c.apply(opLnGamma, x)
	}
	defer bigint.Catch(&err)
	if err := c.checkGammaPole("lngamma", x); err != nil {
		return zero, err
	}
	if a, ok := x.asRatio(); ok && a.den <= 2 && a.num > 0 && a.floor() < closedForms {
		gamma, err := c.Gamma(x)
		if err != nil {
			return zero, err
		}
		return c.Ln(gamma)
	}
	return c.applyWithWholeZeros(opLnGamma, x, func(n Number) bool { return n == one || n == two })
}

// applyWithWholeZeros is apply for a function with zeros at some integers, which a real may equal.
func (c *Context) applyWithWholeZeros(o op, x Number, isZero func(n Number) bool) (Number, error) {
	result, err := c.apply(o, x)
	if err != nil || !x.IsReal() || c.near(result).Sign() != 0 || !c.near(x).Below(64) {
		return result, err
	}
	if n, whole, err := c.Integer(x); err != nil || whole && isZero(n) {
		return zero, err
	}
	return result, nil
}

// Zeta returns Riemann's ζ(x).
func (c *Context) Zeta(x Number) (_ Number, err error) {
	if x.Varies() {
		return c.apply(opZeta, x)
	}
	defer bigint.Catch(&err)
	isZero := func(n Number) bool { return n.IsInteger() && n.plainSign() < 0 && n.asBig().Bit(0) == 0 }
	n, isWord := x.Int64()
	switch order, err := c.Compare(x, one); {
	case err != nil || isZero(x):
		return zero, err
	case order == 0:
		return zero, fault("zeta is undefined at 1")
	case x == zero:
		return ratio{-1, 2}.number(), nil
	case isWord && -maxBernoulli < n && n < 0: // -B(1-n)/(1-n)
		return c.Div(c.bernoulli(1-n).number(), Int(n-1))
	case isWord && n > 0 && n <= closedForms && n%2 == 0:
		return c.zetaOfEven(n)
	}
	if err := c.checkReach(x, -gammaReach, true); err != nil {
		return zero, err
	}
	return c.applyWithWholeZeros(opZeta, x, isZero)
}

func (c *Context) bernoulli(n int64) fraction {
	num, den := special.Bernoulli(c.ints(), n)
	return fraction{num, den}
}

// zetaOfEven returns ζ(n) = |B(n)|·2^(n-1)/n!·π^n.
func (c *Context) zetaOfEven(n int64) (Number, error) {
	b := c.bernoulli(n).abs()
	factor, err := c.Div(BigInt(bigint.Shift(b.num, n-1)), BigInt(c.ints().Mul(b.den, prime.Factorial(c.ints(), uint64(n)))))
	if err != nil {
		return zero, err
	}
	return c.Mul(factor, c.step(opPowInt, Pi(), Int(n)).number())
}

// specialEffort is node.effort for a special function. It grows with the precision; these hold at some thousands of digits.
func (n *node) specialEffort() float64 {
	effort := 5000.0
	switch {
	case n.op == opGamma || n.op == opLnGamma:
		effort = 100_000
	case n.op == opZeta && !n.x.IsInteger():
		effort = 300_000
	}
	// A long fraction may be all but at a zero or a pole. The precision that tells it from there costs little.
	if x := n.x.exactIfKnown(); x.form() == fractionForm {
		if near := quick.From(enclose(ball.Calc{Prec: quick.Bits}, x)); operations[n.op].quick(near).Sign() == 0 {
			words := 1.25 * float64(x.asFraction().den.BitLen()) / 64
			effort = min(effort, searchEffort/math.Pow(words, effortGrowth))
		}
	}
	return effort
}
