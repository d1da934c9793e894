package special

import (
	"math"
	"math/big"
	"slices"
	"sync/atomic"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/prime"
)

// A bernoulli is a Bernoulli number, in lowest terms.
type bernoulli struct{ num, den *big.Int }

// over returns b/divisor.
func (b bernoulli) over(c ball.Calc, divisor int64) ball.Ball {
	den := big.NewInt(divisor)
	return c.Div(ball.Exact(b.num), ball.Exact(den.Mul(den, b.den)))
}

// known holds B(2), B(4), and so on. A table never changes once it is stored, so goroutines can share it.
var known atomic.Pointer[[]bernoulli]

// evenBernoullis returns a table of at least B(2) to B(2·count).
func evenBernoullis(z bigint.Arith, count int) []bernoulli {
	const mostKept = 4096 // about 20 MB
	var table []bernoulli
	if stored := known.Load(); stored != nil {
		table = *stored
	}
	if len(table) < count {
		table = slices.Concat(table, bernoulliRun(z, 2*int64(len(table)+1), 2*int64(count+count/32+4)))
		kept := slices.Clone(table[:min(len(table), mostKept)])
		known.Store(&kept)
	}
	return table
}

// Bernoulli returns the Bernoulli number B(n) in lowest terms, for an even n >= 2.
func Bernoulli(z bigint.Arith, n int64) (num, den *big.Int) {
	b := bernoulliRun(z, n, n)[0]
	return b.num, b.den
}

// bernoulliRun returns B(first), B(first+2), … B(last), from |B(n)| = ζ(n)·2·n!/(2π)^n. It goes downward,
// so that each power j^-n in ζ(n) comes from the one before by a short multiplication.
func bernoulliRun(z bigint.Arith, first, last int64) []bernoulli {
	const guard = 64
	calcFor := func(n, j int64) ball.Calc { // enough for the units of the jth term
		logFactorial, _ := math.Lgamma(float64(n + 1))
		size := logFactorial/math.Ln2 - float64(n)*math.Log2(2*math.Pi*float64(j))
		return ball.Calc{Ints: z, Prec: int64(max(size, 0)) + guard}
	}
	// As |B(n)| is about 5·√n·(n/17)^n, this many terms leave it an error far below 1/4.
	terms := func(n int64) int64 { return n/16 + 4 }

	c := calcFor(last, 1)
	tau := c.Pi().Shift(1)
	tauSquared := c.Mul(tau, tau)
	factor := c.Div(ball.Exact(prime.Factorial(z, uint64(last))), c.PowInt(tau, last)).Shift(1)
	powers := make([]ball.Ball, terms(last)+1)
	run := make([]bernoulli, (last-first)/2+1)
	for n := last; n >= first; n -= 2 {
		z.Check()
		c, powers = calcFor(n, 1), powers[:terms(n)+1]
		powers[1] = one()
		for j := int64(2); j <= terms(n); j++ {
			switch {
			case j%2 == 0:
				powers[j] = powers[j/2].Shift(-n)
			case n == last:
				powers[j] = calcFor(n, j).PowInt(ball.Int(j), -n)
			default:
				powers[j] = calcFor(n, j).Mul(powers[j], ball.Int(j*j))
			}
		}
		// The terms after the Jth add up to less than the integral of x^-n from J on, which is at most J·J^-n.
		sum := within(c, c.Mul(powers[terms(n)], ball.Int(terms(n))))
		for _, power := range slices.Backward(powers[2:]) {
			sum = c.Add(sum, power)
		}
		value := c.Add(factor, c.Mul(factor, sum))
		if n%4 == 0 {
			value = value.Neg()
		}
		run[(n-first)/2] = exactBernoulli(c, n, value)
		factor = c.Div(c.Mul(factor, tauSquared), ball.Int(n*(n-1)))
	}
	return run
}

// exactBernoulli finds B(n) in a ball. By the theorem of von Staudt and Clausen, it is an integer
// less the sum of 1/p over the primes p for which p-1 divides n.
func exactBernoulli(c ball.Calc, n int64, value ball.Ball) bernoulli {
	num, den := new(big.Int), big.NewInt(1)
	include := func(p int64) {
		if prime.IsWord(uint64(p)) {
			num.Mul(num, big.NewInt(p)).Add(num, den)
			den.Mul(den, big.NewInt(p))
		}
	}
	for d := int64(1); d*d <= n; d++ {
		if n%d == 0 {
			include(d + 1)
			if d*d < n {
				include(n/d + 1)
			}
		}
	}
	whole := c.Add(value, withPrec(c, 64).Div(ball.Exact(num), ball.Exact(den)))
	if whole.Error() > -2 {
		panic("special: too few terms for a Bernoulli number")
	}
	scaled := c.Ints.Mul(whole.NearestInteger(), den)
	return bernoulli{scaled.Sub(scaled, num), den}
}

// correctionSizes estimates the log2 of B(2k)/(2k)! · s(s+1)…(s+2k-2) / a^(2k-1), for k from 1 on: the terms of
// Euler and Maclaurin's formula. It ends with the first that is below 2^-prec, or where they stop falling.
func correctionSizes(s, a float64, prec int64) (sizes []int64) {
	s, a = max(s, 1), min(a, 1e100)
	size := math.Log2(s / (12 * a))
	for k := 1.0; ; k++ {
		sizes = append(sizes, int64(size))
		step := math.Log2((s + 2*k - 1) * (s + 2*k) / (4 * math.Pi * math.Pi * a * a))
		if size < -float64(prec) || step >= 0 {
			return sizes
		}
		size += step
	}
}
