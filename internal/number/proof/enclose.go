package proof

import (
	"math"
	"math/big"

	"calc/internal/number/ball"
)

// A box holds a complex number.
type box struct{ re, im ball.Ball }

func onAxis(x ball.Ball) box { return box{x, ball.Int(0)} }

func (z box) excludesZero() bool { return z.re.Sign() != 0 || z.im.Sign() != 0 }

// unknownSize is the magnitude of a box without bounds. It is beyond that of any ball.
const unknownSize = 1 << 55

// magnitude returns an exponent m such that |z| < 2^m.
func (z box) magnitude() int64 {
	if !z.re.IsKnown() || !z.im.IsKnown() {
		return unknownSize
	}
	return max(z.re.Magnitude(), z.im.Magnitude()) + 1
}

func (z box) scale(c ball.Calc, by ball.Ball) box {
	if z.im.IsZero() {
		return box{c.Mul(z.re, by), z.im}
	}
	return box{c.Mul(z.re, by), c.Mul(z.im, by)}
}

func (z box) mul(c ball.Calc, w box) box {
	if w.im.IsZero() {
		return z.scale(c, w.re)
	}
	return box{c.Sub(c.Mul(z.re, w.re), c.Mul(z.im, w.im)), c.Add(c.Mul(z.re, w.im), c.Mul(z.im, w.re))}
}

func (z box) squaredLength(c ball.Calc) ball.Ball { return c.Add(c.Mul(z.re, z.re), c.Mul(z.im, z.im)) }

func (z box) div(c ball.Calc, w box) box {
	if w.im.IsZero() {
		return z.scale(c, c.Div(ball.Int(1), w.re))
	}
	return z.mul(c, box{w.re, w.im.Neg()}).scale(c, c.Div(ball.Int(1), w.squaredLength(c)))
}

func (z box) exp(c ball.Calc) box {
	if z.im.IsZero() {
		return onAxis(c.Exp(z.re))
	}
	sin, cos := c.SinCos(z.im)
	if z.re.IsZero() {
		return box{cos, sin}
	}
	return box{cos, sin}.scale(c, c.Exp(z.re))
}

// ln is known only to the right of the imaginary axis.
func (z box) ln(c ball.Calc) box {
	switch {
	case z.re.Sign() <= 0:
		return box{}
	case z.im.IsZero():
		return onAxis(c.Ln(z.re))
	}
	return box{c.Ln(z.squaredLength(c)).Shift(-1), c.Atan(c.Div(z.im, z.re))}
}

func (z box) power(c ball.Calc, q *big.Rat) box {
	const maxDegree = 8 // past this, a logarithm is cheaper than a root
	n, degree := q.Num().Int64(), q.Denom().Int64()
	switch fits := q.Num().BitLen() < 62 && q.Denom().BitLen() < 62; {
	case fits && degree == 1 && z.im.IsZero():
		return onAxis(c.PowInt(z.re, n))
	case fits && degree <= maxDegree && z.im.IsZero():
		return onAxis(c.PowInt(c.Root(z.re, degree), n))
	case !fits || degree > 1:
		return z.ln(c).scale(c, encloseRat(c, q)).exp(c)
	case n < 0:
		return onAxis(ball.Int(1)).div(c, z.power(c, negated(q)))
	case n == 1:
		return z
	}
	root := z.power(c, integer(n/2))
	if root = root.mul(c, root); n%2 == 1 {
		return root.mul(c, z)
	}
	return root
}

// enclose returns a box around f.
func (p *prover) enclose(f form, prec int64) box {
	c, total := p.at(prec), onAxis(ball.Int(0))
	for _, m := range f {
		p.spend((1 + len(m.factors)) * workOfProduct(prec))
		value := onAxis(encloseRat(c, m.coefficient))
		for _, x := range m.factors {
			value = value.mul(c, p.encloseFactor(x, prec))
		}
		total = box{c.Add(total.re, value.re), c.Add(total.im, value.im)}
	}
	return total
}

// workOfProduct is the work of one multiplication. An elementary function takes some tens of them.
func workOfProduct(prec int64) int { return 2 + int(math.Pow(float64(prec)/64, 1.6)/200) }

const productsPerFunction = 20

// A boxKey names a power of a generator, or if there is no power, its core.
type boxKey struct {
	*generator
	power string
	prec  int64
}

func (p *prover) remembered(key boxKey, compute func(ball.Calc) box) box {
	z, ok := p.boxes[key]
	if !ok {
		z = compute(p.at(key.prec))
		p.boxes[key] = z
	}
	return z
}

func (p *prover) encloseFactor(x factor, prec int64) box {
	return p.remembered(boxKey{x.generator, string(appendRat(nil, x.power)), prec}, func(c ball.Calc) box {
		core := p.core(x.generator, prec)
		if x.kind == halfTurn || x.kind == exponential {
			p.spend(productsPerFunction * workOfProduct(prec))
			exponent := core.scale(c, encloseRat(c, x.power))
			if exponent.im.IsKnown() && exponent.im.Magnitude() > prec { // the turns would take more digits than that
				return box{}
			}
			return exponent.exp(c)
		}
		p.spend(min(x.power.Denom().BitLen()*4, productsPerFunction) * workOfProduct(prec))
		return core.power(c, x.power)
	})
}

// core returns a box around g, or for a power of e, around its exponent.
func (p *prover) core(g *generator, prec int64) box {
	return p.remembered(boxKey{generator: g, prec: prec}, func(c ball.Calc) box {
		switch g.kind {
		case halfTurn:
			return box{ball.Int(0), c.Pi()}
		case opaque:
			return g.enclose(prec)
		case logarithm:
			p.spend(productsPerFunction * workOfProduct(prec))
			return p.enclose(g.operand, prec).ln(c)
		case angle:
			p.spend(productsPerFunction * workOfProduct(prec))
			return onAxis(c.Atan(c.Div(p.enclose(g.height, prec).re, p.enclose(g.operand, prec).re)))
		}
		return p.enclose(g.operand, prec)
	})
}
