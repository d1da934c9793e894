package proof

import (
	"math/big"
	"math/bits"
	"slices"

	"calc/internal/number/bigint"
	"calc/internal/number/prime"
)

// A recipe of fractions and square roots can be run modulo a prime, with each root a new symbol whose square
// is given. That takes a few words, however long the exact numbers would be. If the result can be divided by,
// its norm is not a multiple of the prime. The norm is the product of the recipe's values for every choice of
// signs for the roots, so none of them is zero. Any other outcome proves nothing.

// maxRoots bounds the symbols, since each makes a product four times the work.
const maxRoots = 4

// A residue is a + b·r, with r the latest root that it needs, and a and b its two halves. One word is a plain residue.
type residue []uint64

type tower struct {
	prime   uint64
	squares []residue // of the roots; each is as long as a half that goes with its root
}

// hasResidue reports whether t is proved not to be zero.
func (r *Recipe) hasResidue(t *Term) bool {
	terms, _ := r.stepsOf(t)
	// The second prime is for a recipe in which the first happens to be a divisor.
	for _, modulus := range [...]uint64{1<<62 - 57, 1<<62 - 87} {
		w, values := tower{prime: modulus}, make([]residue, t.index+1)
		for _, step := range terms {
			r.Calc.Ints.Check()
			if values[step.index] = w.step(step, values); values[step.index] == nil {
				break
			}
		}
		if result := values[t.index]; result != nil && w.inverse(result) != nil {
			return true
		}
	}
	return false
}

// step returns nil for a term that has no residue.
func (w *tower) step(t *Term, values []residue) residue {
	var x, y residue
	if t.x != nil {
		x = values[t.x.index]
	}
	if t.y != nil {
		y = values[t.y.index]
	}
	switch {
	case t.exact != nil:
		return w.fraction(t.exact)
	case t.op == "+":
		return w.add(x, y)
	case t.op == "-" && y == nil:
		return w.neg(x)
	case t.op == "-":
		return w.add(x, w.neg(y))
	case t.op == "*":
		return w.mul(x, y)
	case t.op == "/":
		return w.mul(x, w.inverse(y))
	case t.op == "^" && t.y.exact != nil && t.y.exact.IsInt():
		return w.power(x, t.y.exact.Num())
	case t.op == "sqrt":
		return w.root(x)
	case t.op == "abs":
		return w.root(w.mul(x, x))
	case t.op == "phi":
		return w.mul(w.add(residue{1}, w.root(residue{5})), w.inverse(residue{2}))
	}
	return nil
}

func (w *tower) fraction(q *big.Rat) residue {
	x := residue{bigint.RemWord(bigint.Abs(q.Num()), w.prime)}
	if q.Sign() < 0 {
		x = w.neg(x)
	}
	if q.IsInt() {
		return x
	}
	return w.mul(x, w.inverse(residue{bigint.RemWord(q.Denom(), w.prime)}))
}

func (w *tower) root(square residue) residue {
	if len(w.squares) == maxRoots {
		return nil
	}
	half := 1 << len(w.squares)
	w.squares = append(w.squares, square)
	symbol := make(residue, 2*half)
	symbol[half] = 1
	return symbol
}

// Like mul, add passes a nil operand on.
func (w *tower) add(x, y residue) residue {
	if len(x) < len(y) {
		x, y = y, x
	}
	if y == nil {
		return nil
	}
	total := slices.Clone(x)
	for i, word := range y {
		total[i] = (total[i] + word) % w.prime
	}
	return total
}

func (w *tower) neg(x residue) residue { return w.mul(x, residue{w.prime - 1}) }

// halves returns a, b and r² for x = a + b·r.
func (w *tower) halves(x residue) (a, b, square residue) {
	half := len(x) / 2
	return x[:half], x[half:], w.squares[bits.TrailingZeros(uint(half))]
}

func (w *tower) mul(x, y residue) residue {
	if len(x) < len(y) {
		x, y = y, x
	}
	switch {
	case y == nil:
		return nil
	case len(y) == 1:
		scaled := make(residue, len(x))
		for i, word := range x {
			high, low := bits.Mul64(word, y[0])
			scaled[i] = bits.Rem64(high, low, w.prime)
		}
		return scaled
	}
	a, b, square := w.halves(x)
	if len(y) < len(x) {
		return slices.Concat(w.mul(a, y), w.mul(b, y))
	}
	c, d, _ := w.halves(y)
	return slices.Concat(w.add(w.mul(a, c), w.mul(w.mul(b, d), square)), w.add(w.mul(a, d), w.mul(b, c)))
}

// inverse returns nil if there is none.
func (w *tower) inverse(x residue) residue {
	if len(x) == 1 {
		if x[0] == 0 {
			return nil
		}
		return residue{prime.PowMod(x[0], w.prime-2, w.prime)} // by Fermat's little theorem
	}
	// 1/(a + br) = (a - br)/(a² - b²r²)
	a, b, _ := w.halves(x)
	conjugate := slices.Concat(a, w.neg(b))
	return w.mul(conjugate, w.inverse(w.mul(x, conjugate)[:len(a)]))
}

func (w *tower) power(x residue, n *big.Int) residue {
	const maxBits = 1024
	if n.BitLen() > maxBits {
		return nil
	}
	if n.Sign() < 0 {
		x, n = w.inverse(x), bigint.Neg(n)
	}
	result := residue{1}
	for bit := n.BitLen() - 1; bit >= 0; bit-- {
		if result = w.mul(result, result); n.Bit(bit) == 1 {
			result = w.mul(result, x)
		}
	}
	return result
}
