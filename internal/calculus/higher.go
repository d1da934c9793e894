package calculus

import (
	"math/big"

	"calc/internal/number"
	"calc/internal/number/ball"
	"calc/internal/number/bigint"
)

// A compound is a root, an integral or a derivative that has no recipe of ordinary steps. It is the Source
// of a real, and also a step in a Formula, when its operands depend on the variable of that.
type compound interface {
	number.Source
	// remake returns the same for other operands.
	remake(e *exact, operands []Number) Number
	// slope returns the rate of the result, which is its value for those operands.
	slope(e *exact, result Number, operands []Number, tangents []tangent) Number
	at(w work, operands []ball.Ball) ball.Ball
	over(w work, operands []interval) interval
	onDiscs(w work, operands []ball.Ball, ranges []interval) ball.Ball
	// spell returns the call that makes it; see Spell.
	spell(s *speller, operands []text) text
}

// A higher is a derivative of a function such as gamma, for which calc has no name.
// Values of the function, and its bound on a disc, are all that it takes.
type higher struct {
	function *function
	order    int64
	x        Number
}

func (h *higher) remake(e *exact, operands []Number) Number {
	made := &higher{h.function, h.order, operands[0]}
	return e.c.FromSource(made, number.Recipe{Op: "derivative", Operands: operands}, ball.Unknown(), 0)
}

func (h *higher) slope(e *exact, _ Number, operands []Number, tangents []tangent) Number {
	return e.mul((&higher{function: h.function, order: h.order + 1}).remake(e, operands), tangents[0].rate)
}

func (h *higher) Effort() float64 { return 20_000 * float64(h.order*h.order) }

func (h *higher) Enclose(c *number.Context, prec int64) (_ ball.Ball, err error) {
	defer bigint.Catch(&err)
	w := newWork(c, 0).at(prec)
	return h.at(w, []ball.Ball{w.enclose(h.x)}), nil
}

// at takes a central difference of order k with step d. That is the mean of the derivative over x ± kd/2
// with a symmetric weight, so it is off by less than (kd)² times the derivative of order k+2.
func (h *higher) at(w work, operands []ball.Ball) ball.Ball { return h.within(w, operands[0], w.Prec) }

func (h *higher) within(w work, z ball.Ball, bits int64) ball.Ball {
	k, center := h.order, z.Center()
	margin, spread := h.room(w, z)
	if !spread.IsKnown() {
		return spread
	}
	// Cauchy's estimate, which holds in z widened by half the margin.
	boundOfOrder := func(n int64) ball.Ball {
		return w.Mul(spread, ball.Exact(new(big.Int).MulRange(1, n))).Shift(-n * (margin - 1))
	}
	step := margin - bits/2 - 16 - k
	fine, sum := w.at(bits+k*(margin-step+2)+max(center.Magnitude()-margin, 0)+16), ball.Int(0)
	for j := range k + 1 {
		term := fine.call(h.function.name, fine.Add(center, ball.Int(2*j-k).Shift(step-1)))
		sum = fine.Sub(fine.Mul(term, ball.Exact(new(big.Int).Binomial(k, j))), sum)
	}
	value := sum.Shift(-k * step).Widen(w.Mul(boundOfOrder(k+2), ball.Int(k*k).Shift(2*step)))
	return w.Round(value.Widen(w.Mul(boundOfOrder(k+1), z.Radius())))
}

// room finds a margin of 2^margin around z in which the function is analytic, and its spread there.
func (h *higher) room(w work, z ball.Ball) (margin int64, spread ball.Ball) {
	for margin = -1; z.IsKnown() && margin > max(z.Error()-3, -w.Prec); margin += margin/4 - 1 {
		if spread = w.callOnDisc(h.function, z.Widen(ball.Int(1).Shift(margin))).Radius(); spread.IsKnown() {
			break
		}
	}
	return margin, spread
}

func (h *higher) over(w work, operands []interval) interval {
	return w.around(h.onDiscs(w, []ball.Ball{w.ball(operands[0])}, nil))
}

func (h *higher) onDiscs(w work, operands []ball.Ball, _ []interval) ball.Ball {
	return h.within(w, operands[0], min(max(16-operands[0].Error(), 16), w.Prec))
}
