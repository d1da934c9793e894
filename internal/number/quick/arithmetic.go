package quick

import (
	"math"
	"math/bits"
)

// Radii here are in units of the last place. Cutting off bits adds one unit.

// Add returns x + y.
func (x Ball) Add(y Ball) Ball {
	switch {
	case !x.IsKnown() || y.isZero():
		return x
	case !y.IsKnown() || x.isZero():
		return y
	case x.exp < y.exp:
		x, y = y, x
	}
	gap := uint64(x.exp - y.exp)
	aligned := y.mant.shiftRight(gap)
	rad := x.rad() + y.rad()*powerOfTwo(y.exp-x.exp)
	if aligned.shiftLeft(gap) != y.mant {
		rad++
	}
	if x.negative() != y.negative() {
		difference, borrow := x.mant.sub(aligned)
		if borrow != 0 {
			difference, _ = aligned.sub(x.mant)
		}
		return finish(difference, x.exp, rad, x.negative() != (borrow != 0))
	}
	sum, carry := x.mant.add(aligned)
	if carry == 0 {
		return finish(sum, x.exp, rad, x.negative())
	}
	return finish(uint128{1<<63 | sum.hi>>1, sum.hi<<63 | sum.lo>>1}, x.exp+1, (rad+float64(sum.lo&1))/2, x.negative())
}

// Sub returns x - y.
func (x Ball) Sub(y Ball) Ball { return x.Add(y.Neg()) }

// Mul returns x·y.
func (x Ball) Mul(y Ball) Ball {
	if !x.IsKnown() || !y.IsKnown() {
		return Unknown()
	}
	mant, lower := x.mant.mul(y.mant)
	exp := x.exp + y.exp + 128
	// |(a+r)(b+s) - ab| <= |a|s + (|b|+s)r
	rad := (x.mant.float()*y.rad() + (y.mant.float()+y.rad())*x.rad()) * 0x1p-128
	if mant.hi>>63 == 0 {
		mant = uint128{mant.hi<<1 | mant.lo>>63, mant.lo<<1 | lower.hi>>63}
		lower.hi <<= 1
		exp, rad = exp-1, 2*rad
	}
	if !lower.isZero() {
		rad++
	}
	return finish(mant, exp, rad, x.negative() != y.negative())
}

// Div returns x/y.
func (x Ball) Div(y Ball) Ball {
	if !x.IsKnown() || y.Sign() == 0 {
		return Unknown()
	}
	// Scale the dividend by 2^128, or by 2^127 if the quotient would not fit.
	rest, next, shift := x.mant, uint64(0), int64(128)
	if _, borrow := x.mant.sub(y.mant); borrow == 0 {
		rest, next, shift = x.mant.shiftRight(1), x.mant.lo<<63, 127
	}
	var mant uint128
	mant.hi, rest = rest.divideStep(next, y.mant)
	mant.lo, rest = rest.divideStep(0, y.mant)
	// |(a+r)/(b+s) - a/b| <= (r + |a/b|s) / (|b|-s)
	rad := (x.rad()*powerOfTwo(shift) + mant.float()*y.rad()) / (y.mant.float() - y.rad())
	if !rest.isZero() {
		rad++
	}
	return finish(mant, x.exp-y.exp-shift, rad, x.negative() != y.negative())
}

// Sqrt returns the square root of x > 0.
func (x Ball) Sqrt() Ball {
	if x.Sign() <= 0 {
		return Unknown()
	}
	half := x.exp >> 1
	center := Ball{mant: x.mant, exp: x.exp - 2*half}
	// The hardware's root is good to 51 bits. Each of Heron's steps doubles
	// that, so the second leaves only its own rounding and a sliver of a unit.
	root := FromFloat(math.Sqrt(center.approx()))
	for range 2 {
		root = root.center()
		root = root.Add(center.Div(root)).Shift(-1)
	}
	// For a relative radius p <= 1/2, 1 - √(1-p) <= p(1+p)/2.
	relative := x.rad() / x.mant.float()
	return finish(root.mant, root.exp+half, root.rad()+0x1p-32+root.mant.float()*relative*(1+relative)/2, false)
}

// PowInt returns x^n.
func (x Ball) PowInt(n int64) Ball {
	if n < 0 {
		if n == math.MinInt64 {
			return Unknown()
		}
		return Int(1).Div(x.PowInt(-n))
	}
	power := Int(1)
	for bit := bits.Len64(uint64(n)) - 1; bit >= 0; bit-- {
		power = power.Mul(power)
		if n>>bit&1 == 1 {
			power = power.Mul(x)
		}
	}
	return power
}
