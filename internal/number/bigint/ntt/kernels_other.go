//go:build !amd64 || math_big_pure_go

package ntt

func chooseKernels() {}
