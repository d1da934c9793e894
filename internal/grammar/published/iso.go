package published

import (
	"strings"
)

// iso reads the EBNF of ISO 14977. Many who cite it leave out its commas or add * + ?, and so may the text.
type iso struct {
	*reader
	hasCommas, hasQuotes bool
	hasOwnForm           bool    // a special sequence, a count or an exception
	phrases              []*node // the names of several words
}

func readISO(r *reader) {
	i := &iso{reader: r}
	r.comment = i.skipNestedComment
	for r.advance(0); r.more(); {
		i.rule()
	}
	r.distinctive = i.hasCommas && i.hasQuotes && i.hasOwnForm
	if r.doubtful = r.doubtful && !i.hasCommas; !i.hasCommas {
		i.splitPhrases()
	}
}

// skipNestedComment allows comments within comments.
func (i *iso) skipNestedComment() {
	if !i.at("(*") {
		return
	}
	text, depth := i.rest(), 0
	for at := 0; at+1 < len(text); at++ {
		switch text[at : at+2] {
		case "(*":
			depth, at = depth+1, at+1
		case "*)":
			if depth, at = depth-1, at+1; depth == 0 {
				i.pos += at + 1
				return
			}
		}
	}
	i.fail(`this "(*" has no matching "*)"`)
}

// rule = name "=" alternatives ( ";" | "." ) .
func (i *iso) rule() {
	head := i.head(i.name())
	i.doubtful = i.doubtful || !i.at("=")
	if !i.take("::=") && !i.take(":") {
		i.expect("=")
	}
	if i.add(head, i.body()); !i.take(";") && !i.take(".") {
		i.expected(`",", "|" or the ";" that ends the rule`)
	}
}

// name takes one or more words.
func (i *iso) name() *node {
	n := i.nameOrNil("-")
	if n == nil {
		return nil
	}
	words := []string{n.text}
	for word := i.word("-"); word != ""; word = i.word("-") {
		words = append(words, word)
	}
	return i.leaf(name, strings.Join(words, " "), int(n.Start))
}

// splitPhrases reads "a b" as two names, in a text that has no commas, unless a rule has that name.
func (i *iso) splitPhrases() {
	rules := i.uses()
	for _, n := range i.phrases {
		if _, isRule := rules[n.text]; !isRule {
			i.note("There are no commas, so words side by side are a sequence")
			for word := range strings.FieldsSeq(n.text) {
				n.parts = append(n.parts, &node{operator: name, text: word, Span: n.Span})
			}
			n.operator = sequence
		}
	}
}

func (i *iso) body() *node {
	all := i.alternatives(i.term, "|", "!")
	for i.at("/") && !i.at("/)") {
		i.take("/")
		all.parts = append(all.parts, i.alternatives(i.term, "|", "!").parts...)
	}
	return all
}

// term = factor [ "-" factor ] [ "," ] . With nothing after the "-", it is ε that is excepted: { x }- is one or more.
func (i *iso) term() *node {
	start := i.pos
	n := i.factor()
	if n != nil && i.take("-") {
		i.hasOwnForm = true
		if i.factor() == nil && n.operator == repeat && n.least == 0 && n.most == unbounded {
			n.least = 1
		} else {
			i.ignoreException(start)
		}
	}
	if i.take(",") {
		if i.hasCommas = true; n == nil {
			return i.nothing()
		}
	}
	return n
}

// factor = [ NUMBER "*" ] primary .
func (i *iso) factor() *node {
	count, counted := i.digits(10)
	if counted {
		i.expect("*")
	}
	n := i.primary()
	switch {
	case n != nil && counted:
		i.hasOwnForm = true
		return n.times(count, count)
	case i.touches() || !i.at("?"):
		return i.suffixed(n)
	}
	return n
}

func (i *iso) primary() *node {
	start := i.pos
	switch {
	case i.take("(/"):
		defer i.expect("/)")
		return i.body().times(0, 1)
	case i.take("(:"):
		defer i.expect(":)")
		return i.body().times(0, unbounded)
	case i.at("(", "[", "{"):
		return i.bracketed("([{", i.body)
	case i.at("?"):
		i.skipPast(1, "?")
		i.advance(0)
		i.hasOwnForm = true
		return i.classSince(start, nil)
	case i.at(`"`, "'"):
		i.hasQuotes = true
		return i.literalOrRange(func() *node { return i.quoted(`"'`, false) })
	}
	n := i.name()
	if n != nil && strings.Contains(n.text, " ") {
		if i.phrases = append(i.phrases, n); !i.hasCommas && i.touches() && i.at("*", "+", "?") {
			i.fail("this operator may apply to one word or to several: put commas between the names")
		}
	}
	return n
}
