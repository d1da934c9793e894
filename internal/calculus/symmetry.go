package calculus

// A symmetry tells how a step at m - t compares with the same at m + t. With neither field set, nothing is known.
type symmetry struct {
	even  bool   // the two are equal
	odd   bool   // their mean is always the same
	about Number // that mean
}

// isOdd reports whether f(m - t) = -f(m + t) follows from the form of f. Then its integral around m is exactly zero.
func (e *exact) isOdd(f *Formula, middle Number) bool {
	steps := make([]symmetry, len(f.steps))
	for i, s := range f.steps {
		switch s.op {
		case opVariable:
			steps[i] = symmetry{odd: true, about: middle}
		case opConstant:
			steps[i] = symmetry{even: true, odd: true, about: f.constants[s.x]}
		case opCompound:
		default:
			steps[i] = e.symmetryOf(f, s, steps[s.x], steps[s.y])
		}
	}
	return e.isOddAboutZero(last(steps))
}

func (e *exact) isOddAboutZero(x symmetry) bool { return x.odd && e.isZero(x.about) }

func (e *exact) symmetryOf(f *Formula, s step, x, y symmetry) symmetry {
	even, odd := symmetry{even: true}, symmetry{odd: true}
	if !s.isBinary() {
		y = x
	}
	isLinear := s.op == opAdd || s.op == opSub || s.op == opNeg || s.op == opMul && (x.even || y.even) || s.op == opDiv && y.even
	switch {
	case isLinear && x.odd && y.odd:
		return symmetry{odd: true, about: e.perform(f, step{op: s.op, y: 1}, []Number{x.about, y.about}, zero)}
	case x.even && y.even:
		return even
	case s.op == opCall && s.function.shape.outline() == wave && x.odd:
		// A wave is odd about its zeros, and even about those of its slope.
		if e.isZero(e.unary(s.function.exact, x.about)) {
			return odd
		} else if e.isZero(s.function.slope(e, x.about)) {
			return even
		}
	case s.op == opMul || s.op == opDiv:
		if first, second := e.isOddAboutZero(x), e.isOddAboutZero(y); first && second {
			return even
		} else if first && y.even || x.even && second {
			return odd
		}
	case !e.isOddAboutZero(x):
	case s.op == opAbs, s.op == opPower && s.exponent.num%2 == 0, s.op == opCall && s.function.shape&evenShape != 0:
		return even
	case s.op == opSign, s.op == opPower, s.op == opCall && s.function.shape&oddShape != 0:
		return odd
	}
	return symmetry{}
}
