package eval

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"calc/internal/number"
	"calc/internal/value"
	"calc/lexer"
	"calc/parser"
)

// edgeOperands lie around every boundary at which a node leaves its fast path.
func edgeOperands() []string {
	operands := []string{"0", "0.5", "(1/3)", "sqrt(2)", "float(0)", "float(0.5)", "float(1/3)", "float(2)", "float(2^53)", "float(1e308)"}
	operands = append(operands, strings.Fields(`1 2 3 63 64 2147483647 2147483648 3037000500 4294967296 9007199254740992
		9007199254740993 9223372036854775807 9223372036854775808`)...)
	for _, positive := range operands {
		operands = append(operands, "(-"+positive+")")
	}
	return operands
}

// outcome runs text, and returns the kind and digits of what it leaves in z, or the error.
func outcome(t *testing.T, in *Interpreter, text string) string {
	program, mistakes := parser.Parse(lexer.NewSource("t", text))
	require.Empty(t, mistakes, text)
	if err := in.Run(t.Context(), program); err != nil {
		return err.(*lexer.Diagnostic).Message
	}
	z, _ := in.Lookup("z")
	if z.Kind() == BoolKind {
		return fmt.Sprint(z.inner.IsTrue())
	}
	return describeNumber(z.inner.Number(), nil)
}

func describeNumber(x number.Number, err error) string {
	if err != nil {
		return err.Error()
	}
	return fmt.Sprint(x, x.IsFloat(), x.IsExact())
}

// Whether an operand is a literal or a variable decides which node computes. All must agree with package number.
func TestFastPathsAgreeWithPackageNumber(t *testing.T) {
	arithmetic := map[string]value.BinaryFunc{
		"+": (*number.Context).Add, "-": (*number.Context).Sub, "*": (*number.Context).Mul, "/": (*number.Context).Div, "//": (*number.Context).FloorDiv,
		"%": (*number.Context).Mod, "&": (*number.Context).And, "|": (*number.Context).Or, "xor": (*number.Context).Xor,
		"<<": (*number.Context).ShiftLeft, ">>": (*number.Context).ShiftRight,
	}
	orders := map[string][3]bool{
		"<": {true, false, false}, "<=": {true, true, false}, "==": {false, true, false},
		"!=": {true, false, true}, ">=": {false, true, true}, ">": {false, false, true},
	}
	in, reference := New(Options{}), new(number.Context)
	valueOf := func(text string) number.Number {
		outcome(t, in, "z = "+text)
		z, _ := in.Lookup("z")
		return z.inner.Number()
	}
	expect := func(want string, texts ...string) {
		for _, text := range texts {
			if got := outcome(t, in, text); got != want {
				require.Equal(t, want, got, "%s with x = %s", text, value.Site{M: in.m}.Brief(*in.globals.Cell("x")))
			}
		}
	}
	for _, a := range edgeOperands() {
		x := valueOf(a)
		*in.globals.Cell("x") = value.Number(x)
		expect(describeNumber(reference.Neg(x)), "z = -x")
		expect(describeNumber(reference.Abs(x)), "z = abs(x)")
		expect(describeNumber(reference.Sqrt(x)), "z = sqrt(x)")
		expect(describeNumber(reference.ToFloat(x)), "z = float(x)")
		expect(describeNumber(reference.Pow(x, number.Int(2))), "z = x^2")
		for _, b := range edgeOperands() {
			y := valueOf(b)
			*in.globals.Cell("y") = value.Number(y)
			shapes := func(op string) []string {
				return []string{"z = x " + op + " y", "z = x " + op + " " + b, "z = " + a + " " + op + " y", "z = [x " + op + " y][0]"}
			}
			if x.IsReal() && y.IsReal() {
				continue // whether they are one object decides whether x - y is exact
			}
			for op, operation := range arithmetic {
				want := describeNumber(operation(reference, x, y))
				expect(want, shapes(op)...)
				if op == "+" || op == "-" {
					expect(want, "z = x; z "+op+"= "+b, "zs = [x]; zs[0] "+op+"= y; z = zs[0]")
				}
			}
			// Indexing a list hides a product from the node that merges two of them.
			for _, op := range []string{"+", "-"} {
				expect(outcome(t, in, "z = [x*x][0] "+op+" [x*y][0]"), "z = x*x "+op+" x*y")
				expect(outcome(t, in, "z = [x*y][0] "+op+" [y*y][0]"), "z = x*y "+op+" y*y")
			}
			order, err := reference.Compare(x, y)
			require.NoError(t, err)
			for op, answers := range orders {
				expect(fmt.Sprint(answers[order+1]), shapes(op)...)
			}
		}
	}
}
