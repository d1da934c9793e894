package ball

import (
	"math"
	"math/big"
	"math/bits"

	"calc/internal/number/bigint"
)

// Add returns x + y.
func (c Calc) Add(x, y Ball) Ball {
	if !x.IsKnown() || !y.IsKnown() {
		return Unknown()
	}
	if x.mid.Sign() == 0 || y.mid.Sign() != 0 && x.top() < y.top() {
		x, y = y, x
	}
	if y.mid.Sign() == 0 || y.top() < x.top()-c.Prec-2 { // y is too small to reach the midpoint
		return c.Round(x.widened(y.upper()))
	}
	if x.exp < y.exp {
		x, y = y, x
	}
	sum := bigint.Shift(x.mid, x.exp-y.exp)
	return c.round(Ball{sum.Add(sum, y.mid), y.exp, x.rad.plus(y.rad)}, true)
}

// Sub returns x - y.
func (c Calc) Sub(x, y Ball) Ball { return c.Add(x, y.Neg()) }

// operand shortens a ball that is much longer than the result can use.
func (c Calc) operand(x Ball) Ball {
	if x.IsKnown() && bigint.Len(x.mid) > c.Prec+128 {
		return c.more(8).Round(x)
	}
	return x
}

// Mul returns x·y.
func (c Calc) Mul(x, y Ball) Ball {
	x, y = c.operand(x), c.operand(y)
	if !x.IsKnown() || !y.IsKnown() {
		return Unknown()
	}
	// |(a+r)(b+s) - ab| <= |a|s + (|b|+s)r
	radius := x.midSize().times(y.rad).plus(y.upper().times(x.rad))
	return c.round(Ball{c.Ints.Mul(x.mid, y.mid), x.exp + y.exp, radius}, true)
}

// Div returns x/y.
func (c Calc) Div(x, y Ball) Ball {
	x, y = c.operand(x), c.operand(y)
	if !x.IsKnown() || y.Sign() == 0 {
		return Unknown()
	}
	shift := max(c.Prec+bigint.Len(y.mid)-bigint.Len(x.mid), 0)
	quotient, rest := c.Ints.QuoRem(bigint.Shift(x.mid, shift), y.mid)
	result := Ball{mid: quotient, exp: x.exp - shift - y.exp}
	if rest.Sign() != 0 {
		result.rad = powerOfTwo(result.exp)
	}
	// |(a+r)/(b+s) - a/b| <= (r + |a/b|s) / (|b|-s)
	return c.round(result.widened(x.rad.plus(result.upper().times(y.rad)).over(y.lower())), true)
}

// Sqrt returns the square root of x > 0.
func (c Calc) Sqrt(x Ball) Ball { return c.Root(x, 2) }

// Root returns the nth root of x > 0. It takes an integer root of n·Prec bits, so n should be small.
func (c Calc) Root(x Ball, n int64) Ball {
	if x = c.operand(x); x.Sign() <= 0 {
		return Unknown()
	}
	exp := min(x.top()/n-c.Prec, x.exp/n-1)
	root := New(c.Ints.Root(bigint.Shift(x.mid, x.exp-n*exp), n), 1, exp)
	// With m the midpoint and l the lower end, the slope is at most l^(1/n)/(n·l) <= m^(1/n)/(n·l).
	return c.round(root.widened(root.upper().times(x.rad).over(x.lower()).scaled(1/float64(n))), true)
}

// PowInt returns x^n.
func (c Calc) PowInt(x Ball, n int64) Ball {
	count := uint64(n)
	if n < 0 {
		count = -count
	}
	work, power := c.more(int64(bits.Len64(count))+2), Int(1) // each squaring doubles the relative error
	for bit := bits.Len64(count) - 1; bit >= 0; bit-- {
		power = work.Mul(power, power)
		if count>>bit&1 == 1 {
			power = work.Mul(power, x)
		}
	}
	if n < 0 {
		return c.Div(Int(1), power)
	}
	return c.Round(power)
}

// Pow returns x^y, for x > 0.
func (c Calc) Pow(x, y Ball) Ball {
	work := c.more(48) // Exp turns the bits before the point of its argument into error
	return c.Exp(work.Mul(y, work.Ln(x)))
}

// TimesPowerOfTen returns x·10^n.
func (c Calc) TimesPowerOfTen(x Ball, n int64) Ball {
	if n < 0 {
		return c.Div(x, c.PowInt(Int(5), -n)).Shift(n)
	}
	return c.Mul(x, c.PowInt(Int(5), n)).Shift(n)
}

// NearestInteger returns an integer within 1/2 of the midpoint.
func (x Ball) NearestInteger() *big.Int {
	halves := bigint.Shift(x.mid, x.exp+1)
	return halves.Rsh(halves.Add(halves, bigint.One()), 1)
}

// reduction is how many bits below 1 an argument is best brought for taylor.
func (c Calc) reduction() int64 { return int64(math.Cbrt(float64(c.Prec))) }
