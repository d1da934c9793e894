// Package prime tests, finds and multiplies primes.
package prime

import (
	"math/big"
	"math/bits"

	"calc/internal/number/bigint"
)

// IsWord reports whether n is prime. No composite below 2^64 passes
// Miller-Rabin to all the primes up to 37, and none below 2^32 to 2, 7 and 61.
func IsWord(n uint64) bool {
	witnesses := []uint64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}
	for _, p := range witnesses {
		if n%p == 0 {
			return n == p
		}
	}
	if n < 41*41 {
		return n > 1
	}
	if n < 1<<32 {
		witnesses = []uint64{2, 7, 61}
	}
	for _, witness := range witnesses {
		if !passesMillerRabin(n, witness) {
			return false
		}
	}
	return true
}

func passesMillerRabin(n, witness uint64) bool {
	twos := bits.TrailingZeros64(n - 1)
	x := PowMod(witness, (n-1)>>twos, n)
	if x == 1 {
		return true
	}
	for ; twos > 1 && x != n-1; twos-- {
		x = mulMod(x, x, n)
	}
	return x == n-1
}

// mulMod needs a < m.
func mulMod(a, b, m uint64) uint64 {
	hi, lo := bits.Mul64(a, b)
	_, rest := bits.Div64(hi, lo, m)
	return rest
}

// PowMod returns x^n modulo m, for x < m and m > 1.
func PowMod(x, n, m uint64) uint64 {
	power := uint64(1)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			power = mulMod(power, x, m)
		}
		x = mulMod(x, x, m)
	}
	return power
}

// HasSmallFactor reports whether a prime below 100 divides n.
func HasSmallFactor(n *big.Int) bool {
	for _, product := range []uint64{2 * 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 47,
		53 * 59 * 61 * 67 * 71 * 73 * 79 * 83 * 89 * 97} {
		if bigint.GCDWords(bigint.RemWord(n, product), product) != 1 {
			return true
		}
	}
	return false
}

// Is reports whether n > 0 is prime, by the Baillie-PSW test if it is larger than a word.
func Is(z bigint.Arith, n *big.Int) bool {
	const quickBits = 2048 // math/big's test cannot be interrupted
	switch {
	case n.IsUint64():
		return IsWord(n.Uint64())
	case HasSmallFactor(n):
		return false
	case n.BitLen() <= quickBits:
		z.Check()
		return n.ProbablyPrime(0)
	}
	r := newRing(z, n)
	return r.passesMillerRabin() && r.passesLucas()
}

// A ring is arithmetic modulo an odd n, on values from 0 to n-1.
type ring struct {
	z       bigint.Arith
	n       *big.Int
	divisor bigint.Divisor
}

func newRing(z bigint.Arith, n *big.Int) *ring { return &ring{z, n, z.NewDivisor(n, bigint.Len(n))} }

func (r *ring) mul(a, b *big.Int) *big.Int {
	_, rest := r.divisor.QuoRem(r.z.Mul(a, b))
	return rest
}

func (r *ring) add(a, b *big.Int) *big.Int {
	sum := new(big.Int).Add(a, b)
	if sum.Cmp(r.n) >= 0 {
		sum.Sub(sum, r.n)
	}
	return sum
}

func (r *ring) sub(a, b *big.Int) *big.Int {
	difference := new(big.Int).Sub(a, b)
	if difference.Sign() < 0 {
		difference.Add(difference, r.n)
	}
	return difference
}

// passesMillerRabin is the strong test to base 2.
func (r *ring) passesMillerRabin() bool {
	minusOne := new(big.Int).Sub(r.n, bigint.One())
	twos := int64(minusOne.TrailingZeroBits())
	x := r.z.PowMod(big.NewInt(2), bigint.Shift(minusOne, -twos), r.n)
	if bigint.IsOne(x) {
		return true
	}
	for ; twos > 1 && x.Cmp(minusOne) != 0; twos-- {
		x = r.mul(x, x)
	}
	return x.Cmp(minusOne) == 0
}

// passesLucas is the extra strong Lucas test, with Q = 1 and the least P for
// which P²-4 is not a square modulo n.
func (r *ring) passesLucas() bool {
	if _, isSquare := ExactRoot(r.z, r.n, 2); isSquare {
		return false // there would be no such P
	}
	p, two := big.NewInt(3), big.NewInt(2)
	for big.Jacobi(big.NewInt(p.Int64()*p.Int64()-4), r.n) != -1 {
		p.Add(p, bigint.One())
	}
	index := new(big.Int).Add(r.n, bigint.One())
	twos := int(index.TrailingZeroBits())
	v, next := two, p // V(k) and V(k+1), as k takes on the bits of the odd part of n+1
	for bit := index.BitLen() - 1; bit >= twos; bit-- {
		if between := r.sub(r.mul(v, next), p); index.Bit(bit) == 1 {
			v, next = between, r.sub(r.mul(next, next), two)
		} else {
			v, next = r.sub(r.mul(v, v), two), between
		}
	}
	// U(k) is zero exactly when P·V(k) = 2·V(k+1).
	if (v.Cmp(two) == 0 || r.add(v, two).Sign() == 0) && r.mul(p, v).Cmp(r.add(next, next)) == 0 {
		return true
	}
	for ; twos > 1; twos-- {
		if v.Sign() == 0 {
			return true
		}
		v = r.sub(r.mul(v, v), two)
	}
	return false
}

// ExactRoot returns the integer whose nth power is x >= 0, if there is one.
func ExactRoot(z bigint.Arith, x *big.Int, n int64) (*big.Int, bool) {
	switch {
	case x.BitLen() <= 1:
		return x, true
	case bigint.Len(x) <= n || int64(x.TrailingZeroBits())%n != 0:
		return nil, false
	}
	// Modulo a prime kn+1, only one residue in n is an nth power. That spares most long roots.
	for k, trials := uint64(2), min(x.BitLen()/256, 12); trials > 0; k += 2 {
		if p := k*uint64(n) + 1; IsWord(p) {
			if PowMod(bigint.RemWord(x, p), k, p) > 1 {
				return nil, false
			}
			trials--
		}
	}
	root := z.Root(x, n)
	return root, z.Pow(root, uint64(n)).Cmp(x) == 0
}
