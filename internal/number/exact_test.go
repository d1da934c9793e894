package number

import (
	"math"
	"math/big"
	"math/rand"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// randomInteger is dense around the edges of machine words.
func randomInteger(random *rand.Rand) *big.Int {
	n := big.NewInt(random.Int63n(7) - 3)
	switch random.Intn(5) {
	case 0:
		n.SetInt64(random.Int63n(1000))
	case 1:
		n.Rand(random, new(big.Int).Lsh(big.NewInt(1), uint(random.Intn(200))))
	case 2, 3:
		n.Add(n, new(big.Int).Lsh(big.NewInt(1), []uint{31, 32, 62, 63, 63, 63, 64}[random.Intn(7)]))
	}
	if random.Intn(2) == 0 {
		n.Neg(n)
	}
	return n
}

func randomRational(random *rand.Rand) *big.Rat {
	num, den := randomInteger(random), randomInteger(random)
	if den.Sign() == 0 || random.Intn(2) == 0 {
		return new(big.Rat).SetInt(num)
	}
	return new(big.Rat).SetFrac(num, den)
}

func fromRat(r *big.Rat) Number { return fraction{r.Num(), r.Denom()}.number() }

func floorOf(r *big.Rat) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Div(r.Num(), r.Denom())) }

// rationalResults returns what math/big makes of each operation that is defined on x and y.
func rationalResults(x, y *big.Rat) map[string]*big.Rat {
	fresh := func() *big.Rat { return new(big.Rat) }
	sign := big.NewRat(int64(x.Sign()), 1)
	square := fresh().Mul(x, x)
	results := map[string]*big.Rat{
		"+": fresh().Add(x, y), "-": fresh().Sub(x, y), "*": fresh().Mul(x, y), "compare": big.NewRat(int64(x.Cmp(y)), 1),
		"neg": fresh().Neg(x), "abs": fresh().Abs(x), "sign": sign, "floor": floorOf(x),
		"ceil":     fresh().Neg(floorOf(fresh().Neg(x))),
		"trunc":    fresh().Mul(sign, floorOf(fresh().Abs(x))),
		"round":    fresh().Mul(sign, floorOf(fresh().Add(fresh().Abs(x), big.NewRat(1, 2)))),
		"3 ^":      fresh().Mul(square, x),
		"2 ^ sqrt": fresh().Abs(x),
		"3 ^ cbrt": x,
	}
	results["2 roundto"], _ = fresh().SetString(x.FloatString(2))
	if y.Sign() != 0 {
		results["/"] = fresh().Quo(x, y)
		results["//"] = floorOf(results["/"])
		results["%"] = fresh().Sub(x, fresh().Mul(results["//"], y))
	}
	if x.Sign() != 0 {
		results["-2 ^"] = fresh().Inv(square)
	}
	if a, b := x.Num(), y.Num(); x.IsInt() && y.IsInt() {
		for name, n := range map[string]*big.Int{
			"&": new(big.Int).And(a, b), "|": new(big.Int).Or(a, b), "xor": new(big.Int).Xor(a, b), "~": new(big.Int).Not(a),
			"1 <<": new(big.Int).Lsh(a, 1), "63 <<": new(big.Int).Lsh(a, 63), "1 >>": new(big.Int).Rsh(a, 1), "64 >>": new(big.Int).Rsh(a, 64),
			"gcd": new(big.Int).GCD(nil, nil, a, b), "abs isqrt": new(big.Int).Sqrt(new(big.Int).Abs(a)),
		} {
			results[name] = fresh().SetInt(n)
		}
	}
	return results
}

func TestArithmeticAgreesWithMathBig(t *testing.T) {
	random, c := rand.New(rand.NewSource(1)), &Context{}
	for range 15_000 {
		a, b := randomRational(random), randomRational(random)
		x, y := fromRat(a), fromRat(b)
		for name, want := range rationalResults(a, b) {
			var got Number
			var err error
			if operation := binary[name]; operation != nil {
				got, err = operation(c, x, y)
			} else {
				got, err = postfix(c, "x "+name, x)
			}
			// The form must be the proper one too.
			if proper := fromRat(want); err != nil || got.form() != proper.form() || !sameRecipe(got, proper, 0) {
				t.Fatalf("%s on %v and %v is %v (%v), not %v", name, a, b, got, err, want)
			}
		}
		want, _ := a.Float64()
		require.Equal(t, want, c.Approx(x), a)
	}
}

func TestWordsDoNotAllocate(t *testing.T) {
	c := &Context{}
	for _, name := range []string{"+", "-", "*", "//", "%", "^", "&", "|", "xor", "<<", ">>", "gcd", "lcm", "compare"} {
		for _, x := range []Number{Int(1234), Int(-1234), Float(1234)} {
			assert.Zero(t, testing.AllocsPerRun(10, func() { must(binary[name](c, x, Int(5))) }), "%v %s 5", x, name)
		}
	}
	for name := range unary {
		if _, err := unary[name](c, Float(0.5)); err == nil && name != "numerator" && name != "denominator" {
			assert.Zero(t, testing.AllocsPerRun(10, func() { must(unary[name](c, Float(0.5))) }), name)
		}
	}
	x, y := value(t, c, "2 sqrt"), value(t, c, "19.99")
	assert.Equal(t, 1.0, testing.AllocsPerRun(10, func() { must(c.Mul(y, y)) }))
	assert.Equal(t, 2.0, testing.AllocsPerRun(10, func() { must(c.Mul(must(c.Sin(x)), y)) }))
}

func TestParse(t *testing.T) {
	expect(t, &Context{}, `
		007 = 7
		1_000.5 = 1000.5
		.5 = 0.5
		5. = 5
		+1.5e-3 = 0.0015
		1E3 = 1000
		0e999999999999 = 0
		-0xFF = -255
		0b101 = 5
		0o17 = 15
		9223372036854775808 = 9223372036854775808
		0.000000000000000000000625 denominator = 1600000000000000000000`)
	for _, text := range []string{"", ".", "-", "e5", "1e", "1e+", "1__0", "_1", "1_", "1.2.3", "0x", "0b2", "1,5", "--1", "1 ", "NaN"} {
		_, err := new(Context).Parse(text)
		assert.ErrorIs(t, err, ErrSyntax, text)
	}
}

func TestFormat(t *testing.T) {
	expect(t, &Context{}, `
		2 3 / = 0.66666666666666666667
		1e-7 = 0.0000001
		2e-11 = 2e-11
		1e25 3 / = 3.3333333333333333333e24
		1e20 0.5 - = 1e20
		1e21 float = 1e21
		0 float neg = 0`)
	expect(t, &Context{Digits: 3}, `
		-1 32 / = -0.0313
		0.9999 = 1
		1234.5 = 1.23e3
		123456 = 123456`)
	random, c := rand.New(rand.NewSource(2)), &Context{}
	for range 2000 {
		f := math.Ldexp(random.NormFloat64(), random.Intn(2000)-1000)
		back, err := strconv.ParseFloat(Float(f).String(), 64)
		require.NoError(t, err)
		require.Equal(t, f, back)

		// A fraction and the real that equals it print alike.
		if x := fromRat(randomRational(random)); !x.IsInteger() {
			c.Digits = 1 + random.Intn(25)
			exact, _ := c.Format(x)
			asReal, err := c.Format(must(postfix(c, "x pi * pi /", x)))
			require.NoError(t, err)
			require.Equal(t, exact.Value, asReal.Value)
		}
	}
}

func TestAbridge(t *testing.T) {
	c := &Context{}
	for expression, want := range map[string]Abridged{
		"-123456":        {"-123456", "", 6},
		"1234007":        {"123", "007", 7},
		"1e5000":         {"100", "000", 5001},
		"1 1e5000 -":     {"-999", "999", 5000},
		"2 10000000 ^":   {"904", "376", 3010300},
		"100000 ! 17 + ": {"282", "017", 456574},
	} {
		got, err := c.Abridge(value(t, c, expression), 3)
		require.NoError(t, err)
		assert.Equal(t, want, got, expression)
	}
}

func TestIntegerFunctions(t *testing.T) {
	c := &Context{}
	expect(t, c, `
		25 ! = 15511210043330985984000000
		60 30 binomial = 118264581564861424
		5 7 binomial = 0
		5 -1 binomial = 0
		-4 3 binomial = -20
		1e20 2 binomial = 4999999999999999999950000000000000000000
		-4 6 lcm = 12
		-0.75 numerator = -3
		1250 -2 roundto = 1300
		-7 float 2 // = -4
		7 float -3 % = -2
		2.5 isqrt ! integer, not 2.5
		-1 ! ! negative
		1 -1 << ! negative
		1 0 % ! division by zero`)
	assert.Equal(t, Int(246336683), must(c.PowMod(Int(3), Int(1e18), Int(1000000007))))
	assert.Equal(t, Int(-2), must(c.PowMod(Int(3), Int(-1), Int(-7))))
	_, err := c.PowMod(Int(2), Int(-1), Int(4))
	assert.ErrorContains(t, err, "no factor in common")
	factors, err := c.Factor(Int(-12))
	require.NoError(t, err)
	assert.Equal(t, []Number{Int(-1), two, two, Int(3)}, factors)
}
