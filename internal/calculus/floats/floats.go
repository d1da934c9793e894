// Package floats has the ordinary numerical methods for a root, an integral and a derivative.
// They see a function only at the points that they try, so they promise nothing.
package floats

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

const epsilon = 0x1p-52

// Solve returns a root of f between a and b: the first change of sign that it finds.
func Solve(f func(float64) float64, a, b float64) (float64, error) {
	const samples = 256
	fa, fb := f(a), f(b)
	for i, start, end := 1.0, a, b; fa != 0 && fb != 0 && fa < 0 == (fb < 0); i++ {
		if i == samples {
			return 0, fmt.Errorf("no root is found from %g to %g: the function has the same sign at every point that was tried", start, end)
		}
		b = start*(1-i/samples) + end*(i/samples)
		if fb = f(b); fb != 0 && fa < 0 == (fb < 0) {
			a, fa = b, fb
		}
	}
	root, value := closeIn(f, a, fa, b, fb)
	if math.Abs(value) > max(math.Abs(fa), math.Abs(fb)) {
		return 0, fmt.Errorf("no root is found: the function changes sign at a pole near %.10g", root)
	}
	return root, nil
}

// closeIn is the Illinois method of false position, with a halving whenever that has been slow.
func closeIn(f func(float64) float64, a, fa, b, fb float64) (root, value float64) {
	weight, width := 1.0, math.Inf(1)
	for round := 1; fa != 0 && fb != 0; round++ {
		x := b - (b-a)*(fb/(fb-weight*fa))
		if round%3 == 0 {
			if math.Abs(b-a) > width/2 {
				x = a/2 + b/2
			}
			width = math.Abs(b - a)
		}
		if !(min(a, b) < x && x < max(a, b)) {
			if x = a/2 + b/2; x == a || x == b {
				break
			}
		}
		fx := f(x)
		if weight /= 2; fx < 0 != (fb < 0) {
			a, fa, weight = b, fb, 1
		}
		b, fb = x, fx
	}
	if math.Abs(fa) < math.Abs(fb) {
		return a, fa
	}
	return b, fb
}

// A panel is a part of an integral, summed as two halves. Their difference from the sum as a whole is its doubt.
type panel struct{ a, b, left, right, doubt, size float64 }

// Integrate is adaptive Gauss-Legendre quadrature, which always halves the most doubtful panel.
func Integrate(f func(float64) float64, a, b float64) (float64, error) {
	const firstPanels, maxPanels, aim, acceptable = 7, 5000, 8 * epsilon, 1e-6
	rule := newRule()
	newPanel := func(a, b, whole float64) panel {
		left, leftSize := rule.sum(f, a, a/2+b/2)
		right, rightSize := rule.sum(f, a/2+b/2, b)
		return panel{a, b, left, right, math.Abs(left + right - whole), leftSize + rightSize}
	}
	var panels []panel
	for i := 0.0; i < firstPanels && a != b; i++ {
		from, to := a*(1-i/firstPanels)+b*(i/firstPanels), a*(1-(i+1)/firstPanels)+b*((i+1)/firstPanels)
		whole, _ := rule.sum(f, from, to)
		panels = append(panels, newPanel(from, to, whole))
	}
	for {
		var total, lost, doubt, size float64
		worst := 0
		for i, p := range panels {
			term := p.left + p.right - lost // Kahan's summation
			total, lost = total+term, total+term-total-term
			if doubt, size = doubt+p.doubt, size+p.size; p.doubt > panels[worst].doubt {
				worst = i
			}
		}
		if math.IsInf(size, 0) || math.IsNaN(size) {
			return 0, errors.New("the integral is too large for a float")
		}
		if doubt <= aim*size {
			return total, nil
		}
		p := panels[worst]
		if len(panels) >= maxPanels || math.Abs(p.b-p.a) < max(1024*epsilon*math.Abs(p.a), 0x1p-300*math.Abs(b-a)) {
			if doubt > acceptable*size {
				return 0, fmt.Errorf("the integral does not settle: the function may be unbounded or too rough near %.10g", p.a)
			}
			return total, nil
		}
		panels = slices.Replace(panels, worst, worst+1, newPanel(p.a, p.a/2+p.b/2, p.left), newPanel(p.a/2+p.b/2, p.b, p.right))
	}
}

const degree = 10

type rule [degree / 2]struct{ x, weight float64 }

// newRule finds the positive roots of the Legendre polynomial by Newton's method.
func newRule() (r rule) {
	total := 0.0
	for k := range r {
		x, slope := math.Cos(math.Pi*(float64(k)+0.75)/(degree+0.5)), 0.0
		for range 6 {
			before, value := 1.0, x
			for j := 2.0; j <= degree; j++ {
				before, value = value, ((2*j-1)*x*value-(j-1)*before)/j
			}
			slope = degree * (before - x*value) / (1 - x*x)
			x -= value / slope
		}
		r[k].x, r[k].weight = x, 2/((1-x*x)*slope*slope)
		total += r[k].weight
	}
	for k := range r {
		r[k].weight /= total // rounding has left it a little off 1
	}
	return r
}

// sum returns the integrals of f and of |f|.
func (r rule) sum(f func(float64) float64, a, b float64) (value, size float64) {
	middle, half := a/2+b/2, b/2-a/2
	for _, node := range r {
		y, z := f(middle-half*node.x), f(middle+half*node.x)
		value, size = value+node.weight*(y+z), size+node.weight*(math.Abs(y)+math.Abs(z))
	}
	return value * half, size * math.Abs(half)
}

// Derivative extrapolates central differences to a step of zero, as Ridders does, and keeps the estimate that
// agrees best with its neighbours. Where f is NaN it has no value, and a shorter step is tried.
func Derivative(f func(float64) float64, x float64) (float64, error) {
	const rounds, depth = 60, 6
	best, leastDoubt := math.NaN(), math.Inf(1)
	var before []float64
	_, exponent := math.Frexp(max(math.Abs(x), 1))
	for step, round := math.Ldexp(1, exponent-4), 0; round < rounds && x+step != x; step, round = step/2, round+1 {
		above, below := f(x+step), f(x-step)
		row := []float64{(above - below) / ((x + step) - (x - step))}
		if math.IsNaN(row[0]) {
			before, round = nil, round-1
			continue
		}
		noise := epsilon * (math.Abs(above) + math.Abs(below)) / step
		for k, earlier := range before[:min(len(before), depth)] {
			next := row[k] + (row[k]-earlier)/(math.Ldexp(4, 2*k)-1)
			// The doubt is relative, or else steps that leap over all the detail would seem to agree.
			if doubt := (math.Abs(next-earlier) + noise) / (math.Abs(next) + 0x1p-1000); doubt < leastDoubt || math.IsNaN(best) {
				best, leastDoubt = next, doubt
			}
			row = append(row, next)
		}
		before = row
	}
	if math.IsNaN(best) || math.IsInf(best, 0) {
		return 0, fmt.Errorf("no derivative is found: the function needs values on both sides of %g", x)
	}
	return best, nil
}
