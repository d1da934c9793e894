// Package unit has the table of units, and the algebra of their products. It knows nothing of programs or of
// their numbers: it says by what exact factor a magnitude must be multiplied.
package unit

import (
	"math/big"
	"slices"
)

// A Unit is a product of powers of named units, each spelled as it was typed. It never changes.
// The zero Unit is that of a plain number.
type Unit struct {
	factors   []factor
	dimension Dimension
}

type factor struct {
	*named
	power int
}

// with returns u times f. Only powers of the very same unit are gathered.
func (u Unit) with(f factor) Unit {
	factors := slices.Clone(u.factors)
	if i := slices.IndexFunc(factors, func(g factor) bool { return g.is(f.named) }); i >= 0 {
		factors[i].power += f.power
	} else {
		factors = append(factors, f)
	}
	factors = slices.DeleteFunc(factors, func(g factor) bool { return g.power == 0 })
	return Unit{factors, u.dimension.plus(f.dimension, f.power)}
}

// times returns u times a power of v.
func (u Unit) times(v Unit, power int) Unit {
	for _, f := range v.factors {
		u = u.with(factor{f.named, f.power * power})
	}
	return u
}

func (u Unit) has(t trait) bool {
	return slices.ContainsFunc(u.factors, func(f factor) bool { return f.traits&t != 0 })
}

func (u Unit) isSingle() bool { return len(u.factors) == 1 && u.factors[0].power == 1 }

// IsNone reports whether u is the unit of a plain number.
func (u Unit) IsNone() bool { return len(u.factors) == 0 }

// IsPercent reports whether u is percent, and nothing more.
func (u Unit) IsPercent() bool { return u.isSingle() && u.has(percent) }

// IsRatio reports whether u stands for a plain number, as percent and mg/kg do.
func (u Unit) IsRatio() bool { return !u.IsNone() && u.dimension == Dimension{} }

// IsShare reports whether u counts parts of a whole, as percent and ppm do.
func (u Unit) IsShare() bool { return u.isSingle() && u.IsRatio() }

// IsAngle reports whether u measures angles.
func (u Unit) IsAngle() bool { return u.dimension == Dimension{angle: 1} }

// IsPoint reports whether u names points on a scale whose zero is arbitrary, as °C does.
func (u Unit) IsPoint() bool { return u.isSingle() && u.factors[0].zero != "" }

// IsDifference reports whether u can only be a difference of temperatures. K may be either.
func (u Unit) IsDifference() bool { return u.isSingle() && u.has(difference) }

// Difference returns the unit of a difference between two values in u.
func (u Unit) Difference() Unit {
	if u.IsPoint() {
		return Must(u.factors[0].of)
	}
	return u
}

// Zero returns how many of its own degrees the zero of u lies above absolute zero.
func (u Unit) Zero() *big.Rat {
	if u.IsPoint() {
		return parseSize(u.factors[0].zero).Fraction
	}
	return new(big.Rat)
}

// Same reports whether u and v are one unit, however they are spelled.
func (u Unit) Same(v Unit) bool {
	return slices.EqualFunc(u.factors, v.factors, func(f, g factor) bool { return f.is(g.named) && f.power == g.power })
}

// An Obstacle is a reason why one unit cannot be converted to another.
type Obstacle int

const (
	NoObstacle Obstacle = iota
	OtherDimension
	MonthsAndDays      // months and years have several lengths
	TurnsAndCycles     // a hertz may be a turn or a radian in each second
	PointAndDifference // of temperature
)

// Between returns what stands in the way of converting either unit to the other.
func Between(u, v Unit) Obstacle {
	a, b := u.dimension, v.dimension
	switch {
	case a[angle] != b[angle] && a[angle] != 0 && b[angle] != 0:
		return OtherDimension
	case a.withoutAngle().withMonthsAsTime() != b.withoutAngle().withMonthsAsTime():
		return OtherDimension
	case a[months] != b[months]:
		return MonthsAndDays
	case a[angle] != b[angle] && (u.has(cycles) || v.has(cycles)):
		return TurnsAndCycles
	case u.IsPoint() && v.has(difference), v.IsPoint() && u.has(difference):
		return PointAndDifference
	}
	return NoObstacle
}

// Angles returns the power of the angle in u: 1 for rpm, and 0 for Hz.
func (u Unit) Angles() int { return u.dimension[angle] }

// Months returns the power of the calendar period in u: -1 for kWh/year.
func (u Unit) Months() int { return u.dimension[months] }

// CheckMixed returns an error unless v may follow u in a mixed quantity, as in follows ft in 5 ft 3 in.
func CheckMixed(u, v Unit) error {
	switch obstacle := Between(u, v); {
	case obstacle == MonthsAndDays:
		return fault("months and years have several lengths, and do not mix with " + v.Describe())
	case obstacle != NoObstacle || u.dimension != v.dimension:
		return fault("cannot mix " + u.Describe() + " and " + v.Describe())
	case u.IsPoint() || v.IsPoint():
		return fault("a temperature on a scale has only one unit")
	case !Ratio(u, v).exceedsOne():
		return fault("mixed units go from the largest to the smallest, and " + v.String() + " is not smaller than " + u.String())
	}
	return nil
}
