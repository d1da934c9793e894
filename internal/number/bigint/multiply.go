package bigint

import (
	"math/big"
	"math/bits"

	"github.com/remyoudompheng/bigfft"
)

const (
	// fftWords is the size of operand from which the FFT beats math/big.
	fftWords = 2400
	// slowWords is the size of product that takes long enough to notice.
	slowWords = 100_000
	// parallelBits is the size of job that is worth a second processor.
	parallelBits = 1 << 15
)

// Mul returns x·y.
func (z Arith) Mul(x, y *big.Int) *big.Int {
	xWords, yWords := len(x.Bits()), len(y.Bits())
	if xWords+yWords > 64 {
		z.Check()
	}
	switch shorter := min(xWords, yWords); {
	case xWords+yWords > slowWords && shorter > 64:
		return z.abandonable(func() *big.Int { return bigfft.Mul(x, y) })
	case shorter > fftWords:
		return bigfft.Mul(x, y)
	}
	return new(big.Int).Mul(x, y)
}

// Times is Mul, but if one operand is 1 the result is the other, shared.
func (z Arith) Times(x, y *big.Int) *big.Int {
	switch {
	case IsOne(x):
		return y
	case IsOne(y):
		return x
	}
	return z.Mul(x, y)
}

// Pow returns x^n. Factors of two become one shift at the end.
func (z Arith) Pow(x *big.Int, n uint64) *big.Int {
	twos := int64(x.TrailingZeroBits())
	odd, power := Shift(x, -twos), big.NewInt(1)
	for bit := bits.Len64(n) - 1; bit >= 0; bit-- {
		power = z.Mul(power, power)
		if n>>bit&1 == 1 {
			power = z.Mul(power, odd)
		}
	}
	return power.Lsh(power, uint(twos*int64(n)))
}

// Pow10 returns 10^n.
func (z Arith) Pow10(n uint64) *big.Int { return z.Pow(big.NewInt(10), n) }

// PowMod returns x^n modulo m, for x >= 0, n >= 0 and m > 0.
func (z Arith) PowMod(x, n, m *big.Int) *big.Int {
	const quickWork = 1 << 26 // word products in about 50 ms
	if words := int64(len(m.Bits())) + 4; words*words*Len(n) < quickWork {
		return new(big.Int).Exp(x, n, m)
	}
	modulus, power := z.NewDivisor(m, Len(m)), big.NewInt(1)
	for bit := n.BitLen() - 1; bit >= 0; bit-- {
		z.Check()
		_, power = modulus.QuoRem(z.Mul(power, power))
		if n.Bit(bit) == 1 {
			_, power = modulus.QuoRem(z.Mul(power, x))
		}
	}
	return power
}

// Product multiplies factors in a balanced tree, which keeps the large
// multiplications few. The result may be shared with a lone factor.
func (z Arith) Product(factors []*big.Int) *big.Int {
	switch len(factors) {
	case 0:
		return one
	case 1:
		return factors[0]
	}
	half := len(factors) / 2
	if len(factors) < 1024 {
		return z.Mul(z.Product(factors[:half]), z.Product(factors[half:]))
	}
	var left, right *big.Int
	z.Both(true, func() { left = z.Product(factors[:half]) }, func() { right = z.Product(factors[half:]) })
	return z.Mul(left, right)
}
