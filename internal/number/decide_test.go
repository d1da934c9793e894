package number

import (
	"fmt"
	"math/big"
	"math/rand"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/number/ball"
	"calc/internal/number/proof"
)

// identities hold for any A and B between 0 and 1. Each is a difference that is zero.
const identities = `A sqrt B sqrt * A B * sqrt -
	A B + 2 A B * sqrt * + sqrt A sqrt - B sqrt -
	1 A 1 + sqrt A sqrt - / A 1 + sqrt - A sqrt -
	A cbrt B cbrt + 3 ^ A - B - 3 A B * cbrt * A cbrt B cbrt + * -
	A 2 ^ 2 A * - 1 + sqrt 1 - A +
	A B * ln A ln - B ln -
	A B ^ ln B A ln * -
	A 1 + B 1 + A 2 + log ^ B 1 + A 1 + A 2 + log ^ -
	A ln exp A -
	A B + exp A exp B exp * -
	A B ^ A 1 B - ^ * A -
	A sin 2 ^ A cos 2 ^ + 1 -
	A B + sin A sin B cos * - A cos B sin * -
	A 2 * cos 1 - 2 A sin 2 ^ * +
	A 2 / sin 1 A cos - 2 / sqrt -
	pi 2 / A - tan A tan * 1 -
	A sin A cos + 2 sqrt A pi 4 / + sin * -
	A sin asin A -
	A 2 + sin asin A + 2 + pi -
	A asin cos 1 A A * - sqrt -
	A atan 1 A / atan + pi 2 / -
	A atan B atan + A B + 1 A B * - / atan -
	A acos 3 / cos 3 ^ 4 * A acos 3 / cos 3 * - A -
	A cosh 2 ^ A sinh 2 ^ - 1 -
	A tanh atanh A -
	A sinh asinh A -
	A B + erf B A + erf -
	A pi 5 / cos * A phi * 2 / -`

// eachIdentity tries every identity on operands of several kinds.
func eachIdentity(random *rand.Rand, rounds int, try func(expression string)) {
	operand := func() string {
		shapes := []string{"%d 100 /", "%d sqrt 10 /", "pi %d 3 + /", "%d 1 + ln 5 /", "%d 100 / sin", "%d radians 2 /", "%d -20 / exp"}
		return fmt.Sprintf(shapes[random.Intn(len(shapes))], 1+random.Intn(99))
	}
	for range rounds {
		for line := range strings.Lines(identities) {
			try(strings.NewReplacer("A", operand(), "B", operand()).Replace(strings.TrimSpace(line)))
		}
	}
}

func TestIdentitiesAreProved(t *testing.T) {
	eachIdentity(rand.New(rand.NewSource(1)), 8, func(expression string) {
		c := &Context{}
		sign, proved, err := c.ProvedSign(value(t, c, expression))
		require.NoError(t, err, expression)
		assert.True(t, proved && sign == 0, expression)
	})
}

// examined returns what the prover alone finds about x.
func examined(t *testing.T, c *Context, x Number) proof.Finding {
	if !x.IsReal() {
		return findingIn(enclose(c.calc(firstPrec), x))
	}
	found, err := c.examine(x.node(), proof.Digits, firstPrec)
	require.NoError(t, err)
	return found
}

func TestSpoiledIdentitiesAreNeverProved(t *testing.T) {
	random, signs := rand.New(rand.NewSource(2)), 0
	eachIdentity(random, 6, func(identity string) {
		k := 1 + random.Intn([]int{100, 2000, 100_000}[random.Intn(3)])
		tiny := fmt.Sprintf([]string{"10 -%d ^", "1e-%d", "-%d exp", "10 -%d ^ sin"}[random.Intn(4)], k)
		sign := 1 - 2*random.Intn(2)
		expression, c := fmt.Sprintf("%s %s %d * +", identity, tiny, sign), &Context{}
		found := examined(t, c, value(t, c, expression))
		require.False(t, found.Zero, expression)
		require.NotEqual(t, -sign, found.Sign, expression)
		if found.Value.IsKnown() {
			truth := enclose(c.calc(firstPrec), value(t, c, fmt.Sprintf("%s %d *", tiny, sign)))
			require.Zero(t, c.calc(firstPrec).Sub(found.Value, truth).Sign(), expression)
		}
		signs += found.Sign * sign
	})
	assert.Greater(t, signs, 100, "the prover should mostly find the sign")
}

// A tiny number deep inside an identity has an effect that digits can still measure, and the prover must agree with them.
func TestFindingsAgreeWithDigits(t *testing.T) {
	const prec = 6000
	random, checked := rand.New(rand.NewSource(3)), 0
	eachIdentity(random, 2, func(identity string) {
		words := strings.Fields(identity)
		words[random.Intn(len(words)-1)] += []string{" -400 exp +", " 1e-200 -", " -500 exp cos *", " 300 tanh /"}[random.Intn(4)]
		expression, c := strings.Join(words, " "), &Context{}
		x, err := postfix(c, expression, zero)
		if err != nil { // the change may leave a domain
			return
		}
		found := examined(t, c, x)
		truth, err := c.Enclose(value(t, c, expression), prec)
		require.NoError(t, err, expression)
		if found.Zero {
			found.Value = ball.Int(0)
		}
		require.Zero(t, c.calc(prec).Sub(found.Value, truth).Sign(), expression)
		if found.Sign != 0 && truth.Sign() != 0 {
			require.Equal(t, truth.Sign(), found.Sign, expression)
			checked++
		}
	})
	assert.Greater(t, checked, 25)
}

func TestStructureReachesWhereDigitsCannot(t *testing.T) {
	expect(t, &Context{Strict: true}, `
		1 1e9 tanh - = 3.1226717934103535179e-868588964
		1e30 tanh floor = 0
		1e9 tanh 1e9 1 + tanh compare = -1
		1 -1e7 exp + ln 1e7 exp * = 1
		1 -1e7 exp cos - 2e7 exp * = 0.5
		-1e7 exp sin -1e7 exp - 3e7 exp * = -0.16666666666666666667
		1 -1e7 exp + sqrt 1 - 1e7 exp * = 0.5
		pi 2 / 1e7 exp atan - 1e7 exp * = 1
		1 -1e7 exp + atan pi 4 / - 1e7 exp * = 0.5
		1 1e7 exp + ln 1e7 compare = 1
		0.5 -1e7 exp - round = 0
		1e9 exp 1 + 1e9 exp - = 1`)
}

func TestLoopsThatConvergeNeverArrive(t *testing.T) {
	const heron = "x 2 x / + 2 /"
	for _, loop := range []struct {
		start          string
		count          int
		step, question string
		want           string
	}{
		{"1", 14, heron, "x x * 2 -", "1.286568268486842699e-12542"},
		{"1", 200, heron, "x x * 2 compare", "1"},
		{"1", 200, heron, "x 2 sqrt compare", "1"},
		{"0.9", 60, "2 x * x x * -", "x floor", "0"},
		{"0", 5000, "x 1 x - 0.99 * +", "x 1 compare", "-1"},
		{"2", 3600, "x sqrt", "x 1 -", "1.3578164651564782798e-1084"},
		{"0", 1800, "2 x + sqrt", "2 x - sqrt 2 1801 ^ *", "3.1415926535897932385"},
		{"1", 2500, "6 x + cbrt", "x 2 compare", "-1"},
		{"3", 7, "x x sin +", "x pi -", "-3.0857674309233052185e-2708"},
	} {
		c := &Context{Strict: true}
		x := must(iterate(c, value(t, c, loop.start), loop.count, loop.step))
		for range 2 {
			answer, err := postfix(c, loop.question, x)
			require.NoError(t, err, loop.step)
			text, err := c.Format(answer)
			require.NoError(t, err, loop.step)
			assert.Equal(t, loop.want, text.Value, loop.step)
		}
	}
}

func TestLongFractionsAreComparedExactly(t *testing.T) {
	c := &Context{Strict: true}
	forward, backward := zero, zero
	const count = 6000
	for k := range int64(count) {
		forward = must(c.Add(forward, must(c.Div(one, Int(k+1)))))
		backward = must(c.Add(backward, must(c.Div(one, Int(count-k)))))
	}
	require.True(t, forward.IsReal())
	equal, err := c.Equal(forward, backward)
	require.NoError(t, err)
	assert.True(t, equal)

	equal, err = c.Equal(must(postfix(c, "x 3 ^", must(iterate(c, one, 100, "x x 3 ^ 2 - 3 x x * * / -")))), two)
	require.NoError(t, err)
	assert.False(t, equal)
}

// nearZero is the source of a real that no interval tells from zero.
type nearZero struct{}

func (nearZero) Enclose(_ *Context, prec int64) (ball.Ball, error) {
	return ball.New(new(big.Int), 1, -prec), nil
}
func (nearZero) Effort() float64 { return 1 }

func TestAssumptionsAreRecorded(t *testing.T) {
	c := &Context{}
	x := c.FromSource(nearZero{}, Recipe{}, ball.Unknown(), 0)
	for question, want := range map[string]string{
		"x sign": "is zero", "x pi + pi compare": "are equal", "x 3 + floor": "is an integer",
		"x 0.5 + round": "halfway", "x 1 + acos": "exactly 1", "x sqrt": "is zero",
	} {
		var warnings [2]string
		for i := range warnings {
			_, err := postfix(c, question, x)
			require.NoError(t, err, question)
			require.True(t, c.HasAssumed(), question)
			warnings[i] = c.TakeAssumption().Warning()
		}
		assert.Contains(t, warnings[0], want, question)
		assert.Equal(t, warnings[0], warnings[1], question)
	}
	c.Strict = true
	_, err := c.Format(x)
	assert.ErrorContains(t, err, "cannot prove that the number is zero")
	for _, needless := range []string{"x 3 + round", "x trunc", "x 10 roundto", "x float", "x 1 + x -", "x abs 1 compare"} {
		result, err := postfix(c, needless, x)
		require.NoError(t, err, needless)
		_, err = c.Format(result)
		assert.NoError(t, err, needless)
	}
}
