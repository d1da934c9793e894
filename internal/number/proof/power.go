package proof

import (
	"math/big"
	"slices"

	"calc/internal/number/bigint"
)

// power returns f^q. If q is negative, f is not zero. If q is not whole, f is right of the imaginary axis.
func (p *prover) power(f form, q *big.Rat) form {
	if q.IsInt() && isExpanded(f, q.Num()) {
		return p.expand(f, q.Num().Int64())
	}
	if f = p.settle(f); len(f) == 0 {
		return nil
	}
	if large, ratio, ok := p.nearly(f, q); ok {
		return p.mul(p.power(large, q), p.binomialSeries(ratio, q))
	}
	if len(f) == 1 && (q.IsInt() || f.plainSign() > 0) { // (ab)^q = a^q·b^q
		return p.mul(p.rationalPower(f[0].coefficient, q), p.raise(f[0].factors, q))
	}
	if q.IsInt() {
		if above, below := p.overOneDenominator(f); len(below) > 0 {
			return p.mul(p.power(above, q), p.raise(below, negated(q)))
		}
	}
	content := p.content(f)
	if q.IsInt() && p.sign(f) < 0 {
		content = negated(content)
	}
	f = p.scale(f, quotient(integer(1), content))
	g := p.noteSign(p.generator(f.key(), generator{kind: bracket, operand: f, real: f.isReal(), algebraic: f.isAlgebraic()}))
	g.positive = g.positive || g.real && !q.IsInt()
	return p.mul(p.rationalPower(content, q), p.reduce(integer(1), []factor{{g, q}}))
}

// content returns the positive fraction that leaves f with whole coefficients that share no factor.
func (p *prover) content(f form) *big.Rat {
	content := new(big.Rat).Abs(f[0].coefficient)
	for _, m := range f[1:] {
		p.spendOn(content, m.coefficient)
		common := new(big.Int).GCD(nil, nil, content.Num(), m.coefficient.Num())
		content = new(big.Rat).SetFrac(common, lcm(content.Denom(), m.coefficient.Denom()))
	}
	return content
}

// rationalPower takes a positive base, or a whole q.
func (p *prover) rationalPower(base, q *big.Rat) form {
	if q.IsInt() {
		if power, ok := p.shortPower(base, q.Num()); ok {
			return constant(power)
		}
	}
	power := p.raise(p.factorize(base), q)
	if base.Sign() < 0 && q.Num().Bit(0) == 1 {
		return p.neg(power)
	}
	return power
}

// factorize writes |q| as powers of small primes, and of what they leave. That need not be prime: isZero
// finds the relations that are missed here.
func (p *prover) factorize(q *big.Rat) (factors []factor) {
	const wordTrials, longTrials = 2000, 50
	note := func(n *big.Int, count int64) {
		base := constant(new(big.Rat).SetInt(n))
		g := p.generator(base.key(), generator{kind: natural, operand: base, real: true, positive: true, algebraic: true})
		factors = append(factors, factor{g, integer(count)})
	}
	for i, n := range [...]*big.Int{bigint.Abs(q.Num()), q.Denom()} {
		side := int64(1 - 2*i)
		for d := uint64(2); d < longTrials && !n.IsUint64() || d < wordTrials && n.IsUint64() && d*d <= n.Uint64(); d += 1 + d%2 {
			p.spend(len(n.Bits()) / 16)
			if n.IsUint64() && n.Uint64()%d == 0 || !n.IsUint64() && bigint.RemWord(n, d) == 0 {
				divisor := new(big.Int).SetUint64(d)
				rest, count := p.Calc.Ints.RemoveFactor(n, divisor, 1<<62)
				note(divisor, side*int64(count))
				n = rest
			}
		}
		if !bigint.IsOne(n) {
			note(n, side)
		}
	}
	slices.SortFunc(factors, func(a, b factor) int { return b.id - a.id })
	return factors
}

// overOneDenominator returns f as a quotient, in which no bracket has a negative power. Nothing below is zero.
func (p *prover) overOneDenominator(f form) (above form, below []factor) {
	for {
		// Multiplying out a bracket can bring in only older ones, so the newest goes first.
		var deepest factor
		for _, m := range f {
			for _, x := range m.factors {
				if x.kind == bracket && x.power.Sign() < 0 && (deepest.generator == nil || x.id > deepest.id ||
					x.id == deepest.id && compareRats(x.power, deepest.power) < 0) {
					deepest = x
				}
			}
		}
		if deepest.generator == nil {
			return f, below
		}
		count, _ := floor(deepest.power)
		clearing := factor{deepest.generator, new(big.Rat).SetInt(count.Neg(count))}
		f, below = p.mul(f, form{{integer(1), []factor{clearing}}}), append(below, clearing)
	}
}

// withFewDenominators multiplies many algebraic denominators into one, so that a long product stays short.
func (p *prover) withFewDenominators(f form) form {
	const many = 5
	if len(f) < 2 || len(f[0].factors) < many || !f.isAlgebraic() {
		return f
	}
	above, below := p.overOneDenominator(f)
	if len(below) < many-1 {
		return f
	}
	return p.div(above, p.raise(below, integer(1)))
}

// cancelled returns f without its denominators if they divide it, as in (x² - 1)/(x - 1), and otherwise f.
func (p *prover) cancelled(f form) form {
	const maxMonomials, maxPower = 32, 4
	if len(f) < 2 || len(f) > maxMonomials {
		return f
	}
	above, below := p.overOneDenominator(f)
	for _, x := range below {
		count, ok := smallInteger(x.power, maxPower)
		if ok {
			above, ok = p.divide(above, p.expand(x.operand, count))
		}
		if !ok {
			return f
		}
	}
	return above
}

// divide is long division. It reports whether that came out even.
func (p *prover) divide(rest, divisor form) (result form, even bool) {
	if len(divisor) == 0 || !p.enclose(divisor[:1], basePrec).excludesZero() {
		return nil, false
	}
	inverse := p.scale(p.raise(divisor[0].factors, integer(-1)), quotient(integer(1), divisor[0].coefficient))
	for rounds := len(rest) + 2; rounds > 0 && len(rest) > 0; rounds-- {
		next := p.mul(rest[:1], inverse)
		result, rest = p.add(result, next), p.sub(rest, p.mul(next, divisor))
	}
	return result, len(rest) == 0
}
