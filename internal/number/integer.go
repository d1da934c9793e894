package number

import (
	"math"
	"math/big"
	"slices"

	"calc/internal/number/bigint"
	"calc/internal/number/prime"
)

// The functions here take integers, or reals and floats that equal integers,
// and return exact results.

func (c *Context) integerPair(requirement string, x, y Number) (Number, Number, error) {
	x, err := c.integerFor(requirement, x)
	if err != nil {
		return zero, zero, err
	}
	y, err = c.integerFor(requirement, y)
	return x, y, err
}

// Factorial returns x!, which is Γ(x+1).
func (c *Context) Factorial(x Number) (_ Number, err error) {
	if x.Varies() {
		return c.fractionalFactorial(x)
	}
	defer bigint.Catch(&err)
	whole, ok, err := c.Integer(x)
	switch {
	case err != nil:
		return zero, err
	case !ok:
		return c.fractionalFactorial(x)
	case whole.plainSign() < 0:
		return zero, fault("the factorial of a negative integer is undefined")
	}
	n, ok := whole.Int64()
	if !ok || log2Factorial(float64(n)) > MaxIntegerBits {
		return zero, errTooLarge()
	}
	return integerResult(prime.Factorial(c.ints(), uint64(n)))
}

func log2Factorial(n float64) float64 {
	logarithm, _ := math.Lgamma(n + 1)
	return logarithm / math.Ln2
}

// Binomial returns the number of ways to choose k things from n. It is 0 for
// k < 0, and extends to n < 0 as the coefficient of x^k in (1+x)^n.
func (c *Context) Binomial(n, k Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	if n, k, err = c.integerPair("binomial needs integers", n, k); err != nil {
		return zero, err
	}
	top, chosen := n.asBig(), k.asBig()
	negate := top.Sign() < 0 && chosen.Bit(0) == 1
	if top.Sign() < 0 {
		top = new(big.Int).Sub(chosen, top)
		top.Sub(top, bigint.One())
	}
	if rest := new(big.Int).Sub(top, chosen); rest.Cmp(chosen) < 0 {
		chosen = rest
	}
	if chosen.Sign() < 0 {
		return zero, nil
	}
	if !chosen.IsInt64() || log2Binomial(top, float64(chosen.Int64())) > MaxIntegerBits {
		return zero, errTooLarge()
	}
	result := prime.Binomial(c.ints(), top, chosen.Uint64())
	if negate {
		result = bigint.Neg(result)
	}
	return integerResult(result)
}

func log2Binomial(n *big.Int, k float64) float64 {
	if n.BitLen() > 40 { // n dwarfs any k that could pass, and Lgamma would lose the difference
		return k*bigint.Log2(n) - log2Factorial(k)
	}
	top := float64(n.Int64())
	return log2Factorial(top) - log2Factorial(k) - log2Factorial(top-k)
}

// GCD returns the greatest common divisor of x and y, which is never negative.
func (c *Context) GCD(x, y Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	if x, y, err = c.integerPair("gcd needs integers", x, y); err != nil {
		return zero, err
	}
	if a, b, ok := asRatios(x, y); ok {
		return Int(int64(bigint.GCDWords(magnitude(a.num), magnitude(b.num)))), nil
	}
	return BigInt(c.ints().GCD(x.asBig(), y.asBig())), nil
}

// LCM returns the least common multiple of x and y, which is never negative.
func (c *Context) LCM(x, y Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	if x, y, err = c.integerPair("lcm needs integers", x, y); err != nil || x == zero || y == zero {
		return zero, err
	}
	if a, b, ok := asRatios(x, y); ok {
		size := max(b.num, -b.num)
		return c.Mul(Int(max(a.num, -a.num)/gcdWords(a.num, size)), Int(size))
	}
	rest, _, _ := c.ints().Cancelled(bigint.Abs(x.asBig()), bigint.Abs(y.asBig()))
	return c.Mul(BigInt(rest), BigInt(bigint.Abs(y.asBig())))
}

// Isqrt returns the floor of the square root of the integer x.
func (c *Context) Isqrt(x Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	if x, err = c.integerFor("isqrt needs an integer", x); err != nil {
		return zero, err
	}
	if x.plainSign() < 0 {
		return zero, errNegativeSqrt
	}
	if n, ok := x.Int64(); ok {
		return Int(int64(bigint.SqrtWord(uint64(n)))), nil
	}
	return BigInt(c.ints().Sqrt(x.big())), nil
}

// modularOperand is integerFor within MaxModularBits.
func (c *Context) modularOperand(requirement string, x Number) (Number, error) {
	x, err := c.integerFor(requirement, x)
	if err == nil && x.exactBits() > MaxModularBits {
		return zero, errModularLimit()
	}
	return x, err
}

func errModularLimit() error {
	return limitError("the number is too large for this function", MaxModularBits, " bits")
}

// IsPrime reports whether x is prime. The answer is proved below 2^64. Above,
// it is that of the Baillie-PSW test, which no known composite passes.
func (c *Context) IsPrime(x Number) (_ bool, err error) {
	if n, ok := x.Int64(); ok {
		return n > 0 && prime.IsWord(uint64(n)), nil
	}
	defer bigint.Catch(&err)
	if x, err = c.integerFor("isprime needs an integer", x); err != nil || x.plainSign() <= 0 {
		return false, err
	}
	if x.exactBits() > MaxModularBits && !prime.HasSmallFactor(x.big()) {
		return false, errModularLimit()
	}
	return prime.Is(c.ints(), x.asBig()), nil
}

// NextPrime returns the smallest prime above the exact integer x, by the test of IsPrime.
func (c *Context) NextPrime(x Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	switch n, small := x.Int64(); {
	case x.plainSign() <= 0:
		return two, nil
	case small && n < 1<<62:
		return Int(int64(prime.NextWord(uint64(n)))), nil
	case x.exactBits() <= MaxModularBits:
		if p := prime.Next(c.ints(), x.asBig(), MaxModularBits); p != nil {
			return BigInt(p), nil
		}
	}
	return zero, errModularLimit()
}

// Factor returns the prime factors of x in rising order, with repeats. The
// list is empty for 1, and starts with -1 for a negative x.
func (c *Context) Factor(x Number) (factors []Number, err error) {
	defer bigint.Catch(&err)
	if x, err = c.modularOperand("factor needs an integer", x); err != nil {
		return nil, err
	}
	switch x.plainSign() {
	case 0:
		return nil, fault("zero has no prime factorization")
	case -1:
		factors = append(factors, Int(-1))
	}
	if n, ok := x.Int64(); ok {
		var room [64]uint64
		primes := prime.AppendFactors(room[:0], magnitude(n))
		factors = slices.Grow(factors, len(primes))
		for _, p := range primes {
			factors = append(factors, Int(int64(p)))
		}
		return factors, nil
	}
	defer c.Report(nil)
	for _, p := range prime.Factor(c.ints(), bigint.Abs(x.asBig()), c.Report) {
		factors = append(factors, BigInt(p))
	}
	return factors, nil
}

// PowMod returns base^exponent % modulus. A negative exponent uses the modular inverse.
func (c *Context) PowMod(base, exponent, modulus Number) (_ Number, err error) {
	const requirement = "powmod needs integers"
	defer bigint.Catch(&err)
	if base, exponent, err = c.integerPair(requirement, base, exponent); err != nil {
		return zero, err
	}
	if modulus, err = c.modularOperand(requirement, modulus); err != nil {
		return zero, err
	}
	if base, err = c.Mod(base, modulus); err != nil {
		return zero, err
	}
	if exponent.box == nil && modulus.box == nil && exponent.word >= 0 && modulus.word > 1 {
		return Int(int64(prime.PowMod(uint64(base.word), uint64(exponent.word), uint64(modulus.word)))), nil
	}
	b, m := base.asBig(), bigint.Abs(modulus.asBig())
	if exponent.plainSign() < 0 {
		if b = new(big.Int).ModInverse(b, m); b == nil {
			return zero, fault("a negative exponent needs a base with no factor in common with the modulus")
		}
	}
	return c.Mod(BigInt(c.ints().PowMod(b, bigint.Abs(exponent.asBig()), m)), modulus)
}

// Numerator returns the numerator of x in lowest terms, with the sign of x.
func (c *Context) Numerator(x Number) (Number, error) {
	a, err := c.fractionFor("numerator", x)
	if err != nil {
		return zero, err
	}
	return BigInt(a.num), nil
}

// Denominator returns the denominator of x in lowest terms, which is positive.
func (c *Context) Denominator(x Number) (Number, error) {
	a, err := c.fractionFor("denominator", x)
	if err != nil {
		return zero, err
	}
	return BigInt(a.den), nil
}

func (c *Context) fractionFor(function string, x Number) (fraction, error) {
	if !x.IsReal() {
		return x.asFraction(), nil
	}
	if exact, ok := x.node().exactValue(); ok {
		return exact.asFraction(), nil
	}
	n, ok, err := c.Integer(x)
	switch {
	case ok && err == nil:
		return n.asFraction(), nil
	case c.Cancel != nil && c.Cancel.Err() != nil:
		return fraction{}, c.Cancel.Err()
	case x.node().rational:
		return fraction{}, limitError(function+" needs an exact number, but this fraction grew too large to stay exact without --exact",
			MaxFractionBits, " bits of denominator")
	}
	return fraction{}, fault(function + " needs an exact number, not a real")
}
