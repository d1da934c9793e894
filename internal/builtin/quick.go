package builtin

// Quick forms of the built-ins that are common in inner loops. Only the fast walker uses them, and they change no result.

import (
	"math"

	"calc/internal/number"
	"calc/internal/value"
)

// quickForms returns the value.Function.Quick of a built-in.
func quickForms(name string) func(args int, needsValue bool) value.Quick {
	return func(args int, needsValue bool) value.Quick {
		switch {
		case args == 1:
			return quickFormOfOne(name)
		case name == "push" && args == 2 && !needsValue:
			return quickPush
		case name == "min":
			return quickExtreme(args, false)
		case name == "max":
			return quickExtreme(args, true)
		}
		return nil
	}
}

func quickFormOfOne(name string) value.Quick {
	switch name {
	case "len":
		return quickLen
	case "pop":
		return quickPop
	case "abs":
		return quickAbs
	case "sqrt":
		return quickSqrt
	case "float":
		return quickFloat
	case "floor":
		return quickRounding(math.Floor)
	case "ceil":
		return quickRounding(math.Ceil)
	case "trunc":
		return quickRounding(math.Trunc)
	case "round":
		return quickRounding(math.Round)
	case "exp", "ln", "log2", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh":
		f, _ := number.FunctionNamed(name)
		return func(x, _, _ Value) (Value, bool) {
			if !x.IsFloat() {
				return x, false
			}
			result := value.Float(f.Float(x.Float()))
			return result, result.IsFinite()
		}
	}
	return nil
}

func quickLen(x, _, _ Value) (Value, bool) {
	switch {
	case x.Is(value.ListKind):
		return value.Int(int64(len(x.List().Items))), true
	case x.Is(value.StringKind):
		return value.Int(int64(x.Characters())), true
	}
	return x, false
}

func quickPush(list, item, _ Value) (Value, bool) {
	return value.Nothing(), list.Is(value.ListKind) && list.List().PushIfRoom(item)
}

func quickPop(list, _, _ Value) (Value, bool) {
	if !list.Is(value.ListKind) || len(list.List().Items) == 0 {
		return list, false
	}
	return list.List().Pop(), true
}

func quickAbs(x, _, _ Value) (Value, bool) {
	if x.IsFloat() {
		return value.Float(math.Abs(x.Float())), true
	}
	return value.Int(max(x.Int(), -x.Int())), x.IsInt() && x.Int() != math.MinInt64
}

func quickSqrt(x, _, _ Value) (Value, bool) {
	return value.Float(math.Sqrt(x.Float())), x.IsFloat() && x.Float() > 0
}

func quickFloat(x, _, _ Value) (Value, bool) {
	if x.IsInt() {
		return value.Float(float64(x.Int())), true
	}
	return x, x.IsFloat()
}

func quickRounding(onFloat func(float64) float64) value.Quick {
	return func(x, _, _ Value) (Value, bool) {
		if x.IsFloat() {
			return value.Float(onFloat(x.Float())), true
		}
		return x, x.IsInt()
	}
}

// quickExtreme takes two or three integers, or as many floats. Of equal floats, such as 0 and -0, the first wins.
func quickExtreme(args int, largest bool) value.Quick {
	return func(x, y, z Value) (Value, bool) {
		if args == 2 {
			z = y
		}
		if value.BothInts(x, y) && z.IsInt() {
			if largest {
				return value.Int(max(x.Int(), y.Int(), z.Int())), true
			}
			return value.Int(min(x.Int(), y.Int(), z.Int())), true
		}
		allFloats := value.BothFloats(x, y) && z.IsFloat()
		for _, next := range [...]Value{y, z} {
			if largest && next.Float() > x.Float() || !largest && next.Float() < x.Float() {
				x = next
			}
		}
		return x, allFloats
	}
}
