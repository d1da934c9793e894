//go:build !math_big_pure_go

package limb

import (
	"math/big"

	"calc/internal/number/bigint/cpu"
)

// AddMul adds x·y to z, which is as long as x, and returns the word that is carried out.
func AddMul(z, x []big.Word, y big.Word) big.Word {
	if cpu.Modern() {
		return addMulADX(z, x, y)
	}
	return addMulGo(z, x, y)
}

// MulWord sets the first len(x) words of z to x·y, and returns the word that is carried out.
func MulWord(z, x []big.Word, y big.Word) big.Word {
	if cpu.Modern() {
		return mulWordADX(z, x, y)
	}
	return mulWordGo(z, x, y)
}

func mulRows(z, x, y []big.Word) {
	if cpu.Modern() {
		mulADX(z, x, y)
	} else {
		mulGo(z, x, y)
	}
}

func squareRows(z, x []big.Word) {
	if cpu.Modern() {
		squareADX(z, x)
	} else {
		mulGo(z, x, x)
	}
}

func montgomery(z, m []big.Word, inverse big.Word) {
	if cpu.Modern() {
		montgomeryADX(z, m, inverse)
	} else {
		montgomeryGo(z, m, inverse)
	}
}

func add(z, x, y []big.Word) big.Word {
	if cpu.Modern() {
		return addADX(z, x, y)
	}
	return addGo(z, x, y)
}

func sub(z, x, y []big.Word) big.Word {
	if cpu.Modern() {
		return subADX(z, x, y)
	}
	return subGo(z, x, y)
}

func apply(x, y []big.Word, s *Steps) {
	if cpu.Modern() {
		applyADX(x, y, s)
	} else {
		applyGo(x, y, s)
	}
}

func fold(rest uint, x []big.Word, powers *[6]uint) (high, low uint) {
	if cpu.Modern() {
		return foldADX(rest, x, powers)
	}
	return foldGo(rest, x, powers)
}

func exactHalves(quotient, x []big.Word, m, inverse, lowOwes, highOwes uint) uint {
	if cpu.Modern() {
		return exactHalvesADX(quotient, x, m, inverse, lowOwes, highOwes)
	}
	return exactHalvesGo(quotient, x, m, inverse, lowOwes, highOwes)
}

//go:noescape
func addMulADX(z, x []big.Word, y big.Word) big.Word

//go:noescape
func mulWordADX(z, x []big.Word, y big.Word) big.Word

//go:noescape
func mulADX(z, x, y []big.Word)

//go:noescape
func squareADX(z, x []big.Word)

//go:noescape
func montgomeryADX(z, m []big.Word, inverse big.Word)

//go:noescape
func addADX(z, x, y []big.Word) big.Word

//go:noescape
func subADX(z, x, y []big.Word) big.Word

//go:noescape
func applyADX(x, y []big.Word, s *Steps)

//go:noescape
func foldADX(rest uint, x []big.Word, powers *[6]uint) (high, low uint)

//go:noescape
func exactHalvesADX(quotient, x []big.Word, m, inverse, lowOwes, highOwes uint) uint
