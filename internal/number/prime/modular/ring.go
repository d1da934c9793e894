package modular

import (
	"math/big"
	"math/bits"

	"calc/internal/number/bigint/limb"
)

// longWords is the length past which math/big's assembly wins, although it divides. Such a ring has R = 1.
const longWords = 10

// A Residue has as many words as its modulus, lowest first.
type Residue []big.Word

// A Ring is an odd modulus of any length. It belongs to one goroutine.
// Its operations write to their first argument, which may be an operand too.
type Ring struct {
	N            *big.Int
	words        Residue
	minusInverse big.Word // -1/N modulo the word size

	product, quotient, rest big.Int // room for long products
}

// NewRing needs an odd n > 1.
func NewRing(n *big.Int) *Ring {
	return &Ring{N: n, words: n.Bits(), minusInverse: -big.Word(limb.InverseOfOdd(uint64(n.Bits()[0])))}
}

// IsLong reports whether math/big does the multiplying.
func (r *Ring) IsLong() bool { return len(r.words) > longWords }

// New returns a zero.
func (r *Ring) New() Residue { return make(Residue, len(r.words)) }

// From returns the residue of x.
func (r *Ring) From(x *big.Int) Residue {
	if !r.IsLong() {
		x = r.product.Lsh(x, uint(len(r.words)*bits.UintSize))
	}
	z := r.New()
	copy(z, r.rest.Mod(x, r.N).Bits())
	return z
}

// FromInt returns the residue of x.
func (r *Ring) FromInt(x int64) Residue { return r.From(big.NewInt(x)) }

// Int returns the number from 0 to N-1 that x stands for.
func (r *Ring) Int(x Residue) *big.Int {
	z := r.New()
	z[0] = 1
	r.Mul(z, z, x)
	return new(big.Int).SetBits(z)
}

// Add sets z to x + y.
func (r *Ring) Add(z, x, y Residue) {
	if len(z) == 2 {
		z0, carry := add(x[0], y[0], 0)
		z1, carry := add(x[1], y[1], carry)
		r.reduce2(z, z0, z1, carry)
		return
	}
	var carry big.Word
	for i := range z {
		z[i], carry = add(x[i], y[i], carry)
	}
	r.reduce(z, carry)
}

// Sub sets z to x - y.
func (r *Ring) Sub(z, x, y Residue) {
	if len(z) == 2 {
		z0, borrow := sub(x[0], y[0], 0)
		z1, borrow := sub(x[1], y[1], borrow)
		z0, carry := add(z0, r.words[0]&-borrow, 0)
		z[0], z[1] = z0, z1+r.words[1]&-borrow+carry
		return
	}
	var borrow big.Word
	for i := range z {
		z[i], borrow = sub(x[i], y[i], borrow)
	}
	r.addModulusIf(borrow, z)
}

// reduce brings z, with a further word on top, from below 2N to below N.
func (r *Ring) reduce(z Residue, top big.Word) {
	var borrow big.Word
	for i, n := range r.words[:len(z)] {
		z[i], borrow = sub(z[i], n, borrow)
	}
	r.addModulusIf(borrow&^top, z)
}

// addModulusIf masks where it could branch, since the processor cannot predict the bit.
func (r *Ring) addModulusIf(bit big.Word, z Residue) {
	var carry big.Word
	for i, n := range r.words[:len(z)] {
		z[i], carry = add(z[i], n&-bit, carry)
	}
}

func (r *Ring) reduce2(z Residue, z0, z1, top big.Word) {
	less0, borrow := sub(z0, r.words[0], 0)
	less1, borrow := sub(z1, r.words[1], borrow)
	if borrow <= top {
		z0, z1 = less0, less1
	}
	z[0], z[1] = z0, z1
}

func add(x, y, carry big.Word) (sum, carryOut big.Word) {
	s, c := bits.Add(uint(x), uint(y), uint(carry))
	return big.Word(s), big.Word(c)
}

func sub(x, y, borrow big.Word) (difference, borrowOut big.Word) {
	d, b := bits.Sub(uint(x), uint(y), uint(borrow))
	return big.Word(d), big.Word(b)
}
