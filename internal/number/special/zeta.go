package special

import (
	"math"
	"math/big"
	"math/bits"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
)

// Zeta returns Riemann's ζ(s).
func Zeta(c ball.Calc, s ball.Ball) ball.Ball {
	fromPole := c.Sub(s, one())
	switch {
	case fromPole.Sign() == 0:
		return ball.Unknown()
	case above(c, s, c.Prec+2): // 0 < ζ(s) - 1 < 2^(1-s) for s >= 3
		return c.Add(one(), unitError(-c.Prec))
	case isWide(s) && above(c, s, -2): // from -2 on it falls, on either side of the pole
		return betweenEnds(c, Zeta, s)
	case fromPole.Magnitude() < -min(c.Prec/2, max(c.Prec/5, ampleBits/4)):
		// With t = s-1 it is 1/t + γ + Σ a(n)·t^n, where |a(n)| <= 4/π^n (Berndt, 1972). So the sum is below 2|t|.
		euler := digamma(withPrec(c, min(c.Prec, ampleBits)), one()).Neg()
		return c.Add(c.Div(one(), fromPole), c.Add(euler, within(c, fromPole.Shift(1))))
	case roughly(s) < -1:
		return reflectedZeta(c, s)
	}
	if n, rest, _ := nearestWord(c, s); rest.IsZero() && 2 <= n && n <= c.Prec/128 {
		return zetaOfInteger(c, n)
	}
	return c.Round(zetaBySum(more(c, guardBits+int64(2*math.Log2(float64(c.Prec)))), s))
}

// ZetaFromThree returns ζ(s) - 1 - 2^-s, for s > 4.
func ZetaFromThree(c ball.Calc, s ball.Ball) ball.Ball {
	switch {
	case !above(c, s, 4) || isWide(s):
		return ball.Unknown()
	case above(c, s, 3*c.Prec): // the later terms add up to less than 3·4^-s, which is below 3^-s·2^-Prec
		return c.Mul(c.Pow(ball.Int(3), s.Neg()), c.Add(one(), unitError(-c.Prec)))
	}
	work := more(c, int64(roughly(s)*math.Log2(3)))
	return c.Sub(work.Sub(Zeta(work, s), one()), work.Pow(ball.Int(2), s.Neg()))
}

// reflectedZeta returns ζ(s) = 2·sin(πs/2)·Γ(1-s)·ζ(1-s) / (2π)^(1-s).
func reflectedZeta(c ball.Calc, s ball.Ball) ball.Ball {
	const bitsBeforePoint = 48 // of the logarithm of any Γ that has a ball
	sine := sinPi(more(c, guardBits), s.Shift(-1))
	mirror := more(c, 2*bitsBeforePoint).Sub(one(), s)
	work := more(noFinerThan(c, sine), guardBits)
	gamma := Gamma(work, mirror)
	if !gamma.IsKnown() {
		return gamma
	}
	power := work.Pow(more(work, bitsBeforePoint).Pi().Shift(1), mirror)
	return c.Div(work.Mul(work.Mul(sine, gamma), Zeta(work, mirror)), power).Shift(1)
}

// zetaOfInteger needs no long multiplication and no Bernoulli number. It weights the first n terms of the alternating
// series 1 - 2^-s + 3^-s - … = (1 - 2^(1-s))·ζ(s) by partial sums of the coefficients of a Chebyshev polynomial.
// If these add up to d, about 5.8^n/2, the error is below 1/d (Cohen, Rodriguez Villegas and Zagier, 2000, proposition 1).
func zetaOfInteger(c ball.Calc, s int64) ball.Ball {
	n := int64(float64(c.Prec+2*guardBits)/math.Log2(3+math.Sqrt(8))) + 1
	coefficient := bigint.Shift(bigint.One(), 2*n-1)
	var weight, sum, term, word, rest big.Int
	for k := n; k >= 1; k-- {
		c.Ints.Check()
		weight.Add(&weight, coefficient)
		term.QuoRem(&weight, c.Ints.Pow(big.NewInt(k), uint64(s)), &rest) // off by less than 1
		sum.Sub(&term, &sum)
		term.Mul(coefficient, word.SetInt64(k*(2*k-1)))
		coefficient.QuoRem(&term, word.SetInt64(2*(n+k-1)*(n-k+1)), &rest)
	}
	d := ball.Exact(weight.Add(&weight, coefficient))
	return c.Div(ball.New(&sum, float64(n+1), 0), more(c, guardBits).Sub(d, d.Shift(1-s)))
}

// zetaBySum is Euler and Maclaurin's formula: ζ(s) = Σ k^-s over k < n, plus n^-s·(n/(s-1) + corrections).
func zetaBySum(c ball.Calc, s ball.Ball) ball.Ball {
	prec, size := float64(c.Prec), max(roughly(s), 0)
	powerOf, share := inversePower(c, s), 0.16
	if _, rest, _ := nearestWord(c, s); rest.IsZero() {
		share = 0.5 // terms are cheap
	}
	n := int64(min(share*prec+4, math.Exp2(prec/size)+2))
	if n > 1000 {
		checkPrecision(c, "zeta")
	}
	tail := forTerm(c, -int64(size*math.Log2(float64(n))))
	rest := tail.Add(tail.Div(ball.Int(n), c.Sub(s, one())), corrections(tail, s, ball.Int(n)))
	return c.Add(powerSum(c, powerOf, n-1), tail.Mul(powerOf(n), rest))
}

// inversePower returns the function k^-s, good to 2^-Prec.
func inversePower(c ball.Calc, s ball.Ball) func(k int64) ball.Ball {
	halves, rest, _ := nearestWord(c, s.Shift(1))
	size := max(roughly(s), 0)
	return func(k int64) ball.Ball {
		work := forTerm(c, -int64(size*math.Log2(float64(k))))
		switch {
		case !rest.IsZero():
			return work.Exp(work.Mul(s, work.Ln(ball.Int(k))).Neg())
		case halves%2 == 0:
			return work.PowInt(ball.Int(k), -halves/2)
		}
		return work.Mul(work.Sqrt(ball.Int(k)), work.PowInt(ball.Int(k), -(halves+1)/2))
	}
}

// powerSum returns the sum of powerOf(k) for k from 1 to last. Only primes take a call: an odd composite is a
// product of earlier terms, and the even terms are powerOf(2) times the same sum up to last/2.
func powerSum(c ball.Calc, powerOf func(k int64) ball.Ball, last int64) ball.Ball {
	kept := make([]ball.Ball, last/3+2)
	ofTwo, odd, sum := powerOf(2), one(), ball.Int(0)
	k := int64(3)
	for halvings := bits.Len64(uint64(last)) - 1; halvings >= 0; halvings-- {
		for ; k <= last>>halvings; k += 2 {
			c.Ints.Check()
			var term ball.Ball
			if factor := leastOddFactor(k); factor == k {
				term = powerOf(k)
			} else {
				term = c.Mul(kept[factor], kept[k/factor])
			}
			if k < int64(len(kept)) {
				kept[k] = term
			}
			odd = c.Add(odd, term)
		}
		sum = c.Add(odd, c.Mul(ofTwo, sum))
	}
	return sum
}

func leastOddFactor(k int64) int64 {
	for factor := int64(3); factor*factor <= k; factor += 2 {
		if k%factor == 0 {
			return factor
		}
	}
	return k
}

// corrections returns 1/2 + Σ B(2k)/(2k)! · s(s+1)…(s+2k-2) / a^(2k-1), for a > 0. Times a^-s, it is what
// Σ (a+j)^-s over j >= 0 has beyond the integral. For real s > 1-2k, the error of stopping before
// the kth term is no larger than that term (Edwards, Riemann's Zeta Function, section 6.4).
func corrections(c ball.Calc, s, a ball.Ball) ball.Ball {
	if a.Sign() <= 0 {
		return ball.Unknown()
	}
	sizes := correctionSizes(roughly(s), roughly(a), c.Prec)
	if !above(c, s, int64(1-2*len(sizes))) {
		return ball.Unknown()
	}
	table := evenBernoullis(c.Ints, len(sizes))
	square, sSquared := c.Mul(a, a), c.Mul(s, s)
	sum, factor := half(), c.Div(s, a).Shift(-1)
	for k := int64(1); ; k++ {
		c.Ints.Check()
		work := forTerm(c, sizes[k-1])
		term := work.Mul(factor, table[k-1].over(work, 1))
		if k == int64(len(sizes)) {
			return c.Add(sum, within(c, term))
		}
		sum = c.Add(sum, term)
		rise := work.Add(sSquared, work.Add(work.Mul(s, ball.Int(4*k-1)), ball.Int(2*k*(2*k-1)))) // (s+2k-1)(s+2k)
		factor = work.Div(work.Mul(factor, rise), work.Mul(square, ball.Int((2*k+1)*(2*k+2))))
	}
}
