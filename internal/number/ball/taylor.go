package ball

import (
	"math"
	"math/big"
	"math/bits"

	"calc/internal/number/bigint"
	"calc/internal/number/bigint/limb"
)

// taylor returns 1 + x/d(1) + x²/(d(1)·d(2)) + …, for |x| <= 1/2 and d(k) >= k.
// It is Horner's rule in fixed point, with Smith's saving: from a table of the
// first m powers of x, only each block of m rounds needs a long multiplication.
func (c Calc) taylor(x Ball, d func(k int64) int64) Ball {
	if !x.IsKnown() {
		return Unknown()
	}
	log2x := float64(x.Magnitude())
	last := c.lastTerm(log2x, d)
	m := int64(math.Sqrt(float64(last)/2)) + 1
	powers := c.fixedPowers(x, m)

	// All of a block is multiplied in the end by the term before it, so it can drop as many low words as that term is small.
	const keptBits = 32 // with these, a product of two errors is far below a unit
	blocks := (last-1)/m + 1
	dropped, smallness := make([]int, blocks), -1.0 // a bit is spared for the float64 estimate
	for k := int64(1); k <= (blocks-1)*m; k++ {
		if smallness += log2Below(d(k)) - log2x; k%m == 0 {
			dropped[k/m] = int(min(smallness, float64(max(c.Prec-keptBits, 0)))) / bits.UintSize
		}
	}

	// The running value is sum/den: dividing waits until den fills a word.
	var scratch, word, power big.Int
	drop := dropped[blocks-1]
	sum, den := new(big.Int).Set(withoutWords(&power, powers[last%m], drop)), int64(1)
	for k := last; k > 0; k-- {
		if k%m == 0 {
			places := c.Prec - int64(drop)*bits.UintSize
			drop = dropped[k/m-1]
			sum = c.Ints.Mul(sum, withoutWords(new(big.Int), powers[m], drop))
			sum.Rsh(sum, uint(places))
		}
		if den >= limb.MaxQuickWord/d(k) {
			bigint.DivideBy(sum, den)
			den = 1
		}
		den *= d(k)
		sum.Add(sum, scratch.Mul(withoutWords(&power, powers[(k-1)%m], drop), word.SetInt64(den)))
	}
	bigint.DivideBy(sum, den)
	// In the units of a block, a power is off by 5 at most. A round divides the error so far by k or more, and adds one
	// such error and a cut, 6 in all; a long multiplication adds 11 before that. So a block's own error stays under 23
	// until the last round, and under 48 with it and the tail, and its unit counts for one at most in the result.
	// The slope in x is below 2.
	return New(sum, 48*float64(blocks), -c.Prec).widened(x.rad.scaled(2))
}

// fixedPowers returns the powers 0 to m of the midpoint of x, for |x| <= 1/2, in units of 2^-Prec and off by 4 at most.
func (c Calc) fixedPowers(x Ball, m int64) []*big.Int {
	powers := make([]*big.Int, m+1)
	powers[0], powers[1] = bigint.Shift(bigint.One(), c.Prec), x.fixed(c.Prec)
	for j := int64(2); j <= m; j++ {
		product := c.Ints.Mul(powers[j/2], powers[j-j/2])
		powers[j] = product.Rsh(product, uint(c.Prec))
	}
	return powers
}

// withoutWords sets view to x without its low words, cut toward zero. The two share the rest.
func withoutWords(view, x *big.Int, count int) *big.Int {
	view.SetBits(x.Bits()[min(count, len(x.Bits())):])
	if x.Sign() < 0 {
		view.Neg(view)
	}
	return view
}

// lastTerm returns the first k at which the series of taylor has a term below
// 2^-Prec, with bits to spare for the float64 estimate. If the ratios after it
// are 1/2 or less, the tail is smaller than that term.
func (c Calc) lastTerm(log2x float64, d func(k int64) int64) (k int64) {
	for size := 0.0; size > -float64(c.Prec+4); size += log2x - log2Below(d(k)) {
		k++
	}
	return k
}

// log2Below returns log2(n), or up to 0.09 less: between powers of two it takes the chord, which lies below the curve.
func log2Below(n int64) float64 {
	return float64(int64(math.Float64bits(float64(n)))-1023<<52) / (1 << 52)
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
