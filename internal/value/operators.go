package value

import (
	"calc/internal/number"
	"calc/lexer"
)

// A rule says what an operator does with operands of some kinds. It has one of the three functions.
type rule struct {
	left, right Kinds
	binary      BinaryFunc
	unary       UnaryFunc
	apply       func(s Site, x, y Value) Value
}

const (
	none       Kinds = 1 << NothingKind // the right operand of a prefix or postfix operator
	numbers    Kinds = 1 << NumberKind
	texts      Kinds = 1 << StringKind
	lists      Kinds = 1 << ListKind
	sequences  Kinds = lists | 1<<RangeKind
	complexes  Kinds = 1 << ComplexKind
	scalars    Kinds = numbers | complexes
	quantities Kinds = 1 << QuantityKind
	measures   Kinds = scalars | quantities
	dates      Kinds = 1 << DateKind
)

type arithmetic = number.Context

// operators says which operator takes which kinds of value. The first rule that fits applies.
var operators = [...][]rule{
	lexer.Plus: {
		{left: numbers, right: numbers, binary: (*arithmetic).Add},
		{left: texts, right: texts, apply: joinStrings},
		{left: lists, right: lists, apply: joinLists},
		{left: scalars, right: scalars, apply: addComplex},
		{left: measures, right: none, apply: unchanged},
		{left: measures, right: measures, apply: addQuantities},
		{left: dates, right: measures, apply: dateAfter},
		{left: measures, right: dates, apply: periodAndDate},
	},
	lexer.Minus: {
		{left: numbers, right: numbers, binary: (*arithmetic).Sub},
		{left: numbers, right: none, unary: (*arithmetic).Neg},
		{left: scalars, right: scalars, apply: subtractComplex},
		{left: complexes, right: none, apply: negateComplex},
		{left: measures, right: measures, apply: subtractQuantities},
		{left: quantities, right: none, apply: negateQuantity},
		{left: dates, right: dates, apply: daysBetween},
		{left: dates, right: measures, apply: dateBefore},
	},
	lexer.Star: {
		{left: numbers, right: numbers, binary: (*arithmetic).Mul},
		{left: scalars, right: scalars, apply: multiplyComplex},
		{left: measures, right: measures, apply: multiplyQuantities},
	},
	lexer.Slash: {
		{left: numbers, right: numbers, binary: (*arithmetic).Div},
		{left: scalars, right: scalars, apply: divideComplex},
		{left: measures, right: measures, apply: divideQuantities},
	},
	lexer.SlashSlash: {
		{left: numbers, right: numbers, binary: (*arithmetic).FloorDiv},
		{left: quantities, right: measures, apply: floorDivideQuantities},
		{left: scalars, right: quantities, apply: floorDivideQuantities},
	},
	lexer.Percent: {
		{left: numbers, right: numbers, binary: (*arithmetic).Mod},
		{left: quantities, right: measures, apply: remainderOfQuantities},
		{left: scalars, right: quantities, apply: remainderOfQuantities},
	},
	lexer.Caret: {
		{left: numbers, right: numbers, apply: raiseReal},
		{left: scalars, right: scalars, apply: raiseComplex},
		{left: measures, right: measures, apply: raiseQuantity},
	},
	lexer.Root: {
		{left: numbers, right: none, apply: rootOfReal},
		{left: complexes, right: none, apply: rootOfComplex},
		{left: quantities, right: none, apply: rootOfQuantity},
	},
	lexer.Bang:       {{left: numbers, right: none, unary: (*arithmetic).Factorial}},
	lexer.Degree:     {{left: numbers, right: none, unary: (*arithmetic).Radians}},
	lexer.Tilde:      {{left: numbers, right: none, unary: (*arithmetic).Not}},
	lexer.Ampersand:  {{left: numbers, right: numbers, binary: (*arithmetic).And}},
	lexer.Bar:        {{left: numbers, right: numbers, binary: (*arithmetic).Or}},
	lexer.Xor:        {{left: numbers, right: numbers, binary: (*arithmetic).Xor}},
	lexer.ShiftLeft:  {{left: numbers, right: numbers, binary: (*arithmetic).ShiftLeft}},
	lexer.ShiftRight: {{left: numbers, right: numbers, binary: (*arithmetic).ShiftRight}},
	lexer.DotDot:     {{left: numbers, right: numbers, apply: integerRange}},

	// These rules give -1, 0 or 1, and serve all the comparisons.
	lexer.Less: {
		{left: numbers, right: numbers, apply: orderNumbers},
		{left: texts, right: texts, apply: orderStrings},
		{left: scalars, right: scalars, apply: orderComplex},
		{left: measures, right: measures, apply: orderQuantities},
		{left: dates, right: dates, apply: orderDates},
	},
	// These give a boolean, for kinds that have no order or need another test. Values that no rule fits are unequal.
	lexer.Equal: {
		{left: numbers, right: numbers, apply: equalNumbers},
		{left: lists, right: lists, apply: equalLists},
		{left: sequences, right: sequences, apply: equalWithRange},
		{left: complexes, right: scalars, apply: equalComplex},
		{left: numbers, right: complexes, apply: equalComplex},
		{left: quantities, right: measures, apply: equalQuantities},
		{left: scalars, right: quantities, apply: equalQuantities},
	},
}

// rules is the table again. Its functions use it in turn, and Go allows no such cycle among initial values.
var rules [][]rule

func init() { rules = operators[:] }
