package number

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The tests write expressions in postfix, "2 sqrt 1 +", so that they need no parser.

var constants = map[string]func() Number{"pi": Pi, "tau": Tau, "e": E, "phi": Phi}

var unary = map[string]func(*Context, Number) (Number, error){
	"neg": (*Context).Neg, "abs": (*Context).Abs, "sign": (*Context).Sign, "float": (*Context).ToFloat,
	"floor": (*Context).Floor, "ceil": (*Context).Ceil, "trunc": (*Context).Trunc, "round": (*Context).Round,
	"sqrt": (*Context).Sqrt, "cbrt": (*Context).Cbrt, "exp": (*Context).Exp,
	"ln": (*Context).Ln, "log2": (*Context).Log2, "log10": (*Context).Log10,
	"sin": (*Context).Sin, "cos": (*Context).Cos, "tan": (*Context).Tan,
	"asin": (*Context).Asin, "acos": (*Context).Acos, "atan": (*Context).Atan,
	"sinh": (*Context).Sinh, "cosh": (*Context).Cosh, "tanh": (*Context).Tanh,
	"asinh": (*Context).Asinh, "acosh": (*Context).Acosh, "atanh": (*Context).Atanh,
	"degrees": (*Context).Degrees, "radians": (*Context).Radians,
	"!": (*Context).Factorial, "~": (*Context).Not, "isqrt": (*Context).Isqrt,
	"numerator": (*Context).Numerator, "denominator": (*Context).Denominator,
}

var binary = map[string]func(*Context, Number, Number) (Number, error){
	"+": (*Context).Add, "-": (*Context).Sub, "*": (*Context).Mul, "/": (*Context).Div,
	"//": (*Context).FloorDiv, "%": (*Context).Mod, "^": (*Context).Pow,
	"&": (*Context).And, "|": (*Context).Or, "xor": (*Context).Xor,
	"<<": (*Context).ShiftLeft, ">>": (*Context).ShiftRight,
	"root": (*Context).Root, "log": (*Context).Log, "hypot": (*Context).Hypot, "atan2": (*Context).Atan2,
	"roundto": (*Context).RoundTo, "gcd": (*Context).GCD, "lcm": (*Context).LCM, "binomial": (*Context).Binomial,
	"compare": func(c *Context, x, y Number) (Number, error) {
		order, err := c.Compare(x, y)
		return Int(int64(order)), err
	},
}

// postfix evaluates an expression in which "x" stands for the given number.
func postfix(c *Context, expression string, x Number) (result Number, err error) {
	var stack []Number
	for word := range strings.FieldsSeq(expression) {
		top := len(stack) - 1
		switch {
		case word == "x":
			result = x
		case constants[word] != nil:
			result = constants[word]()
		case unary[word] != nil:
			result, err = unary[word](c, stack[top])
			stack = stack[:top]
		case binary[word] != nil:
			result, err = binary[word](c, stack[top-1], stack[top])
			stack = stack[:top-1]
		default:
			result, err = c.Parse(word)
		}
		if err != nil {
			return zero, err
		}
		stack = append(stack, result)
	}
	return result, nil
}

func value(t testing.TB, c *Context, expression string) Number {
	t.Helper()
	result, err := postfix(c, expression, zero)
	require.NoError(t, err, expression)
	return result
}

func printed(c *Context, expression string) (string, error) {
	result, err := postfix(c, expression, zero)
	if err != nil {
		return "", err
	}
	text, err := c.Format(result)
	return text.Value, err
}

// expect checks lines of "expression = text" or "expression ! part of the error".
func expect(t *testing.T, c *Context, table string) {
	t.Helper()
	for line := range strings.Lines(strings.TrimSpace(table)) {
		line = strings.TrimSpace(line)
		if expression, want, ok := strings.Cut(line, " = "); ok {
			got, err := printed(c, expression)
			if assert.NoError(t, err, expression) {
				assert.Equal(t, want, got, expression)
			}
			continue
		}
		split := strings.LastIndex(line, " ! ")
		_, err := printed(c, line[:split])
		assert.ErrorContains(t, err, line[split+3:], line)
	}
}
