package eval

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"calc/internal/number"
	"calc/lexer"
)

// A Description is a value as a prompt shows it.
type Description struct {
	// Text is the value as a program would print it, but with a string in quotes, and with "…" in place of most of anything huge.
	Text string
	// Rounded is set if Text has a number that is only close to its value.
	Rounded bool
	// Remark is what else a reader should know, if anything: "1/3", "float" or "2568 digits".
	Remark string
	// Definition is the source of a function that a program has defined.
	Definition string
}

// Describe returns a short account of value. It takes little time, however large the value is.
func (in *Interpreter) Describe(ctx context.Context, value Value) (Description, error) {
	d := describer{in: in, room: describedBytes}
	err := in.guard(ctx, func() {
		d.Text, d.Remark = d.value(value)
		if d.warning != "" {
			d.Remark = d.warning
		}
		if value.is(functionKind) && value.function().builtin == nil {
			d.Definition = value.function().text()
		}
	})
	return d.Description, err
}

func (f *function) text() string { return f.source.Slice(f.definition) }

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
	in      *Interpreter
	room    int
	open    []*list
	warning string
}

func (d *describer) value(v Value) (text, remark string) {
	switch v.kind() {
	case listKind:
		return d.list(v.list())
	case rangeKind:
		r := v.progression()
		if r.isPlain() {
			return d.item(r.first) + ".." + d.item(r.last), ""
		}
		return "range(" + d.item(r.first) + ", " + d.item(r.last) + ", " + d.item(r.step) + ")", ""
	case numberKind:
		text, remark = d.number(v.number())
	case stringKind:
		text, remark = d.string(v.text())
	default:
		text = d.in.literal(v)
	}
	d.room -= len(text)
	return text, remark
}

func (d *describer) item(v Value) string {
	text, _ := d.value(v)
	d.room -= len(", ")
	return text
}

// literal is the printed form of v, with a string in quotes.
func (in *Interpreter) literal(v Value) string {
	p := printer{in: in, quiet: true}
	return string(p.print(v))
}

func (d *describer) number(x number.Number) (text, remark string) {
	numbers := &d.in.numbers
	if x.IsInteger() {
		ends, err := numbers.Abridge(x, endDigits)
		d.in.check(err, lexer.Span{})
		if ends.Digits > max(wholeDigits, numbers.Digits) {
			return ends.Head + "…" + ends.Tail, count(ends.Digits, "digit")
		}
	}
	printed, err := numbers.Format(x)
	d.in.check(err, lexer.Span{})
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
	return printed.Value, remark
}

func (d *describer) string(s string) (text, remark string) {
	if chars := utf8.RuneCountInString(s); chars > wholeChars {
		head, tail := []rune(s[:endChars*utf8.UTFMax]), []rune(s[len(s)-endChars*utf8.UTFMax:])
		s, remark = string(head[:endChars])+"…"+string(tail[len(tail)-endChars:]), count(chars, "character")
	}
	return d.in.literal(stringValue(s)), remark
}

func (d *describer) list(l *list) (text, remark string) {
	if slices.Contains(d.open, l) {
		return "[...]", ""
	}
	d.open = append(d.open, l)
	defer func() { d.open = d.open[:len(d.open)-1] }()
	var items []string
	for i := 0; i < len(l.items); i++ {
		full := d.room <= 0 || len(d.open) > describedDepth
		if !full && (len(l.items) <= wholeItems || i != endItems) {
			items = append(items, d.item(l.items[i]))
			continue
		}
		items, remark = append(items, "…"), count(len(l.items), "item")
		if full {
			break
		}
		i = len(l.items) - endItems - 1
	}
	return fmt.Sprintf("[%s]", strings.Join(items, ", ")), remark
}
