package published

import (
	"strconv"
	"strings"
	"unicode"
)

// w3c reads the EBNF of the XML recommendation, and of SPARQL, Turtle and XQuery.
type w3c struct {
	*reader
	inTerminals bool    // the heading of the rules for tokens has been passed
	classes     []*node // those with no range in them

	hasLiteral, hasRange, hasAngles bool
}

const w3cNameChars = "-."

func readW3C(r *reader) {
	w := &w3c{reader: r}
	r.comment = func() {
		if !w.atCode() {
			r.skipComment("/*", "*/", "//", "\n", "(*", "*)", "#", "\n")
		}
	}
	for r.advance(0); r.more(); {
		switch {
		case w.heading():
			w.inTerminals, r.distinctive = true, true
		case r.take("@pass"):
			r.note("@pass, the text that may stand between tokens, is ignored")
			r.take("::=")
			w.body()
		default:
			w.rule()
		}
	}
	if !w.inTerminals {
		r.lexicalByName(func(name string) bool { return len(name) > 1 && name == strings.ToUpper(name) })
	}
	w.refuseOptions()
	r.distinctive = r.distinctive || w.hasRange && w.hasLiteral
	r.doubtful = w.hasAngles && !w.hasLiteral // in BNF, brackets and * + ? are terminals
}

func (w *w3c) heading() bool {
	return w.take("@terminals") || w.take("<?TOKENS?>") || w.take("Productions for terminals:") || w.take("Productions for terminals")
}

func (w *w3c) atCode() bool {
	return len(w.rest()) > 2 && w.at("#x") && unicode.Is(unicode.ASCII_Hex_Digit, rune(w.rest()[2]))
}

// number passes over a rule's number, such as [12] or [4a].
func (w *w3c) number() {
	label, _, closed := strings.Cut(w.restOfLine(), "]")
	if closed && w.at("[") && w.startsLine() && len(label) > 1 && strings.ContainsAny(label, "0123456789") && strings.TrimFunc(label[1:], isWordChar) == "" {
		w.advance(len(label) + 1)
	}
}

func (w *w3c) atEndOfRule() bool {
	return w.sees(w.heading) || w.sees(func() bool {
		w.number()
		return w.name() != nil && w.at("::=")
	})
}

// rule = [ number ] NAME "::=" alternatives .
func (w *w3c) rule() {
	w.number()
	head := w.head(w.name())
	head.lexical = w.inTerminals
	w.expect("::=")
	w.add(head, w.body())
	w.take(";")
}

func (w *w3c) body() *node { return w.alternatives(w.difference, "|") }

// difference = term [ "-" term ] .
func (w *w3c) difference() *node {
	for w.constraint() {
	}
	start := w.pos
	n := w.term()
	for n != nil && w.take("-") {
		if w.term() == nil {
			w.expected(`what is excepted after "-"`)
		}
		if !w.inTerminals {
			w.ignoreException(start)
		}
	}
	return n
}

// constraint passes over [ WFC: … ] or [ VC: … ].
func (w *w3c) constraint() bool {
	found := w.sees(func() bool { return w.take("[") && w.takeWord("WFC", "VC", "NSC", "wfc", "vc") && w.at(":") })
	if found {
		w.distinctive = true
		w.ignore("Constraints are ignored, so the grammar may accept more", strings.TrimSpace(w.delimited(']', false)))
	}
	return found
}

func (w *w3c) term() *node {
	if w.atEndOfRule() {
		return nil
	}
	return w.suffixed(w.suffixed(w.primary()))
}

func (w *w3c) primary() *node {
	start := w.pos
	switch {
	case w.atCode():
		w.take("#x")
		w.distinctive = true
		return w.leaf(literal, string(w.character(16)), start)
	case w.at("["):
		return w.class()
	case w.at("("):
		return w.bracketed("(", w.body)
	case w.at(`"`, "'"):
		w.hasLiteral = true
		return w.quoted(`"'`, false)
	}
	return w.name()
}

// name also takes the angle brackets that some keep from BNF.
func (w *w3c) name() *node {
	if n := w.angledName(); n != nil {
		w.hasAngles = true
		return n
	}
	return w.nameOrNil(w3cNameChars)
}

func (w *w3c) class() *node {
	start := w.pos
	if w.at("[]", "[^]") && strings.Count(w.restOfLine(), "]") > 1 { // a "]" that comes first is a member
		w.pos += strings.IndexByte(w.rest(), ']')
	}
	w.delimited(']', false)
	if w.err != nil {
		return nil
	}
	inside, negated := strings.CutPrefix(w.text[start+1:w.end-1], "^")
	chars := rangesIn(decodeCodes(inside))
	hasRange := false
	for _, span := range chars {
		hasRange = hasRange || strings.Contains("a-z A-Z 0-9 1-9 a-f A-F 0-7", string([]rune{span[0], '-', span[1]}))
	}
	if negated {
		chars = chars.complement()
	}
	n := w.classSince(start, chars)
	if n.text = w.text[start:max(start, w.end)]; negated || strings.Contains(inside, "#x") {
		w.distinctive = true
	} else if hasRange {
		w.hasRange = true
	} else {
		w.classes = append(w.classes, n)
	}
	return n
}

// decodeCodes replaces each #xN by its character.
func decodeCodes(text string) []rune {
	pieces := strings.Split(text, "#x")
	chars := []rune(pieces[0])
	for _, piece := range pieces[1:] {
		after := strings.TrimLeft(piece, "0123456789abcdefABCDEF")
		code, _ := strconv.ParseUint(piece[:len(piece)-len(after)], 16, 21)
		chars = append(append(chars, rune(code)), []rune(after)...)
	}
	return chars
}

// refuseOptions catches the other EBNF, in which [ x ] is optional, before its brackets pass for classes.
func (w *w3c) refuseOptions() {
	rules := w.uses()
	for _, n := range w.classes {
		words := strings.Fields(strings.Trim(n.text, "[]"))
		for _, word := range words {
			_, isRule := rules[word]
			isLiteral := len(word) > 2 && strings.ContainsAny(word[:1], `"'`) && word[0] == word[len(word)-1]
			if isRule && (len(word) > 1 || len(words) > 1) || isLiteral {
				w.failAt(int(n.Start), "in W3C EBNF brackets hold a class of characters; an optional part is written ( x )?")
			}
		}
	}
}
