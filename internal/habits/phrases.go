package habits

// Where operands, expressions and statements end, judged by their tokens alone: a habit does not parse.

import (
	"strings"

	"calc/internal/fault"
	"calc/lexer"
)

func (s *scene) startsStatement(i int) bool {
	return s.is(i-1, lexer.Newline, lexer.Semicolon, lexer.LeftBrace, lexer.RightBrace)
}

func (s *scene) endsStatement(i int) bool {
	return s.is(i, lexer.Newline, lexer.EOF, lexer.Semicolon, lexer.RightBrace) || s.startsComment(i)
}

// startsComment recognizes the comment of another language, after a statement.
func (s *scene) startsComment(i int) bool {
	switch text := s.typed(i); {
	case strings.HasPrefix(text, "/*"):
		return true
	case text != "//" && text != "%":
		return false
	case !fault.EndsOperand(s.token(i-1).Kind) || s.fault.Found.Start == s.token(i).Start:
		return true
	}
	// After an operand it may be an operator, unless prose follows: two words with at most a comma between them.
	isWord := func(i int) bool {
		return s.is(i, lexer.Name, lexer.In, lexer.For) && !among(s.typed(i), "then|do|end") || s.is(i, lexer.Invalid) && s.touches(i)
	}
	for at, depth := i+1, 0; !s.touches(i) && at < len(s.tokens) && depth >= 0 && !s.is(at, lexer.LeftBrace, lexer.Semicolon, lexer.Colon); at++ {
		depth += bracketChange(s.token(at).Kind)
		next := at + 1
		if s.is(next, lexer.Comma) && s.fault.Found.Start == s.token(next).Start {
			next++
		}
		if s.is(next, lexer.Invalid) && s.touches(next) && s.is(at, lexer.Name) || (isWord(at) && isWord(next) || s.is(at, lexer.Number) && isWord(next) && !s.touches(next) && len(s.typed(next)) > 3) && len(s.typed(at)+s.typed(next)) > 3 {
			return !s.is(next, lexer.For) || s.fault.Opener.Kind != lexer.LeftBracket
		}
	}
	return !s.touches(i) && s.token(i+1).Kind.IsKeyword() && s.is(i+2, lexer.Name, lexer.Newline)
}

func isAssignment(kind lexer.Kind) bool { return lexer.Assign <= kind && kind <= lexer.PercentAssign }

func (s *scene) startsExpression(i int) bool {
	return s.startsStatement(i) || isAssignment(s.token(i-1).Kind) || s.typed(i-1) == "=>" ||
		s.is(i-1, lexer.LeftParen, lexer.LeftBracket, lexer.Comma, lexer.Return, lexer.Question, lexer.Colon, lexer.If, lexer.While, lexer.In)
}

func (m *match) isWholeExpression() bool {
	return m.startsExpression(m.start) && !m.is(m.start-1, lexer.Question, lexer.In) &&
		(m.endsStatement(m.end) || m.is(m.end, lexer.Comma, lexer.RightParen, lexer.RightBracket, lexer.LeftBrace, lexer.For))
}

// skip returns the index after a token, or after the brackets that it opens. It is -1 at a closer or the end of the line.
func (s *scene) skip(i int) int {
	for depth := 0; i < len(s.tokens); i++ {
		s.steps++
		if depth += bracketChange(s.tokens[i].Kind); depth < 0 || s.is(i, lexer.Newline, lexer.EOF) {
			break
		}
		if depth == 0 {
			return i + 1
		}
	}
	return -1
}

// isLiteral includes a string in single quotes.
func (s *scene) isLiteral(i int) bool {
	text := s.typed(i)
	return s.is(i, lexer.Name, lexer.Number, lexer.String, lexer.True, lexer.False) || s.is(i, lexer.Invalid) && len(text) > 1 && text[0] == '\''
}

// operandEnd returns the end of the shortest operand that starts at tokens[i], or -1.
func (s *scene) operandEnd(i int) int {
	if s.isLiteral(i) || s.is(i, lexer.LeftParen, lexer.LeftBracket) {
		return s.skip(i)
	}
	return -1
}

// suffixEnd returns the end of a call, an index, a member or a postfix operator at tokens[i], or -1.
func (s *scene) suffixEnd(i int) int {
	switch {
	case s.is(i, lexer.LeftParen) && s.is(i-1, lexer.Name) && s.touches(i), s.is(i, lexer.LeftBracket) && s.touches(i), s.is(i, lexer.Degree, lexer.Superscript):
		return s.skip(i)
	case s.is(i, lexer.Bang) && s.touches(i):
		return i + 1
	case s.typed(i) == "." && s.is(i+1, lexer.Name):
		return i + 2
	}
	return -1
}

func (s *scene) isOperand(r run) bool {
	end := s.operandEnd(r.from)
	for end > 0 && end < r.to {
		end = s.suffixEnd(end)
	}
	return end == r.to
}

// expressionEnds returns each place at which an expression that starts at tokens[i] could end.
func (s *scene) expressionEnds(i int) (ends []int) {
	for questions := 0; ; {
		for s.is(i, lexer.Plus, lexer.Minus, lexer.Tilde, lexer.Root, lexer.Not, lexer.Bang) || s.typed(i) == "$" {
			i++
		}
		if i = s.operandEnd(i); i < 0 {
			return ends
		}
		for next := s.suffixEnd(i); next > 0; next = s.suffixEnd(i) {
			i = next
		}
		if questions == 0 {
			ends = append(ends, i)
		}
		switch kind := s.token(i).Kind; {
		case s.startsComment(i), s.literalEnd(i, "++") > 0 && s.endsStatement(i+2), s.literalEnd(i, "--") > 0 && s.endsStatement(i+2):
			return ends
		case s.touches(i) && s.is(i-1, lexer.Number, lexer.RightParen) && s.is(i, lexer.Name, lexer.LeftParen, lexer.Root):
		case s.foreignComparison(i):
			i += 2
		case kind == lexer.Question:
			i, questions = i+1, questions+1
		case kind == lexer.Colon && questions > 0:
			i, questions = i+1, questions-1
		case lexer.Plus <= kind && kind <= lexer.GreaterEqual && !s.is(i, lexer.Bang, lexer.Root, lexer.Tilde), s.is(i, lexer.And, lexer.Or, lexer.Xor, lexer.DotDot):
			i++
		default:
			return ends
		}
	}
}

func (s *scene) foreignComparison(i int) bool {
	return among(s.typed(i)+s.typed(i+1), "===|!==|<>|~=") && s.touches(i+1)
}

// split divides a run at the separators that are outside its brackets.
func (s *scene) split(r run, separators ...lexer.Kind) (parts []run) {
	from := r.from
	for i := from; 0 <= i && i < r.to; i = s.skip(i) {
		if s.is(i, separators...) {
			parts, from = append(parts, run{from, i}), i+1
		}
	}
	if from < r.to {
		parts = append(parts, run{from, r.to})
	}
	return parts
}

// has reports whether a run holds a token of one of the kinds, outside its brackets.
func (s *scene) has(r run, kinds ...lexer.Kind) bool {
	for i := r.from; 0 <= i && i < r.to; i = s.skip(i) {
		if s.is(i, kinds...) {
			return true
		}
	}
	return false
}

func (s *scene) mentions(r run, name string) bool {
	for i := r.from; i < r.to; i++ {
		if s.typed(i) == name {
			return true
		}
	}
	return false
}

const typeWords = "int|long|short|char|float|double|bool|boolean|void|unsigned|signed|size_t|auto|string|String|decimal|real|integer|" +
	"int32_t|int64_t|uint32_t|uint64_t|const|static|final|inline|public|private|constexpr|let|var|val|local|mut|my|dim|Dim"

// typeEnd returns the end of the words that declare a name, as in "unsigned long *" or "let", or else i.
func (s *scene) typeEnd(i int) int {
	end := i
	for among(s.typed(end), typeWords) || end > i && (s.is(end, lexer.Star, lexer.Ampersand) || s.is(end, lexer.LeftBracket) && s.is(end+1, lexer.RightBracket)) {
		end = s.skip(end)
	}
	if end > i && !s.is(end, lexer.Name, lexer.RightParen, lexer.LeftBracket) && s.is(end-1, lexer.Name) { // the last word is the name itself
		end--
	}
	return end
}
