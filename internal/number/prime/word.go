package prime

// Testing and factoring numbers that fit a machine word.

import (
	"math"
	"math/bits"
	"slices"
	"sync"

	"calc/internal/number/bigint"
	"calc/internal/number/bigint/limb"
	"calc/internal/number/prime/modular"
)

// trialLimit bounds the primes that are tried as divisors of a word.
const trialLimit = 1 << 11

// A trialPrime divides without division: multiplying by the inverse of p modulo 2^64
// takes the multiples of p to their quotients, and so all other words to larger numbers.
type trialPrime struct{ p, inverse, maxQuotient uint64 }

var trial struct {
	once   sync.Once
	primes []trialPrime
}

// trialPrimes returns the odd primes up to trialLimit.
func trialPrimes() []trialPrime {
	trial.once.Do(func() {
		for p := range upTo(trialLimit) {
			if p > 2 {
				trial.primes = append(trial.primes, trialPrime{p, limb.InverseOfOdd(p), math.MaxUint64 / p})
			}
		}
	})
	return trial.primes
}

// IsWord reports whether n is prime.
func IsWord(n uint64) bool {
	if n%2 == 0 || n == 1 {
		return n == 2
	}
	const worthTrying = 40
	for _, t := range trialPrimes()[:worthTrying] {
		if t.p*t.p > n {
			return true
		}
		if n*t.inverse <= t.maxQuotient {
			return false
		}
	}
	return isRoughWordPrime(n)
}

// isRoughWordPrime tests an n that has no small factor. No composite passes the Miller-Rabin
// test to these bases: the first set is Jaeschke's, and the second is Sinclair's.
func isRoughWordPrime(n uint64) bool {
	m := modular.NewWord(n)
	if n < 1<<32 {
		return passesBases(m, 2, 7, 61)
	}
	return passesBases(m, 2) && passesBases(m, 325, 9375, 28178, 450775, 9780504, 1795265022)
}

// passesBases raises the bases together, since the processor overlaps independent products.
func passesBases(m modular.Word, bases ...uint64) bool {
	var room [6]uint64
	powers := room[:len(bases)]
	for i, base := range bases {
		bases[i], powers[i] = m.From(base), m.One
	}
	twos := bits.TrailingZeros64(m.N - 1)
	for exponent := (m.N - 1) >> twos; exponent > 0; exponent >>= 1 {
		for i, base := range bases {
			power := powers[i]
			if product := m.Mul(power, base); exponent&1 == 1 {
				power = product
			}
			bases[i], powers[i] = m.Mul(base, base), power
		}
	}
	minusOne := m.N - m.One
	for _, x := range powers {
		if x == m.One {
			continue
		}
		for left := twos; left > 1 && x != minusOne; left-- {
			x = m.Mul(x, x)
		}
		if x != minusOne {
			return false
		}
	}
	return true
}

// AppendFactors appends the prime factors of n > 0 in rising order, with repeats.
func AppendFactors(factors []uint64, n uint64) []uint64 {
	for ; n%2 == 0; n /= 2 {
		factors = append(factors, 2)
	}
	primes := trialPrimes()
	for i := range primes {
		t := &primes[i]
		if t.p*t.p > n {
			break
		}
		for n*t.inverse <= t.maxQuotient {
			factors, n = append(factors, t.p), n*t.inverse
		}
	}
	if n == 1 {
		return factors
	}
	// What is left has no small factor. Each part is split in place until it is prime.
	first := len(factors)
	factors = append(factors, n)
	for i := first; i < len(factors); i++ {
		for n := factors[i]; n >= trialLimit*trialLimit && !isRoughWordPrime(n); n = factors[i] {
			divisor := splitWord(n)
			factors = append(factors, n/divisor)
			factors[i] = divisor
		}
	}
	slices.Sort(factors[first:])
	return factors
}

// splitWord is Pollard's rho method with Brent's cycle finding: the sequence x² + c repeats modulo a factor p
// after about √p steps. Two sequences run in the time of one. Differences are multiplied in batches to save
// gcds; a batch that finds every factor at once is followed by new sequences with shorter batches.
func splitWord(n uint64) uint64 {
	if root := bigint.SqrtWord(n); root*root == n {
		return root
	}
	m := modular.NewWord(n)
	for c, batch := uint64(1), bits.Len64(n); ; c, batch = c+2, max(batch/4, 1) {
		x, y, savedX, savedY, divisor := c, c, c, c, uint64(1)
		for round := 1; divisor == 1; round++ {
			ofX, ofY := m.One, m.One
			for range batch {
				x, y = m.Sub(m.Mul(x, x), c), m.Sub(m.Mul(y, y), c+1)
				ofX, ofY = m.Mul(ofX, m.Sub(x, savedX)), m.Mul(ofY, m.Sub(y, savedY))
			}
			if divisor = bigint.GCDWords(m.Mul(ofX, ofY), n); round&(round-1) == 0 {
				savedX, savedY = x, y
			}
		}
		if divisor != n {
			return divisor
		}
	}
}

// PowMod returns x^n modulo m, for x < m and m > 1.
func PowMod(x, n, m uint64) uint64 {
	power := uint64(1)
	if m%2 == 1 {
		ring := modular.NewWord(m)
		for x = ring.From(x); n > 0; x, n = ring.Mul(x, x), n>>1 {
			if product := ring.Mul(power, x); n&1 == 1 { // a plain number times a residue is plain
				power = product
			}
		}
		return power
	}
	for ; n > 0; x, n = mulMod(x, x, m), n>>1 {
		if n&1 == 1 {
			power = mulMod(power, x, m)
		}
	}
	return power
}

// mulMod needs a < m.
func mulMod(a, b, m uint64) uint64 {
	hi, lo := bits.Mul64(a, b)
	_, rest := bits.Div64(hi, lo, m)
	return rest
}
