package habits

// Finding the end of a body, by its braces, its indentation or its "end".

import (
	"strings"

	"calc/internal/fix"
	"calc/lexer"
)

// lineAt returns the tokens from pos to the end of their line, or of the brackets that they open.
func (s *scene) lineAt(pos lexer.Pos) *scene {
	f := s.fault
	f.Found.Start = pos
	line := newScene(s.source, pos, f)
	line.fault = s.fault
	return line
}

// lineAfter returns the next line of code, or nil.
func (s *scene) lineAfter(pos lexer.Pos) *scene {
	token := scanAt(s.source, s.source.Line(pos).End)
	for token.Kind == lexer.Newline {
		token = scanAt(s.source, token.End)
	}
	if token.Kind == lexer.EOF {
		return nil
	}
	return s.lineAt(token.Start)
}

func (s *scene) lastLine() lexer.Span { return s.source.Line(s.tokens[len(s.tokens)-1].Start) }

func (m *match) linedUp(line *scene) bool {
	return fix.Indentation(m.source, line.token(0).Start) == fix.Indentation(m.source, m.token(m.start).Start)
}

func (s *scene) isEnder() bool {
	return among(s.typed(0), blockEnders) && (s.endsStatement(1) || s.is(1, lexer.Name, lexer.If, lexer.While, lexer.For) && s.endsStatement(2))
}

func (s *scene) isSimple() bool {
	return !s.isEnder() && !among(s.typed(0), "if|while|for|fn|}|"+branchWords)
}

// indentedLines returns the last line of the body below a header, and the line after it. The body is what is
// indented further. If nothing is, and the header has no colon, it is what comes before the header's "end".
func (m *match) indentedLines(headerEnd lexer.Pos, hasColon bool) (last lexer.Span, after *scene) {
	margin, first := fix.Indentation(m.source, m.token(m.start).Start), m.lineAfter(headerEnd)
	for after = first; after != nil && fix.Indentation(m.source, after.token(0).Start) > margin; after = m.lineAfter(last.End) {
		last = after.lastLine()
		if _, end, found := tripleQuoted(m.source, after.token(0).Start); found {
			last = m.source.Line(end)
		}
	}
	if last.End > 0 || hasColon || !strings.Contains(strings.ToLower(m.source.Text()[headerEnd:]), "end") {
		return last, after
	}
	for depth := 0; after != nil && !after.has(run{0, len(after.tokens)}, lexer.LeftBrace, lexer.RightBrace); after = m.lineAfter(last.End) {
		switch {
		case depth == 0 && (after.isEnder() || among(after.typed(0), branchWords)):
			return last, after
		case after.isEnder():
			depth--
		case among(after.typed(0), "if|while|for|function") && !after.mentions(run{0, len(after.tokens)}, "end"):
			depth++
		}
		last = after.lastLine()
	}
	return lexer.Span{}, first
}

// braceAfter returns the token at i, or the first of the next line if the line ends there.
func (s *scene) braceAfter(i int) lexer.Token {
	if next := s.lineAfter(s.token(i).Start); s.endsStatement(i) && next != nil {
		return next.token(0)
	}
	return s.token(i)
}

// insideBraces adds the first and last statements to a body that has its braces.
func (m *match) insideBraces(brace lexer.Token, b *body) bool {
	if b.first == "" && b.last == "" {
		return true
	}
	last, closer := m.closingBrace(brace)
	if closer.Kind != lexer.RightBrace {
		return false
	}
	separator := "; "
	if next := m.lineAfter(brace.Start); m.source.Line(brace.Start).End < closer.Start {
		separator = "\n" + fix.Margin(m.source, next.token(0).Start)
		last.End = max(last.End, m.source.Line(closer.Start).Start-1)
	}
	if b.text = (lexer.Span{Start: brace.End, End: closer.Start}); b.first != "" {
		b.edits = append(b.edits, fix.Insert(brace.End, strings.TrimPrefix(separator, ";")+b.first+strings.TrimSpace(separator)))
	}
	if b.last != "" {
		b.edits = append(b.edits, fix.Insert(last.End, separator+b.last))
	}
	return true
}

// closingBrace returns the partner of a "{", or EOF, and the token before it.
func (s *scene) closingBrace(brace lexer.Token) (last, closer lexer.Token) {
	last = brace
	for depth, token := 1, scanAt(s.source, brace.End); ; token = scanAt(s.source, token.End) {
		if token.Kind == lexer.LeftBrace {
			depth++
		} else if token.Kind == lexer.RightBrace {
			depth--
		}
		if depth == 0 || token.Kind == lexer.EOF {
			return last, token
		}
		if token.Kind != lexer.Newline {
			last = token
		}
	}
}

// doWhile moves the test of C's do { … } while (c) into the body.
func doWhile(m *match) bool {
	brace := m.token(m.end - 1)
	_, closer := m.closingBrace(brace)
	tail := m.lineAt(closer.Start)
	if !tail.is(1, lexer.While) {
		return false
	}
	condition := run{2, tail.conditionEnd(2)}
	b := &body{edits: m.edits("while true {"), last: "if not " + tail.slice(condition) + " { break }"}
	if !tail.isOperand(condition) || !m.insideBraces(brace, b) {
		return false
	}
	m.offerEdits("write", append(b.edits, fix.Delete(lexer.Span{Start: closer.End, End: tail.span(condition).End}))...)
	return !strings.Contains(m.source.Slice(b.text), "continue") || m.withdraw()
}

// foreignBlock passes over a construct that calc lacks, with all its body.
func foreignBlock(m *match) bool {
	whole := m.span(run{m.start, m.end})
	if m.text('V') == "{" {
		_, closer := m.closingBrace(m.token(m.end - 1))
		whole.End = closer.End
	} else {
		for last, next := m.indentedLines(whole.End, true); last.End > 0; last, next = m.indentedLines(next.token(0).Start, true) {
			if whole.End = last.End; next == nil || !among(next.typed(0), "except|finally") {
				break
			}
		}
	}
	if m.StandIn = []lexer.Edit{fix.Replace(whole, "x")}; among(m.text('W'), "switch|match") {
		m.Help = []string{`choose with "if" and "else if"`}
	}
	return !m.is(m.start+1, lexer.Assign)
}

// Unfinished looks at a faulty text from a stream. It returns the mark that would close a long comment
// or string in it, and whether it has a header whose block is still to come.
func Unfinished(text string) (closer string, lacksBlock bool) {
	source := lexer.NewSource("", text)
	var first, last lexer.Token
	for token := scanAt(source, 0); token.Kind != lexer.EOF; token = scanAt(source, token.End) {
		if _, end, closed := tripleQuoted(source, token.Start); closed {
			token.End = end
		} else if end > token.Start {
			return text[token.Start : token.Start+3], false
		}
		if typed := source.Slice(token.Span); strings.HasPrefix(typed, "/*") && !strings.HasSuffix(typed, "*/") {
			return "*/", false
		}
		if first.Kind == lexer.EOF {
			first = token
		}
		if token.Kind != lexer.Newline {
			last = token
		}
	}
	word := source.Slice(first.Span)
	isHeader := among(word, "if|while|for|fn|def|function|func|"+branchWords) || among(word, typeWords) && last.Kind == lexer.RightParen && !strings.Contains(text, "=")
	isOpen := !strings.Contains(text, "{") && !among(source.Slice(last.Span), blockEnders)
	return "", isHeader && isOpen || last.Kind == lexer.Colon && first.Kind == lexer.Name && among(word, "try|class|with|match")
}

// ContinuesBlock reports whether a line that is not indented belongs to the header above it, and whether it is the last that does.
func ContinuesBlock(line string) (continues, isLast bool) {
	source := lexer.NewSource("", line)
	word := source.Slice(scanAt(source, 0).Span)
	isLast = among(word, "}|end|endif|endfor|endwhile|endfunction") && !strings.ContainsAny(line, "{=")
	return isLast || among(word, "{|}|except|"+branchWords), isLast
}
