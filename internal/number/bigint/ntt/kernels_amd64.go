//go:build !math_big_pure_go

package ntt

import (
	"math/big"

	"calc/internal/number/bigint/cpu"
)

func chooseKernels() {
	if cpu.Modern() {
		forward2, inverse2, forward4, inverse4 = forward2AVX, inverse2AVX, forward4AVX, inverse4AVX
		multiply, mix, scale, spread, gather = multiplyAVX, mixAVX, scaleAVX, spreadAVX, gatherAVX
	}
}

// Each of these does what its namesake in portable.go does, on slices that are not empty.

func forward2AVX(low, high []vector, w, unused vector)
func inverse2AVX(low, high []vector, w, unused vector)
func forward4AVX(a []vector, stride, count, blocks int, roots []vector, node int)
func inverse4AVX(a []vector, stride, count, blocks int, roots []vector, node int)
func multiplyAVX(a, b []vector)
func mixAVX(a, b []vector, u, v vector)
func scaleAVX(result, a []vector, w *vector)
func spreadAVX(a []vector, words []big.Word)
func gatherAVX(words []big.Word, a []vector, weights vector, b *basis) (carryLow, carryHigh uint64)
