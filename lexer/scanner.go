// Package lexer turns bytes into text, and text into tokens. It also defines
// the positions and diagnostics that every later stage uses.
package lexer

import "unicode/utf8"

// Scanner splits a source into tokens, one for each call of [Scanner.Next].
// A copy of a Scanner reads on from the same place without moving the original.
type Scanner struct {
	source   *Source
	text     string
	pos      Pos  // the next character to read
	start    Pos  // where the token being scanned began
	previous Kind // the last token returned, which decides whether a product is implied
	phrase   phrase
}

// NewScanner returns a Scanner at the start of source.
func NewScanner(source *Source) *Scanner { return &Scanner{source: source} }

// Seek makes the next token start at pos, or after the blanks there.
func (s *Scanner) Seek(pos Pos) { s.pos, s.previous, s.phrase = pos, EOF, noPhrase }

// Next returns the next token. Every line break is a Newline, unless a backslash precedes it: the
// parser decides which of them end a statement. After EOF, Next goes on with any text appended since.
func (s *Scanner) Next() Token {
	s.text = s.source.Text()
	s.start = s.pos
	var token Token
	if s.atImpliedProduct() {
		token.Kind = Adjacent
	} else {
		s.skipBlanks()
		touches := s.start == s.pos
		if s.start = s.pos; !s.scanAfterOperand(&token, touches) {
			s.scan(&token)
		}
	}
	token.Span = Span{s.start, s.pos}
	s.follow(&token)
	return token
}

// scan chooses the kind of token by its first character.
func (s *Scanner) scan(token *Token) {
	switch char := s.peek(); {
	case char == endOfText:
		token.Kind = EOF
	case isDigit(char), char == '.' && isDigit(s.peekSecond()):
		s.number(token)
	case isLetter(char):
		s.word(token)
	case isQuote(char):
		s.stringLiteral(token)
	case superscriptValue(char) != 0:
		s.superscript(token)
	default:
		if token.Kind = s.operator(); token.Kind == Invalid {
			token.Problem = s.explainInvalid()
		}
	}
}

// atImpliedProduct reports whether a name, "√" or "(" touches the number or ")" just scanned.
func (s *Scanner) atImpliedProduct() bool {
	if s.previous != Number && s.previous != RightParen {
		return false
	}
	char := s.peek()
	if !isLetter(char) {
		return char == '(' || char == '√'
	}
	var next Token
	ahead := *s
	ahead.word(&next)
	return next.Kind == Name
}

// skipBlanks passes over spaces, comments, and line breaks that a backslash cancels.
func (s *Scanner) skipBlanks() {
	for {
		switch char := s.peek(); {
		case isSpace(char):
			s.advance()
		case char == '#':
			s.skipRestOfLine()
		case char != '\\' || !s.skipContinuation():
			return
		}
	}
}

func (s *Scanner) skipContinuation() bool {
	backslash := s.pos
	s.advance()
	s.skipWhile(isSpace)
	if s.peek() == '#' {
		s.skipRestOfLine()
	}
	if s.got('\n') {
		return true
	}
	s.pos = backslash
	return false
}

func (s *Scanner) skipRestOfLine() { s.skipWhile(func(char rune) bool { return char != '\n' }) }

func (s *Scanner) word(token *Token) {
	s.skipWhile(isNameCharacter)
	word := canonicalName(s.text[s.start:s.pos])
	if token.Kind = wordKind(word); token.Kind == Name {
		token.Value = word
	}
}

// operator scans the longest operator or punctuation mark that starts here.
func (s *Scanner) operator() Kind {
	switch s.advance() {
	case '\n':
		return Newline
	case '+':
		return s.choose('=', PlusAssign, Plus)
	case '→':
		return To
	case '-':
		if s.got('>') {
			return To
		}
		return s.choose('=', MinusAssign, Minus)
	case '*':
		if s.got('*') {
			return Caret
		}
		return s.choose('=', StarAssign, Star)
	case '×', '·', '⋅':
		return s.choose('=', StarAssign, Star)
	case '/':
		if s.got('/') {
			return s.choose('=', SlashSlashAssign, SlashSlash)
		}
		if s.got('*') {
			return Invalid
		}
		return s.choose('=', SlashAssign, Slash)
	case '÷':
		return s.choose('=', SlashAssign, Slash)
	case '%':
		return s.choose('=', PercentAssign, Percent)
	case '=':
		if s.got('>') {
			return Arrow
		}
		return s.choose('=', Equal, Assign)
	case '!':
		return s.choose('=', NotEqual, Bang)
	case '<':
		if s.got('<') {
			return ShiftLeft
		}
		return s.choose('=', LessEqual, Less)
	case '>':
		if s.got('>') {
			return ShiftRight
		}
		return s.choose('=', GreaterEqual, Greater)
	case '&':
		return s.choose('&', And, Ampersand)
	case '|':
		return s.choose('|', Or, Bar)
	case '.':
		if s.got('.') {
			return s.choose('.', Invalid, DotDot) // 1...5 must not pass for 1 .. 0.5
		}
		return Invalid
	case '≤':
		return LessEqual
	case '≥':
		return GreaterEqual
	case '≠':
		return NotEqual
	case '^':
		return Caret
	case '°':
		return Degree
	case '√':
		return Root
	case '~':
		return Tilde
	case '?':
		return Question
	case ':':
		return Colon
	case ',':
		return Comma
	case ';':
		return Semicolon
	case '(':
		return LeftParen
	case ')':
		return RightParen
	case '[':
		return LeftBracket
	case ']':
		return RightBracket
	case '{':
		return LeftBrace
	case '}':
		return RightBrace
	}
	return Invalid
}

// choose returns long if the next character is second, which it consumes, and otherwise short.
func (s *Scanner) choose(second rune, long, short Kind) Kind {
	if s.got(second) {
		return long
	}
	return short
}

const endOfText rune = -1

// peek returns the next character, in its plain form, without consuming it.
func (s *Scanner) peek() rune {
	if int(s.pos) < len(s.text) && s.text[s.pos] < utf8.RuneSelf {
		return rune(s.text[s.pos])
	}
	ahead := *s
	return ahead.advance()
}

func (s *Scanner) peekSecond() rune {
	ahead := *s
	ahead.advance()
	return ahead.peek()
}

// advance consumes the next character and returns its plain form.
func (s *Scanner) advance() rune {
	char, size := utf8.DecodeRuneInString(s.text[s.pos:])
	if size == 0 {
		return endOfText
	}
	s.pos += Pos(size)
	return plain(char)
}

// got consumes the next character if it is char.
func (s *Scanner) got(char rune) bool {
	if s.peek() != char {
		return false
	}
	s.advance()
	return true
}

func (s *Scanner) skipWhile(belongs func(rune) bool) {
	for char := s.peek(); char != endOfText && belongs(char); char = s.peek() {
		s.advance()
	}
}
