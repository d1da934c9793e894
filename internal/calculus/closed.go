package calculus

import (
	"slices"

	"calc/internal/number"
)

// Polynomials, exponentials, sines and cosines, and their sums and products, have antiderivatives of the same kind.
// Those make ordinary recipes, so the integral of x² is exactly 1/3, and a Fourier coefficient can be proved zero.

// A term is x^power · exp(rate·x) · (cos·cos(frequency·x) + sin·sin(frequency·x)), with frequency >= 0.
type term struct {
	power           int64
	rate, frequency Number
	cos, sin        Number
}

// maxTerms bounds a sum. Past it, quadrature is quicker.
const maxTerms = 48

const errNoClosedForm sentence = "no closed form"

// closedForm returns the integral if f is a sum of terms.
func (e *exact) closedForm(f *Formula, from, to Number) (Number, bool) {
	e = e.attempt()
	sums := make([][]term, len(f.steps))
	for i, s := range f.steps {
		if sums[i] = e.terms(f, s, sums); e.err != nil || len(sums[i]) > maxTerms {
			return zero, false
		}
	}
	value := e.sub(e.antiderivative(last(sums), to), e.antiderivative(last(sums), from))
	return value, e.err == nil
}

func (e *exact) terms(f *Formula, s step, sums [][]term) []term {
	switch s.op {
	case opVariable:
		return []term{{power: 1, cos: one}}
	case opConstant:
		return []term{{cos: f.constants[s.x]}}
	}
	x, y := sums[s.x], sums[s.y]
	switch {
	case s.op == opAdd:
		return e.gather(x, y...)
	case s.op == opSub:
		return e.gather(x, e.scaled(y, number.Int(-1))...)
	case s.op == opNeg:
		return e.scaled(x, number.Int(-1))
	case s.op == opMul:
		return e.times(x, y)
	case s.op == opDiv && len(y) == 1 && y[0].power == 0 && y[0].frequency == zero:
		return e.times(x, []term{{rate: e.neg(y[0].rate), cos: e.inverse(y[0].cos)}})
	case s.op == opPower && s.exponent.den == 1 && 0 < s.exponent.num && s.exponent.num <= 4*maxTerms:
		power := x
		for n := s.exponent.num; n > 1 && len(power) <= maxTerms; n-- {
			power = e.times(power, x)
		}
		return power
	case s.op == opPow && f.steps[s.x].op == opConstant:
		return e.ofLine("exp", e.scaled(y, e.ln(x[0].cos)))
	case s.op == opCall:
		return e.ofLine(s.function.name, x)
	}
	e.fail(errNoClosedForm)
	return nil
}

// ofLine applies a function to slope·x + offset.
func (e *exact) ofLine(name string, line []term) []term {
	var parts [2]Number
	for _, t := range line {
		if t.power > 1 || t.rate != zero || t.frequency != zero || t.power == 1 && t.cos.Varies() {
			e.fail(errNoClosedForm)
			return nil
		}
		parts[t.power] = t.cos
	}
	switch offset, slope := parts[0], parts[1]; name {
	case "exp":
		return []term{{rate: slope, cos: e.exp(offset)}}
	case "sin":
		return e.gather(nil, term{frequency: slope, cos: e.sin(offset), sin: e.cos(offset)})
	case "cos":
		return e.gather(nil, term{frequency: slope, cos: e.cos(offset), sin: e.neg(e.sin(offset))})
	case "sinh", "cosh":
		falling := term{rate: e.neg(slope), cos: e.half(e.exp(e.neg(offset)))}
		if name == "sinh" {
			falling.cos = e.neg(falling.cos)
		}
		return e.gather(nil, term{rate: slope, cos: e.half(e.exp(offset))}, falling)
	}
	e.fail(errNoClosedForm)
	return nil
}

func (e *exact) scaled(sum []term, factor Number) []term {
	return mapped(sum, func(t term) term {
		t.cos, t.sin = e.mul(t.cos, factor), e.mul(t.sin, factor)
		return t
	})
}

// signOf fails unless there is a proof.
func (e *exact) signOf(x Number) int {
	sign, proved := e.provedSign(x)
	if !proved {
		e.fail(errNoClosedForm)
	}
	return sign
}

// gather adds terms to a sum, in which no two are alike.
func (e *exact) gather(sum []term, more ...term) []term {
	sum = slices.Clone(sum)
	for _, t := range more {
		switch e.signOf(t.frequency) {
		case -1:
			t.frequency, t.sin = e.neg(t.frequency), e.neg(t.sin)
		case 0:
			t.frequency, t.sin = zero, zero
		}
		i := slices.IndexFunc(sum, func(u term) bool {
			return u.power == t.power && e.signOf(e.sub(u.rate, t.rate)) == 0 && e.signOf(e.sub(u.frequency, t.frequency)) == 0
		})
		switch {
		case i >= 0:
			sum[i].cos, sum[i].sin = e.add(sum[i].cos, t.cos), e.add(sum[i].sin, t.sin)
		case t.cos != zero || t.sin != zero:
			sum = append(sum, t)
		}
	}
	return sum
}

// times turns each product of waves into waves at the sum and the difference of their frequencies.
func (e *exact) times(x, y []term) (product []term) {
	for _, a := range x {
		for _, b := range y {
			if e.check(); e.err != nil || len(product) > maxTerms {
				e.fail(errNoClosedForm)
				return nil
			}
			cc, ss, sc, cs := e.mul(a.cos, b.cos), e.mul(a.sin, b.sin), e.mul(a.sin, b.cos), e.mul(a.cos, b.sin)
			power, rate := a.power+b.power, e.add(a.rate, b.rate)
			fast := term{power, rate, e.add(a.frequency, b.frequency), e.sub(cc, ss), e.add(sc, cs)}
			if power > 4*maxTerms {
				e.fail(errNoClosedForm)
			} else if a.frequency == zero || b.frequency == zero {
				product = e.gather(product, fast)
			} else {
				slow := term{power, rate, e.sub(a.frequency, b.frequency), e.add(cc, ss), e.sub(sc, cs)}
				product = e.gather(product, e.scaled([]term{fast, slow}, e.half(one))...)
			}
		}
	}
	return product
}

// antiderivative integrates each term by parts, which lowers its power by one each time.
func (e *exact) antiderivative(sum []term, x Number) Number {
	total := zero
	for _, t := range sum {
		if t.frequency == zero && e.signOf(t.rate) == 0 {
			total = e.add(total, e.mul(e.div(t.cos, number.Int(t.power+1)), e.pow(x, number.Int(t.power+1))))
			continue
		}
		norm, cos, sin := e.add(e.square(t.rate), e.square(t.frequency)), zero, zero
		for n := t.power; n >= 0; n-- {
			c := e.div(e.sub(e.mul(t.rate, t.cos), e.mul(t.frequency, t.sin)), norm)
			s := e.div(e.add(e.mul(t.frequency, t.cos), e.mul(t.rate, t.sin)), norm)
			cos, sin = e.add(e.mul(cos, x), c), e.add(e.mul(sin, x), s)
			t.cos, t.sin = e.mul(c, number.Int(-n)), e.mul(s, number.Int(-n))
		}
		angle := e.mul(t.frequency, x)
		total = e.add(total, e.mul(e.exp(e.mul(t.rate, x)), e.add(e.mul(cos, e.cos(angle)), e.mul(sin, e.sin(angle)))))
	}
	return total
}
