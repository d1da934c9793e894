package proof

import (
	"math/big"
	"strconv"

	"calc/internal/number/ball"
)

// translate returns the form of the last term of a recipe.
func (p *prover) translate(c cut) (f form) {
	forms := map[*Term]form{}
	for _, step := range c.visible() {
		p.earn()
		switch {
		case step.exact != nil:
			f = constant(step.exact)
		case step.op == "" || c.hides(step):
			f = p.unknown(strconv.Itoa(step.index), step.enclose).form()
		case step.x == nil:
			f = p.constant(step)
		case step.y == nil:
			f = p.function(step, forms[step.x])
		default:
			f = p.operator(step, forms[step.x], forms[step.y])
		}
		forms[step] = f
	}
	return f
}

func (p *prover) constant(t *Term) form {
	switch t.op {
	case "pi":
		return p.pi.form()
	case "tau":
		return p.scale(p.pi.form(), integer(2))
	case "e":
		return p.exp(whole(1))
	case "phi":
		return p.half(p.add(whole(1), p.sqrt(whole(5))))
	}
	return p.unknown(t.op, t.enclose).form()
}

func (p *prover) operator(t *Term, x, y form) form {
	switch t.op {
	case "+":
		return p.add(x, y)
	case "-":
		return p.sub(x, y)
	case "*":
		return p.withFewDenominators(p.mul(x, y))
	case "/":
		return p.div(x, y)
	case "^": // the base is positive, or the exponent is an integer
		if q, ok := p.settle(y).rational(); ok {
			return p.power(x, q)
		}
		return p.exp(p.settle(p.mul(y, p.ln(x))))
	}
	return p.unknown(t.op+"("+p.settle(x).key()+","+p.settle(y).key(), t.enclose).form()
}

// function writes each function of one operand by way of exp, ln, powers and angles.
// A rule for another function is one more case, which may use call for what is left of it.
func (p *prover) function(t *Term, x form) form {
	if t.op == "-" {
		return p.neg(x)
	}
	one := whole(1)
	switch x = p.settle(x); t.op {
	case "abs":
		if found := p.examine(x, false); found.Meets(Sign) {
			return p.mul(x, whole(int64(found.Sign)))
		}
	case "sqrt":
		return p.sqrt(x)
	case "exp":
		return p.exp(x)
	case "ln":
		return p.ln(x)
	case "log2":
		return p.div(p.ln(x), p.ln(whole(2)))
	case "log10":
		return p.div(p.ln(x), p.ln(whole(10)))
	case "sin":
		return p.sin(x)
	case "cos":
		return p.cosh(p.timesI(x))
	case "tan":
		return p.div(p.sin(x), p.cosh(p.timesI(x)))
	case "asin":
		return p.asin(x)
	case "acos":
		return p.sub(p.half(p.pi.form()), p.asin(x))
	case "atan":
		return p.angle(one, x)
	case "sinh":
		return p.sinh(x)
	case "cosh":
		return p.cosh(x)
	case "tanh":
		return p.odd(x, func(x form) form { // in a shape that stays in range, however large x is
			small := p.exp(p.scale(x, integer(-2)))
			return p.div(p.sub(one, small), p.add(one, small))
		})
	case "asinh":
		return p.odd(x, func(x form) form { return p.ln(p.add(x, p.sqrt(p.add(p.mul(x, x), one)))) })
	case "acosh":
		return p.ln(p.add(x, p.sqrt(p.sub(p.mul(x, x), one))))
	case "atanh":
		return p.half(p.ln(p.div(p.add(one, x), p.sub(one, x))))
	case "gamma", "lngamma", "zeta", "erf", "erfc", "norminv":
		return p.specialFunction(t.op, x)
	}
	if p.Function(t.op) != nil {
		return p.call(t.op, x)
	}
	return p.unknown(t.op+"("+x.key(), t.enclose).form()
}

// call returns a function of the real x as an unknown number, which is the same for equal operands.
func (p *prover) call(name string, x form) form {
	x = p.settle(x)
	return p.unknown(name+"("+x.key(), func(prec int64) ball.Ball {
		return p.Function(name)(p.at(prec), p.enclose(x, prec).re)
	}).form()
}

// sign returns the sign of the real x if an interval shows it, and otherwise 0.
func (p *prover) sign(x form) int { return p.enclose(x, basePrec).re.Sign() }

// odd applies a function for which f(-x) = -f(x), on the positive side if it can.
func (p *prover) odd(x form, f func(form) form) form {
	if p.sign(x) < 0 {
		return p.neg(f(p.neg(x)))
	}
	return f(x)
}

func (p *prover) div(x, y form) form { return p.mul(x, p.power(y, integer(-1))) }
func (p *prover) sqrt(x form) form   { return p.power(x, big.NewRat(1, 2)) }
func (p *prover) sinh(x form) form   { return p.half(p.sub(p.exp(x), p.exp(p.neg(x)))) }
func (p *prover) cosh(x form) form   { return p.half(p.add(p.exp(x), p.exp(p.neg(x)))) }
func (p *prover) sin(x form) form    { return p.timesI(p.sinh(p.neg(p.timesI(x)))) }
func (p *prover) asin(x form) form   { return p.angle(p.sqrt(p.sub(whole(1), p.mul(x, x))), x) }

func (p *prover) timesI(x form) form {
	return p.mul(x, form{{integer(1), []factor{{p.turn, big.NewRat(1, 2)}}}})
}
