package proof

import (
	"math/big"
	"slices"
	"strings"

	"calc/internal/number/ball"
	"calc/internal/number/special"
)

// The rules for the special functions. Those for gamma are in gamma.go, and those for tiny changes in nearby.go.

// An application is a value of a special function that no rule could remove, so that it has become a generator.
type application struct{ operand, value form }

// applied returns the latest applications of the named functions. Older ones are not worth the search.
func (p *prover) applied(names ...string) (found []application) {
	const latest = 12
	p.spend(len(p.generators) / 16)
	var generators []*generator
	for key, g := range p.generators {
		if name, _, _ := strings.Cut(key.name, "("); g.kind == opaque && g.operand != nil && slices.Contains(names, name) {
			generators = append(generators, g)
		}
	}
	slices.SortFunc(generators, func(a, b *generator) int { return b.id - a.id })
	for _, g := range generators[:min(len(generators), latest)] {
		found = append(found, application{g.operand, g.form()})
	}
	return found
}

// apply is call, but the generator remembers its operand.
func (p *prover) apply(name string, x form) *generator {
	g := p.call(name, x)[0].factors[0].generator
	g.operand = x
	return g
}

// specialFunction returns the form of a special function of x.
func (p *prover) specialFunction(name string, x form) form {
	if value, ok := p.specialNearby(name, x); ok {
		return value
	}
	switch name {
	case "gamma":
		return p.gamma(x)
	case "lngamma":
		return p.lnGamma(x)
	case "zeta":
		return p.zeta(x)
	case "erf":
		return p.erf(x)
	case "erfc":
		return p.sub(whole(1), p.erf(x))
	}
	return p.normInv(x)
}

// erf is odd. From 1 on it is written as 1 - erfc, which keeps the digits of the tail.
func (p *prover) erf(x form) form {
	if len(x) == 0 {
		return nil
	}
	return p.odd(x, func(x form) form {
		for _, a := range p.applied("norminv") { // erf(-norminv(q)/√2) = 1 - 2q
			if p.isZero(p.add(p.mul(x, p.sqrt(whole(2))), a.value)) {
				return p.sub(whole(1), p.scale(a.operand, integer(2)))
			}
		}
		if p.sign(p.sub(x, whole(1))) <= 0 {
			return p.apply("erf", x).form()
		}
		tail := p.apply("erfc", x)
		tail.positive = true // though it may be too small for an interval to show
		return p.sub(whole(1), tail.form())
	})
}

// normInv is odd about 1/2, and undoes erf.
func (p *prover) normInv(q form) form {
	return p.odd(p.settle(p.sub(whole(1), p.scale(q, integer(2)))), func(erf form) form { // of -norminv(q)/√2
		if len(erf) == 0 {
			return nil
		}
		for _, a := range p.applied("erf", "erfc") {
			if p.isZero(p.sub(erf, p.erf(a.operand))) {
				return p.neg(p.mul(a.operand, p.sqrt(whole(2))))
			}
		}
		return p.apply("norminv", p.half(p.sub(whole(1), erf))).form()
	})
}

// zeta knows Euler's values at integers and the functional equation, and writes out the first terms of a large argument.
func (p *prover) zeta(x form) form {
	const maxInteger, large = 500, 3 * basePrec
	if q, ok := x.rational(); ok {
		switch n, ok := smallInteger(q, maxInteger); {
		case ok && n == 0:
			return constant(big.NewRat(-1, 2))
		case ok && n < 0 && n%2 == 0:
			return nil
		case ok && n < 0:
			return constant(quotient(p.bernoulli(1-n), integer(n-1)))
		case ok && n%2 == 0: // |B(n)|·(2π)^n / (2·n!)
			factor := quotient(new(big.Rat).Abs(p.bernoulli(n)), new(big.Rat).SetInt(new(big.Int).MulRange(1, n)))
			return p.half(p.scale(p.power(p.scale(p.pi.form(), integer(2)), q), factor))
		}
	}
	if p.sign(p.add(x, constant(big.NewRat(1, 16)))) < 0 && p.sign(p.add(x, whole(maxInteger))) > 0 {
		// ζ(x) = 2·sin(πx/2)·Γ(1-x)·ζ(1-x) / (2π)^(1-x)
		mirror, pi := p.settle(p.sub(whole(1), x)), p.pi.form()
		factor := p.mul(p.sin(p.settle(p.half(p.mul(pi, x)))), p.raised(p.scale(pi, integer(2)), p.neg(mirror)))
		return p.scale(p.mul(factor, p.mul(p.specialFunction("gamma", mirror), p.specialFunction("zeta", mirror))), integer(2))
	}
	if p.sign(p.sub(x, whole(large))) <= 0 {
		return p.call("zeta", x)
	}
	rest := p.unknown("zeta from 3 on("+x.key(), func(prec int64) ball.Ball {
		return special.ZetaFromThree(p.at(prec), p.enclose(x, prec).re)
	})
	rest.positive = true
	return p.add(p.add(whole(1), p.raised(whole(2), p.neg(x))), rest.form())
}

func (p *prover) bernoulli(n int64) *big.Rat {
	p.spend(int(n))
	return new(big.Rat).SetFrac(special.Bernoulli(p.Calc.Ints, n))
}

// raised returns base^x, for a positive base.
func (p *prover) raised(base, x form) form {
	if q, ok := x.rational(); ok {
		return p.power(base, q)
	}
	return p.exp(p.settle(p.mul(x, p.ln(base))))
}
