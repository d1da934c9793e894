//go:build !linux

package machine

func addressSpaceLeft() (bytes int, capped bool) { return 0, false }
