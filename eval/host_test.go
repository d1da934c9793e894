package eval_test

import (
	"context"
	"errors"
	"math"
	"math/big"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/eval"
	"calc/lexer"
)

// A host is an Interpreter with some checks.
type host struct {
	*eval.Interpreter
	t *testing.T
}

func withBothWalkers(t *testing.T, test func(t *testing.T, in host)) {
	t.Run("fast", func(t *testing.T) { test(t, host{eval.New(eval.Options{}), t}) })
	t.Run("plain", func(t *testing.T) { test(t, host{eval.New(eval.Options{OnStep: ignoreStep}), t}) })
}

func (h host) must(text string) eval.Value {
	h.t.Helper()
	v, err := h.Eval(h.t.Context(), text)
	require.NoError(h.t, err, text)
	return v
}

func (h host) printed(text string) string {
	h.t.Helper()
	printed, err := h.Format(h.t.Context(), h.must(text))
	require.NoError(h.t, err, text)
	return printed
}

// defineCallbacks gives programs try(f, x), which is f(x), or "failed", and apply(f, x), which passes an error on.
func (h host) defineCallbacks() {
	apply := func(ctx context.Context, args []eval.Value) (eval.Value, error) {
		return h.Call(ctx, args[0], args[1:]...)
	}
	require.NoError(h.t, h.Define("apply", apply))
	require.NoError(h.t, h.Define("try", func(ctx context.Context, args []eval.Value) (eval.Value, error) {
		if result, err := apply(ctx, args); err == nil {
			return result, nil
		}
		return eval.String("failed"), nil
	}))
}

func TestValuesGoInAndComeOut(t *testing.T) {
	withBothWalkers(t, func(t *testing.T, in host) {
		rate := big.NewRat(1, 20)
		require.NoError(t, in.Set("rate", eval.Rat(rate)))
		rate.SetInt64(9)
		require.NoError(t, in.Set("größe", eval.List(eval.Int(2), eval.Bool(true), eval.String("a"), eval.Float(0.5), eval.List())))
		assert.Equal(t, `[0.05, [2, true, "a", 0.5, []]]`, in.printed("[rate, größe]"))

		huge := in.must("2^100 * rate")
		got, exact := huge.Rat()
		require.True(t, exact)
		assert.Equal(t, "316912650057057350374175801344/5", got.String())
		got.SetInt64(0)
		again, _ := huge.Rat()
		assert.NotZero(t, again.Sign(), "Rat returns a copy")

		items, _ := in.must(`[pi, float(1), false, "é", [], 1..2, sin]`).Items()
		var kinds []eval.Kind
		for _, item := range items {
			_, exact := item.Rat()
			assert.False(t, exact)
			kinds = append(kinds, item.Kind())
		}
		assert.Equal(t, []eval.Kind{eval.NumberKind, eval.NumberKind, eval.BoolKind, eval.StringKind, eval.ListKind, eval.RangeKind, eval.FunctionKind}, kinds)
		text, _ := items[3].Text()
		truth, isBool := items[2].Bool()
		assert.Equal(t, "é", text)
		assert.True(t, isBool && !truth)
	})
}

func TestEvalGivesTheLastStatement(t *testing.T) {
	withBothWalkers(t, func(t *testing.T, in host) {
		for text, want := range map[string]string{"1; 2": "2", "x = 4": "4", "if x > 0 { 1 } else { 2 }\n# end": "1", "1; f(x) = x": "", "1; print()": "", "": ""} {
			in.must("x = 4")
			assert.Equal(t, want, in.printed(text), text)
		}
		assert.Equal(t, eval.NothingKind, in.must("while false { }").Kind())
		_, err := in.Eval(t.Context(), "1 +* 2")
		assert.ErrorContains(t, err, "<eval>:1:4: error")
	})
	var output strings.Builder
	host{eval.New(eval.Options{Output: &output}), t}.must(`1; print("only this"); 3`)
	assert.Equal(t, "only this\n", output.String())
}

func TestFloat64IsCorrectlyRounded(t *testing.T) {
	in := host{eval.New(eval.Options{Digits: 2}), t}
	for text, want := range map[string]float64{"pi": math.Pi, "0.1": 0.1, "2^53 + 1 + exp(-100)": 1<<53 + 2, "2^53 + 1": 1 << 53, "2^-1074": 5e-324} {
		got, err := in.Float64(t.Context(), in.must(text))
		require.NoError(t, err)
		assert.Equal(t, want, got, text)
	}
	for _, text := range []string{"10^400", `"1"`, "[1]", ""} {
		_, err := in.Float64(t.Context(), in.must(text))
		assert.Error(t, err, text)
	}
}

func TestAHostsErrorHasThePositionOfTheCall(t *testing.T) {
	withBothWalkers(t, func(t *testing.T, in host) {
		offline := errors.New("no rate today")
		require.NoError(t, in.Define("rate", func(context.Context, []eval.Value) (eval.Value, error) { return eval.Value{}, offline }))
		in.defineCallbacks()
		for text, want := range map[string]string{
			"1\n2 * rate()":      "<eval>:2:5: error: no rate today",
			"map(rate, [1])":     "<eval>:1:1: error: no rate today",
			"plot(rate, 0, 1)":   "<eval>:1:1: error: no rate today",
			"1 + apply(rate, 1)": "<eval>:1:5: error: no rate today",
		} {
			_, err := in.Eval(t.Context(), text)
			assert.ErrorIs(t, err, offline, text)
			assert.EqualError(t, err, want, text)
		}
	})
}

func TestAHostsFunctionMayUseTheInterpreter(t *testing.T) {
	withBothWalkers(t, func(t *testing.T, in host) {
		in.defineCallbacks()
		require.NoError(t, in.Define("run", func(ctx context.Context, args []eval.Value) (eval.Value, error) {
			text, _ := args[0].Text()
			return in.Eval(ctx, text)
		}))
		assert.Equal(t, `[2, [1, "failed", 1], 2]`, in.printed("f(n) = n == 0 ? 1/n : [n, try(f, n - 1), n]; f(2)"))
		assert.Equal(t, "[5, 7, 5]", in.printed(`y = 6; g(y) = [y, run("z = 1; y + z"), y]; 0; g(5)`))
		_, err := in.Eval(t.Context(), "h(n) = apply(h, n); h(1)")
		assert.ErrorContains(t, err, "the recursion is too deep")
		_, err = in.Eval(t.Context(), `text = "run(text)"; run(text)`)
		assert.ErrorContains(t, err, "the recursion is too deep")
		assert.Equal(t, "3", in.printed("apply(max, 1, 3)"))
	})
}

func TestAHostsPanicOrResetLeavesNoDamage(t *testing.T) {
	withBothWalkers(t, func(t *testing.T, in host) {
		require.NoError(t, in.Define("boom", func(context.Context, []eval.Value) (eval.Value, error) { panic("boom") }))
		require.NoError(t, in.Define("forget", func(context.Context, []eval.Value) (eval.Value, error) { in.Reset(); return eval.Nothing(), nil }))
		assert.Panics(t, func() { in.must("f(n) = n == 0 ? boom() : f(n - 1); f(3)") })
		_, err := in.Eval(t.Context(), "missing")
		mistake, _ := errors.AsType[*lexer.Diagnostic](err)
		assert.Empty(t, mistake.Notes)
		_, err = in.Eval(t.Context(), "forget(); f(0)")
		assert.ErrorContains(t, err, "forget has reset the interpreter")
		assert.Empty(t, in.Names())
	})
}

func TestADeadlineStopsEvalAndCall(t *testing.T) {
	withBothWalkers(t, func(t *testing.T, in host) {
		in.defineCallbacks()
		in.must("fn spin(x) { while true { } }")
		for _, text := range []string{"while true { }", "apply(spin, 1)", "while true { try(spin, 1) }"} {
			ctx, cancel := context.WithTimeout(t.Context(), 5*time.Millisecond)
			_, err := in.Eval(ctx, text)
			cancel()
			assert.ErrorIs(t, err, context.DeadlineExceeded, text)
		}
	})
}

func TestWhatAHostGetsWrongIsAnError(t *testing.T) {
	withBothWalkers(t, func(t *testing.T, in host) {
		for _, name := range []string{"", "2x", "a b", " a", "a#", "if", "mod", "x²", "a\n", "\xff"} {
			assert.ErrorContains(t, in.Set(name, eval.Int(1)), "not a name", "%q", name)
		}
		assert.Error(t, in.Define("f", nil))
		other := host{eval.New(eval.Options{}), t}
		for _, v := range []eval.Value{
			eval.Nothing(), eval.Rat(nil), eval.Float(math.NaN()), eval.List(eval.Nothing()), eval.Rat(new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), 1<<26))),
			other.must("[1]"), other.must("f(x) = x; f"), eval.List(other.must("sqrt(2)")),
		} {
			assert.Error(t, in.Set("x", v))
			_, err := in.Call(t.Context(), in.must("str"), v)
			assert.Error(t, err)
		}
		assert.Empty(t, strings.Join(in.Names()[1:], ""), "only ans is defined")
		_, err := in.Call(t.Context(), eval.Int(1))
		assert.ErrorContains(t, err, "only a function")
		_, err = in.Call(t.Context(), in.must("sin"))
		assert.ErrorContains(t, err, "takes 1 argument, not 0")

		require.NoError(t, in.Set("π", other.must("22/7")))
		require.NoError(t, in.Set("log", in.must("ln")))
		assert.Equal(t, "[22, 0]", in.printed("[7pi, log(1)]"))
		text, err := in.Format(t.Context(), other.must("[1, sqrt(4)]"))
		require.NoError(t, err)
		assert.Equal(t, "[1, 2]", text)
	})
}

func TestInterpretersInGoroutinesAreIndependent(t *testing.T) {
	shared := eval.List(eval.Rat(big.NewRat(1, 3)), eval.List(eval.Int(1)))
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			in := eval.New(eval.Options{Digits: 300})
			assert.NoError(t, in.Set("xs", shared))
			v, err := in.Eval(t.Context(), "push(xs[1], 2); str([xs, pi, e, phi, tau, ln(2), sin(10^40), 3000!, factor(2^67 - 1)]); xs[1]")
			assert.NoError(t, err)
			text, _ := in.Format(t.Context(), v)
			assert.Equal(t, "[1, 2]", text)
		})
	}
	group.Wait()
}
