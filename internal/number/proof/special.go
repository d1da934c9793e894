package proof

import (
	"math/big"
	"slices"
	"strings"

	"calc/internal/number/ball"
	"calc/internal/number/special"
)

// The rules for the special functions. Those for gamma are in gamma.go.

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
	if large, tiny := p.splitTiny(x); len(tiny) > 0 && p.useSeries() {
		if slope, ok := p.meanSlope(name, large, tiny); ok {
			return p.add(p.specialFunction(name, p.settle(large)), p.mul(slope, tiny))
		}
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

// meanSlope returns (f(x+tiny) - f(x))/tiny as an unknown number. Where f is convex or concave, the slope of a chord
// lies between those of a chord on its left and one on its right.
func (p *prover) meanSlope(name string, x, tiny form) (form, bool) {
	const prec, stepBits = 2 * basePrec, 200
	c, f := p.at(prec), p.Function(name)
	at := p.enclose(x, prec).re
	if at.Sign() == 0 || !tiny.isReal() || !x.isReal() {
		return nil, false
	}
	exp := at.Magnitude() - stepBits
	around := c.Add(at, ball.New(new(big.Int), 2, exp))
	if p.enclose(tiny, basePrec).magnitude() >= exp || !f(c, around).IsKnown() || !keepsItsBend(c, name, around) {
		return nil, false
	}
	p.spend(100 * productsPerFunction * workOfProduct(prec))
	value := func(steps int64) ball.Ball { return f(c, c.Add(at, ball.Int(steps).Shift(exp))) }
	left, right := c.Sub(value(-1), value(-2)), c.Sub(value(2), value(1))
	slope := c.Add(left, c.Mul(c.Sub(right, left), ball.New(big.NewInt(1), 1, -1))).Shift(-exp)
	return p.unknown("slope of "+name+"("+x.key()+","+tiny.key(), func(int64) ball.Ball { return slope }).form(), true
}

// keepsItsBend reports whether a second derivative keeps its sign on x, which holds neither zero nor a pole.
// That of ln|Γ| is a sum of squares, that of Γ has the sign of Γ, and that of erf has the sign of -x.
func keepsItsBend(c ball.Calc, name string, x ball.Ball) bool {
	switch name {
	case "zeta":
		return c.Sub(x, ball.Int(1)).Sign() > 0 // each k^-x is convex
	case "norminv":
		return c.Sub(x.Shift(1), ball.Int(1)).Sign() != 0
	}
	return true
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

// zeta knows Euler's values at integers, and writes out the first terms of a large argument.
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
	if p.sign(p.sub(x, whole(large))) <= 0 {
		return p.call("zeta", x)
	}
	rest := p.unknown("zeta from 3 on("+x.key(), func(prec int64) ball.Ball {
		return special.ZetaFromThree(p.at(prec), p.enclose(x, prec).re)
	})
	rest.positive = true
	return p.add(p.add(whole(1), p.powerOfTwo(p.neg(x))), rest.form())
}

func (p *prover) bernoulli(n int64) *big.Rat {
	p.spend(int(n))
	return new(big.Rat).SetFrac(special.Bernoulli(p.Calc.Ints, n))
}

func (p *prover) powerOfTwo(x form) form {
	if q, ok := x.rational(); ok {
		return p.power(whole(2), q)
	}
	return p.exp(p.settle(p.mul(x, p.ln(whole(2)))))
}
