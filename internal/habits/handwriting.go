package habits

// Numbers and functions as they are written by hand.

import (
	"strings"
	"unicode"

	"calc/internal/fault"
	"calc/internal/fix"
	"calc/lexer"
)

func mixedNumber(m *match) bool {
	fraction, isOneCharacter := lookUp(m.text('W'), "½=1/2|⅓=1/3|⅔=2/3|¼=1/4|¾=3/4|⅛=1/8")
	if !isOneCharacter {
		numerator, denominator := m.text('J'), m.text('X')
		isProper := len(numerator) < len(denominator) || len(numerator) == len(denominator) && numerator < denominator
		if fraction = "$J/$X"; !isProper || !isDigits(m.text('K')+numerator+denominator) {
			return false
		}
	}
	m.offer("write", "$<$K + "+fraction+"$>")
	return true
}

func isDigits(text string) bool { return text != "" && strings.TrimFunc(text, unicode.IsDigit) == "" }

// sexagesimal is 45°30' or 45°30'15". Its marks do not scan, so it is read from the text.
func sexagesimal(m *match) bool {
	text := m.source.Text()
	terms, rest := m.text('K'), text[m.token(m.start+1).End:]
	for _, part := range []struct{ marks, divisor string }{{"'|′|’", "60"}, {`"|″|”|''|′′`, "3600"}} {
		number := strings.TrimLeft(rest, " ")
		after := strings.TrimLeft(number, "0123456789.")
		for mark := range strings.SplitSeq(part.marks, "|") {
			if following, found := strings.CutPrefix(after, mark); found && len(after) < len(number) {
				terms, rest = terms+" + "+number[:len(number)-len(after)]+"/"+part.divisor, following
				break
			}
		}
	}
	m.End = lexer.Pos(len(text) - len(rest))
	m.offerEdits("write", fix.Replace(m.Span, "("+terms+")°"))
	return terms != m.text('K')
}

// argument returns the template for X in the brackets of a call.
func (m *match) argument() string {
	if x := m.hole('X'); m.is(x.from, lexer.LeftParen) && m.skip(x.from) == x.to {
		return "$X"
	}
	return "($X)"
}

func inverseFunction(m *match) bool {
	m.offer("write", "a"+m.text('W')+m.argument())
	return true
}

func raisedFunction(m *match) bool {
	m.offer("write", "$W"+m.argument()+m.text('V'))
	return m.fault.Ungrammatical() // sin^2(x) parses, and the parser's refusal has all its readings
}

// digitRun returns the span of the numbers around tokens[i] that commas or single spaces join.
func (s *scene) digitRun(i int) lexer.Span {
	joined := func(left, right int) bool {
		between := strings.Map(narrow, s.source.Slice(lexer.Span{Start: s.token(left).End, End: max(s.token(left).End, s.token(right).Start)}))
		group, _, _ := strings.Cut(s.typed(right), ".")
		isSpace := len([]rune(between)) == 1 && unicode.Is(unicode.Zs, []rune(between)[0]) && len([]rune(group)) == 3 && len([]rune(s.typed(left))) <= 3
		return s.is(left, lexer.Number) && s.is(right, lexer.Number) && isDigits(group) && (between == "," || isSpace && isDigits(s.typed(left)))
	}
	first, last := i, i
	for step := 1; step <= 2; step++ {
		if joined(first-step, first) {
			first, step = first-step, 0
		}
	}
	for step := 1; step <= 2; step++ {
		if joined(last, last+step) {
			last, step = last+step, 0
		}
	}
	return s.span(run{first, last + 1})
}

// narrow turns a full-width digit, comma or point into ASCII.
func narrow(char rune) rune {
	if '，' <= char && char <= '９' {
		return char - '，' + ','
	}
	return char
}

// groupedDigits is 1,5 or 1,000.25 or 12 500 000.
func groupedDigits(m *match) bool {
	span := m.digitRun(m.start)
	if span == m.token(m.start).Span || m.fault.Found.Start >= span.End || m.fault.Found.Start <= span.Start {
		return false
	}
	typed := strings.Map(narrow, m.source.Slice(span))
	text := strings.Join(strings.Fields(typed), "_")
	reading := func(label string, oldAndNew ...string) {
		m.offerEdits(label, fix.Replace(span, strings.NewReplacer(oldAndNew...).Replace(text)))
	}
	commas, lastComma := strings.Count(text, ","), strings.LastIndex(text, ",")
	lastGroup, _, pointAfter := strings.Cut(text[lastComma+1:], ".")
	switch m.Span = span; {
	case commas == 0:
		m.Message = `missing operator, or digit grouping: thousands are grouped with "_", not with spaces`
		reading("for digit grouping")
		reading("for separate items", "_", ", ")
		reading("for a product", "_", " * ")
	case m.fault.Kind == fault.GroupedDigits:
		m.Message = m.fault.Plain(m.source).Message
		reading("for digit grouping", ",", "_")
		reading("for separate items", ",", ", ")
	case len(lastGroup) == 3 && (commas > 1 || pointAfter):
		m.Message = `thousands are grouped with "_": a comma is neither digit grouping nor a decimal point`
		reading("write", ",", "_")
	case commas > 1 || pointAfter:
		m.Message = "commas here are neither decimal points nor digit grouping, and a list needs brackets"
		m.offerEdits("for a list", fix.Replace(span, "["+strings.ReplaceAll(typed, ",", ", ")+"]"))
	case len(lastGroup) == 3 && !strings.ContainsAny(text, "._"):
		m.Message = "ambiguous: this comma may be a decimal comma or digit grouping"
		if text[0] != '0' {
			reading("for digit grouping", ",", "_")
		}
		reading("for a decimal comma", ",", ".")
	default:
		m.Message = `this looks like a decimal comma: the decimal point is ".", and digit grouping is "_"`
		reading("write", ".", "_", ",", ".")
	}
	return true
}

func recurringDecimal(m *match) bool { return m.touches(m.start+1) && withoutFix("$K")(m) }

// feetAndInches is 5'10". Its marks do not scan, so it is read from the text.
func feetAndInches(m *match) bool {
	text := m.source.Text()
	for _, marks := range [][2]string{{"'", `"`}, {"′", "″"}, {"’", "”"}} {
		rest, hasFeet := strings.CutPrefix(text[m.token(m.start).End:], marks[0])
		inches, _, hasInches := strings.Cut(rest[:min(len(rest), 10)], marks[1])
		if hasFeet && hasInches && isDigits(strings.TrimSpace(inches)) {
			m.End = lexer.Pos(len(text) - len(rest) + len(inches+marks[1]))
			m.offerEdits("write", fix.Replace(m.Span, m.text('K')+" ft "+strings.TrimSpace(inches)+" in"))
			return true
		}
	}
	return false
}

// spacedProduct is 2 pi r.
func spacedProduct(m *match) bool {
	m.Doubtful = true
	m.offer("to multiply", "$K * $N * $M")
	isFactor := func(name string) bool { return len(name) <= 2 && name != "x" && name != "to" && name != "of" }
	return m.fault.Ungrammatical() && m.found == m.start+1 && isFactor(m.text('N')) && (isFactor(m.text('M')) || m.text('M') == "x")
}
