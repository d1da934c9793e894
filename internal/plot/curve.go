// Package plot draws the graph of a function in Braille characters, with labelled axes.
package plot

import (
	"errors"
	"math"
	"slices"
)

// A Func gives the height of the graph at x, or NaN where it has none. An error ends the plot.
type Func func(x float64) (float64, error)

// The reasons why there is nothing to draw.
var (
	ErrInterval = errors.New("a plot goes from a smaller number to a larger one, both within the limit of ±1e300")
	ErrNarrow   = errors.New("the ends are too close together for their size: shift the function towards 0")
	ErrNoPoints = errors.New("the function has no value within the limit of ±1e300 at any point tried")
)

const (
	largest = 1e300 // leaves room to subtract one coordinate from another
	// resolution is the shortest axis, relative to the numbers on it, that float64 divides evenly.
	resolution = 1e-11
	// halvings is how often an interval is narrowed in the search for a jump, a pole or the end of the domain.
	halvings = 24
)

type point struct{ x, y float64 }

func (p point) defined() bool { return !math.IsNaN(p.y) }

// interval is a stretch of an axis.
type interval struct{ low, high float64 }

func (i interval) length() float64 { return i.high - i.low }

func (i interval) tooNarrow() bool {
	return i.length() <= max(resolution*max(math.Abs(i.low), math.Abs(i.high)), 1/largest)
}

// sampler calls a Func until its first error.
type sampler struct {
	f   Func
	err error
}

func (s *sampler) at(x float64) point {
	y := math.NaN()
	if s.err == nil {
		y, s.err = s.f(x)
	}
	if math.Abs(y) > largest {
		y = math.NaN()
	}
	return point{x, y}
}

func (s *sampler) between(a, b point) point { return s.at(a.x + (b.x-a.x)/2) }

// sample returns steps+1 evenly spaced points.
func (s *sampler) sample(domain interval, steps int) []point {
	points := make([]point, steps+1)
	for i := range steps {
		points[i] = s.at(domain.low + domain.length()*float64(i)/float64(steps))
	}
	points[steps] = s.at(domain.high)
	return points
}

// view chooses the heights to show: all of them, except that a pole may leave the picture rather than flatten the rest.
func (s *sampler) view(points []point) (view interval, found bool) {
	var heights []float64
	for _, p := range points {
		if p.defined() {
			heights = append(heights, p.y)
		}
	}
	if len(heights) == 0 {
		return view, false
	}
	slices.Sort(heights)
	last := len(heights) - 1
	view = interval{heights[0], heights[last]}
	bulk := interval{heights[last/8], heights[last-last/8]}
	if fence := bulk.high + bulk.length(); view.high > fence && s.isPole(points, view.high, bulk.high) {
		view.high = fence
	}
	if fence := bulk.low - bulk.length(); view.low < fence && s.isPole(points, view.low, bulk.low) {
		view.low = fence
	}
	if view.tooNarrow() {
		margin := math.Abs(view.low) / 2
		if margin < 1/largest {
			margin = 1
		}
		view = interval{view.low - margin, view.high + margin}
	}
	return view, true
}

// isPole climbs the peak of the given height, and reports whether it is still sharp when seen from very close.
func (s *sampler) isPole(points []point, height, base float64) bool {
	top := points[slices.IndexFunc(points, func(p point) bool { return p.y == height })]
	rise := func(p point) float64 { return (p.y - base) / (height - base) }
	step := points[1].x - points[0].x
	beside := func(p point, distance float64) (found []point) {
		for _, x := range []float64{p.x - distance, p.x + distance} {
			if points[0].x <= x && x <= points[len(points)-1].x {
				found = append(found, s.at(x))
			}
		}
		return found
	}
	for range halvings {
		step /= 2
		for _, p := range beside(top, step) {
			if rise(p) > rise(top) {
				top = p
			}
		}
	}
	// A thousand steps away, even 1/√x has fallen to a thirtieth.
	return !slices.ContainsFunc(beside(top, 1000*step), func(p point) bool { return rise(p) > rise(top)/10 })
}

// trace returns the points to join up. An undefined one marks each gap. A step of more than dot is examined for a break.
func (s *sampler) trace(points []point, view interval, dot float64) []point {
	path := []point{points[0]}
	for i, b := range points[1:] {
		switch a := points[i]; {
		case a.defined() && !b.defined():
			path = append(path, s.edge(a, b))
		case !a.defined() && b.defined():
			path = append(path, s.edge(b, a))
		case math.Abs(b.y-a.y) > dot && min(a.y, b.y) <= view.high && max(a.y, b.y) >= view.low:
			path = append(path, s.jump(a, b, dot)...)
		}
		path = append(path, b)
	}
	return path
}

// edge returns the last defined point on the way from inside to outside.
func (s *sampler) edge(inside, outside point) point {
	for range halvings {
		if middle := s.between(inside, outside); middle.defined() {
			inside = middle
		} else {
			outside = middle
		}
	}
	return inside
}

// jump returns the two sides of a break between a and b, and a gap, or nothing if the graph is only steep.
// The step of a continuous function shrinks with its interval; that of a jump or a pole does not.
func (s *sampler) jump(a, b point, dot float64) []point {
	gap := point{a.x, math.NaN()}
	for range halvings {
		switch middle := s.between(a, b); {
		case !middle.defined():
			return []point{s.edge(a, middle), gap, s.edge(b, middle)}
		case math.Abs(middle.y-a.y) > math.Abs(b.y-middle.y):
			b = middle
		default:
			a = middle
		}
		if math.Abs(b.y-a.y) < dot {
			return nil
		}
	}
	return []point{a, gap, b}
}
