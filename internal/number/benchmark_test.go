package number

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func must(x Number, err error) Number {
	if err != nil {
		panic(err)
	}
	return x
}

// sum adds up the terms from 1 to count, and prints the total.
func sum(c *Context, count int64, term func(i Number) Number) (Text, error) {
	total := zero
	for i := range count {
		total = must(c.Add(total, term(Int(i+1))))
	}
	return c.Format(total)
}

func benchmarkSum(b *testing.B, c *Context, count int64, term func(i Number) Number) {
	b.ReportAllocs()
	for b.Loop() {
		_, err := sum(c, count, term)
		require.NoError(b, err)
	}
}

func BenchmarkMoney(b *testing.B) {
	c := &Context{}
	price, tax, discount := value(b, c, "19.99"), value(b, c, "1.075"), value(b, c, "0.35")
	benchmarkSum(b, c, 500_000, func(i Number) Number {
		return must(c.Sub(must(c.Mul(must(c.Mul(must(c.Mod(i, Int(977))), price)), tax)), discount))
	})
}

func BenchmarkHarmonic(b *testing.B) {
	c := &Context{Exact: true}
	benchmarkSum(b, c, 20_000, func(i Number) Number { return must(c.Div(one, i)) })
}

func benchmarkRoots(b *testing.B, digits int, count int64) {
	c := &Context{Digits: digits}
	benchmarkSum(b, c, count, func(i Number) Number { return must(c.Mul(must(c.Sqrt(i)), must(c.Sin(i)))) })
}

func BenchmarkRoots(b *testing.B) { benchmarkRoots(b, DefaultDigits, 20_000) }

func BenchmarkRootsAt50Digits(b *testing.B) { benchmarkRoots(b, 50, 20_000) }

func BenchmarkRootsAt1000Digits(b *testing.B) { benchmarkRoots(b, 1000, 1000) }

// BenchmarkLongFractions shows what MaxFractionBits costs: a sum of two fractions of each size.
func BenchmarkLongFractions(b *testing.B) {
	c := &Context{Exact: true}
	for _, bits := range []int64{MaxFractionBits / 8, MaxFractionBits, 8 * MaxFractionBits} {
		x, y := must(c.Pow(value(b, c, "3 7 /"), Int(bits/3))), must(c.Pow(value(b, c, "11 15 /"), Int(bits/4)))
		b.Run(Int(bits).String(), func(b *testing.B) {
			for b.Loop() {
				must(c.Add(x, y))
			}
		})
	}
}

func BenchmarkFunctions(b *testing.B) {
	c := &Context{}
	x := value(b, c, "2 sqrt 2 /")
	for _, name := range []string{"sqrt", "cbrt", "exp", "ln", "sin", "tan", "atan", "asin", "sinh", "floor"} {
		b.Run(name, func(b *testing.B) {
			for function := unary[name]; b.Loop(); {
				must(function(c, x))
			}
		})
	}
}

func BenchmarkPrinting(b *testing.B) {
	for _, job := range []struct {
		expression string
		digits     int
	}{{"100000 !", 20}, {"2 sqrt", 20}, {"2 3 /", 20}, {"1.5 exp", 10_000}, {"3 ln", 10_000}, {"1 sin", 10_000}, {"2 sqrt", 100_000}} {
		b.Run(job.expression, func(b *testing.B) {
			for c := (&Context{Digits: job.digits}); b.Loop(); {
				_, err := printed(c, job.expression)
				require.NoError(b, err)
			}
		})
	}
}

func BenchmarkProof(b *testing.B) {
	for name, expression := range map[string]string{
		"root":   "12345 sqrt 2 ^ 12345 compare",
		"circle": "7 sin 2 ^ 7 cos 2 ^ + 1 compare",
		"angle":  "30 radians sin 100 * floor",
		"machin": "1 5 / atan 4 * 1 239 / atan - pi 4 / compare",
	} {
		b.Run(name, func(b *testing.B) {
			c := &Context{Strict: true}
			for b.Loop() {
				value(b, c, expression)
			}
		})
	}
}
