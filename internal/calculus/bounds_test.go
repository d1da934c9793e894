package calculus

import (
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/number"
	"calc/internal/number/ball"
)

func approx(x ball.Ball) float64 {
	mid, _, exp := x.Parts()
	f, _ := new(big.Float).SetMantExp(new(big.Float).SetInt(mid), int(exp)).Float64()
	return f
}

func TestDiscsHoldComplexValues(t *testing.T) {
	w, random := newWork(&number.Context{}, 128), rand.New(rand.NewPCG(5, 6))
	for name, f := range map[string]func(complex128) complex128{
		"exp": cmplx.Exp, "ln": cmplx.Log, "log10": cmplx.Log10, "sin": cmplx.Sin, "cos": cmplx.Cos, "tan": cmplx.Tan,
		"asin": cmplx.Asin, "acos": cmplx.Acos, "atan": cmplx.Atan, "sinh": cmplx.Sinh, "cosh": cmplx.Cosh,
		"tanh": cmplx.Tanh, "asinh": cmplx.Asinh, "acosh": cmplx.Acosh, "atanh": cmplx.Atanh,
	} {
		known := 0
		for range 200 {
			center, radius := 2*random.NormFloat64(), math.Exp2(7*random.Float64()-5)
			disc := w.callOnDisc(functionNamed(name), ball.FromFloat(center).Widen(ball.FromFloat(radius)))
			for angle := 0.0; disc.IsKnown() && angle < 3.2; angle += math.Pi / 8 {
				y := f(complex(center, 0) + cmplx.Rect(radius, angle))
				require.LessOrEqual(t, cmplx.Abs(y-complex(approx(disc), 0)), approx(disc.Radius())+1e-12*cmplx.Abs(y), "%s(%v ± %v)", name, center, radius)
				known++
			}
		}
		assert.Positive(t, known, name)
	}
}

func TestRangesHoldValues(t *testing.T) {
	w, random := newWork(&number.Context{}, 128), rand.New(rand.NewPCG(7, 8))
	for _, f := range append(elementaryFunctions(), specialFunctions()...) {
		known := 0
		for range 100 {
			low, width := 3*random.NormFloat64(), math.Exp2(8*random.Float64()-6)
			y := w.callOver(&f, interval{low: ball.FromFloat(low), high: ball.FromFloat(low + width)})
			for part := 0.0; y.isKnown() && part <= 1; part += 0.25 {
				value := w.call(f.name, ball.FromFloat(low+part*width))
				require.True(t, value.IsKnown() && !ball.Less(value, y.low) && !ball.Less(y.high, value), "%s from %v by %v", f.name, low, width)
				known++
			}
		}
		assert.Positive(t, known, f.name)
	}
}

func TestGermsHoldValues(t *testing.T) {
	w, random, known := newWork(&number.Context{}, 600), rand.New(rand.NewPCG(9, 10)), 0
	e := w.exact()
	var build func(x Number, depth int) Number
	build = func(x Number, depth int) Number {
		if depth == 0 {
			return e.add(e.mul(x, number.Int(1+random.Int64N(2))), number.Int(random.Int64N(3)/2))
		}
		a := build(x, depth-1)
		if choice := random.IntN(12); choice < 4 {
			return []func(x, y Number) Number{e.add, e.sub, e.mul, e.div}[choice](a, build(x, random.IntN(depth)))
		}
		return []func(Number) Number{e.sqrt, e.ln, e.exp, e.sin, e.cos, e.abs, e.neg, e.inverse}[random.IntN(8)](a)
	}
	for range 600 {
		e.err = nil
		f, side, reach := e.trace(func(x Number) Number { return build(x, 3) }), 1-2*random.Int64N(2), ball.Int(3).Shift(-random.Int64N(8))
		if e.plain(f); e.err != nil {
			continue
		}
		y, g := w.at(0).newEdge(f, zero, side).germ(w.at(0), reach)
		for _, shift := range []int64{0, -1, -4} {
			if !y.factor.IsKnown() {
				break
			}
			at := reach.Shift(shift)
			logarithm := w.call("ln", at)
			power := w.Mul(g.rational(y.order.power), logarithm)
			if y.order.logs.Sign() != 0 {
				power = w.Add(power, w.Mul(g.rational(y.order.logs), w.call("ln", logarithm.Neg())))
			}
			bound := w.Add(w.enclose(y.limit), w.Mul(w.call("exp", power), y.factor))
			require.True(t, bound.IsKnown())
			require.Zero(t, w.Sub(w.valueAt(f, w.Mul(at, ball.Int(side))), bound).Sign(), "%v", f.steps)
			known++
		}
	}
	assert.Greater(t, known, 400)
}
