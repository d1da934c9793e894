package number

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestBulkDecimalsAreThoseOfParse(t *testing.T) {
	random, decimals := rand.New(rand.NewPCG(1, 1)), new(Decimals)
	for range 5000 {
		text := fmt.Sprintf("%.*f", random.IntN(10), float64(random.IntN(2e6)-1e6)/float64(int(1)<<random.IntN(12)))
		if random.IntN(2) == 0 {
			text += fmt.Sprintf("e%+03d", random.IntN(17)-8)
		}
		want, err := new(Context).Parse(text)
		require.NoError(t, err)
		got, length, _ := decimals.Scan(text+";", '.')
		require.Equal(t, len(text), length, text)
		require.Equal(t, want.Rat().String(), got.Rat().String(), text)
		require.Equal(t, want.IsInteger(), got.IsInteger(), text)
	}
	for _, text := range []string{"", "-", "x", "9999999999999999999", "1e", "1e+", "10e17", "0.1e-18"} {
		_, length, _ := decimals.Scan(text, '.')
		assert.Zero(t, length, text)
	}
}

func TestBulkSumsAreExact(t *testing.T) {
	random, c := rand.New(rand.NewPCG(2, 2)), &Context{Exact: true}
	for _, denominators := range []int64{1, 10, 400} {
		xs := []Number{Int(math.MinInt64), Int(math.MaxInt64)}
		for range 600 {
			x, err := c.Div(Int(int64(random.Uint64())), Int(1+random.Int64N(denominators)))
			require.NoError(t, err)
			xs = append(xs, x)
		}
		wantSum, wantSquares := new(big.Rat), new(big.Rat)
		for _, x := range xs {
			wantSum.Add(wantSum, x.Rat())
			wantSquares.Add(wantSquares, new(big.Rat).Mul(x.Rat(), x.Rat()))
		}
		sum, err := c.Sum(xs)
		require.NoError(t, err)
		assert.Equal(t, wantSum.String(), sum.Rat().String())
		squares, err := c.SumOfSquares(xs)
		require.NoError(t, err)
		assert.Equal(t, wantSquares.String(), squares.Rat().String())
	}
}

func TestBulkSumsKeepTheOrderOfFloats(t *testing.T) {
	xs := []Number{Int(2), Float(1 << 53)}
	for range 100 {
		xs = append(xs, Int(4))
	}
	sum, err := new(Context).Sum(append(xs, Int(1), Float(-(1 << 53))))
	require.NoError(t, err)
	assert.Equal(t, Float(404), sum)
}
