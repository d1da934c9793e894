package number

import (
	"errors"
	"fmt"
	"math"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/proof"
)

// Every question about a real comes down to the sign of a difference, and
// decide is the only place where anything is assumed. It tries, in order:
//
//  1. digits, for as long as they cost less than the prover would;
//  2. the prover;
//  3. exact arithmetic, if the recipe has only fractions;
//  4. digits again, as far as a budget of work allows.

func (c *Context) realSign(n *node) (int, error) { return c.decide(n, proof.Sign, isZero) }

// compareReals takes operands that are exact or real.
func (c *Context) compareReals(x, y Number) (int, error) { return c.relate(x, y, proof.Sign, areEqual) }

// relate decides about x - y.
func (c *Context) relate(x, y Number, need proof.Need, doubt claim) (int, error) {
	if sign := c.near(x).Sub(c.near(y)).Sign(); sign != 0 {
		return sign, nil
	}
	if x, y := x.exactIfKnown(), y.exactIfKnown(); x.IsExact() && y.IsExact() {
		return c.compareFractions(x.asFraction(), y.asFraction()), nil
	}
	if doubt == areEqual && y.box == nil {
		doubt = claim(fmt.Sprintf("the number is exactly %d", y.word))
	}
	difference := c.step(opSub, x, y)
	sign, err := c.decide(difference, need, doubt)
	places := bitsFor(c.digits() + CheckedDigits)
	isTiny := func(x Number) bool { return c.near(x).Sign() != 0 && c.near(x).Below(-places/2) } // as a tolerance is
	if sign != 0 && !difference.showsWithin(places) && !(isTiny(x) && isTiny(y)) {
		c.CloseCall = true
	}
	return sign, err
}

// showsWithin reports whether n has been seen to have a digit within so many binary places.
func (n *node) showsWithin(places int64) bool {
	return n.fine != nil && n.fine.ball.Sign() != 0 && n.fine.ball.Magnitude() > -places
}

// decide returns the sign of n. If the need is only WhetherZero, any other n may give 1.
// If it is Digits, the interval of any other n is left with that sign.
func (c *Context) decide(n *node, need proof.Need, doubt claim) (int, error) {
	if sign := n.near.Sign(); sign != 0 {
		return sign, nil
	}
	found, err := c.prove(n, need)
	if err == nil && !found.Meets(need) && !found.NotZero && n.rational && n.memory == intact {
		found, err = c.examineExactly(n)
	}
	switch {
	case err != nil || found.Zero:
		return 0, err
	case found.Meets(need) && found.Sign == 0:
		return 1, nil
	case found.Meets(need):
		return found.Sign, nil
	case n.memory != intact: // lost digits prove nothing, however small the interval
		b, err := c.narrow(n, 0, noCeiling, toSign)
		return b.Sign(), err
	}
	b, err := c.search(n, found.NotZero)
	if err != nil || toSign(b, 1) == 0 {
		return b.Sign(), err
	}
	places := -b.Magnitude()
	switch {
	case found.NotZero && need == proof.Digits:
		return 0, c.assume(&Assumption{Digits: digitsIn(places), refuted: true})
	case found.NotZero || n.rational:
		return 0, tooClose{digitsIn(places), found.NotZero}
	}
	// A tiny factor narrows the interval at any precision, and so shows nothing.
	return 0, c.assume(&Assumption{claim: doubt, Digits: digitsIn(min(places, n.fine.prec))})
}

// tooClose is the error where assuming would be wrong, or where a fraction would be taken on trust.
type tooClose struct {
	digits int64
	differ bool
}

func (e tooClose) Error() string {
	if e.differ {
		return fmt.Sprintf("cannot tell which of two numbers is larger: they differ, but by less than 1e-%d, which is beyond the limit on work", e.digits)
	}
	return fmt.Sprintf("cannot tell whether two fractions are equal: they agree to %d digits, and the rest is beyond the limit on work", e.digits)
}

// ProvedSign returns the sign of x if that can be proved with little work. It never assumes.
func (c *Context) ProvedSign(x Number) (sign int, proved bool, err error) {
	if !x.IsReal() {
		return x.plainSign(), true, nil
	}
	if sign := x.node().near.Sign(); sign != 0 {
		return sign, true, nil
	}
	defer bigint.Catch(&err)
	found, err := c.prove(x.node(), proof.Sign)
	return found.Sign, found.Meets(proof.Sign), err
}

// toSign is the goal of knowing the sign.
func toSign(b ball.Ball, prec int64) int64 {
	if b.Sign() != 0 || b.IsZero() {
		return 0
	}
	return prec
}

// refineTo looks for the sign of n with a precision from start to ceiling. It is no error to find none.
func (c *Context) refineTo(n *node, start, ceiling int64) (ball.Ball, error) {
	b, err := c.narrow(n, start, ceiling, toSign)
	if errors.As(err, new(shortfall)) {
		err = nil
	}
	return b, err
}

func findingIn(b ball.Ball) proof.Finding {
	return proof.Finding{Zero: b.IsZero(), NotZero: b.Sign() != 0, Sign: b.Sign(), Value: b}
}

// prove takes the first two steps of a decision.
func (c *Context) prove(n *node, need proof.Need) (proof.Finding, error) {
	const lookBack, proofEffortPerStep = 6, 700
	const failedProofFactor = 8 // one that finds no zero also encloses its terms
	switch {
	case n.op == opFormula:
		return proof.Finding{}, ErrVaries
	case n.op == opSub && sameRecipe(n.x, n.y, lookBack):
		return proof.Finding{Zero: true}, nil
	}
	proofEffort := float64(c.stepsToProve(n)) * proofEffortPerStep
	for prec := int64(firstPrec); ; {
		b, err := c.refineTo(n, prec, prec)
		if found := findingIn(b); err != nil || found.Meets(need) {
			return found, err
		}
		if n.memory != intact || n.fine == nil || n.fine.prec < prec {
			break
		}
		prec = max(2*n.fine.prec, min(4*prec, cheapPrec))
		if isWithin(proofEffort, n, prec) {
			continue
		}
		// Digits are kept for the next round of a loop, and proofs are not. So once as much has been spent
		// on proofs, the digits are bought. A search through so long a recipe would go at least as far.
		if n.steps <= lightSteps || !isWithin(proofEffort+c.spentOnProofs, n, prec) {
			break
		}
		c.spentOnProofs = 0
	}
	found, err := c.examine(n, need, bitsFor(c.digits())+firstPrec)
	if !found.Zero {
		c.spentOnProofs = min(c.spentOnProofs+proofEffort*failedProofFactor, searchEffort/2)
	}
	return found, err
}

// searchEffort bounds the last pass of a search for a difference to a second or two.
const searchEffort = maxEffort / 8

// search refines n until it has a sign, or the budget is spent. Then it is known to be nearer to
// zero than the digits asked for can show. The budget depends on the recipe, and not on what happens
// to be cached, so asking again gives the same answer.
func (c *Context) search(n *node, notZero bool) (b ball.Ball, err error) {
	steps := wholeRecipe(n)
	// A pass may reveal a tiny step, which calls for another.
	for reached := int64(0); ; {
		ceiling := c.searchPrec(steps, notZero)
		if ceiling <= reached {
			break
		}
		if b, err = c.refineTo(n, 0, ceiling); err != nil || toSign(b, 1) == 0 {
			return b, err
		}
		reached = ceiling
	}
	// Where huge numbers cancel, the interval may still be wide.
	return c.narrow(n, 0, noCeiling, func(b ball.Ball, prec int64) int64 {
		if !b.IsKnown() {
			return prec
		}
		return min(toSign(b, math.MaxInt32), b.Magnitude()+bitsFor(c.digits()))
	})
}

// searchPrec returns the precision up to which a difference is sought.
func (c *Context) searchPrec(steps []*node, notZero bool) int64 {
	const shallow, maxDoublings = 3, 16
	affordable := func(effort float64) int64 { return int64(64 * math.Pow(effort/effortOf(steps, 64), 1/effortGrowth)) }

	// The size of the operands counts up to three times, since a cancellation
	// such as sin(x) - x leaves only the cube of a tiny x.
	scale, depth := survey(steps)
	least := bitsFor(c.digits()+CheckedDigits) + scale + min(2*scale, maxScale)

	// Each level of a recipe can double the digits that agree, as a round of Newton's method does.
	// So a loop gets the whole budget, while a short formula that is merely hard to prove stays quick.
	hoped := least << min(max(depth-shallow, 1), maxDoublings)
	effort := float64(searchEffort)
	if notZero { // there is surely something to find
		hoped, effort = math.MaxInt64, 2*effort
	}
	prec := max(min(least, affordable(maxEffort/2)), min(hoped, affordable(effort)), bitsFor(c.digits())+firstPrec)
	return min(onLadder(prec), bitsFor(MaxWorkingDigits))
}

// survey returns the size in bits of the exact numbers and the powers among the steps, up or down, and their depth.
func survey(steps []*node) (scale int64, depth int) {
	depths := make(map[*node]int, len(steps))
	for _, n := range steps {
		for _, operand := range [...]Number{n.x, n.y} {
			if operand.IsReal() {
				depths[n] = max(depths[n], depths[operand.node()]+1)
			} else if form := operand.form(); form == bigForm || form == fractionForm {
				scale = max(scale, bigint.Len(operand.asFraction().num), bigint.Len(operand.asFraction().den))
			}
		}
		if (n.op == opPowInt || n.op == opPow || n.op == opExp) && n.near.Sign() != 0 {
			if size := int64(magnitude(n.near.Magnitude())); size <= maxScale || n.rational {
				scale = max(scale, min(size, saturated))
			}
		}
		depth = max(depth, depths[n])
	}
	return scale, depth
}
