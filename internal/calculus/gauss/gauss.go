// Package gauss makes the rules of Gauss-Legendre quadrature, with proved nodes and weights, and bounds their errors.
package gauss

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"sync"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/quick"
)

// A Rule is Gauss-Legendre quadrature on [-1, 1] with an even number of nodes: these, and their negatives.
type Rule struct {
	prec  int64
	Nodes []Node
}

// A Node is a point and its weight, in both kinds of arithmetic.
type Node struct {
	X, Weight           ball.Ball
	QuickX, QuickWeight quick.Ball
}

// rules keeps the most precise rule of each degree.
var rules struct {
	sync.Mutex
	byDegree map[int64]*Rule
}

// UsualDegree rounds up to 2, 4, 6, 8, 12, 16, 24 and so on, so that few rules are needed.
func UsualDegree(n int64) int64 {
	rung := max(int64(1)<<max(bits.Len64(uint64(n))-2, 0), 2)
	return max((n+rung-1)/rung*rung, 2)
}

// DegreeFor returns how many nodes bring the error below 2^-bits of the bound M, for a function that is analytic
// in the disc of that radius. The disc holds the ellipse with foci ±1 whose half axes add up to ρ, and
// then the error is at most 64M / (15(ρ² - 1)ρ^(2n-2)): Trefethen, Approximation Theory and Approximation Practice, 19.3.
// The second result is an exponent of two that bounds the error for M = 1.
func DegreeFor(radius, bits float64) (degree, errorBits int64) {
	rho := radius + math.Sqrt(radius*radius-1)
	fixed, gain := math.Log2(64/(15*(rho*rho-1))), 2*math.Log2(rho)
	degree = UsualDegree(int64(min(max((bits+fixed)/gain, 0), 1<<40)) + 2)
	return degree, int64(fixed-gain*float64(degree-1)) + 1
}

// Find returns the rule of a usual degree, to the precision of c or better. It reports on the nodes that it has to make.
func Find(c ball.Calc, degree int64, report func(done, all int64)) *Rule {
	rules.Lock()
	known := rules.byDegree[degree]
	rules.Unlock()
	if known != nil && known.prec >= c.Prec {
		return known
	}
	made := &Rule{prec: c.Prec}
	if known != nil { // it is likely to be asked for again, a little more precisely
		made.prec += c.Prec / 4
	}
	p := newLegendre(degree)
	for k := range degree / 2 {
		report(k, degree/2)
		x, weight := p.node(ball.Calc{Ints: c.Ints, Prec: made.prec + 8}, k)
		// Positive roots that are all different are all the roots.
		if x.Sign() <= 0 || k > 0 && !ball.Less(x, made.Nodes[k-1].X) {
			bigint.Abandon(fmt.Errorf("cannot find the nodes of a rule of degree %d", degree))
		}
		made.Nodes = append(made.Nodes, Node{x, weight, quick.From(x), quick.From(weight)})
	}
	rules.Lock()
	defer rules.Unlock()
	if rules.byDegree == nil {
		rules.byDegree = map[int64]*Rule{}
	}
	rules.byDegree[degree] = made
	return made
}

// A legendre is the Legendre polynomial P of an even degree n: 2^n·P has these coefficients in x², the highest first.
type legendre struct {
	degree       int64
	coefficients []*big.Int
}

func newLegendre(n int64) legendre {
	p := legendre{n, []*big.Int{new(big.Int).Binomial(2*n, n)}}
	for k := range n / 2 {
		next := new(big.Int).Mul(p.coefficients[k], big.NewInt(-(n-2*k)*(n-2*k-1)))
		p.coefficients = append(p.coefficients, next.Quo(next, big.NewInt(2*(k+1)*(2*n-2*k-1))))
	}
	return p
}

// guess returns about the kth largest root, counting from 0.
func (p legendre) guess(k int64) float64 {
	n := float64(p.degree)
	x := (1 - 1/(8*n*n)) * math.Cos(math.Pi*(float64(k)+0.75)/(n+0.5))
	for range 4 {
		before, value := 1.0, x
		for j := 2.0; j <= n; j++ {
			before, value = value, ((2*j-1)*x*value-(j-1)*before)/j
		}
		x -= value * (1 - x*x) / (n * (before - x*value))
	}
	return x
}

// at returns P and P' for an exact x, |x| <= 1, by Horner's rule in fixed point. Each round cuts off
// less than a unit, and multiplying by x² never enlarges an error, however much the terms cancel.
func (p legendre) at(c ball.Calc, x ball.Ball) (value, slope ball.Ball) {
	mid, _, exp := x.Parts()
	square, places := c.Ints.Mul(mid, mid), max(c.Prec-p.degree, 0)
	var sum, derivative, scratch big.Int
	for _, coefficient := range p.coefficients {
		c.Ints.Check()
		derivative.Rsh(scratch.Mul(&derivative, square), uint(-2*exp)).Add(&derivative, &sum)
		sum.Rsh(scratch.Mul(&sum, square), uint(-2*exp)).Add(&sum, scratch.Lsh(coefficient, uint(places)))
	}
	n := float64(p.degree)
	return ball.New(&sum, n, -places-p.degree), c.Mul(ball.New(&derivative, n*n, 1-places-p.degree), x)
}

// node takes Newton's method to half the precision, and proves the last step.
// On [-1, 1], Markov's inequality bounds the second derivative of P by n⁴, and the third by n⁶.
func (p legendre) node(c ball.Calc, k int64) (root, weight ball.Ball) {
	n, lost := p.degree, 4*bigint.Len(big.NewInt(p.degree))
	x := p.refine(c, ball.FromFloat(p.guess(k)), c.Prec/2+lost, lost)
	c.Prec += lost
	value, slope := p.at(c, x)
	// If P' keeps within this ball as far as twice the step, the root is within the quotient.
	reach := c.Div(value, slope).Size().Shift(1)
	offset := c.Div(value, slope.Widen(c.Mul(reach, c.PowInt(ball.Int(n), 4)))).Neg()
	if !reach.IsZero() && !ball.Less(offset.Size(), reach) {
		return ball.Unknown(), ball.Unknown()
	}
	root = c.Add(x, offset)
	// Legendre's equation gives P'' at x, and with it P' at the root.
	rest := func(x ball.Ball) ball.Ball { return c.Sub(ball.Int(1), c.Mul(x, x)) }
	bend := c.Div(c.Sub(c.Mul(x, slope).Shift(1), c.Mul(ball.Int(n*(n+1)), value)), rest(x))
	slope = c.Add(slope, c.Mul(bend, offset)).Widen(c.Mul(c.Mul(reach, reach), c.PowInt(ball.Int(n), 6)))
	return root, c.Div(ball.Int(2), c.Mul(rest(root), c.Mul(slope, slope)))
}

// refine improves a float64 guess to about that many bits.
func (p legendre) refine(c ball.Calc, x ball.Ball, bits, lost int64) ball.Ball {
	const floatBits = 50
	if bits <= floatBits {
		return x
	}
	x = p.refine(c, x, min(bits/2+lost/4+1, bits-8), lost)
	c.Prec = bits + lost
	value, slope := p.at(c, x)
	c.Prec = bits + 2
	return c.Sub(x, c.Div(value.Center(), slope.Center()).Center()).Center()
}
