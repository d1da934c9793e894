package lint

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"calc/ast"
	"calc/internal/fix"
	"calc/lexer"
)

// factorialEquals is 3!=6. Nobody asks whether two constants differ, so one with a name is left alone.
func (l *linter) factorialEquals(c *ast.Comparison) {
	at := span(c.Ops[0].Pos, c.Ops[0].Pos+2)
	left, isLiteral := c.Operands[0].(*ast.Number)
	if !isLiteral || left.End != at.Start || !strings.HasPrefix(l.source.Text()[at.Start:], "!=") || !isConstant(c) {
		return
	}
	w := l.warn(at, `"!=" means "is not equal to", so there is no factorial here`)
	fix.Offer(w, "for the factorial", fix.Replace(at, "! == "))
	fix.Offer(w, `for "not equal"`, fix.Replace(at, " != "))
}

func isConstant(e ast.Expr) bool {
	constant := true
	ast.Inspect(e, func(node ast.Node) bool {
		_, isName := node.(*ast.Name)
		constant = constant && !isName
		return constant
	})
	return constant
}

// powerOfBits is x ^ 0b0110: an exponent is hardly ever written in another base.
func (l *linter) powerOfBits(b *ast.Binary) {
	exponent, isLiteral := b.Right.(*ast.Number)
	if b.Op.Kind != lexer.Caret || !isLiteral || len(exponent.Text) < 3 || !strings.ContainsAny(exponent.Text[1:2], "xXbBoO") {
		return
	}
	if at := span(b.Op.Pos, b.Op.Pos+1); l.source.Slice(at) == "^" {
		w := l.warn(at, `"^" is a power; the operator on bits is "xor"`)
		fix.Offer(w, "for bits", fix.Replace(span(b.Left.Bounds().End, exponent.Start), " xor "))
		fix.Offer(w, "for a power", fix.Replace(at, "**"))
	}
}

// repeatingDecimal is 0.(3) or 0.1(6). Halves and quarters, as in 0.5(12), are taken for the products that they are.
func (l *linter) repeatingDecimal(b *ast.Binary) {
	bracket, isBracket := b.Right.(*ast.Paren)
	if _, isLiteral := b.Left.(*ast.Number); b.Op.Kind != lexer.Adjacent || !isLiteral || !isBracket {
		return
	}
	written, period := l.text(b.Left), l.source.Slice(span(bracket.Start+1, bracket.End-1))
	whole, places, hasPoint := strings.Cut(written, ".")
	isFactor := places == "5" || places == "25" || places == "75" || strings.HasPrefix(l.source.Text()[b.End:], "(")
	if !hasPoint || !isDigits(whole+places) || !isDigits(period) || isFactor {
		return
	}
	w := l.warn(b.Span, fmt.Sprintf("this is %s times %s, not a repeating decimal", written, period))
	fraction := period + "/" + strings.Repeat("9", len(period)) + strings.Repeat("0", len(places))
	fix.Offer(w, "if it repeats", fix.Replace(b.Span, fmt.Sprintf("(%s + %s)", strings.TrimSuffix(written, "."), fraction)))
	fix.Offer(w, "for the product", fix.Insert(bracket.Start, "*"))
}

// date is 2024-12-25, 2024/12/25, 25/12/2024 or 12-25-2024, starting at first.
func (l *linter) date(first *ast.Number) {
	text := l.source.Text()
	if int(first.End) == len(text) || text[first.End] != '-' && text[first.End] != '/' {
		return
	}
	const longest = len("2024-12-25")
	separator, rest := text[first.End:first.End+1], text[first.Start:min(int(first.Start)+longest+1, len(text))]
	written := rest[:len(rest)-len(strings.TrimLeft(rest, "0123456789._"+separator))]
	parts := strings.Split(written, separator)
	if len(parts) != 3 || strings.HasSuffix(text[:first.Start], separator) {
		return
	}
	var readings []string
	for _, order := range [...][3]int{{0, 1, 2}, {2, 1, 0}, {2, 0, 1}} {
		day, err := time.Parse("2006 1 2", parts[order[0]]+" "+parts[order[1]]+" "+parts[order[2]])
		reading := strconv.Quote(day.Format(time.DateOnly))
		if err == nil && 1900 <= day.Year() && day.Year() < 2200 && (readings == nil || readings[0] != reading) {
			readings = append(readings, reading)
		}
	}
	if readings == nil {
		return
	}
	at := span(first.Start, first.Start+lexer.Pos(len(written)))
	w := l.warn(at, fmt.Sprintf("this looks like a date, but is worked out as arithmetic with %q", separator))
	for _, reading := range readings {
		fix.Offer(w, "for the date", fix.Replace(at, "date("+reading+")"))
	}
	fix.Offer(w, "for arithmetic", fix.Replace(at, strings.Join(parts, " "+separator+" ")))
}

// groupedDigits is sum(1,200, 3,400): a writer who puts a space after some commas means something else by the others.
func (l *linter) groupedDigits(items []ast.Expr) {
	var commas []lexer.Span
	someSpaced := false
	for i := 1; i < len(items); i++ {
		between := span(items[i-1].Bounds().End, items[i].Bounds().Start)
		if l.source.Slice(between) != "," {
			someSpaced = someSpaced || strings.HasPrefix(l.source.Slice(between), ", ") && !strings.Contains(l.source.Slice(between), "\n")
			continue
		}
		before := strings.TrimPrefix(l.text(items[i-1]), "-")
		group, places, _ := strings.Cut(l.text(items[i]), ".")
		if !isDigits(before) || len(before) > 3 || before == "0" || len(group) != 3 || !isDigits(group+places) {
			return // the spacing has some other reason
		}
		commas = append(commas, between)
	}
	if !someSpaced || commas == nil {
		return
	}
	replaceAll := func(text string) (edits []lexer.Edit) {
		for _, comma := range commas {
			edits = append(edits, fix.Replace(comma, text))
		}
		return edits
	}
	w := l.warn(commas[0], "this comma separates two numbers, but looks as if it groups thousands")
	fix.Offer(w, "to group digits", replaceAll("_")...)
	fix.Offer(w, "to separate", replaceAll(", ")...)
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
