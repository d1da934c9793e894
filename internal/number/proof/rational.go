package proof

import (
	"cmp"
	"math/big"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
)

// Fractions are shared and never changed, so each operation makes a new one.

func integer(n int64) *big.Rat        { return new(big.Rat).SetInt64(n) }
func negated(a *big.Rat) *big.Rat     { return new(big.Rat).Neg(a) }
func quotient(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }
func isOne(a *big.Rat) bool           { return a.IsInt() && bigint.IsOne(a.Num()) }

// short returns the parts of a if they are so small that no product of two overflows. Most powers are.
func short(a *big.Rat) (num, den int64, ok bool) {
	return a.Num().Int64(), a.Denom().Int64(), a.Num().BitLen() < 31 && a.Denom().BitLen() < 31
}

// reduced is big.NewRat for den > 0, with a much quicker gcd.
func reduced(num, den int64) *big.Rat {
	common := den
	if num != 0 {
		common = int64(bigint.GCDWords(uint64(max(num, -num)), uint64(den)))
	}
	q := integer(num / common)
	q.Denom().SetInt64(den / common)
	return q
}

func sum(a, b *big.Rat) *big.Rat {
	aNum, aDen, aIsShort := short(a)
	if bNum, bDen, bIsShort := short(b); aIsShort && bIsShort {
		return reduced(aNum*bDen+bNum*aDen, aDen*bDen)
	}
	return new(big.Rat).Add(a, b)
}

func product(a, b *big.Rat) *big.Rat {
	switch {
	case isOne(a):
		return b
	case isOne(b):
		return a
	}
	aNum, aDen, aIsShort := short(a)
	if bNum, bDen, bIsShort := short(b); aIsShort && bIsShort {
		return reduced(aNum*bNum, aDen*bDen)
	}
	return new(big.Rat).Mul(a, b)
}

func compareRats(a, b *big.Rat) int {
	aNum, aDen, aIsShort := short(a)
	if bNum, bDen, bIsShort := short(b); aIsShort && bIsShort {
		return cmp.Compare(aNum*bDen, bNum*aDen)
	}
	if a.Denom().Cmp(b.Denom()) == 0 {
		return a.Num().Cmp(b.Num())
	}
	return a.Cmp(b)
}

// floor returns the integer part of a, and the rest, which is at least 0 and below 1.
func floor(a *big.Rat) (whole *big.Int, rest *big.Rat) {
	whole = new(big.Int).Div(a.Num(), a.Denom())
	return whole, sum(a, new(big.Rat).SetInt(bigint.Neg(whole)))
}

// smallInteger returns a if it is an integer of at most that size.
func smallInteger(a *big.Rat, limit int64) (int64, bool) {
	n := a.Num().Int64()
	return n, a.IsInt() && a.Num().IsInt64() && -limit <= n && n <= limit
}

func lcm(a, b *big.Int) *big.Int {
	multiple := new(big.Int).GCD(nil, nil, a, b)
	return multiple.Mul(a, multiple.Quo(b, multiple))
}

func words(a *big.Rat) int { return len(a.Num().Bits()) + len(a.Denom().Bits()) }

// appendRat spells a in a way that takes linear time, and that no operation is spelled.
func appendRat(text []byte, a *big.Rat) []byte {
	return a.Denom().Append(append(a.Num().Append(append(text, '#'), 16), '/'), 16)
}

func encloseRat(calc ball.Calc, a *big.Rat) ball.Ball {
	if a.IsInt() {
		return ball.Exact(a.Num())
	}
	return calc.Div(ball.Exact(a.Num()), ball.Exact(a.Denom()))
}
