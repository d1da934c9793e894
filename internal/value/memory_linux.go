package value

import (
	"syscall"
	"unsafe"
)

// preferHugePages asks for a large block of memory in 2 MB pages. That spares
// thousands of page faults, and makes scattered access to it faster.
func preferHugePages(start unsafe.Pointer, bytes int) {
	_ = syscall.Madvise(unsafe.Slice((*byte)(start), bytes), syscall.MADV_HUGEPAGE) // only advice: the memory works either way
}
