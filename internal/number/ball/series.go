package ball

import (
	"math"
	"math/big"

	"calc/internal/number/bigint"
)

// taylor returns 1 + x/d(1) + x²/(d(1)·d(2)) + …, for |x| <= 1/2 and d(k) >= k.
// It is Horner's rule in fixed point, with Smith's saving: from a table of the
// first m powers of x, only every mth round needs a long multiplication.
func (c Calc) taylor(x Ball, d func(k int64) int64) Ball {
	if !x.IsKnown() {
		return Unknown()
	}
	last := c.lastTerm(float64(x.Magnitude()), d)
	m := int64(math.Sqrt(float64(last))) + 1
	powers := make([]big.Int, m+1)
	powers[0].Lsh(bigint.One(), uint(c.Prec))
	powers[1] = *x.fixed(c.Prec)
	var scratch, word, rest big.Int
	for j := int64(2); j <= m; j++ {
		powers[j].Rsh(scratch.Mul(&powers[j/2], &powers[j-j/2]), uint(c.Prec))
	}

	// The running value is sum/den: dividing waits until den fills a word.
	sum, den := new(big.Int).Set(&powers[last%m]), int64(1)
	for k := last; k > 0; k-- {
		if k%m == 0 {
			c.Ints.Check()
			sum.Rsh(scratch.Mul(sum, &powers[m]), uint(c.Prec))
		}
		if den > math.MaxInt64/d(k) {
			sum.QuoRem(sum, word.SetInt64(den), &rest)
			den = 1
		}
		den *= d(k)
		sum.Add(sum, scratch.Mul(&powers[(k-1)%m], word.SetInt64(den)))
	}
	sum.QuoRem(sum, word.SetInt64(den), &rest)
	// A power is off by 4 units at most. A round adds one such error and a cut, 5 in all; with
	// a long multiplication 9 more, before it divides by k. That stays under 19 units until the
	// last round, and under 40 with it and the tail. The slope in x is below 2.
	return New(sum, 40, -c.Prec).widened(x.rad.scaled(2))
}

// lastTerm returns the first k at which the series of taylor has a term below
// 2^-Prec, with bits to spare for the float64 estimate. If the ratios after it
// are 1/2 or less, the tail is smaller than that term.
func (c Calc) lastTerm(log2x float64, d func(k int64) int64) (k int64) {
	for size := 0.0; size > -float64(c.Prec+4); size += log2x - math.Log2(float64(d(k))) {
		k++
	}
	return k
}

// oddSeries returns t + s·t³/3 + t⁵/5 + s·t⁷/7 + …, for |t| < 1/2: atanh(t) if
// the sign s is 1, and atan(t) if it is -1. It is meant for a tiny t.
func (c Calc) oddSeries(t Ball, sign int64) Ball {
	if !t.IsKnown() || !t.upper().below(-1) {
		return Unknown()
	}
	square := c.Mul(t, t)
	if sign < 0 {
		square = square.Neg()
	}
	negligible := t.Magnitude() - c.Prec
	sum, power := t, t
	for k := int64(3); ; k += 2 {
		// The terms left fall by 3/4 or more each, so they add up to less than |power|·t².
		if tail := power.upper().times(square.upper()); tail.below(max(negligible, 4-maxExp)) {
			return sum.widened(tail)
		}
		power = c.Mul(power, square)
		sum = c.Add(sum, c.Div(power, Int(k)))
	}
}

// A series is weight(0) + weight(1)·r(1) + weight(2)·r(1)·r(2) + …, where the
// ratio r(k) is num(k) / (den(k)·2^shift). A nil weight is 1.
type series struct {
	num, den, weight func(k int64) *big.Int
	shift            int64
}

// A run is a stretch of a series. Its ratios multiply to num/D and its terms
// add up to sum/D, where D is den times 2^shift for each term.
type run struct{ num, den, sum *big.Int }

// split sums the terms from first to last by binary splitting: exactly, and
// with the large multiplications few and balanced. Only left halves need num.
func (s series) split(z bigint.Arith, first, last int64, needNum bool) run {
	if first == last {
		num := s.num(first)
		if s.weight == nil {
			return run{num, s.den(first), num}
		}
		return run{num, s.den(first), z.Mul(num, s.weight(first))}
	}
	middle := (first + last) / 2
	if last-first >= 1024 {
		var left, right run
		z.Both(true,
			func() { left = s.split(z, first, middle, true) },
			func() { right = s.split(z, middle+1, last, needNum) })
		return left.join(z, right, s.shift*(last-middle), needNum)
	}
	return s.split(z, first, middle, true).join(z, s.split(z, middle+1, last, needNum), s.shift*(last-middle), needNum)
}

func (left run) join(z bigint.Arith, right run, rightShift int64, needNum bool) run {
	var joined run
	if right.den.BitLen() < burstBits {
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
		first = z.Mul(first, s.weight(0))
	}
	first = bigint.Shift(first, s.shift*last)
	return Exact(first.Add(first, rest.sum)), Exact(rest.den).Shift(s.shift * last)
}

// splitTaylor is taylor for an exact x with few bits, |x| <= 1, at high precision.
func (c Calc) splitTaylor(x Ball, d func(k int64) int64) Ball {
	last := c.lastTerm(bigint.Log2(x.mid)+float64(x.exp), d)
	s := series{
		num:   func(int64) *big.Int { return x.mid },
		den:   func(k int64) *big.Int { return big.NewInt(d(k)) },
		shift: -x.exp,
	}
	return c.Div(s.partialSum(c.Ints, last)).widened(powerOfTwo(-c.Prec))
}

// burstBits is the precision from which splitting an argument into bursts beats taylor.
const burstBits = 30_000

// bursts splits the midpoint of x, for |x| <= 1, into pieces that add up to it
// within 2^-Prec. Each is twice as long as the one before and starts where that
// ends, so a piece is either short or tiny, and splitTaylor is quick on it.
func (c Calc) bursts(x Ball) (pieces []Ball) {
	taken, takenBits := new(big.Int), int64(0)
	for takenBits < c.Prec {
		bits := min(max(2*takenBits, 16), c.Prec)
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
