package value

import (
	"strconv"
	"strings"

	"calc/internal/format"
	"calc/internal/machine"
	"calc/internal/number"
)

// AppendText appends v as print shows it: a string that stands alone has no quotes.
func (s Site) AppendText(text []byte, v Value) []byte {
	p := printer{Site: s, text: text, grouped: s.M.Group}
	return p.printBare(v)
}

// AppendUngrouped is AppendText for a string that a program will work on, which must not depend on how digits are grouped.
func (s Site) AppendUngrouped(text []byte, v Value) []byte {
	p := printer{Site: s, text: text}
	return p.printBare(v)
}

// SpellWith prints v, but leaves each number in it to spell, and each quantity too unless that returns "".
func (s Site) SpellWith(v Value, spell func(Value) string) string {
	p := printer{Site: s, spell: spell}
	return string(p.print(v))
}

func (p *printer) printBare(v Value) []byte {
	if v.Is(StringKind) {
		p.write(v.Text())
		return p.text
	}
	return p.print(v)
}

// Literal is the printed form of v, with a string in quotes. It gives no warnings.
func (s Site) Literal(v Value) string {
	p := printer{Site: s, quiet: true}
	return string(p.print(v))
}

// Brief prints a number for a message, without spending time on a huge one.
func (s Site) Brief(x Value) string {
	const keptDigits = 20
	if x.Number().IsInteger() {
		if ends, err := s.M.Numbers.Abridge(x.Number(), keptDigits); err == nil && ends.Tail != "" {
			return ends.Head + "…" + ends.Tail
		}
	}
	var text number.Text
	var err error
	s.M.Numbers.Unchecked(func() { text, err = s.M.Numbers.Format(x.Number()) }) // "about" promises no digit
	switch {
	case err != nil:
		return "this number"
	case text.Rounded:
		return "about " + text.Value
	}
	return text.Value
}

// Sketch prints a value for one who watches the steps: short, and with "≈" before what is rounded. Watching
// must not change what a program does, so a value that cannot be printed is no error here.
func (s Site) Sketch(v Value) string {
	const maxBytes = 200
	p := printer{Site: s, sketchBytes: maxBytes}
	if err := s.M.Try(func() { p.print(v) }); err != nil {
		return "?"
	}
	if len(p.text) > maxBytes {
		return strings.ToValidUTF8(string(p.text[:maxBytes]), "") + "…"
	}
	return string(p.text)
}

// A printer turns a value into text that reads back.
type printer struct {
	Site
	quiet   bool // gives no warnings
	grouped bool
	spell   func(Value) string
	// sketchBytes, if not zero, abridges numbers, and ends the printing soon after that many bytes.
	sketchBytes int
	text        []byte

	lastNumber Value // a list made by fill repeats one number, which may be slow to print
	lastText   string
}

func (p *printer) write(s string) {
	const leastRoom = 64 // also for the line break or space that may follow
	if size := len(p.text) + len(s); size >= min(cap(p.text), machine.MaxTextBytes) {
		p.checkTextSize(size)
		p.text = Grow(p.Site, p.text, len(s)+leastRoom)
	}
	p.text = append(p.text, s...)
}

func (p *printer) isFull() bool { return p.sketchBytes > 0 && len(p.text) > p.sketchBytes }

func (p *printer) print(v Value) []byte {
	if p.spell != nil && v.Is(QuantityKind) {
		if text := p.spell(v); text != "" {
			p.write(text)
			return p.text
		}
	}
	switch v.Kind() {
	case NumberKind:
		p.number(v)
	case NothingKind:
	case BoolKind:
		p.write(strconv.FormatBool(v.IsTrue()))
	case StringKind:
		p.quoted(v.Text())
	case ListKind:
		p.list(v.List())
	case FunctionKind:
		p.write("<function " + v.Function().Signature() + ">")
	case ComplexKind:
		p.complex(v.Complex())
	default:
		p.object(v.Object())
	}
	return p.text
}

func (p *printer) number(x Value) {
	if p.spell != nil {
		p.write(p.spell(x))
		return
	}
	if x.IsInt() && !p.grouped {
		var digits [20]byte
		p.write(string(strconv.AppendInt(digits[:0], x.Int(), 10)))
		return
	}
	if p.sketchBytes > 0 {
		p.write(strings.Replace(p.Brief(x), "about ", "≈", 1))
		return
	}
	if x != p.lastNumber || p.lastText == "" {
		text, err := p.M.Numbers.Format(x.Number())
		p.Check(err)
		if warning := text.Warning(); warning != "" && !p.quiet {
			p.M.Warn(p.At, warning)
		}
		if p.lastNumber, p.lastText = x, text.Value; p.grouped {
			p.lastText = format.GroupLong(text.Value)
		}
	}
	p.write(p.lastText)
}

func (p *printer) quoted(s string) {
	if p.sketchBytes > 0 {
		s = s[:min(len(s), p.sketchBytes)]
	}
	p.write(`"`)
	start := 0
	for i := range len(s) {
		if escape := escapeOf(s[i]); escape != "" {
			p.M.Poll()
			p.write(s[start:i])
			p.write(escape)
			start = i + 1
		}
	}
	p.write(s[start:])
	p.write(`"`)
}

func escapeOf(char byte) string {
	switch char {
	case '\n':
		return `\n`
	case '\t':
		return `\t`
	case '"':
		return `\"`
	case '\\':
		return `\\`
	}
	return ""
}

// object prints on a copy, so that a printer of anything else can stay on the stack.
func (p *printer) object(o Object) {
	inner := *p
	o.Show(inner.write, func(part Value) { inner.print(part) })
	*p = inner
}

// list keeps its own stack, since lists may be nested millions deep. A list inside itself is shown as [...].
func (p *printer) list(outermost *List) {
	type place struct {
		list *List
		next int
	}
	var open []place
	defer func() {
		for _, abandoned := range open {
			abandoned.list.printing = false
		}
	}()
	enter := func(l *List) {
		p.write("[")
		open = append(Grow(p.Site, open, 1), place{list: l})
		l.printing = true
	}
	for enter(outermost); len(open) > 0 && !p.isFull(); {
		p.M.Poll()
		here := &open[len(open)-1]
		if here.next == len(here.list.Items) {
			here.list.printing = false
			open = open[:len(open)-1]
			p.write("]")
			continue
		}
		if here.next > 0 {
			p.write(", ")
		}
		item := here.list.Items[here.next]
		here.next++
		switch {
		case !item.Is(ListKind):
			p.print(item)
		case item.List().printing:
			p.write("[...]")
		default:
			enter(item.List())
		}
	}
}
