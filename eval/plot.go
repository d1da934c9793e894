package eval

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"calc/internal/plot"
)

func builtinPlot(c invocation) Value {
	f, from, to := c.function(0), c.number(1), c.number(2)
	if c.sign(c.sub(to, from)) <= 0 {
		c.fail(fmt.Sprintf("plot needs from to be less than to, and %s is not less than %s", c.in.brief(from), c.in.brief(to)))
	}
	var size plot.Size
	if c.in.options.ScreenSize != nil {
		size.Columns, size.Rows = c.in.options.ScreenSize()
	}
	g := graph{invocation: c, f: f}
	picture, err := plot.Draw(g.height, c.in.numbers.Approx(from.number()), c.in.numbers.Approx(to.number()), size)
	switch {
	case g.failure != nil && (err == g.failure || err == plot.ErrNoPoints):
		panic(stop{g.failure})
	case err != nil:
		c.in.failWith(err, c.at)
	}
	c.in.writeLine([]byte(strings.TrimSuffix(picture, "\n")))
	return nothing()
}

// A graph is a function that is being plotted.
type graph struct {
	invocation
	f       *function
	failure error // the latest
}

// height gives f an exact number, so that the picture shows no rounding noise. Where
// arithmetic has no answer the graph has a gap; any other error is a mistake in f.
func (g *graph) height(x float64) (float64, error) {
	in, y := g.in, math.NaN()
	in.arithmeticFailed = false
	err := in.try(func() {
		exact, err := in.numbers.Parse(strconv.FormatFloat(x, 'e', -1, 64))
		result := g.apply(g.f, in.accept(exact, err, g.at))
		if !result.isNumber() {
			g.fail(fmt.Sprintf("plot needs a function that returns numbers, and %s returned %s", g.f.name, result.describe()))
		}
		y = in.numbers.Approx(result.number())
		in.stopIfCancelled()
	})
	if err != nil {
		g.failure = err
	}
	if in.arithmeticFailed && in.numbers.Cancel.Err() == nil {
		return y, nil
	}
	return y, err
}
