package value

import (
	"cmp"
	"strings"

	"calc/lexer"
)

// Compare applies one of the six comparison operators.
func (s Site) Compare(op lexer.Kind, x, y Value) bool {
	switch op {
	case lexer.Equal:
		return s.Equal(x, y)
	case lexer.NotEqual:
		return !s.Equal(x, y)
	case lexer.Less:
		return s.Order(x, y) < 0
	case lexer.LessEqual:
		return s.Order(x, y) <= 0
	case lexer.Greater:
		return s.Order(x, y) > 0
	}
	return s.Order(x, y) >= 0
}

// Order returns -1, 0 or 1 as x comes before, with or after y.
func (s Site) Order(x, y Value) int {
	s.M.Poll()
	if BothInts(x, y) {
		return cmp.Compare(x.word, y.word)
	}
	if BothFloats(x, y) {
		return cmp.Compare(x.Float(), y.Float())
	}
	if x.Is(StringKind) && y.Is(StringKind) {
		return int(orderStrings(s, x, y).word)
	}
	r := findRule(lexer.Less, x, y)
	if r == nil {
		s.Fail(DescribeBoth(x, y) + " cannot be put in order")
	}
	return int(r.apply(s, x, y).word)
}

// Equal compares any two values.
func (s Site) Equal(x, y Value) bool {
	if x == y || BothInts(x, y) {
		return x == y
	}
	if x.Is(StringKind) && y.Is(StringKind) {
		s.M.Poll()
		return x.Text() == y.Text()
	}
	if r := findRule(lexer.Equal, x, y); r != nil {
		return r.apply(s, x, y).IsTrue()
	}
	return findRule(lexer.Less, x, y) != nil && s.Order(x, y) == 0
}

func orderNumbers(s Site, x, y Value) Value {
	order, err := s.M.Numbers.Compare(x.Number(), y.Number())
	s.Check(err)
	return Int(int64(order))
}

func equalNumbers(s Site, x, y Value) Value {
	s.M.Poll()
	equal, err := s.M.Numbers.Equal(x.Number(), y.Number())
	s.Check(err)
	return Bool(equal)
}

func orderStrings(_ Site, x, y Value) Value { return Int(int64(strings.Compare(x.Text(), y.Text()))) }

// equalWithRange holds if the items are equal, so a range equals the list of its items.
func equalWithRange(s Site, x, y Value) Value {
	if !s.Equal(Length(x), Length(y)) {
		return Bool(false)
	}
	items := Clamped(Length(x))
	if x.Is(RangeKind) && y.Is(RangeKind) {
		items = min(items, 2) // these settle the rest
	}
	for i := range items {
		// One of the two is a number, so this does not recurse further.
		if !s.Equal(s.Item(x, i), s.Item(y, i)) {
			return Bool(false)
		}
	}
	return Bool(true)
}

// equalLists does not recurse, since lists may be nested millions deep. They may also hold themselves, or
// share their parts many times over, so each pair of inner lists is taken to be equal from the moment its
// comparison is queued, and is never queued again. This is Hopcroft and Karp's test for automata.
func equalLists(s Site, x, y Value) Value {
	const entryBytes = 48
	var takenAsEqual listClasses
	pending := [][2]*List{{x.List(), y.List()}}
	for len(pending) > 0 {
		pair := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if len(pair[0].Items) != len(pair[1].Items) {
			return Bool(false)
		}
		for i, a := range pair[0].Items {
			s.M.Poll()
			b := pair[1].Items[i]
			if !a.Is(ListKind) || !b.Is(ListKind) {
				if !s.Equal(a, b) {
					return Bool(false)
				}
			} else if takenAsEqual.merge(a.List(), b.List()) {
				s.M.Charge(entryBytes, s.At)
				pending = append(Grow(s, pending, 1), [2]*List{a.List(), b.List()})
			}
		}
	}
	return Bool(true)
}

// listClasses is a union-find structure: each list leads, in some steps, to the representative of its class.
type listClasses struct{ parent map[*List]*List }

// merge puts two lists in one class, and reports whether they were in different ones.
func (c *listClasses) merge(a, b *List) bool {
	if a, b = c.representative(a), c.representative(b); a == b {
		return false
	}
	if c.parent == nil {
		c.parent = map[*List]*List{}
	}
	c.parent[a] = b
	return true
}

func (c *listClasses) representative(l *List) *List {
	for c.parent[l] != nil {
		if grandparent := c.parent[c.parent[l]]; grandparent != nil {
			c.parent[l] = grandparent // halves the path for the next search
		}
		l = c.parent[l]
	}
	return l
}
