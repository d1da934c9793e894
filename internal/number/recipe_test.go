package number

import (
	"context"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// iterate applies a postfix step to x a number of times.
func iterate(c *Context, x Number, count int, step string) (_ Number, err error) {
	for ; count > 0 && err == nil; count-- {
		x, err = postfix(c, step, x)
	}
	return x, err
}

func iterated(t *testing.T, c *Context, start string, count int, step string) (Text, error) {
	t.Helper()
	x, err := iterate(c, value(t, c, start), count, step)
	if err != nil {
		return Text{}, err
	}
	return c.Format(x)
}

func liveBytes() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

const chaos = "3.9 x * 1 x - *"

func TestLongLoopsPrintInFull(t *testing.T) {
	for _, loop := range []struct {
		digits, count     int
		start, step, want string
	}{
		{20, 200, "1", "x 2 x / + 2 /", "1.4142135623730950488"},
		{20, 3000, "1", "x x x * 2 - 2 x * / -", "1.4142135623730950488"},
		{20, 100_000, "1", "x 2 x / + 2 /", "1.4142135623730950488"},
		{20, 250_000, "1", "x cos", "0.73908513321516064166"},
		{20, 10_000, "0.5", chaos, "0.88026353101189509786"},
		{50, 150_000, "0", "x 2 sqrt +", "212132.03435596425732025330863145471178545078130654"},
	} {
		text, err := iterated(t, &Context{Digits: loop.digits}, loop.start, loop.count, loop.step)
		require.NoError(t, err, loop.step)
		assert.Equal(t, Text{Value: loop.want, Rounded: true}, text, loop.step)
	}
}

func TestMillionStepsInBoundedMemory(t *testing.T) {
	c, before := &Context{}, liveBytes()
	x, y := value(t, c, "2 sqrt"), Pi()
	for range 250_000 { // two variables that keep each other's past alive
		x, y = must(c.Div(must(c.Add(x, y)), two)), must(c.Sqrt(must(c.Mul(x, y))))
	}
	assert.Less(t, liveBytes()-before, int64(20<<20))
	assert.Equal(t, "2.1920339783176708791", x.String())
	assert.Equal(t, "2.1920339783176708791", y.String())
}

func TestLostDigitsAreAdmitted(t *testing.T) {
	c := &Context{}
	sum := must(iterate(c, zero, 2*MaxRecipeSteps, "x pi +"))

	text, err := c.Format(must(postfix(c, "x 200000 pi * - 1e-20 e * +", sum)))
	require.NoError(t, err)
	require.InDelta(t, 9, text.Certain, 3)
	want, _ := printed(&Context{Digits: text.Certain}, "1e-20 e *")
	assert.Equal(t, want, text.Value)
	assert.Contains(t, text.Warning(), "certain")

	for _, question := range []string{"x 200000 pi * -", "x 200000 pi * - -5000 exp *", "x pi / floor", "x 200000 pi * compare", "x 40 roundto"} {
		x, err := postfix(c, question, sum)
		if err == nil {
			_, err = c.Format(x)
		}
		assert.ErrorContains(t, err, "--digits", question)
		assert.ErrorContains(t, err, "float()", question)
	}

	_, err = iterated(t, c, "0.5", 100_000, chaos)
	assert.ErrorContains(t, err, "float()")
}

func TestExistingRealsGainDigits(t *testing.T) {
	c := &Context{}
	x := value(t, c, "2 sqrt")
	c.Digits = 40
	text, err := c.Format(x)
	require.NoError(t, err)
	assert.Equal(t, "1.41421356237309504880168872420969807857", text.Value)
}

func TestFractionsOutgrowTheirLimit(t *testing.T) {
	const newton = "x 2 x / + 2 /"
	assert.True(t, must(iterate(&Context{}, one, 12, newton)).IsExact())
	assert.True(t, must(iterate(&Context{Exact: true}, one, 16, newton)).IsExact())
	c := &Context{}
	x := must(iterate(c, one, 16, newton))
	assert.True(t, x.IsReal())
	_, err := c.Fraction(x)
	assert.ErrorContains(t, err, "--exact")
}

// spell writes a short recipe in postfix.
func spell(t *testing.T, x Number) string {
	recipe, ok := x.Recipe()
	if !ok {
		text, err := new(Context).Fraction(x)
		require.NoError(t, err)
		num, den, isFraction := strings.Cut(text, "/")
		if isFraction {
			return num + " " + den + " /"
		}
		return num
	}
	var words []string
	for _, operand := range recipe.Operands {
		words = append(words, spell(t, operand))
	}
	if recipe.Op == "-" && len(words) == 1 {
		recipe.Op = "neg"
	}
	return strings.Join(append(words, recipe.Op), " ")
}

func TestRecipeRebuildsTheValue(t *testing.T) {
	c := &Context{}
	expressions := []string{"pi tau e phi + * /", "1e-3000 3 /", "-1.5 100001 ^", "e neg 2 3 / ^", "7 3 log", "-1 -2 atan2", "1 2 hypot"}
	for name := range unary {
		if x, err := postfix(c, "0.3 sqrt "+name, zero); err == nil && x.IsReal() {
			expressions = append(expressions, "0.3 sqrt "+name)
		}
	}
	for _, expression := range expressions {
		x := value(t, c, expression)
		order, err := c.Compare(x, value(t, c, spell(t, x)))
		require.NoError(t, err)
		assert.Zero(t, order, expression)
	}
	x, depth := must(iterate(c, Pi(), MaxRecipeSteps+1000, "x 1 +")), 0
	for recipe, ok := x.Recipe(); ok; recipe, ok = x.Recipe() {
		x, depth = recipe.Operands[0], depth+1
	}
	assert.True(t, x.IsReal())
	assert.InDelta(t, 1000, depth, 2*lightSteps)
}

// countdown is a context that is cancelled by being asked too often, which
// interrupts work at a chosen point without a clock.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestInterruptedRealsStayUsable(t *testing.T) {
	want, err := printed(&Context{Digits: 3000}, "2 sqrt sin 3 ln + 2 ^ exp")
	require.NoError(t, err)
	for checks := 0; ; checks += 1 + checks/2 {
		c := &Context{Digits: 3000}
		x := value(t, c, "2 sqrt sin 3 ln + 2 ^ exp")
		c.Cancel = &countdown{context.Background(), checks}
		_, err := c.Format(x)
		if err == nil {
			assert.Greater(t, checks, 5, "the work was hardly interrupted")
			return
		}
		require.ErrorIs(t, err, context.Canceled)
		c.Cancel = nil
		text, err := c.Format(x)
		require.NoError(t, err)
		assert.Equal(t, want, text.Value)
	}
}

func TestLongWorkIsInterrupted(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, expression := range []string{"1e6 !", "3 1e7 ^", "1e9999999", "pi", "1e30 7 /", "1 1e7 << 1 + sqrt", "1e7 1e6 binomial", "1 1e7 <<"} {
		_, err := printed(&Context{Digits: MaxDigits, Cancel: cancelled}, expression)
		assert.ErrorIs(t, err, context.Canceled, expression)
	}
}
