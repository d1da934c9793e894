package special

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/quick"
)

var functions = []struct {
	name      string
	fine      function
	quick     func(quick.Ball) quick.Ball
	low, high float64
}{
	{"gamma", Gamma, QuickGamma, -40, 200},
	{"lngamma", LnGamma, QuickLnGamma, -40, 200},
	{"zeta", Zeta, QuickZeta, -40, 200},
	{"erf", Erf, QuickErf, -30, 30},
	{"erfc", Erfc, QuickErfc, -30, 30},
	{"norminv", NormInv, QuickNormInv, 0, 1},
}

// holds reports whether the narrow ball inner meets outer.
func holds(outer, inner ball.Ball) bool { return ball.Calc{Prec: 4000}.Sub(outer, inner).Sign() == 0 }

// argument is anywhere in the range, or near a small multiple of 1/2, where the zeros, poles and changes of method are.
func argument(r *rand.Rand, low, high float64) ball.Ball {
	if r.IntN(2) == 0 {
		return fromFloat(low + (high-low)*r.Float64())
	}
	place := min(max(float64(r.IntN(17)-8)/2, low), high)
	return ball.Calc{Prec: 1000}.Add(fromFloat(place), fromFloat(r.NormFloat64()).Shift(-r.Int64N(1<<r.IntN(9))))
}

func TestResultsHoldEveryPointOfTheArgument(t *testing.T) {
	r, fine := rand.New(rand.NewPCG(1, 2)), ball.Calc{Prec: 560}
	for _, f := range functions {
		known := 0
		for range 150 {
			c, x := ball.Calc{Prec: 32 + r.Int64N(300)}, argument(r, f.low, f.high)
			radius := 1 - r.Int64N(1<<r.IntN(10))
			wide := fine.Add(x, unitError(radius))
			results := []ball.Ball{f.fine(c, wide), f.quick(quick.From(wide)).Ball()}
			for _, offset := range []float64{-1, 2*r.Float64() - 1, 1} {
				point := center(fine.Add(x, fromFloat(offset).Shift(radius)))
				value := f.fine(fine, point)
				for _, result := range results {
					if result.IsKnown() {
						known++
						require.True(t, value.IsKnown() && holds(result, value),
							"%s(%v ± 2^%d) at %d bits", f.name, roughly(x), radius, c.Prec)
					}
				}
			}
		}
		assert.Greater(t, known, 300, f.name)
	}
}

func TestPrecisionIsReached(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for _, f := range functions {
		for range 100 {
			c, x := ball.Calc{Prec: 150 + r.Int64N(600)}, fromFloat(f.low+(f.high-f.low)*r.Float64())
			value := f.fine(c, x)
			require.Greater(t, value.Accuracy(), c.Prec-12, "%s(%v)", f.name, roughly(x))
			near := f.quick(quick.From(x))
			require.True(t, near.Accurate(100) && holds(near.Ball(), value), "quick %s(%v)", f.name, roughly(x))
			require.True(t, holds(value, f.fine(more(c, 200), x)), "%s(%v) at %d bits", f.name, roughly(x), c.Prec)
		}
	}
}

func TestZetaOfIntegersAgreesWithTheSum(t *testing.T) {
	for s := int64(2); s < 20; s++ {
		c := ball.Calc{Prec: 100 * s}
		value := zetaOfInteger(c, s)
		assert.True(t, value.Accuracy() > c.Prec-4 && holds(value, zetaBySum(more(c, 100), ball.Int(s))), s)
	}
}

func TestUnknownAndVastArguments(t *testing.T) {
	c := ball.Calc{Prec: 128}
	for _, f := range functions {
		assert.False(t, f.fine(c, ball.Unknown()).IsKnown(), f.name)
		for _, exp := range []int64{-1 << 40, -2000, 30, 62, 63, 2000, 1 << 40} {
			for _, x := range []ball.Ball{one(), unitError(0), c.Div(one(), ball.Int(3)), ball.New(big.NewInt(3), 1, 0)} {
				assert.NotPanics(t, func() { f.fine(c, x.Shift(exp)); f.fine(c, x.Shift(exp).Neg()) }, "%s at 2^%d", f.name, exp)
			}
		}
	}
}

// The numbers obey Σ C(n+1, k)·B(k) = 0 over k <= n, which the code does not use.
func TestBernoulliNumbers(t *testing.T) {
	table := evenBernoullis(bigint.Arith{}, 300)
	for _, n := range []int64{2, 4, 12, 100, 600} {
		sum := big.NewRat(1-n, 2) // of B(0) and B(1)
		for k := int64(2); k <= n; k += 2 {
			b := table[k/2-1]
			sum.Add(sum, new(big.Rat).SetFrac(new(big.Int).Mul(b.num, new(big.Int).Binomial(n+1, k)), b.den))
		}
		assert.Zero(t, sum.Sign(), n)
		num, den := Bernoulli(bigint.Arith{}, n)
		assert.Equal(t, table[n/2-1].num.String()+"/"+table[n/2-1].den.String(), num.String()+"/"+den.String())
	}
}

func TestGoroutinesShareTheTables(t *testing.T) {
	known.Store(nil)
	var group sync.WaitGroup
	for i := range int64(8) {
		group.Go(func() {
			c := ball.Calc{Prec: 300 + 400*i}
			assert.True(t, holds(Gamma(c, half()), rootPi(more(c, 100))))
		})
	}
	group.Wait()
}

func TestCancellationAndTheLimit(t *testing.T) {
	run := func(f function, c ball.Calc) (err error) {
		defer bigint.Catch(&err)
		f(c, fromFloat(0.3))
		return nil
	}
	cancelled, cancel := context.WithCancel(context.Background())
	cancel()
	for _, f := range functions {
		assert.ErrorIs(t, run(f.fine, ball.Calc{Ints: bigint.Arith{Cancel: cancelled}, Prec: 5000}), context.Canceled, f.name)
	}
	for _, f := range []function{Gamma, LnGamma, Zeta} {
		assert.ErrorContains(t, run(f, ball.Calc{Prec: 4 * MaxDigits}), "the limit is 50000")
	}
}

func TestFloatsAreCloseToTheBalls(t *testing.T) {
	r, c := rand.New(rand.NewPCG(5, 6)), ball.Calc{Prec: 128}
	for range 300 {
		x, p := 76*r.Float64()-38, math.Pow(r.Float64(), math.Exp(4*r.Float64()))
		cdf := Erfc(c, c.Div(fromFloat(-x*0.97), c.Sqrt(ball.Int(2)))).Shift(-1)
		assert.InEpsilon(t, roughly(cdf), NormCDFFloat(x*0.97), 1e-15, x)
		assert.InEpsilon(t, roughly(NormInv(c, fromFloat(p))), NormInvFloat(p), 1e-15, p)
		assert.InEpsilon(t, roughly(Gamma(c, fromFloat(4*x))), GammaFloat(4*x), 1e-15, x)
		assert.InEpsilon(t, roughly(LnGamma(c, fromFloat(x))), LnGammaFloat(x), 1e-15, x)
	}
}

func BenchmarkFunctions(b *testing.B) {
	for _, f := range functions {
		b.Run(f.name+"/quick", func(b *testing.B) {
			x := quick.Int(5).Div(quick.Int(7))
			for b.Loop() {
				f.quick(x)
			}
		})
		b.Run(f.name+"/1000 digits", func(b *testing.B) {
			c := ball.Calc{Prec: 3400}
			x := c.Div(ball.Int(5), ball.Int(7))
			for b.Loop() {
				f.fine(c, x)
			}
		})
	}
}
