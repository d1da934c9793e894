package value

// The rules of the table of operators for quantities. One operand may be a scalar.

import (
	"fmt"

	"calc/internal/number"
	"calc/internal/unit"
	"calc/lexer"
)

func addQuantities(s Site, x, y Value) Value { return s.sum(lexer.Plus, x, y, "add $2 and $1") }
func subtractQuantities(s Site, x, y Value) Value {
	return s.sum(lexer.Minus, x, y, "subtract $1 from $2")
}

func (s Site) sum(op lexer.Kind, x, y Value, action string) Value {
	a, u := x.Measure()
	b, v := y.Measure()
	switch {
	case u.IsPoint() || v.IsPoint():
		return s.sumOfTemperatures(op, x, y, action)
	case v.IsShare() && !u.IsRatio():
		if !isOne(x) {
			s.refuseShare(op, x, y)
		}
	case u.IsShare() && v.IsNone() && y != Int(0):
		if !isOne(y) {
			s.refuseShareAndNumber(op, x)
		}
		return s.Operate(op, s.Plain(x), y)
	}
	a, b, u = s.inOneUnit(a, u, b, v, action)
	return s.NewQuantity(s.Operate(op, a, b), u)
}

func isOne(x Value) bool { return x == Int(1) || x == Float(1) }

// inOneUnit returns two magnitudes in the unit of the first. A plain 0 is zero in any unit that is not a scale.
func (s Site) inOneUnit(a Value, u unit.Unit, b Value, v unit.Unit, action string) (_, _ Value, _ unit.Unit) {
	switch {
	case u.IsNone() && a == Int(0) && !v.IsPoint():
		return a, b, v
	case v.IsNone() && b == Int(0) && !u.IsPoint():
		return a, b, u
	}
	s.checkOperands(u, v, action)
	return a, s.convert(b, v, u), u
}

// sumOfTemperatures has a point on a scale among its operands.
func (s Site) sumOfTemperatures(op lexer.Kind, x, y Value, action string) Value {
	a, u := x.Measure()
	b, v := y.Measure()
	s.checkOperands(u.Difference(), v.Difference(), action)
	switch {
	case op == lexer.Minus && u.IsPoint() && v.IsPoint():
		return s.NewQuantity(s.Operate(op, a, s.convert(b, v, u)), u.Difference())
	case op == lexer.Plus && !u.IsPoint():
		return s.NewQuantity(s.Operate(op, s.rescale(a, u, v), b), v)
	case v.IsPoint() || op == lexer.Minus && !v.IsDifference():
		s.refusePointOrDifference(op, u, v)
	}
	return s.NewQuantity(s.Operate(op, a, s.rescale(b, v, u)), u)
}

func multiplyQuantities(s Site, x, y Value) Value { return s.product(lexer.Star, x, y, +1) }
func divideQuantities(s Site, x, y Value) Value   { return s.product(lexer.Slash, x, y, -1) }

func (s Site) product(op lexer.Kind, x, y Value, power int) Value {
	a, u := s.factor(x, LeftOperand)
	b, v := s.factor(y, RightOperand)
	magnitude := s.Operate(op, a, b)
	switch {
	case v.IsNone():
		return s.NewQuantity(magnitude, u)
	case u.IsNone() && power > 0:
		return s.NewQuantity(magnitude, v)
	}
	result, scale, err := unit.Product(u, v, power)
	s.Check(err)
	return s.NewQuantity(s.scale(magnitude, scale), result)
}

// factor is Measure for a part of a product, where a percentage is its plain value, and a point has no place.
func (s Site) factor(x Value, side Operands) (Value, unit.Unit) {
	magnitude, u := x.Measure()
	switch {
	case u.IsPercent():
		return s.Plain(x), unit.Unit{}
	case u.IsPoint():
		s.RefusePoint(u, side)
	}
	return magnitude, u
}

// floorDivideQuantities rounds down in the unit of the quotient.
func floorDivideQuantities(s Site, x, y Value) Value {
	magnitude, u := divideQuantities(s, x, y).Measure()
	return s.NewQuantity(s.Operate(lexer.SlashSlash, magnitude, Int(1)), u)
}

func remainderOfQuantities(s Site, x, y Value) Value {
	a, u := s.factor(x, LeftOperand)
	b, v := s.factor(y, RightOperand)
	a, b, u = s.inOneUnit(a, u, b, v, "take the remainder of $2 divided by $1")
	return s.NewQuantity(s.Operate(lexer.Percent, a, b), u)
}

func negateQuantity(s Site, x, _ Value) Value {
	q := x.Quantity()
	if q.Unit.IsPoint() {
		s.RefusePoint(q.Unit, LeftOperand)
	}
	return s.Convert(s.NewQuantity(s.OperateOnOne(lexer.Minus, q.Magnitude), q.Unit), q.Units()...)
}

func rootOfQuantity(s Site, x, _ Value) Value {
	return s.RaiseWith(x, s.Div(Int(1), Int(2)), func(a Value) Value { return s.OperateOnOne(lexer.Root, a) })
}

func raiseQuantity(s Site, x, y Value) Value {
	if y = s.Plain(y); !y.IsScalar() {
		s.Fail("an exponent must be a number, not " + y.Describe())
	}
	return s.RaiseWith(x, y, func(a Value) Value { return s.Operate(lexer.Caret, a, y) })
}

// RaiseWith returns a power of x, given the function that takes that power of a scalar.
func (s Site) RaiseWith(x, exponent Value, raise func(Value) Value) Value {
	magnitude, u := s.factor(s.Plain(x), LeftOperand)
	if u.IsNone() {
		return raise(magnitude)
	}
	top, bottom, found := s.smallFraction(s.Real(exponent, "the power of a unit must be real"))
	if found && !u.HasRoot(bottom) { // the root of a hectare is in metres
		magnitude, u = s.rescale(magnitude, u, u.Base()), u.Base()
	}
	if !found || !u.HasRoot(bottom) {
		s.Fail(fmt.Sprintf("cannot raise %s to this power: the powers of its units must stay whole", x.Describe()),
			"magnitude(x) is the number without its unit")
	}
	result, scale, err := unit.Power(u, top, bottom)
	s.Check(err)
	return s.NewQuantity(s.scale(raise(magnitude), scale), result)
}

// smallFraction finds the fraction that an exponent equals, though it may be a real or a float.
func (s Site) smallFraction(x Value) (top, bottom int, found bool) {
	const largestInexactRoot = 4
	lowest, highest := 1, largestInexactRoot
	if x.Number().IsExact() {
		lowest = min(Clamped(s.Unary((*number.Context).Denominator, x)), unit.MaxPower+1)
		highest = lowest
	}
	for bottom := lowest; bottom <= highest; bottom++ {
		n, isWhole, err := s.M.Numbers.Integer(s.Mul(x, Int(int64(bottom))).Number())
		if s.Check(err); isWhole {
			return Clamped(Number(n)), bottom, true
		}
	}
	return 0, 0, false
}

func orderQuantities(s Site, x, y Value) Value {
	a, u := x.Measure()
	b, v := y.Measure()
	a, b, _ = s.inOneUnit(a, u, b, v, "compare $2 and $1")
	return Int(int64(s.Order(a, b)))
}

// equalQuantities is false for other dimensions, as it is for other kinds.
func equalQuantities(s Site, x, y Value) Value {
	a, u := x.Measure()
	b, v := y.Measure()
	isZero := (x == Int(0) || y == Int(0)) && !u.IsPoint() && !v.IsPoint()
	if !isZero && unit.Between(u, v) == unit.OtherDimension {
		return Bool(false)
	}
	a, b, _ = s.inOneUnit(a, u, b, v, "compare $2 and $1")
	return Bool(s.Equal(a, b))
}
