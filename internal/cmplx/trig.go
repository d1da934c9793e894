package cmplx

// The circular and hyperbolic functions. Each of one family is one of the other, turned by a right angle.

// Sin returns sin x·cosh y + i·cos x·sinh y.
func (c *Calc) Sin(z Number) Number {
	cos, sin, cosh, sinh := c.factors(z)
	return Number{c.mul(sin, cosh), c.mul(cos, sinh)}
}

// Cos returns cos x·cosh y - i·sin x·sinh y.
func (c *Calc) Cos(z Number) Number {
	cos, sin, cosh, sinh := c.factors(z)
	return Number{c.mul(cos, cosh), c.neg(c.mul(sin, sinh))}
}

func (c *Calc) factors(z Number) (cos, sin, cosh, sinh part) {
	point := c.Cis(z.Re)
	return point.Re, point.Im, c.of((*reals).Cosh, z.Im), c.of((*reals).Sinh, z.Im)
}

// Tan divides by |cos z|² = cos²x + sinh²y, a sum of squares that loses nothing near a pole.
func (c *Calc) Tan(z Number) Number {
	switch {
	case z.hasFloat():
		return c.roundedOnce((*Calc).Tan, z)
	case z.Re == zero:
		return Number{zero, c.of((*reals).Tanh, z.Im)}
	}
	cos, sin, cosh, sinh := c.factors(z)
	return c.Div(Number{c.mul(sin, cos), c.mul(sinh, cosh)}, FromReal(c.norm(c.offPole(Number{cos, sinh}))))
}

// Cot divides by |sin z|² = sin²x + sinh²y.
func (c *Calc) Cot(z Number) Number {
	if z.hasFloat() {
		return c.roundedOnce((*Calc).Cot, z)
	}
	cos, sin, cosh, sinh := c.factors(z)
	return c.Div(Number{c.mul(sin, cos), c.neg(c.mul(sinh, cosh))}, FromReal(c.norm(c.offPole(Number{sin, sinh}))))
}

// Sec returns 1/cos z.
func (c *Calc) Sec(z Number) Number {
	if z.hasFloat() {
		return c.roundedOnce((*Calc).Sec, z)
	}
	return c.inverse(c.offPole(c.Cos(z)))
}

// Csc returns 1/sin z.
func (c *Calc) Csc(z Number) Number {
	if z.hasFloat() {
		return c.roundedOnce((*Calc).Csc, z)
	}
	return c.inverse(c.offPole(c.Sin(z)))
}

// offPole returns a divisor, which must not be zero.
func (c *Calc) offPole(divisor Number) Number {
	if c.isZero(divisor) {
		c.fail(fault("the function is undefined here: it has a pole"))
	}
	return divisor
}

// Sinh, Cosh, Tanh, Asinh and Atan turn their argument, and turn the result back.
func (c *Calc) Sinh(z Number) Number  { return c.timesI(c.Sin(c.overI(z))) }
func (c *Calc) Cosh(z Number) Number  { return c.Cos(c.overI(z)) }
func (c *Calc) Tanh(z Number) Number  { return c.timesI(c.Tan(c.overI(z))) }
func (c *Calc) Asinh(z Number) Number { return c.timesI(c.Asin(c.overI(z))) }
func (c *Calc) Atan(z Number) Number  { return c.timesI(c.Atanh(c.overI(z))) }

// The next three use W. Kahan's formulas in √(1 ± z). The terms of each sum have the same sign, so
// nothing cancels, and the cut of the square root puts the cuts of these functions in their places.

// Asin has cuts along the real axis beyond ±1. The right one belongs to the lower side, the left to the upper.
func (c *Calc) Asin(z Number) Number {
	if z.hasFloat() {
		return c.roundedOnce((*Calc).Asin, z)
	}
	below, above := c.rootsAround(z)
	return Number{c.atan2(z.Re, c.Mul(below, above).Re), c.of((*reals).Asinh, c.Mul(c.Conj(below), above).Im)}
}

// Acos has the cuts of Asin.
func (c *Calc) Acos(z Number) Number {
	if z.hasFloat() {
		return c.roundedOnce((*Calc).Acos, z)
	}
	below, above := c.rootsAround(z)
	return Number{c.twice(c.atan2(below.Re, above.Re)), c.of((*reals).Asinh, c.Mul(c.Conj(above), below).Im)}
}

// rootsAround returns √(1 - z) and √(1 + z).
func (c *Calc) rootsAround(z Number) (below, above Number) {
	one := FromReal(integer(1))
	return c.Sqrt(c.Sub(one, z)), c.Sqrt(c.Add(one, z))
}

// Acosh has a cut along the real axis below 1, which belongs to the upper side.
func (c *Calc) Acosh(z Number) Number {
	if z.hasFloat() {
		return c.roundedOnce((*Calc).Acosh, z)
	}
	one := FromReal(integer(1))
	below, above := c.Sqrt(c.Sub(z, one)), c.Sqrt(c.Add(z, one))
	return Number{c.of((*reals).Asinh, c.Mul(c.Conj(below), above).Re), c.twice(c.atan2(below.Im, above.Re))}
}

// Atanh has the cuts of Asin.
func (c *Calc) Atanh(z Number) Number {
	switch {
	case z.hasFloat():
		return c.roundedOnce((*Calc).Atanh, z)
	case c.glance(z.Re) > 0: // it is odd, and the formula below suits the left half
		return c.Neg(c.Atanh(c.Neg(z)))
	}
	x, y := z.Re, z.Im
	fromPole := c.offPole(Number{c.add(integer(1), x), y})
	// |1 - z|² / |1 + z|² = 1 - 4x/|1 + z|²
	re := c.div(c.of((*reals).Log1p, c.div(c.mul(integer(-4), x), c.norm(fromPole))), integer(-4))
	im := c.half(c.atan2(c.twice(y), c.neg(c.normMinusOne(z))))
	return Number{re, im}
}
