package gauss

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"calc/internal/number/ball"
)

func TestRulesAreExactForTheHighestPower(t *testing.T) {
	for _, degree := range []int64{2, 6, 24, 192} {
		c, sum := ball.Calc{Prec: 100 + 3*degree}, ball.Int(0)
		for _, n := range Find(c, degree, func(_, _ int64) {}).Nodes {
			sum = c.Add(sum, c.Mul(n.Weight, c.PowInt(n.X, 2*degree-2)))
		}
		assert.Zero(t, c.Sub(sum, c.Div(ball.Int(1), ball.Int(2*degree-1))).Sign(), degree)
		assert.Greater(t, sum.Accuracy(), c.Prec-24, degree)
	}
}
