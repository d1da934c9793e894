package limb

import (
	"math/big"
	"math/rand"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

// awkward returns words that are often at the edges, which brings out mistakes with carries.
func awkward(random *rand.Rand, count int) []big.Word {
	edges := []big.Word{0, 1, ^big.Word(0), ^big.Word(0), ^big.Word(1), 1 << (wordBits - 1)}
	words, plain := make([]big.Word, count), random.Intn(3)
	for i := range words {
		if words[i] = big.Word(random.Uint64()); random.Intn(2) >= plain {
			words[i] = edges[random.Intn(len(edges))]
		}
	}
	return words
}

func integer(words ...big.Word) *big.Int { return new(big.Int).SetBits(slices.Clone(words)) }

func same(t *testing.T, want, got *big.Int) {
	t.Helper()
	if want.Cmp(got) != 0 {
		require.Equal(t, want.Text(16), got.Text(16))
	}
}

func TestKernels(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for range 3000 {
		n := 1 + random.Intn(40)
		x, y, start := awkward(random, n), awkward(random, n), awkward(random, 2*n)
		s := &Steps{uint(x[0] >> 2), uint(y[0] >> 2), uint(x[n-1] >> 2), uint(start[0] >> 2)}
		for name, pair := range map[string][2]func(z []big.Word){
			"AddMul":     {func(z []big.Word) { z[n] = AddMul(z[:n], x, y[0]) }, func(z []big.Word) { z[n] = addMulGo(z, x, y[0]) }},
			"MulWord":    {func(z []big.Word) { z[n] = MulWord(z, x, y[0]) }, func(z []big.Word) { z[n] = mulWordGo(z, x, y[0]) }},
			"mulRows":    {func(z []big.Word) { clear(z); mulRows(z, x, y[n/2:]) }, func(z []big.Word) { clear(z); mulGo(z, x, y[n/2:]) }},
			"squareRows": {func(z []big.Word) { clear(z); squareRows(z, x) }, func(z []big.Word) { clear(z); mulGo(z, x, x) }},
			"montgomery": {func(z []big.Word) { montgomery(z, x, y[0]) }, func(z []big.Word) { montgomeryGo(z, x, y[0]) }},
			"add":        {func(z []big.Word) { z[n] = add(z[:n], x, y) }, func(z []big.Word) { z[n] = addGo(z[:n], x, y) }},
			"sub":        {func(z []big.Word) { z[n] = sub(z[:n], x, y) }, func(z []big.Word) { z[n] = subGo(z[:n], x, y) }},
			"apply":      {func(z []big.Word) { apply(z[:n], z[n:], s) }, func(z []big.Word) { applyGo(z[:n], z[n:], s) }},
		} {
			got, want := slices.Clone(start), slices.Clone(start)
			pair[0](got)
			pair[1](want)
			require.True(t, slices.Equal(want, got), name)
		}
	}
}

func TestMul(t *testing.T) {
	random := rand.New(rand.NewSource(5))
	for i := range 4000 {
		y := awkward(random, 1+random.Intn(longestKaratsuba+10))
		x := [][]big.Word{y, awkward(random, len(y)), awkward(random, len(y)+random.Intn(3*len(y)))}[i%3]
		z := make([]big.Word, len(x)+len(y))
		Mul(z, x, y)
		same(t, new(big.Int).Mul(integer(x...), integer(y...)), integer(z...))
	}
}

func TestDivide(t *testing.T) {
	random := rand.New(rand.NewSource(2))
	for range 30_000 {
		y := awkward(random, 2+random.Intn(6))
		y[len(y)-1] |= 1 << (wordBits - 1)
		x := append(awkward(random, len(y)+random.Intn(6)), 0)
		wantQuotient, wantRest := new(big.Int).QuoRem(integer(x...), integer(y...), new(big.Int))
		quotient := make([]big.Word, len(x)-len(y))
		Divide(quotient, x, y)
		same(t, wantQuotient, integer(quotient...))
		same(t, wantRest, integer(x[:len(y)]...))
	}
}

func TestDivWord(t *testing.T) {
	random := rand.New(rand.NewSource(3))
	for range 30_000 {
		x, m := awkward(random, random.Intn(80)), max(awkward(random, 1)[0]>>random.Intn(wordBits), 1)
		wantQuotient, wantRest := new(big.Int).QuoRem(integer(x...), integer(m), new(big.Int))
		same(t, wantRest, integer(big.Word(RemWord(x, uint(m)))))
		if len(x) > 1 {
			quotient, common := Cancel(x, uint(m), func(n int) []big.Word { return awkward(random, n) })
			same(t, new(big.Int).GCD(nil, nil, integer(x...), integer(m)), integer(big.Word(common)))
			same(t, integer(x...), new(big.Int).Mul(integer(quotient...), integer(big.Word(common))))
		}
		for _, quotient := range [][]big.Word{awkward(random, len(x)), x} {
			same(t, wantRest, integer(big.Word(DivWord(quotient, x, uint(m)))))
			same(t, wantQuotient, integer(quotient...))
		}
	}
}

func TestStepsShortenAndKeepTheGCD(t *testing.T) {
	random, taken := rand.New(rand.NewSource(4)), 0
	for range 30_000 {
		n := 3 + random.Intn(3)
		x, y := awkward(random, n), awkward(random, n)
		if x[n-1]|y[n-1] == 0 {
			continue
		}
		if s, found := FindSteps(x, y); found {
			a, b := integer(x...), integer(y...)
			s.Apply(x, y)
			c, d := integer(x...), integer(y...)
			require.True(t, c.Cmp(a) <= 0 && d.Cmp(b) <= 0 && (c.Cmp(a) < 0 || d.Cmp(b) < 0))
			same(t, a.GCD(nil, nil, a, b), c.GCD(nil, nil, c, d))
			taken++
		}
	}
	require.Greater(t, taken, 10_000)
}
