package value

// Arithmetic on machine words, for those who try it before package number.

import "math/bits"

func BothInts(x, y Value) bool   { return x.IsInt() && y.IsInt() }
func BothFloats(x, y Value) bool { return x.IsFloat() && y.IsFloat() }

// AddInts relies on a sum having overflowed exactly when its sign differs from that of both terms.
func AddInts(a, b int64) (sum int64, fits bool) {
	sum = a + b
	return sum, (a^sum)&(b^sum) >= 0
}

func SubtractInts(a, b int64) (difference int64, fits bool) {
	difference = a - b
	return difference, (a^b)&(a^difference) >= 0
}

// MultiplyInts relies on a product fitting exactly when its upper word only repeats its sign.
func MultiplyInts(a, b int64) (product int64, fits bool) {
	high, low := bits.Mul64(uint64(a), uint64(b))
	signedHigh := int64(high) - (a>>63)&b - (b>>63)&a
	return int64(low), signedHigh == int64(low)>>63
}
