package published

import "strings"

// antlr reads the grammars of ANTLR 4. A name that starts with a capital is a token.
type antlr struct {
	*reader
	current *rule
}

func readANTLR(r *reader) {
	a := &antlr{reader: r}
	r.isToken = startsUpper
	r.begin("//", "\n", "/*", "*/")
	if r.doubtful = !r.sees(a.header); !r.doubtful {
		r.distinctive = a.header()
	}
	for r.more() {
		a.declaration()
	}
}

// header = [ "lexer" | "parser" ] "grammar" NAME ";" .
func (a *antlr) header() bool {
	a.takeWord("lexer", "parser")
	return a.takeWord("grammar") && a.word("") != "" && a.take(";")
}

func (a *antlr) declaration() {
	startsWith := func(keyword string) bool {
		return a.sees(func() bool { return a.takeWord(keyword) && a.peekWord("") != "" }) && a.takeWord(keyword)
	}
	switch {
	case a.setting():
	case startsWith("import"):
		for more := true; more; more = a.take(",") {
			imported := a.word("")
			if a.take("=") {
				imported = a.word("")
			}
			a.ignore("Imported grammars are not read, so their rules are terminals", imported)
		}
		a.expect(";")
	case startsWith("mode"):
		a.ignore("Lexer modes are ignored, so any token may come anywhere", a.word(""))
		a.expect(";")
	default:
		a.rule()
	}
}

// setting passes over options { … }, tokens { … }, channels { … } or @name { … }.
func (a *antlr) setting() bool {
	if a.take("@") {
		if a.word(""); a.take("::") {
			a.word("")
		}
	} else if !a.sees(func() bool { return a.takeWord("options", "tokens", "channels") && a.at("{") }) {
		return false
	} else {
		a.word("")
	}
	start := a.pos
	if a.code("{"); strings.Contains(a.text[start:a.pos], "caseInsensitive") {
		a.note("The option caseInsensitive is ignored: each literal is matched as it is written")
	}
	return true
}

// code passes over the action or the arguments that must come next.
func (a *antlr) code(opener string) {
	if !a.at(opener) {
		a.expect(opener)
		return
	}
	a.skipCode(opener[0], "}]>"[strings.Index("{[<", opener)])
}

func (a *antlr) optionalCode(opener string) {
	if a.at(opener) {
		a.code(opener)
	}
}

// rule = { modifier } NAME [ arguments ] { clause } ":" alternatives ";" { handler } .
func (a *antlr) rule() {
	for a.takeWord("fragment", "public", "private", "protected") {
	}
	a.current = a.head(a.nameOrNil(""))
	a.current.lexical = startsUpper(a.current.name)
	a.optionalCode("[")
	for a.clause() {
	}
	a.expect(":")
	a.add(a.current, a.body())
	a.expect(";")
	for a.sees(func() bool { return a.takeWord("catch", "finally") && a.at("[", "{") }) {
		a.word("")
		a.optionalCode("[")
		a.code("{")
	}
}

func (a *antlr) clause() bool {
	switch {
	case a.takeWord("returns", "locals"):
		a.code("[")
	case a.takeWord("throws"):
		for a.word("."); a.take(","); a.word(".") {
		}
	default:
		return a.setting()
	}
	return true
}

func (a *antlr) body() *node {
	return a.alternatives(func() *node {
		for a.aside() {
		}
		return a.element()
	}, "|")
}

// aside passes over one thing that is not a symbol: an action, a predicate, options, a label or lexer commands.
func (a *antlr) aside() bool {
	start := a.pos
	switch {
	case a.at("{"):
		if a.code("{"); a.take("?") {
			a.ignore("Predicates are ignored, so the grammar may accept more, in", a.current.name)
		} else {
			a.note(actionsPassedOver)
		}
	case a.at("<"):
		if a.code("<"); strings.Contains(a.text[start:a.end], "assoc") {
			a.ignore("Associativity is ignored, in", a.current.name)
		}
	case a.take("#"):
		a.word("")
	case a.take("->"):
		for more := true; more; more = a.take(",") {
			if a.word(""); a.at("(") {
				a.delimited(')', false)
			}
		}
	default:
		return false
	}
	return true
}

// element = [ LABEL ( "=" | "+=" ) ] atom [ ( "?" | "*" | "+" ) [ "?" ] ] .
func (a *antlr) element() *node {
	label := func() bool { return a.word("") != "" && (a.take("=") || a.take("+=")) }
	if a.sees(label) {
		label()
	}
	atom := a.atom()
	if atom == nil {
		return nil
	}
	if a.at("<") {
		a.aside()
	}
	repeated := a.suffixed(atom)
	if repeated != atom && a.take("?") && !a.current.lexical {
		a.ignore("Non-greedy operators are read as greedy ones, in", a.current.name)
	}
	return repeated
}

func (a *antlr) atom() *node {
	start := a.pos
	switch {
	case a.at("'"):
		return a.literalOrRange(func() *node { return a.quoted("'", true) })
	case a.at("["):
		inside := a.delimited(']', true)
		return a.classSince(start, rangesIn([]rune(unescape(inside))))
	case a.take("."):
		return a.wildcard(start)
	case a.take("~"):
		if !a.at("~") {
			if excluded := a.atom(); excluded != nil {
				return a.wildcard(start, excluded)
			}
		}
		a.expected(`a set after "~"`)
		return nil
	case a.at("("):
		return a.bracketed("(", a.block)
	case a.takeWord("EOF"):
		return a.leaf(endOfInput, "", start)
	}
	reference := a.nameOrNil("")
	if reference != nil && !a.current.lexical {
		if a.optionalCode("["); reference.text == a.current.name && a.isLeftmost(start) {
			a.ignore("The precedence that ANTLR takes from the order of left-recursive alternatives is ignored, in", a.current.name)
		}
	}
	return reference
}

// isLeftmost reports whether the name at pos begins an alternative of the rule itself, after any label.
func (a *antlr) isLeftmost(pos int) bool {
	before := strings.TrimSpace(a.text[a.current.End:pos])
	if label, labelled := strings.CutSuffix(before, "="); labelled {
		before = strings.TrimSpace(strings.TrimRightFunc(strings.TrimSpace(label), isWordChar))
	}
	return a.depth == 1 && strings.ContainsAny(before[max(0, len(before)-1):], ":|>")
}

// block = [ { setting } ":" ] alternatives .
func (a *antlr) block() *node {
	for a.setting() {
	}
	a.take(":")
	return a.body()
}

// wildcard is a set of characters in a lexer rule, and of tokens in a parser rule.
func (a *antlr) wildcard(start int, excluded ...*node) *node {
	n := a.classSince(start, nil)
	if !a.current.lexical {
		n.operator, n.parts = anyToken, excluded
	}
	return n
}
