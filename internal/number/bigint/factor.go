package bigint

import (
	"math/big"
	"math/bits"

	"calc/internal/number/bigint/ntt"
)

// A Factor is an integer made ready for several products, which saves a third of each.
type Factor struct {
	value    *big.Int
	plan     ntt.Plan
	spectrum ntt.Spectrum
	longest  int // the most words that the other factor may have; 0 if there is no spectrum
}

// NewFactor prepares y for products with numbers of about the given size.
func (z Arith) NewFactor(y *big.Int, otherBits int64) Factor {
	words, other := len(y.Bits()), wordsFor(otherBits)
	if shorter := min(words, other); !transformPays(shorter) || shorter > ntt.MaxWords {
		return Factor{value: y}
	}
	plan := ntt.NewPlan(z, words+other)
	return Factor{y, plan, plan.Transform(y.Bits()), other}
}

// Times returns f·x.
func (f Factor) Times(z Arith, x *big.Int) *big.Int {
	if words := len(x.Bits()); words > f.longest || 3*words <= f.longest {
		return z.Mul(x, f.value)
	}
	z.Check()
	return withSign(fromWords(f.plan.With(z).Times(x.Bits(), f.spectrum)), x.Sign() != f.value.Sign())
}

// Release lets the memory of f be used again, and ends its use. It need not be called.
func (f Factor) Release() {
	if f.longest > 0 {
		f.spectrum.Release()
	}
}

func wordsFor(size int64) int { return int((size + bits.UintSize - 1) / bits.UintSize) }

// A wrapped is a factor y > 0 for products that are known in advance but for a few times y. The
// product modulo B^n - 1 tells the rest, where B is the base, and that transform is about half as long.
type wrapped struct{ Factor }

func (z Arith) newWrapped(y *big.Int, otherBits int64) wrapped {
	words, other := len(y.Bits()), wordsFor(otherBits)
	if min(words, other) > ntt.MaxWords {
		return wrapped{Factor{value: y}}
	}
	plan := ntt.NewCyclicPlan(z, max(words, other))
	if plan.Words() > words+other {
		plan = ntt.NewPlan(z, words+other)
	}
	return wrapped{Factor{y, plan, plan.Transform(y.Bits()), other}}
}

// takenFrom returns x - q·y, for x and q >= 0, which must be less than B/4 times y in size.
func (w wrapped) takenFrom(z Arith, x, q *big.Int) *big.Int {
	if len(q.Bits()) > w.longest || q.Sign() == 0 || x.Sign() == 0 {
		return Sub(x, z.Mul(q, w.value))
	}
	z.Check()
	n := w.plan.Words()
	rest := fromWords(w.plan.With(z).Times(q.Bits(), w.spectrum))
	rest.Neg(rest)
	for words := x.Bits(); len(words) > 0; words = words[min(n, len(words)):] {
		rest.Add(rest, fromWords(words[:min(n, len(words))]))
	}
	// Folding the words above n back in brings rest below 2·B^n. It is then off by k·(B^n - 1)
	// for some k below B/2 in size, and the lowest word of the true result, which is cheap, gives k.
	size := int64(n) * bits.UintSize
	takeMultiple := func(k *big.Int) { rest.Add(rest, k).Sub(rest, Shift(k, size)) }
	takeMultiple(Shift(rest, -size))
	var low big.Word
	if rest.Sign() != 0 {
		low = rest.Bits()[0] * big.Word(rest.Sign())
	}
	takeMultiple(big.NewInt(int64(int(x.Bits()[0] - q.Bits()[0]*w.value.Bits()[0] - low))))
	return rest
}
