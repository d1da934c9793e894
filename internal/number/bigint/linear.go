package bigint

import (
	"math/big"
	"math/bits"

	"calc/internal/number/bigint/cpu"
	"calc/internal/number/bigint/limb"
)

// These take one pass over a long operand, so allocating is much of their cost. Each allocates only its result.

func roomForSum(x, y *big.Int) *big.Int {
	return withUnclearedRoom(max(len(x.Bits()), len(y.Bits())) + 1)
}

// Add returns x + y.
func Add(x, y *big.Int) *big.Int { return roomForSum(x, y).Add(x, y) }

// Sub returns x - y.
func Sub(x, y *big.Int) *big.Int { return roomForSum(x, y).Sub(x, y) }

// AddWord returns x + y.
func AddWord(x *big.Int, y int64) *big.Int { return Add(x, big.NewInt(y)) }

// MulWord returns x·y.
func MulWord(x *big.Int, y int64) *big.Int {
	n := len(x.Bits())
	if n < 2 || !cpu.Modern() {
		return withUnclearedRoom(n+64/bits.UintSize).Mul(x, big.NewInt(y))
	}
	return withSign(timesWord(x.Bits(), big.Word(max(y, -y))), x.Sign() < 0 != (y < 0))
}

func timesWord(x []big.Word, y big.Word) *big.Int {
	product := withUnclearedRoom(len(x) + 2)
	words := product.Bits()[:len(x)+1]
	words[len(x)] = limb.MulWord(words, x, y)
	return product.SetBits(words)
}

// FloorDivWord returns the floor of x/y, for y > 0.
func FloorDivWord(x *big.Int, y int) *big.Int {
	quotient := withUnclearedRoom(len(x.Bits()) + 1)
	words := quotient.Bits()[:len(x.Bits())]
	rest := limb.DivWord(words, x.Bits(), uint(y))
	if quotient.SetBits(words); x.Sign() < 0 && rest != 0 {
		quotient.Add(quotient, one)
	}
	return withSign(quotient, x.Sign() < 0)
}

// ShortMod returns x modulo y if both are positive and short, and y has two words or more.
func ShortMod(x, y *big.Int) (rest *big.Int, ok bool) {
	xWords, yWords := len(x.Bits()), len(y.Bits())
	if x.Sign() < 0 || y.Sign() < 0 || yWords < 2 || xWords < yWords || xWords > limb.ShortWords {
		return nil, false
	}
	rest = WithRoom(yWords)
	words := rest.Bits()[:yWords]
	limb.ShortRem(words, x.Bits(), y.Bits())
	return rest.SetBits(words), true
}
