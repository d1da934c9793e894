package ball

import (
	"math"
	"math/big"

	"calc/internal/number/bigint"
)

// taylor returns 1 + x/d(1) + x²/(d(1)·d(2)) + …, for |x| <= 1/2 and d(k) >= k.
// It adds term by term in fixed point, the fastest way at modest precision.
func (c Calc) taylor(x Ball, d func(k int64) int64) Ball {
	if !x.IsKnown() {
		return Unknown()
	}
	factor := x.Abs().fixed(c.Prec)
	term := bigint.Shift(bigint.One(), c.Prec)
	sum := new(big.Int).Set(term)
	var product, divisor, rest big.Int
	k := int64(1)
	for ; term.Sign() != 0; k++ {
		c.Ints.Check()
		product.Rsh(product.Mul(term, factor), uint(c.Prec))
		term.QuoRem(&product, divisor.SetInt64(d(k)), &rest)
		if x.mid.Sign() < 0 && k%2 == 1 {
			sum.Sub(sum, term)
		} else {
			sum.Add(sum, term)
		}
	}
	// A term inherits half the last one's error and adds 3 units, so it is off
	// by 6 at most; the tail after a zero term is below 6 too. The slope in x is below 2.
	return New(sum, float64(6*k), -c.Prec).widened(x.rad.scaled(2))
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
	joined := run{den: z.Mul(left.den, right.den), sum: z.Mul(left.sum, right.den)}
	joined.sum.Lsh(joined.sum, uint(rightShift)).Add(joined.sum, z.Mul(left.num, right.sum))
	if needNum {
		joined.num = z.Mul(left.num, right.num)
	}
	return joined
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
	// Stop at a term below 2^-Prec, with bits to spare for the float64 estimate.
	// The ratios after it are 1/2 or less, so the tail is smaller than that term.
	last, log2x := int64(0), bigint.Log2(x.mid)+float64(x.exp)
	for size := 0.0; size > -float64(c.Prec+4); size += log2x - math.Log2(float64(d(last))) {
		last++
	}
	s := series{
		num:   func(int64) *big.Int { return x.mid },
		den:   func(k int64) *big.Int { return big.NewInt(d(k)) },
		shift: -x.exp,
	}
	return c.Div(s.partialSum(c.Ints, last)).widened(powerOfTwo(-c.Prec))
}

// burstBits is the precision from which splitting an argument into bursts beats taylor.
const burstBits = 12_000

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
