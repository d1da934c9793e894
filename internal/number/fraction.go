package number

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"

	"calc/internal/number/bigint"
)

// A fraction is an exact value in lowest terms, with den > 0. Its parts are
// shared and never changed. Unlike big.Rat it takes only the gcds that can
// matter, which are small when either operand is.
type fraction struct{ num, den *big.Int }

// asBig returns the exact integer x.
func (x Number) asBig() *big.Int {
	if x.box == nil {
		return bigint.WithRoom(2).SetInt64(x.word)
	}
	return x.big()
}

// asFraction returns the value of x, which is exact or a float.
func (x Number) asFraction() fraction {
	switch x.form() {
	case ratioForm:
		return fraction{big.NewInt(x.ratio().num), big.NewInt(x.ratio().den)}
	case fractionForm:
		return *x.fraction()
	case floatForm:
		f, _ := x.Float64()
		r := new(big.Rat).SetFloat64(f)
		return fraction{r.Num(), r.Denom()}
	}
	return fraction{x.asBig(), bigint.One()}
}

// exactBits is the size of the exact x: numerator and denominator together.
func (x Number) exactBits() int {
	switch x.form() {
	case wordForm:
		return bits.Len64(magnitude(x.word))
	case ratioForm:
		return bits.Len64(magnitude(x.ratio().num)) + bits.Len64(uint64(x.ratio().den))
	case bigForm:
		return x.big().BitLen()
	}
	return x.fraction().num.BitLen() + x.fraction().den.BitLen()
}

// plainSign is the sign of x, which is exact or a float.
func (x Number) plainSign() int {
	switch x.form() {
	case wordForm:
		return cmp.Compare(x.word, 0)
	case ratioForm:
		return cmp.Compare(x.ratio().num, 0)
	case bigForm:
		return x.big().Sign()
	case fractionForm:
		return x.fraction().num.Sign()
	}
	f, _ := x.Float64()
	return cmp.Compare(f, 0)
}

// number returns a in its one proper form.
func (a fraction) number() Number {
	switch {
	case bigint.IsOne(a.den) || a.num.Sign() == 0:
		return BigInt(a.num)
	case a.den.IsInt64() && a.num.IsInt64() && a.num.Int64() != math.MinInt64:
		return ratio{a.num.Int64(), a.den.Int64()}.number()
	}
	return boxed(fractionForm, &fraction{a.num, a.den})
}

// exactResult applies the limits to the result of an operation.
func (c *Context) exactResult(a fraction) (Number, error) {
	switch {
	case max(a.num.BitLen(), a.den.BitLen()) > MaxIntegerBits:
		return zero, errTooLarge()
	case a.den.BitLen() > MaxFractionBits && !c.Exact:
		return c.newReal(opFraction, a.number(), zero)
	}
	return a.number(), nil
}

func integerResult(n *big.Int) (Number, error) {
	if len(n.Bits()) > MaxIntegerBits/bits.UintSize {
		return zero, errTooLarge()
	}
	return BigInt(n), nil
}

func (a fraction) neg() fraction { return fraction{bigint.Neg(a.num), a.den} }

func (a fraction) abs() fraction { return fraction{bigint.Abs(a.num), a.den} }

func (a fraction) inverse() fraction {
	if a.num.Sign() < 0 {
		return fraction{bigint.Neg(a.den), bigint.Neg(a.num)}
	}
	return fraction{a.den, a.num}
}

// addFractions is ratio.add on big integers.
func (c *Context) addFractions(a, b fraction) (Number, error) {
	z := c.ints()
	aRest, bRest, common := z.Cancelled(a.den, b.den)
	if aRest.BitLen()+bRest.BitLen()-1 > MaxIntegerBits {
		return zero, errTooLarge()
	}
	num := bigint.Add(z.Times(a.num, bRest), z.Times(b.num, aRest))
	num, commonRest, cancelled := z.Cancelled(num, common)
	if bigint.IsOne(cancelled) {
		return c.exactResult(fraction{num, z.Times(a.den, bRest)})
	}
	return c.exactResult(fraction{num, z.Times(aRest, z.Times(bRest, commonRest))})
}

func (c *Context) mulFractions(a, b fraction) (Number, error) {
	z := c.ints()
	aNum, bDen, _ := z.Cancelled(a.num, b.den)
	bNum, aDen, _ := z.Cancelled(b.num, a.den)
	if max(aNum.BitLen()+bNum.BitLen(), aDen.BitLen()+bDen.BitLen())-1 > MaxIntegerBits {
		return zero, errTooLarge()
	}
	return c.exactResult(fraction{z.Times(aNum, bNum), z.Times(aDen, bDen)})
}

func (c *Context) compareFractions(a, b fraction) int {
	if a.num.Sign() != b.num.Sign() {
		return cmp.Compare(a.num.Sign(), b.num.Sign())
	}
	if a.den.Cmp(b.den) == 0 {
		return a.num.Cmp(b.num)
	}
	return c.ints().Times(a.num, b.den).Cmp(c.ints().Times(b.num, a.den))
}
