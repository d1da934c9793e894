package published

import (
	"fmt"
	"slices"
	"strings"
)

// lark reads the grammars of Lark. A rule ends with its line, unless the next starts with "|". Names in capitals are tokens.
type lark struct {
	*reader
	imported  map[string]bool
	templates map[string]template
	instances map[string]string // the rules made from them, by template and arguments
}

type template struct {
	parameters []string
	*rule
}

const maxInstances = 500

func isLarkToken(name string) bool { return startsUpper(strings.TrimLeft(name, "_")) }

func readLark(r *reader) {
	l := &lark{reader: r, imported: map[string]bool{}, templates: map[string]template{}, instances: map[string]string{}}
	r.isToken = func(name string) bool { return isLarkToken(name) || l.imported[name] }
	for r.begin("//", "\n", "#", "\n", "\\\n", ""); r.more(); {
		if r.take("%") {
			l.directive()
		} else {
			l.rule()
		}
		if r.more() && !r.startsLine() {
			r.expected("the end of the line")
		}
	}
	for _, rule := range slices.Clone(r.rules) {
		rule.body = l.resolve(rule.body, nil)
	}
	if _, found := r.uses()["start"]; found {
		r.start = "start"
	}
}

func (l *lark) atEndOfLine() bool {
	return !l.more() || l.startsLine() && !strings.Contains(l.text[l.end:l.pos], "\\\n")
}

func (l *lark) directive() {
	switch start := l.pos; l.word("") {
	case "ignore":
		l.body()
		l.ignore("%ignore, the text that may stand between tokens, is passed over", strings.TrimPrefix(l.classSince(start, nil).text, "ignore "))
	case "import":
		l.imports()
	case "declare":
		for !l.atEndOfLine() && l.word("") != "" {
		}
	case "extend":
		l.rule()
	case "override":
		l.rule()
		if last := len(l.rules) - 1; last >= 0 {
			newest := l.rules[last]
			l.rules = slices.DeleteFunc(l.rules, func(old *rule) bool { return old != newest && old.name == newest.name })
		}
	default:
		l.failAt(start, "expected ignore, import, declare, extend or override")
		return
	}
	l.distinctive = true
}

// imports = path [ "->" NAME | "(" NAME { "," NAME } ")" ] .
func (l *lark) imports() {
	for l.take(".") {
	}
	path := l.word(".")
	names := []string{path[strings.LastIndexByte(path, '.')+1:]}
	if l.take("->") {
		names[0] = l.word("")
	} else if l.take("(") {
		names = l.names(")")
	}
	for _, name := range names {
		l.imported[name] = true
		l.ignore("Imports are not read, so their names are terminals", name)
	}
}

func (l *lark) names(closer string) (names []string) {
	for more := true; more; more = l.take(",") {
		names = append(names, l.word(""))
	}
	l.expect(closer)
	return names
}

// rule = [ "!" ] [ "?" ] NAME [ "{" parameters "}" ] [ "." PRIORITY ] ":" alternatives .
func (l *lark) rule() {
	marked := false
	for l.take("?") || l.take("!") {
		marked = true
	}
	head := l.head(l.nameOrNil(""))
	var parameters []string
	if l.take("{") {
		parameters = l.names("}")
	}
	if l.take(".") {
		_ = l.take("-") || l.take("+")
		l.digits(10)
		l.ignore("Priorities are ignored, so the ambiguities that they settle remain", head.name)
	}
	l.expect(":")
	l.distinctive = l.distinctive || marked && l.err == nil
	if head.lexical = isLarkToken(head.name); parameters == nil {
		l.add(head, l.body())
		return
	}
	head.body = l.body()
	l.templates[head.name] = template{parameters, head}
}

func (l *lark) body() *node { return l.alternatives(l.item, "|") }

// item = atom [ "?" | "*" | "+" | "~" NUMBER [ ".." NUMBER ] ] . An alias may follow the last.
func (l *lark) item() *node {
	if l.take("->") {
		l.word("")
		return nil
	}
	if l.depth == 1 && l.atEndOfLine() {
		return nil
	}
	n := l.atom()
	if n == nil || l.atEndOfLine() {
		return n
	}
	if !l.take("~") {
		return l.suffixed(n)
	}
	least, found := l.digits(10)
	most := least
	if l.take("..") {
		most, found = l.digits(10)
	}
	if !found {
		l.expected("a count")
	}
	return n.times(least, most)
}

func (l *lark) atom() *node {
	start := l.pos
	switch {
	case l.at("(", "["):
		return l.bracketed("([", l.body)
	case l.at("/"):
		return l.pattern()
	case l.at(`"`):
		return l.literalOrRange(l.literal)
	}
	n := l.nameOrNil("")
	if n != nil && l.touches() && l.take("{") {
		for _, argument := range l.alternatives(l.atom, ",").parts {
			n.parts = append(n.parts, argument.single())
		}
		l.expect("}")
		n.Span = l.since(start)
	}
	return n
}

func (l *lark) literal() *node {
	text := l.quoted(`"`, true)
	if text != nil && l.touches() && l.takeWord("i") {
		l.ignore("Strings that match in either case are matched as they are written", text.text)
	}
	return text
}

// pattern takes a regular expression, which with the flag x may run over several lines.
func (l *lark) pattern() *node {
	start, text := l.pos, l.rest()
	for i := 1; i < len(text); i++ {
		if text[i] == '\\' {
			i++
		} else if text[i] == '/' {
			flags := text[i+1 : len(text)-len(strings.TrimLeft(text[i+1:], "imslux"))]
			if strings.Contains(text[:i], "\n") && !strings.Contains(flags, "x") {
				break
			}
			l.distinctive = l.distinctive || !l.touches() && text[1] != ' ' && strings.ContainsAny(text[:i], `[\`)
			l.advance(i + 1 + len(flags))
			return l.classSince(start, nil)
		}
	}
	l.fail("this / is not closed on its line")
	return nil
}

// resolve copies n with arguments in place of parameters, and a rule's name in place of each use of a template.
func (l *lark) resolve(n *node, arguments map[string]*node) *node {
	copied := *n
	if argument := arguments[n.text]; argument != nil && n.operator == name {
		if n.parts == nil {
			return argument
		}
		copied.text = argument.text
	}
	copied.parts = nil
	for _, part := range n.parts {
		copied.parts = append(copied.parts, l.resolve(part, arguments))
	}
	if n.operator == name && n.parts != nil {
		copied.text, copied.parts = l.instance(&copied), nil
	}
	return &copied
}

// instance returns the name of the rule for one use of a template, which it makes if the arguments are new.
func (l *lark) instance(call *node) string {
	key, arguments := call.text, map[string]*node{}
	t, known := l.templates[call.text]
	for i, argument := range call.parts {
		key += fmt.Sprintf(" %d%q", argument.operator, argument.text)
		if argument.parts != nil {
			l.failAt(int(argument.Start), "an argument of a template is one name, string or pattern")
		} else if i < len(t.parameters) {
			arguments[t.parameters[i]] = argument
		}
	}
	switch {
	case l.instances[key] != "" || l.err != nil:
	case !known:
		return call.text
	case len(call.parts) != len(t.parameters):
		l.failAt(int(call.Start), fmt.Sprintf("the template %s is declared with %d parameters, not %d", t.name, len(t.parameters), len(call.parts)))
	case len(l.instances) == maxInstances:
		l.failAt(int(call.Start), fmt.Sprintf("the templates pass the limit of %d different uses", maxInstances))
	default:
		made := &rule{name: fmt.Sprintf("%s-%d", t.name, len(l.instances)+1), Span: t.Span}
		l.instances[key] = made.name
		l.ignore("Each use of a template is a rule", made.name+" for "+l.text[call.Start:call.End])
		l.add(made, l.resolve(t.body, arguments))
	}
	return l.instances[key]
}
