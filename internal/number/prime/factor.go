package prime

import (
	"math"
	"math/big"
	"slices"

	"calc/internal/number/bigint"
)

// Factor returns the prime factors of n > 0 in rising order, with repeats.
func Factor(z bigint.Arith, n *big.Int) (factors []*big.Int) {
	// A long number is often a product of many small primes, as a factorial is.
	trialLimit := uint64(4 * n.BitLen())
	for p := range upTo(trialLimit) {
		z.Check()
		if bigint.RemWord(n, p) == 0 {
			prime, count := new(big.Int).SetUint64(p), uint64(0)
			n, count = z.RemoveFactor(n, prime, math.MaxUint64)
			factors = append(factors, slices.Repeat([]*big.Int{prime}, int(count))...)
		}
	}
	for pending := []*big.Int{n}; len(pending) > 0; pending = pending[1:] {
		switch n := pending[0]; {
		case bigint.IsOne(n):
		case Is(z, n):
			factors = append(factors, n)
		default:
			divisor := properDivisor(z, n)
			rest, count := z.RemoveFactor(n, divisor, math.MaxUint64)
			pending = append(append(pending, rest), slices.Repeat([]*big.Int{divisor}, int(count))...)
		}
	}
	slices.SortFunc(factors, (*big.Int).Cmp)
	return factors
}

// properDivisor splits the odd composite n.
func properDivisor(z bigint.Arith, n *big.Int) *big.Int {
	for degree := range upTo(uint64(n.BitLen() / 4)) {
		if root, ok := ExactRoot(z, n, int64(degree)); ok {
			return root
		}
	}
	if n.IsUint64() {
		z.Check()
		return new(big.Int).SetUint64(rhoWord(n.Uint64()))
	}
	r := newRing(z, n)
	if divisor := r.rho(); divisor != nil {
		return divisor
	}
	return r.ellipticCurves()
}

// rhoWord is Pollard's rho method with Brent's cycle finding: the sequence
// x² + c repeats modulo a factor p after about √p steps. Differences are
// multiplied in batches to save gcds; a batch that finds every factor at once
// is followed by a new sequence with shorter batches.
func rhoWord(n uint64) uint64 {
	for c, batch := uint64(1), 32; ; c, batch = c+1, max(batch/4, 1) {
		x, saved, differences, divisor := uint64(2), uint64(2), uint64(1), uint64(1)
		for step := 1; divisor == 1; step++ {
			x = (mulMod(x, x, n) + c) % n
			differences = mulMod(differences, max(x, saved)-min(x, saved), n)
			if step%batch == 0 {
				divisor = bigint.GCDWords(differences, n)
			}
			if step&(step-1) == 0 {
				saved = x
			}
		}
		if divisor != n {
			return divisor
		}
	}
}

// rho is one try of the same method, long enough for factors of about eight digits.
func (r *ring) rho() *big.Int {
	x, saved, differences := big.NewInt(2), big.NewInt(2), bigint.One()
	for step := 1; step < 1<<15; step++ {
		x = r.add(r.mul(x, x), bigint.One())
		differences = r.mul(differences, r.sub(x, saved))
		if step%16 == 0 {
			if divisor := r.sharedFactor(differences); divisor != nil {
				return divisor
			}
		}
		if step&(step-1) == 0 {
			saved = x
		}
	}
	return nil
}

// sharedFactor returns the gcd of x and n, or nil if that is 1 or n.
func (r *ring) sharedFactor(x *big.Int) *big.Int {
	r.z.Check()
	if divisor := r.z.GCD(x, r.n); !bigint.IsOne(divisor) && divisor.Cmp(r.n) != 0 {
		return divisor
	}
	return nil
}
