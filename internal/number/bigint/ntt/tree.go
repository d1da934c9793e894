package ntt

import "math/bits"

const (
	// cachedLength is the length of block that fits the processor's first cache.
	cachedLength = 512
	// parallelLength is the length of block that is worth a second processor.
	parallelLength = 1 << 13
)

// A block is a polynomial at a node of the tree, or its values at the leaves below that node.
type block struct {
	items []vector
	node  int
}

func (b block) halves() (low, high block) {
	half := len(b.items) / 2
	return block{b.items[:half], 2 * b.node}, block{b.items[half:], 2*b.node + 1}
}

// inPairs runs a loop over a and b, which have one length.
func (p Plan) inPairs(loop func(a, b []vector, u, v vector), a, b []vector, u, v vector) {
	if len(a) < parallelLength {
		loop(a, b, u, v)
		return
	}
	p.inStretches(0, len(a), func(from, to int) { loop(a[from:to], b[from:to], u, v) })
}

// inStretches covers a range with calls of work, on several processors if it is long. Each stretch has whole groups.
func (p Plan) inStretches(from, to int, work func(from, to int)) {
	if to-from < parallelLength {
		work(from, to)
		return
	}
	middle := from + (to-from)/2/groupSize*groupSize
	p.runner.Both(true, func() { p.inStretches(from, middle, work) }, func() { p.inStretches(middle, to, work) })
}

// descend transforms b. If there are factors, it also multiplies by them and transforms
// back, which gives len(b.items) times the product, while each part is still in the cache.
func (p Plan) descend(b block, factors []vector) {
	if len(b.items) <= cachedLength {
		p.forwardCached(b)
		if factors != nil {
			multiply(b.items, factors)
			p.inverseCached(b)
		}
		return
	}
	p.runner.Check()
	stride := len(b.items) / 4
	quarter := func(i int) {
		part := block{b.items[i*stride:][:stride], 4*b.node + i}
		if factors == nil {
			p.descend(part, nil)
		} else {
			p.descend(part, factors[i*stride:])
		}
	}
	p.inStretches(0, stride, func(from, to int) { forward4(b.items[from:], stride, to-from, 1, p.roots, b.node) })
	p.runner.Both(len(b.items) >= parallelLength, func() { quarter(0); quarter(1) }, func() { quarter(2); quarter(3) })
	if factors != nil {
		p.inStretches(0, stride, func(from, to int) { inverse4(b.items[from:], stride, to-from, 1, p.inverseRoots, b.node) })
	}
}

func hasOddDepth(b block) bool { return bits.TrailingZeros(uint(len(b.items)))%2 == 1 }

func (p Plan) forwardCached(b block) {
	blocks := 1
	if hasOddDepth(b) {
		low, high := b.halves()
		forward2(low.items, high.items, p.roots[b.node], vector{})
		blocks = 2
	}
	for stride := len(b.items) / blocks / 4; stride > 0; stride, blocks = stride/4, blocks*4 {
		forward4(b.items, stride, stride, blocks, p.roots, b.node*blocks)
	}
}

func (p Plan) inverseCached(b block) {
	for stride, blocks := 1, len(b.items)/4; blocks > 0; stride, blocks = stride*4, blocks/4 {
		inverse4(b.items, stride, stride, blocks, p.inverseRoots, b.node*blocks)
	}
	if hasOddDepth(b) {
		low, high := b.halves()
		inverse2(low.items, high.items, p.inverseRoots[b.node], vector{})
	}
}

// A product of n coefficients needs only n values, so the tree is cut off after its first n leaves
// (van der Hoeven's truncated transform). That spares the jump in cost at each power of two.

// split is descend for the first used leaves under b, where only the first filled items of b are set
// and the rest stand for zeros. With factors, it leaves the subtrees that are wholly used for join.
func (p Plan) split(b block, used, filled int, factors []vector) {
	low, high := b.halves()
	half := len(low.items)
	switch {
	case used == 0:
		return
	case used == len(b.items):
		clear(b.items[filled:])
		p.descend(b, factors)
		return
	case filled > half:
		// Where high is zero, both children get what low has.
		copy(high.items[filled-half:], low.items[filled-half:])
		p.inPairs(forward2, low.items[:filled-half], high.items[:filled-half], p.roots[b.node], vector{})
		filled = half
	case used > half:
		copy(high.items, low.items[:filled])
	}
	highFactors := factors[min(half, len(factors)):]
	if rest, filled := used-half, filled; rest >= parallelLength/2 {
		p.runner.Both(true, func() { p.split(high, rest, filled, highFactors) }, func() { p.split(low, half, filled, factors) })
		return
	}
	p.split(high, max(used-half, 0), filled, highFactors)
	p.split(low, min(used, half), filled, factors)
}

// join finishes the inverse transform after split. The items of b from used on must be those of the result already,
// and stay so. With U and V the halves of the result, the children are L = (U + wV)/2 and H = (U - wV)/2.
func (p Plan) join(b block, used int) {
	if used == 0 || used == len(b.items) {
		return
	}
	low, high := b.halves()
	w, one, two := p.roots[b.node], all(1), all(2)
	minusW := vector{-w[0], -w[1], -w[2], -w[3]}
	if rest := used - len(low.items); rest >= 0 {
		p.inPairs(mix, high.items[rest:], low.items[rest:], minusW, one) // H = L - wV
		p.join(high, rest)
		p.inPairs(inverse2, low.items, high.items, p.inverseRoots[b.node], vector{})
		return
	}
	p.inPairs(mix, low.items[used:], high.items[used:], half, half.times(w))
	p.join(low, used)
	p.inPairs(mix, low.items, high.items, two, minusW) // U = 2L - wV
}
