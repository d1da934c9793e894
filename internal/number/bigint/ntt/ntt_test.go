package ntt

import (
	"math/big"
	"math/bits"
	"math/rand"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

type inTurn struct{}

func (inTurn) Check()                            {}
func (inTurn) Both(_ bool, first, second func()) { first(); second() }

func randomWords(random *rand.Rand, count int) []big.Word {
	words := slices.Repeat([]big.Word{^big.Word(0)}, count)
	if random.Intn(3) > 0 {
		for i := range words {
			words[i] = big.Word(random.Uint64())
		}
	}
	return words
}

func integer(words []big.Word) *big.Int { return new(big.Int).SetBits(words) }

func allOnes(words int) *big.Int { return integer(slices.Repeat([]big.Word{^big.Word(0)}, words)) }

func TestProducts(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for size := 1; size < 30_000; size += 1 + size/16 {
		x, y := randomWords(random, size), randomWords(random, 1+random.Intn(size))
		want := new(big.Int).Mul(integer(x), integer(y))
		p := NewPlan(inTurn{}, len(x)+len(y))
		require.Zero(t, want.Cmp(integer(p.Times(x, p.Transform(y)))), "%d by %d words", len(x), len(y))
		require.Zero(t, new(big.Int).Mul(integer(y), integer(y)).Cmp(integer(NewPlan(inTurn{}, 2*len(y)).Square(y))), len(y))
		if size < 3000 {
			p = NewCyclicPlan(inTurn{}, size)
			want.Sub(want, integer(p.Times(x, p.Transform(y))))
			require.Zero(t, want.Mod(want, allOnes(p.Words())).Sign(), size)
		}
	}
}

func TestLargestCoefficients(t *testing.T) {
	x := allOnes(MaxWords)
	want := new(big.Int).Lsh(x, MaxWords*bits.UintSize)
	require.Zero(t, want.Sub(want, x).Cmp(integer(NewPlan(inTurn{}, 2*MaxWords).Square(x.Bits()))))
}

// Each loop gets residues up to the edge of what it allows, must agree with plain Go, and must stay within that edge.
func TestKernels(t *testing.T) {
	const length = 64
	random, f := rand.New(rand.NewSource(2)), fieldFor(1024)
	for range 300 {
		input, words := make([]vector, length), randomWords(random, length/groupSize*groupWords)
		for k := range input {
			for i, p := range primes {
				size := 3*int64(p) - random.Int63n(1+3*int64(p)>>random.Intn(50))
				input[k][i] = float64(size * int64(1-2*random.Intn(2)))
			}
		}
		node := random.Intn(200)
		w := &f.roots[node]
		for name, pair := range map[string][2]func(a []vector){
			"forward2": {func(a []vector) { forward2(a[:32], a[32:], *w, half) }, func(a []vector) { forward2Go(a[:32], a[32:], *w, half) }},
			"inverse2": {func(a []vector) { inverse2(a[:32], a[32:], *w, half) }, func(a []vector) { inverse2Go(a[:32], a[32:], *w, half) }},
			"forward4": {func(a []vector) { forward4(a, 4, 3, 4, f.roots, node) }, func(a []vector) { forward4Go(a, 4, 3, 4, f.roots, node) }},
			"inverse4": {func(a []vector) { inverse4(a, 4, 3, 4, f.roots, node) }, func(a []vector) { inverse4Go(a, 4, 3, 4, f.roots, node) }},
			"multiply": {func(a []vector) { multiply(a[:32], a[32:]) }, func(a []vector) { multiplyGo(a[:32], a[32:]) }},
			"mix":      {func(a []vector) { mix(a[:32], a[32:], *w, half) }, func(a []vector) { mixGo(a[:32], a[32:], *w, half) }},
			"scale":    {func(a []vector) { scale(a, a, w) }, func(a []vector) { scaleGo(a, a, w) }},
			"spread":   {func(a []vector) { spread(a, words) }, func(a []vector) { spreadGo(a, words) }},
		} {
			got, want := slices.Clone(input), slices.Clone(input)
			pair[0](got)
			pair[1](want)
			require.True(t, slices.Equal(want, got), name)
			require.False(t, slices.ContainsFunc(got, tooLarge), name)
		}

		spreadGo(input, words)
		got, want := make([]big.Word, len(words)), make([]big.Word, len(words))
		gather(got, slices.Clone(input), f.weights, &f.basis)
		gatherGo(want, input, f.weights, &f.basis)
		require.Equal(t, words, want)
		require.Equal(t, words, got)
	}
}

func tooLarge(v vector) bool {
	for i, p := range primes {
		if max(v[i], -v[i]) > 3*p {
			return true
		}
	}
	return false
}
