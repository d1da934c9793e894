package published

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// abnf reads the ABNF of RFC 5234 and RFC 7405, and the lists of HTTP, alone or within the text of an RFC.
type abnf struct {
	*reader
	margin    int               // of the current rule's name: a line that is indented further continues the rule
	spellings map[string]string // of the strings, by their lower case

	hasLiteral, hasCore, hasSlash, hasBar, hasPrefix bool
}

func readABNF(r *reader) {
	a := &abnf{reader: r, spellings: map[string]string{}}
	isRFC := a.hidePageBreaks()
	r.begin(";", "\n")
	for r.more() {
		switch {
		case !isRFC:
			a.rule()
		case a.atHead():
			a.ruleAmidProse()
		default:
			a.advance(len(a.restOfLine()))
		}
	}
	a.resolveNames()
	r.distinctive = r.distinctive || isRFC || a.hasPrefix && (a.hasLiteral && !a.hasBar || a.hasCore) || a.hasSlash && a.hasCore
}

// hidePageBreaks blanks the footers and headers of an RFC, and reports whether the text is one.
func (a *abnf) hidePageBreaks() (isRFC bool) {
	var text strings.Builder
	for line := range strings.Lines(a.text) {
		trimmed := strings.TrimSpace(line)
		isFooter := strings.HasSuffix(strings.TrimRight(trimmed, "0123456789]"), "  [Page ")
		isHeader := (strings.HasPrefix(trimmed, "RFC ") || strings.HasPrefix(trimmed, "Internet-Draft ")) && strings.Contains(trimmed, "   ")
		if isFooter || isHeader || strings.HasPrefix(trimmed, "Request for Comments:") {
			line, isRFC = blank(line), true
		}
		text.WriteString(line)
	}
	if a.text = text.String(); isRFC {
		a.note("The page breaks and prose of an RFC are passed over")
	}
	return isRFC
}

// ruleAmidProse reads what looks like a rule, and passes over it if it turns out to be none.
func (a *abnf) ruleAmidProse() {
	start, count, line := a.pos, len(a.rules), a.restOfLine()
	if a.rule(); a.err != nil {
		a.warn(a.err.Span, "this is passed over as prose, since it is not a rule: "+a.err.Message)
		a.err, a.rules, a.pos = nil, a.rules[:count], start
		a.advance(len(line))
	}
}

func (a *abnf) column() int { return a.pos - strings.LastIndexByte(a.text[:a.pos], '\n') }

func (a *abnf) atHead() bool {
	return a.startsLine() && a.sees(func() bool { return a.word("-") != "" && a.at("=") })
}

func (a *abnf) atEndOfRule() bool {
	return !a.more() || a.startsLine() && (a.atHead() || a.column() <= a.margin && a.depth <= 1 && !a.at("/", "|"))
}

// rule = NAME ( "=" | "=/" ) alternatives .
func (a *abnf) rule() {
	a.margin = a.column()
	head := a.head(a.nameOrNil("-"))
	if a.take("=/") {
		a.distinctive = a.distinctive || slices.ContainsFunc(a.rules, func(earlier *rule) bool { return strings.EqualFold(earlier.name, head.name) })
	} else {
		a.expect("=")
	}
	if a.add(head, a.body()); !a.atEndOfRule() {
		a.expected(`an element, "/" or the end of the rule`)
	}
}

func (a *abnf) body() *node {
	all := a.alternatives(a.repetition, "/", "|") // the older RFCs write "|"
	for _, one := range all.parts {
		if len(one.parts) == 0 {
			a.failAt(int(one.Start), `expected an element: ABNF writes the empty string as ""`)
		}
	}
	return all
}

// repetition = [ NUMBER | [ NUMBER ] ( "*" | "#" ) [ NUMBER ] ] element .
func (a *abnf) repetition() *node {
	if a.atEndOfRule() {
		return nil
	}
	a.hasSlash, a.hasBar = a.hasSlash || a.at("/"), a.hasBar || a.at("|")
	standsApart := !a.touches()
	least, counted := a.digits(10)
	most, isList := least, a.at("#")
	if a.take("*") || a.take("#") {
		bounded := false
		if most, bounded = a.digits(10); !bounded {
			most = unbounded
		}
		counted, a.hasPrefix = true, a.hasPrefix || standsApart && a.touches()
	}
	n := a.element()
	switch {
	case !counted:
		return n
	case n == nil:
		a.expected("what is repeated")
		return nil
	case isList:
		return a.list(n, least, most)
	}
	return n.times(least, most)
}

// list is HTTP's 1#x, for x *( "," x ).
func (a *abnf) list(item *node, least, most int) *node {
	a.note(`A list, #x, is read as x *( "," x ), without its optional spaces and empty elements`)
	if a.depth > 3 {
		a.failAt(int(item.Start), "this list is nested too deeply") // each level doubles the rule
		return nil
	}
	further := &node{operator: sequence, parts: []*node{{operator: literal, text: ","}, item}, Span: item.Span}
	list := &node{operator: sequence, parts: []*node{item, further.times(max(0, least-1), max(unbounded, most-1))}, Span: item.Span}
	switch {
	case most == 0:
		return item.times(least, most)
	case least == 0:
		return list.times(0, 1)
	}
	return list
}

func (a *abnf) element() *node {
	start := a.pos
	switch {
	case a.take("%s"), a.take("%S"):
		a.distinctive = true
		return a.quoted(`"`, false)
	case a.take("%i"), a.take("%I"), a.at(`"`):
		return a.caseless(a.quoted(`"`, false))
	case a.take("%"):
		return a.codes(start)
	case a.at("<"):
		a.delimited('>', false)
		return a.classSince(start, nil)
	case a.at("(", "["):
		return a.bracketed("([", a.body)
	}
	return a.nameOrNil("-")
}

// caseless keeps the first spelling of a string, since "get" and "GET" are one terminal.
func (a *abnf) caseless(text *node) *node {
	if a.hasLiteral = true; text == nil || !strings.ContainsFunc(text.text, unicode.IsLetter) {
		return text
	}
	a.note("In ABNF a string matches in either case, but here only as it is first written")
	key := strings.ToLower(text.text)
	if a.spellings[key] == "" {
		a.spellings[key] = text.text
	}
	if text.text = a.spellings[key]; len(key) == 1 {
		text.chars = rangesIn([]rune(key + strings.ToUpper(key)))
	}
	return text
}

// codes reads %x41, %x41-5A or %x41.42.43, after the "%". The base may also be d or b.
func (a *abnf) codes(start int) *node {
	base := 0
	if a.more() {
		base = map[rune]int{'x': 16, 'd': 10, 'b': 2}[unicode.ToLower(rune(a.text[a.pos]))]
	}
	if base == 0 {
		a.expected(`x, d or b after "%"`)
		return nil
	}
	a.advance(1)
	chars := []rune{a.character(base)}
	if a.distinctive = a.distinctive || a.err == nil; a.touches() && a.take("-") {
		high := a.character(base)
		n := a.classSince(start, charSet{{chars[0], high}})
		n.text = fmt.Sprintf("%%x%02X-%02X", chars[0], high)
		return n
	}
	for a.touches() && a.take(".") {
		chars = append(chars, a.character(base))
	}
	return a.leaf(literal, string(chars), start)
}

// resolveNames spells each name as its first rule does, since case does not count, and finds the core rules.
func (a *abnf) resolveNames() {
	heads := map[string]string{}
	for _, rule := range a.rules {
		key := strings.ToUpper(rule.name)
		if heads[key] == "" {
			heads[key] = rule.name
		}
		rule.name = heads[key]
	}
	for _, rule := range a.rules {
		rule.body.walk(func(n *node) {
			key := strings.ToUpper(n.text)
			if n.operator != name {
				return
			}
			if head := heads[key]; head != "" {
				n.text = head
			} else if chars, isCore := coreRule(key); isCore {
				a.hasCore = a.hasCore || n.text == key
				if key == "LWSP" {
					a.note("LWSP is one terminal here, although it may be empty")
				}
				n.operator, n.text, n.chars = class, key, rangesIn([]rune(chars))
			}
		})
	}
}

// coreRule returns the characters with which one of the rules that every ABNF grammar may use begins.
func coreRule(name string) (chars string, found bool) {
	chars, found = map[string]string{
		"ALPHA": "A-Za-z", "BIT": "01", "CHAR": "\x01-\x7f", "CR": "\r", "CRLF": "\r", "CTL": "\x00-\x1f\x7f", "DIGIT": "0-9", "DQUOTE": `"`,
		"HEXDIG": "0-9A-Fa-f", "HTAB": "\t", "LF": "\n", "LWSP": " \t\r", "OCTET": "\x00-ÿ", "SP": " ", "VCHAR": "!-~", "WSP": " \t",
	}[name]
	return chars, found
}
