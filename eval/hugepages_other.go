//go:build !linux

package eval

func preferHugePages([]Value) {}
