package habits

// Comments, declarations and assignments.

import (
	"slices"
	"strconv"
	"strings"

	"calc/internal/fix"
	"calc/lexer"
)

// lineComment turns the mark of a comment into "#", on this line and on the lines of comment that follow it.
func lineComment(m *match) bool {
	mark := m.hole('W')
	switch m.text('W') {
	case "//", "%":
		if !m.startsComment(mark.from) || m.text('W') == "%" && m.touches(mark.from) && mark.from > 0 || !m.startsStatement(mark.from) && m.isOperatorSlip(mark.from) {
			return false
		}
	default:
		if mark.from > 0 || m.touches(mark.to) || !m.is(mark.to, lexer.Name) || !m.is(mark.to+1, lexer.Name) && !m.token(mark.to+1).Kind.IsKeyword() {
			return false
		}
	}
	m.Span, m.Doubtful = m.span(mark), !m.startsStatement(mark.from)
	var edits []lexer.Edit
	for at := m.Start; strings.HasPrefix(m.source.Text()[at:], m.text('W')); {
		line := m.source.Line(at)
		rest := strings.TrimLeft(m.source.Text()[at:line.End], m.text('W')[:1])
		edits = append(edits, fix.Replace(lexer.Span{Start: at, End: line.End - lexer.Pos(len(rest))}, "#"))
		if mark.from > 0 || int(line.End) == len(m.source.Text()) {
			break
		}
		at = line.End + 1 + lexer.Pos(len(fix.Margin(m.source, line.End+1)))
	}
	m.offerEdits("write", edits...)
	return true
}

// isOperatorSlip tells x = 1 + // 2 from a comment: what follows goes on like an expression, or the line needs it.
func (s *scene) isOperatorSlip(i int) bool {
	return !s.is(i-1, lexer.Name, lexer.Number, lexer.String, lexer.RightParen, lexer.RightBracket, lexer.Comma, lexer.LeftBracket, lexer.Colon, lexer.Else) &&
		!(s.is(i+1, lexer.Name) && s.is(i+2, lexer.Name))
}

// tripleQuoted finds the end of a docstring that starts at pos.
func tripleQuoted(source *lexer.Source, pos lexer.Pos) (text string, end lexer.Pos, found bool) {
	for _, quotes := range []string{`"""`, "'''"} {
		if rest, opens := strings.CutPrefix(source.Text()[pos:], quotes); opens {
			text, _, found = strings.Cut(rest, quotes)
			return text, pos + lexer.Pos(len(text)+2*len(quotes)), found
		}
	}
	return "", pos, false
}

func docstring(m *match) bool {
	for i := m.start; i <= m.found; i++ {
		start := m.token(i).Start
		text, end, found := tripleQuoted(m.source, start)
		if !found {
			continue
		}
		whole := lexer.Span{Start: start, End: end}
		if m.Span = whole; i > m.start {
			m.Message = `a string has one pair of quotes, and "\n" for a line break`
			m.offerEdits("write", fix.Replace(whole, `"`+strings.NewReplacer("\n", `\n`, `"`, `\"`).Replace(text)+`"`))
			return true
		}
		var lines []string
		for line := range strings.Lines(strings.TrimSpace(text)) {
			lines = append(lines, strings.TrimSpace("# "+strings.TrimSpace(line)))
		}
		m.offerEdits("write", fix.Replace(whole, strings.Join(lines, "\n"+fix.Margin(m.source, start))))
		return strings.TrimSpace(m.source.Slice(lexer.Span{Start: end, End: m.source.Line(end).End})) == "" || m.withdraw()
	}
	return false
}

// declaration drops the type from int a = 1, b[] = {2, 3}, c;
func declaration(m *match) bool {
	list := m.hole('R')
	for list.to < len(m.tokens)-1 && strings.Count(m.slice(list), "{") > strings.Count(m.slice(list), "}") {
		list.to++ // the braces of a list do not end the statement
	}
	m.Span = m.span(m.hole('T'))
	edits := []lexer.Edit{fix.Delete(lexer.Span{Start: m.Start, End: m.token(list.from).Start})}
	var floored []lexer.Edit
	for i, braces := list.from, 0; 0 <= i && i < list.to; i = m.skip(i) {
		switch starts := i == list.from || m.is(i-1, lexer.Comma) && braces == 0; {
		case starts && m.is(i, lexer.LeftBracket):
		case starts && !m.is(i, lexer.Name):
			return false
		case starts:
			declared, ok := m.declarator(i)
			if edits = append(edits, declared...); !ok {
				return false
			}
		case m.is(i, lexer.LeftBrace):
			braces, edits = braces+1, append(edits, fix.Replace(m.token(i).Span, "["))
		case m.is(i, lexer.RightBrace):
			braces, edits = braces-1, append(edits, fix.Replace(m.token(i).Span, "]"))
		case m.is(i, lexer.Comma) && braces == 0:
			edits = append(edits, fix.Replace(m.token(i).Span, ";"))
		case m.is(i, lexer.Slash) && among(m.typed(list.from-1), "int|long|short|unsigned|size_t"):
			floored = append(floored, fix.Replace(m.token(i).Span, "//"))
		}
	}
	if len(floored) == 0 {
		m.offerEdits("write", edits...)
		return list.to > list.from
	}
	floored = append(floored, edits...)
	slices.SortStableFunc(floored, func(a, b lexer.Edit) int { return int(a.Start - b.Start) })
	m.offerEdits("for a whole quotient", floored...)
	m.offerEdits("for the exact quotient", edits...)
	return true
}

// declarator rewrites what stands between a declared name and its value. A variable without a value gets 0.
func (m *match) declarator(name int) (edits []lexer.Edit, ok bool) {
	end, value := name+1, "0"
	for m.is(end, lexer.LeftBracket) && m.skip(end) > 0 {
		size := m.slice(run{end + 1, m.skip(end) - 1})
		if value != "0" && !m.has(run{end, len(m.tokens)}, lexer.Assign) {
			return nil, false
		}
		end, value = m.skip(end), "fill("+size+", 0)"
	}
	if m.is(end, lexer.Colon) && m.is(end+1, lexer.Name) {
		end += 2
	}
	extra := lexer.Span{Start: m.token(name).End, End: m.token(end - 1).End}
	switch {
	case m.endsStatement(end) || m.is(end, lexer.Comma):
		return []lexer.Edit{fix.Replace(extra, " = "+value)}, true
	case extra.End > extra.Start:
		edits = append(edits, fix.Delete(extra))
	}
	return edits, m.is(end, lexer.Assign)
}

// tupleAssignment assigns one name after another. A value that needs an earlier name's old value is worked out first.
func tupleAssignment(m *match) bool {
	targets := m.split(run{m.hole('X').from, m.hole('R').to}, lexer.Comma)
	values := m.split(m.hole('Q'), lexer.Comma)
	if slices.ContainsFunc(targets, func(r run) bool { return !m.is(r.from, lexer.Name) || !m.isOperand(r) }) {
		return false
	}
	var first, then []string
	if m.Doubtful = len(values) == 1; len(values) == 1 {
		whole := m.slice(values[0])
		if values[0].to > values[0].from+1 {
			whole = m.unusedName("parts")
			first = append(first, whole+" = $Q")
		}
		for i, target := range targets {
			then = append(then, verbatim(m.slice(target))+" = "+whole+"["+strconv.Itoa(i)+"]")
		}
	} else if len(values) != len(targets) {
		m.Doubtful = true
		return withoutFix("x")(m)
	}
	for i := 0; len(values) > 1 && i < len(targets); i++ {
		value := verbatim(m.slice(values[i]))
		if slices.ContainsFunc(targets[:i], func(r run) bool { return m.mentions(values[i], m.typed(r.from)) }) {
			name := m.unusedName("next_" + m.typed(targets[i].from))
			if len(first) > 0 {
				name += strconv.Itoa(i)
			}
			first, value = append(first, name+" = "+value), name
		}
		then = append(then, verbatim(m.slice(targets[i]))+" = "+value)
	}
	m.offer("write", strings.Join(append(first, then...), "; "))
	m.StandIn = m.edits("x")
	return true
}

func chainedAssignment(m *match) bool {
	parts := m.split(run{m.start, m.end}, lexer.Assign)
	last := len(parts) - 1
	if last < 2 || slices.ContainsFunc(parts[:last], func(r run) bool { return !m.is(r.from, lexer.Name) || !m.isOperand(r) }) {
		return false
	}
	text := m.slice(parts[0]) + " = " + m.slice(parts[last])
	for _, target := range parts[1:last] {
		if m.isLiteral(parts[last].from) && parts[last].to == parts[last].from+1 {
			text += "; " + m.slice(target) + " = " + m.slice(parts[last])
		} else {
			text += "; " + m.slice(target) + " = " + m.slice(parts[0])
		}
	}
	m.Doubtful = true
	m.offer("to assign to each", verbatim(text))
	m.offer("to compare", "$X = $Y == $R")
	return true
}

// isTuple leaves 1,5 to the habit of grouped digits.
func isTuple(m *match) bool {
	comma := m.hole('A').to
	m.Doubtful = true
	return m.found == comma && !(m.touches(comma+1) && m.is(comma-1, lexer.Number) && m.is(comma+1, lexer.Number)) &&
		m.hole('R').to > comma+1 && !m.is(m.end-1, lexer.Comma)
}

func hasArguments(m *match) bool {
	arguments := m.hole('R')
	m.Span = m.token(arguments.from).Span
	return arguments.to > arguments.from && m.found == arguments.from && !m.touches(arguments.from) && m.operandEnd(arguments.from) > 0 ||
		m.found == arguments.from && m.is(arguments.from, lexer.String)
}
