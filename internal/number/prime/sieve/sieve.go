// Package sieve splits a number by the self-initialising quadratic sieve.
//
// It looks for numbers y whose y² - kn has only small prime factors, those of the factor base. Some of these
// relations multiply to a square on both sides, X² = Y² modulo n, and then X - Y often shares a factor with n.
//
//	sieve.go       the sizes, the multiplier k and the factor base
//	polynomial.go  the progressions y = 2Ax + B, on which y² - kn is a small multiple of A
//	worker.go      finding the relations in one progression
//	relations.go   combining them into squares
package sieve

import (
	"iter"
	"math"
	"math/big"
	"math/rand/v2"
	"sync"
	"sync/atomic"

	"calc/internal/number/bigint"
)

// MaxBits is the size of the largest number for which there are settings.
const MaxBits = 300

// A setting suits numbers of some size. Between two sizes, the count of primes is interpolated.
type setting struct {
	bits, primes int
	width        uint32 // how many values of x are sieved for each polynomial
	firstSieved  uint32 // smaller primes take long to sieve with, and tell little
}

var settings = [...]setting{
	{0, 50, 1 << 12, 10},
	{64, 50, 1 << 12, 10},
	{80, 80, 1 << 13, 12},
	{100, 170, 1 << 14, 20},
	{120, 380, 1 << 14, 30},
	{140, 750, 1 << 15, 50},
	{160, 1400, 1 << 15, 70},
	{180, 2600, 1 << 15, 100},
	{200, 4600, 1 << 16, 150},
	{220, 8000, 1 << 16, 200},
	{240, 14000, 1 << 17, 250},
	{260, 24000, 1 << 18, 250},
	{MaxBits + 1, 40000, 1 << 18, 250},
}

func settingFor(bits int) setting {
	i := 0
	for settings[i+1].bits <= bits {
		i++
	}
	s, next := settings[i], settings[i+1]
	if 2*bits > s.bits+next.bits {
		s.width = next.width
	}
	s.primes += (next.primes - s.primes) * (bits - s.bits) / (next.bits - s.bits)
	return s
}

// A basePrime is an odd prime modulo which kn has a square root.
type basePrime struct{ p, root uint32 }

// A Sieve is the work on one number, which several goroutines may share.
type Sieve struct {
	setting
	n, kn      *big.Int
	base       []basePrime
	largeLimit uint64 // a relation may have one prime beyond the base, up to this
	percent    atomic.Int32

	mutex   sync.Mutex // guards the rest
	random  *rand.Rand
	usedAs  map[string]bool
	squares squares
	divisor *big.Int
}

// New prepares to split n, which must be composite, no perfect power, of 64 to MaxBits bits, and without a factor below 100.
func New(n *big.Int, oddPrimes func(limit uint64) iter.Seq[uint64]) *Sieve {
	s := &Sieve{setting: settingFor(n.BitLen()), n: n, random: rand.New(rand.NewPCG(1, 2)), usedAs: map[string]bool{}}
	s.kn = new(big.Int).Mul(n, big.NewInt(multiplier(n, oddPrimes(uint64(min(2*s.primes, 1000))))))
	for p := range oddPrimes(uint64(40 * s.primes)) {
		if remainder(n.Bits(), uint32(p)) == 0 {
			s.divisor = new(big.Int).SetUint64(p)
		}
		if root, ok := squareRoot(remainder(s.kn.Bits(), uint32(p)), uint32(p)); ok {
			if s.base = append(s.base, basePrime{uint32(p), root}); len(s.base) == s.primes {
				break
			}
		}
	}
	largest := uint64(s.base[len(s.base)-1].p)
	s.largeLimit = largest * uint64(n.BitLen()/2-20)
	s.squares = newSquares(n, s.base)
	return s
}

// multiplier is Knuth and Schroeppel's choice of k: the one for which small primes take most out of y² - kn, less what k adds.
func multiplier(n *big.Int, primes iter.Seq[uint64]) int64 {
	candidates := [...]uint32{1, 3, 5, 7, 11, 13, 15, 17, 19, 21, 23, 29, 31, 33, 35, 37, 39, 41, 43, 47, 51, 53, 55, 57, 59, 61, 65, 67, 69, 71, 73}
	var scores [len(candidates)]float64
	for i, k := range candidates {
		twos := [8]float64{1: 3, 5: 1}[k*uint32(n.Bits()[0])%8]
		scores[i] = twos - math.Log2(float64(k))/2
	}
	for prime := range primes {
		p := uint32(prime)
		isSquare := make([]bool, p)
		for x := range p/2 + 1 {
			isSquare[x*x%p] = true
		}
		rest, log := remainder(n.Bits(), p), math.Log2(float64(p))
		for i, k := range candidates {
			if kn := k * rest % p; kn == 0 {
				scores[i] += log / float64(p)
			} else if isSquare[kn] {
				scores[i] += 2 * log / float64(p-1)
			}
		}
	}
	best := 0
	for i, score := range scores {
		if score > scores[best] {
			best = i
		}
	}
	return int64(candidates[best])
}

// Percent estimates how much of the work is done.
func (s *Sieve) Percent() int { return int(s.percent.Load()) }

// Search sieves until it, or another call, has found a proper divisor of n.
func (s *Sieve) Search(z bigint.Arith) *big.Int {
	for w := newWorker(s); ; {
		z.Check()
		w.nextPolynomial()
		w.sieve()
		if divisor := s.collect(z, w.relations()); divisor != nil {
			return divisor
		}
	}
}

func (s *Sieve) collect(z bigint.Arith, found []relation) *big.Int {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, r := range found {
		if z.Check(); s.divisor == nil {
			s.divisor = s.squares.add(r)
		}
	}
	s.percent.Store(int32(min(100*s.squares.progress(), 99)))
	return s.divisor
}
