//go:build !math_big_pure_go

package cpu

func cpuid(leaf uint32) (a, b, c uint32)
func savedRegisters() uint32

func ask() bool {
	const (
		fma, osxsave, avx = 1 << 12, 1 << 27, 1 << 28
		avx2, bmi2, adx   = 1 << 5, 1 << 8, 1 << 19
		vectorRegisters   = 1<<1 | 1<<2
	)
	has := func(flags, wanted uint32) bool { return flags&wanted == wanted }
	if lastLeaf, _, _ := cpuid(0); lastLeaf < 7 {
		return false
	}
	_, _, basic := cpuid(1)
	_, extended, _ := cpuid(7)
	return has(basic, fma|osxsave|avx) && has(extended, avx2|bmi2|adx) && has(savedRegisters(), vectorRegisters)
}
