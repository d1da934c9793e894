package value

import "fmt"

// FailArgument says that argument i is not what was wanted.
func (c Call) FailArgument(i int, wanted string, help ...string) {
	if len(c.Args) > 1 {
		wanted += fmt.Sprintf(" as argument %d", i+1)
	}
	c.Fail(fmt.Sprintf("%s needs %s, not %s", c.Callee.Signature(), wanted, c.Args[i].Describe()), help...)
}

// Number returns argument i, which must be a number. The methods after it do the same for other kinds.
func (c Call) Number(i int) Value {
	if !c.Args[i].IsNumber() {
		return c.otherNumber(i)
	}
	return c.Args[i]
}

// otherNumber accepts only a ratio such as 15%, and a complex number that is real.
func (c Call) otherNumber(i int) Value {
	if x := c.Plain(c.Args[i]); x.IsScalar() {
		return c.Real(x, c.Callee.Signature()+" needs a real number")
	}
	if c.Args[i].IsSequence() && len(c.Args) == 1 {
		c.FailArgument(i, "a number", fmt.Sprintf("map(%s, xs) applies it to each item", c.Callee.Name))
	}
	c.FailArgument(i, "a number")
	return Nothing()
}

func (c Call) List(i int) *List {
	if c.Args[i].Is(RangeKind) {
		c.FailArgument(i, "a list", "list(r) turns a range into a list")
	}
	if !c.Args[i].Is(ListKind) {
		c.FailArgument(i, "a list")
	}
	return c.Args[i].List()
}

func (c Call) Sequence(i int) Value {
	if !c.Args[i].IsSequence() {
		c.FailArgument(i, "a list or a range")
	}
	return c.Args[i]
}

func (c Call) Function(i int) *Function {
	if !c.Args[i].Is(FunctionKind) {
		c.FailArgument(i, "a function")
	}
	return c.Args[i].Function()
}

// NewString returns the result of an operation that makes text, unless that failed.
func (s Site) NewString(text string, err error) Value {
	s.Check(err)
	s.ReserveText(len(text))
	return String(text)
}
