package sieve

import (
	"crypto/subtle"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"calc/internal/number/bigint"
)

// The factors of a relation are numbered: -1, 2, and then the primes of the base.
const (
	signColumn = iota
	twoColumn
	oddColumns
)

// A relation says that y² is, modulo n, the product of the factors in its columns, times its large prime, which may be 1.
// Once two with the same large prime are multiplied, it stands for the square of that.
type relation struct {
	y       *big.Int
	columns []int32 // with repeats
	large   uint32
}

// squares does Gaussian elimination modulo 2 on the exponents of the relations, as they come.
type squares struct {
	n       *big.Int
	base    []basePrime
	waiting map[uint32]relation // by large prime
	paired  int
	kept    []relation
	pivots  []row // by their last odd column
	work    row
}

// A row is a product of relations, as two sets of bits.
type row struct {
	odd     []byte // the columns with an odd exponent
	members []byte // the positions in kept
}

func newSquares(n *big.Int, base []basePrime) squares {
	columns := oddColumns + len(base)
	return squares{n: n, base: base, waiting: map[uint32]relation{}, pivots: make([]row, columns),
		work: row{make([]byte, columns/8+1), make([]byte, columns/8+1)}}
}

// progress estimates the share of the time that has passed: pairs grow as its square, and the other relations in step with it.
func (s *squares) progress() float64 {
	single, paired, needed := float64(len(s.kept)-s.paired), float64(s.paired), float64(len(s.pivots))
	if single == 0 {
		return 0
	}
	return (single + math.Sqrt(single*single+4*paired*needed)) / (2 * needed)
}

// add returns a proper divisor of n if the relation completes a square that gives one.
func (s *squares) add(r relation) *big.Int {
	if r.large != 1 {
		other, seen := s.waiting[r.large]
		if !seen {
			s.waiting[r.large] = r
		}
		if !seen || other.y.CmpAbs(r.y) == 0 {
			return nil
		}
		r.y, r.columns = r.y.Mul(r.y, other.y), append(r.columns, other.columns...)
	}
	odd, members := s.work.odd, s.work.members[:len(s.kept)/8+1]
	clear(odd)
	clear(members)
	members[len(s.kept)/8] = 1 << (len(s.kept) % 8)
	for _, column := range r.columns {
		odd[column/8] ^= 1 << (column % 8)
	}
	// Large primes are rare, so rows stay sparse for longest if those are eliminated first.
	for last := len(odd) - 1; last >= 0; last-- {
		for odd[last] != 0 {
			pivot := &s.pivots[8*last+bits.Len8(odd[last])-1]
			if pivot.odd == nil {
				*pivot, s.kept = row{slices.Clone(odd[:last+1]), slices.Clone(members)}, append(s.kept, r)
				if r.large != 1 {
					s.paired++
				}
				return nil
			}
			subtle.XORBytes(odd, odd, pivot.odd)
			subtle.XORBytes(members, members, pivot.members)
		}
	}
	return s.divisorFrom(append(s.kept, r), members)
}

// divisorFrom takes the square root of both sides of a product of relations. Half the time they differ by more than a sign.
func (s *squares) divisorFrom(relations []relation, members []byte) *big.Int {
	left, right, exponents := big.NewInt(1), big.NewInt(1), make([]int, len(s.pivots))
	var product, quotient, small big.Int
	multiply := func(x, factor *big.Int) { quotient.QuoRem(product.Mul(x, factor), s.n, x) }
	for i, r := range relations {
		if members[i/8]>>(i%8)&1 == 1 {
			multiply(left, r.y)
			multiply(right, small.SetUint64(uint64(r.large)))
			for _, column := range r.columns {
				exponents[column]++
			}
		}
	}
	right.Lsh(right, uint(exponents[twoColumn]/2))
	for i, q := range s.base {
		for range exponents[oddColumns+i] / 2 {
			if right.Mul(right, small.SetUint64(uint64(q.p))); len(right.Bits()) > 2*len(s.n.Bits()) {
				multiply(right, bigint.One())
			}
		}
	}
	if divisor := left.GCD(nil, nil, left.Sub(left, right), s.n); !bigint.IsOne(divisor) && divisor.Cmp(s.n) != 0 {
		return divisor
	}
	return nil
}
