package number

import "math/big"

// FromRat returns an exact copy of r, if that is within the limit on integers.
func FromRat(r *big.Rat) (Number, error) {
	if max(r.Num().BitLen(), r.Denom().BitLen()) > MaxIntegerBits {
		return zero, errTooLarge()
	}
	return fraction{new(big.Int).Set(r.Num()), new(big.Int).Set(r.Denom())}.number(), nil
}

// Rat returns a copy of x, which must be exact.
func (x Number) Rat() *big.Rat {
	f := x.asFraction()
	// The parts are set in place, since SetFrac would take their gcd again.
	r := new(big.Rat).SetInt(f.num)
	r.Denom().Set(f.den)
	return r
}
