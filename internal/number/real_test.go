package number

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCancellationKeepsEveryDigit(t *testing.T) {
	expect(t, &Context{}, `
		1 1e-20 cos - 1e40 * = 0.5
		pi 163 sqrt * exp 640320 3 ^ - 744 - = -7.4992740280181431112e-13
		1e60 1 + sqrt 1e30 - = 5e-31
		1e-25 sinh 1e-25 - = 1.6666666666666666667e-76
		1 1e-30 + 1e30 ^ = 2.7182818284590452354
		1 1e-40 + ln = 1e-40
		1e22 sin = -0.85220084976718880177
		1e100 cos = -0.92808190507465534346
		1.5707963267948966 tan = 51998506188720270.66
		1 1e-30 - asin = 1.570796326794895205
		2 0.333333333 ^ = 1.2599210496037695903`)
}

func TestTinyValuesAreNotZero(t *testing.T) {
	expect(t, &Context{}, `
		-5000 exp = 3.3696941483089175145e-2172
		1e-2000 pi * = 3.1415926535897932385e-2000
		1e-3000 sin = 1e-3000
		1e-3000 sin 1e-3000 - = -1.6666666666666666667e-9001
		1e-3000 cos 1 - = -5e-6001
		1e-30000 cos 1 - = -5e-60001
		10 -3000 ^ exp 1 - = 1e-3000
		1 -5000 exp + 1 - = 3.3696941483089175145e-2172
		1e4000 1 + sqrt 1e2000 - = 5e-2001
		1e-50 cos 1 - 100 ^ 1 + 1 - = 7.8886090522101180541e-10031
		1e-100 exp 1 - -1000000000 exp * sign = 1
		pi 1e-2000 + pi compare = 1
		2000 tanh floor = 0
		1e-5000 cos floor = 0
		1 1e-3000 sin / = 1e3000`)
}

func TestRealsThatEqualSomethingSimple(t *testing.T) {
	expect(t, &Context{}, `
		2 sqrt 2 ^ 2 - = 0
		2 sqrt 2 ^ 2 compare = 0
		pi sin = 0
		pi sin 1e3000 * = 0
		pi 1e50 * sin = 0
		30 radians sin = 0.5
		pi degrees = 180
		pi 2 * tau compare = 0
		1000000000 exp 1000000000 exp compare = 0
		1000 ln 10 ln / floor = 3
		1000 ln 10 ln / ceil = 3
		3 sqrt 2 ^ neg trunc = -3
		3 sqrt 2 ^ neg floor = -3
		3 sqrt 2 ^ ! = 6
		3 sqrt 2 ^ 2 // = 1
		pi 3 * pi % = 0
		phi phi * phi - 4 << = 16
		2 sqrt isqrt ! integer, not 1.41
		2 sqrt numerator ! exact
		1 pi sin / ! division by zero
		pi sin -1 ^ ! division by zero
		pi sin 0 ^ = 1
		pi sin pi ^ = 0
		0 pi sin ^ = 1`)
}

func TestRoundingOfReals(t *testing.T) {
	expect(t, &Context{}, `
		pi floor = 3
		pi neg floor = -4
		pi neg ceil = -3
		pi neg trunc = -3
		e neg round = -3
		30 radians sin round = 1
		30 radians sin neg round = -1
		5 sqrt 2 ^ 2 / round = 3
		5 sqrt 2 ^ -2 / round = -3
		5 sqrt 2 ^ 2 / 1e-900 - round = 2
		5 sqrt 2 ^ -2 / 1e-900 + round = -2
		2 sqrt 2 ^ neg round = -2
		100 exp floor = 26881171418161354484126255515800135873611118
		1.005 sqrt 2 ^ 2 roundto = 1.01
		pi 1000 * -2 roundto = 3100
		-5000 exp neg floor = -1`)
	expect(t, &Context{Digits: 2}, `
		2 sqrt 2 ^ 16 / = 0.13
		2 sqrt 2 ^ -16 / = -0.13
		2 sqrt 2 ^ 16 / 1e-800 - = 0.12
		2 sqrt 2 ^ 16 / 1e-2500 - = 0.12
		2 sqrt 2 ^ 16 / 1e-5000 * = 1.3e-5001
		9.95 sqrt 2 ^ = 10
		99.5 sqrt 2 ^ = 1e2
		10 sqrt 2 ^ = 10`)
	c := &Context{}
	for expression, want := range map[string]string{
		"pi": "3.14", "2.675 sqrt 2 ^": "2.68", "3 sqrt 2 ^": "3.00", "pi sin": "0.00", "-5000 exp neg": "0.00",
	} {
		got, err := c.Fixed(value(t, c, expression), two)
		require.NoError(t, err)
		assert.Equal(t, want, got, expression)
	}
}

func TestDomainEndsAndPoles(t *testing.T) {
	expect(t, &Context{}, `
		pi 2 / sin asin = 1.5707963267948966192
		pi cos asin = -1.5707963267948966192
		pi cos acos = 3.1415926535897932385
		tau cos acos = 0
		tau cos acosh = 0
		pi sin sqrt = 0
		pi sin cbrt = 0
		pi sin -1 atan2 = 3.1415926535897932385
		-1 pi sin atan2 = -1.5707963267948966192
		-1 -1 atan2 = -2.3561944901923449288
		1e-600 cos acos = 1e-600
		1e-600 cosh acosh = 1e-600
		pi 2 / 1e-600 - tan = 1e600
		1e30 tanh = 1
		1e-600 cosh asin ! from -1 to 1
		-1.5 acos ! from -1 to 1
		1e-600 cos acosh ! at least 1
		tau cos atanh ! between -1 and 1
		-1 atanh ! between -1 and 1
		pi 2 / tan ! odd multiple
		270 radians tan ! odd multiple
		pi sin 1e-600 - sqrt ! negative
		pi sin ln ! logarithm of zero
		-1 log2 ! negative
		2 e ln log ! base
		2 -2 log ! base
		0 0 atan2 ! undefined
		2 0 root ! degree zero`)
}

func TestExactResults(t *testing.T) {
	c := &Context{}
	for line := range strings.Lines(`2.25 sqrt = 3/2
		1e-60 sqrt 1e30 * = 1
		3 2000 ^ 7 1000 ^ / 1000 root = 9/7
		10 -3000 ^ 1e3000 * numerator = 1
		1e-3000 4 * sqrt 1e1500 * = 2
		8 2 3 / ^ = 4
		-8 1 3 / ^ = -2
		-8 -2 3 / ^ = 1/4
		-27 64 / cbrt = -3/4
		32 -5 root = 1/2
		3 0.5 root = 9
		1 pi ^ = 1
		-1 1e30 1 + ^ = -1
		-2 3 sqrt 2 ^ ^ = -8
		1000 log10 = 3
		0.001 log10 = -3
		2 100000 ^ log2 = 100000
		4 8 log = 2/3
		27 8 / 4 9 / log = -3/2
		1 pi log = 0
		3 4 hypot = 5
		0 exp 0 cos + 0 cosh + = 3
		1 ln 0 sin + 0 tan + 0 asin + 1 acos + 0 atan + 0 sinh + 0 tanh + 0 asinh + 1 acosh + 0 atanh + = 0
		0 5 atan2 0 degrees + 0 radians + = 0`) {
		expression, want, _ := strings.Cut(strings.TrimSpace(line), " = ")
		x := value(t, c, expression)
		require.True(t, x.IsExact(), expression)
		got, err := c.Fraction(x)
		require.NoError(t, err)
		assert.Equal(t, want, got, expression)
	}
	for _, expression := range []string{"12 2 log", "4.5 1.5 log", "2.25 3 log", "2 64 ^ 1 + sqrt", "8 7 / cbrt"} {
		assert.True(t, value(t, c, expression).IsReal(), expression)
	}
}

func TestPowers(t *testing.T) {
	expect(t, &Context{}, `
		-2 cbrt = -1.2599210498948731648
		pi neg 3 ^ = -31.006276680299820175
		pi neg -2 ^ = 0.10132118364233777144
		e neg 2001 ^ 2001 exp / = -1
		-1.5 100001 ^ sign = -1
		2 -1000000000 ^ = 2.1677979676169340022e-301029996
		1 1e-30 + neg 1e30 1 + ^ = -2.7182818284590452354
		0 0 ^ = 1
		0 0.5 ^ = 0
		0 -0.5 ^ ! division by zero
		-4 0.5 ^ ! negative
		-4 pi ^ ! negative
		-16 4 root ! even root`)
}

func TestFloatFunctions(t *testing.T) {
	c := &Context{}
	for name, function := range unary {
		for _, argument := range []string{"0.375", "-0.375", "2.5", "-2.5", "0", "1", "-1"} {
			exact, exactErr := function(c, value(t, c, argument))
			got, err := function(c, value(t, c, argument+" float"))
			if exactErr != nil {
				assert.EqualError(t, err, exactErr.Error(), "%s(%s)", name, argument)
				continue
			}
			require.NoError(t, err, "%s(%s)", name, argument)
			assert.False(t, got.IsReal(), "%s(%s)", name, argument)
			assert.InDelta(t, c.Approx(exact), c.Approx(got), 1e-13, "%s(%s)", name, argument)
		}
	}
	expect(t, c, `
		0.1 float 0.2 + = 0.30000000000000004
		pi float = 3.141592653589793
		2 float pi * = 6.283185307179586
		1000 float log10 = 3
		125 float 5 log = 3
		5e-324 float ln = -744.4400719213812
		-27 float 1 3 / ^ = -3
		3125 5 float root = 5
		-2 float 3 float ^ = -8
		10 float 308 ^ = 1e308
		10 float 309 ^ ! overflow
		0 float 20 ^ = 0
		1.000001 float 1e6 ^ = 2.7182804690957534
		3 float 4 hypot = 5
		0 float neg -1 atan2 = 3.141592653589793
		-5000 exp float = 0
		pi sin float = 0
		1e-20 cos 1 - float = -5e-41
		2 sqrt 2 ^ 2 -52 ^ + float = 2
		2 sqrt 2 ^ 2 -52 ^ + 1e-300 + float = 2.0000000000000004
		0.1 float 0.1 compare = 1
		pi float pi compare = -1
		-2 float 0.5 ^ ! negative
		0 float -1 ^ ! division by zero
		1000 float exp ! overflow
		1000 exp float ! overflow
		1e308 float 10 * ! overflow`)
}

func TestLimits(t *testing.T) {
	expect(t, &Context{}, `
		9 9 9 ^ ^ ! limit is 33554432 bits
		0.5 -1e30 ^ ! limit is 33554432 bits
		1e9 ! ! limit is 33554432 bits
		1e999999999999 ! limit is 33554432 bits
		1e-999999999999 ! limit is 33554432 bits
		1 1e12 << ! limit is 33554432 bits
		1e12 5e11 binomial ! limit is 33554432 bits
		1e30 exp ! limit is 100000000000
		-1e30 exp ! limit is -100000000000
		-1e30 cosh ! limit is 100000000000
		pi 1e30 ^ ! limit is 100000000000
		1.5 1e15 ^ ! limit is 100000000000
		2 -1e30 ^ ! limit is -100000000000
		2e11 exp 2e11 exp * ! limit is 100000000000
		1e-50 cos 1 - 1000 ^ 1000 ^ 1000 ^ 1000 ^ ! limit is -100000000000
		1e9 exp sin ! limit is 200000 digits
		1e9 exp floor ! limit of 2000000 working digits
		1e9 exp 1 + 1e9 exp - = 1
		pi 1e7 roundto ! limit is 1000000`)
	expect(t, &Context{Exact: true}, `1.5 1e9 ^ ! limit is 33554432 bits`)
	assert.ErrorContains(t, CheckDigits(1e9), "limit is 1000000")
}
