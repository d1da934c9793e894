// Package proof answers what intervals cannot: whether a real is exactly zero, and the sign of one that is
// too near zero for digits to reach.
//
// It has three methods, and tries them in this order:
//
//   - monotone.go strips from a comparison the steps that keep order;
//   - residue.go shows modulo a prime that a number made of fractions and square roots is not zero;
//   - the other files bring a recipe to a normal form, in which like terms cancel exactly.
//
// Every rule is an identity, or rests on an interval that holds the value. Nothing depends on a conjecture,
// or on two numbers being close: closeness only suggests what to try to prove. So a Finding is always true,
// though it may say nothing. Work is counted, not timed.
//
// The normal form follows the ideas of Fredrik Johansson's Calcium.
package proof

import (
	"math/big"

	"calc/internal/number/ball"
)

// A Finding is what has been proved of a real. The zero Finding says nothing.
type Finding struct {
	Zero, NotZero bool
	// Sign is -1 or 1, or else 0 if no sign is known.
	Sign int
	// Value holds the real. It may be Unknown.
	Value ball.Ball
}

func signed(sign int) Finding { return Finding{NotZero: sign != 0, Sign: sign} }

// A Need is how much a caller wants to know. Each includes those before it.
type Need int

const (
	WhetherZero Need = iota
	Sign
	Digits
)

// Meets reports whether f says enough.
func (f Finding) Meets(need Need) bool {
	return f.Zero || [...]bool{WhetherZero: f.NotZero, Sign: f.Sign != 0, Digits: f.Value.Sign() != 0}[need]
}

// A Term is an exact number, or one step of a recipe. Its operands are inside the domain of its operation.
type Term struct {
	op      string
	x, y    *Term // nil where op takes fewer
	exact   *big.Rat
	enclose func(prec int64) ball.Ball
	index   int // above those of the operands
}

// A Function computes a function of one operand on intervals.
type Function func(ball.Calc, ball.Ball) ball.Ball

// A Recipe is a set of terms, in which those that are made alike are one.
type Recipe struct {
	// Calc has the precision wanted for a Finding's Value.
	Calc ball.Calc
	// Function returns the function that a step spells so, or nil.
	Function func(name string) Function

	terms []*Term
	alike map[termKey]*Term
}

type termKey struct {
	op   string
	x, y *Term
}

// Exact returns the term for q, which must not be changed afterwards.
func (r *Recipe) Exact(q *big.Rat) *Term {
	return r.once(termKey{op: string(appendRat(nil, q))}, Term{exact: q})
}

// Step returns the term for an operator, a function or a constant, spelled as in calc. Its value must
// depend only on op and the operands. An op that the prover has no rules for is an unknown number.
func (r *Recipe) Step(op string, x, y *Term, enclose func(prec int64) ball.Ball) *Term {
	if (op == "+" || op == "*") && x.index > y.index {
		x, y = y, x
	}
	return r.once(termKey{op, x, y}, Term{op: op, x: x, y: y, enclose: enclose})
}

// Unknown returns a term of which only intervals are known. It equals nothing but itself.
func (r *Recipe) Unknown(enclose func(prec int64) ball.Ball) *Term {
	return r.add(Term{enclose: enclose})
}

func (r *Recipe) once(key termKey, t Term) *Term {
	if r.alike == nil {
		r.alike = map[termKey]*Term{}
	}
	known := r.alike[key]
	if known == nil {
		known = r.add(t)
		r.alike[key] = known
	}
	return known
}

func (r *Recipe) add(t Term) *Term {
	t.index = len(r.terms)
	r.terms = append(r.terms, &t)
	return &t
}

// basePrec is the precision of the intervals that guide a proof.
const basePrec = 256

func (r *Recipe) at(prec int64) ball.Calc { return ball.Calc{Ints: r.Calc.Ints, Prec: prec} }

func (r *Recipe) interval(t *Term, prec int64) ball.Ball {
	if t.exact != nil {
		return encloseRat(r.at(prec), t.exact)
	}
	return t.enclose(prec)
}

func (r *Recipe) difference(a, b *Term) *Term {
	return r.Step("-", a, b, func(prec int64) ball.Ball { return r.at(prec).Sub(r.interval(a, prec), r.interval(b, prec)) })
}

// Examine finds out what it can about t, and stops when it has what is needed.
func (r *Recipe) Examine(t *Term, need Need) Finding {
	q := r.simplest(t)
	if q.left == q.right {
		return Finding{Zero: true}
	}
	rest := r.difference(q.left, q.right)
	found := q.answer(signed(r.interval(rest, basePrec).Sign()))
	if !found.NotZero && r.hasResidue(rest) {
		found = q.answer(Finding{NotZero: true})
	}
	if q.stripped && !found.Meets(min(need, Sign)) {
		found = found.and(q.answer(r.byNormalForm(rest, Sign, found.NotZero)))
	}
	if !found.Meets(need) {
		found = found.and(r.byNormalForm(t, need, found.NotZero))
	}
	return found
}

// and joins two findings about one real.
func (f Finding) and(g Finding) Finding {
	if g.Sign == 0 {
		g.Sign = f.Sign
	}
	if !g.Value.IsKnown() {
		g.Value = f.Value
	}
	g.Zero, g.NotZero = f.Zero || g.Zero, f.NotZero || g.NotZero
	return g
}

// byNormalForm tries the whole recipe first. If that is too much work, what matters is often in its last few steps.
func (r *Recipe) byNormalForm(t *Term, need Need, notZero bool) (found Finding) {
	for _, depth := range [...]int{len(r.terms), 12, 6, 3} {
		p := newProver(r, false)
		attempt, finished := p.attempt(t, depth, notZero)
		if found = found.and(attempt); !found.Meets(need) && p.sawTiny {
			attempt, _ = newProver(r, true).attempt(t, depth, notZero)
			found = found.and(attempt)
		}
		if found.Meets(need) || finished {
			break
		}
	}
	return found
}

// within returns the terms at most depth steps back from t, in the order of their making,
// and how far back each is, by its index.
func (r *Recipe) within(t *Term, depth int) (terms []*Term, distance []int) {
	distance = make([]int, t.index+1)
	for i := range t.index {
		distance[i] = depth + 1
	}
	for i := t.index; i >= 0; i-- {
		for _, operand := range [...]*Term{r.terms[i].x, r.terms[i].y} {
			if operand != nil {
				distance[operand.index] = min(distance[operand.index], distance[i]+1)
			}
		}
	}
	for i, back := range distance {
		if back <= depth {
			terms = append(terms, r.terms[i])
		}
	}
	return terms, distance
}
