package eval_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"calc/eval"
)

func TestStatisticsOfLongListsAgreeWithTheirDefinitions(t *testing.T) {
	for _, item := range []string{"i", "-i/100", "7", "i % 2", "i % 3", "powmod(7, i, 10007)/8", "float(i % 501)"} {
		for _, size := range []string{"2000", "2001"} {
			program := "f(i) = " + item + "; n = " + size + `
				xs = map(f, 1..n); ys = sort(xs); m = mean(xs); total = 0; squares = 0
				for x in xs { total += x; squares += (x - m)*(x - m) }
				print(median(xs) == (ys[(n - 1)//2] + ys[n//2])/2, sum(xs) == total, stdev(xs) == sqrt(squares/(n - 1)))`
			assert.Equal(t, "true true true\n", transcribe(t, program, eval.Options{}), "%s, %s", item, size)
		}
	}
}
