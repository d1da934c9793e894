package lexer

// This file words the scanner's complaints. Each function consumes all of the faulty text, so that one mistake is one token.

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// problem describes a mistake in the token being scanned.
func (s *Scanner) problem(message string, help ...string) *Diagnostic {
	return &Diagnostic{Source: s.source, Span: Span{s.start, s.pos}, Message: message, Help: help}
}

// scanned returns the token so far, as it was typed.
func (s *Scanner) scanned() string { return s.text[s.start:s.pos] }

// corrected returns the line with the token so far replaced.
func (s *Scanner) corrected(replacement string) string {
	return s.source.Rewrite(Span{s.start, s.pos}, replacement)
}

// mend adds a fix that replaces the token so far, and a line of help that shows its result.
func (s *Scanner) mend(problem *Diagnostic, label, replacement string) *Diagnostic {
	problem.Fixes = append(problem.Fixes, Fix{label, []Edit{{Span{s.start, s.pos}, replacement}}})
	problem.Help = append(problem.Help, label+": "+s.corrected(replacement))
	return problem
}

// mended describes a mistake that has one reading.
func (s *Scanner) mended(message, replacement string) *Diagnostic {
	return s.mend(s.problem(message), "write", replacement)
}

func (s *Scanner) malformedNumber(base int) *Diagnostic {
	for isNameCharacter(s.peek()) || s.atDecimalPoint() {
		s.advance()
	}
	if s.peek() == ',' && isDigit(s.peekSecond()) && strings.Count(s.scanned(), ".") > 1 { // 1.000.000,25
		s.advance()
		s.skipWhile(isDigit)
	}
	switch {
	case base == 16:
		return s.problem("malformed hexadecimal number", "after 0x come the digits 0 to 9 and a to f, as in 0xFF")
	case base == 8:
		return s.problem("malformed octal number", "after 0o come the digits 0 to 7, as in 0o17")
	case base == 2:
		return s.problem("malformed binary number", "after 0b come the digits 0 and 1, as in 0b101")
	case strings.Count(s.scanned(), ".") > 1:
		return s.problem("a number can have only one decimal point", `group digits with "_", as in 1_000_000.5`)
	case strings.Contains(s.scanned(), "_"):
		return s.mended(`"_" in a number must stand between two digits`, strings.ReplaceAll(s.scanned(), "_", ""))
	}
	return s.problem(`the exponent after "e" must be a whole number`, "write other powers with ^, as in 10^2.5")
}

func (s *Scanner) unclosedString() *Diagnostic {
	text := s.scanned()
	problem := s.problem("this string is not closed before the end of its line")
	body := strings.TrimRight(text, ")]{};, \t") // what is more likely to be code than text
	if comma := strings.Index(body, ","); comma > 0 && len(body) < len(text) {
		s.mend(problem, "to end it at the comma", text[:comma]+`"`+text[comma:])
	}
	return s.mend(problem, "to close it", body+`"`+text[len(body):])
}

func (s *Scanner) unknownEscape(backslash Pos) *Diagnostic {
	_, size := utf8.DecodeRuneInString(s.text[s.pos:])
	return &Diagnostic{
		Source: s.source, Span: Span{backslash, s.pos + Pos(size)},
		Message: `unknown escape in a string: only \n, \t, \" and \\ exist`,
		Help:    []string{"for a backslash: " + s.source.Rewrite(Span{backslash, s.pos}, `\\`)},
		Fixes:   []Fix{{"for a backslash", []Edit{{Span{backslash, s.pos}, `\\`}}}},
	}
}

// explainInvalid is called when the characters just consumed start no token.
func (s *Scanner) explainInvalid() *Diagnostic {
	switch text := strings.Map(plain, s.scanned()); text {
	case "/*":
		return s.blockComment()
	case "...":
		s.skipWhile(func(char rune) bool { return char == '.' })
		return s.mended("a range is written with two dots", "..")
	case "'", "‘", "’", "`":
		if problem := s.singleQuotes(); problem != nil {
			return problem
		}
	case "\x1b":
		if problem := s.terminalCode(); problem != nil {
			return problem
		}
	case `\`:
		return s.mend(s.mend(s.problem(`"\" continues a statement only at the end of a line`), "to divide", "/"), "for a whole quotient", "//")
	}
	char, _ := utf8.DecodeRuneInString(s.scanned())
	s.skipWhile(startsNoToken)
	message := fmt.Sprintf(`unexpected character "%c"`, char)
	if !unicode.IsGraphic(char) || unicode.IsMark(char) || char == utf8.RuneError {
		message = fmt.Sprintf("unexpected character %U", char)
	}
	if meant, known := lookAlike(char); known {
		return s.mended(message, meant)
	}
	return s.problem(message)
}

// terminalCode takes in the rest of an escape sequence such as ESC [32m, whose "[" would cause a second message.
func (s *Scanner) terminalCode() *Diagnostic {
	rest, ok := strings.CutPrefix(s.text[s.pos:], "[")
	rest = strings.TrimLeft(rest, "0123456789;?")
	if !ok || rest == "" || rest[0] < '@' || rest[0] > '~' {
		return nil
	}
	s.pos = Pos(len(s.text) - len(rest) + 1)
	return s.mended("this is a terminal's code for a colour or a key, not part of a program", "")
}

func startsNoToken(char rune) bool {
	if char < utf8.RuneSelf {
		return strings.ContainsRune("$@'`", char) || unicode.IsControl(char) && char != '\n' && !isSpace(char)
	}
	return !isSpace(char) && !isLetter(char) && !isQuote(char) && superscriptValue(char) == 0 && !strings.ContainsRune("×·⋅÷≤≥≠°√→", char)
}

// lookAlike returns what a foreign character most likely stands for.
func lookAlike(char rune) (meant string, known bool) {
	switch char {
	case '—', '‐', '‑', '‒':
		return "-", true
	case '∗', '∙', '•', '✕', '⨯':
		return "*", true
	case '∕', '⁄':
		return "/", true
	case '…':
		return "..", true
	case '½':
		return "(1/2)", true
	case '¼':
		return "(1/4)", true
	case '¾':
		return "(3/4)", true
	}
	return "", unicode.Is(unicode.Sc, char) // a currency sign can simply go
}

// commentReach bounds the search for the end of a comment, so that many unclosed ones take linear time.
const commentReach = 8 << 10

func (s *Scanner) blockComment() *Diagnostic {
	rest := s.text[s.pos:min(len(s.text), int(s.pos)+commentReach)]
	note, _, closed := strings.Cut(rest, "*/")
	if closed {
		s.pos += Pos(len(note) + len("*/"))
	} else {
		s.skipRestOfLine()
	}
	problem := s.problem(`comments start with "#" and run to the end of the line`)
	line := s.source.Line(s.start)
	after := s.text[s.pos:s.source.Line(s.pos).End]
	if !closed || len(after) > commentReach || s.start-line.Start > commentReach {
		return problem
	}
	var lines []string
	for text := range strings.Lines(strings.Trim(note, "* \t\n")) {
		lines = append(lines, strings.TrimSpace("# "+strings.Trim(text, "* \t\n")))
	}
	before := s.text[line.Start:s.start]
	comment := strings.Join(lines, "\n"+before[:len(before)-len(strings.TrimLeft(before, " \t"))])
	if strings.TrimSpace(after) == "" {
		return s.mend(problem, "write", comment)
	}
	// Code follows, so the comment moves to the end of the line.
	code, end := Span{s.start, s.pos + Pos(len(after)-len(strings.TrimLeft(after, " ")))}, s.pos+Pos(len(after))
	problem.Fixes = []Fix{{"write", []Edit{{code, ""}, {Span{end, end}, " " + comment}}}}
	problem.Help = []string{"write: " + s.source.Rewrite(Span{s.start, end}, strings.TrimSpace(after)+" "+comment)}
	return problem
}

// singleQuotes recognizes 'text' and the Swiss 1'000.
func (s *Scanner) singleQuotes() *Diagnostic {
	if s.previous == Number && isDigit(rune(s.text[s.start-1])) && isDigit(s.peek()) {
		s.skipWhile(func(char rune) bool { return isDigit(char) || char == '\'' || char == '’' })
		return s.mended(`digits are grouped with "_"`, strings.NewReplacer("'", "_", "’", "_").Replace(s.scanned()))
	}
	opened := s.pos
	s.skipWhile(func(char rune) bool { return !strings.ContainsRune("'’`\n", char) && s.pos < opened+commentReach })
	text := s.text[opened:s.pos]
	if !strings.ContainsRune("'’`", s.advance()) {
		s.pos = opened
		return nil
	}
	if strings.Contains(text, "${") {
		return s.problem("strings are written in double quotes, and hold no expressions", `join the pieces with "+" and "str"`)
	}
	return s.mended("strings are written in double quotes", `"`+strings.ReplaceAll(text, `"`, `\"`)+`"`)
}
