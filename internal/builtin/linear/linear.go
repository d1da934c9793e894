// Package linear is the algebra of vectors and matrices. It computes with the operators of
// package value, so entries may be exact, real, float or complex, and in products also quantities.
package linear

import (
	"calc/internal/number"
	"calc/internal/value"
	"calc/lexer"
)

type (
	Value  = value.Value
	Vector = []Value
	// A Matrix has at least one row, and all its rows have one length.
	Matrix = []Vector
)

// An Algebra works on behalf of one call.
type Algebra struct{ value.Site }

func (a Algebra) add(x, y Value) Value {
	if x.IsNumber() && y.IsNumber() {
		return a.Add(x, y)
	}
	return a.Operate(lexer.Plus, x, y)
}

func (a Algebra) mul(x, y Value) Value {
	if x.IsNumber() && y.IsNumber() {
		return a.Mul(x, y)
	}
	return a.Operate(lexer.Star, x, y)
}

func (a Algebra) sub(x, y Value) Value { return a.Operate(lexer.Minus, x, y) }
func (a Algebra) div(x, y Value) Value { return a.Operate(lexer.Slash, x, y) }

// total adds up so many terms. It starts from the first, since a quantity cannot be added to a plain 0.
func (a Algebra) total(count int, term func(k int) Value) Value {
	if count == 0 {
		return value.Int(0)
	}
	sum := term(0)
	for k := 1; k < count; k++ {
		a.M.Poll()
		sum = a.add(sum, term(k))
	}
	return sum
}

// Dot takes vectors of one length. It conjugates neither.
func (a Algebra) Dot(u, v Vector) Value {
	return a.total(len(u), func(k int) Value { return a.mul(u[k], v[k]) })
}

// Cross takes vectors of three entries.
func (a Algebra) Cross(u, v Vector) Vector {
	product := a.NewItems(3)
	for i := range product {
		j, k := (i+1)%3, (i+2)%3
		product[i] = a.sub(a.mul(u[j], v[k]), a.mul(u[k], v[j]))
	}
	return product
}

// Norm returns the Euclidean length.
func (a Algebra) Norm(v Vector) Value {
	var parts Vector
	allNumbers, hasFloat := true, false
	for _, x := range v {
		if parts = a.AppendItem(parts, x); x.Is(value.ComplexKind) {
			parts[len(parts)-1] = value.Number(x.Complex().Re)
			parts = a.AppendItem(parts, value.Number(x.Complex().Im))
		}
	}
	for _, x := range parts {
		allNumbers, hasFloat = allNumbers && x.IsNumber(), hasFloat || x.IsFloat()
	}
	if !allNumbers || !hasFloat {
		return a.OperateOnOne(lexer.Root, a.Dot(parts, parts))
	}
	length := value.Float(0)
	for _, x := range parts { // the squares of floats may overflow
		a.M.Poll()
		length = a.Binary((*number.Context).Hypot, length, x)
	}
	return length
}

// New returns a matrix of zeros, if that is within the limit on lists.
func (a Algebra) New(rows, columns int) Matrix {
	a.CheckListSize(max(rows, columns))
	a.CheckListSize(rows * columns)
	m := value.Allocate[Vector](a.Site, rows)
	for i := range m {
		a.M.Poll()
		m[i] = a.NewItems(columns)
	}
	return m
}

// Identity takes a size from 1 up.
func (a Algebra) Identity(size int) Matrix {
	m := a.New(size, size)
	for i := range m {
		m[i][i] = value.Int(1)
	}
	return m
}

func (a Algebra) Transpose(m Matrix) Matrix {
	turned := a.New(len(m[0]), len(m))
	for i, row := range m {
		a.M.Poll()
		for j, x := range row {
			turned[j][i] = x
		}
	}
	return turned
}

// Product takes a left matrix with as many columns as the right has rows.
func (a Algebra) Product(left, right Matrix) Matrix {
	product, columns := a.New(len(left), len(right[0])), a.Transpose(right)
	for i, row := range left {
		for j, column := range columns {
			a.M.Poll()
			product[i][j] = a.Dot(row, column)
		}
	}
	return product
}

// Covariation returns the sum of the products of the deviations of u and v from their means.
func (a Algebra) Covariation(u, v Vector) Value {
	if isExact(u) && isExact(v) { // so this difference of large sums loses no digits
		if sum := a.sub(a.Dot(u, v), a.mul(a.Mean(u), a.sum(v))); isExact(Vector{sum}) {
			return sum
		}
	}
	meanU, meanV := a.Mean(u), a.Mean(v)
	return a.total(len(u), func(k int) Value { return a.mul(a.sub(u[k], meanU), a.sub(v[k], meanV)) })
}

func (a Algebra) sum(v Vector) Value { return a.total(len(v), func(k int) Value { return v[k] }) }

// Mean takes a vector that is not empty.
func (a Algebra) Mean(v Vector) Value { return a.div(a.sum(v), value.Int(int64(len(v)))) }

func isExact(v Vector) bool {
	for _, x := range v {
		if !x.IsScalar() || !x.Complex().Re.IsExact() || !x.Complex().Im.IsExact() {
			return false
		}
	}
	return true
}
