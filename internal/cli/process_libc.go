//go:build linux && cgo

package cli

import (
	"os"
	"syscall"
)

// spareAddressSpace matters only under a tight ulimit -v, in a build that links the C library, as readline's
// import of package net does by default. The library reserves 64 MiB for each thread, which calc never uses
// and which would leave little for values. It can be told not to only at start-up, so calc starts again.
func spareAddressSpace() {
	const setting, tight = "MALLOC_ARENA_MAX", 3 << 30
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &limit) != nil || limit.Cur >= tight {
		return
	}
	if _, isSet := os.LookupEnv(setting); isSet {
		return
	}
	if self, err := os.Executable(); err == nil {
		_ = syscall.Exec(self, os.Args, append(os.Environ(), setting+"=1")) // if it fails, calc goes on with less room
	}
}
