package number

import (
	"math"

	"calc/internal/number/quick"
)

// These mend the functions of package math that miss a whole answer, or lose
// digits near the end of their domain.

// Below smallestNormal a float has few digits, and math.Log is wrong on some processors.
const smallestNormal = 0x1p-1022

// Beyond steepExponent, math.Exp overflows too early on some processors.
const steepExponent = 700

func expFloat(x float64) float64 {
	if x > steepExponent {
		return scaledExp(x, 1)
	}
	return math.Exp(x)
}

// scaledExp returns scale·e^x, without the overflow of e^x itself.
func scaledExp(x, scale float64) float64 {
	if f, ok := quick.FromFloat(x).Exp().Mul(quick.FromFloat(scale)).Float(); ok {
		return f
	}
	root := math.Exp(x / 2)
	return root * scale * root
}

func sinhFloat(x float64) float64 {
	if math.Abs(x) > steepExponent {
		return scaledExp(math.Abs(x), math.Copysign(0.5, x))
	}
	return math.Sinh(x)
}

func coshFloat(x float64) float64 {
	if math.Abs(x) > steepExponent {
		return scaledExp(math.Abs(x), 0.5)
	}
	return math.Cosh(x)
}

func lnFloat(x float64) float64 {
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
	if whole := math.Round(exponent); x >= smallestNormal && math.Pow10(int(whole)) == x {
		return whole
	}
	return exponent
}

func logFloat(x, base float64) float64 {
	exponent := lnFloat(x) / lnFloat(base)
	if whole := math.Round(exponent); math.Pow(base, whole) == x && (x >= smallestNormal || math.Abs(whole-exponent) < 1e-12) {
		return whole
	}
	return exponent
}

// powFloat takes x >= 0. The error of math.Pow grows with the exponent, and with the size of x,
// so long powers use 128 bits.
func powFloat(x, exponent float64) float64 {
	if size := math.Abs(exponent); size > 8 || isExtreme(x) {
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
	if 0 < x && x < smallestNormal && math.Abs(exponent) < 2 {
		return math.Pow(x*0x1p54, exponent) * math.Pow(0x1p-54, exponent)
	}
	return math.Pow(x, exponent)
}

func isExtreme(x float64) bool { return x > 0x1p64 || 0 < x && x < 0x1p-64 }

// rootFloat takes x >= 0 and a whole degree >= 1.
func rootFloat(x, degree float64) float64 {
	if degree == 3 {
		return math.Cbrt(x)
	}
	if isExtreme(x) { // the rounding of 1/degree would show
		if f, ok := quick.FromFloat(x).Ln().Div(quick.FromFloat(degree)).Exp().Float(); ok {
			return f
		}
	}
	root := math.Pow(x, 1/degree)
	if whole := math.Round(root); math.Pow(whole, degree) == x {
		return whole
	}
	return root
}

func asinFloat(x float64) float64 { return math.Atan2(x, math.Sqrt((1-x)*(1+x))) }
func acosFloat(x float64) float64 { return math.Atan2(math.Sqrt((1-x)*(1+x)), x) }

// atan2Float keeps the sign of y, which math.Atan2 loses if y/x is too small for a float. But -0 counts as 0.
func atan2Float(y, x float64) float64 { return math.Copysign(math.Atan2(y, x), y+0) }
