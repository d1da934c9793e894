package prime

// Trial division of long numbers.

import (
	"iter"
	"math/big"

	"calc/internal/number/bigint"
)

// oddPrimes yields the odd primes up to limit, from the table if that reaches so far.
func oddPrimes(limit uint64) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		for _, t := range trialPrimes() {
			if t.p > limit || !yield(t.p) {
				return
			}
		}
		if limit > trialLimit {
			for p := range upTo(limit) {
				if p > trialLimit && !yield(p) {
					return
				}
			}
		}
	}
}

// remainders yields each odd prime up to limit, with n modulo it.
func remainders(z bigint.Arith, n *big.Int, limit uint64) iter.Seq2[uint64, uint64] {
	return func(yield func(p, rest uint64) bool) {
		for p := range oddPrimes(limit) {
			if p > trialLimit {
				z.Check()
			}
			if !yield(p, bigint.RemWord(n, p)) {
				return
			}
		}
	}
}

// smallDivisors yields the odd primes up to limit that divide n.
func smallDivisors(z bigint.Arith, n *big.Int, limit uint64) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		for p, rest := range remainders(z, n, limit) {
			if rest == 0 && !yield(p) {
				return
			}
		}
	}
}
