// Package session describes values for a prompt, and saves definitions as a script.
package session

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"calc/internal/format"
	"calc/internal/machine"
	"calc/internal/number"
	"calc/internal/value"
)

type Value = value.Value

// A Description is a value as a prompt shows it. The fields are those of eval.Description.
type Description struct {
	Text       string
	Rounded    bool
	Remark     string
	Definition string
}

// Describe returns a short account of v. It takes little time, however large v is.
func Describe(m *machine.Machine, v Value) Description {
	d := describer{Site: value.Site{M: m}, room: describedBytes}
	assumedBefore := m.Assumed
	d.Text, d.Remark = d.value(v)
	if d.warning != "" {
		d.Remark = d.warning
	}
	if m.Assumed != nil {
		d.Remark = strings.TrimPrefix(d.Remark+"; "+m.Assumed.Remark(), "; ")
	}
	m.Assumed = assumedBefore // no later result rests on the printing of this one
	if isDefinedFunction(v) {
		d.Definition = v.Function().Definition.Text()
	}
	return d.Description
}

func isDefinedFunction(v Value) bool {
	return v.Is(value.FunctionKind) && v.Function().Definition != nil
}

// Anything up to the first size of each pair is shown whole. Of a larger one, the second is kept at each end.
const (
	wholeDigits, endDigits = 500, 12
	wholeItems, endItems   = 100, 5
	wholeChars, endChars   = 1000, 30

	describedBytes = 3000 // after which the rest of a list is left out
	describedDepth = 20
	fractionChars  = 20 // the longest fraction that is easier to grasp than its digits
)

type describer struct {
	Description
	value.Site
	room    int
	open    []*value.List
	warning string
}

func (d *describer) value(v Value) (text, remark string) {
	if v.Is(value.ComplexKind) {
		return d.complex(v)
	}
	if magnitude, u := v.Measure(); !u.IsNone() && magnitude.IsNumber() && len(v.Quantity().Units()) == 1 {
		if text, remark = d.value(magnitude); strings.Contains(remark, "/") {
			remark = "" // 15625/25146 says little of miles
		}
		return text + u.Suffix(), remark
	}
	if v.IsObject() {
		v.Object().Show(func(piece string) { text += piece }, func(part Value) { text += d.item(part) })
		return text, ""
	}
	switch v.Kind() {
	case value.ListKind:
		return d.list(v.List())
	case value.NumberKind:
		text, remark = d.number(v.Number())
	case value.StringKind:
		text, remark = d.string(v.Text())
	default:
		text = d.Literal(v)
	}
	d.room -= len(text)
	return text, remark
}

func (d *describer) item(v Value) string {
	text, _ := d.value(v)
	d.room -= len(", ")
	return text
}

func (d *describer) number(x number.Number) (text, remark string) {
	numbers := &d.M.Numbers
	if x.IsInteger() {
		ends, err := numbers.Abridge(x, endDigits)
		d.Check(err)
		if ends.Digits > max(wholeDigits, numbers.Digits) {
			return ends.Head + "…" + ends.Tail, machine.Count(ends.Digits, "digit")
		}
	}
	printed, err := numbers.Format(x)
	d.Check(err)
	d.Rounded = d.Rounded || printed.Rounded
	if warning := printed.Warning(); warning != "" {
		d.warning = warning
	}
	const smallBytes = 256
	switch {
	case x.IsFloat():
		remark = "float"
	case x.IsExact() && printed.Rounded && x.Size() <= smallBytes:
		if fraction, err := numbers.Fraction(x); err == nil && len(fraction) <= fractionChars {
			remark = fraction
		}
	}
	if d.M.Group {
		return format.GroupLong(printed.Value), remark
	}
	return printed.Value, remark
}

func (d *describer) complex(v Value) (text, remark string) {
	z := v.Complex()
	if z.Re.IsFloat() || z.Im.IsFloat() {
		remark = "float"
	}
	return d.ComplexText(d.item(value.Number(z.Re)), d.item(value.Number(z.Im))), remark
}

func (d *describer) string(s string) (text, remark string) {
	if chars := utf8.RuneCountInString(s); chars > wholeChars {
		head, tail := []rune(s[:endChars*utf8.UTFMax]), []rune(s[len(s)-endChars*utf8.UTFMax:])
		s, remark = string(head[:endChars])+"…"+string(tail[len(tail)-endChars:]), machine.Count(chars, "character")
	}
	return d.Literal(value.String(s)), remark
}

func (d *describer) list(l *value.List) (text, remark string) {
	if slices.Contains(d.open, l) {
		return "[...]", ""
	}
	d.open = append(d.open, l)
	defer func() { d.open = d.open[:len(d.open)-1] }()
	var items []string
	for i := 0; i < len(l.Items); i++ {
		full := d.room <= 0 || len(d.open) > describedDepth
		if !full && (len(l.Items) <= wholeItems || i != endItems) {
			items = append(items, d.item(l.Items[i]))
			continue
		}
		items, remark = append(items, "…"), machine.Count(len(l.Items), "item")
		if full {
			break
		}
		i = len(l.Items) - endItems - 1
	}
	return fmt.Sprintf("[%s]", strings.Join(items, ", ")), remark
}
