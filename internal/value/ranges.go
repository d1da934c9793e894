package value

import "calc/internal/number"

// A Range is First, First + Step, and so on, as far as Last. Its items are never stored.
type Range struct {
	First, Last, Step Value
	Length            Value
}

// Range may be used only on a range.
func (v Value) Range() *Range { return v.Object().(*Range) }

func (*Range) Kind() Kind { return RangeKind }

func (r *Range) Show(text func(string), part func(Value)) {
	if r.IsPlain() {
		part(r.First)
		text("..")
		part(r.Last)
		return
	}
	text("range(")
	part(r.First)
	text(", ")
	part(r.Last)
	text(", ")
	part(r.Step)
	text(")")
}

func (r *Range) Recipe() Recipe {
	if r.IsPlain() {
		return Recipe{Operator: "..", Operands: []Value{r.First, r.Last}}
	}
	return Recipe{Function: "range", Operands: []Value{r.First, r.Last, r.Step}}
}

// IsPlain reports whether r can be written first..last.
func (r *Range) IsPlain() bool {
	return r.Step == Int(1) && r.First.Number().IsInteger() && r.Last.Number().IsInteger()
}

// integerRange is first..last.
func integerRange(s Site, first, last Value) Value {
	const what, advice = "each end of a range", "round it with floor(x), or use range(first, last, step)"
	return s.NewRange(s.Integer(first, what, advice), s.Integer(last, what, advice), Int(1))
}

func (s Site) NewRange(first, last, step Value) Value {
	if s.Sign(step) == 0 {
		s.Fail("the step of a range cannot be zero")
	}
	if span, fits := SubtractInts(last.word, first.word); fits && BothInts(first, last) && step.IsInt() && -1<<62 < span && span < 1<<62 {
		length := Int(0)
		if span == 0 || (span < 0) == (step.word < 0) {
			length = Int(span/step.word + 1)
		}
		return s.NewObject(&Range{first, last, step, length})
	}
	steps := s.Unary((*number.Context).Floor, s.Div(s.Sub(last, first), step))
	length := Int(0)
	if s.Sign(steps) >= 0 {
		length = s.Add(s.Integer(steps, "the length of a range"), Int(1))
	}
	return s.NewObject(&Range{first, last, step, length})
}

// Term returns an item of r. Multiplying, rather than adding step after step, keeps errors from piling up.
func (s Site) Term(r *Range, offset Value) Value { return s.Add(r.First, s.Mul(offset, r.Step)) }
