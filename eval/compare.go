package eval

import (
	"cmp"
	"strings"

	"calc/lexer"
)

// order returns -1, 0 or 1 as x comes before, with or after y. They must be two numbers or two strings.
func (in *Interpreter) order(x, y Value, at lexer.Span) int {
	in.poll()
	switch {
	case bothInts(x, y):
		return cmp.Compare(x.word, y.word)
	case x.isNumber() && y.isNumber():
		order, err := in.numbers.Compare(x.number(), y.number())
		in.check(err, at)
		return order
	case !x.is(stringKind) || !y.is(stringKind):
		in.fail(at, describeBoth(x, y)+" cannot be put in order")
	}
	return strings.Compare(x.text(), y.text())
}

// equal compares any two values. Those of different kinds are unequal, but a range equals the list of its items.
func (in *Interpreter) equal(x, y Value, at lexer.Span) bool {
	switch {
	case x == y:
		return true
	case x.isNumber() && y.isNumber(), x.is(stringKind) && y.is(stringKind):
		return in.order(x, y, at) == 0
	case x.is(listKind) && y.is(listKind):
		return in.equalLists(x.list(), y.list(), at)
	case x.isSequence() && y.isSequence():
		return in.equalWithRange(x, y, at)
	}
	return false
}

func (in *Interpreter) equalWithRange(x, y Value, at lexer.Span) bool {
	if !in.equal(length(x), length(y), at) {
		return false
	}
	items := clamped(length(x))
	if x.is(rangeKind) && y.is(rangeKind) {
		items = min(items, 2) // these settle the rest
	}
	c := calculator{in, at}
	for i := range items {
		// One of the two is a number, so this does not recurse further.
		if !in.equal(c.item(x, i), c.item(y, i), at) {
			return false
		}
	}
	return true
}

// equalLists does not recurse, since lists may be nested millions deep. They may also hold themselves, or
// share their parts many times over, so each pair of inner lists is taken to be equal from the moment its
// comparison is queued, and is never queued again. This is Hopcroft and Karp's test for automata.
func (in *Interpreter) equalLists(x, y *list, at lexer.Span) bool {
	const entryBytes = 48
	var takenAsEqual listClasses
	pending := [][2]*list{{x, y}}
	for len(pending) > 0 {
		pair := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if len(pair[0].items) != len(pair[1].items) {
			return false
		}
		for i, a := range pair[0].items {
			in.poll()
			b := pair[1].items[i]
			if !a.is(listKind) || !b.is(listKind) {
				if !in.equal(a, b, at) {
					return false
				}
			} else if takenAsEqual.merge(a.list(), b.list()) {
				in.charge(entryBytes, at)
				pending = append(grow(in, pending, 1, at), [2]*list{a.list(), b.list()})
			}
		}
	}
	return true
}

// listClasses is a union-find structure: each list leads, in some steps, to the representative of its class.
type listClasses struct{ parent map[*list]*list }

// merge puts two lists in one class, and reports whether they were in different ones.
func (c *listClasses) merge(a, b *list) bool {
	if a, b = c.representative(a), c.representative(b); a == b {
		return false
	}
	if c.parent == nil {
		c.parent = map[*list]*list{}
	}
	c.parent[a] = b
	return true
}

func (c *listClasses) representative(l *list) *list {
	for c.parent[l] != nil {
		if grandparent := c.parent[c.parent[l]]; grandparent != nil {
			c.parent[l] = grandparent // halves the path for the next search
		}
		l = c.parent[l]
	}
	return l
}
