package builtin

import (
	"fmt"

	"calc/internal/cmplx"
	"calc/internal/number"
	"calc/internal/value"
	"calc/lexer"
)

var complexRows = [...]row{
	{name: "i", variable: imaginaryUnit,
		help:    "The imaginary unit, until the name is given another value.",
		example: "(1 + 2i)*(3 - i)", result: "5 + 5i"},
	{name: "complex", params: "a, b", least: 2, most: 2, call: builtinComplex,
		help:    "The number a + bi, whatever the name i stands for.",
		example: "complex(3, -4)", result: "3 - 4i"},
	{name: "polar", params: "r, angle", least: 2, most: 2, call: builtinPolar,
		help:    "The complex number of size r at an angle in radians.",
		example: "polar(2, 60°)", result: "1 + 1.7320508075688772935i"},
	{name: "re", params: "z", least: 1, most: 1, call: builtinRe,
		help:    "The real part.",
		example: "re(3 + 4i)", result: "3"},
	{name: "im", params: "z", least: 1, most: 1, call: builtinIm,
		help:    "The imaginary part.",
		example: "im(3 + 4i)", result: "4"},
	{name: "conj", params: "z", least: 1, most: 1, call: builtinConj,
		help:    "The conjugate, whose imaginary part has the other sign.",
		example: "conj(3 + 4i)", result: "3 - 4i"},
	{name: "arg", params: "z", least: 1, most: 1, call: builtinArg,
		help:    "The angle of z in radians, above -π and up to π.",
		example: "degrees(arg(-1 + i))", result: "135"},
}

func imaginaryUnit(value.Site) Value { return value.FromObject(&value.Complex{Im: number.Int(1)}) }

func builtinComplex(c Call) Value {
	return c.NewComplex(cmplx.Number{Re: c.Number(0).Number(), Im: c.Number(1).Number()})
}

func builtinPolar(c Call) Value {
	cis := func(calc *cmplx.Calc, angle cmplx.Number) cmplx.Number { return calc.Cis(angle.Re) }
	return c.Operate(lexer.Star, c.Number(0), c.OnComplex(cis, c.Number(1)))
}

func builtinRe(c Call) Value  { return value.Number(scalar(c, 0).Complex().Re) }
func builtinIm(c Call) Value  { return value.Number(scalar(c, 0).Complex().Im) }
func builtinArg(c Call) Value { return c.Measure((*cmplx.Calc).Arg, scalar(c, 0)) }

func builtinConj(c Call) Value { return conjugate(c.Site, scalar(c, 0)) }

func conjugate(s value.Site, x Value) Value {
	if x.IsNumber() {
		return x
	}
	return s.OnComplex((*cmplx.Calc).Conj, x)
}

// scalar returns argument i, which must be a number, real or complex.
func scalar(c Call, i int) Value {
	if c.Args[i].Is(value.ComplexKind) {
		return c.Args[i]
	}
	return c.Number(i)
}

var complexOverloads = [...]overload{
	{"sqrt cbrt exp expm1 ln log1p log2 log10 float", onOneComplex},
	{"sin cos tan cot sec csc asin acos atan sinh cosh tanh asinh acosh atanh", onOneComplex},
	{"root log", onTwoComplexes},
	{"abs", func(c Call, _ func(Call) Value) Value { return c.Measure((*cmplx.Calc).Abs, scalar(c, 0)) }},
	{"sum mean", onEachPart},
	{"quantile", quantileOfRealParts},
	{"prod", multiplyComplexes},
	{"min max median stdev pstdev variance pvariance gcd lcm", onRealParts},
}

func onOneComplex(c Call, _ func(Call) Value) Value {
	return c.OnComplex(complexFunction(c.Callee.Name), scalar(c, 0))
}

func onTwoComplexes(c Call, _ func(Call) Value) Value {
	return c.OnComplexes(complexFunctionOfTwo(c.Callee.Name), scalar(c, 0), scalar(c, 1))
}

// complexFunction returns the complex version of a built-in of one number, or nil.
func complexFunction(name string) value.ComplexUnary {
	type calc = cmplx.Calc
	for _, f := range [...]struct {
		name string
		run  value.ComplexUnary
	}{
		{"sqrt", (*calc).Sqrt}, {"cbrt", (*calc).Cbrt}, {"exp", (*calc).Exp}, {"expm1", (*calc).Expm1},
		{"ln", (*calc).Ln}, {"log1p", (*calc).Log1p}, {"log2", (*calc).Log2}, {"log10", (*calc).Log10},
		{"sin", (*calc).Sin}, {"cos", (*calc).Cos}, {"tan", (*calc).Tan},
		{"cot", (*calc).Cot}, {"sec", (*calc).Sec}, {"csc", (*calc).Csc},
		{"asin", (*calc).Asin}, {"acos", (*calc).Acos}, {"atan", (*calc).Atan},
		{"sinh", (*calc).Sinh}, {"cosh", (*calc).Cosh}, {"tanh", (*calc).Tanh},
		{"asinh", (*calc).Asinh}, {"acosh", (*calc).Acosh}, {"atanh", (*calc).Atanh},
		{"float", (*calc).ToFloat},
	} {
		if f.name == name {
			return f.run
		}
	}
	return nil
}

func complexFunctionOfTwo(name string) value.ComplexBinary {
	switch name {
	case "root":
		return (*cmplx.Calc).Root
	case "log":
		return (*cmplx.Calc).Log
	}
	return nil
}

// onReal applies a function of one number. Outside its domain, the help points to the complex version.
func onReal(c Call, f value.UnaryFunc) Value {
	x := c.Number(0)
	result, err := f(&c.M.Numbers, x.Number())
	if err != nil {
		if wider := complexFunction(c.Callee.Name); wider != nil {
			c.FailOutsideReals(err, x, c.Callee.Name+"(", ")", func(z Value) Value { return c.OnComplex(wider, z) })
		}
	}
	return c.Accept(result, err)
}

// onReals is onReal for a function of two numbers.
func onReals(c Call, f value.BinaryFunc) Value {
	x, y := c.Number(0), c.Number(1)
	result, err := f(&c.M.Numbers, x.Number(), y.Number())
	if err != nil {
		if wider := complexFunctionOfTwo(c.Callee.Name); wider != nil {
			c.FailOutsideReals(err, x, c.Callee.Name+"(", ", …)", func(z Value) Value { return c.OnComplexes(wider, z, y) })
		}
	}
	return c.Accept(result, err)
}

// gathered returns the items of the only argument if that is a list, and otherwise the arguments.
func gathered(c Call) []Value {
	if len(c.Args) == 1 && c.Args[0].Is(value.ListKind) {
		return c.Args[0].List().Items
	}
	return c.Args
}

// withEach calls a built-in that gathers its arguments, on a copy of them with the complex ones replaced.
func withEach(c Call, plain func(Call) Value, replace func(Value) Value) Value {
	items := c.NewItems(len(gathered(c)))
	for i, item := range gathered(c) {
		c.M.Poll()
		if items[i] = item; item.IsScalar() {
			items[i] = replace(item)
		}
	}
	return plain(Call{Link: c.Link, Args: []Value{value.NewList(items)}})
}

func onEachPart(c Call, plain func(Call) Value) Value {
	re := withEach(c, plain, func(z Value) Value { return value.Number(z.Complex().Re) })
	im := withEach(c, plain, func(z Value) Value { return value.Number(z.Complex().Im) })
	return c.NewComplex(cmplx.Number{Re: re.Number(), Im: im.Number()})
}

func onRealParts(c Call, plain func(Call) Value) Value {
	problem := c.Callee.Name + " needs real numbers"
	return withEach(c, plain, func(z Value) Value { return c.Real(z, problem) })
}

func quantileOfRealParts(c Call, plain func(Call) Value) Value {
	withP := func(xs Call) Value { return plain(Call{Link: c.Link, Args: []Value{xs.Args[0], c.Args[1]}}) }
	if !c.Args[0].Is(value.ListKind) {
		return plain(c)
	}
	return onRealParts(Call{Link: c.Link, Args: c.Args[:1]}, withP)
}

func multiplyComplexes(c Call, _ func(Call) Value) Value {
	product := value.Int(1)
	for _, item := range gathered(c) {
		c.M.Poll()
		if !item.IsScalar() {
			c.Fail(fmt.Sprintf("prod needs numbers, or one list or range of them, but found %s among them", item.Describe()))
		}
		product = c.Operate(lexer.Star, product, item)
	}
	return product
}
