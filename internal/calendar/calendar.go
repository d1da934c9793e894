// Package calendar has the days of the Gregorian calendar, from the year 1 to 9999. It knows no clocks or time zones.
package calendar

import (
	"errors"
	"fmt"
	"time"
)

// A Date counts days from 1 January 1970.
type Date int64

const (
	firstYear, lastYear = 1, 9999
	secondsPerDay       = 24 * 60 * 60
	// farthest is more days or months than lie between any two dates, and too few to overflow.
	farthest = 10_000_000
)

func errRange() error {
	return fmt.Errorf("the date is out of range: years go from %d to %d", firstYear, lastYear)
}

// NoSuchDay is the error of a day that its month does not have.
type NoSuchDay struct {
	Day  int64
	Last Date // of that month
}

func (e *NoSuchDay) Error() string {
	year, month, days := e.Last.Parts()
	return fmt.Sprintf("there is no %d %s %d: that month has %d days", e.Day, month, year, days)
}

// New returns a date, if there is such a day.
func New(year, month, day int64) (Date, error) {
	if year < firstYear || year > lastYear {
		return 0, errRange()
	}
	if month < 1 || month > 12 {
		return 0, errors.New("there is no such month: they go from 1 to 12, and the order is year, month, day")
	}
	last := time.Date(int(year), time.Month(month)+1, 0, 0, 0, 0, 0, time.UTC)
	if day < 1 || day > int64(last.Day()) {
		return 0, &NoSuchDay{day, Of(last)}
	}
	return Of(last) - Date(last.Day()) + Date(day), nil
}

// Of returns the day on which t falls, in its own time zone.
func Of(t time.Time) Date {
	year, month, day := t.Date()
	return Date(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix() / secondsPerDay)
}

// Parse reads 2026-12-21. Other forms are refused, since 01/02/2026 is not the same day everywhere.
func Parse(text string) (Date, error) {
	var year, month, day uint16
	_, err := fmt.Sscanf(text, "%4d-%2d-%2d", &year, &month, &day)
	if err != nil || fmt.Sprintf("%04d-%02d-%02d", year, month, day) != text {
		return 0, errors.New(`a date is written year-month-day, as in "2026-01-31"`)
	}
	return New(int64(year), int64(month), int64(day))
}

func (d Date) midnight() time.Time { return time.Unix(int64(d)*secondsPerDay, 0).UTC() }

func (d Date) Parts() (year int, month time.Month, day int) { return d.midnight().Date() }
func (d Date) Weekday() time.Weekday                        { return d.midnight().Weekday() }
func (d Date) String() string                               { return d.midnight().Format(time.DateOnly) }

// AddDays returns a later date, or an earlier one for a negative count.
func (d Date) AddDays(days int64) (Date, error) {
	year, month, day := (d + Date(min(max(days, -farthest), farthest))).Parts()
	return New(int64(year), int64(month), int64(day))
}

// AddMonths returns the same day of another month, if that has one.
func (d Date) AddMonths(months int64) (Date, error) {
	year, month, day := d.Parts()
	total := int64(year)*12 + int64(month-1) + min(max(months, -farthest), farthest)
	return New(total/12, total%12+1, int64(day))
}
