package sieve

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
	"sort"

	"calc/internal/number/bigint"
)

// A polynomial is (2Ax + B)² - kn. A is a product of primes of the base, and B is an odd square root of kn modulo A.
// That is a sum with a term for each prime. Changing the sign of one term gives another B, and moves
// the roots modulo each prime by a known amount, which is what makes a new polynomial so cheap.
type polynomial struct {
	a, b     *big.Int
	aFactors []int      // as positions in the base
	terms    []*big.Int // doubled, and with the sign that they have in B
	moves    [][]uint32 // for each term and prime: the term over A
	number   uint       // which of the polynomials with this A it is
}

// chooseA returns a product that has not been used, near the size that keeps the values smallest.
func (s *Sieve) chooseA() (a *big.Int, factors []int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	position := func(log float64) int {
		p := math.Exp2(log)
		return sort.Search(len(s.base)-1, func(i int) bool { return float64(s.base[i].p) >= p })
	}
	wanted := (bigint.Log2(s.kn)+1)/2 - math.Log2(float64(s.width))
	count := max(3, int(math.Ceil(wanted/min(11.5, math.Log2(float64(s.base[len(s.base)/4].p))))))
	middle := position(wanted / float64(count))
	for failures := 0; ; failures++ {
		a, factors = big.NewInt(1), factors[:0]
		for spread := middle/3 + count + failures; len(factors) < count; {
			i := middle
			if len(factors) == count-1 { // the last one mends the size
				i, spread = position(wanted-bigint.Log2(a)), 1+failures/4
			}
			i += s.random.IntN(2*spread+1) - spread
			if i < 0 || i >= len(s.base) || s.base[i].root == 0 || slices.Contains(factors, i) {
				break
			}
			factors = append(factors, i)
			a.Mul(a, big.NewInt(int64(s.base[i].p)))
		}
		if key := string(a.Bytes()); len(factors) == count && !s.usedAs[key] {
			s.usedAs[key] = true
			return a, factors
		}
	}
}

// nextPolynomial goes through the signs in the order of a Gray code. The last term keeps its sign, since -B is as good as B.
func (w *worker) nextPolynomial() {
	w.number++
	changed := bits.TrailingZeros(w.number)
	if changed >= len(w.terms)-1 {
		w.startFamily()
		return
	}
	term, moves := w.terms[changed], w.moves[changed][:len(w.primes)]
	w.b.Sub(w.b, term)
	term.Neg(term)
	for i := range w.primes {
		q := &w.primes[i]
		back := q.p - moves[i]
		q.first, q.second = wrapped(int32(q.first-back), q.p), wrapped(int32(q.second-back), q.p)
		moves[i] = back
	}
}

// startFamily makes the first polynomial with a new A.
func (w *worker) startFamily() {
	for _, i := range w.aFactors {
		w.primes[i].log = roundedLog(w.primes[i].p)
	}
	w.a, w.aFactors = w.chooseA()
	w.b, w.terms, w.number = new(big.Int), w.terms[:0], 0
	for _, i := range w.aFactors {
		q := w.base[i]
		term := new(big.Int).Quo(w.a, big.NewInt(int64(q.p)))
		times := mulMod(q.root, inverse(remainder(term.Bits(), q.p), q.p), q.p)
		term.Mul(term, big.NewInt(int64(min(times, q.p-times))))
		w.b.Add(w.b, term)
		w.terms = append(w.terms, term.Lsh(term, 1))
		w.primes[i].log = 0 // its roots are of no use
	}
	if w.b.Bit(0) == 0 {
		w.b.Add(w.b, w.a)
	}
	for len(w.moves) < len(w.terms)-1 {
		w.moves = append(w.moves, make([]uint32, len(w.base)))
	}
	for i, q := range w.base {
		over2A := inverse(2*remainder(w.a.Bits(), q.p)%q.p, q.p)
		for t, moves := range w.moves {
			moves[i] = mulMod(remainder(w.terms[t].Bits(), q.p), over2A, q.p)
		}
		minusB := q.p - remainder(w.b.Bits(), q.p)
		w.primes[i].first = (mulMod(minusB+q.root, over2A, q.p) + w.width/2) % q.p
		w.primes[i].second = (mulMod(minusB+q.p-q.root, over2A, q.p) + w.width/2) % q.p
	}
}
