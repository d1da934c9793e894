//go:build !linux

package eval

import "unsafe"

func preferHugePages(unsafe.Pointer, int) {}

func addressSpaceLeft() (bytes int, capped bool) { return 0, false }
