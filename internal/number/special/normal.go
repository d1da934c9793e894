package special

import (
	"math"

	"calc/internal/number/ball"
)

// NormInv returns the x at which the standard normal distribution function Φ(x) = erfc(-x/√2)/2 is p.
func NormInv(c ball.Calc, p ball.Ball) ball.Ball {
	work := more(c, guardBits)
	rest, offset := work.Sub(one(), p), work.Sub(p, half())
	switch {
	case p.Sign() <= 0 || rest.Sign() <= 0:
		return ball.Unknown()
	case offset.Magnitude() < -min(offset.Accuracy(), c.Prec)/2-8:
		// With u = √(2π)·offset it is u + u³/6 + …, which is within |u|³ of u for |u| < 1/2.
		u := work.Mul(offset, rootTau(work))
		return c.Add(u, within(c, c.Mul(u, c.Mul(u, u))))
	case offset.Sign() > 0:
		return NormInv(c, rest).Neg()
	case isWide(p) || offset.Sign() == 0:
		return betweenEnds(c, NormInv, p)
	}
	// The root is found as y = -x/√2, from erfc(y) = 2p, or near the middle from erf(y) = 1 - 2p.
	miss := func(c ball.Calc, y ball.Ball) ball.Ball { return c.Sub(Erfc(c, y), p.Shift(1)) }
	guess := fromFloat(tailQuantile(roughly(withPrec(c, 64).Ln(p))) / -math.Sqrt2)
	if offset.Magnitude() < -2 {
		miss = func(c ball.Calc, y ball.Ball) ball.Ball { return c.Sub(offset.Shift(1).Neg(), Erf(c, y)) }
		guess = fromFloat(math.Erfinv(-2 * roughly(offset)))
	}
	if offset.Magnitude() < -30 {
		guess = center(withPrec(c, 64).Mul(offset.Neg(), rootPi(c)))
	}
	return c.Mul(newton(noFinerThan(work, p), miss, guess), work.Sqrt(ball.Int(2))).Neg()
}

func rootTau(c ball.Calc) ball.Ball { return c.Sqrt(c.Pi().Shift(1)) }

// newton encloses the zero of miss, whose slope is -2/√π·e^(-y²), from a guess that is good to some 45 bits.
func newton(c ball.Calc, miss function, y ball.Ball) ball.Ball {
	stepFrom := func(c ball.Calc, missed, around ball.Ball) ball.Ball {
		return c.Div(c.Mul(missed, rootPi(c)), bell(c, around)).Shift(-1)
	}
	// A step doubles the bits that are right, less those of y².
	lost := 2*max(y.Magnitude(), 0) + 2
	for right := max(45, lost+2); 2*right-lost < c.Prec; {
		right = min(2*right-lost, (c.Prec+lost)/2+1)
		work := withPrec(c, right+guardBits)
		next := work.Add(y, stepFrom(work, miss(work, y), y))
		if !next.IsKnown() {
			return next
		}
		y = center(next)
	}
	// The proof: by the mean value theorem, if a step with every slope in a ball around y stays in that ball, it holds the zero.
	missed := miss(c, y)
	reach := stepFrom(withPrec(c, 0), missed, y).Shift(1)
	if !reach.IsKnown() {
		return reach
	}
	step := stepFrom(c, missed, c.Add(y, unitError(reach.Magnitude()+1)))
	if !step.IsKnown() || step.Magnitude() > reach.Magnitude()+1 {
		return ball.Unknown()
	}
	return c.Add(y, step)
}

// tailQuantile returns the x <= 0 at which ln Φ(x) is lnP, to about a float's accuracy.
// As ln Φ is concave, Newton's method cannot fail.
func tailQuantile(lnP float64) float64 {
	x := -math.Sqrt(-2 * lnP)
	for range 20 {
		lnDensity := -x*x/2 - math.Log(2*math.Pi)/2
		var lnPhi, ratio float64 // Φ over its slope
		if w := 1 / (x * x); x < -35 {
			ratio = (1 - w*(1-3*w*(1-5*w*(1-7*w*(1-9*w))))) / -x
			lnPhi = lnDensity + math.Log(ratio)
		} else {
			lnPhi = math.Log(NormCDFFloat(x))
			ratio = math.Exp(lnPhi - lnDensity)
		}
		step := (lnP - lnPhi) * ratio
		if x += step; math.Abs(step) < 1e-9*math.Abs(x) {
			break
		}
	}
	return x
}
