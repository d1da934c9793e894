package cmplx

// Exp returns e^z.
func (c *Calc) Exp(z Number) Number { return c.scale(c.Cis(z.Im), c.of((*reals).Exp, z.Re)) }

// Expm1 returns e^z - 1.
func (c *Calc) Expm1(z Number) Number {
	point, halfSine := c.Cis(z.Im), c.of((*reals).Sin, c.half(z.Im))
	re := c.sub(c.mul(c.of((*reals).Expm1, z.Re), point.Re), c.twice(c.square(halfSine))) // cos y - 1 = -2sin²(y/2)
	return Number{re, c.mul(c.of((*reals).Exp, z.Re), point.Im)}
}

const errLogOfZero fault = "logarithm of zero"

// Ln returns the logarithm whose imaginary part is above -π and up to π.
func (c *Calc) Ln(z Number) Number {
	if z.hasFloat() {
		return c.roundedOnce((*Calc).Ln, z)
	}
	if c.isZero(z) {
		c.fail(errLogOfZero)
	}
	return Number{c.lnAbs(z), c.Arg(z)}
}

// lnAbs returns ln|z|.
func (c *Calc) lnAbs(z Number) part {
	if z.Re == zero || z.Im == zero {
		return c.of((*reals).Ln, c.Abs(z))
	}
	return c.halfLnNorm(z, c.normMinusOne(z))
}

// normMinusOne returns |z|² - 1. It takes the 1 from the larger part, where the smaller cannot be swamped by it.
func (c *Calc) normMinusOne(z Number) part {
	large, small := z.Re, z.Im
	if c.glance(c.sub(c.abs(large), c.abs(small))) < 0 {
		large, small = small, large
	}
	return c.add(c.mul(c.sub(large, integer(1)), c.add(large, integer(1))), c.square(small))
}

// halfLnNorm returns ln|z|, given also |z|² - 1, which keeps more digits near the unit circle.
func (c *Calc) halfLnNorm(z Number, excess part) part {
	if c.glance(c.add(c.twice(excess), integer(1))) > 0 {
		return c.half(c.of((*reals).Log1p, excess))
	}
	return c.half(c.of((*reals).Ln, c.norm(z)))
}

// Log1p returns ln(1 + z).
func (c *Calc) Log1p(z Number) Number {
	if z.hasFloat() {
		return c.roundedOnce((*Calc).Log1p, z)
	}
	sum := Number{c.add(z.Re, integer(1)), z.Im}
	if c.isZero(sum) {
		c.fail(errLogOfZero)
	}
	return Number{c.halfLnNorm(sum, c.add(c.mul(z.Re, c.add(z.Re, integer(2))), c.square(z.Im))), c.Arg(sum)}
}

// Log2 and Log10 are Log to those bases.
func (c *Calc) Log2(z Number) Number  { return c.Log(z, FromReal(integer(2))) }
func (c *Calc) Log10(z Number) Number { return c.Log(z, FromReal(integer(10))) }

// Log returns ln z / ln base.
func (c *Calc) Log(z, base Number) Number {
	if c.isZero(base) || c.isZero(c.Sub(base, FromReal(integer(1)))) {
		c.fail(fault("the base of a logarithm cannot be 0 or 1"))
	}
	quotient := c.Div(c.Ln(z), c.Ln(base))
	if base.Im == zero && !z.hasFloat() && c.glance(base.Re) > 0 {
		// Package number knows when a logarithm is a fraction.
		if exact := c.of2((*reals).Log, c.norm(z), base.Re); exact.IsExact() && c.norm(z).IsExact() {
			quotient.Re = c.half(exact)
		}
	}
	return quotient
}
