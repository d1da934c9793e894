// Package modular is arithmetic modulo an odd number, without division or allocation.
//
// It follows Montgomery: x is held as x·R, where R is the power of two just past the words of the modulus n.
// A product then has an R too many, which is removed by adding the multiple of n that clears its lower half.
package modular

import "math/bits"

// A Word is an odd modulus of up to 64 bits. Its methods take and return residues in Montgomery's form.
type Word struct {
	N, One  uint64
	inverse uint64
}

// NewWord needs an odd n > 1.
func NewWord(n uint64) Word { return Word{n, -n % n, InverseOfOdd(n)} }

// InverseOfOdd returns 1/n modulo 2^64.
func InverseOfOdd(n uint64) uint64 {
	inverse := 3*n ^ 2 // right to 5 bits, and each of Newton's steps doubles that
	for range 4 {
		inverse *= 2 - n*inverse
	}
	return inverse
}

// From returns the residue of x.
func (m Word) From(x uint64) uint64 { return bits.Rem64(x, 0, m.N) }

// Mul returns a·b.
func (m Word) Mul(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	cleared, _ := bits.Mul64(low*m.inverse, m.N)
	return m.Sub(high, cleared)
}

// Add returns a + b.
func (m Word) Add(a, b uint64) uint64 { return m.Sub(a, m.N-b) }

// Sub returns a - b.
func (m Word) Sub(a, b uint64) uint64 {
	difference := a - b
	if a < b {
		difference += m.N
	}
	return difference
}
