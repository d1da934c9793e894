package published

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// algol reads BNF as the Algol 60 report has it. Only <names>, "::=" and "|" mean anything: all else is a terminal.
type algol struct{ *reader }

func readAlgol(r *reader) {
	a := algol{r}
	r.begin()
	for r.more() {
		a.rule()
	}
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
func (a algol) rule() {
	head := a.name()
	if head == nil {
		a.expected("the name of a rule, in angle brackets")
		return
	}
	a.expect("::=")
	a.add(&rule{name: head.text, Span: head.Span}, a.alternatives(a.symbol, "|"))
}

// name takes <a name>, in which the spacing does not count. The "<" of "< | >" begins none.
func (a algol) name() *node {
	start, line := a.pos, a.restOfLine()
	_, openerSize := utf8.DecodeRuneInString(line)
	if !a.at("<", "⟨", "〈") {
		return nil
	}
	length := strings.IndexAny(line[openerSize:], "<⟨〈>⟩〉|")
	if length < 0 {
		return nil
	}
	inside := strings.Join(strings.Fields(line[openerSize:openerSize+length]), " ")
	first, _ := utf8.DecodeRuneInString(inside)
	closer, closerSize := utf8.DecodeRuneInString(line[openerSize+length:])
	if !isWordChar(first) || !strings.ContainsRune(">⟩〉", closer) {
		return nil
	}
	a.advance(openerSize + length + closerSize)
	return a.leaf(name, "<"+inside+">", start)
}

func (a algol) symbol() *node {
	start := a.pos
	if a.at("|") || a.sees(func() bool { return a.name() != nil && a.at("::=") }) {
		return nil
	}
	if n := a.name(); n != nil {
		return n
	}
	line := a.restOfLine()
	if inside, _, closed := strings.Cut(line[1:], line[:1]); closed && a.at(`"`, "'") && !strings.Contains(inside, " |") && !strings.Contains(inside, " <") {
		return a.quoted(`"'`, false)
	}
	text := line[:terminalLength(line)]
	a.advance(len(text))
	n := a.leaf(literal, text, start)
	switch text {
	case "ε":
		return a.nothing()
	case "::=":
		a.failAt(start, "the left side of a rule must be one name in angle brackets")
	case "{", `"`, "'":
		a.warn(n.Span, "this "+text+" is read as a terminal", "in this notation only <names> and | are special")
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
