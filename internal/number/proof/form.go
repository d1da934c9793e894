package proof

import (
	"math/big"
	"slices"
	"strconv"

	"calc/internal/number/bigint"
)

// A form is a sum of monomials, in descending order, no two of them alike. The empty form is zero.
// Two forms that differ may still be equal, since generators need not be independent: see isZero.
type form []monomial

// A monomial is a fraction other than zero, times powers of generators, the newest first.
type monomial struct {
	coefficient *big.Rat
	factors     []factor
}

type factor struct {
	*generator
	power *big.Rat // never zero
}

func constant(q *big.Rat) form {
	if q.Sign() == 0 {
		return nil
	}
	return form{{coefficient: q}}
}

func whole(n int64) form { return constant(integer(n)) }

func (g *generator) form() form { return form{{integer(1), []factor{{g, integer(1)}}}} }

// rational returns f if it is plainly a fraction.
func (f form) rational() (*big.Rat, bool) {
	if len(f) == 0 {
		return integer(0), true
	}
	return f[0].coefficient, len(f) == 1 && len(f[0].factors) == 0
}

// all reports whether every generator of f has a property.
func (f form) all(has func(*generator) bool) bool {
	for _, m := range f {
		for _, x := range m.factors {
			if !has(x.generator) {
				return false
			}
		}
	}
	return true
}

func (f form) isReal() bool      { return f.all(func(g *generator) bool { return g.real }) }
func (f form) isAlgebraic() bool { return f.all(func(g *generator) bool { return g.algebraic }) }

// plainSign returns the sign that all the monomials of f plainly share, or else 0.
func (f form) plainSign() int {
	if len(f) == 0 || !f.all(func(g *generator) bool { return g.positive }) {
		return 0
	}
	sign := f[0].coefficient.Sign()
	if slices.ContainsFunc(f, func(m monomial) bool { return m.coefficient.Sign() != sign }) {
		return 0
	}
	return sign
}

// split parts f into the monomials that are chosen and the others.
func (f form) split(choose func(monomial) bool) (chosen, others form) {
	for _, m := range f {
		if choose(m) {
			chosen = append(chosen, m)
		} else {
			others = append(others, m)
		}
	}
	return chosen, others
}

// key is the same for two forms only if they are the same.
func (f form) key() string {
	var text []byte
	for _, m := range f {
		text = appendRat(text, m.coefficient)
		for _, x := range m.factors {
			text = appendRat(strconv.AppendInt(append(text, '*'), int64(x.id), 10), x.power)
		}
		text = append(text, '+')
	}
	return string(text)
}

// powerOf returns the power of g in m.
func (m monomial) powerOf(g *generator) *big.Rat {
	for _, x := range m.factors {
		if x.generator == g {
			return x.power
		}
	}
	return integer(0)
}

// compareFactors orders monomials by the power of the newest generator in which they differ.
func compareFactors(a, b []factor) int {
	for ; len(a) > 0 || len(b) > 0; a, b = a[1:], b[1:] {
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].id > b[0].id:
			return a[0].power.Sign()
		case len(a) == 0 || a[0].id < b[0].id:
			return -b[0].power.Sign()
		}
		if order := compareRats(a[0].power, b[0].power); order != 0 {
			return order
		}
	}
	return 0
}

// collect makes a form of monomials in any order.
func (p *prover) collect(monomials []monomial) form {
	p.spend(len(monomials))
	slices.SortFunc(monomials, func(a, b monomial) int { return compareFactors(b.factors, a.factors) })
	f := monomials[:0]
	for _, m := range monomials {
		last := len(f) - 1
		if last < 0 || compareFactors(f[last].factors, m.factors) != 0 {
			f = append(f, m)
		} else if f[last].coefficient = p.plus(f[last].coefficient, m.coefficient); f[last].coefficient.Sign() == 0 {
			f = f[:last]
		}
	}
	return f
}

// add puts the shorter form into the longer, so that a long sum grows cheaply.
func (p *prover) add(a, b form) form {
	const copiesPerUnit = 32
	if len(a) < len(b) {
		a, b = b, a
	}
	p.spend(len(a)/copiesPerUnit + len(b))
	total := make(form, 0, len(a)+len(b))
	for _, m := range b {
		place, alike := slices.BinarySearchFunc(a, m, func(a, b monomial) int { return compareFactors(b.factors, a.factors) })
		total, a = append(total, a[:place]...), a[place:]
		if alike {
			m.coefficient, a = p.plus(m.coefficient, a[0].coefficient), a[1:]
		}
		if m.coefficient.Sign() != 0 {
			total = append(total, m)
		}
	}
	return append(total, a...)
}

func (p *prover) sub(a, b form) form { return p.add(a, p.neg(b)) }
func (p *prover) neg(f form) form    { return p.scale(f, integer(-1)) }
func (p *prover) half(f form) form   { return p.scale(f, big.NewRat(1, 2)) }

// scale takes a fraction other than zero.
func (p *prover) scale(f form, by *big.Rat) form {
	scaled := make(form, len(f))
	for i, m := range f {
		scaled[i] = monomial{p.times(m.coefficient, by), m.factors}
	}
	return scaled
}

func (p *prover) mul(a, b form) form {
	var products []monomial
	for _, m := range a {
		for _, n := range b {
			products = append(products, p.reduce(p.times(m.coefficient, n.coefficient), p.merge(m.factors, n.factors))...)
		}
	}
	return p.collect(products)
}

func (p *prover) merge(a, b []factor) []factor {
	p.spend((len(a) + len(b)) / 4)
	merged := make([]factor, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		if a[0].id < b[0].id {
			a, b = b, a
		}
		x := a[0]
		if a = a[1:]; x.generator == b[0].generator {
			x.power, b = p.plus(x.power, b[0].power), b[1:]
		}
		if x.power.Sign() != 0 {
			merged = append(merged, x)
		}
	}
	return append(append(merged, a...), b...)
}

// expand multiplies out f^n, for n >= 0.
func (p *prover) expand(f form, n int64) form {
	switch n {
	case 0:
		return whole(1)
	case 1:
		return f
	}
	root := p.expand(f, n/2)
	return p.mul(p.mul(root, root), p.expand(f, n%2))
}

// Larger powers stay as they are written, so that (1 + pi)^1000 and 10^-1000000 cost nothing.
const (
	maxExpandedBits           = 1 << 15
	maxExpandedPower          = 32
	maxExpandedAlgebraicPower = 10_000 // whose terms stay few
)

// isExpanded reports whether f^n is to be multiplied out.
func isExpanded(f form, n *big.Int) bool {
	return n.Sign() >= 0 && n.IsInt64() && (n.Int64() <= maxExpandedPower ||
		n.Int64() <= maxExpandedAlgebraicPower && len(f) > 1 && f.isAlgebraic())
}

// reduce makes a form of one product, by taking out the whole powers of generators that have a simpler
// value: sqrt(2)^3 is 2·sqrt(2). It takes over the slice of factors.
func (p *prover) reduce(coefficient *big.Rat, factors []factor) form {
	kept, sums := factors[:0], []form(nil)
	for _, x := range factors {
		inRange := x.power.Sign() > 0 && x.power.Num().Cmp(x.power.Denom()) < 0
		if !inRange && (x.kind == halfTurn || x.kind == natural || x.kind == bracket && x.power.Sign() > 0) {
			p.spend(2)
			switch count, rest := floor(x.power); {
			case x.kind == halfTurn:
				if x.power = rest; count.Bit(0) == 1 {
					coefficient = negated(coefficient)
				}
			case x.kind == natural:
				if power, ok := p.shortPower(x.operand[0].coefficient, count); ok {
					x.power, coefficient = rest, p.times(coefficient, power)
				}
			case isExpanded(x.operand, count):
				x.power, sums = rest, append(sums, p.expand(x.operand, count.Int64()))
			}
		}
		if x.power.Sign() != 0 {
			kept = append(kept, x)
		}
	}
	f := form{{coefficient, kept}}
	for _, s := range sums {
		f = p.mul(f, s)
	}
	return f
}

// shortPower returns base^n, unless that is long.
func (p *prover) shortPower(base *big.Rat, n *big.Int) (*big.Rat, bool) {
	count, size := bigint.Abs(n), int64(max(base.Num().BitLen(), base.Denom().BitLen())-1)
	if count.BitLen() > 20 || count.Int64() > 1 && count.Int64()*size > maxExpandedBits {
		return nil, false
	}
	power := new(big.Rat).SetInt(new(big.Int).Exp(base.Num(), count, nil))
	power.Denom().Exp(base.Denom(), count, nil) // still in lowest terms
	p.spend(words(power))
	if n.Sign() < 0 {
		power.Inv(power)
	}
	return power, true
}

// raise returns m^q, for an integer q or a plainly positive m, leaving out the coefficient.
func (p *prover) raise(factors []factor, q *big.Rat) form {
	raised := make([]factor, len(factors))
	for i, x := range factors {
		raised[i] = factor{x.generator, p.times(x.power, q)}
	}
	return p.reduce(integer(1), raised)
}
