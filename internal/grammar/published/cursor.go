package published

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"calc/internal/grammar/notation"
	"calc/lexer"
)

const (
	maxNesting = 100
	maxItems   = 300_000
)

// reader is one attempt to read a text in one notation. It always stands at a token: each step skips
// the blanks and comments after it. The first mistake moves it to the end, so that every loop stops.
type reader struct {
	format
	dialect  notation.Dialect
	source   *lexer.Source
	text     string
	pos, end int    // the start of the next token, and the end of the last
	comment  func() // skips a comment, if one starts at pos
	depth    int
	items    int // read so far

	err         *lexer.Diagnostic
	reached     int  // where the mistake was noticed
	distinctive bool // something was met that the textbook notation would misread or refuse
	doubtful    bool // the text reads, but is more likely a faulty grammar in another notation

	rules   []*rule
	start   string            // the start symbol, if the text or the notation fixes it
	aliases map[string]string // the literal that each token stands for, by the token's name
	isToken func(string) bool // whether a name needs no rule
	remarks
}

func (r *reader) rest() string { return r.text[r.pos:] }
func (r *reader) more() bool   { return r.pos < len(r.text) }

// restOfLine is cut short, so that asking at every token of a huge line stays cheap.
func (r *reader) restOfLine() string {
	line, _, _ := strings.Cut(r.text[r.pos:min(len(r.text), r.pos+2000)], "\n")
	return line
}

func (r *reader) since(start int) lexer.Span {
	return lexer.Span{Start: lexer.Pos(start), End: lexer.Pos(max(start, r.end))}
}

// begin sets the kinds of comment: each is an opener and a closer, and "\n" closes at the end of the text too.
func (r *reader) begin(delimiters ...string) {
	r.comment = func() { r.skipComment(delimiters...) }
	r.advance(0)
}

func (r *reader) skipComment(delimiters ...string) {
	for i := 0; i < len(delimiters); i += 2 {
		if r.at(delimiters[i]) {
			r.skipPast(len(delimiters[i]), delimiters[i+1])
			return
		}
	}
}

func (r *reader) skipPast(openerSize int, closer string) {
	switch length := strings.Index(r.rest()[openerSize:], closer); {
	case length >= 0:
		r.pos += openerSize + length + len(closer)
	case closer == "\n":
		r.pos = len(r.text)
	default:
		r.fail(fmt.Sprintf("this %q has no matching %q", r.rest()[:openerSize], closer))
	}
}

// advance takes some bytes as a token.
func (r *reader) advance(size int) {
	r.pos += size
	r.end = r.pos
	for before := -1; r.pos > before; r.comment() {
		r.pos = len(r.text) - len(strings.TrimLeftFunc(r.rest(), unicode.IsSpace))
		before = r.pos
	}
}

func (r *reader) at(texts ...string) bool {
	return slices.ContainsFunc(texts, func(text string) bool { return strings.HasPrefix(r.rest(), text) })
}

func (r *reader) take(text string) bool {
	found := r.at(text)
	if found {
		r.advance(len(text))
	}
	return found
}

func (r *reader) expect(text string) {
	if !r.take(text) {
		r.expected(strconv.Quote(text))
	}
}

// sees reports whether a trial succeeds, and leaves no trace of it.
func (r *reader) sees(trial func() bool) bool {
	pos, end, err := r.pos, r.end, r.err
	found := trial()
	r.pos, r.end, r.err = pos, end, err
	return found
}

// touches reports whether nothing stands between the last token and the next.
func (r *reader) touches() bool { return r.pos == r.end }

// startsLine reports whether the next token is the first of its line.
func (r *reader) startsLine() bool { return r.end == 0 || strings.Contains(r.text[r.end:r.pos], "\n") }

func isWordChar(char rune) bool {
	return char == '_' || unicode.IsLetter(char) || unicode.IsDigit(char)
}

func startsUpper(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(first)
}

// peekWord returns the name that comes next, in which the extra characters may stand after the first.
func (r *reader) peekWord(extra string) string {
	if first, _ := utf8.DecodeRuneInString(r.rest()); first != '_' && !unicode.IsLetter(first) {
		return ""
	}
	after := strings.TrimLeftFunc(r.rest(), func(char rune) bool { return isWordChar(char) || strings.ContainsRune(extra, char) })
	return strings.TrimRight(r.text[r.pos:len(r.text)-len(after)], "-")
}

func (r *reader) word(extra string) string {
	word := r.peekWord(extra)
	if word != "" {
		r.advance(len(word))
	}
	return word
}

func (r *reader) takeWord(words ...string) bool {
	word := r.peekWord("")
	return slices.Contains(words, word) && r.take(word)
}

// digits takes a number in a base, if one comes next.
func (r *reader) digits(base int) (value int, found bool) {
	allowed := "0123456789abcdef"[:base]
	length := len(r.rest()) - len(strings.TrimLeft(r.rest(), allowed+strings.ToUpper(allowed)))
	if length == 0 {
		return 0, false
	}
	number, err := strconv.ParseInt(r.rest()[:length], base, 32)
	if err != nil {
		r.fail("this number is too large")
		return 0, false
	}
	r.advance(length)
	return int(number), true
}

// delimited takes the text from the next character to a closer on the same line, and returns what is between them.
func (r *reader) delimited(closer byte, escapes bool) string {
	text := r.rest()
	for i := 1; i < len(text) && text[i] != '\n'; i++ {
		if text[i] == closer {
			r.advance(i + 1)
			return text[1:i]
		}
		if escapes && text[i] == '\\' {
			i++
		}
	}
	r.fail(fmt.Sprintf("this %s is not closed on its line", text[:min(1, len(text))]))
	return ""
}

// quoted takes a literal, if one of the quotes comes next. With escapes, a backslash works as in C.
func (r *reader) quoted(quotes string, escapes bool) *node {
	start := r.pos
	if !r.more() || strings.IndexByte(quotes, r.text[start]) < 0 {
		return nil
	}
	text := r.delimited(r.text[start], escapes)
	if escapes {
		text = unescape(text)
	}
	return r.leaf(literal, text, start)
}

// blank hides a part of the text, and keeps every position.
func blank(text string) string {
	hidden := []byte(text)
	for i, char := range hidden {
		if char != '\n' {
			hidden[i] = ' '
		}
	}
	return string(hidden)
}

func (r *reader) expected(what string) {
	found := "the end of the text"
	if word := r.peekWord(""); word != "" {
		found = strconv.Quote(shortened(word))
	} else if char, size := utf8.DecodeRuneInString(r.rest()); size > 0 {
		found = strconv.Quote(string(char))
	}
	r.fail(fmt.Sprintf("expected %s, but found %s", what, found))
}

func (r *reader) fail(message string) { r.failAt(r.pos, message) }

func (r *reader) failAt(pos int, message string) {
	if r.err == nil {
		if pos == len(r.text) {
			pos = len(strings.TrimRightFunc(r.text, unicode.IsSpace))
		}
		_, size := utf8.DecodeRuneInString(r.source.Text()[pos:])
		span := lexer.Span{Start: lexer.Pos(pos), End: lexer.Pos(pos + size)}
		r.err, r.reached = &lexer.Diagnostic{Source: r.source, Span: span, Message: message}, r.pos
	}
	r.pos, r.end = len(r.text), len(r.text)
}
