// Package cpu says whether the assembly for long integers can run here. It asks at
// the first need, since each question to the processor is slow in a virtual machine.
package cpu

import "sync"

var (
	asked  sync.Once
	modern bool
)

// Modern reports whether this is an x86-64 processor with AVX2, FMA, BMI2 and ADX, and the build allows assembly.
func Modern() bool {
	asked.Do(func() { modern = ask() })
	return modern
}
