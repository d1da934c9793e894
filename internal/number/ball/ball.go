// Package ball is interval arithmetic of any precision, in the midpoint and
// radius form of Fredrik Johansson's Arb.
//
// Every operation keeps one promise: the result holds the true value for every
// choice of operands from the given balls. Precision decides only how wide the
// result is. When no useful result exists, as in division by a ball around
// zero, the result is Unknown, and the caller may retry with more precision.
package ball

import (
	"math"
	"math/big"
	"math/bits"

	"calc/internal/number/bigint"
)

// A Ball is the interval mid·2^exp ± rad. It is immutable. The zero Ball is Unknown.
type Ball struct {
	mid *big.Int
	exp int64
	rad bound
}

// maxExp keeps exponents from overflowing: above it a ball is Unknown, and
// below its negation a ball is merged with zero.
const maxExp = 1 << 50

// Unknown returns the ball that holds every number.
func Unknown() Ball { return Ball{} }

// New returns (mid ± radius)·2^exp.
func New(mid *big.Int, radius float64, exp int64) Ball {
	return Ball{mid, exp, newBound(radius, exp)}
}

// Exact returns the ball that holds only n.
func Exact(n *big.Int) Ball { return Ball{mid: n} }

// Int returns the ball that holds only n.
func Int(n int64) Ball { return Exact(big.NewInt(n)) }

func fromFloat(f float64) Ball {
	frac, exp := math.Frexp(f)
	return Ball{mid: big.NewInt(int64(frac * (1 << 53))), exp: int64(exp) - 53}
}

func aroundZero(radius bound) Ball { return Ball{new(big.Int), radius.exp, radius} }

// IsKnown reports whether x is finite.
func (x Ball) IsKnown() bool { return x.mid != nil }

// IsZero reports whether x holds only zero.
func (x Ball) IsZero() bool { return x.IsKnown() && x.mid.Sign() == 0 && x.rad.isZero() }

// Sign returns the sign of all of x, or 0 if x may hold zero.
func (x Ball) Sign() int {
	if !x.IsKnown() || x.lower().isZero() {
		return 0
	}
	return x.mid.Sign()
}

// Magnitude returns an exponent m such that |x| < 2^m, for a known x.
func (x Ball) Magnitude() int64 { return x.upper().log2() }

// Error returns an exponent e such that the radius of x is below 2^e.
func (x Ball) Error() int64 {
	if !x.IsKnown() {
		return 2 * maxExp
	}
	return x.rad.log2()
}

func (a bound) log2() int64 {
	if a.isZero() {
		return -2 * maxExp
	}
	return a.exp
}

// Parts returns a known x as (mid ± radius)·2^exp. The radius may be +Inf.
func (x Ball) Parts() (mid *big.Int, radius float64, exp int64) {
	if !x.rad.isZero() {
		radius = math.Ldexp(x.rad.frac, int(min(max(x.rad.exp-x.exp, -500), 2000)))
	}
	return x.mid, radius, x.exp
}

// Ends returns integers such that low·2^exp <= x < high·2^exp, for a known x.
func (x Ball) Ends(exp int64) (low, high *big.Int) {
	mid, radius := bigint.Shift(x.mid, x.exp-exp), x.rad.inUnits(exp)
	low = new(big.Int).Sub(mid, radius)
	return low, mid.Add(mid, radius.Add(radius, bigint.One()))
}

// Accuracy returns how many significant bits of x are known.
func (x Ball) Accuracy() int64 {
	if x.Sign() == 0 {
		return 0
	}
	return x.top() - 1 - x.Error()
}

// Bytes is roughly the memory that x holds.
func (x Ball) Bytes() int {
	const headers = 80
	if !x.IsKnown() {
		return headers
	}
	return headers + cap(x.mid.Bits())*bits.UintSize/8
}

// Neg returns -x.
func (x Ball) Neg() Ball {
	if x.IsKnown() {
		x.mid = bigint.Neg(x.mid)
	}
	return x
}

// Abs returns |x|. The radius holds as it is, since ||a| - |b|| <= |a - b|.
func (x Ball) Abs() Ball {
	if x.IsKnown() {
		x.mid = bigint.Abs(x.mid)
	}
	return x
}

// Shift returns x·2^count.
func (x Ball) Shift(count int64) Ball {
	x.exp += count
	x.rad.exp += count
	return x
}

// withSignOf returns x, negated if the midpoint of y is negative.
func (x Ball) withSignOf(y Ball) Ball {
	if y.mid.Sign() < 0 {
		return x.Neg()
	}
	return x
}

func (x Ball) center() Ball { return Ball{mid: x.mid, exp: x.exp} }

func (x Ball) widened(by bound) Ball {
	x.rad = x.rad.plus(by)
	return x
}

// top is the position just above the first bit of the midpoint.
func (x Ball) top() int64 { return x.exp + bigint.Len(x.mid) }

func (x Ball) midSize() bound { return sizeOf(x.mid, x.exp, roundUp) }

// upper and lower bound |x|.
func (x Ball) upper() bound { return x.midSize().plus(x.rad) }
func (x Ball) lower() bound { return sizeOf(x.mid, x.exp, roundDown).minus(x.rad) }

// approx returns the midpoint, roughly. It must be below the largest float64.
func (x Ball) approx() float64 {
	size := sizeOf(x.mid, x.exp, 1)
	return math.Ldexp(size.frac, int(max(size.exp, -2000))) * float64(x.mid.Sign())
}

// fixed returns the midpoint in units of 2^-bits, cut toward zero.
func (x Ball) fixed(bits int64) *big.Int {
	units := bigint.Shift(bigint.Abs(x.mid), x.exp+bits)
	if x.mid.Sign() < 0 {
		units.Neg(units)
	}
	return units
}

// A Calc computes with midpoints of Prec bits.
type Calc struct {
	Ints bigint.Arith
	Prec int64
}

func (c Calc) more(bits int64) Calc { return Calc{c.Ints, c.Prec + bits} }

// Round shortens the midpoint of x to the precision.
func (c Calc) Round(x Ball) Ball { return c.round(x, false) }

// round also drops the bits that lie far below the radius, since they mean
// nothing. If fresh is set, x.mid is not shared yet and may be overwritten.
func (c Calc) round(x Ball, fresh bool) Ball {
	const bitsBelowRadius = 32
	if !x.IsKnown() || x.IsZero() {
		return x
	}
	cut := max(x.top()-c.Prec, x.rad.log2()-bitsBelowRadius)
	switch magnitude := max(x.top(), x.rad.log2()); {
	case magnitude > maxExp:
		return Unknown()
	case magnitude < -maxExp:
		return aroundZero(powerOfTwo(2 - maxExp))
	case x.mid.Sign() == 0:
		return aroundZero(x.rad)
	case cut <= x.exp:
		return x
	case int64(x.mid.TrailingZeroBits()) < cut-x.exp:
		x.rad = x.rad.plus(powerOfTwo(cut))
	}
	shorter := x.mid
	if !fresh {
		shorter = new(big.Int)
	}
	return Ball{shorter.Rsh(x.mid, uint(min(cut-x.exp, bigint.Len(x.mid)))), cut, x.rad}
}
