package builtin

// The built-ins that take quantities and dates. Most take the units off, call the plain built-in, and put a unit back.

import (
	"slices"

	"calc/internal/unit"
	"calc/internal/value"
	"calc/lexer"
)

var quantityOverloads = [...]overload{
	{"floor ceil trunc round frac", roundQuantity},
	{"float", onMagnitude},
	{"abs re im conj", onSize},
	{"sign arg", withoutUnit},
	{"sqrt cbrt root", rootOfQuantity},
	{"sin cos tan cot sec csc degrees exp", onAngle},
	{"radians", func(c Call, _ func(Call) Value) Value { return inRadians(c, 0) }},
	{"polar", polarQuantity},
	{"fixed", fixedQuantity},
	{"fraction", withUnitAfter},
	{"min max", extremeByOrder},
	{"mean median stdev pstdev variance pvariance hypot gcd lcm atan2", inOneUnit},
	{"quantile", quantileOfQuantities},
	{"correlation linfit", onPairs},
	{"sum prod", foldQuantities},
	{"range", rangeAsList},
}

var dateOverloads = [...]overload{
	{"min max", extremeByOrder},
	{"range", rangeAsList},
}

// with returns the call with other arguments.
func with(c Call, args ...Value) Call { return Call{Link: c.Link, Args: args} }

// withFirst returns the call with another first argument.
func withFirst(c Call, first Value) Call { return with(c, append([]Value{first}, c.Args[1:]...)...) }

// itemsOf returns the arguments, or the items of the only one.
func itemsOf(c Call) []Value {
	if len(c.Args) == 1 && c.Args[0].Is(value.ListKind) {
		return c.Args[0].List().Items
	}
	return c.Args
}

func roundQuantity(c Call, plain func(Call) Value) Value {
	if !c.Args[0].Is(value.QuantityKind) {
		return plain(c)
	}
	return c.Round(c.Args[0].Quantity(), func(x Value) Value { return plain(withFirst(c, x)) })
}

func onMagnitude(c Call, plain func(Call) Value) Value {
	if !c.Args[0].Is(value.QuantityKind) {
		return plain(c)
	}
	q := c.Args[0].Quantity()
	return c.Convert(c.NewQuantity(plain(withFirst(c, q.Magnitude)), q.Unit), q.Units()...)
}

// onSize is onMagnitude for what depends on where zero is.
func onSize(c Call, plain func(Call) Value) Value {
	_, u := c.Args[0].Measure()
	refusePoint(c, u)
	return onMagnitude(c, plain)
}

func refusePoint(c Call, u unit.Unit) {
	if u.IsPoint() {
		c.RefusePoint(u, value.LeftOperand)
	}
}

func withoutUnit(c Call, plain func(Call) Value) Value {
	magnitude, u := c.Args[0].Measure()
	refusePoint(c, u)
	return plain(withFirst(c, magnitude))
}

func rootOfQuantity(c Call, plain func(Call) Value) Value {
	degree := value.Int(2)
	switch c.Callee.Name {
	case "cbrt":
		degree = value.Int(3)
	case "root":
		degree = c.Number(1)
	}
	return c.RaiseWith(c.Args[0], c.Div(value.Int(1), degree), func(x Value) Value { return plain(withFirst(c, x)) })
}

func onAngle(c Call, plain func(Call) Value) Value { return plain(with(c, inRadians(c, 0))) }

func inRadians(c Call, i int) Value {
	if _, u := c.Args[i].Measure(); u.IsAngle() {
		return c.MagnitudeIn(c.Args[i], unit.Unit{}, "")
	}
	return scalar(c, i)
}

func polarQuantity(c Call, plain func(Call) Value) Value {
	return onSize(with(c, c.Args[0], inRadians(c, 1)), plain)
}

func withUnitAfter(c Call, plain func(Call) Value) Value {
	magnitude, u := c.Args[0].Measure()
	if u.IsNone() {
		return plain(c)
	}
	return c.NewString(plain(withFirst(c, magnitude)).Text()+u.Suffix(), nil)
}

func fixedQuantity(c Call, plain func(Call) Value) Value {
	if !c.Args[0].Is(value.QuantityKind) {
		return plain(c)
	}
	rounded := c.Round(c.Args[0].Quantity(), func(x Value) Value {
		return c.Binary((*numbers).RoundTo, c.Real(x, "fixed needs a real number"), c.Number(1))
	})
	return c.NewString(c.SpellQuantity(rounded.Quantity(), func(x Value) string { return plain(withFirst(c, x)).Text() }), nil)
}

// extremeByOrder returns the item itself, in its own unit.
func extremeByOrder(c Call, plain func(Call) Value) Value {
	items, direction := itemsOf(c), +1
	if slices.ContainsFunc(items, Value.Varies) { // inside integrate there is no telling which item it is
		return inOneUnit(c, plain)
	}
	if c.Callee.Name == "min" {
		direction = -1
	}
	best := items[0]
	for _, item := range items[1:] {
		if c.Order(best, item) == -direction {
			best = item
		}
	}
	return best
}

// inFirstUnit returns the magnitudes of items in the first unit among them.
func inFirstUnit(c Call, items []Value) (magnitudes []Value, u unit.Unit) {
	for i := 0; i < len(items) && u.IsNone(); i++ {
		_, u = items[i].Measure()
	}
	magnitudes = c.NewItems(len(items))
	for i, item := range items {
		c.M.Poll()
		if magnitudes[i] = item; item.Is(value.QuantityKind) || item.IsScalar() && (item != value.Int(0) || u.IsPoint()) {
			magnitudes[i] = c.MagnitudeIn(item, u, "give "+c.Callee.Name+" both $2 and $1")
		}
	}
	return magnitudes, u
}

// inOneUnit serves the built-ins whose arguments all measure the same thing.
func inOneUnit(c Call, plain func(Call) Value) Value {
	magnitudes, u := inFirstUnit(c, itemsOf(c))
	result := plain(with(c, magnitudes...))
	switch c.Callee.Name {
	case "mean", "median", "min", "max":
		return c.NewQuantity(result, u)
	case "stdev", "pstdev":
		return c.NewQuantity(result, u.Difference())
	case "variance", "pvariance":
		step := c.NewQuantity(value.Int(1), u.Difference())
		return c.Operate(lexer.Star, result, c.Operate(lexer.Star, step, step))
	}
	if refusePoint(c, u); c.Callee.Name == "atan2" {
		return result
	}
	return c.NewQuantity(result, u)
}

func quantileOfQuantities(c Call, plain func(Call) Value) Value {
	if !c.Args[0].Is(value.ListKind) {
		return plain(c)
	}
	magnitudes, u := inFirstUnit(c, c.Args[0].List().Items)
	return c.NewQuantity(plain(withFirst(c, value.NewList(magnitudes))), u)
}

func foldQuantities(c Call, _ func(Call) Value) Value {
	items, op := itemsOf(c), lexer.Plus
	if c.Callee.Name == "prod" {
		op = lexer.Star
	}
	total := items[0]
	for _, item := range items[1:] {
		c.M.Poll()
		total = c.Operate(op, total, item)
	}
	return total
}

// rangeAsList makes a list, since a range holds only plain numbers.
func rangeAsList(c Call, _ func(Call) Value) Value {
	first, step := c.Args[0], c.Args[2]
	_, u := step.Measure()
	if refusePoint(c, u); first.Is(value.DateKind) && u.Months() != 0 {
		return monthsAsList(c)
	}
	size, _ := step.Measure()
	span := c.MagnitudeIn(c.Operate(lexer.Minus, c.Args[1], first), u, "go through $1 in steps of $2")
	const problem = "range needs real numbers"
	offsets := c.CopyItems(c.NewRange(value.Int(0), c.Real(span, problem), c.Real(size, problem)))
	for i, offset := range offsets {
		c.M.Poll()
		offsets[i] = c.Operate(lexer.Plus, first, c.NewQuantity(offset, u))
	}
	return value.NewList(offsets)
}

// monthsAsList counts its way, since there is no dividing days by months.
func monthsAsList(c Call) Value {
	first, last, step := c.Args[0], c.Args[1], c.Args[2]
	items, direction := c.NewItems(0), c.Sign(step)
	if direction == 0 {
		c.Fail("the step of a range cannot be zero")
	}
	for day := first; c.Order(day, last) != direction; {
		if items = c.AppendItem(items, day); c.Equal(day, last) {
			break
		}
		day = c.Operate(lexer.Plus, day, step)
	}
	return value.NewList(items)
}
