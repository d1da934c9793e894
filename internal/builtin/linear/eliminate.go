package linear

import (
	"math"
	"slices"

	"calc/internal/number"
	"calc/internal/value"
)

// A system is a square matrix with its right-hand sides beside it, on the way to triangular form.
//
// Exact rows are scaled to integers, and stay integers by Bareiss's rule: each step multiplies by the pivot,
// and divides without remainder by the pivot before. That spares the gcds of fractions.
// Other rows take Gauss's rule with the largest pivot, which is the safest for floats.
type system struct {
	Algebra
	rows  Matrix
	exact bool
	scale Value // by which the determinant has been multiplied, through swaps and scaling
}

// Det returns the determinant of a square matrix of scalars.
func (a Algebra) Det(m Matrix) Value {
	s, finish := a.newSystem(m, nil)
	defer finish()
	last := len(m) - 1
	if !s.eliminate(last) { // the last pivot divides nothing, so there is no need to know whether it is zero
		return a.mul(value.Int(0), s.rows[last][last])
	}
	det := s.rows[last][last]
	if !s.exact {
		for k := range last {
			det = a.mul(det, s.rows[k][k])
		}
	}
	return a.div(det, s.scale)
}

// Solve returns the x for which m·x is sides, unless the square matrix m is singular. All entries are scalars.
func (a Algebra) Solve(m, sides Matrix) (x Matrix, regular bool) {
	s, finish := a.newSystem(m, sides)
	defer finish()
	n := len(m)
	if !s.eliminate(n) {
		return nil, false
	}
	denominator := value.Int(1)
	if s.exact {
		denominator = s.rows[n-1][n-1] // by Cramer's rule, it serves every unknown
	}
	x = a.New(n, len(sides[0]))
	numerators := a.NewItems(n)
	for j := range sides[0] {
		for i, row := range slices.Backward(s.rows) {
			a.M.Poll()
			known := a.Dot(row[i+1:n], numerators[i+1:])
			numerators[i] = s.quotient(a.sub(a.mul(denominator, row[n+j]), known), row[i])
			x[i][j] = a.div(numerators[i], denominator)
		}
	}
	return x, true
}

// newSystem keeps exact fractions exact, however long, until finish is called.
func (a Algebra) newSystem(m, sides Matrix) (s *system, finish func()) {
	width := len(m)
	if sides != nil {
		width += len(sides[0])
	}
	s = &system{Algebra: a, rows: a.New(len(m), width), exact: true, scale: value.Int(1)}
	for i, row := range s.rows {
		a.M.Poll()
		if copy(row, m[i]); sides != nil {
			copy(row[len(m):], sides[i])
		}
		s.exact = s.exact && isExact(row)
	}
	wasExact := a.M.Numbers.Exact
	a.M.Numbers.Exact = wasExact || s.exact
	return s, func() { a.M.Numbers.Exact = wasExact }
}

func (s *system) clearDenominators(row Vector) {
	multiple := value.Int(1)
	for _, x := range row {
		s.M.Poll()
		for _, part := range [...]number.Number{x.Complex().Re, x.Complex().Im} {
			multiple = s.Binary((*number.Context).LCM, multiple, s.Unary((*number.Context).Denominator, value.Number(part)))
		}
	}
	for j, x := range row {
		row[j] = s.mul(x, multiple)
	}
	s.scale = s.mul(s.scale, multiple)
}

// eliminate clears so many columns below the diagonal, and reports whether each had a pivot.
func (s *system) eliminate(columns int) bool {
	if s.exact {
		for _, row := range s.rows {
			s.clearDenominators(row)
		}
	}
	previous := value.Int(1)
	for k := range columns {
		best := s.findPivot(k)
		if best < 0 {
			return false
		}
		if best != k {
			s.rows[k], s.rows[best] = s.rows[best], s.rows[k]
			s.scale = s.mul(s.scale, value.Int(-1))
		}
		for _, row := range s.rows[k+1:] {
			s.reduce(row[k:], s.rows[k][k:], previous)
		}
		previous = s.rows[k][k]
	}
	return true
}

// reduce takes from row the multiple of top that would clear its first entry.
func (s *system) reduce(row, top Vector, previousPivot Value) {
	factor := row[0]
	if !s.exact {
		factor = s.div(factor, top[0])
	}
	for j := 1; j < len(row); j++ {
		s.M.Poll()
		if s.exact {
			row[j] = s.quotient(s.sub(s.mul(top[0], row[j]), s.mul(factor, top[j])), previousPivot)
		} else {
			row[j] = s.sub(row[j], s.mul(factor, top[j]))
		}
	}
}

// quotient divides where, in an exact system, nothing is left over.
func (s *system) quotient(x, y Value) Value {
	if s.exact && x.IsNumber() && y.IsNumber() {
		return s.Binary((*number.Context).FloorDiv, x, y)
	}
	return s.div(x, y)
}

// findPivot returns a row from k on whose entry in column k is not zero, or -1.
// It asks for a proof only if no entry is plainly other than zero.
func (s *system) findPivot(k int) int {
	best, largest := -1, 0.0
	for i := k; i < len(s.rows) && !s.exact; i++ {
		if z := s.rows[i][k].Complex(); max(s.plainSize(z.Re), s.plainSize(z.Im)) > largest {
			best, largest = i, max(s.plainSize(z.Re), s.plainSize(z.Im))
		}
	}
	for i := k; i < len(s.rows) && best < 0; i++ {
		if !s.Equal(s.rows[i][k], value.Int(0)) {
			best = i
		}
	}
	return best
}

// plainSize is about |x|, and is zero unless x is plainly something else.
func (s *system) plainSize(x number.Number) float64 {
	sign, err := s.M.Numbers.SignAtAGlance(x)
	if s.Check(err); sign == 0 {
		return 0
	}
	return max(math.Abs(s.M.Numbers.Approx(x)), math.SmallestNonzeroFloat64)
}
