package calculus

import (
	"math/big"

	"calc/internal/number"
	"calc/internal/number/ball"
)

// A germ tells how a function behaves beside a point p, at p + t or at p - t for 0 < t <= reach:
//
//	limit + t^order · factor
//
// where the factor is some function of t that stays within a disc. Unless the order is positive the limit is zero.
// So sqrt(1 - x²) beside 1 is t^½·(1.4 ± 0.1), which proves it defined, and sin(x)/x beside 0 is t⁰·(1 ± 0.1).
type germ struct {
	limit  Number
	order  order
	factor ball.Ball // Unknown if nothing could be proved
}

// An order stands for t^power · ln(1/t)^logs. The greater of two is the one that vanishes faster.
type order struct{ power, logs *big.Rat }

func powerOrder(n int64) order { return order{big.NewRat(n, 1), new(big.Rat)} }

func (a order) sign() int {
	if a.power.Sign() != 0 {
		return a.power.Sign()
	}
	return -a.logs.Sign()
}

func (a order) plus(b order) order {
	return order{new(big.Rat).Add(a.power, b.power), new(big.Rat).Add(a.logs, b.logs)}
}

func (a order) times(p exponent) order {
	factor := big.NewRat(p.num, p.den)
	return order{new(big.Rat).Mul(a.power, factor), new(big.Rat).Mul(a.logs, factor)}
}

func (a order) minus(b order) order { return a.plus(b.times(exponent{-1, 1})) }

// germs is arithmetic on germs within one reach.
type germs struct {
	work
	e     *exact
	reach ball.Ball
	// If branches is not zero, every factor so far is an analytic function of s = t^(1/branches),
	// and keeps within its disc for all complex s with |t| <= reach.
	branches int64
}

func (g *germs) rational(r *big.Rat) ball.Ball {
	return g.Div(ball.Exact(r.Num()), ball.Exact(r.Denom()))
}

// largest bounds t^a, for a >= 0. It is largest at the reach, provided that it rises all the way there.
func (g *germs) largest(a order) ball.Ball {
	logarithm := g.call("ln", g.reach).Neg()
	power := g.Mul(g.rational(a.power), logarithm)
	if a.logs.Sign() == 0 {
		return g.call("exp", power.Neg())
	}
	if !ball.Less(g.rational(a.logs), power) {
		return ball.Unknown()
	}
	return g.call("exp", g.Sub(g.Mul(g.rational(a.logs), g.call("ln", logarithm)), power))
}

// lowered returns the factor of x when it is written with an order that is not greater.
func (g *germs) lowered(x germ, to order) ball.Ball {
	gap := x.order.minus(to)
	if gap.sign() == 0 || x.factor.IsZero() {
		return x.factor
	}
	return ball.Int(0).Widen(g.Mul(x.factor, g.largest(gap)))
}

func constantGerm(x Number) germ   { return germ{x, powerOrder(1), ball.Int(0)} }
func boundedGerm(z ball.Ball) germ { return germ{zero, powerOrder(0), z} }
func unknownGerm() germ            { return boundedGerm(ball.Unknown()) }

// lead writes x with a limit of zero.
func (g *germs) lead(x germ) germ {
	if x.limit == zero {
		return x
	}
	return boundedGerm(g.values(x))
}

// values returns a disc that holds x.
func (g *germs) values(x germ) ball.Ball {
	if x.order.sign() < 0 {
		return ball.Unknown()
	}
	return g.Add(g.enclose(x.limit), g.lowered(x, powerOrder(0)))
}

func (g *germs) add(x, y germ) germ {
	least := x.order
	if x.factor.IsZero() || !y.factor.IsZero() && y.order.minus(least).sign() < 0 {
		least = y.order
	}
	sum := germ{g.e.add(x.limit, y.limit), least, g.Add(g.lowered(x, least), g.lowered(y, least))}
	if least.sign() <= 0 && sum.limit != zero {
		sum.limit, sum.factor = zero, g.Add(sum.factor, g.lowered(boundedGerm(g.enclose(sum.limit)), least))
	}
	return sum
}

func (g *germs) neg(x germ) germ { return germ{g.e.neg(x.limit), x.order, x.factor.Neg()} }

func (g *germs) mul(x, y germ) germ {
	if x.limit == zero || y.limit == zero {
		x, y = g.lead(x), g.lead(y)
		return germ{zero, x.order.plus(y.order), g.Mul(x.factor, y.factor)}
	}
	// (a + u)(b + v) = ab + av + u(b + v)
	first := germ{g.e.mul(x.limit, y.limit), y.order, g.Mul(g.enclose(x.limit), y.factor)}
	return g.add(first, germ{zero, x.order, g.Mul(x.factor, g.values(y))})
}

func (g *germs) raise(x germ, p exponent) germ {
	if x.limit != zero {
		slope := g.Mul(g.ratio(p), g.powerOfDisc(g.values(x), exponent{p.num - p.den, p.den}))
		return germ{g.e.pow(x.limit, g.e.ratio(p.num, p.den)), x.order, g.Mul(x.factor, slope)}
	}
	power := germ{zero, x.order.times(p), g.powerOfDisc(x.factor, p)}
	if den := power.order.power.Denom(); den.BitLen() > 16 {
		g.branches = 0
	} else if g.branches != 0 {
		g.branches *= den.Int64() / new(big.Int).GCD(nil, nil, den, big.NewInt(g.branches)).Int64()
	}
	if g.branches > maxBranches {
		g.branches = 0
	}
	return power
}

// maxBranches is the highest root that a change of variable is worth undoing.
const maxBranches = 12

func (g *germs) apply(f *function, x germ) germ {
	switch sign := x.order.sign(); {
	case !x.factor.IsKnown():
	case f.name == "ln" && x.limit == zero && sign != 0 && x.order.logs.Sign() == 0:
		if g.branches = 0; !ball.Less(g.reach, ball.Int(1)) { // ln(1/t) must be positive
			break
		}
		logarithm := germ{zero, order{new(big.Rat), big.NewRat(1, 1)}, g.rational(x.order.power).Neg()}
		return g.add(logarithm, boundedGerm(g.callOnDisc(f, x.factor)))
	case sign > 0: // f(a + u) - f(a) is u times a mean of the slope, and a disc holds the means of its points
		return germ{g.e.unary(f.exact, x.limit), x.order, g.Mul(x.factor, g.slopeOnDisc(f, g.values(x)))}
	case sign == 0:
		return boundedGerm(g.callOnDisc(f, x.factor))
	case f.bounded:
		g.branches = 0
		return boundedGerm(ball.Int(0).Widen(ball.Int(2)))
	case f.name == "exp" && x.factor.Sign() < 0:
		return g.fadingExp(x)
	}
	return unknownGerm()
}

// fadingExp is exp of what falls without bound.
func (g *germs) fadingExp(x germ) germ {
	g.branches = 0
	if x.order.power.Sign() == 0 && x.order.logs.Cmp(big.NewRat(1, 1)) == 0 {
		// exp(-a·ln(1/t)) is t^a, which is at most t^b for b <= a.
		const den = 64
		least := floorOf(g.Low(g.Mul(x.factor.Neg(), ball.Int(den))))
		if least.Magnitude() < 32 && ball.Less(g.reach, ball.Int(1)) {
			return germ{zero, order{new(big.Rat).SetFrac(least.NearestInteger(), big.NewInt(den)), new(big.Rat)}, ball.Int(0).Widen(ball.Int(1))}
		}
	}
	// For u > 0, exp(-u) < n!/u^n.
	const n = 32
	factor := g.Mul(g.powerOfDisc(x.factor, exponent{-n, 1}), ball.Exact(new(big.Int).MulRange(1, n)))
	return germ{zero, x.order.times(exponent{-n, 1}), ball.Int(0).Widen(factor)}
}

// sign is that of x throughout the reach, or 0 if that is not known.
func (g *germs) sign(x germ) int { return g.lead(x).factor.Sign() }

func (g *germs) floor(x germ) germ {
	values := g.values(x)
	if !values.IsKnown() || values.Error() > -2 || values.Magnitude() > 1<<16 {
		return unknownGerm()
	}
	nearest := g.number(ball.Exact(values.NearestInteger()))
	switch g.sign(g.settled(g.add(x, constantGerm(g.e.neg(nearest))))) {
	case 1:
		return constantGerm(nearest)
	case -1:
		return constantGerm(g.e.sub(nearest, one))
	}
	return unknownGerm()
}

// settled makes the limit of x plainly zero or surely not, or else gives it up.
func (g *germs) settled(x germ) germ {
	switch sign, proved := g.e.provedSign(x.limit); {
	case !proved:
		return g.lead(x)
	case sign == 0:
		x.limit = zero
	}
	return x
}

func (g *germs) perform(s step, x, y germ) germ {
	switch s.op {
	case opAdd:
		return g.add(x, y)
	case opSub:
		return g.add(x, g.neg(y))
	case opMul:
		return g.mul(x, y)
	case opDiv:
		return g.mul(x, g.raise(y, exponent{-1, 1}))
	case opNeg:
		return g.neg(x)
	case opAbs, opSign:
		sign := constantGerm(number.Int(int64(g.sign(x))))
		switch {
		case sign.limit == zero:
		case s.op == opAbs:
			return g.mul(sign, x)
		default:
			return sign
		}
	case opFloor:
		return g.floor(x)
	case opPower:
		return g.raise(x, s.exponent)
	case opCall:
		return g.apply(s.function, x)
	}
	return unknownGerm()
}
