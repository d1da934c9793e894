package cmplx

import (
	"context"
	"math"
	gocmplx "math/cmplx"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/number"
)

func functionsOfOne() map[string]func(*Calc, Number) Number {
	return map[string]func(*Calc, Number) Number{
		"sqrt": (*Calc).Sqrt, "cbrt": (*Calc).Cbrt, "exp": (*Calc).Exp, "expm1": (*Calc).Expm1,
		"ln": (*Calc).Ln, "log1p": (*Calc).Log1p, "log2": (*Calc).Log2, "log10": (*Calc).Log10,
		"sin": (*Calc).Sin, "cos": (*Calc).Cos, "tan": (*Calc).Tan, "cot": (*Calc).Cot, "sec": (*Calc).Sec, "csc": (*Calc).Csc,
		"asin": (*Calc).Asin, "acos": (*Calc).Acos, "atan": (*Calc).Atan,
		"sinh": (*Calc).Sinh, "cosh": (*Calc).Cosh, "tanh": (*Calc).Tanh,
		"asinh": (*Calc).Asinh, "acosh": (*Calc).Acosh, "atanh": (*Calc).Atanh,
	}
}

func newCalc() *Calc { return &Calc{Numbers: new(number.Context)} }

func (c *Calc) parse(text string) part {
	x, err := c.Numbers.Parse(text)
	c.fail(err)
	return x
}

func TestAgainstPARI(t *testing.T) {
	text, err := os.ReadFile("testdata/oracle.txt")
	require.NoError(t, err)
	ofOne := functionsOfOne()
	ofTwo := map[string]func(*Calc, Number, Number) Number{"pow": (*Calc).Pow, "log": (*Calc).Log, "div": (*Calc).Div}
	for line := range strings.Lines(string(text)) {
		c, fields := newCalc(), strings.Fields(line)
		z := Number{c.parse(fields[1]), c.parse(fields[2])}
		if f := ofOne[fields[0]]; f != nil {
			z = f(c, z)
		} else {
			z = ofTwo[fields[0]](c, z, Number{c.parse(fields[3]), c.parse(fields[4])})
		}
		for i, got := range []part{z.Re, z.Im} {
			want := c.parse(fields[len(fields)-2+i])
			tolerance := c.mul(c.abs(want), c.parse("1e-39"))
			assert.LessOrEqual(t, c.sign(c.sub(c.abs(c.sub(got, want)), tolerance)), 0, "%s gives %s", line, got)
		}
		require.NoError(t, c.Err, line)
	}
}

func TestFloatsAgreeWithGo(t *testing.T) {
	random, ours := rand.New(rand.NewPCG(1, 2)), functionsOfOne()
	for name, theirs := range map[string]func(complex128) complex128{
		"sqrt": gocmplx.Sqrt, "exp": gocmplx.Exp, "ln": gocmplx.Log, "log10": gocmplx.Log10, "sin": gocmplx.Sin, "cos": gocmplx.Cos,
		"tan": gocmplx.Tan, "cot": gocmplx.Cot, "asin": gocmplx.Asin, "acos": gocmplx.Acos, "atan": gocmplx.Atan,
		"tanh": gocmplx.Tanh, "asinh": gocmplx.Asinh, "acosh": gocmplx.Acosh, "atanh": gocmplx.Atanh,
	} {
		for range 30 {
			c, z := newCalc(), complex(3*random.NormFloat64(), 3*random.NormFloat64())
			got := ours[name](c, Number{number.Float(real(z)), number.Float(imag(z))})
			require.NoError(t, c.Err)
			re, reIsFloat := got.Re.Float64()
			im, imIsFloat := got.Im.Float64()
			require.True(t, reIsFloat && imIsFloat, name)
			assert.Less(t, gocmplx.Abs(complex(re, im)/theirs(z)-1), 1e-11, "%s%v", name, z)
		}
	}
}

// A part far below the other must cost nothing, and must not pass for zero.
func TestPartsOfVeryDifferentSizes(t *testing.T) {
	c := newCalc()
	tiny := c.of((*reals).Exp, integer(-1_000_000_000))
	half := c.half(integer(1))
	for name, f := range functionsOfOne() {
		for _, z := range []Number{{half, tiny}, {tiny, half}, {integer(-3), tiny}, {tiny, integer(3)}, {integer(1), tiny}, {tiny, tiny}} {
			got := f(c, z)
			require.NoError(t, c.Err, "%s%v", name, z)
			assert.NotZero(t, c.sign(got.Re)*c.sign(got.Im), "%s%v gives %v", name, z, got)
		}
	}
}

func TestZerosAreExact(t *testing.T) {
	c := newCalc()
	at := func(re, im string) Number { return Number{c.parse(re), c.parse(im)} }
	twoThirds := FromReal(c.div(integer(2), integer(3)))
	for name, vanishing := range map[string]part{
		"(-4)^1.5":     c.Pow(at("-4", "0"), at("1.5", "0")).Re,
		"i^i":          c.Pow(at("0", "1"), at("0", "1")).Im,
		"(-1+i)^(2/3)": c.Pow(at("-1", "1"), twoThirds).Re,
		"ln(0.6+0.8i)": c.Ln(at("0.6", "0.8")).Re,
		"acos(2)":      c.Acos(at("2", "0")).Re,
		"asin(0.5)":    c.Asin(at("0.5", "0")).Im,
		"atan(0.5i)":   c.Atan(at("0", "0.5")).Re,
	} {
		assert.Equal(t, zero, vanishing, name)
	}
	require.NoError(t, c.Err)
}

func TestEveryFunctionEndsAfterAnError(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for name, f := range functionsOfOne() {
		c := newCalc()
		c.Err = cancelled.Err()
		f(c, Number{number.Float(math.Pi), integer(1)})
		assert.ErrorIs(t, c.Err, context.Canceled, name)
	}
}
