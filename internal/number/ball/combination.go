package ball

import (
	"math/big"

	"calc/internal/number/bigint"
)

// Combination returns the sum of weights[i]·xs[i]. It is Mul and Add in fixed point, without their allocations.
func (c Calc) Combination(weights []big.Int, xs []Ball) Ball {
	top := int64(-2 * maxExp)
	for i := range weights {
		if !xs[i].IsKnown() {
			return Unknown()
		}
		if weights[i].Sign() != 0 {
			top = max(top, xs[i].Magnitude()+bigint.Len(&weights[i]))
		}
	}
	sum := Ball{mid: new(big.Int), exp: top - c.Prec - guardBits}
	var term big.Int
	for i := range weights {
		x := xs[i]
		term.Mul(x.mid, &weights[i])
		if shift := x.exp - sum.exp; shift < 0 {
			term.Rsh(&term, uint(min(-shift, bigint.Len(&term))))
		} else if term.Sign() != 0 {
			term.Lsh(&term, uint(shift))
		}
		sum.mid.Add(sum.mid, &term)
		sum.rad = sum.rad.plus(x.rad.times(sizeOf(&weights[i], 0, roundUp))).plus(powerOfTwo(sum.exp)) // the cut costs a unit
	}
	return c.round(sum, true)
}
