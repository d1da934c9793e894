package notation

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"calc/lexer"
)

type scanner struct {
	*reader
	text   string
	pos    int
	tokens []token

	hasPrimedHead bool
}

func (r *reader) scan() []token {
	s := &scanner{reader: r, text: r.Source.Text()}
	if len(s.text) > MaxBytes {
		r.failLimit(lexer.Span{}, MaxBytes, "bytes")
		return nil
	}
	s.hasPrimedHead = hasPrimedHead(s.text)
	next := token{spaced: true, startsLine: true}
	for s.pos < len(s.text) && len(r.errors) < lexer.MaxErrors {
		char, size := utf8.DecodeRuneInString(s.rest())
		switch {
		case char == '\n':
			next = token{spaced: true, startsLine: true}
			s.pos++
		case unicode.IsSpace(char) || char == '\u200b' || char == '\ufeff':
			if next.spaced = true; next.startsLine {
				next.indent++
			}
			s.pos += size
		case s.skipComment(next.startsLine):
			next.spaced = true
		default:
			start := s.pos
			next.kind, next.text = s.token(char, size)
			next.Span = s.since(start)
			s.check(next)
			if s.tokens = append(s.tokens, next); len(s.tokens) > maxTokens {
				r.failLimit(next.Span, maxTokens, "words and marks")
				return nil
			}
			next = token{indent: next.indent}
		}
	}
	return s.tokens
}

func (s *scanner) rest() string { return s.text[s.pos:] }

func (s *scanner) since(start int) lexer.Span {
	return lexer.Span{Start: lexer.Pos(start), End: lexer.Pos(s.pos)}
}

// ahead returns the rest of the line, or as much of it as one token may take.
func (s *scanner) ahead() string {
	line, _, _ := strings.Cut(s.text[s.pos:min(len(s.text), s.pos+5*maxName)], "\n")
	return line
}

func (s *scanner) skipLine() { s.pos = int(s.Source.Line(lexer.Pos(s.pos)).End) }

// skipComment skips "#" and "//" lines, and the bracketed comments of yacc and ISO EBNF.
func (s *scanner) skipComment(startsLine bool) bool {
	rest, closer := s.rest(), ""
	switch {
	case startsLine && (rest[0] == '#' || strings.HasPrefix(rest, "//") || strings.HasPrefix(rest, "```")):
		s.skipLine()
		return true
	case strings.HasPrefix(rest, "/*"):
		closer = "*/"
	case strings.HasPrefix(rest, "(*") && (startsLine || s.hasQuotes):
		closer = "*)"
	default:
		return false
	}
	if !startsLine {
		rest = s.ahead()
	}
	length := strings.Index(rest[2:], closer)
	if length < 0 {
		if startsLine {
			s.fail(lexer.Span{Start: lexer.Pos(s.pos), End: lexer.Pos(s.pos + 2)}, fmt.Sprintf("this comment has no %q", closer))
			s.pos = len(s.text)
		}
		return startsLine
	}
	s.note(fmt.Sprintf("Text between %s and %s is a comment.", rest[:2], closer))
	s.pos += length + 4
	return true
}

func (s *scanner) token(char rune, size int) (kind, string) {
	start := s.pos
	switch {
	case isWordChar(char):
		s.word()
		return word, s.text[start:s.pos]
	case closingQuotes(char) != "":
		s.hasQuotes = true
		return quoted, s.quoted()
	case s.take("|") || s.take("∣") || s.take("│") || s.take("｜") || s.take("\uf07c"):
		return bar, "|"
	case s.takeWord("!error"):
		return errorMark, s.errorMessage(start)
	case s.takeWord("%empty") || s.takeWord(`\epsilon`) || s.take("\uf065"):
		return word, s.text[start:s.pos]
	case (char == '<' || char == '⟨') && s.angledName(size):
		return angled, s.text[start:s.pos]
	}
	for _, arrow := range [...]string{"::=", "-->", "->", "–>", "—>", ":=", "=>"} {
		if s.take(arrow) {
			return mark, arrow
		}
	}
	s.pos += size
	return mark, s.text[start:s.pos]
}

func (s *scanner) take(text string) bool {
	found := strings.HasPrefix(s.rest(), text)
	if found {
		s.pos += len(text)
	}
	return found
}

func (s *scanner) takeWord(text string) bool {
	after, found := strings.CutPrefix(s.rest(), text)
	return found && !startsWithWordChar(after) && s.take(text)
}

func startsWithWordChar(text string) bool {
	char, size := utf8.DecodeRuneInString(text)
	return size > 0 && isWordChar(char)
}

// word takes letters, digits, primes, and hyphens as in if-stmt.
func (s *scanner) word() {
	for s.pos < len(s.text) {
		char, size := utf8.DecodeRuneInString(s.rest())
		if !isWordChar(char) && !(isPrime(char) && !s.opensQuote()) && !(char == '-' && startsWithWordChar(s.rest()[1:])) {
			return
		}
		s.pos += size
	}
}

// opensQuote tells the quotes in E'+'T and 'a'S'b' from the primes in E'+T' and S'bS'.
func (s *scanner) opensQuote() bool {
	after, isApostrophe := strings.CutPrefix(s.rest(), "'")
	inside, _, closed := strings.Cut(after[:min(len(after), 20)], "'")
	switch {
	case !isApostrophe || !closed || inside == "" || strings.ContainsFunc(inside, unicode.IsSpace):
		return false
	case strings.ContainsFunc(inside, isWordChar):
		return s.hasQuotes && !s.hasPrimedHead
	}
	return len(inside) <= 3 && (inside == "|" || !strings.Contains(inside, "|")) && !strings.HasPrefix(inside, "->") && inside != "→"
}

// hasPrimedHead reports whether some line has a prime before its arrow.
func hasPrimedHead(text string) bool {
	for line := range strings.Lines(text) {
		if end := strings.IndexAny(line, ">→:=|"); end > 0 && line[end] != '|' && strings.ContainsFunc(line[:end], isPrime) {
			return true
		}
	}
	return false
}

// angledName takes <expr> or <argument list>, but not the "< b >" of a comparison.
func (s *scanner) angledName(openerSize int) bool {
	text := s.ahead()[openerSize:]
	end := strings.IndexFunc(text, func(char rune) bool {
		return !isWordChar(char) && !isPrime(char) && !strings.ContainsRune(" -./", char)
	})
	if end <= 0 || !startsWithWordChar(text) || text[end-1] == ' ' || text[end-1] == '-' {
		return false
	}
	closer, size := utf8.DecodeRuneInString(text[end:])
	if closer != '>' && closer != '⟩' {
		return false
	}
	s.pos += openerSize + end + size
	for char, size := utf8.DecodeRuneInString(s.rest()); isPrime(char) && !s.opensQuote(); char, size = utf8.DecodeRuneInString(s.rest()) {
		if after := s.rest()[size:]; startsWithWordChar(after) {
			break // <a>'b'
		}
		s.pos += size
	}
	return true
}

// closingQuotes returns the characters that can close the quote that opener begins.
func closingQuotes(opener rune) string {
	switch opener {
	case '"', '\'':
		return string(opener)
	case '“', '”', '„':
		return `”“"`
	case '‘', '’':
		return "’‘'"
	}
	return ""
}

// quoted takes text in quotes. A backslash escapes only a quote or a backslash: '\n' is a name like any other.
func (s *scanner) quoted() string {
	start, line := s.pos, []rune(s.ahead())
	closes := func(i int) bool { return i < len(line) && strings.ContainsRune(closingQuotes(line[0]), line[i]) }
	endsToken := func(i int) bool { return i >= len(line) || unicode.IsSpace(line[i]) }
	if closes(2) && (closes(1) && !closes(3) || line[1] == '\\' && endsToken(3)) { // ''' and '\'
		s.pos += len(string(line[:3]))
		return string(line[1])
	}
	var text []rune
	for i := 1; i < len(line); i++ {
		if closes(i) {
			s.pos += len(string(line[:i+1]))
			return string(text)
		}
		if line[i] == '\\' && i+1 < len(line) && (closes(i+1) || line[i+1] == '\\') {
			i++
		}
		text = append(text, line[i])
	}
	s.pos += utf8.RuneLen(line[0])
	s.fail(s.since(start), "this quote is not closed", append(s.quoteHelp(start), `a quote that is a terminal goes inside the other kind: "'" or '"'`)...)
	s.skipLine()
	return ""
}

func (s *scanner) errorMessage(start int) string {
	span := s.since(start)
	for s.take(" ") || s.take("\t") {
	}
	message, errorsBefore := "", len(s.errors)
	if char, _ := utf8.DecodeRuneInString(s.rest()); closingQuotes(char) != "" {
		message = s.quoted()
	}
	if message == "" && len(s.errors) == errorsBefore {
		s.fail(span, "an error production needs a message in quotes", `!error "missing operator"`)
	}
	return message
}

// check refuses what could not be shown faithfully, so that every later stage may print any name.
func (s *scanner) check(t token) {
	for _, char := range t.text {
		if unicode.IsControl(char) || unicode.In(char, unicode.Cf, unicode.Zl, unicode.Zp) && char != '\u200d' {
			s.fail(t.Span, fmt.Sprintf("the invisible character %U cannot be part of a symbol", char), `give it a name, such as TAB or "\t"`)
			return
		}
	}
	if t.kind != errorMark && utf8.RuneCountInString(t.text) > maxName {
		s.failLimit(t.Span, maxName, "characters in a symbol")
	}
}
