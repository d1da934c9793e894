package bigint

import (
	"math"
	"math/big"
	"math/bits"
)

// SqrtWord returns the floor of the square root of n.
func SqrtWord(n uint64) uint64 {
	root := min(uint64(math.Sqrt(float64(n))), math.MaxUint32)
	if root*root > n { // n was rounded up on its way to a float64
		root--
	}
	return root
}

// Sqrt returns the floor of the square root of x >= 0.
func (z Arith) Sqrt(x *big.Int) *big.Int {
	root, _ := z.sqrtRem(x)
	return root
}

// sqrtRem is Zimmermann's method: the root of the upper half of x is the upper
// half of the root, and one division gives the lower half, or one too much.
func (z Arith) sqrtRem(x *big.Int) (root, rest *big.Int) {
	if Len(x) <= shortRootBits {
		return shortSqrtRem(x)
	}
	quarter := (Len(x) - 1) / 4
	root, rest = z.sqrtRem(Shift(x, -2*quarter))
	lower, rest := z.QuoRem(joined(rest, quarter, Shift(lowBits(x, 2*quarter), -quarter)), Shift(root, 1))
	root, rest = joined(root, quarter, lower), joined(rest, quarter, lowBits(x, quarter))
	for rest.Sub(rest, z.Mul(lower, lower)); rest.Sign() < 0; {
		rest.Add(rest, root)
		rest.Add(rest, root.Sub(root, one))
	}
	return root, rest
}

// shortRootBits is the size up to which allocating costs more than multiplying.
const shortRootBits = 4096

// shortSqrtRem is Newton's method in place. Each step doubles the bits of the
// root, which stays within 1 of the true root of the leading part of x.
func shortSqrtRem(x *big.Int) (root, rest *big.Int) {
	if x.IsUint64() {
		word := SqrtWord(x.Uint64())
		return new(big.Int).SetUint64(word), new(big.Int).SetUint64(x.Uint64() - word*word)
	}
	room := len(x.Bits()) + 2
	words := make([]big.Word, 4*room)
	var numbers [4]big.Int
	for i := range numbers {
		numbers[i].SetBits(words[i*room : i*room : (i+1)*room])
	}
	root, rest, leading, quotient := &numbers[0], &numbers[1], &numbers[2], &numbers[3]

	top := uint(x.BitLen()-1) / 2 // the position of the first bit of the root
	steps := bits.Len(top) - 5
	root.SetUint64(SqrtWord(leading.Rsh(x, 2*(top-top>>steps)).Uint64()))
	for ; steps > 0; steps-- {
		have, want := top>>steps, top>>(steps-1)
		quotient.QuoRem(leading.Rsh(x, 2*top-have-want+1), root, rest)
		root.Add(root.Lsh(root, want-have-1), quotient)
	}
	if rest.Sub(x, rest.Mul(root, root)); rest.Sign() < 0 {
		rest.Add(rest, root)
		rest.Add(rest, root.Sub(root, one))
	}
	return new(big.Int).Set(root), rest
}

// Root returns the floor of the nth root of x >= 0, for n >= 2.
func (z Arith) Root(x *big.Int, n int64) *big.Int {
	if n == 2 {
		return z.Sqrt(x)
	}
	if Len(x) <= n {
		return big.NewInt(int64(x.Sign()))
	}
	// Start just above the root, from where Newton's method falls straight to it.
	var root *big.Int
	if rootBits := Len(x) / n; rootBits < 40 {
		root = big.NewInt(int64(math.Exp2(Log2(x)/float64(n))*(1+0x1p-40)) + 1)
	} else {
		lower := max(rootBits-int64(bits.Len64(uint64(n))), 4) / 2
		root = z.Root(Shift(x, -n*lower), n)
		root = Shift(root.Add(root, one), lower)
	}
	for {
		next, _ := z.QuoRem(x, z.Pow(root, uint64(n-1)))
		if next.Cmp(root) >= 0 {
			return root
		}
		root.Quo(next.Add(next, root.Mul(root, big.NewInt(n-1))), big.NewInt(n))
	}
}
