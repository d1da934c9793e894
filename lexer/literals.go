package lexer

import (
	"strings"
	"unicode"
)

// number scans 12, 1_000, .5, 5., 1.5e-3, 0xFF, 0b101 or 0o17.
func (s *Scanner) number(token *Token) {
	token.Kind = Number
	if base := s.basePrefix(); base != 10 {
		token.Problem = s.digitsInBase(base)
	} else {
		token.Problem = s.decimal()
	}
	token.Value = strings.Map(func(char rune) rune {
		if char = plain(char); char == '_' {
			return -1
		}
		return char
	}, s.text[s.start:s.pos])
}

// basePrefix consumes 0x, 0b or 0o, and returns the base of the digits that follow.
func (s *Scanner) basePrefix() int {
	if s.peek() != '0' {
		return 10
	}
	which := strings.IndexRune("xbo", unicode.ToLower(s.peekSecond()))
	if which < 0 {
		return 10
	}
	s.advance()
	s.advance()
	return [...]int{16, 2, 8}[which]
}

func (s *Scanner) digitsInBase(base int) *Diagnostic {
	isBaseDigit := func(char rune) bool {
		return strings.ContainsRune("0123456789abcdef"[:base], unicode.ToLower(char))
	}
	if isBaseDigit(s.peek()) {
		s.digits(isBaseDigit)
		if !isNameCharacter(s.peek()) && !s.atDecimalPoint() {
			return nil
		}
	}
	return s.malformedNumber(base)
}

func (s *Scanner) decimal() *Diagnostic {
	s.digits(isDigit)
	if s.atDecimalPoint() {
		s.advance()
		s.digits(isDigit)
	}
	if s.skipExponentMark() {
		s.digits(isDigit)
	}
	if s.peek() == '_' || s.atDecimalPoint() {
		return s.malformedNumber(10)
	}
	return nil
}

// digits scans a run of digits, with single underscores between them.
func (s *Scanner) digits(belongs func(rune) bool) {
	for belongs(s.peek()) {
		s.advance()
		if s.peek() == '_' && belongs(s.peekSecond()) {
			s.advance()
		}
	}
}

// atDecimalPoint tells the point of 1.5 from the first of the two in 1..5.
func (s *Scanner) atDecimalPoint() bool { return s.peek() == '.' && s.peekSecond() != '.' }

// skipExponentMark consumes an "e" and its sign only if a digit follows: 2e is two times e.
func (s *Scanner) skipExponentMark() bool {
	mark := s.pos
	if s.got('e') || s.got('E') {
		if !s.got('+') {
			s.got('-')
		}
		if isDigit(s.peek()) {
			return true
		}
	}
	s.pos = mark
	return false
}

// superscript scans an exponent such as ² or ⁻³.
func (s *Scanner) superscript(token *Token) {
	s.skipWhile(func(char rune) bool { return superscriptValue(char) != 0 })
	token.Kind = Superscript
	token.Value = strings.Map(superscriptValue, s.text[s.start:s.pos])
	if strings.LastIndexAny(token.Value, "+-") > 0 || !strings.ContainsAny(token.Value, "0123456789") {
		token.Problem = s.problem("a raised exponent must be a whole number", "write other exponents with ^, as in x^(2-1)")
	}
}

// stringLiteral scans a string, which must end on its line. Only a straight quote closes
// a straight one, so that curly quotes can be part of the text.
func (s *Scanner) stringLiteral(token *Token) {
	token.Kind = String
	straight := s.text[s.pos] == '"'
	s.advance()
	var value strings.Builder
	for {
		from := s.pos
		switch char := s.peek(); {
		case char == '\n' || char == endOfText:
			token.Problem = s.unclosedString()
			return
		case isQuote(char) && (!straight || s.text[from] == '"'):
			s.advance()
			token.Value = value.String()
			return
		case s.advance() != '\\' || s.text[from] != '\\':
			value.WriteString(s.text[from:s.pos])
		default:
			if escaped, known := s.escape(); known {
				value.WriteByte(escaped)
			} else if token.Problem == nil {
				token.Problem = s.unknownEscape(from)
			}
		}
	}
}

// escape scans the character after a backslash, and returns the one that the pair stands for.
func (s *Scanner) escape() (escaped byte, known bool) {
	which := strings.IndexRune(`nt"\`, s.peek())
	if which < 0 {
		return 0, false
	}
	s.advance()
	return "\n\t\"\\"[which], true
}
