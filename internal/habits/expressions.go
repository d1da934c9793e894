package habits

// Operators, lists and ranges.

import (
	"slices"
	"strings"

	"calc/internal/fault"
	"calc/internal/fix"
	"calc/lexer"
)

// conditional is Python's a if c else b, which may go on with another "if".
func conditional(m *match) bool {
	if m.found != m.hole('A').to {
		return false
	}
	template := "$B ? $A : $C"
	for value := m.hole('C'); m.is(m.end, lexer.If); {
		condition := run{m.end + 1, m.conditionEnd(m.end + 1)}
		if !m.is(condition.to, lexer.Else) {
			return false
		}
		otherwise := run{condition.to + 1, m.conditionEnd(condition.to + 1)}
		template = template[:strings.LastIndex(template, " : ")] + " : " + verbatim(m.slice(condition)+" ? "+m.slice(value)+" : "+m.slice(otherwise))
		value, m.end = otherwise, otherwise.to
	}
	m.offer("write", template)
	return true
}

// inCondition reports whether the match is in the condition of a statement, or in brackets.
func inCondition(m *match) bool {
	return m.has(run{0, m.start}, lexer.If, lexer.While) && !m.has(run{0, m.start}, lexer.LeftBrace) || m.fault.Opener.Kind == lexer.LeftParen
}

// isCalculation is 2 + 2 =, and not an assignment that lacks its value.
func isCalculation(m *match) bool {
	m.Doubtful = true
	m.offerEdits("write", fix.Delete(lexer.Span{Start: m.token(m.start - 1).End, End: m.token(m.start).End}))
	return m.found == m.start && m.start > 0 && (m.fault.Kind == fault.BadTarget || m.fault.Kind == fault.NoEnd)
}

func standsApart(m *match) bool { return !m.touches(m.start) }

// equality is "=" where only "==" can stand, or between two things that cannot be assigned to.
func equality(m *match) bool {
	switch m.Doubtful = true; {
	case m.found != m.start || !fault.EndsOperand(m.token(m.start-1).Kind) || m.has(run{0, m.start}, lexer.For, lexer.Fn) && !inCondition(m):
		return false
	case m.fault.Kind == fault.BadTarget:
		m.Diagnostic = m.fault.Plain(m.source)
		if m.is(m.start-1, lexer.RightParen) && m.is(1, lexer.LeftParen) && m.skip(1) == m.start && m.is(0, lexer.Name) {
			m.Message = "cannot assign to a call: to define a function, each parameter must be a name"
		}
		return withoutFix("==", `to compare two values, write "=="`)(m)
	}
	m.offer("to compare", "==")
	return inCondition(m) || m.has(run{m.end, len(m.tokens)}, lexer.Question) || m.has(run{0, m.start}, lexer.Return)
}

func negation(m *match) bool {
	m.Span = m.token(m.start).Span
	isFree := m.startsExpression(m.start) || m.is(m.start-1, lexer.And, lexer.Or, lexer.Not)
	if kind := m.token(m.end).Kind; isFree && (kind < lexer.Plus || kind > lexer.GreaterEqual) {
		m.offer("write", "not $X")
	} else {
		m.offer("write", "(not $X)")
	}
	return m.found == m.start && m.touches(m.start+1)
}

func isLooseNot(m *match) bool {
	m.Doubtful = true
	return m.found == m.start && m.fault.Kind == fault.NoValue && !m.has(m.hole('A'), lexer.And, lexer.Or, lexer.Question)
}

func membership(m *match) bool {
	if m.found != m.hole('X').to || !m.startsExpression(m.start) && !m.is(m.start-1, lexer.And, lexer.Or, lexer.Not) ||
		m.startsStatement(m.start) && m.braceAfter(m.conditionEnd(m.hole('Y').from)).Kind == lexer.LeftBrace {
		return false
	}
	m.Doubtful = true
	item := m.unusedName("item")
	m.offer("write", strings.TrimSpace(m.text('W')+" any(["+item+" == $X for "+item+" in $Y])"))
	m.StandIn = m.edits("$X == $Y")
	return true
}

func wordOperator(m *match) bool {
	operator, _ := lookUp(m.text('W'), "div=//|plus=+|minus=-|times=*|over=/")
	m.offer("write", "$X "+operator+" $Y")
	return true
}

// matrix is MATLAB's [1 2 3] or [1 2; 3 4].
func matrix(m *match) bool {
	inside := m.hole('R')
	rows := m.split(inside, lexer.Semicolon)
	if m.found < inside.from || m.found >= inside.to || m.has(inside, lexer.For, lexer.If, lexer.Colon) || len(rows) == 1 && m.has(inside, lexer.Comma) {
		return false
	}
	var edits []lexer.Edit
	gaps, breaks := 0, 0
	for i := m.skip(inside.from); 0 <= i && i < inside.to; i = m.skip(i) {
		isSign := m.is(i, lexer.Plus, lexer.Minus)
		end := m.token(i - 1).End
		switch {
		case m.is(i, lexer.Semicolon) && i+1 < inside.to:
			edits = append(edits, fix.Replace(m.token(i).Span, "],"), fix.Insert(m.token(i+1).Start, "["))
		case m.touches(i) || !fault.EndsOperand(m.token(i-1).Kind) || !fault.StartsOperand(m.token(i).Kind) || isSign && !m.touches(i+1):
		case m.source.Line(end).End < m.token(i).Start && gaps > 0:
			breaks, edits = breaks+1, append(edits, fix.Insert(end, "],"), fix.Insert(m.token(i).Start, "["))
		default:
			gaps, edits = gaps+1, append(edits, fix.Insert(end, ","))
		}
	}
	if len(rows) > 1 && gaps == 0 && !m.has(inside, lexer.Comma) { // one column
		edits = nil
		for _, row := range rows[1:] {
			edits = append(edits, fix.Replace(m.token(row.from-1).Span, ","))
		}
	} else if len(rows) > 1 || breaks > 0 {
		edits = append(slices.Insert(edits, 0, fix.Insert(m.token(inside.from).Start, "[")), fix.Insert(m.token(inside.to-1).End, "]"))
	}
	m.Span, m.Doubtful = m.token(m.found).Span, len(edits) == 1
	m.offerEdits("write", edits...)
	return len(edits) > 0
}

// braces is {1, 2}, 2 * {3 + 4}, or a dictionary.
func braces(m *match) bool {
	inside := m.hole('R')
	for strings.Count(m.slice(inside), "{") > strings.Count(m.slice(inside), "}") && m.end < len(m.tokens)-1 {
		inside.to, m.end = m.end, m.end+1
	}
	switch m.Doubtful = !m.has(inside, lexer.Comma); {
	case m.found != m.start || m.fault.Kind != fault.NoValue || m.has(run{0, m.start}, lexer.If, lexer.While, lexer.For) && !m.has(run{m.end, len(m.tokens)}, lexer.LeftBrace):
		return false
	case m.has(inside, lexer.Colon) && !m.has(inside, lexer.Question):
		m.Message = "calc has no dictionaries or objects"
		return withoutFix("x", "use a variable for each field, or a list of pairs")(m)
	case m.has(inside, lexer.Comma):
		m.offer("for a list", "["+verbatim(strings.NewReplacer("{", "[", "}", "]").Replace(m.slice(inside)))+"]")
	case m.isWholeExpression():
		m.offer("for a list", "[$R]")
		fallthrough
	default:
		m.offer("to group", "($R)")
	}
	return true
}

// slice is Python's xs[1:3], which stops short of its end, or MATLAB's, which does not.
func slice(m *match) bool {
	from, to := m.hole('R'), m.hole('Q')
	if m.found != from.to || m.has(from, lexer.Question) {
		return false
	}
	if m.StandIn = m.edits("$X[0]"); m.has(to, lexer.Colon) || m.has(from, lexer.Comma) || m.has(to, lexer.Comma) {
		return true
	}
	first := "$R"
	if from.to == from.from {
		if first = "0"; to.to == to.from {
			m.offer("for a copy", "list($X)")
			return true
		}
	}
	switch {
	case to.to == to.from:
		m.offer("write", "$X["+first+"..-1]")
	case m.is(to.from, lexer.Minus):
		m.offer("write", "$X["+first+".."+m.bound('Q', to, -1)+"]")
	default:
		m.offer("to stop short of the end, as Python does", "$X["+first+".."+m.bound('Q', to, -1)+"]")
		m.offer("to include it", "$X["+first+"..$Q]")
	}
	return true
}

func isIndexPair(m *match) bool {
	m.Doubtful = true
	return m.found == m.hole('A').to
}

func isColonRange(m *match) bool {
	colon := m.hole('A').to
	m.Doubtful = !m.touches(colon)
	if strings.ToUpper(m.text('A')) == m.text('A') && m.is(m.start, lexer.Name) && len(m.text('A')) > 1 {
		m.Message = "calc has no cells"
		m.withdraw("put the values in a list, such as [1, 2, 3]")
	}
	return m.found == colon && m.touches(colon) == m.touches(colon+1) && !m.is(m.start-1, lexer.If, lexer.While)
}

// clockTime is 1:30, which is not always a range.
func clockTime(m *match) bool {
	minutes := m.text('J')
	if len(minutes) != 2 || minutes > "59" || minutes[0] != '0' && m.isWholeExpression() || m.found != m.start+1 || m.is(m.end, lexer.Colon) || !m.touches(m.start+2) {
		return false
	}
	m.offer("for hours and minutes", "$<$K + "+strings.TrimPrefix(minutes, "0")+"/60$>")
	m.offer("for a ratio", "$<$K/$J$>")
	return true
}
