package published

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"calc/lexer"
)

type operator uint8

const (
	name       operator = iota + 1 // a rule or a token
	literal                        // text that stands for itself
	class                          // a terminal that stands for many texts, named as it was written
	endOfInput                     // EOF
	anyToken                       // any terminal but its parts
	sequence
	choice
	repeat // its one part, from least to most times
)

const unbounded = -1

// node is a part of a rule's right side, in terms that all the notations share.
type node struct {
	operator    operator
	text        string
	parts       []*node
	least, most int
	chars       charSet // of a class of single characters, if they are known
	lexer.Span
}

type rule struct {
	name    string
	body    *node
	lexical bool // it describes a token, so other rules see a terminal
	lexer.Span
}

func (n *node) times(least, most int) *node {
	return &node{operator: repeat, parts: []*node{n}, least: least, most: most, Span: n.Span}
}

func (n *node) walk(visit func(*node)) {
	visit(n)
	for _, part := range n.parts {
		part.walk(visit)
	}
}

// single returns what is left of n without the sequences and choices of one part around it.
func (n *node) single() *node {
	for (n.operator == sequence || n.operator == choice) && len(n.parts) == 1 {
		n = n.parts[0]
	}
	return n
}

func (r *reader) leaf(operator operator, text string, start int) *node {
	return &node{operator: operator, text: text, Span: r.since(start)}
}

// nothing is ε, and what is left of anything that is passed over.
func (r *reader) nothing() *node { return r.leaf(sequence, "", r.pos) }

// classSince returns the text from start on as one terminal.
func (r *reader) classSince(start int, chars charSet) *node {
	n := r.leaf(class, strings.Join(strings.Fields(r.text[start:max(start, r.end)]), " "), start)
	n.chars = chars
	return n
}

// literalOrRange reads "a" or "a" .. "z", if a literal comes next.
func (r *reader) literalOrRange(literal func() *node) *node {
	low := literal()
	if low == nil || !slices.ContainsFunc([]string{"...", "..", "…"}, r.take) {
		return low
	}
	high := literal()
	if high == nil {
		r.expected("the end of the range")
		return low
	}
	from, to := []rune(low.text), []rune(high.text)
	if len(from) != 1 || len(to) != 1 || from[0] > to[0] {
		r.failAt(int(low.Start), "a range goes from one character up to another")
		return low
	}
	n := r.leaf(class, "["+low.text+"-"+high.text+"]", int(low.Start))
	n.chars = charSet{{from[0], to[0]}}
	return n
}

// alternatives = sequence { bar sequence }, where a sequence lasts until item returns nil.
func (r *reader) alternatives(item func() *node, bars ...string) *node {
	all := r.leaf(choice, "", r.pos)
	if r.depth++; r.depth > maxNesting {
		r.fail(fmt.Sprintf("this is nested deeper than the limit of %d levels", maxNesting))
	}
	for more := true; more; more = slices.ContainsFunc(bars, r.take) {
		one := r.nothing()
		for r.more() {
			part := item()
			if part == nil {
				break
			}
			one.parts = append(one.parts, part)
			if r.items++; r.items > maxItems {
				r.fail(fmt.Sprintf("the grammar passes the limit of %d words and marks", maxItems))
			}
		}
		one.Span = r.since(int(one.Start))
		all.parts = append(all.parts, one)
	}
	r.depth--
	return all
}

// bracketed reads "( x )", "[ x ]" or "{ x }", if one of the given openers comes next.
func (r *reader) bracketed(openers string, inside func() *node) *node {
	start := r.pos
	if !r.more() || !strings.Contains(openers, r.text[start:start+1]) {
		return nil
	}
	kind := strings.IndexByte("([{", r.text[start])
	r.advance(1)
	n := inside()
	r.expect(")]}"[kind : kind+1])
	return [...]*node{n, n.times(0, 1), n.times(0, unbounded)}[kind]
}

// suffixed applies a "?", "*" or "+" that follows n.
func (r *reader) suffixed(n *node) *node {
	switch {
	case n == nil:
	case r.take("?"):
		return n.times(0, 1)
	case r.take("*"):
		return n.times(0, unbounded)
	case r.take("+"):
		return n.times(1, unbounded)
	}
	return n
}

// nameOrNil reads a reference to a rule or a token.
func (r *reader) nameOrNil(extra string) *node {
	start := r.pos
	if word := r.word(extra); word != "" {
		return r.leaf(name, word, start)
	}
	return nil
}

// head starts a rule with the name that was just read, if there was one.
func (r *reader) head(n *node) *rule {
	if n == nil {
		r.expected("the name of a rule")
		return &rule{}
	}
	return &rule{name: n.text, Span: n.Span}
}

func (r *reader) add(head *rule, body *node) {
	head.body = body
	r.rules = append(r.rules, head)
}

// ignoreException notes that the text from start on, which is A - B, counts as A.
func (r *reader) ignoreException(start int) {
	r.ignore("Exceptions are ignored, so the grammar may accept more", r.classSince(start, nil).text)
}

// angledName takes <a name>, in which the spacing does not count. The "<" of "< | >" begins none.
func (r *reader) angledName() *node {
	if !r.at("<", "⟨", "〈") {
		return nil
	}
	start, line := r.pos, r.restOfLine()
	_, openerSize := utf8.DecodeRuneInString(line)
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
	r.advance(openerSize + length + closerSize)
	return r.leaf(name, "<"+inside+">", start)
}
