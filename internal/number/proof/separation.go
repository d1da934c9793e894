package proof

import (
	"math"
	"math/big"

	"calc/internal/number/bigint"
)

// An algebraic number other than zero cannot be very small. If its degree is at most d and its logarithmic
// Weil height at most h bits, it is at least 2^(-d·h) in size: that is Liouville's inequality. So finitely
// many digits prove that one is zero.

// maxSeparationBits bounds the precision that such a proof may take.
const maxSeparationBits = 1 << 16

// separate decides whether the algebraic f is zero, unless that takes too many digits.
func (p *prover) separate(f form) (zero, decided bool) {
	if p.enclose(f, basePrec).excludesZero() {
		return false, true
	}
	field := field{p, map[*generator]*big.Int{}, map[*generator]float64{}}
	height := field.height(f)
	gap := math.Ceil(field.degree()*height*1.001) + 8 // the margin is for rounding in these floats
	if !(gap < maxSeparationBits) {
		return false, false
	}
	for prec := int64(basePrec); prec < 4*maxSeparationBits; prec = max(2*prec, int64(gap)/basePrec*basePrec+basePrec) {
		if z := p.enclose(f, prec); z.excludesZero() {
			return false, true
		} else if z.magnitude() < -int64(gap) {
			return true, true
		}
	}
	return false, false
}

// A field is the fractions, extended by one root of each generator that it has met.
type field struct {
	*prover
	degrees map[*generator]*big.Int // of those roots
	heights map[*generator]float64
}

// height bounds that of f, and notes the roots that f needs. A polynomial with whole coefficients, over a whole
// denominator, has at most the height of the larger of that denominator and the sum of its coefficients' sizes,
// plus for each generator its height times its range of powers.
func (k field) height(f form) float64 {
	type span struct {
		*generator
		lowest, highest float64
	}
	var spans []span
	places := map[*generator]int{}
	total, denominator := integer(0), big.NewInt(1)
	for _, m := range f {
		total = k.plus(total, new(big.Rat).Abs(m.coefficient))
		denominator = lcm(denominator, m.coefficient.Denom())
		for _, x := range m.factors {
			k.meet(x)
			if _, ok := places[x.generator]; !ok {
				places[x.generator], spans = len(spans), append(spans, span{generator: x.generator})
			}
			s := &spans[places[x.generator]]
			power, _ := x.power.Float64()
			s.lowest, s.highest = min(s.lowest, power), max(s.highest, power)
		}
	}
	height := bigint.Log2(denominator) + max(bigint.Log2(total.Num())-bigint.Log2(total.Denom()), 0)
	for _, s := range spans {
		height += (s.highest - s.lowest) * k.heights[s.generator]
	}
	return height
}

func (k field) meet(x factor) {
	k.spend(1 + words(x.power))
	if k.degrees[x.generator] == nil {
		k.degrees[x.generator] = big.NewInt(1)
		if x.kind != halfTurn { // a root of unity has no height
			k.heights[x.generator] = k.height(x.operand)
		}
	}
	k.degrees[x.generator] = lcm(k.degrees[x.generator], x.power.Denom())
}

// degree bounds that of the field, by the product of the degrees of its roots.
func (k field) degree() float64 {
	degree := big.NewInt(1)
	for g, n := range k.degrees {
		if n.Cmp(big.NewInt(maxSeparationBits)) > 0 {
			return math.Inf(1)
		}
		if g.kind == halfTurn { // e^(iπ/n) is a root of unity of order 2n
			n = big.NewInt(totient(2 * n.Int64()))
		}
		degree.Mul(degree, n)
	}
	size, _ := degree.Float64()
	return size
}

// totient is Euler's φ.
func totient(n int64) int64 {
	count := n
	for d := int64(2); n > 1; d++ {
		if n%d == 0 {
			count -= count / d
		}
		for n%d == 0 {
			n /= d
		}
	}
	return count
}
