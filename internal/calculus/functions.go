package calculus

import (
	"sync"

	"calc/internal/number"
	"calc/internal/number/ball"
)

// A function is what calculus must know of a step of one operand, beyond its values.
type function struct {
	name  string
	exact func(*number.Context, Number) (Number, error)
	shape shape
	// slope is the derivative. Without one, that is found from values; see higher.go.
	slope func(e *exact, x Number) Number
	// spread bounds how far the function strays from its value at the center of a disc. Without one, the slope does.
	spread func(w work, center, radius, value ball.Ball) ball.Ball
	// plain spells the function by powers and ln, if it has an end or a pole of its own.
	plain func(e *exact, x Number) Number
	// bounded says that it stays within ±2 for all real numbers.
	bounded bool
}

// A shape tells where on an interval a function has its extremes.
type shape uint8

const (
	anyShape shape = iota
	rising
	falling
	wave            // sin and cos
	oddShape  shape = 1 << 4
	evenShape shape = 1 << 5
)

func (s shape) outline() shape { return s &^ (oddShape | evenShape) }

type numbers = number.Context

// functions is filled on first use, since its rows lead back to it.
var functions struct {
	sync.Once
	rows []function
}

func functionNamed(name string) *function {
	functions.Do(func() { functions.rows = append(elementaryFunctions(), specialFunctions()...) })
	for i := range functions.rows {
		if functions.rows[i].name == name {
			return &functions.rows[i]
		}
	}
	return nil
}

func elementaryFunctions() []function {
	return []function{
		{name: "exp", exact: (*numbers).Exp, shape: rising, slope: (*exact).exp, spread: spreadOfExp},
		{name: "ln", exact: (*numbers).Ln, shape: rising, slope: (*exact).inverse},
		logarithm("log2", (*numbers).Log2, 2),
		logarithm("log10", (*numbers).Log10, 10),
		{name: "sin", exact: (*numbers).Sin, shape: wave | oddShape, bounded: true, slope: (*exact).cos, spread: spreadBeside("cos")},
		{name: "cos", exact: (*numbers).Cos, shape: wave | evenShape, bounded: true, spread: spreadBeside("sin"),
			slope: func(e *exact, x Number) Number { return e.neg(e.sin(x)) }},
		{name: "tan", exact: (*numbers).Tan, shape: oddShape,
			slope: func(e *exact, x Number) Number { return e.pow(e.cos(x), number.Int(-2)) },
			plain: func(e *exact, x Number) Number { return e.div(e.sin(x), e.cos(x)) }},
		{name: "asin", exact: (*numbers).Asin, shape: rising | oddShape, plain: plainAsin,
			slope: func(e *exact, x Number) Number { return e.inverse(otherLeg(e, x)) }},
		{name: "acos", exact: (*numbers).Acos, shape: falling,
			slope: func(e *exact, x Number) Number { return e.neg(e.inverse(otherLeg(e, x))) },
			plain: func(e *exact, x Number) Number { return e.sub(e.half(number.Pi()), plainAsin(e, x)) }},
		{name: "atan", exact: (*numbers).Atan, shape: rising | oddShape, bounded: true,
			slope: func(e *exact, x Number) Number { return e.inverse(e.add(one, e.square(x))) }},
		{name: "sinh", exact: (*numbers).Sinh, shape: rising | oddShape, spread: spreadBeside("cosh"),
			slope: func(e *exact, x Number) Number { return e.call("cosh", x) }},
		{name: "cosh", exact: (*numbers).Cosh, shape: rising | evenShape, spread: spreadBeside("sinh"),
			slope: func(e *exact, x Number) Number { return e.call("sinh", x) }},
		{name: "tanh", exact: (*numbers).Tanh, shape: rising | oddShape, bounded: true, spread: spreadOfTanh,
			slope: func(e *exact, x Number) Number { return e.pow(e.call("cosh", x), number.Int(-2)) }},
		{name: "asinh", exact: (*numbers).Asinh, shape: rising | oddShape,
			slope: func(e *exact, x Number) Number { return e.inverse(e.sqrt(e.add(e.square(x), one))) }},
		{name: "acosh", exact: (*numbers).Acosh, shape: rising,
			slope: func(e *exact, x Number) Number { return e.inverse(e.sqrt(e.sub(e.square(x), one))) },
			plain: func(e *exact, x Number) Number { return e.ln(e.add(x, e.sqrt(e.sub(e.square(x), one)))) }},
		{name: "atanh", exact: (*numbers).Atanh, shape: rising | oddShape,
			slope: func(e *exact, x Number) Number { return e.inverse(e.sub(one, e.square(x))) },
			plain: func(e *exact, x Number) Number { return e.half(e.ln(e.div(e.add(one, x), e.sub(one, x)))) }},
	}
}

func logarithm(name string, value func(*numbers, Number) (Number, error), base int64) function {
	return function{name: name, exact: value, shape: rising,
		slope: func(e *exact, x Number) Number { return e.inverse(e.mul(x, e.ln(number.Int(base)))) },
		plain: func(e *exact, x Number) Number { return e.div(e.ln(x), e.ln(number.Int(base))) }}
}

func otherLeg(e *exact, x Number) Number { return e.sqrt(e.sub(one, e.square(x))) }

func plainAsin(e *exact, x Number) Number {
	return e.mul(two, e.call("atan", e.div(x, e.add(one, otherLeg(e, x)))))
}

// Every Taylor coefficient of exp is positive, so it strays furthest to the right.
func spreadOfExp(w work, center, radius, value ball.Ball) ball.Ball {
	return w.Sub(w.call("exp", w.High(w.Add(center, radius))), value)
}

// For sin, cos, sinh and cosh, f(m+z) = f(m)·C(z) ± g(m)·S(z), where g is the partner of f,
// |C(z) - 1| <= cosh|z| - 1, and |S(z)| <= sinh|z|.
func spreadBeside(partner string) func(w work, center, radius, value ball.Ball) ball.Ball {
	return func(w work, center, radius, value ball.Ball) ball.Ball {
		bent := w.Mul(value.Size(), w.Sub(w.call("cosh", radius), ball.Int(1)))
		return w.Add(bent.Size(), w.Mul(w.call(partner, center).Size(), w.call("sinh", radius)))
	}
}

// Where |Re z| >= d > 0, |cosh z| >= sinh d, which bounds the slope however wide the disc is.
func spreadOfTanh(w work, center, radius, _ ball.Ball) ball.Ball {
	if distance := w.Low(w.Sub(center.Abs(), radius)); ball.Less(ball.Int(1), distance) {
		return w.Mul(radius, w.call("exp", distance.Shift(1).Neg())).Shift(3) // 1/sinh²d < 8e^-2d
	}
	return w.Mul(radius, w.powerOfDisc(w.callOnDisc(functionNamed("cosh"), center.Widen(radius)), exponent{-2, 1}))
}
