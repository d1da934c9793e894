package published

import (
	"slices"
	"strings"
)

// yacc reads the grammars of Yacc, Bison and their relatives: declarations, %%, rules, and perhaps %% and a program.
type yacc struct {
	*reader
	tokens map[string]bool
	ends   map[string]bool // the names and aliases of token 0, the end of the input
}

const (
	yaccNameChars  = ".-"
	yaccPrecedence = "Precedence and associativity are ignored, so the conflicts that they settle remain"
)

func readYacc(r *reader) {
	y := &yacc{r, map[string]bool{"error": true, "YYerror": true, "YYUNDEF": true}, map[string]bool{"YYEOF": true}}
	r.isToken = func(name string) bool { return y.tokens[name] }
	r.begin("//", "\n", "/*", "*/")
	for r.at("%", ";") && !r.at("%%") {
		y.declaration()
	}
	if r.distinctive = r.take("%%"); !r.distinctive && len(y.tokens) == 3 {
		r.isToken = func(name string) bool { return name == strings.ToUpper(name) } // rules alone
	}
	for r.doubtful = !r.distinctive; r.more() && !r.at("%%"); {
		if r.at("%", ";") {
			y.declaration()
		} else {
			y.rule()
		}
	}
	if r.start == "" && len(r.rules) > 0 {
		r.start = r.rules[0].name
	}
}

func (y *yacc) declaration() {
	if y.take(";") {
		return
	}
	if y.at("%{") {
		y.prologue()
		return
	}
	y.expect("%")
	directive := y.word("-")
	switch {
	case directive == "":
		y.expected("the name of a directive")
	case directive == "start":
		if y.start = y.word(yaccNameChars); y.peekWord("") != "" && !y.atHead() {
			y.note("Only the first of several start symbols is used; --start picks another")
		}
	case slices.Contains([]string{"left", "right", "nonassoc", "precedence", "binary"}, directive):
		y.ignore(yaccPrecedence, "%"+directive)
		y.operands(true, false)
	case directive == "token" || directive == "term":
		y.operands(true, true)
	}
	y.operands(false, false)
}

func (y *yacc) prologue() {
	code := y.rest()
	for i := 2; i < len(code); i += opaqueLength(code[i:]) {
		if strings.HasPrefix(code[i:], "%}") {
			y.advance(i + 2)
			return
		}
	}
	y.fail(`this "%{" has no matching "%}"`)
}

// operands reads what follows a directive. In %token, a number and an alias may follow each name.
func (y *yacc) operands(declares, hasAliases bool) {
	token := ""
	for y.more() && !y.at("%", ";") && !y.atHead() {
		if word := y.word(yaccNameChars); word != "" {
			if declares && !(word == "_" && y.at("(")) { // _("alias") marks it for translation
				token, y.tokens[word] = word, true
			}
		} else if text := y.quoted(`"'`, true); text != nil {
			if hasAliases && token != "" && y.text[text.Start] == '"' {
				y.aliases[token], y.ends[`"`+text.text] = text.text, y.ends[token]
			}
			token = ""
		} else if !y.number(token) && !y.skipTypeOrCode() {
			y.advance(1)
		}
	}
}

func (y *yacc) number(token string) bool {
	base := 10
	if y.take("0x") || y.take("0X") {
		base = 16
	}
	code, found := y.digits(base)
	if found && code == 0 && token != "" {
		y.ends[token] = true
	}
	return found
}

func (y *yacc) skipTypeOrCode() bool {
	switch {
	case y.at("{"):
		y.skipCode('{', '}')
	case y.at("<"):
		y.skipCode('<', '>')
	default:
		return false
	}
	return true
}

func (y *yacc) skipReference() {
	if y.at("[") {
		y.delimited(']', false)
	}
}

// atHead finds the end of a rule that has no ";".
func (y *yacc) atHead() bool {
	return y.sees(func() bool {
		found := y.word(yaccNameChars) != ""
		y.skipReference()
		return found && y.at(":")
	})
}

// rule = NAME [ reference ] ":" alternatives { ";" [ "|" alternatives ] } .
func (y *yacc) rule() {
	head := y.head(y.nameOrNil(yaccNameChars))
	y.skipReference()
	y.expect(":")
	y.add(head, y.alternatives(y.item, "|"))
	for y.take(";") {
		if y.take("|") {
			head.body.parts = append(head.body.parts, y.alternatives(y.item, "|").parts...)
		}
	}
}

func (y *yacc) item() *node {
	for y.aside() {
	}
	if y.atHead() {
		return nil
	}
	start := y.pos
	symbol := y.quoted(`"'`, true)
	if symbol == nil {
		symbol = y.nameOrNil(yaccNameChars)
	}
	switch y.skipReference(); {
	case symbol == nil:
	case symbol.operator == name && y.ends[symbol.text], y.text[start] == '"' && y.ends[`"`+symbol.text]:
		symbol.operator = endOfInput
	case symbol.operator == name && symbol.text == "error":
		y.note("The token error, which marks where the parser recovers, is read as a terminal")
	}
	return symbol
}

// aside passes over one thing that is not a symbol.
func (y *yacc) aside() bool {
	switch {
	case y.take("%empty"):
	case y.take("%prec"):
		y.ignore(yaccPrecedence, "%prec")
		if y.quoted(`"'`, true) == nil && y.word(yaccNameChars) == "" {
			y.expected("a token after %prec")
		}
	case y.take("%dprec"), y.take("%merge"):
		y.note("%dprec and %merge, which choose between parses, are ignored")
		y.digits(10)
	case y.take("%expect-rr"), y.take("%expect"):
		y.digits(10)
	case y.take("%?"):
		y.note("Predicates are ignored, so the grammar may accept more")
	case y.sees(func() bool { return y.take("=") && y.at("{") }):
		y.take("=")
	case y.skipTypeOrCode():
		y.note(actionsPassedOver)
		y.skipReference()
	default:
		return false
	}
	return true
}
