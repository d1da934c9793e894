package ball

import (
	"math/big"
	"math/rand"
	"runtime"
	"testing"

	"github.com/stretchr/testify/require"

	"calc/internal/number/bigint"
)

// agree checks that two balls overlap, and that each is nearly as narrow as the precision allows.
func agree(t *testing.T, c Calc, a, b Ball) {
	t.Helper()
	require.Zero(t, c.more(64).Sub(a, b).Sign(), "at %d bits", c.Prec)
	require.Less(t, max(a.Error(), b.Error()), 24-c.Prec)
}

// argument returns an exact number below 1/2 in size, often short or tiny.
func argument(random *rand.Rand, prec int64) Ball {
	length := 1 + random.Int63n(prec)>>(4*random.Intn(3))
	mid := new(big.Int).Rand(random, bigint.Shift(bigint.One(), length))
	x := Ball{mid: mid.SetBit(mid, 0, 1), exp: -length - 1 - random.Int63n(prec/3)>>(5*random.Intn(4))}
	if random.Intn(2) == 0 {
		return x.Neg()
	}
	return x
}

// The sum in fixed point must hold the exact one that binary splitting gives, here with 64 bits more.
func TestTaylorHoldsTheExactSum(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for range 600 {
		c := Calc{Prec: 30 + random.Int63n(3000)}
		x := argument(random, min(c.Prec, 300))
		for _, d := range []func(int64) int64{expDivisor, sineDivisor, versineDivisor} {
			agree(t, c, c.taylor(x, d), c.more(64).splitTaylor(x, d))
		}
	}
}

func TestMethodsAgree(t *testing.T) {
	random := rand.New(rand.NewSource(2))
	for prec := int64(100); prec < 60_000; prec += prec / 5 {
		c := Calc{Prec: prec}
		x, fine := argument(random, prec), c.more(64)
		agree(t, c, c.Exp(x), overBursts(c.Ints, fine.bursts(x), func(piece Ball) Ball { return fine.splitTaylor(piece, expDivisor) }, fine.Mul))
		sin, cos := c.SinCos(x)
		burstSin, burstCos := fine.sinCosByBursts(x)
		agree(t, c, sin, burstSin)
		agree(t, c, cos, burstCos)
		agree(t, c, c.Ln(c.Exp(x)), x)
		num, den := random.Int63n(2000)-1000, 1+random.Int63n(1000)
		agree(t, c, c.Div(c.ExpOfRatio(num, den), fine.Exp(fine.Div(Int(num), Int(den)))), Int(1))
		agree(t, c, c.Atan(c.Div(sin, cos)), x)
	}
}

func TestSameDigitsOnOneProcessorAsOnMany(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	results := func(processors int) (digits []string, radii []bound) {
		runtime.GOMAXPROCS(processors)
		c := Calc{Prec: 60_000}
		sin, _ := c.sinCosByBursts(c.Sqrt(Int(2)).Shift(-1).center())
		for _, x := range []Ball{Calc{Prec: 1_000_000}.chudnovsky(), sin} {
			digits, radii = append(digits, c.Ints.Decimal(x.mid)), append(radii, x.rad)
		}
		return digits, radii
	}
	digits, radii := results(1)
	manyDigits, manyRadii := results(5)
	require.True(t, digits[0] == manyDigits[0] && digits[1] == manyDigits[1])
	require.Equal(t, radii, manyRadii)
}
