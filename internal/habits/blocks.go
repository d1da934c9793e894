package habits

// Blocks without braces: Python's colon and indentation, C's single statement, and the "end" of MATLAB, Lua and BASIC.
// A header with all its "else" branches is one habit.

import (
	"strings"

	"calc/internal/fault"
	"calc/internal/fix"
	"calc/lexer"
)

const (
	blockOpeners = ":|then|do|,|Then|THEN"
	blockEnders  = "end|endif|endfor|endwhile|endfunction|fi|done|next|Next|NEXT|End|END|wend"
	branchWords  = "else|elif|elsif|elseif|Else|ELSE"
)

// body is what a header needs around its statements.
type body struct {
	first, last string // statements to add at either end
	edits       []lexer.Edit
	text        lexer.Span
}

// block is a header that is calc's own, without the braces.
func block(m *match) bool {
	if m.is(m.end, lexer.LeftBrace) || m.found < m.end {
		return false
	}
	var edits []lexer.Edit
	if m.text('A') == "True" || m.text('A') == "(1)" {
		edits = append(edits, fix.Replace(m.span(m.hole('A')), "true"))
	}
	m.Span = m.token(m.end).Span
	if m.endsStatement(m.end) {
		m.Span = lexer.Span{Start: m.token(m.end - 1).End, End: m.token(m.end - 1).End}
	}
	m.Doubtful = !among(m.typed(m.end), blockOpeners) || m.is(m.end, lexer.Comma)
	b := &body{edits: edits}
	if !m.enclose(b) || len(b.edits) == len(edits) {
		return false
	}
	m.offerEdits("write", b.edits...)
	return true
}

// header rewrites a header, and gives its body braces if it has none.
func header(template string) func(*match) bool {
	return func(m *match) bool { return m.offerHeader(template, &body{}) }
}

func (m *match) offerHeader(template string, b *body) bool {
	head := m.edits(template)
	if b.edits = head; !m.enclose(b) {
		if b.edits = head; b.first != "" || b.last != "" || !m.endsStatement(m.end) {
			return false
		}
	}
	m.offerEdits("write", b.edits...)
	return true
}

// cursor is a token of some line. Its scene is nil past the end of the text.
type cursor struct {
	*scene
	at int
}

func (c cursor) says(words string) bool { return c.scene != nil && among(c.typed(c.at), words) }

// enclose adds the edits that put braces around the body that follows the match, and around its other branches.
func (m *match) enclose(b *body) bool {
	if brace := m.braceAfter(m.end); brace.Kind == lexer.LeftBrace {
		return m.insideBraces(brace, b)
	}
	for c := (cursor{m.scene, m.end}); c.braceAfter(c.at).Kind != lexer.LeftBrace; {
		closer, next, ok := m.openBranch(c, b)
		if !ok {
			return false
		}
		if !among(m.typed(m.start), "if|"+branchWords) || !next.says(branchWords) || next.at == 0 && !m.linedUp(next.scene) {
			b.edits = append(b.edits, closer)
			break
		}
		word, after := "else", next.at+1
		if !next.says("else|Else|ELSE") {
			word, after = "else if", next.conditionEnd(after)
		} else if next.is(after, lexer.If) {
			after = next.conditionEnd(after + 1)
		}
		if strings.HasPrefix(closer.Text, "\n") {
			word = "} " + word
		} else {
			b.edits = append(b.edits, closer)
		}
		if !next.says(word) {
			b.edits = append(b.edits, fix.Replace(next.token(next.at).Span, word))
		}
		c = cursor{next.scene, after}
	}
	return true
}

// openBranch adds the "{" after a header. It returns the edit that would close the body, and what comes after that.
func (m *match) openBranch(c cursor, b *body) (closer lexer.Edit, next cursor, ok bool) {
	opener, mark := lexer.Span{Start: c.token(c.at - 1).End, End: c.token(c.at - 1).End}, ""
	if c.says(blockOpeners) {
		opener.End, mark, c.at = c.token(c.at).End, c.typed(c.at), c.at+1
	}
	if c.endsStatement(c.at) && !c.is(c.at, lexer.Semicolon, lexer.RightBrace) {
		return m.openLines(c, opener, mark, b)
	}
	end, isKeyword := c.inlineEnd(c.at, mark != ""), c.token(c.at).Kind.IsKeyword()
	likeC := c.is(c.at-1, lexer.RightParen, lexer.Else) && !c.has(run{c.at, end}, lexer.LeftBrace)
	if end <= c.at || mark == "" && !likeC && !isKeyword && !c.says("print") {
		return closer, next, false
	}
	b.text = c.span(run{c.at, end})
	b.edits = append(b.edits, fix.Replace(lexer.Span{Start: opener.Start, End: b.text.Start}, " { "+followedBy(b.first, "; ")))
	closer, next = fix.Insert(b.text.End, strings.TrimSuffix("; "+b.last, "; ")+" }"), cursor{c.scene, end}
	for ; next.says(";|,"); next.at++ {
		closer.End = next.token(next.at).End
	}
	switch {
	case next.says("}") && mark == "" && !c.has(run{0, c.at}, lexer.LeftBrace):
		return closer, next, false // only the "{" is missing
	case next.says(blockEnders):
		closer.End = next.ender(next.at).End
	case next.endsStatement(next.at):
		next = cursor{m.lineAfter(b.text.End), 0}
	}
	return closer, next, true
}

// openLines is openBranch for a body on the lines below its header.
func (m *match) openLines(c cursor, opener lexer.Span, mark string, b *body) (closer lexer.Edit, next cursor, ok bool) {
	headerEnd := c.token(c.at).Start
	lastLine, after := m.indentedLines(headerEnd, mark == ":")
	if lastLine.End == 0 && after != nil && after.isSimple() && (mark == ":" || c.is(c.at-1, lexer.RightParen, lexer.Else)) {
		lastLine, after = m.source.Line(after.token(0).Start), m.lineAfter(after.token(0).Start)
	}
	next = cursor{after, 0}
	if lastLine.End == 0 || next.says("}") && m.linedUp(after) && fix.Margin(m.source, lastLine.Start) != fix.Margin(m.source, after.token(0).Start) {
		return closer, next, false // there is no body, or only its "{" is missing
	}
	inner := fix.Margin(m.source, m.lineAfter(headerEnd).token(0).Start)
	b.text = lexer.Span{Start: opener.End, End: lastLine.End}
	b.edits = append(b.edits, fix.Replace(opener, " {"+onItsOwnLine(inner, b.first)))
	if mark == ":" || !next.says(blockEnders) || !m.linedUp(after) || !after.isEnder() {
		return fix.Insert(lastLine.End, onItsOwnLine(inner, b.last)+"\n"+fix.Margin(m.source, m.token(m.start).Start)+"}"), next, true
	}
	if b.last != "" {
		b.edits = append(b.edits, fix.Insert(lastLine.End, onItsOwnLine(inner, b.last)))
	}
	return fix.Replace(after.ender(0), "}"), next, true
}

func onItsOwnLine(margin, statement string) string {
	if statement == "" {
		return ""
	}
	return "\n" + margin + statement
}

func followedBy(text, separator string) string {
	if text == "" {
		return ""
	}
	return text + separator
}

// conditionEnd finds the end of a later branch's condition, which may have mistakes of its own.
func (s *scene) conditionEnd(i int) int {
	if last := len(s.tokens) - 2; s.is(last, lexer.Colon) {
		return last
	}
	if ends := s.expressionEnds(i); len(ends) > 0 {
		return ends[len(ends)-1]
	}
	return i
}

// ender returns the span of "end", "end;", "end if" or "next i".
func (s *scene) ender(i int) lexer.Span {
	end := i + 1
	if s.is(end, lexer.Name, lexer.If, lexer.While, lexer.For) {
		end++
	}
	return s.span(run{i, end})
}

// inlineEnd returns the end of a body on its header's line. In C that is one statement, and elsewhere the rest of the line.
func (s *scene) inlineEnd(i int, wholeLine bool) int {
	end := i
	for braces := 0; i >= 0; i = s.skip(i) {
		isEnder := among(s.typed(i), blockEnders) && (s.endsStatement(i+1) || s.is(i+1, lexer.If)) &&
			(fault.EndsOperand(s.token(i-1).Kind) || s.is(i-1, lexer.Semicolon, lexer.Comma, lexer.Break))
		if braces == 0 && (s.endsStatement(i) && (!wholeLine || !s.is(i, lexer.Semicolon)) || among(s.typed(i), branchWords) || isEnder) {
			break
		}
		if s.is(i, lexer.LeftBrace) {
			braces++
		} else if s.is(i, lexer.RightBrace) {
			braces--
		}
		if !s.is(i, lexer.Semicolon, lexer.Comma) {
			end = s.skip(i)
		}
	}
	return end
}
