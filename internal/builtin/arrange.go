package builtin

// The built-ins that make one list from the items of others.

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"calc/internal/number"
	"calc/internal/value"
	"calc/lexer"
)

// sortByKey calls the key once for each item.
func sortByKey(c Call) Value {
	type keyed struct {
		key, item Value
		place     int
	}
	items, key := c.CopyItems(c.Sequence(0)), c.Function(1)
	entries := value.Allocate[keyed](c.Site, len(items))
	for i, item := range items {
		entries[i] = keyed{c.Apply(key, item), item, i}
	}
	slices.SortFunc(entries, func(a, b keyed) int { return cmp.Or(c.Order(a.key, b.key), cmp.Compare(a.place, b.place)) })
	for i, entry := range entries {
		items[i] = entry.item
	}
	return value.NewList(items)
}

func builtinZip(c Call) Value {
	tuples := c.NewItems(commonLength(c))
	for k := range tuples {
		c.M.Poll()
		tuple := c.NewItems(len(c.Args))
		for i, sequence := range c.Args {
			tuple[i] = c.Item(sequence, k)
		}
		tuples[k] = value.NewList(tuple)
	}
	return value.NewList(tuples)
}

// commonLength checks that all the arguments are lists or ranges of one length.
func commonLength(c Call) int {
	length := value.Length(c.Sequence(0))
	for i := range c.Args {
		if other := value.Length(c.Sequence(i)); !c.Equal(other, length) {
			c.Fail(fmt.Sprintf("%s needs lists of the same length, not of %s and %s items", c.Callee.Name, c.Brief(length), c.Brief(other)))
		}
	}
	return value.Clamped(length)
}

func builtinCumsum(c Call) Value {
	totals := c.CopyItems(c.Sequence(0))
	for i, item := range totals {
		c.M.Poll()
		if checkEntry(c, item); i > 0 {
			totals[i] = c.Operate(lexer.Plus, totals[i-1], item)
		}
	}
	return value.NewList(totals)
}

// checkEntry refuses what is plainly nothing to compute with. The operators judge the rest, such as quantities.
func checkEntry(c Call, item Value) {
	if !item.IsNumber() && (!item.IsObject() || item.IsSequence()) {
		c.Fail(fmt.Sprintf("%s needs numbers, but found %s among them", c.Callee.Name, item.Describe()))
	}
}

// builtinUnique compares an item only with the earlier ones that have its fingerprint.
func builtinUnique(c Call) Value {
	const entryBytes = 96
	items, isInexact := c.Sequence(0), func(v Value) bool { return !v.IsNumber() || !v.Number().IsExact() }
	allExact := items.Is(value.ListKind) && !slices.ContainsFunc(items.List().Items, isInexact)
	kept, alike := c.NewItems(0), map[fingerprint][]Value{}
	for item := range c.Each(items) {
		mark := fingerprintOf(c.Site, item, 3)
		if allExact && !item.Number().IsInteger() { // this parts fractions that have one nearest float
			mark = mark.and(remainderFingerprint(c.Site, c.Unary((*number.Context).Numerator, item)))
			mark = mark.and(remainderFingerprint(c.Site, c.Unary((*number.Context).Denominator, item)))
		}
		if !slices.ContainsFunc(alike[mark], func(earlier Value) bool { return c.Equal(earlier, item) }) {
			c.M.Charge(entryBytes, c.At)
			kept, alike[mark] = c.AppendItem(kept, item), append(alike[mark], item)
		}
	}
	return value.NewList(kept)
}

// A fingerprint is the same for values that are equal, and seldom for others.
type fingerprint uint64

func (f fingerprint) and(next fingerprint) fingerprint {
	const oddMultiplier = 0x9E3779B97F4A7C15
	return (f ^ f>>29 ^ next) * oddMultiplier
}

// fingerprintOf looks only so deep into lists, which may hold themselves.
func fingerprintOf(s value.Site, v Value, depth int) (mark fingerprint) {
	s.M.Poll()
	switch {
	case v.IsScalar():
		return numberFingerprint(s, v.Complex().Re).and(numberFingerprint(s, v.Complex().Im))
	case v.Is(value.QuantityKind):
		return fingerprintOf(s, s.InBaseUnits(v), depth)
	case v.Is(value.DateKind):
		return fingerprint(v.Date())
	case v.Is(value.StringKind):
		for _, char := range v.Text() {
			mark = mark.and(fingerprint(char))
		}
	case v.IsSequence() && depth > 0:
		const itemsSeen = 32
		for i := range min(value.Clamped(value.Length(v)), itemsSeen) {
			mark = mark.and(fingerprintOf(s, s.Item(v, i), depth-1))
		}
	}
	return mark
}

// numberFingerprint rests on the nearest float. Large integers share theirs with their neighbours, so they add a remainder.
func numberFingerprint(s value.Site, x number.Number) fingerprint {
	near := s.M.Numbers.Approx(x) + 0 // -0 + 0 is 0
	mark := fingerprint(0).and(fingerprint(math.Float64bits(near)))
	if math.Abs(near) >= 1<<53 {
		// A real that is too large for this equals no integer that calc can hold.
		if n, whole, err := s.M.Numbers.Integer(x); err == nil && whole {
			mark = mark.and(remainderFingerprint(s, value.Number(n)))
		}
	}
	return mark
}

func remainderFingerprint(s value.Site, integer Value) fingerprint {
	const largePrime = 1<<61 - 1
	return fingerprint(s.Binary((*number.Context).Mod, integer, value.Int(largePrime)).Int())
}
