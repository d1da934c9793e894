package habits

// A pattern is a list of words. A word is literal text, with "|" between alternatives, unless it is one of these:
//
//	N M        a name
//	K J        a number
//	S          a string
//	X Y        an operand: a name, a literal or brackets, with any calls, indexes and members
//	A B C D    an expression
//	P Q R      anything, or nothing, in which brackets are paired; as the last word, anything up to the fault
//	START END  the start or the end of a statement, which is no token
//	VALUE      a place where an operand should come, which is no token
//	TYPE       the type in a declaration of C or its kin
//	W=a|b      literal text that is given a name, and that may be absent if "?" follows the name
//
// In a template, $A is the text that A matched, and $(A) is that in brackets unless it is one operand.
// $< and $> are brackets that are left out if the match is a whole expression.

import (
	"strings"

	"calc/internal/fault"
	"calc/internal/fix"
	"calc/lexer"
)

// run is the tokens from one index up to another.
type run struct{ from, to int }

type match struct {
	*scene
	Finding
	start, end int
	first      run // the first literal, if the pattern has an operand before it
	holes      ['Z' - 'A' + 1]run
}

func (m *match) hole(name byte) run    { return m.holes[name-'A'] }
func (m *match) text(name byte) string { return m.slice(m.hole(name)) }
func (s *scene) slice(r run) string    { return s.source.Slice(s.span(r)) }

func (s *scene) span(r run) lexer.Span {
	start := s.token(r.from).Start
	if r.to <= r.from {
		return lexer.Span{Start: start, End: start}
	}
	return lexer.Span{Start: start, End: s.token(r.to - 1).End}
}

func isHole(word string) bool { return len(word) == 1 && 'A' <= word[0] && word[0] <= 'Z' }

// mayMatch is a quick test that the statement has the pattern's plain words.
func (s *scene) mayMatch(pattern []string) bool {
	text := s.slice(run{0, len(s.tokens)})
	for _, word := range pattern {
		if (word[0] < 'A' || word[0] > 'Z') && !strings.Contains(word, "|") && !strings.Contains(text, word) {
			return false
		}
	}
	return true
}

// matchAt returns a match that starts at tokens[start], and that reaches the fault.
func (s *scene) matchAt(pattern []string, start int) *match {
	m := match{scene: s, start: start}
	switch pattern[0] {
	case "A":
		if !s.startsExpression(start) {
			return nil
		}
	case "X", "N":
		if s.typed(start-1) == "." || s.is(start, lexer.LeftParen, lexer.LeftBracket) && s.touches(start) && fault.EndsOperand(s.token(start-1).Kind) {
			return nil
		}
	}
	if !m.rest(pattern, start) {
		return nil
	}
	found := m
	if pattern[0] == "START" && pattern[1] == "X" && pattern[2] != "," && pattern[2] != "=" {
		pattern = pattern[1:]
	}
	if pattern[0] == "A" || pattern[0] == "X" {
		found.first = run{m.hole(pattern[0][0]).to, m.end}
	}
	return &found
}

// rest matches what is left of a pattern, from tokens[i].
func (m *match) rest(pattern []string, i int) bool {
	if m.steps++; len(pattern) == 0 || m.steps > maxSteps {
		m.end = i
		return i >= m.reach && m.steps <= maxSteps
	}
	word, pattern := pattern[0], pattern[1:]
	take := func(end int) bool {
		m.holes[word[0]-'A'] = run{i, end}
		return m.rest(pattern, end)
	}
	switch word {
	case "START":
		return m.startsStatement(i) && m.rest(pattern, i)
	case "END":
		return m.endsStatement(i) && m.rest(pattern, i)
	case "VALUE":
		return !fault.EndsOperand(m.token(i-1).Kind) && m.rest(pattern, i)
	case "TYPE":
		end := m.typeEnd(i)
		return end > i && take(end)
	case "N", "M":
		return m.is(i, lexer.Name) && take(i+1)
	case "K", "J":
		return m.is(i, lexer.Number) && take(i+1)
	case "S":
		return m.is(i, lexer.String) && take(i+1)
	case "X", "Y":
		for end := m.operandEnd(i); end > i; end = m.suffixEnd(end) {
			if (len(pattern) > 0 || m.suffixEnd(end) < 0) && take(end) {
				return true
			}
		}
		return false
	case "A", "B", "C", "D":
		ends := m.expressionEnds(i)
		if len(pattern) == 0 {
			ends = ends[max(len(ends)-1, 0):]
		}
		for _, end := range ends {
			if take(end) {
				return true
			}
		}
		return false
	case "P", "Q", "R":
		if len(pattern) == 0 {
			return take(max(i, m.found))
		}
		for end := i; end >= 0; end = m.skip(end) {
			if take(end) {
				return true
			}
		}
		return false
	}
	name, literal, isNamed := strings.Cut(word, "=")
	if isNamed = isNamed && isHole(strings.TrimSuffix(name, "?")); !isNamed {
		literal = word
	}
	for _, text := range alternatives(literal) {
		if end := m.literalEnd(i, text); end > i && (isNamed && take(end) || !isNamed && m.rest(pattern, end)) {
			return true
		}
	}
	return isNamed && strings.HasSuffix(name, "?") && take(i)
}

func alternatives(literal string) []string {
	if literal[0] == '|' {
		return []string{literal}
	}
	return strings.Split(literal, "|")
}

// literalEnd matches text with one token, or with several that touch.
func (s *scene) literalEnd(i int, text string) int {
	start := s.token(i).Start
	if i >= len(s.tokens) || !strings.HasPrefix(s.source.Text()[start:], text) {
		return -1
	}
	for end := start + lexer.Pos(len(text)); i < len(s.tokens) && s.tokens[i].End <= end; i++ {
		if s.tokens[i].End == end {
			return i + 1
		}
	}
	return -1
}

// expand fills in a template, for a message.
func (m *match) expand(template string) string {
	var text strings.Builder
	m.fill(template, func(literal string) { text.WriteString(literal) }, func(r run) { text.WriteString(m.slice(r)) })
	return text.String()
}

// edits turns the match into a template. Holes that keep their order are not touched, so that they can have fixes of their own.
func (m *match) edits(template string) []lexer.Edit {
	edits, whole, pending := []lexer.Edit{}, m.span(run{m.start, m.end}), ""
	replaceUpTo := func(end lexer.Pos) {
		if span := (lexer.Span{Start: whole.Start, End: end}); m.source.Slice(span) != pending {
			edits = append(edits, fix.Replace(span, pending))
		}
	}
	m.fill(template, func(literal string) { pending += literal }, func(r run) {
		if kept := m.span(r); kept.Start < whole.Start || r.to <= r.from {
			pending += m.slice(r)
		} else {
			replaceUpTo(kept.Start)
			whole.Start, pending = kept.End, ""
		}
	})
	replaceUpTo(whole.End)
	return edits
}

func (m *match) fill(template string, literal func(string), hole func(run)) {
	for {
		before, after, found := strings.Cut(template, "$")
		if literal(before); !found {
			return
		}
		switch template = after[min(1, len(after)):]; {
		case strings.HasPrefix(after, "<"), strings.HasPrefix(after, ">"):
			if !m.isWholeExpression() {
				literal(strings.NewReplacer("<", "(", ">", ")").Replace(after[:1]))
			}
		case len(after) > 2 && after[0] == '(' && isHole(after[1:2]):
			r := m.hole(after[1])
			if template = after[3:]; m.isOperand(r) {
				hole(r)
			} else {
				literal("(")
				hole(r)
				literal(")")
			}
		case after != "" && isHole(after[:1]):
			hole(m.hole(after[0]))
		default:
			literal("$") // written $$
		}
	}
}

// verbatim makes a user's text safe to put in a template.
func verbatim(text string) string { return strings.ReplaceAll(text, "$", "$$") }
