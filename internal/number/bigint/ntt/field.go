package ntt

import (
	"math"
	"math/big"
	"math/bits"
	"sync"
	"sync/atomic"
)

// The four largest primes below 2^49 that have roots of unity of order 2^maxLevels.
const (
	maxLevels = 24

	p0 = 1<<49 - 5<<maxLevels + 1
	p1 = 1<<49 - 26<<maxLevels + 1
	p2 = 1<<49 - 40<<maxLevels + 1
	p3 = 1<<49 - 47<<maxLevels + 1
)

// A vector is one number modulo each of the primes: four integers, held as floats.
// It is reduced if each is at most half of its prime in size, give or take a few units.
type vector [4]float64

var (
	primes      = vector{p0, p1, p2, p3}
	reciprocals = vector{1.0 / p0, 1.0 / p1, 1.0 / p2, 1.0 / p3}
)

func all(x float64) vector { return vector{x, x, x, x} }

func (v vector) times(w vector) vector {
	for i := range v {
		v[i] = reduce(mulMod(v[i], w[i], i), i)
	}
	return v
}

// power raises each lane of v to the exponent that its prime calls for.
func (v vector) power(exponent func(p uint64) uint64) vector {
	result := all(1)
	for i, base := range v {
		for n := exponent(uint64(primes[i])); n > 0; n >>= 1 {
			if n&1 == 1 {
				result[i] = reduce(mulMod(result[i], base, i), i)
			}
			base = reduce(mulMod(base, base, i), i)
		}
	}
	return result
}

func (v vector) inverse() vector { return v.power(func(p uint64) uint64 { return p - 2 }) }

// half is 1/2, which is (1-p)/2.
var half = vector{(1 - p0) / 2, (1 - p1) / 2, (1 - p2) / 2, (1 - p3) / 2}

// A basis has what the Chinese remainder theorem needs. P is the product of the primes.
type basis struct {
	cofactors [4][3]uint64 // P/p
	multiples [9][4]uint64 // -k·P modulo 2^256
}

// A field has the constants of the transform. It never changes: a longer transform makes a new one.
type field struct {
	basis
	weights           vector // the inverses of the cofactors
	root, inverseRoot vector // of order 2^maxLevels

	// Node j of the tree stands for a remainder modulo x^m - roots[j]². Its children 2j and 2j+1 stand for
	// the remainders modulo x^(m/2) ∓ roots[j]. The table is the same for every m. All are reduced.
	roots, inverseRoots []vector
}

var (
	latestField atomic.Pointer[field]
	growing     sync.Mutex
)

// fieldFor returns the constants for transforms up to the given length.
func fieldFor(length int) *field {
	if f := latestField.Load(); f != nil && 2*len(f.roots) >= length {
		return f
	}
	growing.Lock()
	defer growing.Unlock()
	f := latestField.Load()
	if f == nil {
		chooseKernels()
		f = newField()
	}
	if 2*len(f.roots) < length {
		longer := *f
		longer.roots, longer.inverseRoots = extend(f.roots, f.root, length/2), extend(f.inverseRoots, f.inverseRoot, length/2)
		f = &longer
	}
	latestField.Store(f)
	return f
}

// extend doubles a table until it has the given length: entry 2^k + i is entry i times a root of order 2^(k+2).
func extend(table []vector, root vector, length int) []vector {
	longer := make([]vector, length)
	for have := copy(longer, table); have < length; have *= 2 {
		step := root.power(func(uint64) uint64 { return 1 << (maxLevels - 1 - bits.Len(uint(have))) })
		scale(longer[have:2*have], longer[:have], &step)
	}
	return longer
}

func newField() *field {
	f := &field{roots: []vector{all(1)}, inverseRoots: []vector{all(1)}}
	product := big.NewInt(1)
	for _, p := range primes {
		product.Mul(product, big.NewInt(int64(p)))
	}
	for i, prime := range primes {
		p := big.NewInt(int64(prime))
		cofactor := new(big.Int).Quo(product, p)
		putLimbs(f.cofactors[i][:], cofactor)
		f.weights[i] = reduce(float64(cofactor.Mod(cofactor, p).Int64()), i)
		for f.root[i] = 2; big.Jacobi(big.NewInt(int64(f.root[i])), p) != -1; {
			f.root[i]++
		}
	}
	for k := range f.multiples {
		putLimbs(f.multiples[k][:], new(big.Int).Mul(product, big.NewInt(int64(-k))))
	}
	// The order of a number that is no square has all the twos of p-1.
	f.root = f.root.power(func(p uint64) uint64 { return p >> maxLevels })
	f.weights, f.inverseRoot = f.weights.inverse(), f.root.inverse()
	return f
}

// putLimbs stores x in two's complement, low limb first.
func putLimbs(limbs []uint64, x *big.Int) {
	mask := new(big.Int).SetUint64(math.MaxUint64)
	for i := range limbs {
		limb := new(big.Int).Rsh(x, uint(64*i))
		limbs[i] = limb.And(limb, mask).Uint64()
	}
}
