package eval

import (
	"cmp"
	"errors"

	"calc/internal/value"
)

// ComplexKind is the kind of 3 + 4i, and also of i^2, whose imaginary part is zero.
const ComplexKind Kind = "complex number"

// Complex returns re + im·i. An Interpreter refuses it unless both are numbers that it may use.
func Complex(re, im Value) Value {
	if !re.inner.IsNumber() || !im.inner.IsNumber() || cmp.Or(re.owner, im.owner) != cmp.Or(im.owner, re.owner) {
		return refused(errors.New("the parts of a complex number must be numbers, and cannot belong to different interpreters"))
	}
	return Value{inner: value.FromObject(&value.Complex{Re: re.inner.Number(), Im: im.inner.Number()}), owner: cmp.Or(re.owner, im.owner)}
}

// Complex returns the parts of v, and true, if it is a complex number or a number.
func (v Value) Complex() (re, im Value, ok bool) {
	if !v.inner.IsScalar() {
		return Value{}, Value{}, false
	}
	z := v.inner.Complex()
	return owned(value.Number(z.Re), v.owner), owned(value.Number(z.Im), v.owner), true
}
