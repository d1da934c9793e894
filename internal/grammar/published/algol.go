package published

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"calc/internal/grammar/notation"
)

// algol reads BNF as the Algol 60 report has it. Only <names>, "::=" and "|" mean anything: all else is a terminal.
// In the EBNF dialect, which is the Pascal report's, [ ] and { } are operators too.
type algol struct {
	*reader
	hasQuoted, hasBareMark, warnedOfBraces bool
}

func readAlgol(r *reader) {
	a := &algol{reader: r}
	r.comment = func() {
		if r.startsLine() {
			r.skipComment("/* ", "*/", "(* ", "*)", "// ", "\n", "# ", "\n", ";;", "\n")
		}
		if r.end == 0 {
			r.skipComment(";", "\n", "#", "\n", "//", "\n", "/*", "*/")
		}
	}
	for r.advance(0); r.more(); {
		a.rule()
	}
	r.doubtful = a.hasQuoted && a.hasBareMark // whoever quotes terminals means something else by bare marks
	rules := r.uses()
	for _, rule := range r.rules {
		rule.body.walk(func(n *node) {
			if _, isRule := rules[n.text]; n.operator == name && !isRule && strings.EqualFold(n.text, "<empty>") {
				r.note("<empty> has no rule, and is read as the empty string")
				n.operator = sequence
			}
		})
	}
}

// rule = name "::=" alternatives .
func (a *algol) rule() {
	head := a.head(a.angledName())
	a.expect("::=")
	a.add(head, a.body())
}

func (a *algol) body() *node { return a.alternatives(a.symbol, "|") }

func (a *algol) symbol() *node {
	start := a.pos
	if a.at("|") || a.sees(func() bool { return a.angledName() != nil && a.at("::=") }) {
		return nil
	}
	if n := a.angledName(); n != nil {
		return n
	}
	if a.dialect == notation.EBNF && a.at("[", "{", "]", "}") {
		return a.bracketed("[{", a.body)
	}
	line := a.restOfLine()
	if inside, _, closed := strings.Cut(line[1:], line[:1]); closed && a.at(`"`, "'") && !strings.Contains(inside, " |") && !strings.Contains(inside, " <") {
		a.hasQuoted = true
		return a.quoted(`"'`, false)
	}
	text := line[:terminalLength(line)]
	a.advance(len(text))
	n := a.leaf(literal, text, start)
	a.hasBareMark = a.hasBareMark || !strings.ContainsFunc(text, isWordChar)
	switch text {
	case "ε":
		return a.nothing()
	case "::=":
		a.failAt(start, "the left side of a rule must be one name in angle brackets")
	case "[":
		a.note("Brackets are terminals; if [ ] and { } are operators, use --notation algol --ebnf")
	case "{":
		if a.dialect == notation.Detect && !a.warnedOfBraces {
			a.warnedOfBraces = true
			a.warn(n.Span, "{ } are read as terminals, not as a repetition", "if they are operators, use --notation algol --ebnf; if they are terminals, --notation algol --plain")
		}
	case `"`, "'":
		a.warn(n.Span, "this quote is read as a terminal, since it closes nothing")
	}
	return n
}

// terminalLength measures a word, a keyword between marks such as #GO TO#, an operator such as := or one character.
func terminalLength(line string) int {
	if inside, _, closed := strings.Cut(line[1:], "#"); line[0] == '#' && closed && inside != "" && inside == strings.TrimSpace(inside) && !strings.ContainsAny(inside, "<|") {
		return len(inside) + 2
	}
	first, size := utf8.DecodeRuneInString(line)
	continues := func(char rune) bool { return strings.ContainsRune("=*/&+->:.", char) }
	switch {
	case isWordChar(first):
		continues = func(char rune) bool { return isWordChar(char) || unicode.IsMark(char) }
	case strings.HasPrefix(line, "<<"):
		return 2
	case !strings.ContainsRune("=*/&+-<>:.~!^%", first):
		return size
	}
	return len(line) - len(strings.TrimLeftFunc(line[size:], continues))
}
