package builtin

import (
	"fmt"
	"math/bits"

	"calc/internal/number"
	"calc/internal/value"
)

// natural returns argument i, which must be an integer that is not negative.
func natural(c Call, i int, name string) Value {
	what := fmt.Sprintf("the %s of %s", name, c.Callee.Signature())
	n := c.Integer(c.Args[i], what)
	if c.Sign(n) < 0 {
		c.Fail(what + " cannot be negative")
	}
	return n
}

func builtinPerm(c Call) Value {
	n, k := natural(c, 0, "n"), natural(c, 1, "k")
	if c.Order(k, n) > 0 {
		return value.Int(0)
	}
	return c.Mul(c.Unary((*number.Context).Factorial, k), c.Binary((*number.Context).Binomial, n, k))
}

func builtinNextPrime(c Call) Value {
	return c.Unary((*number.Context).NextPrime, c.Integer(c.Args[0], "the n of nextprime(n)"))
}

func builtinPopcount(c Call) Value {
	if n := c.Args[0]; n.IsInt() && n.Int() >= 0 {
		return value.Int(int64(bits.OnesCount64(uint64(n.Int()))))
	}
	count := 0
	for _, word := range natural(c, 0, "n").Number().Rat().Num().Bits() {
		count += bits.OnesCount(uint(word))
	}
	return value.Int(int64(count))
}

func builtinDigits(c Call) Value {
	n, base := c.Unary((*number.Context).Abs, c.Integer(c.Args[0], "the n of digits(n)")), value.Int(10)
	if len(c.Args) == 2 {
		if base = c.Integer(c.Args[1], "the base"); c.Order(base, value.Int(2)) < 0 {
			c.Fail("the base must be at least 2, not " + c.Brief(base))
		}
	}
	count := 1 // or one more than is needed
	if n.IsInt() && base.IsInt() {
		for rest := n.Int() / base.Int(); rest > 0; rest /= base.Int() {
			count++
		}
	} else if c.Sign(n) > 0 {
		log2 := func(x Value) float64 { return c.M.Numbers.Approx(c.Unary((*number.Context).Log2, x).Number()) }
		count += int(log2(n)/log2(base) + 0.5)
	}
	digits := c.NewItems(count)
	spellDigits(c.Site, digits, n, base, map[int]Value{})
	if count > 1 && digits[0] == value.Int(0) {
		digits = digits[1:]
	}
	return value.NewList(digits)
}

// spellDigits fills digits, which start as zeros. It splits a big n in halves, which is far faster than taking off one at a time.
func spellDigits(s value.Site, digits []Value, n, base Value, powers map[int]Value) {
	s.M.Poll()
	switch {
	case len(digits) == 1:
		digits[0] = n
	case value.BothInts(n, base):
		for i, rest := len(digits)-1, n.Int(); rest > 0; i, rest = i-1, rest/base.Int() {
			digits[i] = value.Int(rest % base.Int())
		}
	default:
		low := len(digits) / 2
		if _, known := powers[low]; !known {
			powers[low] = s.Binary((*number.Context).Pow, base, value.Int(int64(low)))
		}
		high := s.Binary((*number.Context).FloorDiv, n, powers[low])
		spellDigits(s, digits[:len(digits)-low], high, base, powers)
		spellDigits(s, digits[len(digits)-low:], s.Sub(n, s.Mul(high, powers[low])), base, powers)
	}
}

func builtinFrac(c Call) Value {
	x := c.Number(0)
	return c.Sub(x, c.Unary((*number.Context).Trunc, x))
}
