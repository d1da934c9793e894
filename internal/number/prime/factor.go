package prime

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"sync/atomic"

	"calc/internal/number/bigint"
	"calc/internal/number/prime/sieve"
)

// Factor returns the prime factors of n > 0 in rising order, with repeats.
// It hands report a way to describe each long step, for use from any goroutine.
func Factor(z bigint.Arith, n *big.Int, report func(describe func() string)) (factors []*big.Int) {
	f := factoring{z: z, report: report}
	twos := n.TrailingZeroBits()
	factors, n = slices.Repeat([]*big.Int{big.NewInt(2)}, int(twos)), bigint.Shift(n, -int64(twos))
	// A long number is often a product of many small primes, as a factorial is.
	for p := range smallDivisors(z, n, max(trialLimit, 4*uint64(n.BitLen()))) {
		prime, count := new(big.Int).SetUint64(p), uint64(0)
		n, count = z.RemoveFactor(n, prime, math.MaxUint64)
		factors = append(factors, slices.Repeat([]*big.Int{prime}, int(count))...)
	}
	factors = append(factors, f.ofRough(n, 0)...)
	slices.SortFunc(factors, (*big.Int).Cmp)
	return factors
}

type factoring struct {
	z      bigint.Arith
	report func(describe func() string)
}

// ofRough factors an n that has no small factor, and on which so many elliptic curves have been tried.
func (f factoring) ofRough(n *big.Int, curves int64) (factors []*big.Int) {
	f.z.Check()
	if n.IsUint64() {
		for _, p := range AppendFactors(nil, n.Uint64()) {
			factors = append(factors, new(big.Int).SetUint64(p))
		}
		return factors
	}
	divisor := f.root(n)
	if divisor == nil && f.isWorthRhoFirst(n, curves) {
		divisor = newRing(f.z, n).rho()
	}
	if divisor == nil {
		if isRoughPrime(f.z, n) {
			return []*big.Int{n}
		}
		divisor, curves = f.split(n, curves)
	}
	rest, count := f.z.RemoveFactor(n, divisor, math.MaxUint64)
	// A curve may find several primes at once, and would do so again.
	return append(slices.Repeat(f.ofRough(divisor, 0), int(count)), f.ofRough(rest, curves)...)
}

// isWorthRhoFirst reports whether the test of primality takes longer than a search for small factors.
func (f factoring) isWorthRhoFirst(n *big.Int, curves int64) bool {
	return curves == 0 && n.BitLen() > 4*rhoSteps
}

// root returns a number of which n is a power, or nil.
func (f factoring) root(n *big.Int) *big.Int {
	for degree := range upTo(uint64(bigint.Log2(n) / math.Log2(trialLimit))) {
		if root, ok := ExactRoot(f.z, n, int64(degree)); ok {
			return root
		}
	}
	return nil
}

// split returns a proper divisor of the composite n, and the new count of curves. The time of rho and of the curves
// depends on the size of the factor, and that of the sieve on the size of n, so they get a share of its time first.
func (f factoring) split(n *big.Int, curves int64) (*big.Int, int64) {
	if curves == 0 {
		if divisor := newRing(f.z, n).rho(); divisor != nil {
			return divisor, 0
		}
	}
	cores, digits := coresIf(n.BitLen() > 110), int(bigint.Log2(n)*math.Log10(2))+1
	var tried atomic.Int64
	tried.Store(curves)
	f.report(func() string { return fmt.Sprintf("factoring %d digits: elliptic curve %d", digits, tried.Load()) })
	enough := curvesBeforeSieve(n.BitLen())
	divisor := race(f.z, cores, func(z bigint.Arith) (divisor *big.Int) {
		for r := newRing(z, n); divisor == nil && tried.Load() < enough; {
			divisor = r.tryCurve(tried.Add(1))
		}
		return divisor
	})
	if divisor == nil {
		s := sieve.New(n, oddPrimes)
		f.report(func() string { return fmt.Sprintf("factoring %d digits: sieving, %d%%", digits, s.Percent()) })
		divisor = race(f.z, cores, s.Search)
	}
	return divisor, tried.Load()
}

// curvesBeforeSieve gives the curves about a fifth of the time that the sieve would take.
func curvesBeforeSieve(bits int) int64 {
	if bits > sieve.MaxBits {
		return math.MaxInt64
	}
	// The sieve's time doubles with every ten bits, and that of the curves grows as the cube of their count.
	return int64(min(math.Exp2(float64(bits-70)/17), math.Exp2(float64(bits-28)/28)))
}

// rhoSteps is enough for factors of about six digits. Elliptic curves find larger ones sooner.
const rhoSteps = 1 << 10

// rho is one short try of the method of splitWord.
func (r ring) rho() *big.Int {
	const batch = 128
	x, saved, difference, differences, one := r.FromInt(2), r.FromInt(2), r.New(), r.FromInt(1), r.FromInt(1)
	for step := 1; step <= rhoSteps; step++ {
		r.poll(step)
		r.Mul(x, x, x)
		r.Add(x, x, one)
		r.Sub(difference, x, saved)
		if r.Mul(differences, differences, difference); step%batch == 0 {
			if divisor := r.sharedFactor(r.Int(differences)); divisor != nil {
				return divisor
			}
		}
		if step&(step-1) == 0 {
			copy(saved, x)
		}
	}
	return nil
}

// sharedFactor returns the gcd of x and N, or nil if that is 1 or N.
func (r ring) sharedFactor(x *big.Int) *big.Int {
	if divisor := r.z.GCD(x, r.N); !bigint.IsOne(divisor) && divisor.Cmp(r.N) != 0 {
		return divisor
	}
	return nil
}
