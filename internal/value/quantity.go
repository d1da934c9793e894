package value

import (
	"math/big"
	"strings"

	"calc/internal/number"
	"calc/internal/unit"
	"calc/lexer"
)

// A Quantity is a scalar times a unit.
type Quantity struct {
	Magnitude Value
	Unit      unit.Unit
	mixed     *mixed // how to show it, if it is split over several units
}

// mixed is 2 h 46 min 40 s. No count is negative, and all but the last are whole.
type mixed struct {
	negative bool
	units    []unit.Unit
	counts   []Value
}

func (*Quantity) Kind() Kind { return QuantityKind }

func (q *Quantity) Show(text func(string), part func(Value)) {
	switch {
	case q.mixed != nil:
		if q.mixed.negative {
			text("-")
		}
		for i, count := range q.mixed.counts {
			if i > 0 {
				text(" ")
			}
			part(count)
			text(q.mixed.units[i].Suffix())
		}
	case q.Magnitude.IsNumber():
		part(q.Magnitude)
		text(q.Unit.Suffix())
	default:
		text("(")
		part(q.Magnitude)
		text(") " + strings.Replace(q.Unit.String(), "%", "percent", 1)) // after ")" the sign would be the remainder
	}
}

// Recipe gives the unit as a string, which no variable can be mistaken for.
func (q *Quantity) Recipe() Recipe {
	var spelled []string
	for _, u := range q.Units() {
		spelled = append(spelled, u.String())
	}
	return Recipe{Function: "quantity", Operands: []Value{q.Magnitude, String(strings.Join(spelled, " "))}}
}

// Units returns the units in which q is shown. The first is that of its magnitude.
func (q *Quantity) Units() []unit.Unit {
	if q.mixed != nil {
		return q.mixed.units
	}
	return []unit.Unit{q.Unit}
}

// Quantity may be used only on a quantity.
func (v Value) Quantity() *Quantity { return v.Object().(*Quantity) }

// Measure takes a quantity apart. Any other value is its own magnitude, and has no unit.
func (v Value) Measure() (magnitude Value, u unit.Unit) {
	if v.Is(QuantityKind) {
		return v.Quantity().Magnitude, v.Quantity().Unit
	}
	return v, unit.Unit{}
}

// Varies reports whether the magnitude of v is the placeholder of calculus, or made from it.
func (v Value) Varies() bool {
	magnitude, _ := v.Measure()
	return magnitude.IsNumber() && magnitude.Number().Varies()
}

// NewQuantity is the inverse of Measure.
func (s Site) NewQuantity(magnitude Value, u unit.Unit) Value {
	if u.IsNone() {
		return magnitude
	}
	const bytes = 200 // beyond those of any object
	s.M.Charge(bytes, s.At)
	return s.NewObject(&Quantity{Magnitude: magnitude, Unit: u})
}

// Attach gives x the unit that is written after it.
func (s Site) Attach(x Value, u unit.Unit) Value {
	switch {
	case x.IsScalar():
		simple, scale := u.Simplified()
		return s.NewQuantity(s.scale(x, scale), simple)
	case !x.Is(QuantityKind):
		s.Fail("only a number can have a unit, not " + x.Describe())
	}
	return s.Operate(lexer.Star, x, s.NewQuantity(Int(1), u))
}

// Convert returns x in a unit, or split over several.
func (s Site) Convert(x Value, units ...unit.Unit) Value {
	if !x.IsScalar() && !x.Is(QuantityKind) {
		s.Fail("cannot convert " + x.Describe() + " to " + units[0].Describe())
	}
	magnitude := s.MagnitudeIn(x, units[0], "convert $1 to $2")
	converted := s.NewQuantity(magnitude, units[0])
	if len(units) > 1 {
		converted.Quantity().mixed = s.split(x, units)
	}
	return converted
}

// split counts in the smallest unit, where a float that is whole stays so.
func (s Site) split(x Value, units []unit.Unit) *mixed {
	smallest := units[len(units)-1]
	rest := s.Real(s.MagnitudeIn(x, smallest, ""), "only a real quantity can be split")
	m := &mixed{negative: s.Sign(rest) < 0, units: units}
	rest = s.Unary((*number.Context).Abs, rest)
	for _, u := range units[:len(units)-1] {
		size := s.rescale(Int(1), u, smallest)
		m.counts, rest = append(m.counts, s.Operate(lexer.SlashSlash, rest, size)), s.Operate(lexer.Percent, rest, size)
	}
	m.counts = append(m.counts, rest)
	return m
}

// SpellQuantity prints q, and leaves to spell the number that Round would round.
func (s Site) SpellQuantity(q *Quantity, spell func(Value) string) string {
	wholeCounts := len(q.Units()) - 1
	return s.SpellWith(FromObject(q), func(x Value) string {
		if !x.IsNumber() {
			return ""
		}
		if wholeCounts--; wholeCounts >= 0 {
			return s.Literal(x)
		}
		return spell(x)
	})
}

// Round applies a rounding function to the number shown, which is the last one of 5 ft 3.4 in.
func (s Site) Round(q *Quantity, round func(Value) Value) Value {
	if q.mixed == nil {
		return s.NewQuantity(round(q.Magnitude), q.Unit)
	}
	last := len(q.mixed.units) - 1
	sign, total := Int(1), Int(0)
	if q.mixed.negative {
		sign = Int(-1)
	}
	for i, count := range q.mixed.counts {
		if count = s.Mul(sign, count); i == last {
			count = round(count)
		}
		total = s.Add(total, s.rescale(count, q.mixed.units[i], q.mixed.units[last]))
	}
	return s.Convert(s.NewQuantity(total, q.mixed.units[last]), q.mixed.units...)
}

// MagnitudeIn returns how many of a unit x is. The action completes "cannot", with $1 for what x measures and $2 for u.
func (s Site) MagnitudeIn(x Value, u unit.Unit, action string) Value {
	magnitude, own := x.Measure()
	s.checkUnits(own, u, action)
	return s.convert(magnitude, own, u)
}

// convert takes account of where each scale has its zero, and rescale does not.
func (s Site) convert(magnitude Value, from, to unit.Unit) Value {
	if from.Same(to) || !from.IsPoint() && !to.IsPoint() {
		return s.rescale(magnitude, from, to)
	}
	shift := from.Zero() // worked out exactly, so that a float is rounded as seldom as can be
	shift.Mul(shift, unit.Ratio(from, to).Fraction).Sub(shift, to.Zero())
	return s.Operate(lexer.Plus, s.rescale(magnitude, from, to), s.fraction(shift))
}

func (s Site) rescale(magnitude Value, from, to unit.Unit) Value {
	if from.Same(to) {
		return magnitude
	}
	return s.scale(magnitude, unit.Ratio(from, to))
}

func (s Site) scale(magnitude Value, by unit.Scale) Value {
	if by.Fraction == nil {
		return magnitude
	}
	if top := by.Fraction.Num(); top.IsInt64() && top.Int64() == 1 {
		magnitude = s.Operate(lexer.Slash, magnitude, Number(number.BigInt(by.Fraction.Denom()))) // 1000 is a float, and 0.001 is not
	} else {
		magnitude = s.Operate(lexer.Star, magnitude, s.fraction(by.Fraction))
	}
	op := lexer.Star
	if by.Pi < 0 {
		op = lexer.Slash
	}
	for range max(by.Pi, -by.Pi) {
		magnitude = s.Operate(op, magnitude, Number(number.Pi()))
	}
	return magnitude
}

func (s Site) fraction(r *big.Rat) Value { return s.Accept(number.FromRat(r)) }

// InBaseUnits returns a magnitude that is the same for quantities that are equal.
func (s Site) InBaseUnits(x Value) Value {
	magnitude, u := x.Measure()
	return s.convert(magnitude, u, u.Base())
}

// Plain turns a ratio such as 15% into the number that it stands for, and leaves anything else as it is.
func (s Site) Plain(x Value) Value {
	if magnitude, u := x.Measure(); u.IsRatio() {
		return s.rescale(magnitude, u, unit.Unit{})
	}
	return x
}
