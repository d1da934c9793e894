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
	"slices"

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
	size    int // the steps of its recipe, counted no further than just past shortRecipe
}

// A Function computes a function of one operand on intervals.
type Function func(ball.Calc, ball.Ball) ball.Ball

// A Recipe is a set of terms, in which those that are made alike are one.
type Recipe struct {
	// Calc has the precision wanted for a Finding's Value.
	Calc ball.Calc
	// Function returns the function that a step spells so, or nil.
	Function func(name string) Function
	// LastStepsOnly spares the normal form of the whole of a long recipe, when the caller has a better way.
	LastStepsOnly bool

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
	for operand := range t.operands {
		t.size = min(max(t.size, 1)+operand.size, shortRecipe+1)
	}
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

// byNormalForm first tries only the last few steps of a long recipe, which is cheap and often enough.
func (r *Recipe) byNormalForm(t *Term, need Need, notZero bool) (found Finding) {
	const maxShallow = 10
	steps, distance := r.stepsOf(t)
	for depth := 2; !found.Meets(need); depth++ {
		c := cut{steps, distance, depth}
		work := shallowWork
		if depth > maxShallow && r.LastStepsOnly {
			break
		} else if depth > maxShallow || t.size <= shortRecipe {
			c.depth, work = len(r.terms), wholeWork
		}
		for _, seriesTerms := range [...]int64{0, 2, 4, 8} {
			p := newProver(r, work, seriesTerms)
			found = found.and(p.attempt(c, notZero))
			if found.Meets(need) || !p.sawTiny || seriesTerms > 0 && p.work < 0 {
				break
			}
		}
		if work == wholeWork {
			break
		}
	}
	return found
}

// A recipe of at most shortRecipe steps, such as that of a constant, is never cut.
const shortRecipe = 16

// A cut is a recipe in which the terms that are depth steps back, or more, are taken as unknown numbers.
type cut struct {
	steps    []*Term
	distance []int
	depth    int
}

func (c cut) hides(t *Term) bool { return c.distance[t.index] >= c.depth && t.size > shortRecipe }

// visible returns the terms that the last one needs, in the order of their making.
func (c cut) visible() (terms []*Term) {
	needed := make([]bool, len(c.distance))
	needed[len(needed)-1] = true
	for _, t := range slices.Backward(c.steps) {
		if !needed[t.index] {
			continue
		}
		terms = append(terms, t)
		for operand := range t.operands {
			needed[operand.index] = needed[operand.index] || !c.hides(t)
		}
	}
	slices.Reverse(terms)
	return terms
}

// stepsOf returns t and the terms that it is made from, in the order of their making, and by index, how far
// back each is. That is counted along the longest way, so that a cut can fall between two rounds of a loop.
func (r *Recipe) stepsOf(t *Term) (steps []*Term, distance []int) {
	distance = make([]int, t.index+1)
	for _, step := range slices.Backward(r.terms[:t.index+1]) {
		if step != t && distance[step.index] == 0 {
			continue
		}
		steps = append(steps, step)
		for operand := range step.operands {
			distance[operand.index] = max(distance[operand.index], distance[step.index]+1)
		}
	}
	slices.Reverse(steps)
	return steps, distance
}

func (t *Term) operands(yield func(*Term) bool) {
	if t.x != nil && yield(t.x) && t.y != nil {
		yield(t.y)
	}
}
