// Package number is calc's arithmetic. A Number is one of three things:
//
//   - exact: an integer or a fraction, of any size up to the limits;
//   - real: an interval that holds the value, and a recipe for narrowing it;
//   - float: an IEEE binary64 value, always finite.
//
// Operations are methods of a Context. Their errors are plain sentences for
// the user, without a position, or the context's error after cancellation.
//
// The value of a Number never changes, but a real remembers its best interval,
// so a Context and its reals belong to one goroutine at a time.
package number

import (
	"math"
	"math/big"
	"math/bits"
	"unsafe"
)

// A Number is an exact, real or float value. The zero Number is the integer 0.
// Go's == tells whether two Numbers are the same object, which is how shared
// steps of a Recipe are recognised; Context.Compare compares values.
type Number struct {
	word int64 // the integer, the float's bits, or the form of *box
	box  *Box
}

// A Box is the opaque heap part of a Number. See Number.Split.
type Box struct{ _ byte }

// floatBox marks a word as the bits of a float.
var floatBox Box

// A form is a representation. Every exact value has just one: the first that fits.
type form int64

const (
	wordForm     form = iota
	ratioForm         // the box is a *ratio
	bigForm           // the box is a *big.Int
	fractionForm      // the box is a *fraction
	realForm          // the box is a *node
	floatForm
)

// MaxBoxedWord is the largest word that Split returns for a boxed Number.
const MaxBoxedWord = int64(realForm)

// Split takes x apart, so that a caller can keep it in a two-word value of its own.
//
//	box == nil          word is the integer
//	box == FloatBox()   word is math.Float64bits of the float
//	any other box       word is from 1 to MaxBoxedWord
//
// So larger words are free to tag the caller's own pointers.
func (x Number) Split() (word int64, box *Box) { return x.word, x.box }

// Join is the inverse of Split.
func Join(word int64, box *Box) Number { return Number{word, box} }

// FloatBox is the box that all floats share.
func FloatBox() *Box { return &floatBox }

// Int returns the exact integer n.
func Int(n int64) Number { return Number{word: n} }

// Float returns the float f, which must be finite.
func Float(f float64) Number { return Number{int64(math.Float64bits(f)), &floatBox} }

// BigInt returns the exact integer n, which must not be changed afterwards.
func BigInt(n *big.Int) Number {
	if n.IsInt64() {
		return Int(n.Int64())
	}
	return boxed(bigForm, n)
}

// Int64 returns x if it is an exact integer that fits a word.
func (x Number) Int64() (int64, bool) { return x.word, x.box == nil }

// Float64 returns x if it is a float. Context.Approx converts any Number.
func (x Number) Float64() (float64, bool) {
	return math.Float64frombits(uint64(x.word)), x.box == &floatBox
}

// IsExact reports whether x is an exact integer or fraction.
func (x Number) IsExact() bool { return x.form() < realForm }

// IsInteger reports whether x is an exact integer. Context.Integer also
// accepts the reals and floats that equal one.
func (x Number) IsInteger() bool { return x.box == nil || x.form() == bigForm }

// IsReal reports whether x is a real.
func (x Number) IsReal() bool { return x.form() == realForm }

// IsFloat reports whether x is a float.
func (x Number) IsFloat() bool { return x.box == &floatBox }

// Size is roughly how many bytes of heap x holds beyond its own two words.
// For a real it leaves out earlier steps of the recipe, which are often shared.
func (x Number) Size() int {
	const bigHeader = int(unsafe.Sizeof(big.Int{}))
	switch x.form() {
	case ratioForm:
		return int(unsafe.Sizeof(ratio{}))
	case bigForm:
		return bigHeader + len(x.big().Bits())*bits.UintSize/8
	case fractionForm:
		return 3*bigHeader + x.exactBits()/8
	case realForm:
		return x.node().size()
	}
	return 0
}

func (x Number) form() form {
	switch x.box {
	case nil:
		return wordForm
	case &floatBox:
		return floatForm
	}
	return form(x.word)
}

// boxed and the four accessors below are the only casts: the form says which applies.
func boxed[T ratio | big.Int | fraction | node](f form, p *T) Number {
	return Number{int64(f), (*Box)(unsafe.Pointer(p))}
}

func (x Number) ratio() *ratio       { return (*ratio)(unsafe.Pointer(x.box)) }
func (x Number) big() *big.Int       { return (*big.Int)(unsafe.Pointer(x.box)) }
func (x Number) fraction() *fraction { return (*fraction)(unsafe.Pointer(x.box)) }
func (x Number) node() *node         { return (*node)(unsafe.Pointer(x.box)) }

var (
	zero = Number{}
	one  = Number{word: 1}
	two  = Number{word: 2}
)
