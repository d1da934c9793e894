package eval

import (
	"strconv"
	"strings"

	"calc/lexer"
)

// appendText appends value as print shows it: a string that stands alone has no quotes.
func (in *Interpreter) appendText(text []byte, value Value, at lexer.Span) []byte {
	p := printer{in: in, at: at, text: text}
	if value.is(stringKind) {
		p.write(value.text())
		return p.text
	}
	return p.print(value)
}

// writeLine writes text and a line break, and keeps a small buffer for the next line.
func (in *Interpreter) writeLine(text []byte) {
	const keptBytes = 1 << 16
	text = append(text, '\n')
	if cap(text) <= keptBytes {
		in.line = text[:0]
	}
	if _, err := in.options.Output.Write(text); err != nil {
		panic(stop{err})
	}
}

// brief prints a number for a message, without spending time on a huge one.
func (in *Interpreter) brief(x Value) string {
	const keptDigits = 20
	if x.number().IsInteger() {
		if ends, err := in.numbers.Abridge(x.number(), keptDigits); err == nil && ends.Tail != "" {
			return ends.Head + "…" + ends.Tail
		}
	}
	text, err := in.numbers.Format(x.number())
	switch {
	case err != nil:
		return "this number"
	case text.Rounded:
		return "about " + text.Value
	}
	return text.Value
}

// sketch prints a value for [Options.OnStep]: short, and with "≈" before what is rounded. Watching
// must not change what a program does, so a value that cannot be printed is no error here.
func (in *Interpreter) sketch(value Value) string {
	const maxBytes = 200
	p := printer{in: in, sketchBytes: maxBytes}
	if err := in.try(func() { p.print(value) }); err != nil {
		return "?"
	}
	if len(p.text) > maxBytes {
		return strings.ToValidUTF8(string(p.text[:maxBytes]), "") + "…"
	}
	return string(p.text)
}

// A printer turns a value into text that reads back.
type printer struct {
	in    *Interpreter
	at    lexer.Span
	quiet bool // gives no warnings
	// sketchBytes, if not zero, abridges numbers, and ends the printing soon after that many bytes.
	sketchBytes int
	text        []byte

	lastNumber Value // a list made by fill repeats one number, which may be slow to print
	lastText   string
}

func (p *printer) write(s string) {
	const leastRoom = 64 // also for the line break or space that may follow
	if size := len(p.text) + len(s); size >= min(cap(p.text), maxTextBytes) {
		p.in.checkTextSize(size, p.at)
		p.text = grow(p.in, p.text, len(s)+leastRoom, p.at)
	}
	p.text = append(p.text, s...)
}

func (p *printer) isFull() bool { return p.sketchBytes > 0 && len(p.text) > p.sketchBytes }

func (p *printer) print(value Value) []byte {
	switch value.kind() {
	case numberKind:
		p.number(value)
	case falseKind:
		p.write("false")
	case trueKind:
		p.write("true")
	case stringKind:
		p.quoted(value.text())
	case listKind:
		p.list(value.list())
	case rangeKind:
		p.progression(value.progression())
	case functionKind:
		p.write("<function " + value.function().signature() + ">")
	}
	return p.text
}

func (p *printer) number(x Value) {
	if x.isInt() {
		var digits [20]byte
		p.write(string(strconv.AppendInt(digits[:0], x.word, 10)))
		return
	}
	if p.sketchBytes > 0 {
		p.write(strings.Replace(p.in.brief(x), "about ", "≈", 1))
		return
	}
	if x != p.lastNumber {
		text, err := p.in.numbers.Format(x.number())
		p.in.check(err, p.at)
		if warning := text.Warning(); warning != "" && !p.quiet {
			p.in.warn(p.at, warning)
		}
		p.lastNumber, p.lastText = x, text.Value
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
			p.in.poll()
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

func (p *printer) progression(r *progression) {
	if r.isPlain() {
		p.number(r.first)
		p.write("..")
		p.number(r.last)
		return
	}
	p.write("range(")
	p.number(r.first)
	p.write(", ")
	p.number(r.last)
	p.write(", ")
	p.number(r.step)
	p.write(")")
}

// list keeps its own stack, since lists may be nested millions deep. A list inside itself is shown as [...].
func (p *printer) list(outermost *list) {
	type place struct {
		list *list
		next int
	}
	var open []place
	defer func() {
		for _, abandoned := range open {
			abandoned.list.printing = false
		}
	}()
	enter := func(l *list) {
		p.write("[")
		open = append(grow(p.in, open, 1, p.at), place{list: l})
		l.printing = true
	}
	for enter(outermost); len(open) > 0 && !p.isFull(); {
		p.in.poll()
		here := &open[len(open)-1]
		if here.next == len(here.list.items) {
			here.list.printing = false
			open = open[:len(open)-1]
			p.write("]")
			continue
		}
		if here.next > 0 {
			p.write(", ")
		}
		item := here.list.items[here.next]
		here.next++
		switch {
		case !item.is(listKind):
			p.print(item)
		case item.list().printing:
			p.write("[...]")
		default:
			enter(item.list())
		}
	}
}
