// Package modular is arithmetic modulo an odd number, without division or allocation.
//
// It follows Montgomery: x is held as x·R, where R is the power of two just past the words of the modulus n.
// A product then has an R too many, which is removed by adding the multiple of n that clears its lower half.
package modular

import (
	"math/bits"

	"calc/internal/number/bigint/limb"
)

// A Word is an odd modulus of up to 64 bits. Its methods take and return residues in Montgomery's form.
type Word struct {
	N, One  uint64
	inverse uint64
}

// NewWord needs an odd n > 1.
func NewWord(n uint64) Word { return Word{n, -n % n, limb.InverseOfOdd(n)} }

// From returns the residue of x.
func (m Word) From(x uint64) uint64 { return bits.Rem64(x, 0, m.N) }

// Mul returns a·b.
func (m Word) Mul(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	cleared, _ := bits.Mul64(low*m.inverse, m.N)
	return m.Sub(high, cleared)
}

// Sub returns a - b.
func (m Word) Sub(a, b uint64) uint64 {
	difference := a - b
	if a < b {
		difference += m.N
	}
	return difference
}
