package unit

import (
	"math"
	"math/big"
	"strings"
)

// A Scale is an exact factor: a fraction times a power of π. The zero Scale stands for 1, and saves the work of multiplying.
type Scale struct {
	Fraction *big.Rat
	Pi       int
}

func one() Scale { return Scale{Fraction: big.NewRat(1, 1)} }

// times returns s times a power of t.
func (s Scale) times(t Scale, power int) Scale {
	top, bottom, exponent := t.Fraction.Num(), t.Fraction.Denom(), big.NewInt(int64(power))
	if power < 0 {
		top, bottom = bottom, top
		exponent.Neg(exponent)
	}
	raised := new(big.Rat).SetFrac(new(big.Int).Exp(top, exponent, nil), new(big.Int).Exp(bottom, exponent, nil))
	return Scale{raised.Mul(raised, s.Fraction), s.Pi + t.Pi*power}
}

func (s Scale) isOne() bool { return s.Pi == 0 && s.Fraction.Cmp(one().Fraction) == 0 }

func (s Scale) exceedsOne() bool {
	return s.times(Scale{Fraction: new(big.Rat).SetFloat64(math.Pi)}, s.Pi).Fraction.Cmp(one().Fraction) > 0
}

// Ratio returns how many of the second unit there are in the first.
func Ratio(from, to Unit) Scale {
	ratio := one()
	for _, f := range from.times(to, -1).factors {
		ratio = ratio.times(f.size, f.power)
	}
	return ratio
}

// parseSize reads a size from the table: a decimal, or a fraction of which either part may be "pi".
func parseSize(text string) Scale {
	size := one()
	size.Pi = strings.Count(text, "pi/") - strings.Count(text, "/pi")
	if _, ok := size.Fraction.SetString(strings.Replace(text, "pi", "1", 1)); !ok {
		panic("unit: the table has the size " + text)
	}
	return size
}
