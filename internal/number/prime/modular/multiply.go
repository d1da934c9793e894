package modular

import (
	"math/big"
	"math/bits"
)

// Mul sets z to x·y.
func (r *Ring) Mul(z, x, y Residue) {
	switch {
	case len(z) == 2:
		r.mul2(z, x, y)
	case len(z) == 3:
		r.mul3(z, x, y)
	case !r.IsLong():
		r.mulWords(z, x, y)
	default:
		var a, b big.Int
		if a.SetBits(x); &x[0] == &y[0] {
			r.product.Mul(&a, &a) // a square is cheaper
		} else {
			r.product.Mul(&a, b.SetBits(y))
		}
		r.quotient.QuoRem(&r.product, r.N, &r.rest)
		clear(z[copy(z, r.rest.Bits()):])
	}
}

// mulWords adds x times a word of y, and the multiple of N that clears the lowest word, which it then drops.
func (r *Ring) mulWords(z, x, y Residue) {
	var room [longWords]big.Word
	var top big.Word
	t, n, x := room[:len(z)], r.words[:len(z)], x[:len(z)]
	for _, word := range y {
		carry, low := mulAdd(x[0], word, t[0], 0)
		times := low * r.minusInverse
		clearing, _ := mulAdd(n[0], times, low, 0)
		for i := 1; i < len(t); i++ {
			carry, low = mulAdd(x[i], word, t[i], carry)
			clearing, t[i-1] = mulAdd(n[i], times, low, clearing)
		}
		t[len(t)-1], top = add(carry, clearing, top)
	}
	copy(z, t)
	r.reduce(z, top)
}

// mul2 and mul3 are mulWords with the sum in registers.
func (r *Ring) mul2(z, x, y Residue) {
	var t0, t1, top big.Word
	n, x := r.words[:2], x[:2]
	for _, word := range y {
		carry, low := mulAdd(x[0], word, t0, 0)
		times := low * r.minusInverse
		clearing, _ := mulAdd(n[0], times, low, 0)
		carry, low = mulAdd(x[1], word, t1, carry)
		clearing, t0 = mulAdd(n[1], times, low, clearing)
		t1, top = add(carry, clearing, top)
	}
	r.reduce2(z, t0, t1, top)
}

func (r *Ring) mul3(z, x, y Residue) {
	var t0, t1, t2, top big.Word
	n, x := r.words[:3], x[:3]
	for _, word := range y {
		carry, low := mulAdd(x[0], word, t0, 0)
		times := low * r.minusInverse
		clearing, _ := mulAdd(n[0], times, low, 0)
		carry, low = mulAdd(x[1], word, t1, carry)
		clearing, t0 = mulAdd(n[1], times, low, clearing)
		carry, low = mulAdd(x[2], word, t2, carry)
		clearing, t1 = mulAdd(n[2], times, low, clearing)
		t2, top = add(carry, clearing, top)
	}
	z[0], z[1], z[2] = t0, t1, t2
	r.reduce(z, top)
}

// mulAdd returns x·y + a + b, which always fits two words.
func mulAdd(x, y, a, b big.Word) (high, low big.Word) {
	hi, lo := bits.Mul(uint(x), uint(y))
	lo, carry := bits.Add(lo, uint(a), 0)
	hi, _ = bits.Add(hi, 0, carry)
	lo, carry = bits.Add(lo, uint(b), 0)
	hi, _ = bits.Add(hi, 0, carry)
	return big.Word(hi), big.Word(lo)
}
