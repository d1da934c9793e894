package builtin

import (
	"fmt"

	"calc/internal/format"
	"calc/internal/machine"
	"calc/internal/value"
)

func builtinFormat(c Call) Value {
	template, values := textArgument(c, 0), c.Args[1:]
	const pieceBytes = 64 // for each byte of a template that is all places
	c.M.Charge(min(len(template)*pieceBytes, machine.MaxTextBytes), c.At)
	pieces, err := format.Parse(template)
	if err != nil {
		c.Fail("format cannot read its template: " + err.Error())
	}
	wanted := 0
	for _, piece := range pieces[:len(pieces)-1] {
		wanted = max(wanted, piece.Value+1)
	}
	if wanted != len(values) {
		var help []string
		if wanted == 0 {
			help = []string{`a place is written {}, or with a specification, as in format("{:.2f}", x)`}
		}
		c.Fail(fmt.Sprintf("format has places for %s, but is given %d", machine.Count(wanted, "value"), len(values)), help...)
	}
	var text []byte
	for _, piece := range pieces {
		c.M.Poll()
		if piece.Place != "" {
			piece.Text += fillPlace(c, piece, values[piece.Value])
		}
		text = c.AppendText(text, value.String(piece.Text))
	}
	return c.NewString(string(text), nil)
}

func fillPlace(c Call, piece format.Piece, v Value) string {
	spec := piece.Spec
	if v.Is(value.QuantityKind) && len(v.Quantity().Units()) > 1 && spec.ChangesNumbers() && !spec.IsPercent() {
		return spec.Pad(formatMixed(c, spec.Inner(false), v.Quantity()), '>')
	}
	switch {
	case spec.IsForText() || !v.IsNumber() && !v.IsObject() && !v.IsSequence():
		if spec.NeedsNumbers() {
			c.Fail(fmt.Sprintf("format needs a number for %s, not %s", piece.Place, v.Describe()))
		}
		return spec.Text(string(c.AppendUngrouped(nil, v)))
	case v.IsNumber():
		return formatNumber(c, spec, v)
	}
	align, count := byte('>'), 0
	if v.IsSequence() {
		align = '<'
	}
	if !spec.ChangesNumbers() {
		return spec.Pad(string(c.AppendUngrouped(nil, v)), align)
	}
	return spec.Pad(c.SpellWith(v, func(x Value) string {
		switch {
		case x.IsNumber():
		case !spec.IsPercent():
			return ""
		case x.Quantity().Unit.IsPercent() && x.Quantity().Magnitude.IsNumber():
			x = c.Div(x.Quantity().Magnitude, value.Int(100))
		default:
			c.Fail(fmt.Sprintf("format needs a number or a percentage for %s, not %s", piece.Place, c.Sketch(x)))
		}
		count++
		return formatNumber(c, spec.Inner(count == 1 || v.IsSequence()), x)
	}), align)
}

// formatMixed rounds first, so that 1 min 59.99 s becomes 2 min 0.0 s.
func formatMixed(c Call, spec format.Spec, q *value.Quantity) string {
	rounded := c.Round(q, func(x Value) Value {
		if shown, err := c.M.Numbers.Parse(formatNumber(c, spec, x)); err == nil && !x.Number().IsInteger() {
			return value.Number(shown)
		}
		return x
	})
	return c.SpellQuantity(rounded.Quantity(), func(x Value) string { return formatNumber(c, spec, x) })
}

func formatNumber(c Call, spec format.Spec, x Value) string {
	text, warning, err := spec.Number(&c.M.Numbers, x.Number())
	c.Check(err)
	if warning != "" {
		c.M.Warn(c.At, warning)
	}
	return text
}
