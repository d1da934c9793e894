package bigint

import (
	"fmt"
	"math/big"
	"math/rand"
	"testing"
)

// BenchmarkMul shows where the transform overtakes math/big.
func BenchmarkMul(b *testing.B) {
	random := rand.New(rand.NewSource(1))
	for _, words := range []int64{60, 85, 120, 170, 250, 1000, 10_000, 100_000} {
		limit := Shift(one, 64*words)
		x, y := new(big.Int).Rand(random, limit), new(big.Int).Rand(random, limit)
		b.Run(fmt.Sprint("transform/", words), func(b *testing.B) {
			for b.Loop() {
				z.mulLong(x.Bits(), y.Bits())
			}
		})
		if words <= 10_000 {
			b.Run(fmt.Sprint("plain/", words), func(b *testing.B) {
				for b.Loop() {
					new(big.Int).Mul(x, y)
				}
			})
		}
	}
}
