package value

// What is refused of quantities, and the readings between which the user must choose.

import (
	"fmt"
	"strings"

	"calc/internal/machine"
	"calc/internal/unit"
	"calc/lexer"
)

// Operands is a set of the operands of an operator. The right one of "to" is its unit.
type Operands int

const (
	LeftOperand Operands = 1 << iota
	RightOperand
)

// A Reading says how to rewrite an operation so that it has one meaning. Values know nothing of the
// text that they came from, so package measure turns readings into fixes.
type Reading struct {
	Label    string
	Operands Operands
	// Respell gives new names to units that are written in those operands. Where it finds
	// none, the operand is put in place of the "…" of Around.
	Respell  []Respelling
	Around   string
	Operator string // replaces the operator, if set
	After    string // goes after the right operand
}

// A Respelling replaces any name of one unit.
type Respelling struct{ From, To string }

// Readings is the Cause of an error that has some.
type Readings []Reading

func (Readings) Error() string { return "it has several readings" }

func (s Site) refuse(message string, readings Readings, help ...string) {
	mistake := s.M.Mistake(s.At, message, help...)
	if readings != nil {
		mistake.Cause = readings
	}
	machine.Stop(mistake)
}

// checkUnits refuses to convert the left operand to the right one, and checkOperands the right to the left.
func (s Site) checkUnits(from, to unit.Unit, action string) {
	if obstacle := unit.Between(from, to); obstacle != unit.NoObstacle {
		if from.IsNone() && obstacle == unit.OtherDimension {
			s.Fail(describeAction(action, from, to), "a unit comes after its number, as in 5"+to.Suffix())
		}
		s.refuseUnits(obstacle, from, to, describeAction(action, from, to))
	}
}

func (s Site) checkOperands(left, right unit.Unit, action string) {
	if obstacle := unit.Between(left, right); obstacle != unit.NoObstacle {
		s.refuseUnits(obstacle, left, right, describeAction(action, right, left))
	}
}

func describeAction(action string, from, to unit.Unit) string {
	return "cannot " + strings.NewReplacer("$1", from.Describe(), "$2", to.Describe()).Replace(action)
}

func (s Site) refuseUnits(obstacle unit.Obstacle, left, right unit.Unit, problem string) {
	// the returns the operand that passes a test, the left one for choice.
	the := func(passes func(unit.Unit) bool) (Operands, unit.Unit) {
		if passes(left) {
			return LeftOperand, left
		}
		return RightOperand, right
	}
	switch obstacle {
	case unit.MonthsAndDays:
		side, u := the(func(u unit.Unit) bool { return u.Months() != 0 })
		year := func(label, kind, month string) Reading {
			respell := []Respelling{{"year", kind + "_year"}, {"month", month}}
			ratio := unit.Join([]unit.Word{{Text: kind + "_year", Power: u.Months()}, {Text: "year", Power: -u.Months()}})
			return Reading{Label: label, Operands: side, Respell: respell, Around: "… * 1 " + ratio}
		}
		s.refuse(problem+": months and years have several lengths", Readings{
			year("for years of 365.25 days", "julian", "julian_month"),
			year("for years of 365.2425 days", "gregorian", "gregorian_month"),
			year("for years of 365 days", "common", "common_month"),
		}, "the days between two dates are exact: date(2027, 1, 1) - date(2026, 1, 1)")
	case unit.TurnsAndCycles:
		around := "… / (1 %s)"
		if left.Angles() < right.Angles() {
			around = "… * 1 %s"
		}
		s.refuse("ambiguous: a rate of turning and a frequency differ by a factor of 2π, or by none", Readings{
			{Label: "if a cycle is a whole turn", Operands: LeftOperand, Around: fmt.Sprintf(around, "rev")},
			{Label: "if it is a radian, of which a turn has 2π", Operands: LeftOperand, Around: fmt.Sprintf(around, "rad")},
		})
	case unit.PointAndDifference:
		side, point := the(unit.Unit.IsPoint)
		s.refuse(problem, Readings{asDifference(point, side)})
	}
	if asScale(left).IsPoint() && unit.Between(asScale(left), asScale(right)) == unit.NoObstacle ||
		asScale(right).IsPoint() && unit.Between(asScale(left), asScale(right)) == unit.NoObstacle {
		respell := []Respelling{{"C", "°C"}, {"F", "°F"}}
		s.refuse(problem, Readings{{Label: "for temperatures", Operands: LeftOperand | RightOperand, Respell: respell}},
			"C is the coulomb and F the farad; the scales are °C and °F, or degC and degF")
	}
	if inverse, _, _ := unit.Product(unit.Unit{}, left, -1); !left.IsNone() && unit.Between(inverse, right) == unit.NoObstacle {
		s.refuse(problem, Readings{{Label: "for the reciprocal", Operands: LeftOperand, Around: "1/(…)"}})
	}
	if side, u := the(unit.Unit.IsNone); u.IsNone() {
		other := left.String() + right.String()
		s.refuse(problem, Readings{{Label: "to give the number a unit", Operands: side, Around: "… " + other}})
	}
	s.Fail(problem)
}

// asScale reads C and F as someone would who cannot type "°".
func asScale(u unit.Unit) unit.Unit {
	if name := u.String(); name == "C" || name == "F" {
		return unit.Must("°" + name)
	}
	return u
}

func asDifference(point unit.Unit, side Operands) Reading {
	return Reading{Label: "for a difference", Operands: side, Around: "(… - 0" + point.Suffix() + ")",
		Respell: []Respelling{{point.String(), point.Difference().String()}}}
}

// RefusePoint refuses arithmetic whose result would depend on where a scale has its zero.
func (s Site) RefusePoint(point unit.Unit, side Operands) {
	s.refuse(fmt.Sprintf("ambiguous: a temperature in %s is a point on a scale, and this needs one from absolute zero or a difference", point),
		Readings{{Label: "from absolute zero", Operands: side, Around: "(… to K)"}, asDifference(point, side)})
}

func (s Site) refusePointOrDifference(op lexer.Kind, left, right unit.Unit) {
	switch {
	case op == lexer.Plus:
		s.refuse("cannot add two temperatures that are points on a scale", Readings{asDifference(right, RightOperand)},
			"mean(a, b) is the temperature halfway between them")
	case left.IsDifference():
		s.refuse("cannot subtract a temperature from a temperature difference", Readings{asDifference(right, RightOperand)})
	}
	readings := Readings{{Label: "for a point", Operands: RightOperand, Around: "(… to K)"}, asDifference(right, RightOperand)}
	if left.IsPoint() {
		readings = Readings{
			{Label: "for a point", Operands: RightOperand, Around: "(… to " + left.String() + ")"},
			{Label: "for a difference", Operands: RightOperand, Around: "(… to deltaC)", Respell: []Respelling{{"K", "deltaC"}}},
		}
	}
	s.refuse(fmt.Sprintf("ambiguous: this temperature in %s may be a point on its scale, or a difference", right), readings)
}

// refuseShare refuses 100 + 20%.
func (s Site) refuseShare(op lexer.Kind, x, y Value) {
	ofTheLeft := Reading{Label: "for a share of the left side", Operands: RightOperand, Operator: "*", Around: "(1 " + op.String() + " …)"}
	if !x.IsScalar() {
		s.refuse(fmt.Sprintf("%q cannot be used on %s and %s", op, x.Describe(), y.Describe()), Readings{ofTheLeft})
	}
	share, plain := s.Plain(y), plainShare(RightOperand)
	if !x.Varies() && !y.Varies() {
		ofTheLeft.Label += ", giving " + s.Sketch(s.Operate(lexer.Star, x, s.Operate(op, Int(1), share)))
		plain.Label += ", giving " + s.Sketch(s.Operate(op, x, share))
	}
	s.refuse(fmt.Sprintf("ambiguous: %s may be a share of the left side, or just a number", y.Describe()), Readings{ofTheLeft, plain})
}

// refuseShareAndNumber refuses 15% + 3.
func (s Site) refuseShareAndNumber(op lexer.Kind, x Value) {
	_, u := x.Measure()
	readings := Readings{plainShare(LeftOperand), {Label: "for two of a kind", Operands: RightOperand, Around: "…" + u.Suffix()}}
	if u.String() == "%" {
		readings = append(readings, Reading{Label: "for the remainder", Operands: LeftOperand, Respell: []Respelling{{"%", " %"}}})
	}
	s.refuse(fmt.Sprintf("ambiguous: %q has %s on one side, and a plain number on the other", op, x.Describe()), readings)
}

func plainShare(side Operands) Reading {
	return Reading{Label: "for its plain value", Operands: side, Respell: []Respelling{{"%", "/100"}}, Around: "1*…"}
}
