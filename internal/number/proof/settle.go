package proof

import (
	"math"
	"math/big"

	"calc/internal/number/quick"
)

// A landmark is a number that has been met before.
type landmark struct {
	form  form
	value float64
}

func landmarks(pi form) []landmark { return []landmark{{whole(1), 1}, {pi, math.Pi}} }

// settle returns a form equal to f, such that equal numbers tend to get the same one: a multiple of a landmark
// if it can prove that. So asin(1/2) becomes π/6, and functions of equal operands become the same generator.
func (p *prover) settle(f form) form {
	const maxMultiples, maxFailures = 64, 2
	if _, ok := f.rational(); ok || p.nesting > 0 {
		return f
	}
	f = p.cancelled(f)
	z := p.enclose(f, basePrec)
	if !z.excludesZero() && p.isZero(f) {
		return nil
	}
	value, ok := quick.From(z.re).Float()
	if !ok || value == 0 || z.im.Sign() != 0 {
		return f
	}
	p.spend(len(p.known) / 64)
	failures := 0
	for i, mark := range p.known {
		if i >= maxMultiples && math.Abs(value) != math.Abs(mark.value) {
			continue
		}
		q, ok := simpleFraction(value / mark.value)
		if !ok {
			continue
		}
		if multiple := p.scale(mark.form, q); p.isZero(p.sub(f, multiple)) {
			return multiple
		}
		if failures++; failures == maxFailures { // as in a loop that converges
			return f
		}
	}
	p.known = append(p.known, landmark{f, value})
	return f
}

// simpleFraction guesses, by a continued fraction, at a short fraction other than zero that x stands for.
func simpleFraction(x float64) (*big.Rat, bool) {
	const maxProduct, tolerance = 1e10, 1e-15
	size := math.Abs(x)
	num, den, lastNum, lastDen := 1.0, 0.0, 0.0, 1.0
	for rest := size; ; {
		part := math.Floor(rest)
		num, den, lastNum, lastDen = part*num+lastNum, part*den+lastDen, num, den
		if !(max(num, 1)*den <= maxProduct) {
			return nil, false
		}
		if num != 0 && math.Abs(num/den-size) <= tolerance*size {
			return big.NewRat(int64(math.Copysign(num, x)), int64(den)), true
		}
		rest = 1 / (rest - part)
	}
}
