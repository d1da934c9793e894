// Package quick is ball arithmetic at a fixed 128 bits, which never allocates.
// It keeps the same promise as package ball, and at the default digits it is
// nearly always precise enough, so that the general code seldom runs. Whatever
// it cannot do well, it leaves Unknown.
package quick

import (
	"math"
	"math/big"
	"math/bits"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
)

// A Ball is the interval ±(mant ± rad)·2^exp. The top bit of mant is set, unless
// mant is zero. The zero Ball is exactly zero.
type Ball struct {
	mant uint128
	exp  int64
	// The radius is zero, from minRadius to maxRadius, or +Inf. It carries the sign of
	// the midpoint, since the compiler keeps at most four words in registers.
	signedRad float64
}

func (x Ball) rad() float64   { return math.Abs(x.signedRad) }
func (x Ball) negative() bool { return math.Signbit(x.signedRad) }

func withSign(size float64, negative bool) float64 {
	if negative {
		return -size
	}
	return size
}

// Bits is the precision of a Ball.
const Bits = 128

const (
	// Radii within this range can be multiplied without overflow or underflow.
	minRadius, maxRadius = 0x1p-200, 0x1p300
	// maxExp keeps exponents from overflowing.
	maxExp = 1 << 44
	// roundUp outweighs the rounding of a dozen float64 operations on a radius.
	roundUp = 1 + 0x1p-46
)

// Unknown returns the ball that holds every number.
func Unknown() Ball { return Ball{signedRad: math.Inf(1)} }

// IsKnown reports whether x is finite.
func (x Ball) IsKnown() bool { return x.rad() <= maxRadius }

func (x Ball) isZero() bool { return x.mant.isZero() && x.rad() == 0 }

// finish puts a computed ball in form, and rounds its radius up.
func finish(mant uint128, exp int64, rad float64, negative bool) Ball {
	if mant.hi>>63 == 0 && !mant.isZero() {
		shift := mant.leadingZeros()
		mant, exp, rad = mant.shiftLeft(shift), exp-int64(shift), rad*powerOfTwo(int64(shift))
	}
	if rad != 0 {
		if rad *= roundUp; rad < minRadius {
			rad = minRadius
		}
	}
	if !(rad <= maxRadius) || exp > maxExp || exp < -maxExp {
		return Unknown()
	}
	return Ball{mant, exp, withSign(rad, negative)}
}

// powerOfTwo returns 2^n for n up to 1023, and no less than 2^-600 for any n.
func powerOfTwo(n int64) float64 { return math.Float64frombits(uint64(1023+max(n, -600)) << 52) }

// Int returns the ball that holds only n.
func Int(n int64) Ball {
	size := uint64(n)
	if n < 0 {
		size = -size
	}
	shift := bits.LeadingZeros64(size)
	return Ball{mant: uint128{hi: size << shift}, exp: int64(-64 - shift), signedRad: withSign(0, n < 0)}
}

// FromFloat returns the ball that holds only f, which must be finite.
func FromFloat(f float64) Ball {
	frac, exp := math.Frexp(f)
	return Int(int64(frac * (1 << 53))).Shift(int64(exp) - 53)
}

// From returns a Ball that holds x.
func From(x ball.Ball) Ball {
	if x = (ball.Calc{Prec: 128}).Round(x); !x.IsKnown() {
		return Unknown()
	}
	mid, rad, exp := x.Parts()
	if mid.BitLen() > 128 { // rounding down made a negative midpoint -2^128
		mid, rad, exp = bigint.Shift(mid, -1), rad/2, exp+1
	}
	var mant uint128
	for i, word := range mid.Bits() {
		mant, _ = mant.add(uint128{lo: uint64(word)}.shiftLeft(uint64(i * bits.UintSize)))
	}
	return finish(mant, exp, rad, mid.Sign() < 0)
}

// Ball returns x in the general form.
func (x Ball) Ball() ball.Ball {
	if !x.IsKnown() {
		return ball.Unknown()
	}
	words := make([]big.Word, 128/bits.UintSize)
	for i := range words {
		words[i] = big.Word(x.mant.shiftRight(uint64(i * bits.UintSize)).lo)
	}
	mid := new(big.Int).SetBits(words)
	if x.negative() {
		mid.Neg(mid)
	}
	return ball.New(mid, x.rad(), x.exp)
}

// Sign returns the sign of all of x, or 0 if x is near enough to zero to leave a doubt.
func (x Ball) Sign() int {
	switch {
	case x.mant.isZero() || x.rad() > 0x1p126:
		return 0
	case x.negative():
		return -1
	}
	return 1
}

// Magnitude returns m such that 2^(m-2) <= |x| < 2^(m+1), if x has a Sign.
func (x Ball) Magnitude() int64 { return x.exp + 128 }

// Below reports whether |x| is surely below 2^n.
func (x Ball) Below(n int64) bool {
	return x.IsKnown() && (x.isZero() || (x.mant.float()+x.rad())*roundUp < powerOfTwo(min(n-x.exp, 1000)) && n-x.exp > -600)
}

// Accurate reports whether x is known to n significant bits.
func (x Ball) Accurate(n int64) bool {
	return n < 128 && !x.mant.isZero() && x.rad() < powerOfTwo(127-n)
}

// Tighter returns whichever of x and y has the smaller radius.
func (x Ball) Tighter(y Ball) Ball {
	if !x.IsKnown() || y.IsKnown() && y.rad()*powerOfTwo(min(y.exp-x.exp, 600)) < x.rad() {
		return y
	}
	return x
}

// Between returns n if x is surely strictly between the integers n and n+1, and below 2^61 in size.
func (x Ball) Between() (n int64, ok bool) {
	places := uint64(-x.exp)
	if x.Sign() == 0 || x.exp > -67 {
		return 0, false
	}
	margin := uint128{hi: uint64(x.rad()*0x1p-64) + 1}
	low, _ := x.mant.sub(margin)
	high, carry := x.mant.add(margin)
	whole := low.shiftRight(places)
	if carry != 0 || whole != high.shiftRight(places) {
		return 0, false
	}
	if x.negative() {
		return -int64(whole.lo) - 1, true
	}
	return int64(whole.lo), true
}

// Float returns the float64 nearest to every number in x, if there is plainly one.
// At the very top of the range that may be an infinity.
func (x Ball) Float() (float64, bool) {
	const half = 1 << 10 // of the 11 bits that rounding drops from the upper word
	dropped := x.mant.hi % (2 * half)
	if !x.Accurate(64) || x.Magnitude() < -1021 || x.Magnitude() > 1024 || dropped == half || dropped == half-1 {
		return 0, false
	}
	return withSign(math.Ldexp(float64(x.mant.hi), int(x.exp)+64), x.negative()), true
}

// approx returns the midpoint, roughly. It must be below 2^500.
func (x Ball) approx() float64 {
	return withSign(x.mant.float()*powerOfTwo(min(x.exp, 500)), x.negative())
}

// radius returns the absolute radius, or more if that is tiny. x must be Below(500).
func (x Ball) radius() float64 { return x.rad() * powerOfTwo(min(x.exp, 700)) }

func (x Ball) center() Ball {
	x.signedRad = withSign(0, x.negative())
	return x
}

// Neg returns -x.
func (x Ball) Neg() Ball {
	x.signedRad = -x.signedRad
	return x
}

// Abs returns |x|.
func (x Ball) Abs() Ball {
	x.signedRad = x.rad()
	return x
}

// timesSignOf returns x, negated if the midpoint of y is negative.
func (x Ball) timesSignOf(y Ball) Ball {
	x.signedRad = withSign(x.signedRad, y.negative())
	return x
}

// Shift returns x·2^count.
func (x Ball) Shift(count int64) Ball {
	x.exp += count
	return x
}

// The constants are cut to 128 bits, so each is within one unit. They must not be changed.
var (
	Pi   = Ball{mant: uint128{0xc90fdaa22168c234, 0xc4c6628b80dc1cd1}, exp: -126, signedRad: 1}
	E    = Ball{mant: uint128{0xadf85458a2bb4a9a, 0xafdc5620273d3cf1}, exp: -126, signedRad: 1}
	Phi  = Ball{mant: uint128{0xcf1bbcdcbfa53e0a, 0xf9ce60302e76e41a}, exp: -127, signedRad: 1}
	ln2  = Ball{mant: uint128{0xb17217f7d1cf79ab, 0xc9e3b39803f2f6af}, exp: -128, signedRad: 1}
	ln10 = Ball{mant: uint128{0x935d8dddaaa8ac16, 0xea56d62b82d30a28}, exp: -126, signedRad: 1}
)
