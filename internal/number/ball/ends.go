package ball

import "math"

// These take a ball apart and put one together, for those who work with wide intervals.

// Center returns the midpoint of x, which is exact.
func (x Ball) Center() Ball { return x.center() }

// Radius returns the radius of x, which is exact.
func (x Ball) Radius() Ball {
	if !x.IsKnown() {
		return x
	}
	return x.rad.ball()
}

// Size returns an exact ball that is at least |x|.
func (x Ball) Size() Ball {
	if !x.IsKnown() {
		return x
	}
	return x.upper().ball()
}

func (a bound) ball() Ball {
	if a.isZero() {
		return Int(0)
	}
	return fromFloat(a.frac).Shift(a.exp)
}

// Widen adds |by| to the radius of x.
func (x Ball) Widen(by Ball) Ball {
	if !x.IsKnown() || !by.IsKnown() {
		return Unknown()
	}
	return x.widened(by.upper())
}

// Log2Size returns about log2 of the largest |x|: -Inf for zero, and +Inf for Unknown.
func (x Ball) Log2Size() float64 {
	if !x.IsKnown() {
		return math.Inf(1)
	}
	size := x.upper()
	return math.Log2(size.frac) + float64(size.exp)
}

// Low returns an exact ball that is not above any of x.
func (c Calc) Low(x Ball) Ball {
	if !x.IsKnown() || x.rad.isZero() {
		return x
	}
	unit := max(x.Magnitude()-c.Prec, x.Error()-32)
	low, _ := x.Ends(unit)
	return Ball{mid: low, exp: unit}
}

// High returns an exact ball that is not below any of x.
func (c Calc) High(x Ball) Ball { return c.Low(x.Neg()).Neg() }

// Hull returns a ball that holds x, y and all between them.
func (c Calc) Hull(x, y Ball) Ball { return c.Add(x, y).Widen(c.Sub(x, y)).Shift(-1) }

// Less reports whether all of x is below all of y.
func Less(x, y Ball) bool { return Calc{Prec: 64}.Sub(y, x).Sign() > 0 }

// FromFloat returns the ball that holds only f, which must be finite.
func FromFloat(f float64) Ball { return fromFloat(f) }
