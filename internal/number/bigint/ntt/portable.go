package ntt

import (
	"encoding/binary"
	"math"
	"math/big"
	"math/bits"
)

// These are the inner loops in plain Go. The assembly gives the same results, bit for bit.
//
// No rounding reaches a result. A float holds every integer up to 2^53 > 16p. Each loop takes residues
// of size up to 3p and leaves them so, and no sum on the way passes 12p. The comments give sizes in units of p.

// mulMod returns a·b less a multiple of the prime. The quotient is rounded three times before it is
// made an integer, so it is off by at most 1/2 + 3·2^-53·|ab|/p. For sizes A and B, the result
// then has a size of at most 1/2 + 3AB/16, and so wrapping round 2^64 loses nothing.
func mulMod(a, b float64, lane int) float64 {
	quotient := math.RoundToEven(a * b * reciprocals[lane])
	return float64(int64(a)*int64(b) - int64(quotient)*int64(primes[lane]))
}

func reduce(a float64, lane int) float64 { return mulMod(a, 1, lane) }

// forward2Go turns low and high into low ± w·high.
func forward2Go(low, high []vector, w, _ vector) {
	for k := range low {
		for i := range w {
			x, t := reduce(low[k][i], i), mulMod(high[k][i], w[i], i) // 0.51 and 0.79
			low[k][i], high[k][i] = x+t, x-t
		}
	}
}

// inverse2Go undoes forward2Go but for a factor of 2, given the inverse of its w.
func inverse2Go(low, high []vector, w, _ vector) {
	for k := range low {
		for i := range w {
			x, y := low[k][i], high[k][i]
			low[k][i], high[k][i] = reduce(x+y, i), mulMod(x-y, w[i], i) // 0.51 and 1.07
		}
	}
}

// forward4Go takes blocks of 4·stride vectors two levels down the tree. The first block is the given
// node, and the rest follow it. Only the first count vectors of each quarter are done.
func forward4Go(a []vector, stride, count, blocks int, roots []vector, node int) {
	for block := range blocks {
		j := node + block
		w, left, right := &roots[j], &roots[2*j], &roots[2*j+1]
		for k := 4 * stride * block; k < 4*stride*block+count; k++ {
			a0, a1, a2, a3 := &a[k], &a[k+stride], &a[k+2*stride], &a[k+3*stride]
			for i := range w {
				x0, t2, t3 := reduce(a0[i], i), mulMod(a2[i], w[i], i), mulMod(a3[i], w[i], i) // 0.51, 0.79, 0.79
				u, v := mulMod(a1[i]+t3, left[i], i), mulMod(a1[i]-t3, right[i], i)            // 0.86
				a0[i], a1[i], a2[i], a3[i] = x0+t2+u, x0+t2-u, x0-t2+v, x0-t2-v                // 2.16
			}
		}
	}
}

// inverse4Go undoes forward4Go but for a factor of 4, given the inverse roots.
func inverse4Go(a []vector, stride, count, blocks int, roots []vector, node int) {
	for block := range blocks {
		j := node + block
		w, left, right := &roots[j], &roots[2*j], &roots[2*j+1]
		for k := 4 * stride * block; k < 4*stride*block+count; k++ {
			a0, a1, a2, a3 := &a[k], &a[k+stride], &a[k+2*stride], &a[k+3*stride]
			for i := range w {
				s, t := a0[i]+a1[i], a2[i]+a3[i]                                                             // 6
				u, v := mulMod(a0[i]-a1[i], left[i], i), mulMod(a2[i]-a3[i], right[i], i)                    // 1.07
				a0[i], a1[i], a2[i], a3[i] = reduce(s+t, i), u+v, mulMod(s-t, w[i], i), mulMod(u-v, w[i], i) // 2.14
			}
		}
	}
}

// multiplyGo multiplies a by b, item by item.
func multiplyGo(a, b []vector) {
	for k := range a {
		for i := range a[k] {
			a[k][i] = mulMod(a[k][i], b[k][i], i) // 2.19
		}
	}
}

// mixGo sets a to u·a + v·b, for reduced u and v.
func mixGo(a, b []vector, u, v vector) {
	for k := range a {
		for i := range u {
			a[k][i] = mulMod(a[k][i], u[i], i) + mulMod(b[k][i], v[i], i) // 1.58
		}
	}
}

// scaleGo sets result to w·a, reduced.
func scaleGo(result, a []vector, w *vector) {
	for k := range result {
		result[k] = a[k].times(*w)
	}
}

// spreadGo cuts whole groups of words into coefficients.
func spreadGo(a []vector, words []big.Word) {
	const halfBits = coefficientBits / 2
	var group [groupWords*wordBytes + 8]byte
	for ; len(a) > 0; a, words = a[groupSize:], words[groupWords:] {
		for i, word := range words[:groupWords] {
			binary.LittleEndian.PutUint64(group[i*wordBytes:], uint64(word))
		}
		for k := range groupSize {
			low := binary.LittleEndian.Uint64(group[k*coefficientBytes:]) & (1<<halfBits - 1)
			high := binary.LittleEndian.Uint64(group[k*coefficientBytes+3:]) >> (64 - halfBits)
			for i := range a[k] {
				a[k][i] = mulMod(float64(high), 1<<halfBits, i) + float64(low) // 0.54
			}
		}
	}
}

// gatherGo turns whole groups of coefficients back into words, and returns what is carried out. It spoils a.
//
// With y the residues times their weights, a coefficient is Σ y·P/p - k·P for some k. It lies between 0 and
// 0.38·P (see MaxWords), so k is the integer nearest to Σ y/p, even with 2^49 in place of each p.
func gatherGo(words []big.Word, a []vector, weights vector, b *basis) (carryLow, carryHigh uint64) {
	var group [groupWords*wordBytes + 8]byte
	for ; len(a) > 0; a, words = a[groupSize:], words[groupWords:] {
		for k := range groupSize {
			sum, total := [4]uint64{carryLow, carryHigh}, uint64(0)
			for i := range weights {
				y := uint64(mulMod(a[k][i], weights[i], i) + primes[i]) // from 0.21 to 1.79
				high0, low0 := bits.Mul64(y, b.cofactors[i][0])
				high1, low1 := bits.Mul64(y, b.cofactors[i][1])
				high2, low2 := bits.Mul64(y, b.cofactors[i][2])
				addLimbs(&sum, low0, low1, low2, 0)
				addLimbs(&sum, 0, high0, high1, high2)
				total += y
			}
			excess := &b.multiples[(total+1<<48)>>49]
			addLimbs(&sum, excess[0], excess[1], excess[2], excess[3])
			binary.LittleEndian.PutUint64(group[k*coefficientBytes:], sum[0])
			binary.LittleEndian.PutUint64(group[k*coefficientBytes+8:], sum[1])
			carryLow, carryHigh = sum[1]>>24|sum[2]<<40, sum[2]>>24|sum[3]<<40
		}
		for i := range groupWords {
			words[i] = big.Word(binary.LittleEndian.Uint64(group[i*wordBytes:]))
		}
	}
	return carryLow, carryHigh
}

func addLimbs(sum *[4]uint64, a, b, c, d uint64) {
	var carry uint64
	sum[0], carry = bits.Add64(sum[0], a, 0)
	sum[1], carry = bits.Add64(sum[1], b, carry)
	sum[2], carry = bits.Add64(sum[2], c, carry)
	sum[3] += d + carry
}
