package bigint

import (
	"math/big"
	"math/bits"

	"calc/internal/number/bigint/cpu"
	"calc/internal/number/bigint/limb"
	"calc/internal/number/bigint/ntt"
)

const (
	// The sizes of factor from which the transform pays, with vector code and without, if one factor's can be kept.
	// A single product must be half as long again.
	vectorWords   = 100
	portableWords = 3000
	// slowWords is the size of product that takes long enough to notice.
	slowWords = 100_000
	// parallelBits is the size of job that is worth a second processor.
	parallelBits = 1 << 15
)

// transformPays reports whether factors of this size are best multiplied by the transform.
func transformPays(words int) bool {
	return words >= portableWords || words >= vectorWords && cpu.Modern()
}

// Mul returns x·y.
func (z Arith) Mul(x, y *big.Int) *big.Int {
	long, short := x.Bits(), y.Bits()
	if len(long) < len(short) {
		long, short = short, long
	}
	if len(long)+len(short) > 64 {
		z.Check()
	}
	var product *big.Int
	switch {
	case transformPays(len(short)*2/3) || len(long) >= slowWords && len(short) >= vectorWords:
		product = fromWords(z.mulLong(long, short))
	case len(short) == 0 || !cpu.Modern():
		return WithRoom(len(long)+len(short)).Mul(x, y)
	case len(short) == 1:
		product = timesWord(long, short[0])
	default:
		product = WithRoom(len(long) + len(short) + 1) // a sum or a short shift often follows
		words := product.Bits()[:len(long)+len(short)]
		limb.Mul(words, long, short)
		product.SetBits(words)
	}
	return withSign(product, x.Sign() != y.Sign())
}

func sameWords(x, y []big.Word) bool { return len(x) == len(y) && &x[0] == &y[0] }

// mulLong multiplies by the transform.
func (z Arith) mulLong(long, short []big.Word) []big.Word {
	const lopsided = 8
	switch {
	case len(short) > ntt.MaxWords:
		half := len(short) / 2
		low, high := z.mulLong(long, short[:half]), z.mulLong(long, short[half:])
		return joined(fromWords(high), int64(half)*bits.UintSize, fromWords(low)).Bits()
	case sameWords(long, short):
		return ntt.NewPlan(z, 2*len(long)).Square(long)
	case len(long) > lopsided*len(short):
		return z.mulInPieces(long, short)
	}
	plan := ntt.NewPlan(z, len(long)+len(short))
	spectrum := plan.Transform(short)
	product := plan.Times(long, spectrum)
	spectrum.Release()
	return product
}

// mulInPieces transforms the short factor once, and uses that on each piece of the long one.
func (z Arith) mulInPieces(long, short []big.Word) []big.Word {
	plan := ntt.NewCyclicPlan(z, 3*len(short)) // the pieces are short enough not to wrap
	spectrum, step := plan.Transform(short), plan.Words()-len(short)
	product := make([]big.Word, len(long)+len(short))
	for at := 0; at < len(long); at += step {
		z.Check()
		piece := fromWords(plan.Times(long[at:min(at+step, len(long))], spectrum))
		piece.Add(piece, fromWords(product[at:at+len(short)])) // the sum is no shorter than what it overwrites
		copy(product[at:], piece.Bits())
	}
	spectrum.Release()
	return product
}

// Times is Mul, but if one operand is 1 the result is the other, shared.
func (z Arith) Times(x, y *big.Int) *big.Int {
	switch {
	case IsOne(x):
		return y
	case IsOne(y):
		return x
	}
	return z.Mul(x, y)
}

// Pow returns x^n. Factors of two become one shift at the end.
func (z Arith) Pow(x *big.Int, n uint64) *big.Int {
	twos, odd := int64(x.TrailingZeroBits()), x
	if twos > 0 {
		odd = Shift(x, -twos)
	}
	// The leading bits of n are done in a machine word, as far as they fit.
	word, bit := uint64(1), bits.Len64(n)
	for ; bit > 0 && odd.IsUint64() && n>>(bit-1) <= 64 && int64(n>>(bit-1))*Len(odd) <= 64; bit-- {
		if word *= word; n>>(bit-1)&1 == 1 {
			word *= odd.Uint64()
		}
	}
	power := WithRoom(2).SetUint64(word)
	for ; bit > 0; bit-- {
		if power = z.Mul(power, power); n>>(bit-1)&1 == 1 {
			power = z.Mul(power, odd)
		}
	}
	return power.Lsh(power, uint(twos*int64(n)))
}

// Pow10 returns 10^n.
func (z Arith) Pow10(n uint64) *big.Int { return z.Pow(big.NewInt(10), n) }

// Product multiplies factors in a balanced tree, which keeps the large
// multiplications few. The result may be shared with a lone factor.
func (z Arith) Product(factors []*big.Int) *big.Int {
	switch len(factors) {
	case 0:
		return one
	case 1:
		return factors[0]
	}
	half := len(factors) / 2
	if len(factors) < 1024 {
		return z.Mul(z.Product(factors[:half]), z.Product(factors[half:]))
	}
	var left, right *big.Int
	z.Both(true, func() { left = z.Product(factors[:half]) }, func() { right = z.Product(factors[half:]) })
	return z.Mul(left, right)
}
