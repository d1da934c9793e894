package plot

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func total(f func(float64) float64) Func {
	return func(x float64) (float64, error) { return f(x), nil }
}

func TestPicture(t *testing.T) {
	picture, err := Draw(total(func(x float64) float64 { return 1 / x }), -1, 1, Size{40, 24})
	require.NoError(t, err)
	assert.Equal(t, `
 20 ┤                 ⢸
    │                 ⠈⡇
 10 ┤                  ⢱⡀
    │                   ⠙⠦⣄⣀⣀
  0 ┼⠤⠤⠤⢤⣀⣀⣀⣀⣀⣀⡀┈┈┈┈┈┈┈┈┈┈┈┈⠈⠉⠉⠉⠉⠉⠉⠓⠒⠒⠒
    │          ⠉⠉⠑⠲⣄
-10 ┤              ⠈⢇
    │               ⢸⡀
-20 ┤                ⡇
    └┬───────┬────────┬───────┬───────┬
    -1     -0.5       0      0.5      1
`, "\n"+picture)
}

func TestGapsAndView(t *testing.T) {
	for name, test := range map[string]struct {
		f        func(float64) float64
		from, to float64
		pieces   int
		clipped  bool
	}{
		"smooth":             {math.Sin, 0, 7, 1, false},
		"steep":              {func(x float64) float64 { return math.Tanh(1000 * x) }, -1, 1.1, 1, false},
		"vertical tangent":   {math.Cbrt, -1, 1.1, 1, false},
		"fast growth":        {math.Exp, 0, 50, 1, false},
		"narrow peak":        {func(x float64) float64 { return 1 / (1 + 1e4*x*x) }, -1, 1.1, 1, false},
		"poles":              {math.Tan, -5, 5, 5, true},
		"pole on a sample":   {func(x float64) float64 { return 1 / x }, -1, 1, 2, true},
		"pole off a sample":  {func(x float64) float64 { return 1 / (x - 0.1234) }, -1, 1, 2, true},
		"pole by a sample":   {math.Tan, 0, math.Pi, 2, true},
		"pole at the end":    {math.Tan, 0, math.Pi / 2, 1, true},
		"jumps":              {math.Floor, 0.5, 3.5, 4, false},
		"hole in the domain": {func(x float64) float64 { return math.Sqrt(x*x - 1) }, -2, 2, 2, false},
	} {
		s := &sampler{f: total(test.f)}
		points := s.sample(interval{test.from, test.to}, samples)
		view, _ := s.view(points)
		pieces, drawing := 0, false
		for _, p := range s.trace(points, view, view.length()/60) {
			if p.defined() && !drawing {
				pieces++
			}
			drawing = p.defined()
		}
		assert.Equal(t, test.pieces, pieces, name)
		assert.Equal(t, test.clipped, slices.ContainsFunc(points, func(p point) bool { return p.y < view.low || p.y > view.high }), name)
	}
}

func TestNothingToDraw(t *testing.T) {
	broken := errors.New("broken")
	for _, test := range []struct {
		f        Func
		from, to float64
		want     error
	}{
		{total(math.Sin), 1, 0, ErrInterval},
		{total(math.Sin), 0, math.Inf(1), ErrInterval},
		{total(math.Sin), math.NaN(), 1, ErrInterval},
		{total(math.Sin), 1e15, 1e15 + 1, ErrNarrow},
		{total(math.Sqrt), -2, -1, ErrNoPoints},
		{func(float64) (float64, error) { return 0, broken }, 0, 1, broken},
	} {
		_, err := Draw(test.f, test.from, test.to, Size{})
		assert.Equal(t, test.want, err)
	}
}

// Whatever the scale and the size, the plot fits, and the labels up the side are evenly spaced and enclose the values.
func TestRandomLines(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		scale := func() float64 { return math.Pow(10, float64(random.IntN(560)-280)) }
		from, base := random.NormFloat64()*scale(), random.NormFloat64()*scale()
		width := math.Abs(from) * math.Pow(10, random.Float64()*12-8)
		rise := math.Abs(base) * math.Pow(10, random.Float64()*20-16)
		size := Size{34 + random.IntN(200), 10 + random.IntN(50)}
		picture, err := Draw(total(func(x float64) float64 { return base + (x-from)/width*rise }), from, from+width, size)
		require.NoError(t, err)

		lines := strings.Split(strings.TrimSuffix(picture, "\n"), "\n")
		require.LessOrEqual(t, len(lines), size.Rows-3, picture)
		var marks []float64
		for row, line := range lines {
			require.Less(t, utf8.RuneCountInString(line), size.Columns, picture)
			if mark, err := strconv.ParseFloat(strings.Fields(line)[0], 64); err == nil && row < len(lines)-2 {
				marks = append(marks, mark)
			}
		}
		step := marks[0] - marks[1]
		for i, mark := range marks {
			require.InDelta(t, marks[0]-float64(i)*step, mark, step/100, picture)
		}
		require.GreaterOrEqual(t, marks[0]+step/100, base+rise, picture)
		require.LessOrEqual(t, marks[len(marks)-1]-step/100, base, picture)
	}
}
