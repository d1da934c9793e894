//go:build !amd64 || math_big_pure_go

package cpu

func ask() bool { return false }
