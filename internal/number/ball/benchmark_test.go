package ball

import "testing"

// BenchmarkPi goes round the cache.
func BenchmarkPi(b *testing.B) {
	for b.Loop() {
		Calc{Prec: 332_200}.chudnovsky()
	}
}
