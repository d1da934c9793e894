package published

import (
	"html"
	"strings"
)

// golang reads the EBNF of Go's specification, from its HTML or from the blocks alone.
// A rule whose name does not start with a capital describes a token.
type golang struct {
	*reader
	isHTML bool
}

func readGo(r *reader) {
	g := &golang{reader: r}
	g.keepBlocks()
	r.begin("//", "\n", "/*", "*/")
	for r.more() {
		g.rule()
	}
	if _, found := r.uses()["SourceFile"]; found {
		r.start = "SourceFile" // the specification comes to it last
	}
	r.lexicalByName(func(name string) bool { return !startsUpper(name) })
}

// keepBlocks hides all of a page but the text of its <pre class="ebnf"> elements.
func (g *golang) keepBlocks() {
	const opener = `<pre class="ebnf">`
	if !strings.Contains(g.text, opener) {
		return
	}
	g.isHTML, g.distinctive = true, true
	g.note("Only the EBNF blocks of the page are read")
	var kept strings.Builder
	for rest := g.text; rest != ""; {
		prose, after, found := strings.Cut(rest, opener)
		if kept.WriteString(blank(prose)); !found {
			break
		}
		block, _, _ := strings.Cut(after, "</pre>")
		kept.WriteString(blank(opener) + withoutLinks(block))
		rest = after[len(block):]
	}
	g.text = kept.String()
}

func withoutLinks(block string) string {
	pieces := strings.Split(strings.ReplaceAll(block, "</a>", "    "), "<a ")
	for i, piece := range pieces[1:] {
		end := strings.IndexByte(piece, '>') + 1
		pieces[i+1] = blank(piece[:end]) + piece[end:]
	}
	return strings.Join(pieces, "   ")
}

// rule = NAME "=" [ alternatives ] "." .
func (g *golang) rule() {
	head := g.head(g.nameOrNil(""))
	g.expect("=")
	start, inWords := g.end, g.at(".") && strings.Contains(g.text[g.end:g.pos], "/*")
	if inWords {
		g.add(head, &node{operator: class, text: strings.Join(strings.Fields(g.text[start:g.pos]), " "), Span: head.Span})
	} else {
		g.add(head, g.body())
	}
	g.expect(".")
}

func (g *golang) body() *node { return g.alternatives(g.term, "|") }

// term = NAME | literal [ "…" literal ] | "(" alternatives ")" | "[" alternatives "]" | "{" alternatives "}" .
func (g *golang) term() *node {
	if group := g.bracketed("([{", g.body); group != nil {
		return group
	}
	if text := g.literalOrRange(g.literal); text != nil {
		g.distinctive = g.distinctive || text.operator == class
		return text
	}
	return g.nameOrNil("")
}

func (g *golang) literal() *node {
	isRaw := g.at("`")
	n := g.quoted("\"'`", !isRaw)
	if n != nil && g.isHTML {
		n.text = html.UnescapeString(n.text)
	}
	g.distinctive = g.distinctive || isRaw && n.text != "" && !strings.Contains(n.text, " ")
	return n
}
