package cmplx

import (
	"math"

	"calc/internal/number"
)

// Add returns z + w. Sub, Neg and Conj are as plain.
func (c *Calc) Add(z, w Number) Number { return Number{c.add(z.Re, w.Re), c.add(z.Im, w.Im)} }
func (c *Calc) Sub(z, w Number) Number { return Number{c.sub(z.Re, w.Re), c.sub(z.Im, w.Im)} }
func (c *Calc) Neg(z Number) Number    { return Number{c.neg(z.Re), c.neg(z.Im)} }
func (c *Calc) Conj(z Number) Number   { return Number{z.Re, c.neg(z.Im)} }

func (c *Calc) timesI(z Number) Number { return Number{c.neg(z.Im), z.Re} }
func (c *Calc) overI(z Number) Number  { return Number{z.Im, c.neg(z.Re)} }

func (c *Calc) scale(z Number, factor part) Number {
	return Number{c.mul(factor, z.Re), c.mul(factor, z.Im)}
}

// Mul returns z·w.
func (c *Calc) Mul(z, w Number) Number {
	if a, isFloat := z.native(); isFloat {
		if b, isFloat := w.native(); isFloat {
			// The conversions forbid a fused multiply-add, which would round differently on some machines.
			re, im := float64(real(a)*real(b))-float64(imag(a)*imag(b)), float64(real(a)*imag(b))+float64(imag(a)*real(b))
			if product, finite := fromNative(complex(re, im)); finite {
				return product
			}
		}
	}
	return Number{c.sub(c.mul(z.Re, w.Re), c.mul(z.Im, w.Im)), c.add(c.mul(z.Re, w.Im), c.mul(z.Im, w.Re))}
}

// Div returns z/w.
func (c *Calc) Div(z, w Number) Number {
	switch {
	case w.Im == zero:
		return Number{c.div(z.Re, w.Re), c.div(z.Im, w.Re)}
	case w.Re == zero:
		return c.Div(c.overI(z), FromReal(w.Im))
	case z.hasFloat() || w.hasFloat():
		return c.divFloats(c.ToFloat(z), c.ToFloat(w))
	case z == w:
		return FromReal(integer(1))
	}
	return c.Div(c.Mul(z, c.Conj(w)), FromReal(c.norm(w)))
}

// divFloats leaves it to Go, which scales the operands so that their squares do not overflow.
func (c *Calc) divFloats(z, w Number) Number {
	a, _ := z.native()
	b, _ := w.native()
	if quotient, finite := fromNative(a / b); finite {
		return quotient
	}
	return c.ToFloat(c.Div(c.withoutFloats(z), c.withoutFloats(w)))
}

// native returns z as Go's own complex number, if both its parts are floats.
func (z Number) native() (_ complex128, isFloat bool) {
	re, reIsFloat := z.Re.Float64()
	im, imIsFloat := z.Im.Float64()
	return complex(re, im), reIsFloat && imIsFloat
}

func fromNative(z complex128) (_ Number, finite bool) {
	return Number{number.Float(real(z)), number.Float(imag(z))}, math.Abs(real(z)) <= math.MaxFloat64 && math.Abs(imag(z)) <= math.MaxFloat64
}

func (c *Calc) inverse(z Number) Number { return c.Div(FromReal(integer(1)), z) }

// norm returns |z|².
func (c *Calc) norm(z Number) part { return c.add(c.square(z.Re), c.square(z.Im)) }

// Abs returns the distance of z from zero.
func (c *Calc) Abs(z Number) number.Number {
	if z.Re == zero || z.Im == zero {
		return c.abs(c.add(z.Re, z.Im))
	}
	return c.of2((*reals).Hypot, z.Re, z.Im)
}

// Arg returns the angle of z, above -π and up to π.
func (c *Calc) Arg(z Number) number.Number {
	if c.isZero(z) {
		c.fail(fault("zero has no angle"))
	}
	return c.atan2(z.Im, z.Re)
}

// Cis returns the point of the unit circle at an angle.
func (c *Calc) Cis(angle number.Number) Number {
	return Number{c.of((*reals).Cos, angle), c.of((*reals).Sin, angle)}
}
