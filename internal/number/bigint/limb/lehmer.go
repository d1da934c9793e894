package limb

import (
	"math/big"
	"math/bits"
)

// Steps are some steps of Euclid's algorithm, which take x and y to xx·x - xy·y and yy·y - yx·x.
// The determinant is 1, so the gcd stays the same.
type Steps struct{ xx, xy, yx, yy uint }

// Apply takes the steps on two numbers of one length, in two's complement.
func (s *Steps) Apply(x, y []big.Word) { apply(x, y, s) }

// FindSteps returns steps that shorten x and y by up to a word and leave both positive (Lehmer's method). They have
// one length, of three words or more, and one of the top words is not zero. It fails if the next quotient is large.
func FindSteps(x, y []big.Word) (_ Steps, found bool) {
	n := len(x)
	shift := uint(bits.LeadingZeros(uint(x[n-1] | y[n-1])))
	a := [2]big.Word{window(x[n-2], x[n-3], shift), window(x[n-1], x[n-2], shift)}
	b := [2]big.Word{window(y[n-2], y[n-3], shift), window(y[n-1], y[n-2], shift)}
	s := wordSteps(uint(a[1]), uint(b[1]))
	if s.xy|s.yx == 0 {
		return s, false
	}
	// With h half a word: a and b stay above 2^3h, and are off by under 2^(h-1). So their next leading words are cut at
	// 2^(h+1) or above, and the two errors together are within -1/4 and 5/4 of a unit, which wordSteps has room for.
	s.Apply(a[:], b[:])
	shift = uint(bits.LeadingZeros(uint(a[1] | b[1])))
	t := wordSteps(uint(window(a[1], a[0], shift)), uint(window(b[1], b[0], shift)))
	return Steps{t.xx*s.xx + t.xy*s.yx, t.xx*s.xy + t.xy*s.yy, t.yy*s.yx + t.yx*s.xx, t.yy*s.yy + t.yx*s.xy}, true
}

func window(high, low big.Word, shift uint) big.Word { return high<<shift | low>>(wordBits-shift) }

// wordSteps runs Euclid's algorithm while x and y stay at 2^(h+1) or above, where h is half a word. The entries
// are then below 2^(h-1), so errors of up to 2 in x and y, which they multiply, cannot make a result negative.
func wordSteps(x, y uint) Steps {
	const floor = 1 << (wordBits/2 + 1)
	s := Steps{xx: 1, yy: 1}
	for x >= floor && y >= floor {
		if x >= y {
			q, rest := x/y, x%y
			if rest < floor {
				break
			}
			x, s.xx, s.xy = rest, s.xx+q*s.yx, s.xy+q*s.yy
		}
		q, rest := y/x, y%x
		if rest < floor {
			break
		}
		y, s.yy, s.yx = rest, s.yy+q*s.xy, s.yx+q*s.xx
	}
	return s
}

// GCD returns the gcd of a and b. One division evens out the sizes, and the binary method does the rest.
func GCD(a, b uint64) uint64 {
	u, v := max(a, b), min(a, b)
	if v == 0 {
		return u
	}
	if u %= v; u == 0 {
		return v
	}
	twos := bits.TrailingZeros64(u | v)
	v >>= bits.TrailingZeros64(v)
	for u != 0 {
		u >>= bits.TrailingZeros64(u) & 63
		u, v = max(u, v)-min(u, v), min(u, v)
	}
	return v << twos
}
