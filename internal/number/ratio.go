package number

import (
	"math"
	"math/bits"

	"calc/internal/number/bigint"
)

// A ratio is a fraction of machine words in lowest terms, with den > 0.
// Its operations report false on overflow, and math/big takes over.
type ratio struct{ num, den int64 }

// asRatio returns x if it is a word or a ratio. MinInt64 is left out, so that
// every numerator can be negated.
func (x Number) asRatio() (ratio, bool) {
	if x.box == nil {
		return ratio{x.word, 1}, x.word != math.MinInt64
	}
	if x.form() == ratioForm {
		return *x.ratio(), true
	}
	return ratio{}, false
}

func asRatios(x, y Number) (a, b ratio, ok bool) {
	if a, ok = x.asRatio(); ok {
		b, ok = y.asRatio()
	}
	return a, b, ok
}

func (a ratio) number() Number {
	if a.den == 1 {
		return Int(a.num)
	}
	return boxed(ratioForm, &ratio{a.num, a.den})
}

func (a ratio) neg() ratio { return ratio{-a.num, a.den} }

func (a ratio) inverse() ratio {
	if a.num < 0 {
		return ratio{-a.den, -a.num}
	}
	return ratio{a.den, a.num}
}

// add follows Knuth (TAOCP 4.5.1): only a factor common to both denominators can cancel.
func (a ratio) add(b ratio) (ratio, bool) {
	common := gcdWords(a.den, b.den)
	aRest, bRest := a.den, b.den
	if common != 1 {
		aRest, bRest = aRest/common, bRest/common
	}
	left, ok1 := mulWords(a.num, bRest)
	right, ok2 := mulWords(b.num, aRest)
	num, ok3 := addWords(left, right)
	if !ok1 || !ok2 || !ok3 {
		return ratio{}, false
	}
	num, bDen := cancelWords(num, b.den, gcdWords(num, common))
	den, ok := mulWords(aRest, bDen)
	return ratio{num, den}, ok
}

func (a ratio) mul(b ratio) (ratio, bool) {
	aNum, bDen := cancelWords(a.num, b.den, gcdWords(a.num, b.den))
	bNum, aDen := cancelWords(b.num, a.den, gcdWords(b.num, a.den))
	num, ok1 := mulWords(aNum, bNum)
	den, ok2 := mulWords(aDen, bDen)
	return ratio{num, den}, ok1 && ok2
}

func (a ratio) floor() int64 {
	q := a.num / a.den
	if a.num%a.den < 0 {
		q--
	}
	return q
}

func cancelWords(a, b, common int64) (int64, int64) {
	if common == 1 {
		return a, b
	}
	return a / common, b / common
}

func addWords(a, b int64) (int64, bool) {
	sum := a + b
	return sum, (sum > a) == (b > 0) && sum != math.MinInt64
}

func mulWords(a, b int64) (int64, bool) {
	hi, lo := bits.Mul64(magnitude(a), magnitude(b))
	return a * b, hi == 0 && lo <= math.MaxInt64
}

func magnitude(a int64) uint64 {
	if a < 0 {
		return -uint64(a)
	}
	return uint64(a)
}

// gcdWords returns the gcd of a and b, for b > 0.
func gcdWords(a, b int64) int64 {
	if b == 1 || a == 1 {
		return 1
	}
	return int64(bigint.GCDWords(magnitude(a), uint64(b)))
}
