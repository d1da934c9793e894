package eval

import (
	"os"
	"syscall"
	"unsafe"
)

// preferHugePages asks for the memory of a long list in 2 MB pages. That spares
// thousands of page faults, and makes scattered access to the items faster.
func preferHugePages(items []Value) {
	memory := unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(items))), cap(items)*valueBytes)
	if uintptr(unsafe.Pointer(&memory[0]))%uintptr(os.Getpagesize()) == 0 {
		_ = syscall.Madvise(memory, syscall.MADV_HUGEPAGE) // only advice: the list works either way
	}
}
