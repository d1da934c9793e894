package bigint

import (
	"math/big"
	"math/bits"
	"strings"
	"unsafe"
)

// WithRoom returns a new zero that can grow to the given length. A short one takes a single allocation.
func WithRoom(words int) *big.Int {
	switch {
	case words <= 4:
		n := new(struct {
			big.Int
			room [4]big.Word
		})
		return n.SetBits(n.room[:0])
	case words <= 12:
		n := new(struct {
			big.Int
			room [12]big.Word
		})
		return n.SetBits(n.room[:0])
	}
	return fromWords(make([]big.Word, 0, words))
}

// withUnclearedRoom is WithRoom for a result that overwrites its words without reading them.
func withUnclearedRoom(words int) *big.Int {
	const worthwhile = 128 // the allocator aligns every block of this size
	if words < worthwhile {
		return WithRoom(words)
	}
	// Clearing a long block takes as long as adding into it, and only a Builder gives out memory uncleared.
	// Its string is dropped here, so nothing can see it change.
	var block strings.Builder
	block.Grow(words * bits.UintSize / 8)
	block.WriteByte(0)
	first := unsafe.Pointer(unsafe.StringData(block.String()))
	return fromWords(unsafe.Slice((*big.Word)(first), words)[:0])
}

func fromWords(words []big.Word) *big.Int { return new(big.Int).SetBits(words) }

// withSign negates the new number x if negative is set.
func withSign(x *big.Int, negative bool) *big.Int {
	if negative {
		x.Neg(x)
	}
	return x
}
