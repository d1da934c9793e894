package value

import "fmt"

// An Indexing is the two places in xs[i], since an error may lie in either.
type Indexing struct {
	List, Position Site
	EndsFromBack   bool // see syntax.EndsFromBack
}

// QuickItem is the common case of indexing. It returns nil in any other.
func QuickItem(sequence, position Value) *Value {
	if sequence.Is(ListKind) && position.box == nil {
		if items := sequence.List().Items; uint64(position.word) < uint64(len(items)) {
			return &items[position.word]
		}
	}
	return nil
}

// Shifted adds to v if it is a machine integer, heedless of overflow. Any other v is spoilt, and good only for IsInt.
func (v Value) Shifted(by int64) Value { return Value{v.word + by, v.box} }

// Get returns an item, or a slice if the position is a range.
func (x *Indexing) Get(sequence, position Value) Value {
	switch {
	case sequence.Is(StringKind):
		return x.substring(sequence, position)
	case sequence.IsSequence() && position.Is(RangeKind):
		return x.sliceOf(sequence, position.Range())
	case sequence.Is(RangeKind):
		r := sequence.Range()
		return x.Position.Term(r, x.Position.offset(position, r.Length))
	}
	return *x.Locate(sequence, position)
}

// Locate finds an item that can be changed, or explains why there is none.
func (x *Indexing) Locate(sequence, position Value) *Value {
	if item := QuickItem(sequence, position); item != nil {
		return item
	}
	if sequence.Is(RangeKind) {
		x.List.Fail("a range cannot be changed", "list(r) turns a range into a list")
	}
	if sequence.Is(StringKind) {
		x.List.Fail("a string cannot be changed", `make a new one from its slices, as in s[0..1] + "x" + s[3..-1]`)
	}
	if !sequence.Is(ListKind) {
		x.List.Fail(fmt.Sprintf("only a list, a range or a string can be indexed, not %s", sequence.Describe()))
	}
	if position.Is(RangeKind) {
		x.Position.Fail("a slice is a copy, and cannot be assigned to", "assign to the items one by one")
	}
	return &sequence.List().Items[x.Position.offset(position, Length(sequence)).word]
}

// offset checks an index, and counts it from the start if it was counted from the end.
func (s Site) offset(position, length Value) Value {
	offset := s.Integer(position, "an index")
	if s.Sign(offset) < 0 {
		offset = s.Add(offset, length)
	}
	if s.Sign(offset) < 0 || s.Order(offset, length) >= 0 {
		problem := fmt.Sprintf("index %s is out of range: ", s.Brief(position))
		if length == Int(0) {
			s.Fail(problem + "there are no items")
		}
		s.Fail(problem + "the items are numbered from 0 to " + s.Brief(s.Sub(length, Int(1))))
	}
	return offset
}
