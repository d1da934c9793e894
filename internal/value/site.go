package value

import (
	"fmt"

	"calc/internal/machine"
	"calc/internal/number"
	"calc/lexer"
)

// The operations of package number.
type (
	UnaryFunc  func(*number.Context, number.Number) (number.Number, error)
	BinaryFunc func(*number.Context, number.Number, number.Number) (number.Number, error)
)

// A Site works on behalf of one place in a program, and reports any error there.
type Site struct {
	M  *machine.Machine
	At lexer.Span
}

func (s Site) Fail(message string, help ...string) { s.M.Fail(s.At, message, help...) }

// Check stops the program if err is not nil.
func (s Site) Check(err error) { s.M.Check(err, s.At) }

// Accept returns the result of an operation of package number, unless that failed.
func (s Site) Accept(x number.Number, err error) Value {
	s.Check(err)
	if size := x.Size(); size > 0 {
		s.M.Charge(size, s.At)
	}
	return Number(x)
}

// Unary, Binary and the arithmetic after them take numbers only. Operate takes anything.
func (s Site) Unary(operation UnaryFunc, x Value) Value {
	return s.Accept(operation(&s.M.Numbers, x.Number()))
}

func (s Site) Binary(operation BinaryFunc, x, y Value) Value {
	return s.Accept(operation(&s.M.Numbers, x.Number(), y.Number()))
}

func (s Site) Add(x, y Value) Value {
	if sum, fits := AddInts(x.word, y.word); fits && BothInts(x, y) {
		return Int(sum)
	}
	return s.Binary((*number.Context).Add, x, y)
}

func (s Site) Mul(x, y Value) Value {
	if product, fits := MultiplyInts(x.word, y.word); fits && BothInts(x, y) {
		return Int(product)
	}
	return s.Binary((*number.Context).Mul, x, y)
}

func (s Site) Sub(x, y Value) Value { return s.Binary((*number.Context).Sub, x, y) }
func (s Site) Div(x, y Value) Value { return s.Binary((*number.Context).Div, x, y) }
func (s Site) Sign(x Value) int     { return s.Order(x, Int(0)) }

// Integer returns the exact integer that x equals. What names x in the message if there is none.
func (s Site) Integer(x Value, what string, help ...string) Value {
	if x.IsInt() {
		return x
	}
	if x.Is(ComplexKind) {
		x = s.Real(x, what+" must be an integer")
	}
	if !x.IsNumber() {
		s.Fail(fmt.Sprintf("%s must be an integer, not %s", what, x.Describe()))
	}
	n, ok, err := s.M.Numbers.Integer(x.Number())
	if err == nil && !ok {
		s.Fail(fmt.Sprintf("%s must be an integer, not %s", what, s.Brief(x)), help...)
	}
	return s.Accept(n, err)
}

// Truth returns the value of a condition.
func (s Site) Truth(v Value) bool {
	if !v.IsBool() {
		var help []string
		if v.IsNumber() {
			help = []string{"compare it with something, as in x != 0"}
		}
		s.Fail(fmt.Sprintf("a condition must be a boolean (true or false), not %s", v.Describe()), help...)
	}
	return v.IsTrue()
}

// FailSyntax refuses a node that stands in for a syntax error.
func (s Site) FailSyntax() { s.Fail("this has a syntax error, and cannot be run") }
