package builtin

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"calc/internal/calculus"
	"calc/internal/calculus/floats"
	"calc/internal/cmplx"
	"calc/internal/machine"
	"calc/internal/number"
	"calc/internal/value"
	"calc/lexer"
)

var calculusRows = [...]row{
	{name: "solve", params: "f, a, b", least: 3, most: 3, call: builtinSolve,
		help:    "The one x from a to b at which f(x) is zero.",
		example: "solve(x => cos(x) - x, 0, 1)", result: "0.73908513321516064166"},
	{name: "integrate", params: "f, a, b", least: 3, most: 3, call: builtinIntegrate,
		help:    "The integral of f from a to b.",
		example: "integrate(x => exp(-x^2), 0, 1)", result: "0.7468241328124270254"},
	{name: "derivative", params: "f, x", least: 2, most: 2, call: builtinDerivative,
		help:    "The slope of f at x.",
		example: "derivative(x => x^3, 2)", result: "12"},
}

func builtinSolve(c Call) Value {
	p := newProblem(c)
	p.needsReal = true
	return p.answer(
		func(f *calculus.Formula, x []number.Number) (number.Number, error) {
			return calculus.Solve(&c.M.Numbers, f, x[0], x[1])
		},
		func(p *problem, x []float64) (float64, error) { return floats.Solve(p.sample, x[0], x[1]) })
}

func builtinIntegrate(c Call) Value {
	return newProblem(c).answer(
		func(f *calculus.Formula, x []number.Number) (number.Number, error) {
			return calculus.Integrate(&c.M.Numbers, f, x[0], x[1])
		},
		func(p *problem, x []float64) (float64, error) { return floats.Integrate(p.sample, x[0], x[1]) })
}

func builtinDerivative(c Call) Value {
	return newProblem(c).answer(
		func(f *calculus.Formula, x []number.Number) (number.Number, error) {
			return calculus.Derivative(&c.M.Numbers, f, x[0])
		},
		func(p *problem, x []float64) (float64, error) {
			p.sample(x[0]) // any mistake in f shows here
			return floats.Derivative(p.sampleIfDefined, x[0])
		})
}

// A problem is a function, and the ends or the point that go with it.
type problem struct {
	Call
	f      *value.Function
	points []number.Number

	needsReal bool
	isComplex bool // f has given a complex number
	imaginary bool // that part is the one being sampled
}

type (
	provedMethod func(*calculus.Formula, []number.Number) (number.Number, error)
	floatMethod  func(*problem, []float64) (float64, error)
)

func newProblem(c Call) *problem {
	p := &problem{Call: c, f: c.Function(0)}
	for i := 1; i < len(c.Args); i++ {
		p.points = append(p.points, c.Number(i).Number())
	}
	return p
}

func (p *problem) answer(prove provedMethod, estimate floatMethod) Value {
	if slices.ContainsFunc(p.points, number.Number.IsFloat) {
		return p.estimate(estimate)
	}
	variable, result := number.Placeholder(), cmplx.Number{}
	err := p.M.Try(func() { result = p.apply(variable) })
	switch {
	case hasFloat(result) || errors.Is(err, number.ErrVaries) && p.makesFloats():
		return p.estimate(estimate)
	case err != nil:
		p.failToFollow(err)
	}
	answer := func(part number.Number) Value {
		f, err := calculus.NewFormula(&p.M.Numbers, variable, part)
		if err == nil {
			part, err = prove(f, p.points)
		}
		switch p.M.StopIfCancelled(); {
		case errors.As(err, new(calculus.Unproved)):
			p.Fail(err.Error(), p.floatsHelp())
		case errors.As(err, new(calculus.Several)):
			p.Fail(err.Error(), "choose ends that have only one of them between")
		}
		return p.Accept(part, err)
	}
	return p.byParts(func() Value { return answer(result.Re) }, func() Value { return answer(result.Im) })
}

func hasFloat(z cmplx.Number) bool { return z.Re.IsFloat() || z.Im.IsFloat() }

// byParts works out the imaginary part only if f has given a complex number.
func (p *problem) byParts(re, im func() Value) Value {
	first := re()
	if !p.isComplex {
		return first
	}
	return p.NewComplex(cmplx.Number{Re: first.Number(), Im: im().Number()})
}

func (p *problem) apply(x number.Number) cmplx.Number {
	y := p.Apply(p.f, value.Number(x))
	if p.needsReal && y.Is(value.ComplexKind) {
		if y.Complex().Im.Varies() {
			p.Fail("solve needs a function that returns a real number, not a complex one", "re(z), im(z) and abs(z) are real")
		}
		y = p.Real(y, "solve needs a function that returns a real number")
	}
	p.checkScalar(y)
	p.isComplex = p.isComplex || y.Is(value.ComplexKind)
	return y.Complex()
}

func (p *problem) checkScalar(y Value) {
	if y.IsScalar() {
		return
	}
	var help []string
	if y.IsBool() && p.needsReal {
		help = []string{"for the equation a == b, solve a - b"}
	}
	p.Fail(fmt.Sprintf("%s needs a function that returns a number, not %s", p.Callee.Name, y.Describe()), help...)
}

// makesFloats tries f at one point. A float in it spreads to the answer, as it does to any result.
func (p *problem) makesFloats() bool {
	if slices.ContainsFunc(p.points, number.Number.Varies) {
		return false
	}
	x, y := value.Number(p.points[0]), value.Int(0)
	if len(p.points) > 1 { // off the middle, where a function is often undefined
		x = p.Div(p.Add(p.Mul(x, value.Int(38)), p.Mul(value.Number(p.points[1]), value.Int(63))), value.Int(101))
	}
	if p.M.Try(func() { y = p.Apply(p.f, x) }) != nil {
		p.M.StopIfCancelled()
	}
	p.checkScalar(y)
	return hasFloat(y.Complex())
}

// failToFollow reports an error of running f on the placeholder, at the place in f where it happened.
func (p *problem) failToFollow(err error) {
	mistake, placed := errors.AsType[*lexer.Diagnostic](err)
	if placed && mistake.Cause == number.ErrVaries {
		mistake.Message = fmt.Sprintf("%s cannot prove its digits when the function branches on its argument, or needs its value, as it does here", p.Callee.Name)
		mistake.Help = []string{"abs, min, max, sign and floor can often take the place of a condition", p.floatsHelp()}
	}
	machine.Stop(err)
}

func (p *problem) floatsHelp() string {
	arguments := "f, float(a), b"
	if len(p.points) == 1 {
		arguments = "f, float(x)"
	}
	return fmt.Sprintf("for an estimate that promises no digit, give it a float: %s(%s)", p.Callee.Name, arguments)
}

func (p *problem) estimate(method floatMethod) Value {
	points := make([]float64, len(p.points))
	for i, x := range p.points {
		points[i] = p.toFloat(x)
	}
	answer := func() Value {
		result, err := method(p, points)
		return p.Accept(number.Float(result), err)
	}
	return p.byParts(answer, func() Value {
		p.imaginary = true
		return answer()
	})
}

func (p *problem) toFloat(x number.Number) float64 {
	return p.Unary((*numbers).ToFloat, value.Number(x)).Float()
}

func (p *problem) sample(x float64) float64 {
	y := p.apply(number.Float(x))
	if p.imaginary {
		return p.toFloat(y.Im)
	}
	return p.toFloat(y.Re)
}

// sampleIfDefined gives NaN where arithmetic has no answer.
func (p *problem) sampleIfDefined(x float64) float64 {
	y := math.NaN()
	if math.IsInf(x, 0) {
		return y
	}
	p.M.ArithmeticFailed = false
	if err := p.M.Try(func() { y = p.sample(x) }); err != nil && !p.M.ArithmeticFailed {
		machine.Stop(err)
	}
	return y
}
