package proof

import "math/big"

// exp returns e^f, as the product of the exponentials of its monomials.
func (p *prover) exp(f form) form {
	result := whole(1)
	if tiny, others := f.split(p.isTiny); len(tiny) > 0 && p.useSeries() {
		f, result = others, p.expSeries(tiny)
	}
	for _, m := range f {
		result = p.mul(result, p.expOfMonomial(m))
	}
	return result
}

func (p *prover) expOfMonomial(m monomial) form {
	q, factors := m.coefficient, m.factors
	imaginary := len(factors) == 2 && factors[1].generator == p.turn && factors[1].power.Cmp(big.NewRat(1, 2)) == 0
	if (len(factors) == 1 || imaginary) && isOne(factors[0].power) {
		switch g := factors[0].generator; {
		case !imaginary && g.kind == logarithm: // e^(q·ln x) = x^q
			return p.power(g.operand, q)
		case imaginary && g == p.pi:
			return p.reduce(integer(1), []factor{{p.turn, q}})
		case imaginary && g.kind == angle:
			return p.rotation(g.operand, g.height, q)
		}
	}
	exponent := form{{integer(1), factors}}
	isReal := exponent.isReal()
	g := p.generator(exponent.key(), generator{kind: exponential, operand: exponent, real: isReal, positive: isReal})
	return form{{integer(1), []factor{{g, q}}}}
}

// rotation returns e^(iqθ), where θ is the angle of (x, y): that is (x + iy)^q over the length to the same power.
func (p *prover) rotation(x, y form, q *big.Rat) form {
	if q.IsInt() && q.Sign() < 0 { // the mirror image spares a denominator
		y, q = p.neg(y), negated(q)
	}
	squaredLength := p.add(p.mul(x, x), p.mul(y, y))
	return p.mul(p.power(p.add(x, p.timesI(y)), q), p.power(squaredLength, product(q, big.NewRat(-1, 2))))
}

// ln returns the logarithm of f, which is right of the imaginary axis. A product of positive factors becomes a sum.
func (p *prover) ln(f form) form {
	f = p.settle(f)
	if large, ratio, ok := p.nearly(f, integer(1)); ok {
		return p.add(p.ln(large), p.lnSeries(ratio))
	}
	content := p.content(f)
	factors, result := p.factorize(content), form(nil)
	if len(f) == 1 && f.plainSign() > 0 {
		factors = append(factors, f[0].factors...)
	} else {
		result = p.newLogarithm(p.scale(f, quotient(integer(1), content)))
	}
	for _, x := range factors {
		var part form
		switch x.kind {
		case exponential:
			part = x.operand
		case natural:
			part = p.newLogarithm(x.operand)
		case bracket:
			part = p.ln(x.operand)
		default:
			part = p.newLogarithm(x.generator.form())
		}
		result = p.add(result, p.scale(part, x.power))
	}
	return p.settle(result)
}

func (p *prover) newLogarithm(f form) form {
	return p.noteSign(p.generator(f.key(), generator{kind: logarithm, operand: f, real: f.isReal()})).form()
}

// angle returns the angle of the point (x, y), for real numbers with x > 0.
func (p *prover) angle(x, y form) form {
	if len(y) == 0 {
		return nil
	}
	return p.odd(y, func(y form) form {
		if result, ok := p.angleBySeries(x, y); ok {
			return result
		}
		g := p.generator(x.key()+","+y.key(), generator{kind: angle, operand: x, height: y, real: true})
		return p.settle(p.noteSign(g).form())
	})
}
