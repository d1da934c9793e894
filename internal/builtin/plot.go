package builtin

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"calc/internal/machine"
	"calc/internal/plot"
	"calc/internal/value"
)

func builtinPlot(c Call) Value {
	f, from, to := c.Function(0), c.Number(1), c.Number(2)
	if c.Sign(c.Sub(to, from)) <= 0 {
		c.Fail(fmt.Sprintf("plot needs from to be less than to, and %s is not less than %s", c.Brief(from), c.Brief(to)))
	}
	var size plot.Size
	if c.M.ScreenSize != nil {
		size.Columns, size.Rows = c.M.ScreenSize()
	}
	g := graph{Call: c, f: f}
	picture, err := plot.Draw(g.height, c.M.Numbers.Approx(from.Number()), c.M.Numbers.Approx(to.Number()), size)
	switch {
	case g.failure != nil && (err == g.failure || err == plot.ErrNoPoints):
		machine.Stop(g.failure)
	case err != nil:
		c.Check(err)
	}
	c.M.WriteLine([]byte(strings.TrimSuffix(picture, "\n")))
	return value.Nothing()
}

// A graph is a function that is being plotted.
type graph struct {
	Call
	f       *value.Function
	failure error // the latest
}

// height gives f an exact number, so that the picture shows no rounding noise. Where
// arithmetic has no answer the graph has a gap; any other error is a mistake in f.
func (g *graph) height(x float64) (float64, error) {
	m, y := g.M, math.NaN()
	m.ArithmeticFailed = false
	err := m.Try(func() {
		exact, err := m.Numbers.Parse(strconv.FormatFloat(x, 'e', -1, 64))
		result := g.Apply(g.f, g.Accept(exact, err))
		if !result.IsNumber() {
			g.Fail(fmt.Sprintf("plot needs a function that returns numbers, and %s returned %s", g.f.Name, result.Describe()))
		}
		y = m.Numbers.Approx(result.Number())
		m.StopIfCancelled()
	})
	if err != nil {
		g.failure = err
	}
	if m.ArithmeticFailed && m.Numbers.Cancel.Err() == nil {
		return y, nil
	}
	return y, err
}
