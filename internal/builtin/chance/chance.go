// Package chance draws random numbers. A seed gives the same values in every release and on every machine,
// so nothing here may change, and of the standard library it uses only the bits of PCG, which Go keeps fixed.
package chance

import (
	"encoding/binary"
	"math/big"
	"math/bits"
	"math/rand/v2"
)

// Seeded returns the generator for a seed of any size.
func Seeded(seed *big.Int) *rand.PCG {
	high, low := uint64(seed.Sign()), uint64(0)
	for _, b := range seed.Bytes() {
		high, low = mix(low^uint64(b)), high+mix(low)
	}
	return rand.NewPCG(mix(high), mix(low^high))
}

// mix is the step of SplitMix64, which makes neighbouring seeds unlike each other.
func mix(x uint64) uint64 {
	x += 0x9E3779B97F4A7C15
	x = (x ^ x>>30) * 0xBF58476D1CE4E5B9
	x = (x ^ x>>27) * 0x94D049BB133111EB
	return x ^ x>>31
}

// Fraction returns one of the multiples of 2^-53 from 0 up to, but without, 1.
func Fraction(source rand.Source) float64 { return float64(source.Uint64()>>11) / (1 << 53) }

// UpTo returns an integer from 0 to most. It draws as many bits as most has until they are not above it, so all are equally likely.
func UpTo(source rand.Source, most uint64) uint64 {
	for {
		if drawn := source.Uint64() >> bits.LeadingZeros64(most); drawn <= most {
			return drawn
		}
	}
}

// UpToBig is UpTo for any size.
func UpToBig(source rand.Source, most *big.Int) *big.Int {
	words := (most.BitLen() + 63) / 64
	for bytes, drawn := make([]byte, 0, 8*words), new(big.Int); ; bytes = bytes[:0] {
		for range words {
			bytes = binary.BigEndian.AppendUint64(bytes, source.Uint64())
		}
		if drawn.Rsh(drawn.SetBytes(bytes), uint(64*words-most.BitLen())).Cmp(most) <= 0 {
			return drawn
		}
	}
}
