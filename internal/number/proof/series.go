package proof

import (
	"math"
	"math/big"
	"strconv"

	"calc/internal/number/ball"
)

// Digits cannot tell cos(t) from 1 if t is e^-1000000. But with the first terms of the series written out,
// the 1 cancels exactly, and -t²/2 is left. The rest of each series is an opaque number with a known bound,
// so the form is still exactly equal to the function.

// A number is tiny below 2^-tinyBits.
const tinyBits = 512

// useSeries is asked where a series would apply. The first attempt only takes note, since series hide identities.
func (p *prover) useSeries() bool {
	p.sawTiny = true
	return p.seriesTerms > 0
}

// size returns an exponent of two that bounds m.
func (p *prover) size(m monomial) int64 { return p.enclose(form{m}, basePrec).magnitude() }

func (p *prover) isTiny(m monomial) bool { return p.size(m) < -tinyBits }

// splitTiny parts from f the monomials that are tiny beside its largest.
func (p *prover) splitTiny(f form) (large, tiny form) {
	if len(f) < 2 {
		return f, nil
	}
	largest := int64(math.MinInt64)
	for _, m := range f {
		largest = max(largest, p.size(m))
	}
	return f.split(func(m monomial) bool { return p.size(m) >= largest-tinyBits })
}

// nearly writes f as large·(1 + ratio), if a series is to be used, and ratio is tiny even when multiplied by q.
func (p *prover) nearly(f form, q *big.Rat) (large, ratio form, ok bool) {
	large, tiny := p.splitTiny(f)
	if len(tiny) == 0 || !p.useSeries() {
		return nil, nil, false
	}
	size := p.enclose(tiny, basePrec).div(p.at(basePrec), p.enclose(large, basePrec)).magnitude()
	if size+max(int64(q.Num().BitLen()-q.Denom().BitLen()), 0) > -tinyBits/2 {
		return nil, nil, false
	}
	return large, p.div(tiny, large), true
}

// powerSeries returns the sum of coefficient(k)·h^k. No later coefficient may be above bound·growth^j in
// size, j places after the first that is left out. Then if growth·|h| <= 1/2, the rest is below 2·bound·|h|^n.
func (p *prover) powerSeries(h form, coefficient func(k int64) *big.Rat, bound, growth *big.Rat) form {
	var total form
	power := whole(1)
	for k := range p.seriesTerms {
		if k > 0 {
			power = p.mul(power, h)
		}
		total = p.add(total, p.mul(power, constant(coefficient(k))))
	}
	calc, size := p.at(basePrec), p.enclose(h, basePrec).magnitude()
	limit := ball.Unknown()
	if size+encloseRat(calc, growth).Magnitude() < 0 {
		limit = ball.New(new(big.Int), 2, encloseRat(calc, bound).Magnitude()+p.seriesTerms*max(size, -unknownSize))
	}
	rest := box{limit, limit}
	if h.isReal() {
		rest = onAxis(limit)
	}
	name := "rest " + strconv.Itoa(len(p.generators))
	return p.add(total, p.generator(name, generator{kind: opaque, real: h.isReal(), enclose: func(int64) box { return rest }}).form())
}

func (p *prover) expSeries(h form) form {
	return p.powerSeries(h, func(k int64) *big.Rat {
		return new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).MulRange(1, k))
	}, integer(1), integer(1))
}

// lnSeries returns ln(1 + h).
func (p *prover) lnSeries(h form) form {
	return p.powerSeries(h, func(k int64) *big.Rat {
		if k == 0 {
			return integer(0)
		}
		return big.NewRat(2*(k%2)-1, k)
	}, integer(1), integer(1))
}

func (p *prover) atanSeries(h form) form {
	return p.powerSeries(h, func(k int64) *big.Rat { return big.NewRat(k%2*(2-k%4), max(k, 1)) }, integer(1), integer(1))
}

// binomialSeries returns (1 + h)^q. Each coefficient is (q - k)/(k + 1) times the last, which is at most |q| + 1 in size.
func (p *prover) binomialSeries(h form, q *big.Rat) form {
	choose := func(k int64) *big.Rat {
		result := integer(1)
		for j := range k {
			result = p.times(result, quotient(sum(q, integer(-j)), integer(j+1)))
		}
		return result
	}
	return p.powerSeries(h, choose, choose(p.seriesTerms), sum(new(big.Rat).Abs(q), integer(1)))
}

// angleBySeries returns the angle of (x, y), for x > 0, if a series is to be used for it.
func (p *prover) angleBySeries(x, y form) (form, bool) {
	steep := p.sign(y) > 0 && p.enclose(x, basePrec).div(p.at(basePrec), p.enclose(y, basePrec)).magnitude() < -tinyBits
	if steep && p.useSeries() {
		return p.sub(p.half(p.pi.form()), p.atanSeries(p.div(x, y))), true
	}
	if tiny, _ := y.split(p.isTiny); len(tiny) == 0 || !p.useSeries() {
		return nil, false
	}
	slope := p.div(y, x)
	tiny, large := slope.split(p.isTiny)
	turned := p.add(whole(1), p.mul(large, slope))
	if len(tiny) == 0 || !large.isReal() || p.sign(turned) <= 0 {
		return nil, false
	}
	// atan a - atan b = atan((a - b)/(1 + ab)), if 1 + ab > 0.
	return p.add(p.angle(whole(1), large), p.atanSeries(p.div(tiny, turned))), true
}
