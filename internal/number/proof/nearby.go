package proof

import (
	"math/big"

	"calc/internal/number/ball"
)

// specialNearby does for the special functions what series.go does for the others: it writes f(x + tiny)
// so that f(x) can cancel. As there, what is left over is an opaque number with a known bound.
func (p *prover) specialNearby(name string, operand form) (form, bool) {
	tiny, x := operand.split(p.isTiny)
	if len(tiny) == 0 { // a fraction hides its tiny part
		x, tiny = p.splitFraction(operand)
	}
	if len(tiny) == 0 || !tiny.isReal() || !x.isReal() || !p.useSeries() {
		return nil, false
	}
	x = p.settle(x)
	bounded := func(limit ball.Ball) form {
		return p.unknown("rest of "+name+"("+operand.key(), func(int64) ball.Ball { return limit }).form()
	}
	if q, ok := x.rational(); ok {
		const farthestPole = 100
		n, isSmall := smallInteger(q, farthestPole)
		switch {
		case name == "gamma" && isSmall && n <= 0: // by the recurrence, from Γ(1 + tiny)
			value := p.specialFunction(name, p.add(whole(1), tiny))
			for j := range 1 - n {
				value = p.div(value, p.sub(tiny, whole(j)))
			}
			return value, true
		case name == "zeta" && isOne(q): // 0 < ζ(s) - 1/(s-1) < 1 for s > 0
			return p.add(p.div(whole(1), tiny), bounded(ball.New(big.NewInt(1), 1, -1))), true
		case name == "norminv" && q.Cmp(big.NewRat(1, 2)) == 0: // u + u³/6 + …, where u = √(2π)·tiny
			u := p.mul(tiny, p.sqrt(p.scale(p.pi.form(), integer(2))))
			return p.add(u, bounded(ball.New(new(big.Int), 1, 3*max(p.enclose(u, basePrec).magnitude(), -unknownSize)))), true
		}
	}
	slope := p.unknown("slope of "+name+"("+operand.key(), func(prec int64) ball.Ball { return p.meanSlope(name, x, tiny, prec) })
	if !p.core(slope, basePrec).re.IsKnown() {
		return nil, false
	}
	return p.add(p.specialFunction(name, x), p.mul(slope.form(), tiny)), true
}

// splitFraction parts a fraction that is very near a multiple of 1/2 into that, and the rest.
func (p *prover) splitFraction(f form) (near, tiny form) {
	if q, ok := f.rational(); ok {
		halves, _ := floor(p.plus(p.times(q, integer(2)), big.NewRat(1, 2)))
		near = constant(new(big.Rat).SetFrac(halves, big.NewInt(2)))
		if tiny = p.sub(f, near); len(tiny) > 0 && p.isTiny(tiny[0]) {
			return near, tiny
		}
	}
	return f, nil
}

// meanSlope encloses (f(x + tiny) - f(x))/tiny. Where f is convex or concave, the slope of a chord
// lies between those of a chord on its left and one on its right.
func (p *prover) meanSlope(name string, x, tiny form, prec int64) ball.Ball {
	const productsPerValue = 200
	p.spend(5 * productsPerValue * workOfProduct(2*prec))
	c, f := p.at(2*prec), p.Function(name)
	at, step := p.enclose(x, 2*prec).re, -prec
	if at.Sign() != 0 {
		step += min(at.Magnitude(), 0)
	}
	step = max(step, p.enclose(tiny, basePrec).magnitude())
	around := c.Add(at, ball.New(new(big.Int), 2, step))
	if !keepsItsBend(c, name, around) || !f(c, around).IsKnown() {
		return ball.Unknown()
	}
	value := func(steps int64) ball.Ball { return f(c, c.Add(at, ball.Int(steps).Shift(step))) }
	left, right := c.Sub(value(-1), value(-2)), c.Sub(value(2), value(1))
	return c.Add(left, c.Mul(c.Sub(right, left), ball.New(big.NewInt(1), 1, -1))).Shift(-step)
}

// keepsItsBend reports whether the second derivative of a function keeps its sign on x, if x holds no pole.
func keepsItsBend(c ball.Calc, name string, x ball.Ball) bool {
	switch name {
	case "gamma", "lngamma": // that of ln|Γ| is a sum of squares, and so that of Γ has the sign of Γ
		return true
	case "zeta":
		// Above 1, each k^-x is convex. From -1/10 to 1, the pole's share 2/(x-1)³ is above 1.5 in size,
		// and by Berndt's bound on the Stieltjes constants the rest is below 1.
		return c.Add(c.Mul(x, ball.Int(10)), ball.Int(1)).Sign() > 0
	case "norminv":
		return c.Sub(x.Shift(1), ball.Int(1)).Sign() != 0
	}
	return x.Sign() != 0 // that of erf has the sign of -x
}
