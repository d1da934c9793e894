// Package cpu says whether the assembly for long integers can run here. It asks at
// the first need, since each question to the processor is slow in a virtual machine.
package cpu

import "sync/atomic"

const (
	unasked = iota
	old
	modern
)

var answer atomic.Int32

// Modern reports whether this is an x86-64 processor with AVX2, FMA, BMI2 and ADX, and the build allows assembly.
func Modern() bool { return answer.Load() == modern || settle() }

func settle() bool {
	if answer.Load() == unasked {
		found := int32(old)
		if ask() {
			found = modern
		}
		answer.Store(found)
	}
	return answer.Load() == modern
}
