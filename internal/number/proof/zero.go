package proof

import (
	"math/big"
	"slices"
)

// maxNesting bounds proofs within proofs.
const maxNesting = 12

// isZero reports whether f is proved to be zero. Like terms have cancelled already, so it looks for the
// relations among generators.
func (p *prover) isZero(f form) bool {
	if len(f) == 0 {
		return true
	}
	if p.nesting == maxNesting || p.enclose(f, basePrec).excludesZero() {
		return false
	}
	p.nesting++
	defer func() { p.nesting-- }()
	f, _ = p.overOneDenominator(f)
	if f.isAlgebraic() {
		if zero, decided := p.separate(f); decided {
			return zero
		}
	} else {
		f = p.withoutZeroCoefficients(f)
	}
	return len(f) == 0 || p.byRaising(f) || p.byExponential(f)
}

// withoutZeroCoefficients reads f as a polynomial in the other generators with algebraic numbers for
// coefficients, and leaves out the terms whose coefficient is zero.
func (p *prover) withoutZeroCoefficients(f form) form {
	type group struct{ coefficient, monomials []monomial }
	var groups []group
	places := map[string]int{}
	p.spend(len(f))
	for _, m := range f {
		algebraic := slices.DeleteFunc(slices.Clone(m.factors), func(x factor) bool { return !x.algebraic })
		others := slices.DeleteFunc(slices.Clone(m.factors), func(x factor) bool { return x.algebraic })
		key := form{{integer(1), others}}.key()
		if _, ok := places[key]; !ok {
			places[key], groups = len(groups), append(groups, group{})
		}
		g := &groups[places[key]]
		g.coefficient, g.monomials = append(g.coefficient, monomial{m.coefficient, algebraic}), append(g.monomials, m)
	}
	var kept []monomial
	for _, g := range groups {
		if len(g.monomials) > 1 {
			if zero, _ := p.separate(g.coefficient); zero {
				continue
			}
		}
		kept = append(kept, g.monomials...)
	}
	return p.collect(kept)
}

// newest returns the newest generator of f that has a chosen power, or nil.
func (f form) newest(choose func(factor) bool) (found *generator) {
	for _, m := range f {
		for _, x := range m.factors {
			if choose(x) && (found == nil || x.id > found.id) {
				found = x.generator
			}
		}
	}
	return found
}

// degree returns the common denominator of the powers of g in f.
func (f form) degree(g *generator) *big.Int {
	degree := big.NewInt(1)
	for _, m := range f {
		degree = lcm(degree, m.powerOf(g).Denom())
	}
	return degree
}

// byRaising gets rid of a root as one does at school: it writes f = 0 as u = v, and raises both sides to a
// power n. If u^n = v^n then v/u is a root of unity, and of those only 1 itself is very near 1.
func (p *prover) byRaising(f form) bool {
	const nearBits = 8
	root := f.newest(func(x factor) bool { return x.kind == bracket && !x.power.IsInt() })
	if root == nil {
		return false
	}
	// A root is not zero, so its lowest power can be divided out.
	lowest := slices.MinFunc(f, func(a, b monomial) int { return compareRats(a.powerOf(root), b.powerOf(root)) }).powerOf(root)
	if lowest.Sign() > 0 {
		return p.isZero(p.mul(f, form{{integer(1), []factor{{root, negated(lowest)}}}}))
	}
	degree := f.degree(root)
	for _, n := range [...]int64{2, 3, 5, 7} {
		lower := new(big.Rat).SetFrac(degree, big.NewInt(n))
		if !lower.IsInt() {
			continue
		}
		u, v := f.split(func(m monomial) bool { return product(m.powerOf(root), lower).IsInt() })
		ratio := p.enclose(f, basePrec).div(p.at(basePrec), p.enclose(u, basePrec)) // 1 - v/u, with v moved over
		if ratio.magnitude() > -nearBits {
			return p.isZero(u) && p.isZero(v)
		}
		raised := p.sub(p.expand(u, n), p.expand(p.neg(v), n))
		return raised.degree(root).Cmp(degree) < 0 && p.isZero(raised)
	}
	return false
}

// byExponential proves a relation among logarithms, or among angles, such as Machin's formula.
func (p *prover) byExponential(f form) bool {
	inverse := f.newest(func(x factor) bool { return (x.kind == logarithm || x.kind == angle) && isOne(x.power) })
	if inverse == nil {
		return false
	}
	// Divide by whatever multiplies it, so that it stands alone.
	holder := f[slices.IndexFunc(f, func(m monomial) bool { return isOne(m.powerOf(inverse)) })]
	others := slices.DeleteFunc(slices.Clone(holder.factors), func(x factor) bool { return x.generator == inverse })
	if !p.enclose(form{{integer(1), others}}, basePrec).excludesZero() {
		return false
	}
	f = p.mul(f, p.raise(others, integer(-1)))

	alike, rest := f.split(func(m monomial) bool {
		return len(m.factors) == 1 && isOne(m.factors[0].power) &&
			(m.factors[0].kind == inverse.kind || inverse.kind == angle && m.factors[0].generator == p.pi)
	})
	inverses, _ := alike.split(func(m monomial) bool { return m.factors[0].generator != p.pi })
	if len(inverses) == 0 {
		return false
	}
	multiplier := constant(quotient(integer(1), p.content(inverses))) // whole multiples bring no roots
	if inverse.kind == angle {
		multiplier = p.timesI(p.scale(multiplier, integer(2)))
	}
	return p.hasUnitExponential(p.mul(alike, multiplier)) && p.isZero(rest) ||
		len(rest) > 0 && p.hasUnitExponential(p.mul(f, multiplier))
}

// hasUnitExponential proves that f is zero: if e^f = 1 then f is a multiple of 2πi, and |f| < 1 leaves only one.
func (p *prover) hasUnitExponential(f form) bool {
	return p.enclose(f, basePrec).magnitude() <= 0 && p.isZero(p.sub(p.exp(f), whole(1)))
}
