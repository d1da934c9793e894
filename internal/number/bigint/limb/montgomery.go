package limb

import "math/big"

// A Montgomery multiplies modulo an odd m without dividing. It belongs to one goroutine.
type Montgomery struct {
	m, product []big.Word
	inverse    big.Word
}

// NewMontgomery prepares for the modulus m.
func NewMontgomery(m []big.Word) *Montgomery {
	return &Montgomery{m, make([]big.Word, 2*len(m)), -big.Word(InverseOfOdd(uint64(m[0])))}
}

// Mul sets z, which may be a factor, to something congruent to x·y/B^len(m), where B is the base. All are as long as m.
func (r *Montgomery) Mul(z, x, y []big.Word) {
	clear(r.product)
	Mul(r.product, x, y)
	montgomery(r.product, r.m, r.inverse)
	// The sum is below B^len(m) + m, so one subtraction makes it fit.
	if n := len(r.m); add(z, r.product[:n], r.product[n:]) != 0 {
		sub(z, z, r.m)
	}
}
