package value

import (
	"fmt"
	"strings"

	"calc/internal/cmplx"
	"calc/internal/machine"
	"calc/internal/number"
	"calc/lexer"
)

// A Complex stays one when its imaginary part is zero, so that sqrt(i^2) is i.
type Complex cmplx.Number

// The operations of package cmplx.
type (
	ComplexUnary  func(*cmplx.Calc, cmplx.Number) cmplx.Number
	ComplexBinary func(*cmplx.Calc, cmplx.Number, cmplx.Number) cmplx.Number
)

func (*Complex) Kind() Kind { return ComplexKind }

// Show gives the spelling that always reads back. ComplexText gives the usual one.
func (z *Complex) Show(text func(string), part func(Value)) {
	text("complex(")
	part(Number(z.Re))
	text(", ")
	part(Number(z.Im))
	text(")")
}

func (z *Complex) Recipe() Recipe {
	return Recipe{Function: "complex", Operands: []Value{Number(z.Re), Number(z.Im)}}
}

// IsScalar reports whether v is a number, real or complex.
func (v Value) IsScalar() bool { return v.IsNumber() || v.Is(ComplexKind) }

// Complex returns the parts of a scalar.
func (v Value) Complex() cmplx.Number {
	if v.IsNumber() {
		return cmplx.FromReal(v.Number())
	}
	return cmplx.Number(*v.Object().(*Complex))
}

func (s Site) NewComplex(z cmplx.Number) Value {
	s.M.Charge(z.Re.Size()+z.Im.Size(), s.At)
	return s.NewObject((*Complex)(&z))
}

// OnComplex and OnComplexes apply an operation of package cmplx to scalars.
func (s Site) OnComplex(operation ComplexUnary, x Value) Value {
	calc := cmplx.Calc{Numbers: &s.M.Numbers}
	z := operation(&calc, x.Complex())
	s.Check(calc.Err)
	return s.NewComplex(z)
}

func (s Site) OnComplexes(operation ComplexBinary, x, y Value) Value {
	calc := cmplx.Calc{Numbers: &s.M.Numbers}
	z := operation(&calc, x.Complex(), y.Complex())
	s.Check(calc.Err)
	return s.NewComplex(z)
}

// Measure is OnComplex for an operation whose result is real.
func (s Site) Measure(operation func(*cmplx.Calc, cmplx.Number) number.Number, x Value) Value {
	calc := cmplx.Calc{Numbers: &s.M.Numbers}
	result := operation(&calc, x.Complex())
	return s.Accept(result, calc.Err)
}

// The rules of the table of operators.

func addComplex(s Site, x, y Value) Value      { return s.OnComplexes((*cmplx.Calc).Add, x, y) }
func subtractComplex(s Site, x, y Value) Value { return s.OnComplexes((*cmplx.Calc).Sub, x, y) }
func multiplyComplex(s Site, x, y Value) Value { return s.OnComplexes((*cmplx.Calc).Mul, x, y) }
func divideComplex(s Site, x, y Value) Value   { return s.OnComplexes((*cmplx.Calc).Div, x, y) }
func raiseComplex(s Site, x, y Value) Value    { return s.OnComplexes((*cmplx.Calc).Pow, x, y) }
func negateComplex(s Site, x, _ Value) Value   { return s.OnComplex((*cmplx.Calc).Neg, x) }
func rootOfComplex(s Site, x, _ Value) Value   { return s.OnComplex((*cmplx.Calc).Sqrt, x) }

func raiseReal(s Site, x, y Value) Value {
	power, err := s.M.Numbers.Pow(x.Number(), y.Number())
	if err != nil {
		s.FailOutsideReals(err, x, "(", ")^…", func(z Value) Value { return raiseComplex(s, z, y) })
	}
	return s.Accept(power, err)
}

func rootOfReal(s Site, x, _ Value) Value {
	root, err := s.M.Numbers.Sqrt(x.Number())
	if err != nil {
		s.FailOutsideReals(err, x, "√(", ")", func(z Value) Value { return rootOfComplex(s, z, Nothing()) })
	}
	return s.Accept(root, err)
}

func orderComplex(s Site, x, y Value) Value {
	const problem = "only real numbers can be put in order"
	return orderNumbers(s, s.Real(x, problem), s.Real(y, problem))
}

func equalComplex(s Site, x, y Value) Value {
	z, w := x.Complex(), y.Complex()
	if s.differAtAGlance(z.Im, w.Im) { // then there is no need to prove the real parts equal
		return Bool(false)
	}
	return Bool(s.Equal(Number(z.Re), Number(w.Re)) && s.Equal(Number(z.Im), Number(w.Im)))
}

func (s Site) differAtAGlance(x, y number.Number) bool {
	if x.IsFloat() || y.IsFloat() {
		return false
	}
	sign, err := s.M.Numbers.SignAtAGlance(s.Sub(Number(x), Number(y)).Number())
	s.Check(err)
	return sign != 0
}

// Real lets a complex number whose imaginary part is zero serve as a real one. For any other
// complex number it reports the problem. Values of other kinds stay as they are.
func (s Site) Real(x Value, problem string) Value {
	if !x.Is(ComplexKind) {
		return x
	}
	z := x.Complex()
	if s.Sign(Number(z.Im)) == 0 {
		return Number(z.Re)
	}
	help := "re(z), im(z) and abs(z) are real"
	if z == (cmplx.Number{Im: number.Int(1)}) {
		help = `"i" is the imaginary unit until it is given another value, as in i = 0`
	}
	s.Fail(fmt.Sprintf("%s, not the complex number %s", problem, s.Sketch(x)), help)
	return x
}

// realOperands is the last resort of an operator that has no rule for complex numbers.
func (s Site) realOperands(op lexer.Kind, x, y Value) (_, _ Value, changed bool) {
	if !x.Is(ComplexKind) && !y.Is(ComplexKind) || !x.IsScalar() || !y.IsScalar() && !y.IsNothing() {
		return x, y, false
	}
	problem := fmt.Sprintf("%q needs a real number", op)
	return s.Real(x, problem), s.Real(y, problem), true
}

// FailOutsideReals reports the error of a real operation on x. If the operation has a complex
// answer, the help shows how to ask for it: x made complex, between the texts before and after.
func (s Site) FailOutsideReals(err error, x Value, before, after string, onComplex func(x Value) Value) {
	failure := s.M.Try(func() { s.Check(err) })
	hasAnswer := false
	_ = s.M.Try(func() { hasAnswer = s.Sign(Number(onComplex(s.NewComplex(x.Complex())).Complex().Im)) != 0 })
	if mistake, placed := failure.(*lexer.Diagnostic); placed && hasAnswer {
		const longest = 12
		operand := s.Brief(x)
		if len(operand) > longest {
			operand = "x"
		}
		if s.M.IsRedefined("i") {
			operand = "complex(" + operand + ", 0)"
		} else {
			operand += " + 0i"
		}
		mistake.Help = append(mistake.Help, "for a complex result, start from a complex number: "+before+operand+after)
	}
	machine.Stop(failure)
}

// ComplexText joins the printed parts of a complex number, and leaves out one that is zero.
func (s Site) ComplexText(re, im string) string {
	isZero := func(text string) bool { return strings.TrimPrefix(text, "≈") == "0" }
	if isZero(im) {
		return re
	}
	if s.M.IsRedefined("i") {
		return "complex(" + re + ", " + im + ")"
	}
	rounded := ""
	if strings.Contains(re+im, "≈") { // in a sketch
		rounded, re, im = "≈", strings.TrimPrefix(re, "≈"), strings.TrimPrefix(im, "≈")
	}
	size, negative := strings.CutPrefix(im, "-")
	if size == "1" {
		size = ""
	}
	switch {
	case isZero(re) && negative:
		re = "-"
	case isZero(re):
		re = ""
	case negative:
		re += " - "
	default:
		re += " + "
	}
	return rounded + re + size + "i"
}

func (p *printer) complex(z cmplx.Number) {
	textOf := func(part number.Number) string {
		start := len(p.text)
		p.number(Number(part))
		text := string(p.text[start:])
		p.text = p.text[:start]
		return text
	}
	p.write(p.ComplexText(textOf(z.Re), textOf(z.Im)))
}
