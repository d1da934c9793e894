// Package bigint adds two things to math/big: algorithms that stay fast at
// millions of digits, and a way to interrupt them.
//
// Operands are never changed. Results are new unless a function says that they
// may be shared.
package bigint

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"runtime"
	"slices"
	"sync/atomic"
)

// Arith is integer arithmetic that can be interrupted. Once Cancel is done,
// long operations unwind to the nearest deferred Catch, which spares every
// formula built on them an error check per multiplication.
type Arith struct {
	Cancel context.Context // may be nil
}

type interruption struct{ cause error }

// Check unwinds to Catch if the work has been cancelled.
func (z Arith) Check() {
	if z.Cancel != nil {
		if err := z.Cancel.Err(); err != nil {
			panic(interruption{err})
		}
	}
}

// Catch, when deferred, turns an interruption into the context's error.
// Any other panic is a bug and goes on.
func Catch(err *error) {
	switch stop := recover().(type) {
	case nil:
	case interruption:
		*err = stop.cause
	default:
		panic(stop)
	}
}

// Both runs two independent jobs, side by side if that is worth a goroutine.
// Neither outlives the call, and a panic in either goes on in the caller.
func (z Arith) Both(worthwhile bool, first, second func()) {
	if !worthwhile || runtime.GOMAXPROCS(0) == 1 {
		first()
		second()
		return
	}
	// Whoever comes first takes the job, so the caller never waits for a processor that is busy elsewhere.
	var taken atomic.Bool
	rethrow := make(chan func(), 1)
	go func() {
		if !taken.CompareAndSwap(false, true) {
			return
		}
		defer func() {
			cause := recover()
			rethrow <- func() {
				if cause != nil {
					panic(cause)
				}
			}
		}()
		first()
	}()
	finished := false
	defer func() {
		if !taken.CompareAndSwap(false, true) {
			(<-rethrow)()
		} else if finished {
			first()
		}
	}()
	second()
	finished = true
}

var one = big.NewInt(1)

// One returns a shared 1.
func One() *big.Int { return one }

// IsOne reports whether x is 1.
func IsOne(x *big.Int) bool { return x.IsInt64() && x.Int64() == 1 }

// Abs returns |x|, which shares its words with x.
func Abs(x *big.Int) *big.Int {
	if x.Sign() >= 0 {
		return x
	}
	return new(big.Int).SetBits(x.Bits())
}

// Neg returns -x, which shares its words with x.
func Neg(x *big.Int) *big.Int {
	result := new(big.Int).SetBits(x.Bits())
	if x.Sign() > 0 {
		result.Neg(result)
	}
	return result
}

// Shift returns the floor of x·2^count.
func Shift(x *big.Int, count int64) *big.Int {
	if count >= 0 {
		return withUnclearedRoom(len(x.Bits())+int(count/bits.UintSize)+2).Lsh(x, uint(count))
	}
	count = min(-count, Len(x))
	return withUnclearedRoom(len(x.Bits())-int(count/bits.UintSize)+1).Rsh(x, uint(count))
}

// lowBits returns x modulo 2^count, for x >= 0.
func lowBits(x *big.Int, count int64) *big.Int {
	words := x.Bits()
	whole := int(count / bits.UintSize)
	if whole >= len(words) {
		return new(big.Int).Set(x)
	}
	low := slices.Clone(words[:whole+1])
	low[whole] &= 1<<(count%bits.UintSize) - 1
	return new(big.Int).SetBits(low)
}

// joined returns high·2^count + low.
func joined(high *big.Int, count int64, low *big.Int) *big.Int {
	sum := Shift(high, count)
	return sum.Add(sum, low)
}

// Len returns the number of bits in |x|.
func Len(x *big.Int) int64 { return int64(x.BitLen()) }

// Log2 returns log2|x| to the accuracy of a float64.
func Log2(x *big.Int) float64 {
	dropped := max(x.BitLen()-64, 0)
	return math.Log2(float64(Shift(Abs(x), -int64(dropped)).Uint64())) + float64(dropped)
}
