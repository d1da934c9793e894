package value

import "strings"

// A Kind is a type of value, as a user sees it.
type Kind uint8

const (
	NumberKind Kind = iota
	NothingKind
	BoolKind
	StringKind
	ListKind
	FunctionKind

	// The values of the kinds from here on are Objects.
	RangeKind
	ComplexKind
	QuantityKind
	DateKind

	firstObjectKind = RangeKind
)

var kindNames = [...]string{
	NumberKind:   "number",
	NothingKind:  "nothing",
	BoolKind:     "boolean",
	StringKind:   "string",
	ListKind:     "list",
	FunctionKind: "function",
	RangeKind:    "range",
	ComplexKind:  "complex number",
	QuantityKind: "quantity",
	DateKind:     "date",
}

// An Object is a value that never changes, and is made of numbers and text. Its methods are
// all that printing, the prompt and saving need to know of its kind.
type Object interface {
	Kind() Kind
	// Show spells the object so that it reads back, as pieces of text and the values between them.
	Show(text func(string), part func(Value))
	// Recipe says how a script can make the object again.
	Recipe() Recipe
}

// A Recipe is a call of the built-in Function on the Operands, or else two Operands around an Operator.
type Recipe struct {
	Function string
	Operator string
	Operands []Value
}

// Kinds is a set of kinds.
type Kinds uint32

func (set Kinds) Has(k Kind) bool { return set>>k&1 != 0 }

func (k Kind) String() string { return kindNames[k] }

// Describe names the kind of v for a message.
func (v Value) Describe() string {
	if v.IsNothing() {
		return "no value"
	}
	if v.Is(QuantityKind) {
		return v.Quantity().Unit.Describe()
	}
	return "a " + v.Kind().String()
}

// DescribeBoth names the kinds of two operands.
func DescribeBoth(x, y Value) string {
	if x.Describe() != y.Describe() {
		return x.Describe() + " and " + y.Describe()
	}
	if x.Is(QuantityKind) {
		return x.Describe() + " and another"
	}
	if stem, found := strings.CutSuffix(x.Kind().String(), "y"); found {
		return "two " + stem + "ies"
	}
	return "two " + x.Kind().String() + "s"
}

// IsPlainData reports whether v is sure to hold nothing that changes, so that any machine may use it.
// A real is not, since it remembers its best interval.
func (v Value) IsPlainData() bool {
	if v.IsNumber() {
		return !v.Number().IsReal()
	}
	return v.Kind() < ListKind
}
