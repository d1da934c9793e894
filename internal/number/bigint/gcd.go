package bigint

import (
	"math/big"
	"math/bits"

	"calc/internal/number/bigint/limb"
)

// Lehmer's quadratic method is the quickest up to these sizes: for a whole gcd, and for half of one with its cofactors.
const (
	lehmerBits     = 100_000
	halfLehmerBits = 28_000
)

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
		case y.IsUint64():
			return WithRoom(2).SetUint64(GCDWords(RemWord(x, y.Uint64()), y.Uint64()))
		case len(x.Bits()) < 3:
			return new(big.Int).GCD(nil, nil, x, y)
		}
		z.Check()
		if Len(x)-Len(y) < bits.UintSize/4 {
			x, y = z.shorten(x, y)
		}
		if y.Sign() != 0 {
			_, x = z.QuoRem(x, y)
		}
	}
}

// shorten returns a pair with the same gcd as x >= y, the larger first.
func (z Arith) shorten(x, y *big.Int) (_, _ *big.Int) {
	if Len(x) > lehmerBits {
		pair := z.shrink(x, y, Len(x)/2)
		return pair[0].value, pair[1].value
	}
	if x, y = lehmer(x, y, 0, func(limb.Steps) {}); x.Cmp(y) < 0 {
		return y, x
	}
	return x, y
}

// lehmer takes steps of Euclid's algorithm on x >= y, and tells of each batch. It stops
// before a large quotient, or when a batch could leave fewer than target bits.
func lehmer(x, y *big.Int, target int64, taken func(limb.Steps)) (_, _ *big.Int) {
	n := len(x.Bits())
	words := make([]big.Word, 2*n)
	a, b := words[:n:n], words[n:]
	copy(a, x.Bits())
	copy(b, y.Bits())
	for n >= 3 && int64(n-2)*bits.UintSize+int64(bits.Len(uint(a[n-1]|b[n-1]))) >= target {
		steps, found := limb.FindSteps(a[:n], b[:n])
		if !found {
			break
		}
		steps.Apply(a[:n], b[:n])
		taken(steps)
		for a[n-1]|b[n-1] == 0 {
			n--
		}
	}
	return fromWords(a), fromWords(b)
}

// Cancelled returns x and y divided by their gcd, and the gcd, for y > 0. The results may be shared.
func (z Arith) Cancelled(x, y *big.Int) (xRest, yRest, common *big.Int) {
	if IsOne(x) || IsOne(y) {
		return x, y, one
	}
	switch xWords, yWords := len(x.Bits()), len(y.Bits()); {
	case xWords > 1 && yWords == 1:
		return cancelledByWord(x, y)
	case xWords == 1 && yWords > 1:
		yRest, xRest, common = cancelledByWord(y, x)
		return xRest, yRest, common
	case xWords > 1:
		// This division starts Euclid's algorithm anyway, and is often all that is needed.
		quotient, rest := z.QuoRem(x, y)
		if rest.Sign() == 0 {
			return quotient, one, y
		}
		common = z.GCD(y, rest)
	default:
		common = z.GCD(x, y)
	}
	if IsOne(common) {
		return x, y, one
	}
	xRest, _ = z.QuoRem(x, common)
	yRest, _ = z.QuoRem(y, common)
	return xRest, yRest, common
}

func cancelledByWord(long, short *big.Int) (longRest, shortRest, common *big.Int) {
	size := uint(short.Bits()[0])
	words, gcd := limb.Cancel(long.Bits(), size, func(n int) []big.Word {
		longRest = withUnclearedRoom(n)
		return longRest.Bits()[:n]
	})
	if gcd == 1 {
		return long, short, one
	}
	shortRest, common = WithRoom(1).SetUint64(uint64(size/gcd)), WithRoom(1).SetUint64(uint64(gcd))
	return withSign(longRest.SetBits(words), long.Sign() < 0), withSign(shortRest, short.Sign() < 0), common
}

// A combination is value = a·x + b·y, for the x and y that shrink began with.
type combination struct{ value, a, b *big.Int }

// shrink runs Euclid's algorithm on x >= y >= 0 until the smaller has at most a word more
// than target bits: the half-gcd method. The steps that shrink the leading bits
// shrink the whole numbers about as much. Even where they are not quite
// Euclid's they can be undone, and so keep the gcd.
func (z Arith) shrink(x, y *big.Int, target int64) [2]combination {
	const slack = 64
	pair := [2]combination{{x, one, new(big.Int)}, {y, new(big.Int), one}}
	if Len(x) <= halfLehmerBits {
		pair = shrinkShort(x, y, target)
	}
	stride := (Len(x)-target)/2 + slack
	for Len(pair[1].value) > target+slack {
		size := Len(pair[0].value)
		gain := min(stride, size-target, size/2-slack)
		if dropped := size - 2*gain - slack; gain > slack && size-Len(pair[1].value) < bits.UintSize/4 {
			steps := z.shrink(Shift(pair[0].value, -dropped), Shift(pair[1].value, -dropped), gain+slack)
			lows := pair
			lows[0].value, lows[1].value = lowBits(pair[0].value, dropped), lowBits(pair[1].value, dropped)
			var next [2]combination
			z.Both(gain > parallelBits,
				func() { next[0] = z.combine(steps[0], dropped, lows) },
				func() { next[1] = z.combine(steps[1], dropped, lows) })
			if next = ordered(next[0], next[1]); Len(next[0].value) < size {
				pair = next
				continue
			}
		}
		quotient, rest := z.QuoRem(pair[0].value, pair[1].value)
		less := func(first, second *big.Int) *big.Int { return Sub(first, z.Mul(quotient, second)) }
		pair = [2]combination{pair[1], {rest, less(pair[0].a, pair[1].a), less(pair[0].b, pair[1].b)}}
	}
	return pair
}

// shrinkShort starts shrink by Lehmer's method.
func shrinkShort(x, y *big.Int, target int64) [2]combination {
	// The cofactors are in two's complement, with a word for each batch of steps.
	xa, xb, ya, yb := []big.Word{1}, []big.Word{0}, []big.Word{0}, []big.Word{1}
	longer := func(n []big.Word) []big.Word { return append(n, big.Word(int(n[len(n)-1])>>(bits.UintSize-1))) }
	x, y = lehmer(x, y, target, func(steps limb.Steps) {
		xa, xb, ya, yb = longer(xa), longer(xb), longer(ya), longer(yb)
		steps.Apply(xa, ya)
		steps.Apply(xb, yb)
	})
	signed := func(words []big.Word) *big.Int {
		if n := fromWords(words); int(words[len(words)-1]) < 0 {
			return n.Sub(n, Shift(one, int64(len(words))*bits.UintSize))
		}
		return fromWords(words)
	}
	return ordered(combination{x, signed(xa), signed(xb)}, combination{y, signed(ya), signed(yb)})
}

// combine returns |step.a·pair[0] + step.b·pair[1]|. Only the dropped bits of the values are in lows: step.value has the rest.
func (z Arith) combine(step combination, dropped int64, lows [2]combination) combination {
	mix := func(first, second *big.Int) *big.Int {
		sum := z.Mul(step.a, first)
		return sum.Add(sum, z.Mul(step.b, second))
	}
	mixed := combination{joined(step.value, dropped, mix(lows[0].value, lows[1].value)), mix(lows[0].a, lows[1].a), mix(lows[0].b, lows[1].b)}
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

// GCDWords returns the gcd of a and b.
func GCDWords(a, b uint64) uint64 { return limb.GCD(a, b) }
