package prime

import (
	"context"
	"math/big"
	"runtime"
	"sync/atomic"

	"calc/internal/number/bigint"
)

func coresIf(worthwhile bool) int {
	if worthwhile {
		return runtime.GOMAXPROCS(0)
	}
	return 1
}

// onCores runs job(0) to job(count-1) side by side.
func onCores(z bigint.Arith, count int, job func(int)) {
	if count == 1 {
		job(0)
		return
	}
	z.Both(true, func() { onCores(z, count-1, job) }, func() { job(count - 1) })
}

// race runs a search on several cores, and interrupts them all once one has found a divisor. Which divisor
// that is may vary, but a number has only one factorization. A search that gives up returns nil.
func race(z bigint.Arith, cores int, search func(bigint.Arith) *big.Int) *big.Int {
	if cores == 1 {
		return search(z)
	}
	parent := z.Cancel
	if parent == nil {
		parent = context.Background()
	}
	running, finish := context.WithCancel(parent)
	defer finish()
	var found atomic.Pointer[big.Int]
	onCores(z, cores, func(int) {
		var interrupted error
		defer bigint.Catch(&interrupted)
		if divisor := search(bigint.Arith{Cancel: running}); divisor != nil {
			found.Store(divisor)
			finish()
		}
	})
	z.Check()
	return found.Load()
}
