package published

import "strings"

// parol reads the grammars of the parol generator: directives, %%, and rules in Wirth's EBNF with ":" and ";".
type parol struct {
	*reader
	hasBrackets bool
}

func readParol(r *reader) {
	p := &parol{reader: r}
	r.begin("//", "\n", "/*", "*/")
	for r.at("%") && !r.at("%%") {
		p.directive()
	}
	if r.start == "" {
		r.expected("%start")
	}
	for r.expect("%%"); r.more(); {
		head := r.head(r.nameOrNil(""))
		r.expect(":")
		r.add(head, p.body())
		r.expect(";")
	}
	// To Yacc, { x } is an action and [x] a label, but neither would hold only the names of rules.
	rules, allDefined := r.uses(), true
	for _, names := range rules {
		for _, name := range names {
			_, isRule := rules[name]
			allDefined = allDefined && isRule
		}
	}
	r.distinctive = r.distinctive || p.hasBrackets && allDefined
}

func (p *parol) directive() {
	p.expect("%")
	switch start := p.pos; p.word("") {
	case "start":
		p.start = p.word("")
		return
	case "title", "comment", "grammar_type", "line_comment":
		p.literal()
	case "block_comment":
		p.literal()
		p.literal()
	case "user_type", "nt_type":
		p.word("")
		p.expect("=")
		p.word(":")
	case "t_type":
		p.word(":")
	case "auto_newline_off", "auto_ws_off", "allow_unmatched":
	case "scanner":
		p.ignore(parolStates, p.word(""))
		for p.expect("{"); p.at("%"); {
			if p.at("%scanner") {
				p.expected(`"}"`)
			}
			p.directive()
		}
		p.expect("}")
	case "on", "skip":
		for p.word(""); p.take(","); p.word("") {
		}
		p.note(parolStates)
	case "enter", "push", "pop":
		p.word("")
	default:
		p.failAt(start, "parol has no such directive")
		return
	}
	p.distinctive = true
}

const parolStates = "Scanner states are ignored, so any token may come anywhere"

func (p *parol) body() *node { return p.alternatives(p.factor, "|") }

// factor = brackets | [ "<" states ">" ] literal [ lookahead ] control | NAME control | a switch of the scanner .
func (p *parol) factor() *node {
	if p.take("%sc") || p.take("%push") || p.take("%pop") {
		p.note(parolStates)
		p.delimited(')', false)
		return p.nothing()
	}
	if group := p.bracketed("([{", p.body); group != nil {
		p.hasBrackets = p.hasBrackets || len(group.single().parts) > 0
		return group
	}
	if p.at("<") {
		p.ignore(parolStates, p.delimited('>', false))
	}
	n := p.literal()
	if n == nil {
		n = p.nameOrNil("")
	} else if start := p.pos; p.take("?=") || p.take("?!") {
		p.literal()
		p.ignore("The lookahead of a token is ignored", p.classSince(start, nil).text)
	}
	if n != nil {
		p.control()
	}
	return n
}

// control passes over what shapes the tree: "^", "@name" and ": type".
func (p *parol) control() {
	if p.take("^") {
		p.distinctive = true
	}
	if p.take("@") {
		p.word("")
	}
	if p.sees(func() bool { return p.take(":") && p.word(":") != "" }) {
		p.take(":")
		p.word(":")
	}
}

// literal takes 'text', or a regular expression in "…" or /…/. One that matches a single text is that text.
func (p *parol) literal() *node {
	start := p.pos
	if !p.at(`"`, "/") {
		return p.quoted("'", true)
	}
	p.distinctive = p.distinctive || p.at("/")
	pattern := p.delimited(p.text[start], true)
	var text strings.Builder
	for i := 0; i < len(pattern); i++ {
		if pattern[i] == '\\' && i+1 < len(pattern) && !isWordChar(rune(pattern[i+1])) {
			i++
		} else if strings.IndexByte(`\.+*?()|[]{}^$`, pattern[i]) >= 0 && len(pattern) > 1 {
			return p.leaf(class, "/"+pattern+"/", start)
		}
		text.WriteByte(pattern[i])
	}
	return p.leaf(literal, text.String(), start)
}
