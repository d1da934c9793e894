//go:build !linux

package value

import "unsafe"

func preferHugePages(unsafe.Pointer, int) {}
