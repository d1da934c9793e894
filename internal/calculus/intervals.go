package calculus

import "calc/internal/number/ball"

// An interval has exact ends, which suits a wide range better than a ball does: [1e-9, 1e9] is plainly positive.
// The zero interval is unknown, which also stands for values that may be undefined.
type interval struct {
	low, high ball.Ball
	jumps     bool // the function that has this range may not be continuous
}

func (x interval) isKnown() bool { return x.low.IsKnown() && x.high.IsKnown() }

// sign is that of all of x, or else 0.
func (x interval) sign() int {
	if x.low.Sign() == x.high.Sign() {
		return x.low.Sign()
	}
	return 0
}

// side is 1 if none of x is negative, -1 if none is positive, and otherwise 0.
func (x interval) side() int {
	switch {
	case !x.isKnown():
	case x.low.Sign() >= 0:
		return 1
	case x.high.Sign() <= 0:
		return -1
	}
	return 0
}

func (x interval) isPoint() bool { return x.isKnown() && !ball.Less(x.low, x.high) }
func (x interval) neg() interval { return interval{x.high.Neg(), x.low.Neg(), x.jumps} }

func (x interval) abs() interval {
	switch x.side() {
	case 1:
		return x
	case -1:
		return x.neg()
	}
	return interval{ball.Int(0), larger(x.low.Neg(), x.high), x.jumps}
}

// larger and smaller take exact balls.
func larger(x, y ball.Ball) ball.Ball {
	if !y.IsKnown() || ball.Less(x, y) {
		return y
	}
	return x
}

func smaller(x, y ball.Ball) ball.Ball {
	if !y.IsKnown() || ball.Less(y, x) {
		return y
	}
	return x
}

func (w work) between(low, high ball.Ball) interval {
	if !low.IsKnown() || !high.IsKnown() {
		return interval{}
	}
	return interval{low: w.Low(low), high: w.High(high)}
}

func (w work) around(x ball.Ball) interval { return w.between(x, x) }
func (w work) ball(x interval) ball.Ball   { return w.Hull(x.low, x.high) }

// spanning is between for ends in either order.
func (w work) spanning(x, y ball.Ball) interval {
	return w.between(smaller(w.Low(x), w.Low(y)), larger(w.High(x), w.High(y)))
}

func (w work) sum(x, y interval) interval {
	return w.between(w.Add(x.low, y.low), w.Add(x.high, y.high))
}

func (w work) product(x, y interval) interval {
	switch {
	case x.side() < 0:
		return w.product(x.neg(), y).neg()
	case x.side() == 0 && y.side() != 0:
		return w.product(y, x)
	case x.side() == 0:
		a, b := w.spanning(w.Mul(x.low, y.high), w.Mul(x.low, y.low)), w.spanning(w.Mul(x.high, y.low), w.Mul(x.high, y.high))
		return w.between(smaller(a.low, b.low), larger(a.high, b.high))
	}
	forLow, forHigh := x.low, x.high
	if y.low.Sign() < 0 {
		forLow = x.high
	}
	if y.high.Sign() < 0 {
		forHigh = x.low
	}
	return w.between(w.Mul(forLow, y.low), w.Mul(forHigh, y.high))
}

func (w work) powerOver(x interval, p exponent) interval {
	if p.num%2 == 0 {
		x = x.abs()
	}
	if p.num < 0 && x.sign() == 0 {
		return interval{}
	}
	low, high := w.power(x.low, p), w.power(x.high, p)
	if p.num < 0 {
		low, high = high, low
	}
	return w.between(low, high)
}

func (w work) callOver(f *function, x interval) interval {
	if f.shape == rising|evenShape {
		x = x.abs()
	}
	switch f.shape.outline() {
	case rising:
		y := w.between(w.callAtEnd(f, x.low), w.callAtEnd(f, x.high))
		if f.name == "exp" && y.low.Sign() < 0 { // too small for a ball to know its sign
			y.low = ball.Int(0)
		}
		return y
	case falling:
		return w.between(w.callAtEnd(f, x.high), w.callAtEnd(f, x.low))
	case wave:
		return w.waveOver(f, x)
	}
	if f.name == "tan" {
		if w.waveOver(functionNamed("cos"), x).sign() == 0 {
			return interval{}
		}
		return w.between(w.call("tan", x.low), w.call("tan", x.high))
	}
	return w.around(w.callOnDisc(f, w.ball(x)))
}

// callAtEnd takes an exact x. It knows the exact values at 0 and ±1, where domains end and signs change.
func (w work) callAtEnd(f *function, x ball.Ball) ball.Ball {
	if x.IsZero() || x.IsKnown() && x.Magnitude() == 1 && w.Sub(x.Abs(), ball.Int(1)).IsZero() {
		e := w.exact()
		if y := e.unary(f.exact, w.number(x)); e.err == nil {
			return w.enclose(y)
		}
		return ball.Unknown()
	}
	return w.call(f.name, x)
}

// waveOver is for sin and cos. Their extremes are π apart, so a shorter interval holds
// one only if the slopes at its ends differ in sign.
func (w work) waveOver(f *function, x interval) interval {
	whole := interval{low: ball.Int(-1), high: ball.Int(1)}
	if !x.isKnown() {
		return x
	}
	if !ball.Less(w.Sub(x.high, x.low), ball.Int(3)) {
		return whole
	}
	slope := func(x ball.Ball) int {
		if f.name == "sin" {
			return w.call("cos", x).Sign()
		}
		return -w.call("sin", x).Sign()
	}
	y, first, second := w.spanning(w.callAtEnd(f, x.low), w.callAtEnd(f, x.high)), slope(x.low), slope(x.high)
	y.low, y.high = larger(y.low, whole.low), smaller(y.high, whole.high)
	if first >= 0 && second <= 0 {
		y.high = whole.high
	}
	if first <= 0 && second >= 0 {
		y.low = whole.low
	}
	return y
}

func (w work) performOver(s step, x, y interval) interval {
	switch s.op {
	case opAdd:
		return w.sum(x, y)
	case opSub:
		return w.sum(x, y.neg())
	case opMul:
		return w.product(x, y)
	case opDiv:
		return w.product(x, w.powerOver(y, exponent{-1, 1}))
	case opPow:
		return w.callOver(functionNamed("exp"), w.product(y, w.callOver(functionNamed("ln"), x)))
	case opMin:
		return interval{low: smaller(x.low, y.low), high: smaller(x.high, y.high)}
	case opMax:
		return interval{low: larger(x.low, y.low), high: larger(x.high, y.high)}
	case opNeg:
		return x.neg()
	case opAbs:
		return x.abs()
	case opSign:
		return stairs(ball.Int(int64(x.low.Sign())), ball.Int(int64(x.high.Sign())))
	case opFloor:
		return stairs(floorOf(x.low), floorOf(x.high))
	case opPower:
		return w.powerOver(x, s.exponent)
	}
	return w.callOver(s.function, x)
}

func stairs(low, high ball.Ball) interval { return interval{low, high, ball.Less(low, high)} }

// ranges returns an interval for each step of f. From the first that is unknown, all are.
func (w work) ranges(f *Formula, constants []interval, x interval) []interval {
	values, jumps := make([]interval, len(f.steps)), false
	for i, s := range f.steps {
		w.Ints.Check()
		var y interval
		switch s.op {
		case opVariable:
			y = x
		case opConstant:
			y = constants[s.x]
		case opCompound:
			y = s.inner.over(w, pick(values, s.inner.operands))
		default:
			y = w.performOver(s, values[s.x], values[s.y])
		}
		if !y.isKnown() {
			break
		}
		jumps = jumps || y.jumps
		values[i], values[i].jumps = y, jumps
	}
	return values
}

func (w work) constantRanges(f *Formula) []interval {
	constants := make([]interval, len(f.constants))
	for i, b := range w.constantsOf(f) {
		constants[i] = w.around(b)
	}
	return constants
}

func (w work) rangeOver(f *Formula, x interval) interval {
	return last(w.ranges(f, w.constantRanges(f), x))
}
