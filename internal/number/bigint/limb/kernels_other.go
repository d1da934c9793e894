//go:build !amd64 || math_big_pure_go

package limb

import "math/big"

// AddMul adds x·y to z, which is as long as x, and returns the word that is carried out.
func AddMul(z, x []big.Word, y big.Word) big.Word { return addMulGo(z, x, y) }

// MulWord sets the first len(x) words of z to x·y, and returns the word that is carried out.
func MulWord(z, x []big.Word, y big.Word) big.Word { return mulWordGo(z, x, y) }

func mulRows(z, x, y []big.Word) { mulGo(z, x, y) }

func squareRows(z, x []big.Word) { mulGo(z, x, x) }

func montgomery(z, m []big.Word, inverse big.Word) { montgomeryGo(z, m, inverse) }

func add(z, x, y []big.Word) big.Word { return addGo(z, x, y) }

func sub(z, x, y []big.Word) big.Word { return subGo(z, x, y) }

func apply(x, y []big.Word, s *Steps) { applyGo(x, y, s) }

func fold(rest uint, x []big.Word, powers *[6]uint) (high, low uint) {
	return foldGo(rest, x, powers)
}

func exactHalves(quotient, x []big.Word, m, inverse, lowOwes, highOwes uint) uint {
	return exactHalvesGo(quotient, x, m, inverse, lowOwes, highOwes)
}
