// Package prime tests, finds and multiplies primes.
package prime

import (
	"math/big"
	"math/bits"
	"slices"

	"calc/internal/number/bigint"
	"calc/internal/number/prime/modular"
)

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
	if n.IsUint64() {
		return IsWord(n.Uint64())
	}
	if n.Bit(0) == 0 {
		return false
	}
	for range smallDivisors(z, n, 2*uint64(n.BitLen())) {
		return false
	}
	return isRoughPrime(z, n)
}

// isRoughPrime tests an n that is known to have no small factor.
func isRoughPrime(z bigint.Arith, n *big.Int) bool {
	r := newRing(z, n)
	return r.passesMillerRabin() && r.passesLucas()
}

// A ring is arithmetic modulo an odd N, in work that can be interrupted.
type ring struct {
	*modular.Ring
	z bigint.Arith
}

func newRing(z bigint.Arith, n *big.Int) ring { return ring{modular.NewRing(n), z} }

// poll looks for an interruption about as often as is cheap, in a loop that counts its steps.
func (r ring) poll(step int) {
	if step%256 == 0 || r.IsLong() {
		r.z.Check()
	}
}

func isZero(x modular.Residue) bool { return slices.Max(x) == 0 }

// passesMillerRabin is the strong test to base 2.
func (r ring) passesMillerRabin() bool {
	even := new(big.Int).Sub(r.N, bigint.One())
	twos := int(even.TrailingZeroBits())
	one, minusOne := r.FromInt(1), r.New()
	r.Sub(minusOne, minusOne, one)
	x := slices.Clone(one)
	for bit := even.BitLen() - 1; bit >= twos; bit-- {
		r.poll(bit)
		if r.Mul(x, x, x); even.Bit(bit) == 1 {
			r.Add(x, x, x)
		}
	}
	if slices.Equal(x, one) {
		return true
	}
	for ; twos > 1 && !slices.Equal(x, minusOne); twos-- {
		r.poll(twos)
		r.Mul(x, x, x)
	}
	return slices.Equal(x, minusOne)
}

// passesLucas is the extra strong Lucas test, with Q = 1 and the least P for
// which P²-4 is not a square modulo N.
func (r ring) passesLucas() bool {
	least := int64(3)
	for ; big.Jacobi(big.NewInt(least*least-4), r.N) != -1; least++ {
		const suspiciouslyLate = 20
		if least == suspiciouslyLate {
			if _, isSquare := ExactRoot(r.z, r.N, 2); isSquare {
				return false // there is no such P
			}
		}
	}
	p, two := r.FromInt(least), r.FromInt(2)
	mulSub := func(x, y, less modular.Residue) {
		r.Mul(x, x, y)
		r.Sub(x, x, less)
	}
	index := new(big.Int).Add(r.N, bigint.One())
	twos := int(index.TrailingZeroBits())
	v, next := slices.Clone(two), slices.Clone(p) // V(k) and V(k+1), as k takes on the bits of the odd part of N+1
	for bit := index.BitLen() - 1; bit >= twos; bit-- {
		r.poll(bit)
		if index.Bit(bit) == 1 {
			mulSub(v, next, p)
			mulSub(next, next, two)
		} else {
			mulSub(next, v, p)
			mulSub(v, v, two)
		}
	}
	// U(k) is zero exactly when P·V(k) = 2·V(k+1).
	plusTwo := r.New()
	r.Add(plusTwo, v, two)
	r.Add(next, next, next)
	if mulSub(p, v, next); isZero(p) && (slices.Equal(v, two) || isZero(plusTwo)) {
		return true
	}
	for ; twos > 1; twos-- {
		if r.poll(twos); isZero(v) {
			return true
		}
		mulSub(v, v, two)
	}
	return false
}

// Next returns the smallest prime above n >= 2^62, or nil if that has more than maxBits.
// It sieves a window of odd numbers, and tests only those that are left.
func Next(z bigint.Arith, n *big.Int, maxBits int) *big.Int {
	first := new(big.Int).Add(n, big.NewInt(1+int64(n.Bit(0))))
	odd := func(i uint64) *big.Int { return new(big.Int).Add(first, new(big.Int).SetUint64(2*i)) }
	for length := uint64(n.BitLen()); first.BitLen() <= maxBits; first = odd(length) {
		for odd(length-1).BitLen() > maxBits {
			length /= 2
		}
		crossed := make([]bool, length)
		for p, rest := range remainders(z, first, min(100+length*length*length/2048, 1<<24)) {
			gap := (p - rest) % p
			for i := (gap + gap%2*p) / 2; i < length; i += p {
				crossed[i] = true
			}
		}
		var candidates []*big.Int
		for i, composite := range crossed {
			if !composite {
				candidates = append(candidates, odd(uint64(i)))
			}
		}
		if p := firstPrime(z, candidates); p != nil {
			return p
		}
	}
	return nil
}

// NextWord returns the smallest prime above n < 2^63.
func NextWord(n uint64) uint64 {
	for n++; !IsWord(n); n++ {
	}
	return n
}

// firstPrime tests long candidates a few at a time, one on each core. It returns nil if none is prime.
func firstPrime(z bigint.Arith, candidates []*big.Int) *big.Int {
	for len(candidates) > 0 {
		passed := make([]bool, min(coresIf(candidates[0].BitLen() > 10*bits.UintSize), len(candidates)))
		onCores(z, len(passed), func(i int) { passed[i] = newRing(z, candidates[i]).passesMillerRabin() })
		for i, n := range candidates[:len(passed)] {
			if passed[i] && newRing(z, n).passesLucas() {
				return n
			}
		}
		candidates = candidates[len(passed):]
	}
	return nil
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
