package calculus

import (
	"calc/internal/number"
	"calc/internal/number/ball"
)

func specialFunctions() []function {
	return []function{
		{name: "erf", exact: (*numbers).Erf, shape: rising | oddShape, bounded: true, slope: slopeOfErf},
		{name: "erfc", exact: (*numbers).Erfc, shape: falling, bounded: true,
			slope: func(e *exact, x Number) Number { return e.neg(slopeOfErf(e, x)) }},
		{name: "norminv", exact: (*numbers).NormInv, shape: rising, spread: spreadOfNormInv,
			slope: func(e *exact, p Number) Number {
				return e.mul(e.sqrt(number.Tau()), e.exp(e.half(e.square(e.call("norminv", p)))))
			}},
		{name: "gamma", exact: (*numbers).Gamma, spread: spreadOfGamma,
			plain: func(e *exact, x Number) Number { return e.div(e.call("gamma", e.add(x, one)), x) }},
		{name: "lngamma", exact: (*numbers).LnGamma, spread: spreadOfLnGamma,
			plain: func(e *exact, x Number) Number {
				return e.sub(e.call("lngamma", e.add(x, one)), e.half(e.ln(e.square(x))))
			}},
		{name: "zeta", exact: (*numbers).Zeta, spread: spreadOfZeta},
	}
}

func slopeOfErf(e *exact, x Number) Number {
	return e.div(e.mul(two, e.exp(e.neg(e.square(x)))), e.sqrt(number.Pi()))
}

// The function solves y' = √(2π)·exp(y²/2). So it cannot stray by s within a radius
// that is too short for that at the steepest slope which such a y could have.
func spreadOfNormInv(w work, _, radius, value ball.Ball) ball.Ball {
	travel := func(y ball.Ball) ball.Ball {
		return w.Mul(w.Mul(radius, ball.FromFloat(2.51)), w.call("exp", w.Mul(y, y).Shift(-1))).Size()
	}
	spread := travel(value).Shift(1)
	if radius.IsZero() || ball.Less(travel(w.Add(value.Size(), spread)), spread) {
		return spread
	}
	return ball.Unknown()
}

func spreadOfLnGamma(w work, center, radius, _ ball.Ball) ball.Ball {
	return w.Mul(radius, w.digammaBound(center.Widen(radius)))
}

func spreadOfGamma(w work, center, radius, value ball.Ball) ball.Ball {
	return w.Mul(value, w.Sub(w.call("exp", spreadOfLnGamma(w, center, radius, value).Size()), ball.Int(1)))
}

// digammaBound bounds the slope ψ of lngamma on a disc. For x > 0, ln x - 1/x < ψ(x) < ln x, and where
// Re z >= x, |ψ'(z)| <= ψ'(x) < 1/x + 1/x². On the left, ψ(z) = ψ(1 - z) - π·cot(πz).
func (w work) digammaBound(z ball.Ball) ball.Ball {
	unit := ball.Int(1)
	switch z.Sign() {
	case 0:
		return ball.Unknown()
	case -1:
		pi := w.enclose(number.Pi())
		angle := w.Mul(pi, z)
		cot := w.Mul(w.callOnDisc(functionNamed("cos"), angle), w.inverseOfDisc(w.callOnDisc(functionNamed("sin"), angle)))
		return w.Add(w.digammaBound(w.Sub(unit, z)), w.Mul(pi, cot).Size()).Size()
	}
	inverse := w.Div(unit, w.Low(z))
	atCenter := w.Add(w.call("ln", z.Center()).Size(), w.Div(unit, z.Center()))
	return w.Add(atCenter, w.Mul(z.Radius(), w.Mul(inverse, w.Add(unit, inverse)))).Size()
}

// By Schwarz's lemma, what strays by at most M within R strays by at most M·r/R within r <= R.
func spreadOfZeta(w work, center, radius, value ball.Ball) ball.Ball {
	wider := larger(radius, smaller(w.Low(w.Sub(center, ball.Int(1)).Abs()).Shift(-1), ball.FromFloat(0.25)))
	if wider.Sign() <= 0 {
		return ball.Unknown()
	}
	size := w.Add(w.zetaBound(center.Widen(wider)), w.Sub(value, ball.Int(1)).Size())
	return w.Mul(size, w.Div(radius, wider))
}

// zetaBound bounds |ζ(s) - 1| on a disc, whose real parts are σ and above.
func (w work) zetaBound(s ball.Ball) ball.Ball {
	unit, sigma := ball.Int(1), w.Low(s)
	switch {
	case ball.Less(unit, sigma): // the sum from 3 on is below the integral from 2 on
		first := w.call("exp", w.Mul(sigma, ball.FromFloat(-0.69)))
		return w.Mul(first, w.Add(unit, w.Div(ball.Int(2), w.Sub(sigma, unit)))).Size()
	case ball.Less(ball.FromFloat(-0.75), sigma):
		// By Euler and Maclaurin, ζ(s) is within |s(s+1)|/(12(σ+1)) of 1/(s-1) + 1/2 + s/12.
		rest := w.Div(w.Mul(s, w.Add(s, unit)).Size(), w.Add(sigma, unit))
		return w.Add(w.Add(w.inverseOfDisc(w.Sub(s, unit)).Size(), unit), w.Div(w.Add(s.Size(), rest), ball.Int(12))).Size()
	case s.Sign() < 0:
		// ζ(s) = 2(2π)^(s-1)·sin(πs/2)·Γ(1-s)·ζ(1-s), and |sin| <= exp|Im|.
		mirror := w.Sub(unit, s)
		exponent := w.Add(w.Mul(w.Low(mirror), ball.FromFloat(-1.83)), s.Radius().Shift(1))
		size := w.Mul(w.call("exp", exponent), w.callOnDisc(functionNamed("gamma"), mirror).Size()).Shift(1)
		return w.Add(w.Mul(size, w.Add(w.zetaBound(mirror), unit)), unit).Size()
	}
	return ball.Unknown()
}
