package prime

import (
	"fmt"
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/number/bigint"
)

var z bigint.Arith

func unwatched(func() string) {}

func mersenne(exponent int64) *big.Int {
	return new(big.Int).Sub(bigint.Shift(bigint.One(), exponent), bigint.One())
}

func TestIsWord(t *testing.T) {
	strongPseudoprimes := []uint64{2047, 1373653, 25326001, 3215031751, 4759123141, 341550071728321, 3825123056546413051}
	for _, start := range append(strongPseudoprimes, 0, 1<<32-1000, 1<<63-1000, 1<<64-2001) {
		for n := start; n < start+2000; n++ {
			require.Equal(t, new(big.Int).SetUint64(n).ProbablyPrime(0), IsWord(n), n)
		}
	}
}

func TestBailliePSW(t *testing.T) {
	for n := uint64(101); n < 20_000; n += 2 {
		r := newRing(z, new(big.Int).SetUint64(n))
		require.Equal(t, IsWord(n), r.passesMillerRabin() && r.passesLucas(), n)
	}
	assert.True(t, Is(z, mersenne(2203)))
	assert.False(t, Is(z, mersenne(2207))) // passes Miller-Rabin to base 2, as Mersenne numbers do
}

func TestNext(t *testing.T) {
	random := rand.New(rand.NewSource(2))
	for _, length := range []int64{63, 64, 65, 100, 128, 129, 200, 700} {
		for range 3000 / length {
			n := new(big.Int).Rand(random, mersenne(length-1))
			n.SetBit(n, int(length-1), 1)
			want := new(big.Int).Add(n, bigint.One())
			for !want.ProbablyPrime(0) {
				want.Add(want, bigint.One())
			}
			require.Equal(t, want.String(), Next(z, n, 1000).String(), n)
		}
	}
	assert.Equal(t, mersenne(127).String(), Next(z, new(big.Int).Sub(mersenne(127), bigint.One()), 127).String())
	assert.Nil(t, Next(z, mersenne(127), 127))
	assert.Nil(t, Next(z, new(big.Int).Sub(mersenne(128), big.NewInt(100)), 128), "the last prime of 128 bits is 2^128 - 159")
}

func TestFactor(t *testing.T) {
	assert.Equal(t, "[59649589127497217 5704689200685129054721]",
		fmt.Sprint(Factor(z, new(big.Int).Add(mersenne(128), big.NewInt(2)), unwatched)))
	random := rand.New(rand.NewSource(1))
	numbers := []*big.Int{Factorial(z, 3000), z.Pow(mersenne(61), 6), z.Mul(z.Pow(mersenne(31), 2), mersenne(89))}
	for n := range int64(6000) {
		numbers = append(numbers, big.NewInt(n+1))
	}
	for range 200 {
		product := big.NewInt(1)
		for range 1 + random.Intn(5) {
			product.Mul(product, big.NewInt(1+random.Int63n(1<<random.Intn(30))))
		}
		numbers = append(numbers, product)
	}
	for _, n := range numbers {
		factors := Factor(z, n, unwatched)
		require.Zero(t, n.Cmp(z.Product(factors)), n)
		for i, p := range factors {
			require.True(t, i > 0 && p.Cmp(factors[i-1]) == 0 || p.ProbablyPrime(0), n)
			require.True(t, i == 0 || p.Cmp(factors[i-1]) >= 0, n)
		}
	}
}

func TestProducts(t *testing.T) {
	for _, n := range []int64{0, 1, 2, 20, 21, 200, 201, 997, 5000, 30_000} {
		assert.Zero(t, new(big.Int).MulRange(1, n).Cmp(Factorial(z, uint64(n))), n)
		for _, k := range []int64{0, n / 100, n / 7, min(n/2, 3000)} {
			assert.Zero(t, new(big.Int).Binomial(n, k).Cmp(Binomial(z, big.NewInt(n), uint64(k))), "%d %d", n, k)
		}
	}
}

func TestExactRoot(t *testing.T) {
	for _, n := range []int64{2, 3, 10, 101} {
		for _, root := range []*big.Int{big.NewInt(6), mersenne(89), Factorial(z, 300)} {
			power := z.Pow(root, uint64(n))
			got, ok := ExactRoot(z, power, n)
			require.True(t, ok)
			assert.Zero(t, root.Cmp(got))
			_, ok = ExactRoot(z, power.Add(power, big.NewInt(2)), n)
			assert.False(t, ok)
		}
	}
}
