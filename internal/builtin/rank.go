package builtin

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"calc/internal/value"
)

// ranked returns the item that sorting would put at position k, and the one after it, or the same again if it is the last.
func (s sample) ranked(k int) (item, next Value) {
	after := min(k+1, s.boundedSize()-1)
	items := s.items
	if s.span != nil {
		items = s.CopyItems(value.FromObject(s.span))
	}
	const worthNarrowing = 1000
	if len(items) >= worthNarrowing {
		if w := s.windowAround(items, k); w.below <= k && after < w.below+w.atLow+len(w.inside)+w.atHigh {
			return w.item(k), w.item(after)
		}
	}
	items = sorted(s.Site, value.NewList(items))
	return items[k], items[after]
}

// A window is the part of a sorted list from low to high. Repeats of its ends are only counted.
type window struct {
	low, high            Value
	below, atLow, atHigh int
	inside               []Value
}

// windowAround follows Floyd and Rivest: a small random sample gives two items that almost surely enclose
// position k, and only what lies between them is sorted.
func (s sample) windowAround(items []Value, k int) window {
	random := rand.New(rand.NewPCG(1, 2))
	picks := s.NewItems(int(math.Pow(float64(len(items)), 2.0/3)))
	for i := range picks {
		picks[i] = items[random.IntN(len(items))]
	}
	slices.SortFunc(picks, s.order)
	centre, margin := int(float64(k)/float64(len(items))*float64(len(picks))), 2*int(math.Sqrt(float64(len(picks))))
	w := window{low: picks[max(centre-margin, 0)], high: picks[min(centre+margin, len(picks)-1)]}
	for _, x := range items {
		if side := s.order(x, w.low); side < 0 {
			w.below++
		} else if side == 0 {
			w.atLow++
		} else if side = s.order(x, w.high); side == 0 {
			w.atHigh++
		} else if side < 0 {
			w.inside = s.AppendItem(w.inside, x)
		}
	}
	slices.SortFunc(w.inside, s.order)
	return w
}

func (w window) item(k int) Value {
	switch k -= w.below + w.atLow; {
	case k < 0:
		return w.low
	case k < len(w.inside):
		return w.inside[k]
	}
	return w.high
}

// order is Site.Order for two numbers, which need no search for a rule.
func (s *sample) order(x, y Value) int {
	s.M.Poll()
	if value.BothInts(x, y) {
		return cmp.Compare(x.Int(), y.Int())
	}
	order, err := s.M.Numbers.Compare(x.Number(), y.Number())
	s.Check(err)
	return order
}
