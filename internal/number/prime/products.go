package prime

import (
	"iter"
	"math/big"
	"math/bits"

	"calc/internal/number/bigint"
)

// upTo yields the primes that are at most limit, by the sieve of Eratosthenes.
func upTo(limit uint64) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		if limit < 2 || !yield(2) {
			return
		}
		crossed := make([]bool, limit/2+1) // odd numbers only
		for p := uint64(3); p <= limit; p += 2 {
			if crossed[p/2] {
				continue
			}
			if !yield(p) {
				return
			}
			for multiple := p * p; multiple <= limit; multiple += 2 * p {
				crossed[multiple/2] = true
			}
		}
	}
}

// A product gathers small factors, packed into words.
type product struct {
	full []*big.Int
	last uint64 // zero until the first factor
}

func (p *product) times(factor uint64) {
	overflow, packed := bits.Mul64(max(p.last, 1), factor)
	if overflow != 0 {
		p.full, packed = append(p.full, new(big.Int).SetUint64(p.last)), factor
	}
	p.last = packed
}

func (p *product) value(z bigint.Arith) *big.Int {
	return z.Product(append(p.full, new(big.Int).SetUint64(max(p.last, 1))))
}

// fromExponents multiplies the powers p^exponent(p) of the primes up to limit.
// It goes through the exponents bit by bit, so most of the work is squaring.
func fromExponents(z bigint.Arith, limit uint64, exponent func(p uint64) uint64) *big.Int {
	var byBit []product
	for p := range upTo(limit) {
		if p == 2 {
			continue
		}
		z.Check()
		for bit, rest := 0, exponent(p); rest > 0; bit, rest = bit+1, rest>>1 {
			if bit == len(byBit) {
				byBit = append(byBit, product{})
			}
			if rest&1 == 1 {
				byBit[bit].times(p)
			}
		}
	}
	result := big.NewInt(1)
	for bit := len(byBit) - 1; bit >= 0; bit-- {
		var factor *big.Int
		z.Both(result.BitLen() > 1<<14, func() { factor = byBit[bit].value(z) }, func() { result = z.Mul(result, result) })
		result = z.Mul(result, factor)
	}
	return result.Lsh(result, uint(exponent(2)))
}

// inFactorial is the exponent of the prime p in n!, by Legendre's formula.
func inFactorial(n, p uint64) (exponent uint64) {
	for n >= p {
		n /= p
		exponent += n
	}
	return exponent
}

// Factorial returns n!.
func Factorial(z bigint.Arith, n uint64) *big.Int {
	if n > 200 {
		return fromExponents(z, n, func(p uint64) uint64 { return inFactorial(n, p) })
	}
	var factors product
	for ; n > 1; n-- {
		factors.times(n)
	}
	return factors.value(z)
}

// Binomial returns n choose k, for k <= n/2.
func Binomial(z bigint.Arith, n *big.Int, k uint64) *big.Int {
	if top := n.Uint64(); n.IsUint64() && k > 20 && top/64 < k {
		return fromExponents(z, top, func(p uint64) uint64 {
			return inFactorial(top, p) - inFactorial(k, p) - inFactorial(top-k, p)
		})
	}
	factors := make([]*big.Int, k)
	for i := range factors {
		z.Check()
		factors[i] = new(big.Int).Sub(n, big.NewInt(int64(i)))
	}
	result, _ := z.QuoRem(z.Product(factors), Factorial(z, k))
	return result
}
