package ball

import (
	"math/big"
	"sync/atomic"
)

// A constant remembers the most precise value computed so far.
type constant struct{ best atomic.Pointer[Ball] }

var pi, e, ln2, ln10 constant

func (k *constant) at(c Calc, compute func(Calc) Ball) Ball {
	best := k.best.Load()
	if best == nil || best.Error() > -c.Prec {
		// The extra bits serve the slightly higher precisions that tend to follow.
		value := compute(c.more(256))
		best = &value
		k.best.Store(best)
	}
	return c.Round(*best)
}

// Pi returns π.
func (c Calc) Pi() Ball { return pi.at(c, Calc.chudnovsky) }

// E returns e.
func (c Calc) E() Ball {
	return e.at(c, func(c Calc) Ball { return c.splitTaylor(Int(1), expDivisor) })
}

// Ln2 returns ln(2).
func (c Calc) Ln2() Ball { return ln2.at(c, func(c Calc) Ball { return c.Ln(Int(2)) }) }

// Ln10 returns ln(10).
func (c Calc) Ln10() Ball { return ln10.at(c, func(c Calc) Ball { return c.Ln(Int(10)) }) }

// Phi returns the golden ratio.
func (c Calc) Phi() Ball { return c.Add(c.Sqrt(Int(5)), Int(1)).Shift(-1) }

// chudnovsky computes π = 426880·√10005 / S, where
// S = Σ (-1)^k (6k)! (13591409 + 545140134k) / ((3k)! k!³ 640320^3k).
func (c Calc) chudnovsky() Ball {
	const cubeOver24 = 640320 * 640320 * 640320 / 24 // a multiple of 2^15
	product := func(room *big.Int, a, b int64) *big.Int { return room.Mul(big.NewInt(a), big.NewInt(b)) }
	s := series{
		num:    func(room *big.Int, k int64) *big.Int { return product(room, -(6*k-5)*(2*k-1), 6*k-1) },
		den:    func(room *big.Int, k int64) *big.Int { return product(room, k*k*k, cubeOver24>>15) },
		weight: func(room *big.Int, k int64) *big.Int { return room.SetInt64(13591409 + 545140134*k) },
		shift:  15,
	}
	var num, den, root Ball
	c.Ints.Both(c.Prec > parallelBits,
		func() { root = c.Mul(c.Sqrt(Int(10005)), Int(426880)) },
		func() { num, den = s.partialSum(c.Ints, c.Prec/47+2) })
	// Each ratio is below 2^-47 and the terms alternate. The first one left out
	// is below 2^-(Prec+94) times its weight, which is below 2^63.
	return c.Div(c.Mul(root, den), num).widened(powerOfTwo(-c.Prec))
}
