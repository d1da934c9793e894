package number

import (
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/proof"
)

// formatReal prints the digits to which both ends of the interval round.
func (c *Context) formatReal(n *node) (Text, error) {
	if exact, ok := n.exactValue(); ok && exact.exactBits() < 8*MaxFractionBits {
		return c.Format(exact)
	}
	sign, err := c.decide(n, proof.Digits, isZero)
	if err != nil {
		return Text{}, err
	}
	if sign == 0 {
		return Text{Value: "0", Rounded: true}, nil
	}
	// With 12 bits to spare, the ends seldom lie on both sides of a tie.
	digits := c.digits()
	b, err := c.pursue(n, bitsFor(digits)+64, toAccuracy(bitsFor(digits)+12))
	if err != nil && !errors.As(err, new(shortfall)) || b.Sign() == 0 {
		return Text{}, err
	}
	near, far := c.decimalEnds(b, digits)
	if value, ok := commonRounding(near, far, digits); ok {
		return Text{Value: value.layout(digits), Rounded: true}, nil
	}
	if err == nil {
		var units *big.Int
		places := int64(digits) - 1 - near.exponent
		if units, err = c.roundRealScaled(n, places); err == nil {
			return Text{Value: c.newDecimal(units, places).layout(digits), Rounded: true}, nil
		}
	}
	if errors.As(err, new(shortfall)) {
		for count := min(digits-1, int(float64(b.Accuracy())/bitsPerDigit)+2); count > 0; count-- {
			if value, ok := commonRounding(near, far, count); ok {
				return Text{Value: value.layout(count), Rounded: true, Certain: count}, nil
			}
		}
	}
	return Text{}, err
}

// commonRounding returns what all numbers from near to far round to, if they agree.
func commonRounding(near, far decimal, count int) (decimal, bool) {
	if len(near.digits) <= count {
		return decimal{}, false
	}
	a, b := near.round(count), far.round(count)
	return a, a.exponent == b.exponent && strings.TrimRight(a.digits, "0") == strings.TrimRight(b.digits, "0")
}

// decimalEnds returns the ends of b, which has a sign, with several more digits
// than asked for. The first is the one nearer to zero.
func (c *Context) decimalEnds(b ball.Ball, digits int) (near, far decimal) {
	const spareDigits = 7
	places := int64(digits) + spareDigits - int64(math.Floor(float64(b.Magnitude())/bitsPerDigit))
	low, high := c.calc(bitsFor(digits)+64).TimesPowerOfTen(b.Abs(), places).Ends(0)
	if low.Sign() < 0 {
		low.SetInt64(0)
	}
	near = c.newDecimal(low, places)
	far, ok := near.plus(new(big.Int).Sub(high, low))
	if !ok {
		far = c.newDecimal(high, places)
	}
	near.negative, far.negative = b.Sign() < 0, b.Sign() < 0
	return near, far
}

// plus adds units in the last place of d, if only its last digits change.
// That saves converting a second long number.
func (d decimal) plus(units *big.Int) (decimal, bool) {
	const tailDigits, leadingOne = 17, 100_000_000_000_000_000
	head := len(d.digits) - tailDigits
	if head < 0 || units.BitLen() > 56 {
		return d, false
	}
	tail, _ := strconv.ParseInt(d.digits[head:], 10, 64)
	sum := strconv.FormatInt(leadingOne+tail+units.Int64(), 10)
	d.digits = d.digits[:head] + sum[1:]
	return d, sum[0] == '1'
}

// dropDigits returns the floor of n/10^count, for n >= 0. An interval usually
// settles that without building the power.
func (c *Context) dropDigits(n *big.Int, count int) *big.Int {
	const spareBits = 32
	calc := c.calc(max(bigint.Len(n)-bitsFor(count), 0) + 2*spareBits)
	low, high := calc.TimesPowerOfTen(ball.Exact(n), -int64(count)).Ends(-spareBits)
	if low.Rsh(low, spareBits).Cmp(high.Rsh(high, spareBits)) == 0 {
		return low
	}
	quotient, _ := c.ints().QuoRem(n, c.ints().Pow10(uint64(count)))
	return quotient
}
