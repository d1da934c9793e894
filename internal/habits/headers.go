package habits

// The headers of functions and loops.

import (
	"strconv"
	"strings"

	"calc/internal/fix"
	"calc/lexer"
)

// parameters returns a list of parameters without their types, and says whether any has a default value.
func (s *scene) parameters(list run) (names string, hasDefault, ok bool) {
	var all []string
	for _, part := range s.split(list, lexer.Comma) {
		hasDefault = hasDefault || s.has(part, lexer.Assign)
		name := max(s.typeEnd(part.from), part.from)
		if s.slice(part) == "void" {
			continue
		}
		if !s.is(name, lexer.Name) || name+1 < part.to && !s.is(name+1, lexer.Colon, lexer.Assign, lexer.LeftBracket) && !strings.HasPrefix(s.typed(name+1), "float") && s.typeEnd(name+1) == name+1 {
			return "", false, false
		}
		all = append(all, s.typed(name))
	}
	return strings.Join(all, ", "), hasDefault, true
}

// offerFunction rewrites a header whose parameters are in a hole, and whose name is N.
func (m *match) offerFunction(hole byte, b *body) bool {
	names, hasDefault, ok := m.parameters(m.hole(hole))
	if strings.ReplaceAll(names, " ", "") == strings.ReplaceAll(m.text(hole), " ", "") {
		names = "$" + string(hole)
	}
	if !ok || !m.offerHeader("fn $N("+names+")", b) {
		return false
	}
	if hasDefault {
		m.Message = "a parameter cannot have a default value"
		return m.withdraw("pass the value in each call")
	}
	return true
}

func function(m *match) bool {
	if arrow := max(m.literalEnd(m.end, "->"), m.literalEnd(m.end, ":")); arrow > 0 && m.is(arrow, lexer.Name) { // the type of the result
		if ends := m.expressionEnds(arrow); len(ends) > 0 && m.is(ends[len(ends)-1], lexer.Colon, lexer.LeftBrace) {
			m.end = ends[len(ends)-1]
		}
	} else if among(m.typed(m.end), typeWords+"|float64") {
		m.end++
	}
	m.Doubtful = m.text('W') == "fn"
	switch word := m.text('W'); {
	case word == "" && m.is(m.end, lexer.Semicolon):
		m.Message = "a function needs no declaration before it is defined"
		return removeLine(m)
	case m.is(m.end, lexer.Assign):
		m.offer("write", "$N($R)")
		return word != ""
	case word == "fn" && m.found >= m.end && m.end == m.hole('R').to+1:
		return block(m)
	case word != "" && word != "fn":
		m.Message = m.expand(`"$W" is not a keyword: a function is written "fn name(x) { … }"`)
	}
	return m.offerFunction('R', &body{})
}

func matlabFunction(m *match) bool {
	result := m.text('M')
	if result == "" {
		result = "[" + m.text('Q') + "]"
	}
	return m.offerFunction('R', &body{last: "return " + result})
}

// namedInline is a function without a name that is assigned to one: f = (a, b) => a + b.
func namedInline(m *match) bool {
	names, hasDefault, ok := m.parameters(m.hole('Q'))
	if declared := m.hole('R'); !ok || hasDefault || m.typeEnd(declared.from) != declared.to {
		return false
	}
	if m.is(m.end, lexer.LeftBrace) {
		return m.offerFunction('Q', &body{})
	}
	m.offer("write", "$N("+names+") =")
	return true
}

// shifted returns the text of a run with 1 added or taken away.
func (s *scene) shifted(r run, by int) string {
	text := s.slice(r)
	if n, err := strconv.Atoi(text); err == nil {
		return strconv.Itoa(n + by)
	}
	sign, opposite := " + 1", lexer.Minus
	if by < 0 {
		sign, opposite = " - 1", lexer.Plus
	}
	if r.to-r.from > 2 && s.typed(r.to-1) == "1" && s.is(r.to-2, opposite) {
		return s.slice(run{r.from, r.to - 2})
	}
	if s.bindsLooselyIn(r) {
		text = "(" + text + ")"
	}
	return text + sign
}

// bindsLooselyIn reports whether a run has an operator that binds less tightly than "+".
func (s *scene) bindsLooselyIn(r run) bool {
	return s.has(r, lexer.ShiftLeft, lexer.ShiftRight, lexer.Ampersand, lexer.Bar, lexer.Xor, lexer.And, lexer.Or, lexer.Question)
}

// bound is shifted as a template, in which the hole is kept if it can be.
func (m *match) bound(hole byte, r run, by int) string {
	m.holes[hole-'A'] = r
	if by == 0 {
		return "$" + string(hole)
	}
	text := m.shifted(r, by)
	if rest, found := strings.CutPrefix(text, m.slice(r)+" "); found {
		return "$" + string(hole) + " " + rest
	}
	return verbatim(text)
}

// pythonRange is a loop over range(…), which in Python stops short of its end.
func pythonRange(m *match) bool {
	parts := m.split(m.hole('R'), lexer.Comma)
	if !m.is(m.end, lexer.Colon) || len(parts) == 0 || len(parts) > 3 {
		return false
	}
	m.Span = m.token(m.end).Span
	switch len(parts) {
	case 1:
		return m.offerHeader("for $N in 0.."+m.bound('B', parts[0], -1), &body{})
	case 2:
		return m.offerHeader("for $N in "+m.bound('A', parts[0], 0)+".."+m.bound('B', parts[1], -1), &body{})
	}
	short := -1
	if m.is(parts[2].from, lexer.Minus) {
		short = 1
	}
	return m.offerHeader("for $N in range("+m.bound('A', parts[0], 0)+", "+m.bound('B', parts[1], short)+", "+m.bound('C', parts[2], 0)+")", &body{})
}

func enumeration(m *match) bool {
	return m.offerHeader("for $N in 0..len($A) - 1", &body{first: m.expand("$M = $(A)[$N]")})
}

func pairedLoop(m *match) bool {
	pair := m.unusedName("pair")
	return m.offerHeader("for "+pair+" in zip($A, $B)", &body{first: m.expand("$N = " + pair + "[0]; $M = " + pair + "[1]")})
}

// matlabLoop is for k = 1:n, but not Python's for x in xs: print(x).
func matlabLoop(m *match) bool {
	isPython := m.typed(m.start+2) == "in" && (!m.touches(m.hole('B').from) || m.has(m.hole('A'), lexer.DotDot))
	return !isPython && m.offerHeader("for $N in $A..$B", &body{})
}

// countingLoop is C's for (start; test; step). One that does not simply count becomes a while loop.
func countingLoop(m *match) bool {
	start, test, step := m.hole('R'), m.hole('Q'), m.hole('P')
	start.from = m.typeEnd(start.from)
	name := m.typed(start.from)
	by, statement := m.increment(step, name)
	down := strings.HasPrefix(by, "-")
	limit := run{test.from + 2, test.to}
	short, counts := 0, m.is(start.from+1, lexer.Assign) && !m.has(start, lexer.Comma) && m.typed(test.from) == name && by != "" &&
		!m.bindsLooselyIn(limit) && !m.mentions(limit, name)
	switch kind := m.token(test.from + 1).Kind; {
	case kind == lexer.Less && !down:
		short = -1
	case kind == lexer.Greater && down:
		short = 1
	case kind != lexer.LessEqual && !down, kind != lexer.GreaterEqual && down:
		counts = false
	}
	if counts && (short == 0 || !strings.Contains(by+m.slice(start)+strings.ReplaceAll(m.slice(limit), ".l", ""), ".")) {
		first, last := m.bound('A', run{start.from + 2, start.to}, 0), m.bound('B', limit, short)
		if by == "1" {
			return m.offerHeader("for "+name+" in "+first+".."+last, &body{})
		}
		return m.offerHeader("for "+name+" in range("+first+", "+last+", "+verbatim(by)+")", &body{})
	}
	condition, b := "true", &body{last: statement}
	if test.to > test.from {
		condition = "$Q"
	}
	var before string
	for _, part := range m.split(start, lexer.Comma) {
		before += verbatim(m.slice(part)) + "\n" + fix.Margin(m.source, m.token(m.start).Start)
	}
	if !m.offerHeader(before+"while "+condition, b) {
		return false
	}
	return statement == "" || !strings.Contains(m.source.Slice(b.text), "continue") || m.withdraw(`use "while", and take the step before each "continue"`)
}

// increment returns by how much the step of a loop changes a name, if it does only that, and the step as calc's statements.
func (s *scene) increment(step run, name string) (by, statements string) {
	parts := s.split(step, lexer.Comma)
	for _, part := range parts {
		text := s.slice(part)
		if counter := strings.Trim(text, "+- "); strings.Contains(text, "++") {
			text = counter + " += 1"
		} else if strings.Contains(text, "--") {
			text = counter + " -= 1"
		}
		statements = followedBy(statements, "; ") + text
	}
	for _, form := range []string{name + "+=", name + "-=", name + "=" + name + "+", name + "=" + name + "-"} {
		amount, found := strings.CutPrefix(strings.ReplaceAll(statements, " ", ""), form)
		if found && len(parts) == 1 && !s.mentions(run{step.from + 3, step.to}, name) && amount != name && !strings.ContainsAny(amount, "+-") {
			if strings.Contains(form, "-") {
				amount = "-" + amount
			}
			return amount, statements
		}
	}
	return "", statements
}

// forEach is JavaScript's xs.forEach(x => …).
func forEach(m *match) bool {
	body := m.hole('R')
	head, tail := lexer.Span{Start: m.token(m.start).Start, End: m.span(body).Start}, m.token(m.end-1).Span
	if m.is(body.from, lexer.LeftBrace) {
		m.offerEdits("write", fix.Replace(head, m.expand("for $N in $X ")), fix.Delete(tail))
	} else {
		m.offerEdits("write", fix.Replace(head, m.expand("for $N in $X { ")), fix.Replace(tail, " }"))
	}
	return m.text('V')+m.text('T') != "" && !m.mentions(body, "return")
}
