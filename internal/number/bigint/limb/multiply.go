package limb

import "math/big"

// Karatsuba's method is used for factors of these lengths. A square is cheaper word by word, so it starts later.
const (
	karatsubaWords       = 36
	karatsubaSquareWords = 64
	longestKaratsuba     = 256
)

// Mul sets z to x·y, where x is no shorter than y. It has the length of both together, and starts as zero.
func Mul(z, x, y []big.Word) {
	square := len(x) == len(y) && &x[0] == &y[0]
	if !splitPays(len(y), square) || len(y) > longestKaratsuba {
		mulPlain(z, x, y, square)
		return
	}
	mulInPieces(z, x, y, square)
}

func splitPays(length int, square bool) bool {
	return length >= karatsubaSquareWords || length >= karatsubaWords && !square
}

func mulPlain(z, x, y []big.Word, square bool) {
	if square {
		squareRows(z, x)
	} else {
		mulRows(z, x, y)
	}
}

// mulInPieces cuts x into pieces as long as y.
func mulInPieces(z, x, y []big.Word, square bool) {
	var room [5 * longestKaratsuba]big.Word
	n := len(y)
	overlap, scratch := room[:n], room[n:]
	karatsuba(z[:2*n], x[:n], y, scratch, square)
	for z, x = z[n:], x[n:]; len(x) >= n; z, x = z[n:], x[n:] {
		copy(overlap, z)
		clear(z[:n])
		karatsuba(z[:2*n], x[:n], y, scratch, false)
		addCarry(z[n:], add(z[:n], z[:n], overlap))
	}
	if len(x) > 0 {
		mulRows(z, y, x)
	}
}

// karatsuba is Mul for factors of one length, with four times that of scratch. It gets the middle
// of the product from its ends: x0·y1 + x1·y0 = x0·y0 + x1·y1 - (x0 - x1)·(y0 - y1).
func karatsuba(z, x, y, scratch []big.Word, square bool) {
	n, half := len(x), len(x)/2
	switch {
	case !splitPays(n, square):
		mulPlain(z, x, y, square)
		return
	case n%2 == 1:
		last := n - 1
		karatsuba(z[:2*last], x[:last], y[:last], scratch, square)
		z[2*last] = AddMul(z[last:2*last], x[:last], y[last])
		z[2*last+1] = AddMul(z[last:last+n], y, x[last])
		return
	}
	middle, cross, scratch := scratch[:n], scratch[n:2*n], scratch[2*n:]
	karatsuba(z[:n], x[:half], y[:half], scratch, square)
	karatsuba(z[n:], x[half:], y[half:], scratch, square)
	xGap, yGap := middle[:half], middle[half:]
	negative := distance(xGap, x[:half], x[half:]) != distance(yGap, y[:half], y[half:])
	clear(cross)
	karatsuba(cross, xGap, yGap, scratch, square)
	carry := add(middle, z[:n], z[n:])
	if negative {
		carry += add(middle, middle, cross)
	} else {
		carry -= sub(middle, middle, cross)
	}
	addCarry(z[half+n:], carry+add(z[half:half+n], z[half:half+n], middle))
}

// distance sets z to |x - y|, and reports whether x is the smaller.
func distance(z, x, y []big.Word) (negative bool) {
	top := len(x) - 1
	for top > 0 && x[top] == y[top] {
		top--
	}
	if negative = x[top] < y[top]; negative {
		x, y = y, x
	}
	sub(z, x, y)
	return negative
}

func addCarry(z []big.Word, carry big.Word) {
	for i := 0; carry != 0; i++ {
		if z[i] += carry; z[i] >= carry {
			return
		}
		carry = 1
	}
}
