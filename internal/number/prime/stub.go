// Package prime tests, finds and multiplies primes.
package prime

import (
	"math/big"

	"calc/internal/number/bigint"
)

func Factorial(z bigint.Arith, n uint64) *big.Int { return new(big.Int).MulRange(1, int64(n)) }
func Binomial(z bigint.Arith, n *big.Int, k uint64) *big.Int {
	return new(big.Int).Binomial(n.Int64(), int64(k))
}
func IsWord(n uint64) bool               { return new(big.Int).SetUint64(n).ProbablyPrime(0) }
func Is(z bigint.Arith, n *big.Int) bool { return n.ProbablyPrime(0) }
func HasSmallFactor(n *big.Int) bool     { return n.Bit(0) == 0 }
func Factor(z bigint.Arith, n *big.Int) (factors []*big.Int) {
	for p := int64(2); !bigint.IsOne(n); {
		z.Check()
		if q, r := z.QuoRem(n, big.NewInt(p)); r.Sign() == 0 {
			factors, n = append(factors, big.NewInt(p)), q
		} else {
			p++
		}
	}
	return factors
}
