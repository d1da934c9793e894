package bigint

import (
	"context"
	"math"
	"math/big"
	"math/rand"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var z Arith

// awkward returns a positive integer of the given size. Half of them are long
// runs of ones and zeros, which bring out mistakes with carries.
func awkward(random *rand.Rand, bits int64) *big.Int {
	top := Shift(one, bits-1)
	if random.Intn(2) == 0 {
		return top.Add(top, new(big.Int).Rand(random, top))
	}
	mask := new(big.Int)
	for range random.Intn(4) {
		mask.Xor(mask, new(big.Int).Sub(Shift(one, random.Int63n(bits)), one))
	}
	return top.Or(top, mask)
}

func signed(random *rand.Rand, x *big.Int) *big.Int {
	if random.Intn(2) == 0 {
		return Neg(x)
	}
	return x
}

// sizes yields many small sizes, and then a few up to the largest.
func sizes(random *rand.Rand, largest int64) func(func(int64) bool) {
	return func(yield func(int64) bool) {
		for range 2000 {
			if !yield(1 + random.Int63n(400)) {
				return
			}
		}
		for size := largest; size > 400 && yield(size-random.Int63n(64)); {
			size = size * 3 / 4
		}
	}
}

func same(t *testing.T, want, got *big.Int, size int64) {
	t.Helper()
	require.Zero(t, want.Cmp(got), "at %d bits", size)
}

func TestMultiplyAndDivide(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for size := range sizes(random, 1_200_000) {
		x, y := signed(random, awkward(random, size)), signed(random, awkward(random, 1+size/3+random.Int63n(size)))
		product := z.Mul(x, y)
		same(t, new(big.Int).Mul(x, y), product, size)

		rest := signed(random, Shift(awkward(random, Len(y)), -1))
		dividend := product.Add(product, rest)
		quotient, rest := z.QuoRem(dividend, y)
		require.Negative(t, rest.CmpAbs(y))
		require.GreaterOrEqual(t, rest.Sign()*dividend.Sign(), 0)
		same(t, dividend, rest.Add(rest, z.Mul(quotient, y)), size)
	}
}

func TestOnePassOperations(t *testing.T) {
	random := rand.New(rand.NewSource(8))
	for i := range 6000 {
		if i%500 == 0 {
			runtime.GC() // so that uncleared memory has something in it
		}
		size := 1 + random.Int63n([]int64{200, 1300, 30_000}[i%3])
		x, y := signed(random, awkward(random, size)), signed(random, awkward(random, 1+random.Int63n(size)))
		word := []int64{0, -1, math.MinInt64, math.MaxInt64, int64(random.Uint64()) >> random.Intn(64)}[min(random.Intn(12), 4)]
		same(t, new(big.Int).Add(x, y), Add(x, y), size)
		same(t, new(big.Int).Sub(y, x), Sub(y, x), size)
		same(t, new(big.Int).Add(x, big.NewInt(word)), AddWord(x, word), size)
		same(t, new(big.Int).Mul(x, big.NewInt(word)), MulWord(x, word), size)
		same(t, new(big.Int).Lsh(x, uint(i)), Shift(x, int64(i)), size)
		same(t, new(big.Int).Rsh(x, uint(i)), Shift(x, -int64(i)), size)
		if divisor := int(word); divisor > 0 {
			same(t, new(big.Int).Div(x, big.NewInt(int64(divisor))), FloorDivWord(x, divisor), size)
		}
		if rest, ok := ShortMod(x, y); ok {
			same(t, new(big.Int).Mod(x, y), rest, size)
		}
	}
}

func TestRepeatedDivisor(t *testing.T) {
	random := rand.New(rand.NewSource(6))
	for size := int64(3000); size < 100_000; size += size / 12 {
		y := awkward(random, size)
		divisor := z.NewDivisor(y, size/2+random.Int63n(size))
		for _, rest := range []*big.Int{new(big.Int), Sub(y, one), awkward(random, size-1), one} {
			quotient := awkward(random, 1+random.Int63n(3*size))
			gotQuotient, gotRest := divisor.QuoRem(Add(new(big.Int).Mul(quotient, y), rest))
			same(t, quotient, gotQuotient, size)
			same(t, rest, gotRest, size)
			negative := Sub(rest, z.Mul(quotient, y))
			gotQuotient, gotRest = divisor.FloorDivMod(negative)
			same(t, Neg(quotient), gotQuotient, size)
			same(t, rest, gotRest, size)
		}
	}
}

func TestLeadingQuo(t *testing.T) {
	random, settled := rand.New(rand.NewSource(9)), 0
	for range 2000 {
		y, quotient := awkward(random, 3000), awkward(random, 1+random.Int63n(700))
		for _, rest := range []*big.Int{new(big.Int), Sub(y, one), awkward(random, 2999-random.Int63n(250))} {
			if got, ok := z.LeadingQuo(Add(z.Mul(quotient, y), rest), y); ok {
				same(t, quotient, got, Len(quotient))
				settled++
			}
		}
	}
	assert.Greater(t, settled, 1000)
}

func TestSmallPowers(t *testing.T) {
	for _, base := range []int64{0, 1, -1, 2, 3, -3, 12, 255, 256, 65535, -65537, math.MaxUint32, math.MaxInt64} {
		for n := range int64(140) {
			same(t, new(big.Int).Exp(big.NewInt(base), big.NewInt(n), nil), z.Pow(big.NewInt(base), uint64(n)), n)
		}
	}
}

func TestLopsidedOperands(t *testing.T) {
	random := rand.New(rand.NewSource(7))
	for _, sizes := range [][2]int64{{70_000, 7000}, {900_000, 9000}, {7_000_000, 12_000}, {400_000, 30_000}, {90_000, 100}} {
		x, y := awkward(random, sizes[0]), awkward(random, sizes[1])
		product := z.Mul(x, y)
		same(t, new(big.Int).Mul(x, y), product, sizes[0])
		for _, pair := range [][2]*big.Int{{x, y}, {y, x}} {
			quotient, rest := z.QuoRem(Add(product, one), pair[0])
			same(t, pair[1], quotient, sizes[0])
			same(t, one, rest, sizes[0])
		}
	}
}

func TestBothWaitsAndPassesPanicsOn(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	assert.PanicsWithValue(t, "first", func() { z.Both(true, func() { panic("first") }, runtime.Gosched) })
	started, finished := make(chan bool), false
	assert.PanicsWithValue(t, "second", func() {
		z.Both(true, func() { close(started); runtime.Gosched(); finished = true }, func() { <-started; panic("second") })
	})
	assert.True(t, finished)
}

func TestRoots(t *testing.T) {
	random := rand.New(rand.NewSource(2))
	for size := range sizes(random, 200_000) {
		n := []int64{2, 2, 3, 5, 17, 1000}[random.Intn(6)]
		root := awkward(random, size/n+1)
		power := z.Pow(root, uint64(n))
		same(t, new(big.Int).Exp(root, big.NewInt(n), nil), power, size)
		same(t, root, z.Root(power, n), size)
		same(t, root, z.Root(new(big.Int).Add(power, Shift(awkward(random, Len(root)), -1)), n), size)
		same(t, new(big.Int).Sub(root, one), z.Root(power.Sub(power, one), n), size)
	}
	for _, root := range []uint64{1, 2, 1 << 26, 1<<26 + 1, 3037000499, math.MaxUint32} {
		assert.Equal(t, root, SqrtWord(root*root))
		assert.Equal(t, root, SqrtWord(root*root+2*root))
		assert.Equal(t, root-1, SqrtWord(root*root-1))
	}
}

func TestGCD(t *testing.T) {
	random := rand.New(rand.NewSource(3))
	for size := range sizes(random, 4*lehmerBits) {
		common := awkward(random, 1+random.Int63n(size))
		x, y := signed(random, z.Mul(common, awkward(random, size))), z.Mul(common, awkward(random, size))
		want := new(big.Int).GCD(nil, nil, x, y)
		xRest, yRest, got := z.Cancelled(x, y)
		same(t, want, got, size)
		same(t, x, z.Mul(xRest, got), size)
		same(t, y, z.Mul(yRest, got), size)
	}
}

func TestText(t *testing.T) {
	random := rand.New(rand.NewSource(4))
	for size := range sizes(random, 500_000) {
		x := awkward(random, size)
		text := x.String()
		require.True(t, "-"+text == z.Decimal(Neg(x)), "at %d bits", size)
		same(t, x, z.ParseDecimal(text), size)
		same(t, x, ParseBinaryBase(x.Text(8), 8), size)
	}
	for _, length := range []int{1, leafDigits - 1, leafDigits, leafDigits + 1, 4*leafDigits + 1, 1024*leafDigits + 1} {
		power := z.Pow10(uint64(length))
		assert.True(t, "1"+strings.Repeat("0", length) == z.Decimal(power), length)
		assert.True(t, strings.Repeat("9", length) == z.Decimal(power.Sub(power, one)), length)
	}
}

func TestRemoveFactor(t *testing.T) {
	five := big.NewInt(5)
	for count := range uint64(40) {
		for limit := range uint64(45) {
			rest, removed := z.RemoveFactor(z.Mul(z.Pow(five, count), big.NewInt(-3)), five, limit)
			require.Equal(t, min(count, limit), removed)
			same(t, z.Mul(z.Pow(five, count-removed), big.NewInt(-3)), rest, 0)
		}
	}
}

func TestPowMod(t *testing.T) {
	random := rand.New(rand.NewSource(5))
	for _, sizes := range [][2]int64{{100, 1000}, {9000, 300}, {20_000, 40}, {1, 1}, {2, 70}, {64, 64}, {65, 3}, {129, 200}, {700, 700}, {2048, 300}, {300_000, 4}} {
		size := sizes[0]
		x, n, m := awkward(random, size), awkward(random, sizes[1]), awkward(random, size)
		for parity := range uint(2) {
			if m.SetBit(m, 0, parity); m.Sign() > 0 {
				same(t, new(big.Int).Exp(x, n, m), z.PowMod(x, n, m), size)
				same(t, new(big.Int).Exp(Neg(x), n.SetBit(n, 0, 1), m), z.PowMod(Neg(x), n, m), size)
				same(t, new(big.Int).Mod(one, m), z.PowMod(x, new(big.Int), m), size)
			}
		}
	}
}

func TestInterruption(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	z, long := Arith{cancelled}, Shift(big.NewInt(12345), 10_000_000)
	for name, work := range map[string]func(){
		"Mul":     func() { z.Mul(long, long) },
		"QuoRem":  func() { z.QuoRem(long, Shift(long, -9_900_000)) },
		"Decimal": func() { z.Decimal(long) },
		"Sqrt":    func() { z.Sqrt(long) },
		"Both":    func() { z.Both(true, z.Check, func() {}) },
	} {
		err := func() (err error) {
			defer Catch(&err)
			work()
			return nil
		}()
		assert.ErrorIs(t, err, context.Canceled, name)
	}
}
