package bigint

import (
	"math/big"
	"math/bits"
	"slices"

	"calc/internal/number/bigint/cpu"
	"calc/internal/number/bigint/limb"
)

// montgomeryWords is the size of modulus up to which Montgomery's quadratic method beats a Divisor.
const montgomeryWords = 200

// PowMod returns x^n modulo m, from 0 to m-1, for n >= 0 and m > 0.
func (z Arith) PowMod(x, n, m *big.Int) *big.Int {
	const quickWork = 1 << 26 // word products in about 50 ms
	words := len(m.Bits())
	switch {
	case n.Sign() == 0:
		return new(big.Int).Mod(one, m)
	case cpu.Modern() && m.Bit(0) == 1 && words <= montgomeryWords:
		return z.powMontgomery(x, n, m)
	case (!cpu.Modern() || words < 8) && int64(words+4)*int64(words+4)*Len(n) < quickWork:
		return new(big.Int).Exp(x, n, m)
	}
	modulus := z.NewDivisor(m, Len(m))
	_, x = modulus.FloorDivMod(x)
	return power(z, x, n, Len(x) <= 64, func(x *big.Int) *big.Int { return x }, func(x, y *big.Int) *big.Int {
		_, rest := modulus.QuoRem(z.Mul(x, y))
		return rest
	})
}

// powMontgomery works on each number times B^len(m), where B is the base.
func (z Arith) powMontgomery(x, n, m *big.Int) *big.Int {
	words := len(m.Bits())
	padded := func(x *big.Int) []big.Word { return append(make([]big.Word, 0, words), x.Bits()...)[:words] }
	ring := limb.NewMontgomery(m.Bits())
	_, x = z.FloorDivMod(Shift(x, int64(words)*bits.UintSize), m)
	result := power(z, padded(x), n, false, slices.Clone, func(x, y []big.Word) []big.Word {
		ring.Mul(x, x, y)
		return x
	})
	ring.Mul(result, result, padded(one))
	_, rest := z.QuoRem(fromWords(result), m)
	return rest
}

// power returns x^n for n > 0, where mul may overwrite its first operand. It takes n in windows that end in a 1, with
// one product for each from a table of odd powers. If products with x itself are cheap, a window is a single bit.
func power[T *big.Int | []big.Word](z Arith, x T, n *big.Int, cheap bool, clone func(T) T, mul func(x, y T) T) T {
	width := 1
	for !cheap && width < 7 && n.BitLen() > (width+1)*(width+2)<<(width-1) { // the table costs less than it saves
		width++
	}
	odd := []T{x}
	if width > 1 {
		for square := mul(clone(x), x); len(odd) < 1<<(width-1); {
			odd = append(odd, mul(clone(square), odd[len(odd)-1]))
		}
	}
	var result T
	for top := n.BitLen() - 1; top >= 0; {
		z.Check()
		if n.Bit(top) == 0 {
			result, top = mul(result, result), top-1
			continue
		}
		end, window := max(top-width+1, 0), uint(0)
		for n.Bit(end) == 0 {
			end++
		}
		for ; top >= end; top-- {
			if window = 2*window + n.Bit(top); result != nil {
				result = mul(result, result)
			}
		}
		if result == nil {
			result = clone(odd[window/2])
		} else {
			result = mul(result, odd[window/2])
		}
	}
	return result
}
