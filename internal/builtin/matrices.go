package builtin

import (
	"fmt"

	"calc/internal/builtin/linear"
	"calc/internal/value"
)

var matrixRows = [...]row{
	{name: "dot", params: "u, v", least: 2, most: 2, call: builtinDot,
		help:    "The sum of the products u[k]*v[k]; neither is conjugated.",
		example: "dot([1, 2, 3], [4, 5, 6])", result: "32"},
	{name: "cross", params: "u, v", least: 2, most: 2, call: builtinCross,
		help:    "The cross product of two vectors of three entries.",
		example: "cross([1, 0, 0], [0, 1, 0])", result: "[0, 0, 1]"},
	{name: "norm", params: "v", least: 1, most: 1, call: builtinNorm,
		help:    "The Euclidean length of a vector.",
		example: "norm([2, 3, 6])", result: "7"},
	{name: "identity", params: "n", least: 1, most: 1, call: builtinIdentity,
		help:    "The n by n matrix with ones on its diagonal; a matrix is a list of rows.",
		example: "identity(2)", result: "[[1, 0], [0, 1]]"},
	{name: "transpose", params: "A", least: 1, most: 1, call: builtinTranspose,
		help:    "The list of the columns of A, whose entries may be of any kind.",
		example: "transpose([[1, 2, 3], [4, 5, 6]])", result: "[[1, 4], [2, 5], [3, 6]]"},
	{name: "matmul", params: "A, B", least: 2, most: 2, call: builtinMatmul,
		help:    "The matrix product; a vector counts as a row on the left, and as a column on the right.",
		example: "matmul([[1, 2], [3, 4]], [1, 1])", result: "[3, 7]"},
	{name: "det", params: "A", least: 1, most: 1, call: builtinDet,
		help:    "The determinant of a square matrix.",
		example: "det([[2, 1], [1, 3]])", result: "5"},
	{name: "inverse", params: "A", least: 1, most: 1, call: builtinInverse,
		help:    "The inverse of a square matrix.",
		example: "inverse([[2, 1], [1, 3]])", result: "[[0.6, -0.2], [-0.2, 0.4]]"},
	{name: "linsolve", params: "A, b", least: 2, most: 2, call: builtinLinsolve,
		help:    "The x for which matmul(A, x) is b, which is a vector or a matrix.",
		example: "linsolve([[2, 1], [1, 3]], [3, 5])", result: "[0.8, 1.4]"},
}

func algebra(c Call) linear.Algebra { return linear.Algebra{Site: c.Site} }

func builtinDot(c Call) Value {
	commonLength(c)
	return algebra(c).Dot(vector(c, 0), vector(c, 1))
}

func builtinCross(c Call) Value {
	if length := commonLength(c); length != 3 {
		c.Fail(fmt.Sprintf("cross needs vectors of 3 entries, not of %s", c.Brief(value.Length(c.Args[0]))))
	}
	return value.NewList(algebra(c).Cross(vector(c, 0), vector(c, 1)))
}

func builtinNorm(c Call) Value {
	if c.Args[0].IsScalar() {
		c.FailArgument(0, "a vector", "abs(x) is the size of a number")
	}
	return algebra(c).Norm(vector(c, 0))
}

func builtinIdentity(c Call) Value {
	size := c.Integer(c.Args[0], "the size of a matrix")
	if c.Sign(size) <= 0 {
		c.Fail("the size of a matrix must be at least 1")
	}
	return fromMatrix(c, algebra(c).Identity(value.Clamped(size)))
}

func builtinTranspose(c Call) Value { return fromMatrix(c, algebra(c).Transpose(matrix(c, 0))) }

func builtinMatmul(c Call) Value {
	a := algebra(c)
	left, leftIsVector := matrixOrRow(c, 0)
	right, rightIsVector := matrixOrRow(c, 1)
	if rightIsVector {
		right = a.Transpose(right)
	}
	if len(left[0]) != len(right) {
		c.Fail(fmt.Sprintf("matmul needs as many columns on the left as rows on the right, but these are %s and %s", shape(left), shape(right)))
	}
	switch product := a.Product(left, right); {
	case leftIsVector && rightIsVector:
		return product[0][0]
	case leftIsVector:
		return value.NewList(product[0])
	case rightIsVector:
		return value.NewList(a.Transpose(product)[0])
	default:
		return fromMatrix(c, product)
	}
}

func builtinDet(c Call) Value { return algebra(c).Det(square(c)) }

func builtinInverse(c Call) Value {
	m := square(c)
	x, regular := algebra(c).Solve(m, algebra(c).Identity(len(m)))
	if !regular {
		c.Fail("the matrix is singular: its determinant is 0, so it has no inverse")
	}
	return fromMatrix(c, x)
}

func builtinLinsolve(c Call) Value {
	a, m := algebra(c), square(c)
	sides, isVector := matrixOrRow(c, 1)
	if checkScalars(c, sides); isVector {
		sides = a.Transpose(sides)
	}
	if len(sides) != len(m) {
		c.Fail(fmt.Sprintf("linsolve needs a right-hand side for each row, but has %d for a %s matrix", len(sides), shape(m)))
	}
	x, regular := a.Solve(m, sides)
	switch {
	case !regular:
		c.Fail("the matrix is singular: the equations have no solution, or more than one")
	case isVector:
		return value.NewList(a.Transpose(x)[0])
	}
	return fromMatrix(c, x)
}

// entries returns the items of a list or range, which must not be changed.
func entries(c Call, sequence Value) linear.Vector {
	if sequence.Is(value.ListKind) {
		return sequence.List().Items
	}
	return c.CopyItems(sequence)
}

// vector returns argument i, which must be a list or range of things to compute with.
func vector(c Call, i int) linear.Vector {
	v := entries(c, c.Sequence(i))
	for _, x := range v {
		checkEntry(c, x)
	}
	return v
}

// matrix returns argument i, which must be a list of rows of one length. Neither may be empty.
func matrix(c Call, i int) linear.Matrix {
	const example = "a matrix is a list of rows, as in [[1, 2], [3, 4]]"
	if !c.Args[i].Is(value.ListKind) {
		c.FailArgument(i, "a matrix", example)
	}
	rows := c.Args[i].List().Items
	if len(rows) == 0 || rows[0].IsSequence() && value.Length(rows[0]) == value.Int(0) {
		c.Fail(c.Callee.Name+" needs a matrix with at least one entry", example)
	}
	m := value.Allocate[linear.Vector](c.Site, len(rows))
	for k, row := range rows {
		c.M.Poll()
		if !row.IsSequence() {
			c.Fail(fmt.Sprintf("%s needs a matrix, but item %d is %s, not a row", c.Callee.Name, k, row.Describe()), example)
		}
		if m[k] = entries(c, row); len(m[k]) != len(m[0]) {
			c.Fail(fmt.Sprintf("%s needs rows of the same length, but row 0 has %d and row %d has %d", c.Callee.Name, len(m[0]), k, len(m[k])))
		}
		c.CheckListSize(len(rows) * len(m[0]))
	}
	return m
}

// matrixOrRow makes a vector into a matrix of one row.
func matrixOrRow(c Call, i int) (m linear.Matrix, isVector bool) {
	if arg := c.Args[i]; arg.IsSequence() && value.Length(arg) != value.Int(0) && !c.Item(arg, 0).IsSequence() {
		return linear.Matrix{vector(c, i)}, true
	}
	m = matrix(c, i)
	for _, row := range m {
		c.M.Poll()
		for _, x := range row {
			checkEntry(c, x)
		}
	}
	return m, false
}

// square returns the first argument, which must be a square matrix of scalars.
func square(c Call) linear.Matrix {
	m := matrix(c, 0)
	if len(m) != len(m[0]) {
		c.Fail(fmt.Sprintf("%s needs a square matrix, not a %s one", c.Callee.Name, shape(m)))
	}
	checkScalars(c, m)
	return m
}

func checkScalars(c Call, m linear.Matrix) {
	for _, row := range m {
		c.M.Poll()
		for _, x := range row {
			if !x.IsScalar() {
				c.Fail(fmt.Sprintf("%s needs numbers, but found %s among them", c.Callee.Name, x.Describe()))
			}
		}
	}
}

func shape(m linear.Matrix) string { return fmt.Sprintf("%d by %d", len(m), len(m[0])) }

func fromMatrix(c Call, m linear.Matrix) Value {
	rows := c.NewItems(len(m))
	for i, row := range m {
		rows[i] = value.NewList(row)
	}
	return value.NewList(rows)
}
