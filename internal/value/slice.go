package value

// A slice is the positions that a range chooses, counted from the start.
type slice struct{ first, step, count Value }

func (s slice) position(i int) int { return int(s.first.word + int64(i)*s.step.word) }

// slice checks that every position of r is among so many items. Negative ends count from the back.
func (x *Indexing) slice(r *Range, length Value) slice {
	s := x.Position
	const what = "each index of a slice"
	first, last, step := s.Integer(r.First, what), s.Integer(r.Last, what), s.Integer(r.Step, "the step of a slice")
	if first == Int(0) && last == Int(-1) && step == Int(1) && !x.EndsFromBack {
		return slice{first, step, Int(0)}
	}
	fromStart := func(end Value) Value {
		if s.Sign(end) < 0 {
			return s.Add(end, length)
		}
		return end
	}
	chosen := s.NewRange(fromStart(first), fromStart(last), step).Range()
	if chosen.Length == Int(0) {
		return slice{Int(0), Int(1), Int(0)}
	}
	s.offset(first, length)
	if final := s.Term(chosen, s.Sub(chosen.Length, Int(1))); s.Sign(final) < 0 || s.Order(final, length) >= 0 {
		s.offset(last, length)
	}
	if chosen.Length == Int(1) {
		step = Int(1) // it may be of any size
	}
	return slice{chosen.First, step, chosen.Length}
}

// QuickSlice is the common case of a slice of a list or a string: first..last, counted from the start.
func (x *Indexing) QuickSlice(sequence, first, last Value) (part Value, ok bool) {
	if !BothInts(first, last) || first.word < 0 || first.word > last.word {
		return part, false
	}
	switch {
	case sequence.Is(ListKind) && last.word < int64(len(sequence.List().Items)):
		items := x.Position.NewItems(int(last.word-first.word) + 1)
		copy(items, sequence.List().Items[first.word:])
		return NewList(items), true
	case sequence.Is(StringKind) && last.word < int64(sequence.Characters()):
		text := x.between(sequence, int(first.word), int(last.word)+1)
		return x.Position.joined(text, "", int(last.word-first.word)+1), true
	}
	return part, false
}

// sliceOf returns a new list for a list, and a range for a range.
func (x *Indexing) sliceOf(sequence Value, positions *Range) Value {
	s, chosen := x.Position, x.slice(positions, Length(sequence))
	if sequence.Is(RangeKind) {
		r := sequence.Range()
		first, step := s.Term(r, chosen.first), s.Mul(r.Step, chosen.step)
		return s.NewObject(&Range{first, s.Add(first, s.Mul(s.Sub(chosen.count, Int(1)), step)), step, chosen.count})
	}
	items := s.NewItems(Clamped(chosen.count))
	for i := range items {
		s.M.Poll()
		items[i] = sequence.List().Items[chosen.position(i)]
	}
	return NewList(items)
}
