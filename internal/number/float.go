package number

import (
	"cmp"
	"math"
	"math/big"

	"calc/internal/number/bigint"
)

// Every integer up to floatIntegers is a float.
const floatIntegers = 1 << 53

// ToFloat returns the float nearest to x: the built-in float(x).
func (c *Context) ToFloat(x Number) (_ Number, err error) {
	defer bigint.Catch(&err)
	f, err := c.nearestFloat(x)
	return Float(f), err
}

// Approx returns a float64 close to x, for plotting: ±Inf if x is too large,
// and NaN if nothing is known of x or the work was cancelled.
func (c *Context) Approx(x Number) float64 {
	var result Number
	var err error
	c.Unchecked(func() { result, err = c.ToFloat(x) })
	switch err {
	case nil:
		f, _ := result.Float64()
		return f
	case ErrFloatOverflow:
		if sign, err := c.Sign(x); err == nil {
			return math.Inf(int(sign.word))
		}
	}
	return math.NaN()
}

func (c *Context) nearestFloat(x Number) (float64, error) {
	if f, ok := x.QuickFloat(); ok {
		return f, nil
	}
	if x.IsReal() {
		return c.realToFloat(x.node())
	}
	return finite(c.fractionToFloat(x.asFraction()))
}

// QuickFloat returns the float nearest to x if the hardware can find it:
// when x is a float, a word or a short fraction.
func (x Number) QuickFloat() (float64, bool) {
	switch x.form() {
	case wordForm:
		return float64(x.word), true
	case ratioForm:
		a := x.ratio()
		return float64(a.num) / float64(a.den), magnitude(a.num) <= floatIntegers && a.den <= floatIntegers
	}
	return x.Float64()
}

// fractionToFloat divides to 64 bits or more, and appends a bit that is set if
// anything was left over, so that rounding the quotient rounds a itself.
func (c *Context) fractionToFloat(a fraction) float64 {
	shift := 66 + a.den.BitLen() - a.num.BitLen()
	num := new(big.Int).Lsh(bigint.Abs(a.num), uint(max(shift, 0)))
	quotient, rest := c.ints().QuoRem(num, new(big.Int).Lsh(a.den, uint(max(-shift, 0))))
	quotient.Lsh(quotient, 1).SetBit(quotient, 0, uint(rest.Sign()))
	exact := new(big.Float).SetInt(quotient)
	f, _ := exact.SetMantExp(exact, -shift-1).Float64()
	return f * float64(a.num.Sign())
}

// unfloat returns the exact value of a float, and any other x as it is.
func (x Number) unfloat() Number {
	if x.IsFloat() {
		return x.asFraction().number()
	}
	return x
}

// compareAsFloats orders a float and a small number whose nearest floats
// differ. Rounding keeps order, so the answer holds for the exact values.
func compareAsFloats(x, y Number) (order int, ok bool) {
	a, ok1 := x.QuickFloat()
	b, ok2 := y.QuickFloat()
	return cmp.Compare(a, b), ok1 && ok2 && (a != b || x.fitsFloat() && y.fitsFloat())
}

// fitsFloat reports whether x is plainly equal to a float.
func (x Number) fitsFloat() bool {
	return x.IsFloat() || x.box == nil && magnitude(x.word) <= floatIntegers
}

func (c *Context) onFloats(x, y Number, operation func(a, b float64) float64) (Number, error) {
	a, err := c.nearestFloat(x)
	if err != nil {
		return zero, err
	}
	b, err := c.nearestFloat(y)
	if err != nil {
		return zero, err
	}
	return floatResult(operation(a, b))
}

func floatResult(f float64) (Number, error) {
	f, err := finite(f)
	return Float(f), err
}

func finite(f float64) (float64, error) {
	switch {
	case math.IsNaN(f):
		return 0, errFloatUndefined
	case math.IsInf(f, 0):
		return 0, ErrFloatOverflow
	}
	return f, nil
}

func modFloats(a, b float64) float64 {
	rest := math.Mod(a, b)
	if rest != 0 && (rest < 0) != (b < 0) {
		rest += b
	}
	return rest
}

// floorDivFloats agrees with modFloats, which Floor(a/b) would not when a/b rounds up to an integer.
func floorDivFloats(a, b float64) float64 {
	rest := math.Mod(a, b)
	quotient := math.Round((a - rest) / b)
	if rest != 0 && (rest < 0) != (b < 0) {
		quotient--
	}
	return quotient
}
