package number

import (
	"math"

	"calc/internal/number/quick"
)

// These mend the functions of package math that miss a whole answer, or lose
// digits near the end of their domain.

func lnFloat(x float64) float64 {
	const smallestNormal = 0x1p-1022 // below it, math.Log is wrong on some processors
	if x < smallestNormal {
		return math.Log(x*0x1p54) - 54*math.Ln2
	}
	return math.Log(x)
}

func log2Float(x float64) float64 {
	if 0.5 < x && x < 2 {
		return math.Log(x) / math.Ln2
	}
	return math.Log2(x)
}

func log10Float(x float64) float64 {
	exponent := lnFloat(x) * (1 / math.Ln10)
	if whole := math.Round(exponent); math.Pow10(int(whole)) == x {
		return whole
	}
	return exponent
}

func logFloat(x, base float64) float64 {
	exponent := lnFloat(x) / lnFloat(base)
	if whole := math.Round(exponent); math.Pow(base, whole) == x {
		return whole
	}
	return exponent
}

// powFloat takes x >= 0. The error of math.Pow grows with the exponent, so long powers use 128 bits.
func powFloat(x, exponent float64) float64 {
	if size := math.Abs(exponent); size > 8 {
		var power quick.Ball
		if size < 1024 && size == math.Trunc(size) {
			power = quick.FromFloat(x).PowInt(int64(exponent))
		} else {
			power = quick.FromFloat(x).Pow(quick.FromFloat(exponent))
		}
		if f, ok := power.Float(); ok {
			return f
		}
	}
	return math.Pow(x, exponent)
}

// rootFloat takes x >= 0 and a whole degree >= 1.
func rootFloat(x, degree float64) float64 {
	if degree == 3 {
		return math.Cbrt(x)
	}
	root := math.Pow(x, 1/degree)
	if whole := math.Round(root); math.Pow(whole, degree) == x {
		return whole
	}
	return root
}

func asinFloat(x float64) float64 { return math.Atan2(x, math.Sqrt((1-x)*(1+x))) }
func acosFloat(x float64) float64 { return math.Atan2(math.Sqrt((1-x)*(1+x)), x) }
