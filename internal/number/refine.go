package number

import (
	"cmp"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"calc/internal/number/ball"
	"calc/internal/number/proof"
	"calc/internal/number/quick"
)

// A goal says how many more bits of precision an interval seems to need, given
// the precision that it was computed with. Zero or less means that it will do.
type goal func(b ball.Ball, prec int64) (missing int64)

// toAccuracy is the goal of knowing a number of significant bits.
func toAccuracy(wanted int64) goal {
	return func(b ball.Ball, prec int64) int64 {
		if b.Sign() == 0 {
			return prec
		}
		return wanted - b.Accuracy()
	}
}

// A shortfall is the error of a real that cannot be narrowed enough.
type shortfall struct {
	workingDigits int64 // the limit that was reached; zero if a dropped recipe is the cause
}

func (s shortfall) Error() string {
	const advice = "a larger --digits keeps more, and float() computes without the promise of right digits"
	switch s.workingDigits {
	case 0:
		return fmt.Sprintf("cannot tell: too many digits were lost in a computation past the limit of %d remembered steps; %s",
			MaxRecipeSteps, advice)
	case MaxWorkingDigits:
		return fmt.Sprintf("cannot tell within the limit of %d working digits", MaxWorkingDigits)
	}
	return fmt.Sprintf("cannot tell within the limit of %d working digits for so long a computation; %s", s.workingDigits, advice)
}

func stoppedAt(prec int64) shortfall { return shortfall{int64(float64(prec) / bitsPerDigit)} }

const (
	// firstPrec is the least precision worth a recomputation.
	firstPrec = 2 * quick.Bits
	// Up to cheapPrec, a pass costs mostly overhead, so fewer and longer strides pay.
	cheapPrec = 4096
	// hopefulPrec is how far to try when the goal seems to need more than MaxWorkingDigits.
	hopefulPrec = 1 << 16
	// noCeiling leaves narrow to the general limits.
	noCeiling = math.MaxInt64
)

// narrow recomputes n ever more precisely, from start bits on, until the goal
// is met. With a shortfall it still returns the best interval that it found.
func (c *Context) narrow(n *node, start, ceiling int64, missing goal) (ball.Ball, error) {
	if n.op == opFormula {
		return ball.Unknown(), ErrVaries
	}
	b, prec := n.best(), int64(quick.Bits)
	if n.fine != nil {
		prec = n.fine.prec
	}
	start = max(start, firstPrec)
	maxPrec := bitsFor(MaxWorkingDigits)
	for progress := true; ; {
		lack := missing(b, prec)
		next := max(2*prec, min(4*prec, cheapPrec))
		if progress {
			next = min(next, prec+lack+32)
		}
		switch {
		case lack <= 0:
			return b, nil
		case n.op == opDropped || n.memory == keptNothing || prec >= ceiling,
			n.memory != intact && !progress && prec > start+min(2*int64(n.scale), amplestGuard):
			return b, shortfall{}
		case prec >= maxPrec || prec+lack > maxPrec && prec >= max(start, hopefulPrec):
			return b, shortfall{MaxWorkingDigits}
		case prec < start:
			next = start
		default:
			next = min(onLadder(next), maxPrec, ceiling)
		}
		// Work in proportion to what was asked for is never refused.
		unasked := next > 2*(start+bitsFor(c.digits()+CheckedDigits))
		if err := c.recompute(n, next, unasked); err != nil {
			return b, err
		}
		progress = n.fine.ball.Error() < b.Error()-1
		b, prec = n.fine.ball, next
	}
}

// pursue is narrow without a ceiling. Before it spends many more digits than
// were asked for, it looks for large terms that cancel exactly.
func (c *Context) pursue(n *node, start int64, missing goal) (ball.Ball, error) {
	patience := 2 * (start + bitsFor(c.digits()+CheckedDigits))
	b, err := c.narrow(n, start, patience, missing)
	if err != (shortfall{}) || n.fine == nil || n.fine.prec < patience {
		return b, err
	}
	if b.Accuracy() < patience/2 {
		if _, err := c.examine(n, proof.Digits, patience); err != nil {
			return b, err
		}
	}
	return c.narrow(n, start, noCeiling, missing)
}

// onLadder rounds a precision up to one of four rungs per doubling, so that a
// loop whose needs creep up can mostly reuse its earlier results.
func onLadder(prec int64) int64 {
	rung := int64(1) << (bits.Len64(uint64(prec)) - 3)
	return (prec + rung - 1) / rung * rung
}

const (
	// maxEffort bounds one recomputation that nobody asked for to some seconds.
	maxEffort = 1 << 32
	// keptBytes is how much of its results a recomputation keeps for the next.
	keptBytes = 32 << 20
	// maxLiveBytes bounds the results that a recomputation needs at one time.
	maxLiveBytes = 512 << 20
)

// recompute runs the recipe of root at a precision. It replays the steps in
// the order in which they were made, which needs no recursion and holds no
// more values at once than the program did.
func (c *Context) recompute(root *node, prec int64, mayRefuse bool) error {
	steps, uses := staleSteps(root, prec)
	if mayRefuse && effortOf(steps, prec) > maxEffort {
		return stoppedAt(prec)
	}
	slices.SortFunc(steps, func(a, b *node) int { return cmp.Compare(a.born, b.born) })

	calc, liveBytes := c.calc(prec), 0
	firstKept := steps[max(len(steps)-1-int(keptBytes/(prec/8)), 0)]
	for _, n := range steps {
		calc.Ints.Check()
		if err := n.improve(n.compute(calc), prec); err != nil {
			return err
		}
		if liveBytes += n.fine.ball.Bytes(); liveBytes > maxLiveBytes {
			return stoppedAt(prec)
		}
		for from := range n.realOperands {
			if from.born >= firstKept.born {
				continue
			}
			if uses[from]--; uses[from] == 0 {
				liveBytes -= from.fine.ball.Bytes()
				from.fine = nil
			}
		}
	}
	return nil
}

// staleSteps returns root and the steps before it that are not yet known to the
// precision, and counts the uses of each.
func staleSteps(root *node, prec int64) (steps []*node, uses map[*node]int32) {
	steps, uses = []*node{root}, map[*node]int32{}
	for i := 0; i < len(steps); i++ {
		for from := range steps[i].realOperands {
			if !from.isStale(prec) {
				continue
			}
			if uses[from]++; uses[from] == 1 {
				steps = append(steps, from)
			}
		}
	}
	return steps, uses
}

func (n *node) isStale(prec int64) bool {
	return n.op != opDropped && (n.fine == nil || n.fine.prec < prec)
}

func (n *node) realOperands(yield func(*node) bool) {
	if n.x.IsReal() && !yield(n.x.node()) {
		return
	}
	if n.y.IsReal() {
		yield(n.y.node())
	}
}

// effortOf estimates the work in units of about two nanoseconds.
func effortOf(steps []*node, prec int64) (effort float64) {
	for _, n := range steps {
		effort += n.effort()
	}
	return effort * math.Pow(float64(prec)/64, effortGrowth)
}

// isWithin reports whether recomputing root surely takes no more effort than that.
// Finding out takes time in proportion to the effort, however long the recipe is.
func isWithin(effort float64, root *node, prec int64) bool {
	const overhead = 200
	perProduct := math.Pow(float64(prec)/64, effortGrowth)
	seen := map[*node]bool{}
	for pending := []*node{root}; len(pending) > 0 && effort >= 0; pending = pending[1:] {
		effort -= overhead + pending[0].effort()*perProduct
		for from := range pending[0].realOperands {
			if from.isStale(prec) && !seen[from] {
				seen[from], pending = true, append(pending, from)
			}
		}
	}
	return effort >= 0
}

// effortGrowth is the power of the precision with which Karatsuba's multiplication grows.
const effortGrowth = 1.6

// improve stores a recomputed interval, and what it teaches about n.
func (n *node) improve(b ball.Ball, prec int64) error {
	if b.Accuracy() < quick.Bits || n.fine != nil { // a proof may have done better than digits can
		if known := n.best(); known.Error() < b.Error() {
			b = known
		}
	}
	n.fine = &refinement{b, prec}
	if !n.near.Accurate(quick.Bits - 4) {
		n.near = n.near.Tighter(quick.From(b))
	}
	if b.Sign() == 0 {
		return nil
	}
	return checkMagnitude(b.Magnitude())
}
