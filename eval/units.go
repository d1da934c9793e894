package eval

import (
	"fmt"
	"time"

	"calc/internal/calendar"
	"calc/internal/unit"
	"calc/internal/value"
)

// Quantity returns a number with a unit, which is spelled as in a program: "km", "m/s^2" or "°C". Anyone may use it who may
// use the number. An Interpreter refuses it if there is no such unit, or if magnitude is no number.
func Quantity(magnitude Value, spelled string) Value {
	u, err := unit.Parse(spelled)
	switch {
	case magnitude.made != nil && magnitude.made.err != nil:
		return magnitude
	case !magnitude.inner.IsScalar():
		return refused(fmt.Errorf("only a number can have a unit, not %s", magnitude.inner.Describe()))
	case err != nil:
		return refused(err)
	case u.IsNone():
		return magnitude
	}
	return Value{inner: value.FromObject(&value.Quantity{Magnitude: magnitude.inner, Unit: u}), owner: magnitude.owner}
}

// Quantity returns the number in v, its unit, and true, if it is a quantity. To choose the unit, convert it in the program.
func (v Value) Quantity() (magnitude Value, spelled string, ok bool) {
	if x, u := v.inner.Measure(); !u.IsNone() {
		return owned(x, v.owner), u.String(), true
	}
	return Value{}, "", false
}

// Date returns a day of the calendar, which anyone may use. An Interpreter refuses it if there is no such day.
func Date(year int, month time.Month, day int) Value {
	d, err := calendar.New(int64(year), int64(month), int64(day))
	if err != nil {
		return refused(err)
	}
	return Value{inner: value.FromObject(value.Date{Date: d})}
}

// Date returns the parts of v, and true, if it is a date.
func (v Value) Date() (year int, month time.Month, day int, ok bool) {
	if ok = v.inner.Is(value.DateKind); ok {
		year, month, day = v.inner.Date().Parts()
	}
	return year, month, day, ok
}
