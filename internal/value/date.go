package value

import (
	"cmp"
	"errors"
	"fmt"

	"calc/internal/calendar"
	"calc/internal/unit"
	"calc/lexer"
)

// A Date is a day of the calendar.
type Date struct{ calendar.Date }

func (Date) Kind() Kind                              { return DateKind }
func (d Date) Show(text func(string), _ func(Value)) { text(d.String()) }
func (d Date) Recipe() Recipe                        { return Recipe{Function: "date", Operands: []Value{String(d.String())}} }

// Date may be used only on a date.
func (v Value) Date() calendar.Date { return v.Object().(Date).Date }

// NewDate returns the result of an operation of package calendar, unless that failed.
func (s Site) NewDate(d calendar.Date, err error) Value {
	if err != nil {
		s.Fail(err.Error())
	}
	return s.NewObject(Date{d})
}

// The rules of the table of operators.

func orderDates(_ Site, x, y Value) Value { return Int(int64(cmp.Compare(x.Date(), y.Date()))) }

func daysBetween(s Site, x, y Value) Value {
	days := int64(x.Date() - y.Date())
	if days == 1 || days == -1 {
		return s.NewQuantity(Int(days), unit.Must("day"))
	}
	return s.NewQuantity(Int(days), unit.Must("days"))
}

func dateAfter(s Site, date, period Value) Value  { return s.move(date, period, +1, RightOperand) }
func dateBefore(s Site, date, period Value) Value { return s.move(date, period, -1, RightOperand) }
func periodAndDate(s Site, period, date Value) Value {
	return s.move(date, period, +1, LeftOperand)
}

func (s Site) move(date, period Value, direction int64, side Operands) Value {
	_, u := period.Measure()
	step, add := unit.Must("days"), calendar.Date.AddDays
	if u.Months() != 0 {
		step, add = unit.Must("months"), calendar.Date.AddMonths
	}
	if unit.Between(u, step) != unit.NoObstacle {
		var readings Readings
		if u.IsNone() {
			readings = Readings{{Label: "for days", Operands: side, Around: "… days"}}
		}
		s.refuse("a date moves by days, weeks, months or years, not by "+period.Describe(), readings)
	}
	steps := s.Operate(lexer.Star, s.MagnitudeIn(period, step, ""), Int(direction))
	count := s.Integer(steps, "a date moves by whole "+step.String()+": their number")
	moved, err := add(date.Date(), int64(Clamped(count)))
	if missing, ok := errors.AsType[*calendar.NoSuchDay](err); ok {
		_, _, lastDay := missing.Last.Parts()
		over := missing.Day - int64(lastDay)
		last := Reading{Label: "for " + missing.Last.String(), Operands: (LeftOperand | RightOperand) &^ side, Around: fmt.Sprintf("(… - %d days)", over)}
		next := last
		next.Label, next.After = "for "+(missing.Last+calendar.Date(over)).String(), fmt.Sprintf(" + %d days", over)
		s.refuse(err.Error(), Readings{last, next})
	}
	return s.NewDate(moved, err)
}
