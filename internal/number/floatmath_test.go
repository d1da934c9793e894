package number

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
)

// ends are the floats at and near the ends of the range, and where some function's result gets there.
func ends() (floats []float64) {
	for _, f := range []float64{
		5e-324, 1e-323, 3.3e-320, 1e-310, 0x1p-1022, 1e-300, 1e-162, 1e-17, 1 - 0x1p-53, 1 + 0x1p-52,
		709.5, 709.78, 709.79, 710, 710.47, 710.48, 730, 745.1, 746, 1e22, 1e155, 1e300, 3e306, 1e308, math.MaxFloat64,
	} {
		floats = append(floats, f, -f)
	}
	return floats
}

// assertNearExact holds an operation on floats to the same on their exact values.
func assertNearExact(t *testing.T, name string, operation func(c *Context, x, y Number) (Number, error), x, y float64) {
	t.Helper()
	c := &Context{}
	exact, err := operation(c, Float(x).unfloat(), Float(y).unfloat())
	got, floatErr := operation(c, Float(x), Float(y))
	if err != nil {
		if floatErr == nil { // a result beyond the limit on reals
			assert.ErrorContains(t, err, "limit", "%s of %g, %g", name, x, y)
		}
		return
	}
	want := c.Approx(exact)
	if math.IsInf(want, 0) {
		assert.Equal(t, ErrFloatOverflow, floatErr, "%s of %g, %g", name, x, y)
	} else if assert.NoError(t, floatErr, "%s of %g, %g", name, x, y) {
		assert.InDelta(t, want, c.Approx(got), math.Abs(want)*5e-15+5e-324, "%s of %g, %g", name, x, y)
	}
}

func TestFloatFunctionsReachTheEndsOfTheirRange(t *testing.T) {
	for _, name := range []string{
		"sqrt", "cbrt", "exp", "ln", "log2", "log10", "sin", "cos", "tan", "asin", "acos", "atan",
		"sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "degrees", "radians", "floor", "ceil", "round",
	} {
		for _, x := range ends() {
			assertNearExact(t, name, func(c *Context, x, _ Number) (Number, error) { return unary[name](c, x) }, x, 0)
		}
	}
	for _, name := range []string{"^", "root", "log", "hypot", "atan2", "%", "//"} {
		for _, x := range ends() {
			for _, y := range []float64{5e-324, 1e-300, -0.75, 0.25, -1, 1.0009765625, 2, -2, 5, 10, 108, -113, 1e308} {
				// A root of another degree starts by rounding 1/y, as float arithmetic does.
				if isPower := name == "^" || name == "root" && y == math.Trunc(y); isPower && x > 0 && !isExtreme(y) || !isPower && name != "root" {
					assertNearExact(t, name, binary[name], x, y)
				}
			}
		}
	}
}
