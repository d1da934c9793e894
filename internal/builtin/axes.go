package builtin

// The built-ins that study a function see it as one of plain numbers, and the units are put back afterwards.

import (
	"strings"

	"calc/internal/unit"
	"calc/internal/value"
	"calc/lexer"
)

var functionOverloads = [...]overload{
	{"solve integrate derivative plot", overAxes},
}

// axes are the units of a function's argument and of its value. The first value other than 0 decides the second.
type axes struct {
	across, up unit.Unit
	decided    bool
}

func overAxes(c Call, plain func(Call) Value) Value {
	var a axes
	var points []Value
	f, caller := c.Function(0), Call{Link: new(c.NewLink(c.Callee, len(c.Args), c.Frame.Weight))}
	points, a.across = inFirstUnit(c, c.Args[1:])
	numeric := &value.Function{Name: f.Name, Least: 1, Most: 1, Run: func(at Call) Value {
		return a.height(c, caller.Apply(f, c.NewQuantity(at.Args[0], a.across)))
	}}
	result := plain(with(c, append([]Value{numeric.Value()}, points...)...))
	step := c.NewQuantity(value.Int(1), a.across.Difference())
	switch c.Callee.Name {
	case "solve":
		refusePoint(c, a.up)
		return c.NewQuantity(result, a.across)
	case "integrate":
		return a.combine(c, lexer.Star, c.NewQuantity(result, a.up), step)
	case "derivative":
		return a.combine(c, lexer.Slash, c.NewQuantity(result, a.up.Difference()), step)
	}
	a.caption(c)
	return result
}

func (a *axes) height(c Call, y Value) Value {
	if !y.Is(value.QuantityKind) && (!y.IsNumber() || y == value.Int(0)) {
		return y
	}
	if !a.decided {
		_, a.up = y.Measure()
		a.decided = true
	}
	return c.MagnitudeIn(y, a.up, "use a function that returns both $2 and $1")
}

func (a *axes) combine(c Call, op lexer.Kind, result, step Value) Value {
	if a.across.IsNone() && !a.up.IsPoint() {
		return result
	}
	return c.Operate(op, result, step)
}

func (a *axes) caption(c Call) {
	var labels []string
	if !a.up.IsNone() {
		labels = append(labels, "up: "+a.up.String())
	}
	if !a.across.IsNone() {
		labels = append(labels, "across: "+a.across.String())
	}
	if labels != nil {
		c.M.WriteLine([]byte(strings.Join(labels, ", ")))
	}
}

// onPairs serves correlation and linfit.
func onPairs(c Call, plain func(Call) Value) Value {
	column := func(i int) (Value, unit.Unit) {
		magnitudes, u := inFirstUnit(c, c.CopyItems(c.Sequence(i)))
		return value.NewList(magnitudes), u
	}
	xs, across := column(0)
	ys, up := column(1)
	result := plain(with(c, xs, ys))
	if result.Is(value.ListKind) {
		a, line := axes{across: across}, result.List().Items
		line[0] = a.combine(c, lexer.Slash, c.NewQuantity(line[0], up.Difference()), c.NewQuantity(value.Int(1), across.Difference()))
		line[1] = c.NewQuantity(line[1], up)
	}
	return result
}
