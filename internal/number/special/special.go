// Package special encloses the gamma, error and zeta functions, and the inverse of the normal distribution.
//
// It keeps the promise of package ball: a result holds the true value for every point of the argument, and is Unknown
// where the argument may hold a pole. Rounding errors are carried by the balls, so what is proved here is only the part of
// each series that is left out. A float64 chooses how many terms to take, and never what the error is.
package special

import (
	"fmt"
	"math"
	"math/big"
	"sync/atomic"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
)

// MaxDigits bounds the working precision of the gamma and zeta functions, whose Bernoulli numbers take memory
// in proportion to its square. Past it they give up with bigint.Abandon.
const MaxDigits = 50_000

const guardBits = 24

func checkPrecision(c ball.Calc, function string) {
	const slack = 1024 // for guard bits
	if float64(c.Prec-slack) > MaxDigits*math.Ln10/math.Ln2 {
		bigint.Abandon(fmt.Errorf("%s needs too many digits: the limit is %d working digits", function, MaxDigits))
	}
}

func withPrec(c ball.Calc, prec int64) ball.Calc {
	const leastPrec = 32
	return ball.Calc{Ints: c.Ints, Prec: max(prec, leastPrec)}
}

func more(c ball.Calc, bits int64) ball.Calc { return withPrec(c, c.Prec+bits) }

// forTerm is the precision for a term of about 2^size, in a sum that is wanted to 2^-Prec.
func forTerm(c ball.Calc, size int64) ball.Calc { return more(c, size+guardBits) }

// ampleBits is all that is computed when most of the precision has cancelled, as it does near a zero or a pole. The
// caller raised the precision blindly to get that far, and will raise it again if it wants more.
const ampleBits = 4096

// noFinerThan lowers the precision to what a result can use that has x as a factor.
func noFinerThan(c ball.Calc, x ball.Ball) ball.Calc {
	left := x.Accuracy() + guardBits
	if left < c.Prec/2 {
		left = min(left, ampleBits)
	}
	return withPrec(c, min(c.Prec, left))
}

func one() ball.Ball  { return ball.Int(1) }
func half() ball.Ball { return ball.Int(1).Shift(-1) }

func fromFloat(f float64) ball.Ball {
	frac, exp := math.Frexp(f)
	return ball.Int(int64(frac * (1 << 53))).Shift(int64(exp) - 53)
}

// roughly returns the midpoint of a known x, or ±Inf if that is beyond a float64.
func roughly(x ball.Ball) float64 {
	mid, _, exp := x.Parts()
	dropped := max(bigint.Len(mid)-62, 0)
	return math.Ldexp(float64(bigint.Shift(mid, -dropped).Int64()), int(min(max(exp+dropped, -2000), 2000)))
}

func center(x ball.Ball) ball.Ball {
	mid, _, exp := x.Parts()
	return ball.New(mid, 0, exp)
}

// within returns the ball of the numbers that are no larger in size than x.
func within(c ball.Calc, x ball.Ball) ball.Ball { return c.Mul(x, unitError(0)) }

// unitError returns 0 ± 2^exp.
func unitError(exp int64) ball.Ball { return ball.New(new(big.Int), 1, exp) }

// above reports whether all of x is above n.
func above(c ball.Calc, x ball.Ball, n int64) bool { return c.Sub(x, ball.Int(n)).Sign() > 0 }

// isWide reports whether x is so wide that a formula would overstate its range badly, and its ends serve better.
func isWide(x ball.Ball) bool {
	const narrowBits = 20
	return x.Error() > x.Magnitude()-narrowBits && !x.IsZero()
}

// ends returns exact balls at or just beyond the ends of a wide x.
func ends(x ball.Ball) (low, high ball.Ball) {
	exp := x.Magnitude() - 60
	lowUnits, highUnits := x.Ends(exp)
	return ball.Exact(lowUnits).Shift(exp), ball.Exact(highUnits).Shift(exp)
}

// hull returns a ball that holds a, b and all that lies between.
func hull(c ball.Calc, a, b ball.Ball) ball.Ball {
	return c.Add(c.Add(a, b), within(c, c.Sub(a, b))).Shift(-1)
}

type function func(ball.Calc, ball.Ball) ball.Ball

// betweenEnds encloses a function that is monotone on a wide x.
func betweenEnds(c ball.Calc, f function, x ball.Ball) ball.Ball {
	c = withPrec(c, 64)
	low, high := ends(x)
	return hull(c, f(c, low), f(c, high))
}

// nearestWord splits x into an integer and the rest, if x is below 2^62.
func nearestWord(c ball.Calc, x ball.Ball) (n int64, rest ball.Ball, ok bool) {
	if !x.IsKnown() || x.Magnitude() > 62 {
		return 0, ball.Unknown(), false
	}
	n = x.NearestInteger().Int64()
	return n, c.Sub(x, ball.Int(n)), true
}

// sinPi returns sin(πx). The whole turns go first, which keeps it accurate near its zeros.
func sinPi(c ball.Calc, x ball.Ball) ball.Ball {
	if _, _, exp := x.Parts(); x.Error() > 0 || exp > c.Prec {
		return unitError(0)
	}
	n := x.NearestInteger()
	sine := c.Sin(c.Mul(c.Pi(), c.Sub(x, ball.Exact(n))))
	if n.Bit(0) == 1 {
		return sine.Neg()
	}
	return sine
}

// A constant remembers the most precise value computed so far.
type constant struct{ best atomic.Pointer[ball.Ball] }

var lnRootTauCache, rootPiCache constant

func (k *constant) at(c ball.Calc, compute func(ball.Calc) ball.Ball) ball.Ball {
	best := k.best.Load()
	if best == nil || best.Error() > -c.Prec {
		value := compute(more(c, 256))
		best = &value
		k.best.Store(best)
	}
	return c.Round(*best)
}

// lnRootTau returns ln √(2π).
func lnRootTau(c ball.Calc) ball.Ball {
	return lnRootTauCache.at(c, func(c ball.Calc) ball.Ball { return c.Ln(c.Pi().Shift(1)).Shift(-1) })
}

func rootPi(c ball.Calc) ball.Ball {
	return rootPiCache.at(c, func(c ball.Calc) ball.Ball { return c.Sqrt(c.Pi()) })
}
