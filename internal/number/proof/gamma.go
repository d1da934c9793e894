package proof

import "math/big"

// gamma writes Γ(x) by way of values met before, if the recurrence, reflection or duplication leads to them.
func (p *prover) gamma(x form) form {
	const maxFactorial = 20_000
	if q, ok := x.rational(); ok {
		if n, ok := smallInteger(q, maxFactorial); ok && n > 0 {
			p.spend(int(n))
			return constant(new(big.Rat).SetInt(new(big.Int).MulRange(1, n-1)))
		}
	}
	if value, ok := p.relatedGamma(x); ok {
		return value
	}
	// Legendre: Γ(y)·Γ(y + 1/2) = 2^(1-2y)·√π·Γ(2y)
	half, twice := constant(big.NewRat(1, 2)), p.scale(x, integer(2))
	factor := func(twice form) form { return p.mul(p.raised(whole(2), p.sub(whole(1), twice)), p.sqrt(p.pi.form())) }
	if next, ok := p.relatedGamma(p.add(x, half)); ok {
		if doubled, ok := p.relatedGamma(twice); ok {
			return p.div(p.mul(factor(twice), doubled), next)
		}
	}
	if lower, ok := p.relatedGamma(p.half(x)); ok {
		if upper, ok := p.relatedGamma(p.add(p.half(x), half)); ok {
			return p.div(p.mul(lower, upper), factor(x))
		}
	}
	return p.apply("gamma", x).form()
}

// relatedGamma finds Γ(x) from a known Γ(y), where x - y or x + y is an integer. It declines what may be a pole.
func (p *prover) relatedGamma(x form) (form, bool) {
	classical := []application{
		{operand: whole(1), value: whole(1)},
		{operand: constant(big.NewRat(1, 2)), value: p.sqrt(p.pi.form())},
	}
	for _, a := range append(classical, p.applied("gamma")...) {
		if n, ok := p.wholeSteps(p.sub(x, a.operand)); ok {
			return p.shiftedGamma(a.operand, a.value, n)
		}
		if n, ok := p.wholeSteps(p.add(x, a.operand)); ok { // Γ(1-y) = π/(sin(πy)·Γ(y))
			sine := p.sin(p.settle(p.mul(p.pi.form(), a.operand)))
			if p.sign(sine) == 0 {
				return nil, false
			}
			return p.shiftedGamma(p.sub(whole(1), a.operand), p.div(p.pi.form(), p.mul(sine, a.value)), n-1)
		}
	}
	return nil, false
}

// wholeSteps returns f if it is proved to be an integer, and not too large to take one step at a time.
func (p *prover) wholeSteps(f form) (int64, bool) {
	const maxBits = 10
	value := p.enclose(f, basePrec).re
	if !value.IsKnown() || value.Magnitude() > maxBits {
		return 0, false
	}
	n := value.NearestInteger().Int64()
	return n, p.isZero(p.sub(f, whole(n)))
}

// shiftedGamma returns Γ(y+n), given Γ(y), by Γ(y+1) = y·Γ(y).
func (p *prover) shiftedGamma(y, value form, n int64) (form, bool) {
	const maxDegree = 16
	if _, ok := y.rational(); !ok && max(n, -n) > maxDegree {
		return nil, false
	}
	for j := range n {
		value = p.mul(value, p.add(y, whole(j)))
	}
	for j := range -n {
		divisor := p.sub(y, whole(j+1))
		if p.sign(divisor) == 0 {
			return nil, false
		}
		value = p.div(value, divisor)
	}
	return value, true
}

// lnGamma is ln|Γ(x)|. Where Γ(x) is beyond the range of intervals, only the recurrence is left.
func (p *prover) lnGamma(x form) form {
	value := p.specialFunction("gamma", x)
	if sign := p.sign(value); sign != 0 {
		return p.ln(p.scale(value, integer(int64(sign))))
	}
	for _, a := range p.applied("lngamma") {
		if n, ok := p.wholeSteps(p.sub(x, a.operand)); ok {
			if ratio, ok := p.shiftedGamma(a.operand, whole(1), n); ok && p.sign(ratio) > 0 {
				return p.add(a.value, p.ln(ratio))
			}
		}
	}
	return p.apply("lngamma", x).form()
}
