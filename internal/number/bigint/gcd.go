package bigint

import (
	"math/big"
	"math/bits"
)

// lehmerBits is the size up to which math/big's quadratic gcd takes under 100 ms.
const lehmerBits = 300_000

// GCD returns the greatest common divisor of x and y, which is never negative.
func (z Arith) GCD(x, y *big.Int) *big.Int {
	x, y = Abs(x), Abs(y)
	for {
		if x.Cmp(y) < 0 {
			x, y = y, x
		}
		switch {
		case y.Sign() == 0:
			return new(big.Int).Set(x)
		case len(y.Bits()) == 1:
			word := uint64(y.Bits()[0])
			return new(big.Int).SetUint64(GCDWords(RemWord(x, word), word))
		case Len(x) <= lehmerBits:
			z.Check()
			return new(big.Int).GCD(nil, nil, x, y)
		}
		if _, x = z.QuoRem(x, y); Len(x) > lehmerBits {
			pair := z.shrink(y, x, Len(y)/2)
			x, y = pair[0].value, pair[1].value
		}
	}
}

// Cancelled returns x and y divided by their gcd, and the gcd, for y > 0. The results may be shared.
func (z Arith) Cancelled(x, y *big.Int) (xRest, yRest, common *big.Int) {
	if IsOne(x) || IsOne(y) {
		return x, y, one
	}
	if len(y.Bits()) > 1 && len(x.Bits()) > 1 {
		// This division starts Euclid's algorithm anyway, and is often all that is needed.
		quotient, rest := z.QuoRem(x, y)
		if rest.Sign() == 0 {
			return quotient, one, y
		}
		common = z.GCD(y, rest)
	} else {
		common = z.GCD(x, y)
	}
	if IsOne(common) {
		return x, y, one
	}
	return z.exactQuo(x, common), z.exactQuo(y, common), common
}

// exactQuo returns x/y, for a y > 0 that divides x. A word is divided out from
// the low end, by its inverse modulo the word size (Jebelean's method).
func (z Arith) exactQuo(x, y *big.Int) *big.Int {
	if len(y.Bits()) > 1 {
		quotient, _ := z.QuoRem(x, y)
		return quotient
	}
	twos := y.TrailingZeroBits()
	odd, quotient := uint(y.Bits()[0])>>twos, new(big.Int).Rsh(Abs(x), twos)
	inverse := odd // right to 3 bits, and each of Newton's steps doubles that
	for range 5 {
		inverse *= 2 - odd*inverse
	}
	words, owed := quotient.Bits(), uint(0)
	for i, word := range words {
		digit, borrow := bits.Sub(uint(word), owed, 0)
		digit *= inverse
		owed, _ = bits.Mul(digit, odd)
		words[i], owed = big.Word(digit), owed+borrow
	}
	if quotient.SetBits(words); x.Sign() < 0 {
		quotient.Neg(quotient)
	}
	return quotient
}

// A combination is value = a·x + b·y, for the x and y that shrink began with.
type combination struct{ value, a, b *big.Int }

// shrink runs Euclid's algorithm on x >= y >= 0 until the smaller has at most
// target bits: the half-gcd method. The steps that shrink the leading bits
// shrink the whole numbers about as much. Even where they are not quite
// Euclid's they can be undone, and so keep the gcd.
func (z Arith) shrink(x, y *big.Int, target int64) [2]combination {
	const margin = 8
	pair := [2]combination{{x, one, new(big.Int)}, {y, new(big.Int), one}}
	if Len(x) < 64 {
		return shrinkWords(x.Int64(), y.Int64(), target)
	}
	stride := max((Len(x)-target+1)/2, 30)
	for Len(pair[1].value) > target {
		size := Len(pair[0].value)
		gain := min(stride, size-target, size/2-margin)
		dropped := max(size-2*gain-2, 1)
		if gain > margin && Len(pair[1].value) > size-gain+margin {
			steps := z.shrink(Shift(pair[0].value, -dropped), Shift(pair[1].value, -dropped), size-dropped-gain)
			if next := ordered(z.combine(steps[0], pair), z.combine(steps[1], pair)); Len(next[0].value) < size {
				pair = next
				continue
			}
		}
		quotient, _ := z.QuoRem(pair[0].value, pair[1].value)
		pair = ordered(pair[1], z.combine(combination{a: one, b: quotient.Neg(quotient)}, pair))
	}
	return pair
}

func shrinkWords(x, y, target int64) [2]combination {
	xa, xb, ya, yb := int64(1), int64(0), int64(0), int64(1)
	for y>>target != 0 {
		q := x / y
		x, xa, xb, y, ya, yb = y, ya, yb, x-q*y, xa-q*ya, xb-q*yb
	}
	return [2]combination{{big.NewInt(x), big.NewInt(xa), big.NewInt(xb)}, {big.NewInt(y), big.NewInt(ya), big.NewInt(yb)}}
}

// combine returns |step.a·pair[0] + step.b·pair[1]|.
func (z Arith) combine(step combination, pair [2]combination) combination {
	mix := func(first, second *big.Int) *big.Int {
		sum := z.Mul(step.a, first)
		return sum.Add(sum, z.Mul(step.b, second))
	}
	mixed := combination{mix(pair[0].value, pair[1].value), mix(pair[0].a, pair[1].a), mix(pair[0].b, pair[1].b)}
	if mixed.value.Sign() < 0 {
		return combination{Neg(mixed.value), Neg(mixed.a), Neg(mixed.b)}
	}
	return mixed
}

func ordered(first, second combination) [2]combination {
	if first.value.Cmp(second.value) < 0 {
		return [2]combination{second, first}
	}
	return [2]combination{first, second}
}

// RemWord returns |x| modulo m.
func RemWord(x *big.Int, m uint64) uint64 {
	words := x.Bits()
	if bits.UintSize < 64 || m >= 1<<62 {
		return new(big.Int).Rem(Abs(x), new(big.Int).SetUint64(m)).Uint64()
	}
	// Folding in each word by the residues of 2^64 and 2^128 needs no division.
	perWord := bits.Rem64(1, 0, m)
	perTwoWords := bits.Rem64(perWord, 0, m)
	var hi, lo uint64
	for i := len(words) - 1; i >= 0; i-- {
		hi1, lo1 := bits.Mul64(lo, perWord)
		hi2, lo2 := bits.Mul64(hi, perTwoWords)
		sum, carry1 := bits.Add64(lo1, uint64(words[i]), 0)
		sum, carry2 := bits.Add64(sum, lo2, 0)
		hi, lo = hi1+carry1+hi2+carry2, sum
	}
	return bits.Rem64(hi, lo, m)
}

// GCDWords returns the gcd of a and b. One division evens out the sizes, and the binary method does the rest.
func GCDWords(a, b uint64) uint64 {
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
