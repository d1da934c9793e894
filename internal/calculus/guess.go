package calculus

import (
	"math/big"

	"calc/internal/number"
	"calc/internal/number/ball"
)

// simplestFraction returns the fraction in x with the least denominator, by continued
// fractions, unless its two parts together take more than maxBits.
func (w work) simplestFraction(x interval, maxBits int64) (Number, bool) {
	switch {
	case !x.isKnown():
		return zero, false
	case x.sign() == 0:
		return zero, true
	case x.sign() < 0:
		found, ok := w.simplestFraction(x.neg(), maxBits)
		return w.exact().neg(found), ok
	case x.low.Magnitude() > maxBits || x.high.Magnitude() < -maxBits:
		return zero, false
	}
	x.high = smaller(x.high, ball.Int(1).Shift(maxBits))
	unit := min(x.high.Magnitude(), 0) - 2*maxBits
	lowNum, _ := x.low.Ends(unit)
	highNum, _ := x.high.Ends(unit)
	lowDen := new(big.Int).Lsh(big.NewInt(1), uint(-unit))
	highDen := new(big.Int).Set(lowDen)
	num, den, numBefore, denBefore := big.NewInt(1), new(big.Int), new(big.Int), big.NewInt(1)
	var term, rest, scratch big.Int
	for int64(num.BitLen()+den.BitLen()) <= maxBits {
		term.QuoRem(lowNum, lowDen, &rest)
		highNum.Sub(highNum, scratch.Mul(&term, highDen))
		lowNum.Set(&rest)
		reached := rest.Sign() == 0 || highNum.Cmp(highDen) >= 0
		if reached && rest.Sign() != 0 {
			term.Add(&term, big.NewInt(1))
		}
		num, numBefore = numBefore.Add(numBefore, scratch.Mul(&term, num)), num
		den, denBefore = denBefore.Add(denBefore, scratch.Mul(&term, den)), den
		if reached && int64(num.BitLen()+den.BitLen()) <= maxBits {
			return w.exact().div(number.BigInt(num), number.BigInt(den)), true
		}
		lowNum, lowDen, highNum, highDen = highDen, highNum, lowDen, lowNum
	}
	return zero, false
}

// candidates are the numbers in x that a person might have meant: a fraction, a fraction of π, and
// the square root of a fraction. They are only guesses, for exact arithmetic to confirm.
func (w work) candidates(x interval, maxBits int64) func(yield func(Number) bool) {
	return func(yield func(Number) bool) {
		if found, ok := w.simplestFraction(x, maxBits); ok && !yield(found) || x.sign() == 0 {
			return
		}
		e, maxBits := w.exact(), min(maxBits, 32)
		turns := w.product(x, w.around(w.Div(ball.Int(1), w.enclose(number.Pi()))))
		if found, ok := w.simplestFraction(turns, maxBits); ok && !yield(e.mul(found, number.Pi())) {
			return
		}
		if found, ok := w.simplestFraction(w.powerOver(x, exponent{2, 1}), maxBits); ok {
			yield(e.mul(number.Int(int64(x.sign())), e.sqrt(found)))
		}
	}
}

// simplestNear returns a number that names a narrow interval in a message.
func (w work) simplestNear(x interval) Number {
	if found, ok := w.simplestFraction(x, 32); ok {
		return found
	}
	if larger(x.low.Neg(), x.high).Magnitude() < -100 {
		return zero
	}
	return w.number(w.at(0).Round(x.low))
}

// irregularPoint returns a short exact ball near the middle of x, where nothing special is likely
// to happen. If x spans many powers of two, it is in the middle of those.
func (w work) irregularPoint(x interval) ball.Ball {
	const nearHalf = 0.5137
	if low, high := x.low.Magnitude(), x.high.Magnitude(); x.sign() != 0 && max(low-high, high-low) > 8 {
		return ball.Int(int64(x.sign()) * 263).Shift((low+high)/2 - 9)
	}
	width := w.Sub(x.high, x.low)
	w.Prec = positionBits(x.low, x.high, width) + 12
	return w.Add(x.low, w.Mul(width, ball.FromFloat(nearHalf))).Center()
}

// checkDefined stops the work if f has no value at an exact ball.
func (w work) checkDefined(f *Formula, at ball.Ball) {
	if w.valueAt(f, at).IsKnown() {
		return
	}
	e, x := w.exact(), w.number(at)
	if e.value(f, x); e.err != nil {
		must(e.undefinedAt(x))
	}
}
