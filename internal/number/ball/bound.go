package ball

import (
	"math"
	"math/big"
	"math/bits"

	"calc/internal/number/bigint"
)

// A bound is frac·2^exp, with frac zero or in [0.5, 1): a size, to 15 digits,
// with a range far beyond a float64's. Its operations round up.
type bound struct {
	frac float64
	exp  int64
}

// These outweigh the rounding of a few float64 operations, each off by 2^-53 at most.
const (
	roundUp   = 1 + 0x1p-50
	roundDown = 1 - 0x1p-50
)

func newBound(f float64, exp int64) bound {
	const field, half = 0x7ff << 52, 1022
	if raw := math.Float64bits(f); raw&field != 0 && raw&field != field { // this is Frexp without its rare cases
		return bound{math.Float64frombits(raw&^field | half<<52), exp + int64(raw&field>>52) - half}
	}
	frac, shift := math.Frexp(f)
	return bound{frac, exp + int64(shift)}
}

func powerOfTwo(exp int64) bound { return bound{0.5, exp + 1} }

// sizeOf returns |n|·2^exp, rounded as slack says.
func sizeOf(n *big.Int, exp int64, slack float64) bound {
	words := n.Bits()
	var leading float64
	for taken := 0; taken < 128 && len(words) > 0; taken += bits.UintSize {
		leading = leading*(1<<bits.UintSize) + float64(words[len(words)-1])
		words = words[:len(words)-1]
	}
	return newBound(leading*slack, exp+int64(len(words))*bits.UintSize)
}

func (a bound) isZero() bool { return a.frac == 0 }

// below reports whether a < 2^exp.
func (a bound) below(exp int64) bool { return a.isZero() || a.exp <= exp }

// relativeTo returns a/2^exp, for exp >= a.exp, or a little more if that would underflow.
func (a bound) relativeTo(exp int64) float64 {
	return a.frac * math.Float64frombits(uint64(1023+max(a.exp-exp, -500))<<52)
}

func (a bound) plus(b bound) bound {
	if a.isZero() || !b.isZero() && a.exp < b.exp {
		a, b = b, a
	}
	if b.isZero() {
		return a
	}
	return newBound((a.frac+b.relativeTo(a.exp))*roundUp, a.exp)
}

func (a bound) times(b bound) bound { return newBound(a.frac*b.frac*roundUp, a.exp+b.exp) }

func (a bound) scaled(f float64) bound { return newBound(a.frac*f*roundUp, a.exp) }

// over returns a/b, where b is a lower bound and not zero.
func (a bound) over(b bound) bound { return newBound(a.frac/b.frac*roundUp, a.exp-b.exp) }

// minus returns a lower bound on a-b, or zero if that is not positive.
func (a bound) minus(b bound) bound {
	switch {
	case b.isZero():
		return a
	case a.isZero() || a.exp < b.exp:
		return bound{}
	}
	return newBound(max(a.frac-b.relativeTo(a.exp), 0)*roundDown, a.exp)
}

// inUnits returns an integer that is at least a/2^exp.
func (a bound) inUnits(exp int64) *big.Int {
	negated := bigint.Shift(big.NewInt(-int64(a.frac*(1<<53))), a.exp-53-exp)
	return negated.Neg(negated)
}
