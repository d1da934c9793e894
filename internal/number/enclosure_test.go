package number

import (
	"fmt"
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/require"

	"calc/internal/number/ball"
	"calc/internal/number/bigint"
	"calc/internal/number/quick"
)

// An interval is (mid ± radius)·2^exp, kept in parts so that a test can pick points in it.
type interval struct {
	mid    *big.Int
	radius int64
	exp    int64
}

// randomInterval favours the places where functions are delicate: near 0, ±1 and multiples of π/2.
func randomInterval(random *rand.Rand, prec int64) interval {
	bits := prec
	if random.Intn(4) == 0 {
		bits = 1 + random.Int63n(prec)
	}
	noise := func(bits int64) *big.Int { return new(big.Int).Rand(random, bigint.Shift(bigint.One(), bits)) }
	x := interval{mid: noise(bits), exp: -bits + random.Int63n(8) - 4}
	switch random.Intn(8) {
	case 0:
		x.exp -= random.Int63n(2 * prec)
	case 1:
		x.exp += random.Int63n(50)
	case 2:
		x.mid, x.exp = bigint.Shift(bigint.One(), bits), -bits
		x.mid.Add(x.mid, new(big.Int).Sub(noise(random.Int63n(bits)), noise(random.Int63n(bits))))
	case 3:
		calc := ball.Calc{Prec: prec + 10}
		x.mid, _ = calc.Mul(calc.Pi(), ball.Int(1+random.Int63n(9))).Ends(3 - bits)
		x.mid, x.exp = x.mid.Add(x.mid, noise(random.Int63n(bits))), 2-bits
	}
	if random.Intn(3) == 0 {
		x.mid.Neg(x.mid)
	}
	if random.Intn(3) > 0 {
		x.radius = random.Int63n(2 << random.Intn(52))
	}
	return x
}

func (x interval) String() string { return fmt.Sprintf("(%v ± %d)·2^%d", x.mid, x.radius, x.exp) }

func (x interval) ball() ball.Ball { return ball.New(x.mid, float64(x.radius), x.exp) }

// point returns the low end, the middle or the high end of x.
func (x interval) point(random *rand.Rand) ball.Ball {
	offset := big.NewInt(x.radius * (random.Int63n(3) - 1))
	return ball.New(offset.Add(offset, x.mid), 0, x.exp)
}

// asOperand wraps an interval as a real.
func asOperand(b ball.Ball) Number {
	return (&node{near: quick.From(b), fine: &refinement{ball: b}, op: opDropped}).number()
}

// overlap is false only if a and b are surely apart.
func overlap(a, b ball.Ball, prec int64) bool {
	return ball.Calc{Prec: 4 * prec}.Sub(a, b).Sign() == 0
}

// Each operation on an interval must hold the result for any point of it,
// computed at a precision that makes its own error negligible.
func TestOperationsEncloseTheirValues(t *testing.T) {
	random, c := rand.New(rand.NewSource(1)), &Context{}
	for _, run := range []struct{ prec, trials int64 }{{20, 300}, {64, 300}, {quick.Bits, 2500}, {400, 100}, {2000, 10}, {31_000, 1}} {
		for o := opNeg; o < opPi; o++ {
			if (&node{op: o}).isOuter() {
				continue
			}
			informative := 0
			for range run.trials {
				x, y := randomInterval(random, run.prec), randomInterval(random, run.prec)
				wide := &node{op: o, x: asOperand(x.ball()), y: asOperand(y.ball())}
				sharp := &node{op: o, x: asOperand(x.point(random)), y: asOperand(y.point(random))}
				if o == opPowInt {
					wide.y = Int(random.Int63n(41) - 20)
					sharp.y = wide.y
				}
				truth := sharp.compute(c.calc(run.prec + 300))
				for _, got := range []ball.Ball{wide.compute(c.calc(run.prec)), c.estimate(o, wide.x, wide.y).Ball()} {
					require.True(t, overlap(got, truth, run.prec+300), "%s of %v and %v at %d bits", operations[o].name, x, y, run.prec)
					if got.Accuracy() > min(run.prec, quick.Bits)/4 && truth.Accuracy() > got.Accuracy()+50 {
						informative++
					}
				}
			}
			if run.trials >= 100 && run.prec >= 64 {
				require.Greater(t, informative, int(run.trials/4), "%s at %d bits", operations[o].name, run.prec)
			}
		}
	}
}

func TestQuickConstants(t *testing.T) {
	c := &Context{}
	for name, constant := range constants {
		n := constant().node()
		require.True(t, n.near.Accurate(quick.Bits-2), name)
		require.True(t, overlap(n.near.Ball(), n.compute(c.calc(300)), 300), name)
	}
}

func TestIdentities(t *testing.T) {
	identities := []string{ // each is zero for 0 < x < 1
		"x sin 2 ^ x cos 2 ^ + 1 -",
		"x 100 * sin x 50 * sin x 50 * cos * 2 * -",
		"x exp ln x -",
		"x ln exp x -",
		"x tan atan x -",
		"x asin x acos + pi 2 / -",
		"x cosh 2 ^ x sinh 2 ^ - 1 -",
		"x sinh asinh x -",
		"x cosh acosh x -",
		"x tanh atanh x -",
		"x cbrt 3 ^ x sqrt 2 ^ -",
		"x pi ^ 1 pi / ^ x -",
		"2 x log2 ^ 10 x log10 ^ -",
		"x sin x cos neg atan2 x + pi -",
	}
	random := rand.New(rand.NewSource(2))
	for _, digits := range []int{1, 20, 20, 20, 300, 10_000} {
		c := &Context{Digits: digits}
		x, err := c.Div(Int(1+random.Int63n(1000)), Int(1001+random.Int63n(1<<random.Intn(60))))
		require.NoError(t, err)
		for _, identity := range identities {
			difference, err := postfix(c, identity+" sign", x)
			require.NoError(t, err)
			require.Equal(t, zero, difference, "%s for x = %v at %d digits", identity, x, digits)
			nudged, err := postfix(c, identity+" 1e-900 + sign", x)
			require.NoError(t, err)
			require.Equal(t, one, nudged, "%s for x = %v at %d digits", identity, x, digits)
		}
	}
}
