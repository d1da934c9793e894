package bigint

import (
	"math/big"
	"math/bits"

	"calc/internal/number/bigint/cpu"
	"calc/internal/number/bigint/limb"
)

// QuoRem returns x/y cut toward zero, and the remainder, which has the sign of x.
func (z Arith) QuoRem(x, y *big.Int) (quotient, rest *big.Int) {
	quotientBits := Len(x) - Len(y) + 1
	// A reciprocal that serves only once needs about twice the size to pay. One of half the length, used twice, is cheapest.
	if shorter := min(quotientBits, Len(y)); transformPays(int(shorter / bits.UintSize / 2)) {
		divisor := z.NewDivisor(Abs(y), min(quotientBits/2+1, Len(y)))
		quotient, rest = divisor.QuoRem(Abs(x))
		divisor.inverse.Release()
		divisor.multiple.Release()
	} else {
		quotient, rest = z.longDivision(Abs(x), Abs(y))
	}
	return withSign(quotient, x.Sign() != y.Sign()), withSign(rest, x.Sign() < 0)
}

// longDivision divides x >= 0 by y > 0, in time that grows as the length of y times that of the quotient.
func (z Arith) longDivision(x, y *big.Int) (quotient, rest *big.Int) {
	const longestRun = 1 << 24 // word products between looks at Cancel
	xWords, yWords := len(x.Bits()), len(y.Bits())
	length := xWords - yWords + 1
	switch {
	case length <= 0:
		return new(big.Int), WithRoom(xWords).Set(x)
	case yWords == 1:
		quotient, rest = withUnclearedRoom(length), WithRoom(1)
		words := quotient.Bits()[:length]
		rest.SetUint64(uint64(limb.DivWord(words, x.Bits(), uint(y.Bits()[0]))))
		return quotient.SetBits(words), rest
	case length > 64 && int64(length)*int64(yWords) > longestRun:
		z.Check()
		return inHalves(x, int64(length/2)*bits.UintSize, func(x *big.Int) (_, _ *big.Int) { return z.longDivision(x, y) })
	case !cpu.Modern():
		return new(big.Int).QuoRem(x, y, new(big.Int))
	}
	shift := uint(bits.LeadingZeros(uint(y.Bits()[yWords-1])))
	divisor := y
	if shift > 0 {
		divisor = Shift(y, int64(shift))
	}
	quotient, rest = WithRoom(length), WithRoom(xWords+1)
	words, dividend := quotient.Bits()[:length], rest.Lsh(x, shift).Bits()[:xWords+1]
	limb.Divide(words, dividend, divisor.Bits())
	if rest.SetBits(dividend[:yWords]); length > yWords+8 { // a short remainder must not keep a long buffer alive
		return quotient.SetBits(words), Shift(rest, -int64(shift))
	}
	return quotient.SetBits(words), rest.Rsh(rest, shift)
}

// inHalves divides x in two steps, of which the second finds the low bits of the quotient.
func inHalves(x *big.Int, low int64, divide func(*big.Int) (quotient, rest *big.Int)) (quotient, rest *big.Int) {
	upper, rest := divide(Shift(x, -low))
	lower, rest := divide(joined(rest, low, lowBits(x, low)))
	return joined(upper, low, lower), rest
}

// DivideBy sets x to x/y cut toward zero, for y > 0. Unlike the other functions it overwrites x.
func DivideBy(x *big.Int, y int64) {
	if int64(int(y)) != y {
		x.Quo(x, big.NewInt(y))
		return
	}
	negative, words := x.Sign() < 0, x.Bits()
	limb.DivWord(words, words, uint(y))
	withSign(x.SetBits(words), negative)
}

// RemWord returns |x| modulo m.
func RemWord(x *big.Int, m uint64) uint64 {
	if uint64(uint(m)) != m {
		return new(big.Int).Rem(Abs(x), new(big.Int).SetUint64(m)).Uint64()
	}
	return uint64(limb.RemWord(x.Bits(), uint(m)))
}

// LeadingQuo returns |x/y| cut toward zero, if y is much longer than that and the leading words of both settle it.
func (z Arith) LeadingQuo(x, y *big.Int) (quotient *big.Int, ok bool) {
	length := len(x.Bits()) - len(y.Bits()) + 1
	dropped := len(y.Bits()) - length - 2
	if length <= 0 || dropped < length+8 {
		return nil, false
	}
	// In units of the lowest word kept, what was dropped changes x - quotient·y by between -quotient and 1.
	quotient, rest := z.QuoRem(fromWords(x.Bits()[dropped:]), fromWords(y.Bits()[dropped:]))
	return quotient, rest.Cmp(quotient) >= 0
}

// FloorDivMod returns the floor of x/y, and the remainder, which has the sign of y.
func (z Arith) FloorDivMod(x, y *big.Int) (quotient, rest *big.Int) {
	quotient, rest = z.QuoRem(x, y)
	if rest.Sign() != 0 && rest.Sign() != y.Sign() {
		quotient.Sub(quotient, one)
		rest.Add(rest, y)
	}
	return quotient, rest
}

// RemoveFactor divides x by factor > 1 as often as it goes evenly, up to limit
// times, and says how often that was. The result may be x itself.
func (z Arith) RemoveFactor(x, factor *big.Int, limit uint64) (_ *big.Int, count uint64) {
	if limit == 0 {
		return x, 0
	}
	quotient, rest := z.QuoRem(x, factor)
	if rest.Sign() != 0 {
		return x, 0
	}
	// Removing the square next keeps the divisions to twice the logarithm of the count.
	if limit > 2 && 2*Len(factor)-1 <= Len(quotient) {
		quotient, count = z.RemoveFactor(quotient, z.Mul(factor, factor), (limit-1)/2)
	}
	x, count = quotient, 2*count+1
	if count < limit {
		if quotient, rest = z.QuoRem(x, factor); rest.Sign() == 0 {
			return quotient, count + 1
		}
	}
	return x, count
}
