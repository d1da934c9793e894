package ball

import (
	"math/big"
	"math/bits"

	"calc/internal/number/bigint"
)

// A series is weight(0) + weight(1)·r(1) + weight(2)·r(1)·r(2) + …, where the
// ratio r(k) is num(k) / (den(k)·2^shift). A nil weight is 1. Each function may use room for its result.
type series struct {
	num, den, weight func(room *big.Int, k int64) *big.Int
	shift            int64
}

// A run is a stretch of a series. Its ratios multiply to num/D and its terms
// add up to sum/D, where D is den times 2^shift for each term.
type run struct{ num, den, sum *big.Int }

// split sums the terms from first to last by binary splitting: exactly, and
// with the large multiplications few and balanced. Only left halves need num.
func (s series) split(z bigint.Arith, first, last int64, needNum bool) run {
	if first == last || (last-first)*(s.shift+64) < shortRunBits {
		return s.shortRun(first, last, needNum)
	}
	middle := (first + last) / 2
	if (last-first)*(s.shift+64) >= 1<<16 {
		var left, right run
		z.Both(true,
			func() { left = s.split(z, first, middle, true) },
			func() { right = s.split(z, middle+1, last, needNum) })
		return left.join(z, right, s.shift*(last-middle), needNum)
	}
	return s.split(z, first, middle, true).join(z, s.split(z, middle+1, last, needNum), s.shift*(last-middle), needNum)
}

// shortRunBits is about the size of run up to which allocating costs more than multiplying.
const shortRunBits = 2048

// shortRun is split by Horner's rule, in place.
func (s series) shortRun(first, last int64, needNum bool) run {
	words := int((last-first+1)*(s.shift+128))/bits.UintSize + 2
	r := run{bigint.WithRoom(words).SetInt64(1), bigint.WithRoom(words).SetInt64(1), bigint.WithRoom(words)}
	spare, room := bigint.WithRoom(words), bigint.WithRoom(4)
	for k := last; k >= first; k-- {
		term := r.den
		if s.weight != nil {
			term = spare.Mul(term, s.weight(room, k))
		}
		spare.Lsh(term, uint(s.shift*(last-k))).Add(spare, r.sum)
		num := s.num(room, k)
		if r.sum.Mul(spare, num); needNum {
			r.num, spare = spare.Mul(r.num, num), r.num
		}
		r.den, spare = spare.Mul(r.den, s.den(room, k)), r.den
	}
	return r
}

func (left run) join(z bigint.Arith, right run, rightShift int64, needNum bool) run {
	var joined run
	if left.sum.BitLen() < parallelBits {
		joined.den, joined.sum = z.Mul(left.den, right.den), z.Mul(left.sum, right.den)
	} else {
		joined.den, joined.sum = bothTimes(z, left.den, left.sum, right.den)
	}
	joined.sum.Lsh(joined.sum, uint(rightShift)).Add(joined.sum, z.Mul(left.num, right.sum))
	if needNum {
		joined.num = z.Mul(left.num, right.num)
	}
	return joined
}

func bothTimes(z bigint.Arith, a, b, factor *big.Int) (first, second *big.Int) {
	z.Both(true, func() { first = z.Mul(a, factor) }, func() { second = z.Mul(b, factor) })
	return first, second
}

// partialSum returns terms 0 to last of s, for last >= 1, as an exact fraction.
func (s series) partialSum(z bigint.Arith, last int64) (num, den Ball) {
	rest := s.split(z, 1, last, false)
	first := rest.den
	if s.weight != nil {
		first = z.Mul(first, s.weight(new(big.Int), 0))
	}
	first = bigint.Shift(first, s.shift*last)
	return Exact(first.Add(first, rest.sum)), Exact(rest.den).Shift(s.shift * last)
}

// splitTaylor is taylor for an exact x with few bits and |x|/d(k) <= 1/k, at high precision.
func (c Calc) splitTaylor(x Ball, d func(k int64) int64) Ball {
	last := c.lastTerm(bigint.Log2(x.mid)+float64(x.exp), d)
	s := series{
		num:   func(*big.Int, int64) *big.Int { return x.mid },
		den:   func(room *big.Int, k int64) *big.Int { return room.SetInt64(d(k)) },
		shift: -x.exp,
	}
	return c.Div(s.partialSum(c.Ints, last)).widened(powerOfTwo(-c.Prec))
}

const (
	// parallelBits is the size of product that is worth a second processor.
	parallelBits = 100_000
	// burstBits is the precision from which splitting an argument into bursts beats taylor.
	burstBits = 500_000
	// firstBurst is the length of the first piece. If that is all of an argument, bursts pay from oneBurstBits on.
	firstBurst   = 16
	oneBurstBits = 8000
)

// burstsPay reports whether bursts beat taylor on the midpoint of x.
func (c Calc) burstsPay(x Ball) bool {
	return c.Prec >= burstBits || c.Prec >= oneBurstBits && x.exp+int64(x.mid.TrailingZeroBits()) >= -firstBurst
}

// overBursts works out a value for each piece, and joins them. The order of the joins is fixed, and so are the digits.
func overBursts[T Ball | turn](z bigint.Arith, pieces []Ball, value func(Ball) T, join func(a, b T) T) T {
	if len(pieces) == 1 {
		return value(pieces[0])
	}
	var a, b T
	half := len(pieces) / 2
	z.Both(true, func() { a = overBursts(z, pieces[:half], value, join) }, func() { b = overBursts(z, pieces[half:], value, join) })
	return join(a, b)
}

// bursts splits the midpoint of x, for |x| <= 1, into pieces that add up to it
// within 2^-Prec. Each is twice as long as the one before and starts where that
// ends, so a piece is either short or tiny, and splitTaylor is quick on it.
func (c Calc) bursts(x Ball) (pieces []Ball) {
	taken, takenBits := new(big.Int), int64(0)
	for takenBits < c.Prec {
		bits := min(max(2*takenBits, firstBurst), c.Prec)
		leading := x.fixed(bits)
		piece := taken.Sub(leading, taken.Lsh(taken, uint(bits-takenBits)))
		if piece.Sign() != 0 {
			zeros := int64(piece.TrailingZeroBits())
			pieces = append(pieces, Ball{mid: bigint.Shift(piece, -zeros), exp: zeros - bits})
		}
		taken, takenBits = leading, bits
	}
	return pieces
}
