// Package ntt multiplies long integers by a number-theoretic transform.
//
// An integer is cut into coefficients of 88 bits, which makes it a polynomial. Polynomials are multiplied
// by taking their values at roots of unity, multiplying those, and going back. That is done modulo four
// primes at once, one in each lane of a vector register, and the Chinese remainder theorem restores the coefficients.
package ntt

import (
	"math/big"
	"math/bits"
	"sync"
)

const (
	coefficientBits  = 88
	coefficientBytes = coefficientBits / 8
	wordBytes        = bits.UintSize / 8

	// A group is as many coefficients as fill a whole number of words.
	groupSize  = 8
	groupWords = groupSize * coefficientBits / bits.UintSize
	carryWords = 128 / bits.UintSize

	// MaxWords bounds the shorter factor of a product. A coefficient of the product is then
	// below 3·2^17·2^176, which is less than 0.38 times the product of the primes.
	MaxWords = 3 << 17 / groupSize * groupWords
)

// A Runner lets a transform be interrupted, and spreads it over processors.
type Runner interface {
	Check()
	Both(worthwhile bool, first, second func())
}

// A Plan is a size of transform.
type Plan struct {
	*field
	runner Runner
	length int // a power of two
	used   int // how many leaves of the tree are needed
}

func coefficientsIn(words int) int { return (words + groupWords - 1) / groupWords * groupSize }

// NewPlan prepares for products whose factors have the given number of words between them.
func NewPlan(runner Runner, words int) Plan {
	const steps = 16 // finer steps would cost more in join than they save
	p := NewCyclicPlan(runner, words)
	step := max(p.length/steps, groupSize)
	p.used = (coefficientsIn(words) + step - 1) / step * step
	return p
}

// NewCyclicPlan prepares for products modulo B^Words() - 1, where B is the base of words.
// Words is at least the number given, and neither factor may be longer.
func NewCyclicPlan(runner Runner, words int) Plan {
	levels := bits.Len(uint(coefficientsIn(words) - 1))
	if levels > maxLevels {
		panic("ntt: the product is too long")
	}
	return Plan{fieldFor(1 << levels), runner, 1 << levels, 1 << levels}
}

// With returns the plan with another runner.
func (p Plan) With(runner Runner) Plan {
	p.runner = runner
	return p
}

// Words is the length of product that the plan has room for.
func (p Plan) Words() int { return p.used / groupSize * groupWords }

// A Spectrum is a transformed factor. It can serve many products under one plan, also at the same time.
type Spectrum struct{ items *[]vector }

// spare holds buffers by the logarithm of their length.
var spare [maxLevels + 1]sync.Pool

func (p Plan) buffer() Spectrum {
	if items, ok := spare[bits.TrailingZeros(uint(p.length))].Get().(*[]vector); ok {
		return Spectrum{items}
	}
	items := make([]vector, p.length)
	return Spectrum{&items}
}

// Release lets the memory of s be used again. It need not be called.
func (s Spectrum) Release() { spare[bits.TrailingZeros(uint(len(*s.items)))].Put(s.items) }

// Transform returns the spectrum of x.
func (p Plan) Transform(x []big.Word) Spectrum {
	s := p.buffer()
	p.split(block{items: *s.items}, p.used, p.load(*s.items, x), nil)
	return s
}

// Times returns x·y. Under a cyclic plan it is only congruent to that, and may be a few words longer than the modulus.
func (p Plan) Times(x []big.Word, y Spectrum) []big.Word { return p.product(x, p.buffer(), y) }

// Square is Times for x·x.
func (p Plan) Square(x []big.Word) []big.Word {
	s := p.buffer()
	return p.product(x, s, s)
}

func (p Plan) product(x []big.Word, work, y Spectrum) []big.Word {
	root := block{items: *work.items}
	p.split(root, p.used, p.load(root.items, x), *y.items)
	clear(root.items[p.used:])
	p.join(root, p.used)
	words := p.store(root.items[:p.used])
	work.Release()
	return words
}

// load cuts x into coefficients, and says how many it has set.
func (p Plan) load(items []vector, x []big.Word) int {
	groups := len(x) / groupWords
	filled := groups * groupSize
	if filled >= parallelLength {
		p.inStretches(0, filled, func(from, to int) { spread(items[from:to], x[from/groupSize*groupWords:]) })
	} else if filled > 0 {
		spread(items[:filled], x)
	}
	if rest := x[groups*groupWords:]; len(rest) > 0 {
		var padded [groupWords]big.Word
		copy(padded[:], rest)
		spread(items[filled:filled+groupSize], padded[:])
		filled += groupSize
	}
	return filled
}

// store returns the integer whose coefficients are the items over the length of the transform.
func (p Plan) store(items []vector) []big.Word {
	weights := p.weights
	for i, prime := range primes {
		weights[i] = reduce(mulMod(weights[i], (1-prime)/float64(p.length), i), i) // the length divides p-1
	}
	words := make([]big.Word, p.Words()+carryWords)
	carry(words[p.Words():], p.storeStretch(words[:p.Words()], items, weights))
	return words
}

// storeStretch fills words, and returns what is carried out of them.
func (p Plan) storeStretch(words []big.Word, items []vector, weights vector) [2]uint64 {
	if len(items) <= cachedLength {
		low, high := gather(words, items, weights, &p.basis)
		return [2]uint64{low, high}
	}
	groups := len(items) / groupSize / 2
	var inner, outer [2]uint64
	p.runner.Both(len(items) >= parallelLength,
		func() { inner = p.storeStretch(words[:groups*groupWords], items[:groups*groupSize], weights) },
		func() { outer = p.storeStretch(words[groups*groupWords:], items[groups*groupSize:], weights) })
	low, overflow := bits.Add64(outer[0], carry(words[groups*groupWords:], inner), 0)
	return [2]uint64{low, outer[1] + overflow}
}

// carry adds a number of two limbs to words, and returns the overflow.
func carry(words []big.Word, limbs [2]uint64) uint64 {
	var overflow uint
	for i := 0; i < len(words) && (i < carryWords || overflow != 0); i++ {
		var addend, sum uint
		if i < carryWords {
			addend = uint(limbs[i*bits.UintSize/64] >> (i * bits.UintSize % 64))
		}
		sum, overflow = bits.Add(uint(words[i]), addend, overflow)
		words[i] = big.Word(sum)
	}
	return uint64(overflow)
}
